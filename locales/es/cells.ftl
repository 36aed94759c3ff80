## The screen, and its preview in Build

nav-cells = Celdas
cells-title = ¿Qué da cada número?
cells-steps = Pasos
cells-hide = Ocultar colores
cells-show-all = Mostrar todo
cells-cube = Cubo
cells-words = Palabras
cells-preview = Prueba cualquier número
cells-open = Ver las celdas
cells-waiting = Cada casilla es un número. Cuando tu truco esté listo, verás lo que da cada uno.
cells-framed = Números en los que { $clause }

## What the chosen number gives

cells-gives = { $number } da <b>{ $total }</b>.
cells-gives-formally = { $number } da <b>{ $total }</b>, pero solo formalmente.
cells-gives-what = ¿Qué dará { $number }?
cells-sum-below-zero = { $sum } baja de cero.
cells-below-zero = { $number } baja de 0.
cells-sum-too-long = { $sum } tiene más de { $digits } cifras.
cells-too-long = Con { $number }, una cuenta da demasiadas cifras.
cells-unfinished = El truco aún no está terminado.
cells-no-trick = Las cifras no se anulan, así que una celda no tiene una sola respuesta.
cells-colours-only = Aquí el color indica cómo un número pide prestado o lleva, y no lo que da.
cells-tap-to-try = Prueba un número.

## Under the plot

cells-hint = Cada casilla es un número, y las líneas gruesas rodean cada celda. Toca una casilla o una fila de la tabla.
cells-hint-blank = Toca un número para ver su color. ¿Adivinas el dibujo entero?
cells-hint-slice = ¿Importa la { $place }? Toca un gráfico pequeño de abajo para cambiarla.
cells-lit-borrow = Todos piden prestado solo en las { $columns }.
cells-lit-carry = Todos llevan solo en las { $columns }.
cells-lit-neither = Estos nunca piden prestado ni llevan.
cells-lit-gold = Todos piden prestado y llevan igual.
cells-lit-count =
    { $cells ->
        [0] Son <b>{ $count }</b>, y <b>{ $here }</b> en esta capa.
        [1] Esta celda tiene <b>{ $count }</b> en total, y <b>{ $here }</b> en esta capa.
       *[other] Estas { $cells } celdas tienen <b>{ $count }</b> en total, y <b>{ $here }</b> en esta capa.
    }
cells-column-needs = Con este oro, la columna necesita números en los que { $clause }.
cells-column-always = Con este oro, la columna no descarta ningún número.
cells-column-bounds = Esta columna necesita { $bounds }: { $condition }.
cells-columns-some = Toca más columnas para acotarlo.
cells-columns-all = Todas las columnas juntas dejan una celda.
plot-spoken = Cada casilla es un número. Horizontal: { $across }. Vertical: { $up }. Las flechas eligen un número.
plot-slices-by = Elige la { $place }:
plot-slice = { $place }: { $digit }
plot-across = Horizontal
plot-up = Vertical
plot-deep = Capas

## The working

cells-working = La cuenta
cells-number = Número
cells-step-by-step = Paso a paso
cells-parts = Parte
cells-column = ×{ $worth }
cells-your-number = tu número
cells-each-column = por columna
cells-result = resultado
cells-inequality = ¿cuándo?
cells-role =
    { $role ->
        [borrows] pide
        [lends] presta
        [both] presta, pide
        [carries] lleva
        [receives] recibe
        [no-carry] no lleva
       *[no-borrow] no pide
    }
cells-always = siempre
cells-place =
    { $place ->
        [first] primera
        [second] segunda
        [third] tercera
        [fourth] cuarta
        [middle] central
        [last] última
       *[later] cifra { $position }
    }
cells-stops = Así que este número no funciona.
cells-boxes = recuadros
cells-digits = cifras
cells-digits-cancel = Las cifras suman 0 en cada columna.
cells-digits-worth-nothing = Las cifras se anulan: { $sum }.
cells-digits-stay = Las cifras no se anulan: { $sum }.
cells-gold-worth = El oro vale { $sum }.
cells-define-moves = Para un número <m>v = { $letters }</m>, { $moves }.
cells-define = <m>{ $g }</m> actúa sobre las cifras <m>v</m>. <m>N</m> lleva <m>cⱼ</m> desde la columna <m>j</m> (desde la izquierda), y así suma el vector de llevadas <m>{ $e }</m>. Luego actúa <m>{ $f }</m>, y <m>Φ</m> suma por valor posicional.
cells-reading-wrap = Aquí <m>g·v</m> es menor que 0. Dar la vuelta, como hace <m>N</m>: <b>{ $answer }</b>.
cells-reading-sign = Conservar el signo: <b>{ $answer }</b>.
cells-reading-swap = Mayor menos menor: <b>{ $answer }</b>.
cells-use-swap = Restarle el menor al mayor
cells-use-wrap = Dejar de restar el menor del mayor

## The table

table-name = La tabla
table-rows = Tabla de celdas
table-key = Respuestas
table-about = Los números que piden prestado igual forman una <b>celda</b>: mismo oro, misma respuesta.
table-invite = Toca una fila para iluminarla.
table-about-no-trick = Los números que piden prestado y llevan igual forman una celda.
table-about-symbols = Los números de una <b>celda</b> comparten el vector <m>e</m>.
table-only-working = Solo lo que funciona
table-by-answer = Por respuesta
table-cells = Celdas
table-answer = Respuesta
table-gold = oro
table-vector = Vector <m>e</m>
table-carries = Llevadas { $carries }
table-which = Qué números
table-condition = Condición sobre <m>{ $letters }</m>
table-tried = Probados
table-friendly = Apta para el espectador
table-here = En esta capa
table-of-all = De { $all }
table-count = Números
table-numbers =
    { $count ->
        [one] 1 número
       *[other] { $count } números
    }
table-folded =
    { $count ->
        [one] 1 celda
       *[other] { $count } celdas
    }
table-more = y { $count } más
table-yes = ✓ sí
table-fails = no funciona
table-no-trick = no es truco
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
        [0] Ningún número funciona.
        [one]
            { $numbers ->
                [1] Solo funciona uno.
               *[other] De ellos funcionan { $numbers }, y todos dan la misma respuesta.
            }
       *[other] De ellos funcionan { $numbers }, y dan { $answers } respuestas distintas.
    }
table-answers-instead = { $cause } En su lugar se muestran las respuestas.
table-rest-works = El gráfico y los pasos de un número siguen funcionando.
table-with-adding = Cada respuesta incluye el último paso: sumar { $number }.
table-with-taking = Cada respuesta incluye el último paso: restar { $number }.
table-cannot-swap = Aquí no se puede restar el menor del mayor: al invertir una resta, las cifras dejarían de anularse.
table-swapped = Un asterisco marca una resta invertida: el mayor menos el menor.
table-base = Las condiciones y los recuentos están en base 10, y lo demás en base { $base }.
table-gold-means = El <b>oro</b> es lo que una columna recibe o da al pedir prestado o llevar. El oro de dos celdas puede valer lo mismo.
table-signs = <m>≤</m> significa «menor o igual que», y <m>≥</m> «mayor o igual que».
table-formal = Una respuesta rayada es solo formal: <m>c₁ ≠ 0</m>, así que <m>g·v</m> baja de 0 o es muy largo, y <m>N</m> le da la vuelta.

## The table as a file

files-download = Descargar
files-title = Descargar la tabla
files-all-rows = Cada archivo tiene todas las filas, con la notación del artículo, aunque aquí la tabla esté ordenada o filtrada.
files-csv = La tabla, para una hoja de cálculo
files-semicolons = CSV con punto y coma
files-semicolons-about = Para una hoja de cálculo que escribe un medio como 0,5
files-json = La relación y su tabla, para un script
files-latex = La tabla como en el artículo
files-only-answers = Hay demasiadas celdas para enumerarlas, así que estas tablas tienen una fila por respuesta.
files-large = Este archivo ocupará unos { $megabytes } MB y puede tardar en crearse.
files-anyway = Descargarlo de todos modos
files-writing = Creando el archivo

## The cube of all three-digit numbers

cube-letters = Cada letra es una celda:
cube-apart = Separar
cube-only-working = Ocultar lo que falla
cube-drag = Arrastra para girarlo.
cube-slice = El rojo marca la capa.
cube-turn = Girar el cubo
cube-waiting = Se está construyendo el cubo.
cube-spoken = Un cubo con un bloque por cada número. Bloques a la vista: { $numbers }. Celdas a la vista: { $cells }. A lo ancho va { $across }, a lo alto va { $up } y hacia ti viene { $deep }. { $number } está en la celda { $cell }. Las flechas del teclado giran el cubo.
