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
trip-task-subtract = Movimiento { $which }/{ $moves }: { $name }
trip-task-ride = Ahora { $result } viaja en la figura
trip-task-short = A un movimiento de casa

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived =
    { $moves ->
       *[other] <b>¡Creaste un truco!</b> Tus { $moves } movimientos dan { $moves } restas.
    }
trip-stand-in = Con { $number }, una de ellas baja de cero. Así que la figura usará { $other }.
trip-show-me = Muéstrame cómo
trip-skip = Solo la respuesta
trip-add-up = Sumarlos
trip-move-first = Cada movimiento tiene su resta. El movimiento 1 convierte { $number } en { $moved }.
trip-move-later = Cada resta muestra lo que un solo movimiento le hace a tu número inicial. Por eso el movimiento { $which } también parte de { $number }, y da { $moved }.
trip-subtract = <b>Réstale { $moved }</b> a { $number }.
trip-subtract-smaller = <b>Réstale el menor</b> al mayor.
trip-no-ride = No quedan movimientos, así que el resultado va directo a un recuadro.
trip-ride = El resultado, { $result }, se sube a la figura. Hace <b>los movimientos que te quedan</b>: { $moves }. Pon { $boxed } en un recuadro.
trip-then = { $rest }, luego { $next }

## The sums

trip-sums = Las cuentas
trip-add-boxes = suma los recuadros
trip-spoken-ride = Luego { $moves }. En el recuadro:
trip-spoken-box = En el recuadro:

## The finished trick

trip-news = ¡Nueva!
trip-always = Siempre <b>{ $answer }</b>.
trip-always-if = Siempre <b>{ $answer }</b>, si { $clause }.
trip-gives = { $number } da <b>{ $total }</b>
trip-misfit = { $number } no cumple esa regla, y da { $total }.
trip-misfit-below = { $number } no cumple esa regla: una resta baja de cero.
trip-misfit-lucky = { $number } no cumple esa regla, pero también funciona.
trip-shorter =
    { $moves ->
       *[other] Un circuito más corto, de { $moves } movimientos, también da { $answer }.
    }
trip-use = Usar { $number }
trip-save = Guardar
trip-plus = Al hacérselo a alguien, un último paso le suma { $plus } al total.

## The same trip without its last move

trip-stop-early = ¿Y si paro antes?
trip-short-title = No hay truco: los totales son distintos.
trip-short = La figura muestra { $stopped }, así que <b>{ $number } − { $stopped }</b> se queda en el total, y eso cambia con tu número. En casa es { $number } − { $number }, o sea, nada.
trip-go-home = Llevarla a casa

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
