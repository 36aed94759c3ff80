## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = La figura
trip-which-shape = Figura
trip-number = Mi número
trip-moves = Movimientos
trip-new = Otro circuito
trip-so-far = Tu circuito
trip-trick = Tu truco
trip-change-sums = Cambiar las cuentas
trip-change-or-type = Cambiar o escribir las cuentas
trip-too-long = ¡Qué circuito tan largo! El máximo es de { $most } movimientos. Deshaz uno o empieza otro circuito.
trip-rule = Mueve la figura, llévala a casa y tendrás un truco numérico.
trip-why-home = ¿Por qué debe volver a casa?
trip-quest-shown = ¿Puedes encontrar el circuito que da { $answer }?
trip-quest-own = Ahora encuentra un truco que nadie te haya enseñado.
trip-won-shown = ¡Lo lograste! Este es el circuito que da { $answer }.
trip-won-own = ¡Lo lograste! Este truco es tuyo.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Gira la figura o voltéala.
trip-task-away = Lleva cada cifra a casa, a su aro.
trip-task-home =
    { $moves ->
       *[other] ¡En casa en { $moves } movimientos!
    }
trip-task-step = Tu truco, paso { $step }

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>¡Has creado un truco!</b> Tus movimientos te dicen qué restar y qué sumar.
trip-stand-in = Con { $number }, una resta baja de 0. Por eso la figura usará { $other }.
trip-show-me = Muéstrame cómo
trip-skip = Solo la respuesta
trip-add-up = Sumarlos
trip-move-first = Tu movimiento «{ $name }» convierte { $number } en { $moved }.
trip-move-later = Empieza otra vez con { $number }. Tu movimiento «{ $name }» lo convierte en { $moved }.
trip-subtract = <b>Réstale { $moved }</b> a { $number }.
trip-subtract-smaller = <b>Réstale el menor</b> al mayor.
trip-repeated = Hiciste este movimiento { $times } veces, pero basta con una resta.
trip-no-ride = Fue tu último movimiento, así que el resultado va directo a un recuadro.
trip-ride-undone = Los movimientos que siguen se deshacen entre sí, así que el resultado va directo a un recuadro.
trip-ride = Ahora pon { $result } en la figura y haz <b>los movimientos que venían después</b>: { $moves }. Escribe { $boxed } en un recuadro.
trip-ride-again = También hiciste ese movimiento antes, y quedaban más por hacer. Así que <b>sigue moviendo { $result }</b>: { $moves }. Escribe { $boxed } en otro recuadro.
trip-box-counts = Este recuadro cuenta { $times } veces.
trip-then = { $rest }, luego { $next }

## The sums

trip-steps = Los pasos
trip-add-boxes = suma los recuadros
trip-spoken-ride = Luego { $moves }. En el recuadro:
trip-spoken-box = En el recuadro:

## The finished trick

trip-news = ¡Nueva!
trip-always = Siempre <b>{ $answer }</b>.
trip-always-if = Siempre <b>{ $answer }</b>, si { $clause }.
trip-shorter =
    { $moves ->
       *[other] Un circuito más corto, de { $moves } movimientos, también da { $answer }.
    }
trip-save = Guardar

## The collection of the answers that trips give

collection-tally = Respuestas encontradas: { $found } de { $all }
collection-moves =
    { $moves ->
       *[other] { $moves } movimientos
    }
collection-longer = otras
collection-hidden =
    { $count ->
        [one] { $count } oculta
       *[other] { $count } ocultas
    }
collection-rule = Cada respuesta está en la fila de su circuito más corto. Un circuito que vuelve dos veces a casa es la suma de dos trucos, y no cuenta.
