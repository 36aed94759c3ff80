## The bars around the show

perform-show = El espectáculo
perform-leave = Salir
perform-class = Mural de la clase
perform-friend = Pruébalo con alguien
perform-full-screen = Pantalla completa
perform-more = Más
perform-by-column = Columna a columna

## Before there is a show


## Asking for a number

perform-number = El número
perform-prediction = Mi predicción
perform-choose = Predecir otra respuesta
perform-choices = ¿Qué números vas a pedir?
perform-peek = Espiar las respuestas
perform-more-answers = Hay más respuestas. Elige una en { nav-build }.
perform-breaks-rule = { $number } no cumple la regla.
perform-rule = Pedimos un número con esta regla: { $clause }.
perform-see = Sigue para ver qué pasa, o elige otro número.

## The steps

perform-boxes = Los recuadros hasta ahora
perform-borrow =
    { $from ->
        [tens] { $figure } no alcanza: pide prestada una decena.
        [hundreds] { $figure } no alcanza: pide prestada una centena.
        [thousands] { $figure } no alcanza: pide prestado un millar.
        [further] { $figure } no alcanza. La cifra siguiente es 0, así que pide prestado más a la izquierda.
       *[next] { $figure } no alcanza: pide prestado a la columna siguiente.
    }
perform-add-both = { $figure } no alcanza. Súmale 10, y súmale 1 a la cifra siguiente del número de abajo.
perform-write = Escribe { $digit }.
perform-carry = Escribe { $digit } y te llevas { $carry }.
step-note-below-zero = Eso baja de 0, así que el truco termina aquí.

## The end

perform-must-fit = Este truco solo funciona si cada resultado cabe en { $digits } cifras.
perform-nothing-left = El paso { $step } dio 0, así que no quedó nada.
perform-another-answer = Los números como este piden prestado y llevan en otras columnas, así que tienen su propia respuesta.
perform-started = Empezamos con { $number }
perform-got = Nos dio { $answer }. ¿Qué hay en el sobre?
perform-right = ¡El sobre lo sabía!
perform-recap = Todos los pasos
perform-failed = { $number } da { $answer }. Esa no es mi predicción.
perform-readings = Si conservas el signo menos, da { $signed }. Si le restas el menor al mayor, da { $swapped }.
perform-swap = Restarle el menor al mayor
perform-no-swap = En este truco, con algunos números, si le restas el menor al mayor, las cifras ya no se anulan.
