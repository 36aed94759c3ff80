## Try any number. $sum is such as 258 − 852.

try-name = Prueba cualquier número
try-waiting = Cada casilla es un número. Cuando tu truco esté listo, verás lo que da cada uno.
try-gives = { $number } da <b>{ $total }</b>.
try-sum-below-zero = { $sum } baja de cero.
try-below-zero = Con { $number }, una cuenta baja de cero.
try-sum-too-long = { $sum } tiene más de { $digits } cifras.
try-too-long = Con { $number }, una cuenta da demasiadas cifras.
try-zero = Con { $number }, las cuentas dan 0.

## The key to the plot, which is the table in words

key-name = Respuestas
key-examples = Algunos de sus números
key-framed = Números en los que { $clause }
key-same-total = El mismo total que { $number }
key-other-totals = Otros totales, o ninguno
key-failing = Estos no funcionan
key-count =
    { $count ->
        [one] 1 número
       *[other] { $count } números
    }
key-carries = Al pedir prestado y llevar, queda:

## The paper's table

table-rows = Tabla de celdas
table-what-cells = Los números que piden prestado y llevan igual forman una celda.
table-cells = Celdas
table-condition = Si las cifras { $letters } cumplen
table-answer = Respuesta
table-vector = Vector de llevadas
table-carries = Llevadas c
table-count = Números
table-works = ¿Funciona?
table-cell-named = Celda { $name }
table-answer-named = Respuesta { $answer }
table-yes = ✓ sí
table-not-yet = aún no
table-below-zero = baja de 0
table-too-long = muy largo
table-gives-zero = da 0
table-counting = Probando todos los números
table-cover =
    { $cells ->
        [one] Una celda abarca los { $all } números.
       *[other] { $cells } celdas abarcan los { $all } números.
    }
table-working =
    { $answers ->
        [0] No se puede presentar ninguna respuesta.
        [one] Se puede presentar una respuesta, con { $numbers } { $numbers ->
            [one] número
           *[other] números
        }.
       *[other] Se pueden presentar { $answers } respuestas distintas, con { $numbers } números.
    }
table-answers-instead = { $cause } En su lugar se muestran las respuestas.
table-rest-works = El gráfico y los pasos de un número siguen funcionando.
table-with-adding = Cada respuesta incluye el último paso: sumar { $number }.
table-with-taking = Cada respuesta incluye el último paso: restar { $number }.
table-only-working = Solo lo que funciona
table-by-answer = Por respuesta
table-cannot-swap = Aquí no se le puede restar el menor al mayor: al cambiar el orden de una resta, las cifras ya no se anularían. Lo que baja de cero se completa.

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = Horizontal: { $across }. Vertical: { $up }.
plot-spoken = Cada casilla es un número. { $axes } Las flechas del teclado eligen un número.
plot-names = Qué significan los números de las casillas
plot-more = Más formas de verlo
plot-slices-by = Una capa por cada valor de la { $place }
plot-slice = { $place }: { $digit }
plot-across = Horizontal
plot-up = Vertical
plot-deep = Capas
plot-decrease = Disminuir la { $place }
plot-increase = Aumentar la { $place }
