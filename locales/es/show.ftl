## A number that a step on paper refers to, in each role that it can have in the step

step-object =
    { $kind ->
        [start] tu número inicial
        [last] tu último resultado
        [earlier] ese resultado
        [zero] cero
       *[new] el número nuevo
    }
step-from = { step-to }
step-to =
    { $kind ->
        [start] a { step-object }
        [last] a { step-object }
        [earlier] a { step-object }
        [zero] a { step-object }
       *[new] al número nuevo
    }
step-of =
    { $kind ->
        [start] de { step-object }
        [last] de { step-object }
        [earlier] de { step-object }
        [zero] de { step-object }
       *[new] del número nuevo
    }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = Escribe { $number } al revés.
step-first-to-end = Pasa la primera cifra { $of } al final.
step-last-to-front =
    { $digits ->
        [1] Pasa la última cifra { $of } al principio.
       *[other] Pasa las { $digits } últimas cifras { $of } al principio.
    }
step-swap = Intercambia { $pair } { $of }.
step-swap-twice = Intercambia { $pair } { $of }, y también { $other }.
step-order = Escribe las cifras { $of } en este orden: { $order }.
step-double = Multiplica { $number } por 2.
step-multiply = Multiplica { $number } por { $by }.
step-subtract = Réstale { $taken } { $from }.
step-add-to = Súmale { $added } { $to }.
step-copy = Escribe { $number }.
step-go-back = Vuelve al resultado del paso { $step }.
step-zero-rule = Deja los ceros a la izquierda, para que cada resultado tenga { $digits } cifras.
step-unlisted = Solo se muestran los primeros { $most } pasos.
step-box = Pon el resultado en un recuadro.
step-box-minus = Pon el resultado en un recuadro, con un signo menos delante.
step-box-marked = Pon el resultado en un recuadro, con «{ $mark }» delante.
step-boxes = Suma los recuadros.
step-boxes-signed = Suma los recuadros, pero resta los que tienen signo menos.
step-boxes-multiply = Multiplica cada recuadro que tenga un número delante.
step-then = { $rest } { $next }
step-difference = Mira { $one } y { $other }. Réstale el menor al mayor.
step-note-too-long = Eso tiene más de { $digits } cifras, así que el truco termina aquí.
step-note-zero = Conserva el cero de la izquierda: <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = las dos primeras cifras
pair-last = las dos últimas cifras
pair-ends = la primera y la última cifra
pair-middle = las dos cifras centrales
pair-other = { $one } y { $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = Siempre es múltiplo de <b>{ $multiple }</b>: es { $times } veces la suma de las cifras.
pattern-difference = Siempre es múltiplo de <b>{ $multiple }</b>: es { $times } veces la diferencia, { $from } menos { $taken }.
pattern-letters = Siempre es múltiplo de <b>{ $multiple }</b>: con las cifras <m>{ $letters }</m>, es <m>{ $formula }</m>.
pattern-factors = Además, { $product }.
pattern-none = Los totales no tienen más divisor común que el 1.
pattern-multiple = un múltiplo de { $multiple }
subtract-by-adding = Restar por compensación
magic-invent = Inventa un truco
magic-open = Abrir el sobre
