## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = Dos movimientos hacen uno
moves-which = ¿Qué movimiento hace lo mismo <b>él solo</b>?
moves-guesses = Movimientos para elegir
moves-missed = «{ $name }» da { $number }. ¡Prueba otro!
moves-same = Es lo mismo que <b>{ $name }</b>.
moves-undone = El segundo movimiento <b>deshace</b> el primero.
moves-trip-of-three = Ahora «{ $name }» lo lleva a casa. Ese circuito es un truco: todo número de cifras decrecientes, como { $number }, da <b>{ $answer }</b>.
moves-trip-of-two = Así que las cifras están en casa. Ese circuito es un truco: todo número de cifras decrecientes, como { $number }, da <b>{ $answer }</b>.
moves-open = Abrir el truco
moves-show = Mostrar

## The table

moves-table = La tabla
moves-found = Encontrados: { $found } de { $all }
moves-whole = Mostrar todo
moves-first = primero
moves-then = luego
moves-square-move = Primero { $first }, luego { $then }: { $same }
moves-square = Primero { $first }, luego { $then }: { $same }. Da { $answer }
moves-square-blank = Primero { $first }, luego { $then }: aún sin encontrar

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }. Toda igualdad <m>p∘q = r</m> da <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } Aquí la segunda parte tiene los dos signos cambiados, para no bajar de cero.
moves-recipe-fails = { moves-recipe } Aquí ninguna celda es apta para el espectador.
moves-recipe-undone = { $fact }, así que la receta del artículo queda vacía. En su lugar, el subgrupo de <m>p</m> da un truco.
moves-recipe-gives = { $relation } da { $answer }
