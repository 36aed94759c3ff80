### Spanish, for Spain and Latin America: “tú”, and never “vosotros”.
### A language model made this translation, and no native speaker has reviewed it.
###
### digit: cifra · number: número · starting number: número inicial · column: columna
### ones, tens, hundreds, thousands: unidades, decenas, centenas, millares
### carry: llevar, llevada · borrow: pedir prestado, préstamo · equal additions: compensación · cancel: anularse
### calculation: cuenta · subtraction: resta, restar · box: recuadro · coin: moneda
### round trip, trip: circuito · home: casa · ring: aro · shape: figura · a figure in an article: ilustración
### move: movimiento · turn: girar, giro · flip: voltear, volteo
### reverse: invertir, escribir al revés · swap: intercambiar (cambiar on a tile) · step: paso · trick: truco
### result (on the way): resultado · answer (at the end): respuesta · slip: despiste
### collection: colección · pattern: patrón · proof: demostración
### cell: celda · square of a grid: casilla · plot: gráfico · slice: capa
### hint: pista · challenge: reto · worksheet: hoja · answer key: soluciones · class wall: mural de la clase
### gold: oro · card: tarjeta · rule: regla · works: funciona · spectator friendly: apta para el espectador
### Build: Crear · Perform: Presentar · Discover: Descubrir · Teach: Enseñar · the paper: el artículo

## Around every screen

app-name = Trucos numéricos
app-main = Truco numérico
nav-build = Crear
nav-perform = Presentar
nav-discover = Descubrir
nav-share = Compartir
nav-symbols = Símbolos
nav-language = Idioma
language-by-model = Las traducciones las hizo un modelo de lenguaje. Ningún hablante nativo las ha revisado.

## Buttons and pieces that several screens use

button-close = Cerrar
button-back = Atrás
button-next = Siguiente
button-new-number = Otro número
button-why = ¿Por qué?
button-amaze = Asombra a alguien
button-minus = Signo menos
copy-done = Copiado.
copy-blocked = Aquí no se permite copiar. El texto está seleccionado: presiona Ctrl+C, o mantén el dedo encima y elige Copiar.
dots = Paso { $step } de { $steps }
envelope-sealed = Un sobre cerrado
qr-code = Código QR del enlace
figure-spoken =
    { $corners ->
        [3] Un triángulo con las cifras { $digits }
        [4] Un cuadrado con las cifras { $digits }
       *[other] Una figura con las cifras { $digits }
    }

## Titles of dialogs

dialog-why = ¿Por qué funciona?
dialog-slip = Me dio otra cosa
dialog-worksheet = Hoja de trabajo

## Lists and figures

list-comma = { $rest }, { $next }
list-and = { $rest } y { $last }
figures-thousands-separator = {"\u202F"}
figures-percent = { $percent } %
figures-under-one-percent = menos del 1 %
figures-over-99-percent = más del 99 %
figures-in-base = { $number } en base { $base }
column-ones = unidades
column-tens = decenas
column-hundreds = centenas
column-thousands = millares

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = Respuestas que funcionan

## The class wall

class-reveal = Ver las respuestas

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = Mis trucos
discover-shape =
    { $shape ->
        [triangle] Triángulo
        [rows] Cuadrado en filas
       *[edge] Cuadrado por el borde
    }
discover-working = Calculando

## The banner over Build, during a challenge

discover-again = Otra vez

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = Abrir
discover-gives = Da <b>{ $answer }</b>
discover-paper-steps =
    { $steps ->
        [1] 1 paso en papel
       *[other] { $steps } pasos en papel
    }

## Links

share-reach-computer = Los enlaces a esta copia de la app solo funcionan en este dispositivo. Para compartirla, pide a quien la instaló su dirección en la web o en tu wifi.
share-reach-network = Los enlaces a esta copia de la app solo funcionan en esta red, por ejemplo en el mismo wifi.
share-reach-file = Esta copia de la app es un archivo, así que sus enlaces no les sirven a otras personas. Pon la parte que empieza en # tras la dirección de una copia en la web.

## Files

share-as-text = Esta página está en un marco que puede bloquear las descargas. El mismo texto, para copiar:
share-copy-text = Copiar el texto
share-too-long = Esta página está en un marco que puede bloquear las descargas, y el archivo es demasiado largo para copiarlo. Usa la app completa.

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits } cifras

## The steps. Each is a box with a sum in it.

build-my-number = mi número
build-one-more = Una más
build-below-swap = Mayor menos menor

## Hints. $tile is the name of a move.

build-hint = Pista

## Buttons under the verdict

build-undo = Deshacer
build-start-again = Reiniciar

## The table

table-cell = Celda

## More digits, bases and moves

more-digits = Cifras
more-base = Base

## The dialog

worksheet-print = Imprimir
