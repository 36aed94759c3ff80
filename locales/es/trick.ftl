## Moves, as a tile names them. A tile has room for two short lines.

move-keep = tal cual
move-reverse = invertir
move-last-to-front = última al inicio
move-first-to-end = primera al final
move-several-to-front = { $count } últimas al inicio
move-swap-first = cambiar 2 primeras
move-swap-last = cambiar 2 últimas
move-swap-ends = cambiar extremos
move-swap-middle = cambiar centrales
move-swap = cambiar { $one }.ª y { $other }.ª
move-swap-pairs = cambiar por pares
move-swap-halves = cambiar mitades
move-reverse-but-first = invertir salvo 1.ª
move-reverse-but-last = invertir salvo última
move-reverse-runs = invertir { $first } y luego { $last }
move-turn-right = girar a la derecha
move-turn-left = girar a la izquierda
move-mix = reordenar a { $order }
name-repeated = { $name } { $times } veces
name-unnamed = un truco de { $digits } cifras

## Symbols, as a screen reader says them

spoken-rho = ro
spoken-sigma = sigma
spoken-tau = tau
spoken-mu = mu
spoken-squared = al cuadrado
spoken-plus =
    { $times ->
        [1] más { $name }
       *[other] más { $times } veces { $name }
    }
spoken-minus =
    { $times ->
        [1] menos { $name }
       *[other] menos { $times } veces { $name }
    }
spoken-part = Primero, { $first }. Luego, { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] primera cifra
        [second] segunda cifra
        [third] tercera cifra
        [fourth] cuarta cifra
        [middle] cifra del medio
        [last] última cifra
       *[later] { $position }.ª cifra
    }
digit-subject = la { digit-label }
digit-object = { digit-subject }
digit-against =
    { $place ->
        [first] la primera
        [second] la segunda
        [third] la tercera
        [fourth] la cuarta
        [middle] la del medio
        [last] la última
       *[later] la { $position }.ª
    }
digit-spot =
    { $place ->
        [first] al principio
        [middle] en medio
       *[last] al final
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any = Piensa en cualquier número de { $digits } cifras.
# Clauses are in the indicative, so here one follows a colon: “en el que” would need the subjunctive.
ask-where = Piensa en un número de { $digits } cifras con esta regla: { $clause }.
ask-falling =
    { $digits ->
        [3] Piensa en tres cifras distintas. Escríbelas de mayor a menor.
       *[other] Piensa en { $digits } cifras distintas. Escríbelas de mayor a menor.
    }
ask-rising = Piensa en { $digits } cifras distintas. Escríbelas de menor a mayor.
ask-ordered-three = Piensa en 3 cifras distintas. Escribe la mayor { $biggest } y la menor { $smallest }.
ask-tricky = Solo funcionan algunos números de { $digits } cifras, así que usa uno de los míos.
ask-example = Por ejemplo, <b>{ $number }</b>.
ask-examples = Por ejemplo, <b>{ $one }</b> o <b>{ $other }</b>.
ask-pick = Elige por mí
ask-picked = Usa <b>{ $number }</b>.
ask-gives = { $number } da <b>{ $total }</b>
ask-misfit = { $number } no cumple esa regla, y da { $total }.
ask-misfit-below = { $number } no cumple esa regla: una resta baja de cero.
ask-misfit-long = { $number } no cumple esa regla: un resultado tiene demasiadas cifras.
ask-misfit-lucky = { $number } no cumple esa regla, pero también funciona.
ask-use = Usar { $number }
ask-other-answer = Usar { $answer } como respuesta
ask-hard = La regla de este truco es difícil de seguir.
ask-easier = Prueba el truco fácil más cercano.
ask-in-letters = Para las cifras <m>{ $letters }</m>, la regla es <m>{ $condition }</m>.
ask-in-base = { $request } Calcula en base { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest }, y { $next }
clause-not-all-same = las cifras no son todas iguales
clause-differ = { $left } es distinta de { $right }
clause-falling = cada cifra es menor que la anterior
clause-rising = cada cifra es mayor que la anterior
clause-ordered-three = las cifras son distintas, con la mayor { $biggest } y la menor { $smallest }
clause-ordered = las cifras son distintas y, de mayor a menor, van así: { $order }
clause-tricky = las cifras siguen una regla difícil de decir
clause-compare =
    { $order ->
        [less] { $left } es menor que { $right }
        [at-most] { $left } es menor o igual que { $right }
        [equal] { $left } es igual que { $right }
        [at-least] { $left } es mayor o igual que { $right }
       *[greater] { $left } es mayor que { $right }
    }
clause-bound =
    { $order ->
        [less] { $left } es menor que { $bound }
        [at-most] { $left } es { $bound } o menos
        [equal] { $left } es { $bound }
        [at-least] { $left } es { $bound } o más
       *[greater] { $left } es mayor que { $bound }
    }
clause-letters = las cifras, llamadas <m>{ $letters }</m>, cumplen <m>{ $condition }</m>
condition-any = cifras cualesquiera
sum-minus = { $sum } menos { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] tu número inicial
        [result] tu resultado
       *[results] el resultado { $which }
    }
