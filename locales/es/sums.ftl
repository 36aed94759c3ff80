## Change the sums: the shape and its tiles

build-picker = Cambiar las cuentas
build-to-trip = Mover la figura
build-digits-in-base = { $digits } cifras, base { $base }
build-number = Mi número
build-number-padded = Con ceros a la izquierda, es { $number }.
build-number-new = Ahora tu número es { $number }.
build-use-digits = Usar { $digits } cifras
build-tiles = Movimientos
build-tile = { $name }, { $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = Tu truco
build-step = Paso { $step }
build-steps = Pasos { $first }–{ $last }
build-sum =
    { $sum ->
        [first] Primera cuenta
       *[second] Segunda cuenta
    }
build-sum-of-pair =
    { $sum ->
        [first] Par { $pair }, primera cuenta
       *[second] Par { $pair }, segunda cuenta
    }
build-use-starting = Usa tu número inicial
build-use-starting-again = Otra vez tu número inicial
build-use = Ahora usa { $number }
build-use-answer = Ahora usa ese resultado
build-use-box = Pon ese resultado en un recuadro
build-use-unchanged = Conserva ese resultado
build-empty = Toca aquí para completar esta cuenta.
build-empty-active = Toca movimientos para ponerlos aquí.
build-more-terms = y { $terms } más
build-change-sign = Cambiar signo
build-one-fewer = Una menos
build-remove = Quitar
build-below-zero = Eso es menor que cero.
build-too-long = Eso tiene más de { $digits } cifras.
build-swapped = Baja de cero, así que réstale el menor al mayor: { $number }.
build-output = La salida de <m>N</m> es { $number }.
build-use-number = Probar { $number }
build-add-up = Suma

## The verdict

build-multiplying = Desarrollando
build-cancels = Todas tus cifras se tachan. La respuesta sale solo de pedir prestado o llevar:
build-digits-cancel = No forman parejas, pero sus cifras se anulan:
build-left-over = Tus pasos, sin pedir prestado ni llevar. En un truco, todo se tacha:
build-products = Números en total: { $products }. Sin anular: { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] Pista: falta 1 movimiento
       *[other] Pista: faltan { $tiles } movimientos
    }
build-hint-put-in = Toca <b>{ $tile }</b> para ponerlo en la cuenta.
build-hint-take-out = Toca <b>{ $tile }</b> para quitarlo de la cuenta.
build-hint-alter = Toca <b>{ $tile }</b> para cambiarlo en la cuenta.

## The tools

build-more = Más
build-redo = Rehacer
build-add-sums = Añadir dos cuentas más
build-remove-sums = Quitar estas dos cuentas
build-finish = Termínalo tú
build-type-it = Escribirlo

## The headline

headline-name = El truco en una frase
headline-always = { $ask } Siempre da <b>{ $answer }</b>.
headline-pick = Elige { $letters } con { $condition }. Siempre da <b>{ $answer }</b>.
headline-cancel = Las cifras se anulan.
headline-no-number = Las cifras se anulan, pero ningún número funciona.
headline-none-works = Todos los números bajan de cero, se alargan demasiado o terminan dando 0.
headline-unfinished = Aún no está terminado.
headline-aim = Pon movimientos en cada cuenta. En un truco, muchos números distintos dan la misma respuesta.
headline-no-trick = Aún no es un truco.
headline-witness = { $one } da { $first }, pero si empiezas con { $other }, da { $second }.
headline-totals-differ = Números distintos dan respuestas distintas.
headline-before-last-step = Antes del último paso: { $pattern }
headline-left-over-remark = Sin llevar, de las cifras queda { $rest }. { $example }
headline-left-over-by = Para { $number }, eso es { $sum }.
headline-keep = Guardar
headline-perform = Presentarlo

## Type it

typing-label = Relación
typing-example = Escribe una relación, como { $one } o { $other }. También vale LaTeX.
typing-reading = Leyendo
typing-read-as = Se lee como:
typing-use = Usar esta relación
typing-unfinished = El último paréntesis es g, y el resto, f. El que da 0 es una cuenta vacía.
typing-order = Aquí actúa primero el factor a la derecha de *. GAP y Sage multiplican en el orden contrario.
typing-use-order = Usar su orden
typing-last-stays = Sigue a la vista la última relación que se pudo leer.
typing-other-length = Leerla con { $digits } cifras
typing-define = Es nula con { $definition }. Usar eso
typing-clear-denominators = Quitar los denominadores
typing-use-letters = Escribirla con letras

## More digits, bases and moves

more-family = Los trucos como invertir y girar funcionan con cualquier cantidad de cifras. Los demás se borran, y Deshacer los recupera.
more-own-tile = Crea tu propio movimiento
more-tile-how = Toca dos cifras para intercambiarlas, tantas veces como quieras.
more-tile-effect = «{ $name }» convierte { $from } en { $to }.
more-tile-use = Ponerlo en la cuenta

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find =
    { $sum ->
        [first] Buscar la primera cuenta
       *[second] Buscar la segunda cuenta
    }
finish-nothing-yet = Pon uno o dos movimientos en la primera cuenta. Luego vuelve aquí para buscar el resto.
finish-searching = Buscando
finish-no-part = Dos cuentas más pueden anular esto, pero ningún número funcionaría. Cambia un signo y prueba otra vez.
finish-none-works =
    { $sum ->
        [first] La primera cuenta se puede anular, pero entonces todos los números bajan de cero, se alargan demasiado o terminan dando 0.
       *[second] La segunda cuenta se puede anular, pero entonces todos los números bajan de cero, se alargan demasiado o terminan dando 0.
    }
finish-cannot =
    { $sum ->
        [first] Nada puede anular la primera cuenta. Lo que hace se puede deshacer, así que nunca pierde el rastro de las cifras.
       *[second] Nada puede anular la segunda cuenta. Lo que hace se puede deshacer, así que nunca pierde el rastro de las cifras.
    }
finish-left-over =
    { $sum ->
        [first] Ninguna primera cuenta anula lo que dejan las demás.
       *[second] Ninguna segunda cuenta anula lo que dejan las demás.
    }
finish-change =
    { $sum ->
        [first] Cambiar un poco la primera cuenta
       *[second] Cambiar un poco la segunda cuenta
    }
