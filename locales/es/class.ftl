## The class wall

class-title = Mural de la clase
class-count =
    { $count ->
        [one] { $count } número. ¿Qué te dio?
       *[other] { $count } números. ¿Qué te dio?
    }
class-working = Calculando…
class-cannot-swap = Algunos números bajan de cero. Restarle el menor al mayor estropearía este truco.
class-numbers = Nuestros números
class-steps = Los pasos
class-invitation = Escribe un número en el recuadro de abajo y presiona Enter.
class-how-to-type = Para añadir un nombre y lo que le dio, escribe <b>nombre: número = respuesta</b>
class-how-to-paste = También puedes pegar una hoja de cálculo o un chat. Toca una tarjeta para corregirla.
class-private = El mural se queda en esta pestaña y nunca va en un enlace.
class-entries = Añadir o pegar
class-placeholder = número, o número = respuesta
class-not-added = No se añadió «{ $line }». { $reason } Para anotar lo que le dio a un alumno, escribe su número = su respuesta.
class-already = Eso ya está en el mural.
class-clear = Borrar el mural
class-clear-warning = Todos los números y trucos desaparecerán de este mural para siempre.
class-clear-yes = Sí, borrarlo
class-earlier = Volver al mural del truco anterior
class-seat = Asiento { $seat }
class-hide = Ocultar las respuestas
class-agreed =
    { $count ->
        [one] { $count } persona
       *[other] { $count } personas
    }
class-exceptions = Para mirar de cerca
class-where = Aquí { $clause }.
class-off-rule = Estos números no cumplen la regla.
class-unanswered = La respuesta no es un número.
class-gave = { $number } da { $answer }
class-gallery = Nuestros trucos
class-collection = Respuestas que ha encontrado la clase
class-away = Estos movimientos no vuelven a casa.
class-square = cuadrado
class-remove-trick = Quitar { $name }
class-plot = Nuestros números en un gráfico
class-plot-several = Las demás cifras cambian los colores, por eso hay más de un gráfico.
class-plot-spoken = Gráfico de nuestros números. Las flechas del teclado van de casilla en casilla.
class-plot-more = Más gráficos

## A pupil’s card

class-card-name = Nombre
class-card-number = Número inicial
class-card-save = Corregir la tarjeta
class-card-remove = Quitar la tarjeta
class-corrected = Se corrigió la tarjeta.
class-removed = Se quitó la tarjeta.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] Se añadió { $count } alumno.
       *[other] Se añadieron { $count } alumnos.
    }
class-answered =
    { $count ->
        [one] { $count } alumno tiene una respuesta nueva.
       *[other] { $count } alumnos tienen una respuesta nueva.
    }
class-added-tricks =
    { $count ->
        [one] Se añadió { $count } truco.
       *[other] Se añadieron { $count } trucos.
    }
class-added-nothing = No se añadió nada.
class-repeated =
    { $count ->
        [one] { $count } ya estaba aquí.
       *[other] { $count } ya estaban aquí.
    }
class-undo = Deshacer
class-pair = ¿{ $number } y { $other } son dos alumnos, o un número y su respuesta?
class-pair-one = Número y respuesta
class-twin = { $number } ya estaba en el mural. ¿Es el mismo alumno?
class-twin-one = El mismo alumno
class-from-table = Se leyeron { $columns }.
class-numbers-from = los números ({ $column })
class-names-from = los nombres ({ $column })
class-answers-from = las respuestas ({ $column })
class-column-headed = «{ $heading }»
class-column-numbered = columna { $position }
class-no-column = Ninguna columna parece tener los números.
class-change = Cambiar columnas
class-column-name = Nombres
class-column-number = Números
class-column-got = Lo que les dio
class-left-out = { $count } sin usar
class-no-number = Aquí no se encontró ningún número de { $digits } cifras.
class-title-or-total = Parece un título o un total.
class-too-many = En el mural caben { $most }.
class-cut = El texto pegado es demasiado largo: se leen como máximo { $lines } líneas y { $characters } caracteres.
class-unsaved = Este navegador no puede guardar el mural, así que se perderá al recargar.
class-how-to-mark = Para corregir el truco de un alumno, pega su enlace o escribe <b>nombre: { $name }, { $name } = respuesta</b>
class-hide-names = Ocultar nombres
class-download = Descargar
class-download-note = El archivo se abre en una hoja de cálculo. Lleva todos los nombres, aunque aquí estén ocultos. Si se abre en una sola columna, elige punto y coma.
class-download-commas = { $what } (CSV)
class-download-semicolons = { $what } (CSV con punto y coma)
class-more-below = Hay más abajo
class-below-zero = Baja de 0.
class-too-long = Se hace demasiado largo.
class-said = Con { $number } le dio { $answer }
class-plot-framed = Nuestros números llevan un marco.
class-claims = Dice { $answer }
class-gives = Da { $answer }
class-also-gives = Otros números dan { $answer }
class-gives-multiple = Da un múltiplo de { $multiple }
class-no-one-answer = No encontramos una regla sencilla que dé una sola respuesta.
class-right = Correcto
class-right-for = Correcto con números como { $number }
class-wrong = No es correcto
class-unchecked = Demasiado grande para comprobarlo
class-same-as = El mismo truco que { $names }
class-same-count =
    { $count ->
        [one] { $count } alumno más tiene este truco
       *[other] { $count } alumnos más tienen este truco
    }
class-padded = { $short } se leyó como { $number }.
class-padded-more = Otros números cortos también llevan un 0 delante.
class-some-left-out = Algo quedó fuera.
class-redo = Rehacer
class-undone = Deshecho.
class-redone = Rehecho.
class-two-pupils = Dos alumnos
class-column-unused = Sin usar
class-partly-used = Esta línea tiene tarjeta, pero sin { $numbers }.
class-unused-column = Esta columna no se usó.
class-unplaced = Este mural viene de una versión anterior, y algunos cambios no se pudieron asignar a su tarjeta. No se perdió a nadie, pero revisa las tarjetas que habías quitado o corregido.
