## The page for teachers. Keep every figure as it is. Names of buttons must match the buttons.

teach-pages = Páginas para docentes
teach-overview = Resumen
teach-lesson = Lección { $lesson }
teach-heading = Trucos numéricos en tu aula
teach-what = Piensa en un número, mueve sus cifras, resta y suma: a todos les da la misma respuesta. Aquí los alumnos ven un truco así, descubren por qué funciona y con qué números, e inventan los suyos con los giros y volteos de un triángulo o un cuadrado.
teach-who-title = Para quién es
teach-who = Cuatro lecciones son para 10 a 14 años, y una, para 16 en adelante. Trabajan el valor posicional, la resta en columnas, la simetría, las desigualdades y la demostración.
teach-privacy-title = Nada sale del dispositivo
teach-privacy = No hay cuentas, anuncios ni rastreo. Los nombres, números y trucos se quedan en el navegador. Un enlace contiene un truco, nunca una lista de la clase.
teach-credit-title = De dónde vienen las matemáticas
teach-credit = Las matemáticas son de Håkon Kolderup y proceden de este artículo:
teach-lessons = Cinco lecciones de { $minutes } minutos
teach-sheets = Hojas de trabajo
teach-sheets-text = Cada truco tiene sus hojas y soluciones. Las hojas con figuras solo necesitan tijeras y pegamento.
teach-phones = En los teléfonos de los alumnos
teach-phones-text = Los alumnos escanean este código o escriben la dirección. No hay que instalar nada, y basta un dispositivo por pareja.

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = Nuestras palabras y las del artículo
teach-in-app = En la app
teach-in-paper = En el artículo
teach-word-move = movimiento
teach-term-move = una permutación de las cifras
teach-word-turn = giro
teach-term-turn = una rotación
teach-word-flip = volteo
teach-term-flip = una reflexión
teach-word-then = un movimiento y luego otro
teach-term-then = un producto de permutaciones: primero se aplica la que está escrita a la derecha
teach-word-trip = circuito
teach-term-trip = movimientos cuyo producto es la identidad
teach-word-steps = primera y segunda cuenta
teach-term-steps = dos elementos del anillo de grupo
teach-word-trick = truco
teach-term-trick = una relación nula: el producto de los dos elementos es cero
teach-word-carry = pedir prestado y llevar
teach-term-carry = la función de normalización
teach-word-gold = oro
teach-term-gold = el vector de llevadas
teach-word-cell = celda
teach-term-cell = todos los números con un mismo vector de llevadas
teach-word-answer = respuesta
teach-term-answer = la salida
teach-word-rule = funciona
teach-term-rule = apto para el espectador («spectator friendly»)

## A lesson's page, which the class may see

teach-start = Empezar la lección
teach-clicker = Se maneja con un mando, o con Av Pág y Re Pág. Solo hay que teclear los números de la clase.
teach-minutes = { $from }–{ $to } min
teach-class-sheet = Hoja de clase
teach-homework = Tarea
teach-problems = Problemas
teach-last-class =
    { $count ->
        [one] El mural de la clase aún tiene una entrada de la última vez.
       *[other] El mural de la clase aún tiene { $count } entradas de la última vez.
    }
teach-clear = Vaciarlo para otra clase
teach-print = Imprimir las notas
teach-notes = Notas para el docente

## The teacher's notes, which give the answers away

teach-needs = Antes de empezar
teach-spare = El plan deja { $minutes } minutos para acomodarse y repartir el material.
teach-questions = Preguntas y respuestas esperadas
teach-slips = Los errores habituales
teach-easier = Algo más fácil
teach-harder = Algo más difícil
teach-open-easier = Abrir la actividad más fácil
teach-open-harder = Abrir la actividad más difícil

## While a lesson runs

nav-lesson = Volver a la lección { $lesson }
teach-next = Siguiente actividad
teach-place = { $place } de { $all }
teach-exit = Pregunta de cierre
teach-scan = O escanea y mueve la figura en una pantalla.

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = Un truco para leer la mente, y por qué funciona
teach-one-ages = De 10 a 12 años
teach-one-suits = Empieza aquí. Sirve para cualquier clase que sepa restar en columnas.
teach-one-aim = Restar y sumar en columnas, y explicar un truco con el valor posicional.
teach-one-needs = Los alumnos conocen la resta en columnas y los números negativos. Imprime la hoja de clase y la tarea para cada uno.
teach-envelope = El sobre cerrado
teach-envelope-task = Haz cada paso en papel con nosotros. ¿Qué hay en el sobre?
teach-envelope-note = Primero señala el sobre. Usa 852, o escribe un número de la clase: <m>852 − 258 = 594</m>, y luego <m>594 + 495 = 1089</m>. ¿Fue suerte?
teach-try = Todos prueban
teach-try-task = Prueba con dos números tuyos. ¡Guarda tus respuestas en secreto!
teach-try-note = Reparte la hoja de clase. Recorre el ejemplo e insiste en el cero de <m>645 − 546 = 099</m>. Deja los pasos en pantalla mientras trabajan.
teach-wall = El mural de la clase
teach-wall-task = Di tu número inicial. ¿Nos dio lo mismo a todos?
teach-wall-note = Escribe cada número y presiona Enter. El siguiente clic muestra las respuestas. Si una está mal, escribe <m>645 = 198</m> y el mural dirá cuál fue el despiste. Si no tienes teclado, pide que levanten la mano y sigue.
teach-always = Hablar en parejas
teach-always-task = A nosotros nos funcionó. ¿Tiene que funcionar con <b>todos</b> los números que cumplen la regla? ¿Cómo podemos estar seguros?
teach-always-note = Probar los 450 números lo resolvería, pero no diría por qué. Pregunta qué tienen en común todas sus restas.
teach-coins = Sigue el oro
teach-coins-task = Sigue el oro. Di qué va a pasar ahora.
teach-coins-note = Pedir prestado deja las monedas de oro −1, +9 y +10: <m>−100 + 90 + 10 = 0</m>. Invertidas, valen <m>1000 + 90 − 1 = 1089</m>. Antes de cada clic, pide que digan qué tarjetas se van a anular.
teach-flip = El truco es un circuito
teach-flip-task = Mira el triángulo. ¿Cuándo vuelven a estar en casa todas las cifras?
teach-flip-note = Invertir es voltear, y al voltear dos veces las cifras vuelven a casa. Por eso se anulan. Termina con una pregunta para la próxima vez: ¿qué otros caminos llevan a casa?
teach-one-exit-task = El alumno A empieza con 941, y el alumno B, con 520. ¿Por qué les da la misma respuesta? Usa las palabras <b>anularse</b> y <b>oro</b>.
teach-one-exit-note = Sus cifras se anulan. Los dos piden prestado en las mismas columnas, así que les queda el mismo oro, que vale 1089.
teach-one-questions =
    <b>¿Por qué la cifra del medio es 9 después de restar?</b> Las decenas son iguales, y la de arriba les prestó a las unidades.
    <b>¿Por qué el oro vale 0 al principio?</b> Pedir prestado solo cambia una centena por 9 decenas y 10 unidades.
    <b>¿Por qué falla 414?</b> No se pide prestado, así que no hay oro. Da 0.
teach-one-slips =
    Perder el cero de 099. Entonces 645 da 198.
    Restarle la cifra menor a la mayor en cada columna. Entonces 852 da 1212.
    Invertir otra vez el número inicial, en vez del último resultado. Entonces 852 da 852.
teach-one-easier = Usa dos cifras, para que solo haya un préstamo. La respuesta es 99.
teach-one-harder = Colorear en una cuadrícula los números que funcionan y explicar el patrón.

## Lesson 2

teach-two-title = Mueve la figura e inventa un truco
teach-two-ages = De 10 a 13 años
teach-two-suits = Para una clase que ya vio la lección 1 y está estudiando la simetría.
teach-two-aim = Encontrar y combinar las simetrías de un triángulo, y crear con ellas un truco propio.
teach-two-needs = Cada pareja necesita la hoja de clase, tijeras y pegamento. Imprímela por una sola cara. Elige una de las dos tareas. Los dispositivos son opcionales.
teach-moves = Encuentra todos los movimientos
teach-moves-task = Recorta tu triángulo. Gíralo y voltéalo. ¿Qué números puede mostrar?
teach-moves-note = Deja que las parejas busquen primero. Luego cada clic muestra un movimiento y su nombre: dos giros y tres volteos. Con el propio 853, son seis números.
teach-table = Dos movimientos hacen uno
teach-table-task = Haz los dos movimientos con tu triángulo. ¿Qué movimiento hace lo mismo él solo?
teach-table-note = Hay tres preguntas, con el 123. Las parejas levantan su triángulo antes de que hagas clic. En la primera, «{ move-swap-first }» y luego «{ move-last-to-front }» es «{ move-reverse }».
teach-trip = Un circuito es un truco
teach-trip-task = Copia cada movimiento y luego haz cada resta con nosotros.
teach-trip-note = Tres movimientos vuelven a casa, y cada uno da una resta a partir de 853. Los recuadros suman <m>720 + 864 + 495 = 2079</m>, como en el ejemplo de la hoja.
teach-early = ¿Y si paramos antes?
teach-early-task = A este circuito le falta el último movimiento. Mira las tarjetas: ¿cuáles quedan?
teach-early-note = Antes de esta actividad, pregunta si el truco funcionaría sin el último movimiento. La figura no está en casa, así que quedan dos tarjetas, y el total depende del número inicial.
teach-invent = Inventa el tuyo
teach-invent-task = Inventa un circuito. Pruébalo con dos números y luego con alguien.
teach-invent-note = Que todos empiecen con un circuito de dos movimientos, y luego de tres. Si dos números dan totales distintos, hay un despiste que encontrar. Las parejas anotan sus respuestas en la colección de la hoja.
teach-collect = Nuestra colección
teach-collect-task = Di tus respuestas antes de destapar cada fila. ¿Nos falta alguna?
teach-collect-note = Las parejas dicen sus respuestas antes de que cada clic abra una fila. Dos movimientos dan 99, 990, 999 y 1089. Las soluciones de la hoja de clase traen un circuito para cada respuesta.
teach-two-exit-task = El triángulo muestra 853. Haces «{ move-last-to-front }» y luego «{ move-reverse }». <b>¿Qué movimiento basta para convertirlo en un truco?</b> ¿Por qué?
teach-two-exit-note = <m>853 → 385 → 583</m>, así que «{ move-swap-first }». Lleva cada cifra a casa, y entonces las cifras se anulan.
teach-two-questions =
    <b>¿Podría haber un séptimo número?</b> No. Hay tres cifras para el primer lugar, y quedan dos para el siguiente.
    <b>¿Qué movimientos se deshacen a sí mismos?</b> Los tres volteos.
    <b>¿Importa el orden de dos movimientos?</b> A menudo: «{ move-last-to-front }» y luego «{ move-swap-first }» es «{ move-swap-last }».
teach-two-slips =
    Restar del último resultado. Todas las restas parten del número inicial.
    Poner un resultado en su recuadro antes de que haga los demás movimientos.
    Perder un cero de la izquierda antes de mover las cifras.
teach-two-easier = Da un circuito en forma de pasos, con recuadros para completar: «{ move-swap-last }», dos veces. La respuesta es 99.
teach-two-harder = Pasa al cuadrado, que tiene ocho simetrías. Ahora invertir dos veces da 10890. ¿Qué otros circuitos vuelven a casa?

## Lesson 3

teach-three-title = Demostrar con letras
teach-three-ages = De 12 a 14 años
teach-three-suits = Para una clase que sabe reducir términos semejantes y empieza a escribir demostraciones.
teach-three-aim = Escribir un número con letras en lugar de cifras, y demostrar que un truco siempre funciona.
teach-three-needs = Los alumnos ya vieron la lección 1. Necesitan papel. Imprime la tarea para cada uno.
teach-pattern = Un patrón
teach-pattern-task = Haz esto con un número tuyo. ¿Qué tienen en común todos nuestros totales?
teach-pattern-note = Escribe algunos totales en la pizarra antes de abrir el sobre. Son distintos, pero todos son múltiplos de 11, como <m>75 + 57 = 132</m>.
teach-letters = Dilo con letras
teach-letters-task = Copia la demostración. Aquí <m>ab</m> es un número de dos cifras, y no <m>a × b</m>.
teach-letters-note = Insiste en que aquí <m>ab</m> significa <m>10a + b</m>, y no un producto. La demostración termina en <m>11(a + b)</m>.
teach-subtract = Te toca
teach-subtract-task = Ahora <b>resta</b> el invertido, como en <m>75 − 57</m>. Prueba con tres números. ¿Qué tienen en común las respuestas? <b>Demuéstralo.</b>
teach-subtract-note = Todas son múltiplos de 9, porque la diferencia es <m>9(a − b)</m>. Vigila que no falten paréntesis.
teach-mistake = Encuentra el error
teach-mistake-task = Compara esta demostración con la tuya. ¿Qué línea está mal?
teach-mistake-note = Haz una votación y pide un número que muestre que la línea es falsa. Luego haz clic.
teach-prove = Demuestra el truco de leer la mente
teach-prove-task = Ahora con tres cifras: invierte y resta, luego invierte y suma. Di cada línea antes de que aparezca.
teach-prove-note = La diferencia es <m>99(a − c)</m>, así que solo hay nueve resultados posibles. Repártelos, y que la clase compruebe que cada uno lleva a 1089.
teach-own-proof = Demuestra otro
teach-own-proof-task = Prueba este truco con un número. Luego demuestra que su respuesta nunca cambia.
teach-own-proof-note = Recorre el ejemplo y déjalo en pantalla. La diferencia es <m>90(a − b)</m>, y cada uno de sus nueve resultados lleva a 990.
teach-order = Ponla en orden
teach-order-task = Aquí está esa demostración, desordenada. ¿Qué línea sigue?
teach-order-note = Cada clic pone una línea en su lugar. Los alumnos corrigen con ella su propia demostración.
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>. Demuestra que <m>abc + bca + cab</m> es <b>siempre</b> múltiplo de 111.
teach-three-exit-note = Cada cifra aparece una vez en cada columna, así que el total es <m>111(a + b + c)</m>.
teach-three-questions =
    <b>¿Por qué treinta ejemplos no son una demostración?</b> El siguiente podría fallar. Las letras representan todos los números a la vez.
    <b>¿Por qué la cifra del medio no está en la diferencia?</b> Vale lo mismo en los dos números, así que se anula.
    <b>¿Por qué bastan nueve comprobaciones?</b> La diferencia de las cifras de los extremos solo puede ir de 1 a 9.
teach-three-slips =
    Escribir <m>a + b</m> para el número de cifras <m>a</m> y <m>b</m>.
    Perder un signo: <m>−(10b + a)</m> es <m>−10b − a</m>.
    Quedarse en el álgebra, sin una frase que diga qué demuestra.
teach-three-easier = Da en una hoja la demostración de sumar el invertido, con una indicación para cada línea.
teach-three-harder = Con 2, 4, 6, 8 y 10 cifras, invertir tiene 1, 4, 12, 33 y 88 respuestas. Suma 1 a cada cantidad y busca entre los números de Fibonacci. Predice la siguiente y compruébala. ¿Es eso una demostración?

## Lesson 4

teach-four-title = ¿Qué números?
teach-four-ages = De 11 a 14 años
teach-four-suits = Para una clase que sabe restar en columnas y está lista para conjeturar una regla y ponerla a prueba.
teach-four-aim = Descubrir con qué números funciona un truco y explicar el patrón con los préstamos.
teach-four-needs = Cada alumno necesita la hoja de clase y lápices de colores. No des ninguna regla, aunque recuerden una. Alguien teclea los números de la clase.
teach-any-number = Prueba cualquier número
teach-any-number-task = Sigue los pasos, con un 5 como cifra del medio. ¿Funcionan todos los números?
teach-any-number-note = Recorre el ejemplo y deja los pasos en pantalla. A algunos les dará 0, o se atascarán por debajo de 0. Diles que las dos cosas son resultados.
teach-colour = Colorea el gráfico
teach-colour-ask = Di tu número. ¿Dónde está en el gráfico y qué le pasó?
teach-colour-note = Teclea cada número y pulsa Intro. Los alumnos colorean las mismas casillas en su hoja. Pide números con los que haya pasado otra cosa.
teach-guess = Adivina el resto
teach-guess-ask = Adivina, sin restar: ¿qué pasará con { $number }?
teach-guess-rest = Colorea el resto de tu gráfico como creas que será.
teach-guess-all = Aquí está el gráfico entero. ¿Acertaste?
teach-guess-middle = Los gráficos pequeños tienen otras cifras en el medio. ¿Importa la cifra del medio?
teach-guess-same = No. La cifra del medio se resta de sí misma, así que todos los gráficos son iguales.
teach-guess-note = Que voten cada número marcado antes del clic. Muestra el gráfico entero solo cuando todos hayan coloreado el suyo.
teach-explain = Explica el patrón
teach-explain-ask = Haz la resta de { $number }. ¿Qué columnas piden prestado, y por qué?
teach-explain-cells = Los números que piden prestado en las mismas columnas forman una <b>celda</b>. Este truco tiene { $count } celdas.
teach-explain-note = Un número de cada parte del gráfico. Pregunta si sus vecinos piden prestado en las mismas columnas y de qué depende.
teach-below = Por debajo de 0
teach-below-sign = El alumno A empieza con { $number } y obtiene { $answer }. ¿Se ha equivocado?
teach-below-right = No hay error: los pasos no decían qué hacer por debajo de 0.
teach-below-swap = El alumno B obtiene { $answer } con el mismo número. ¿Cómo?
teach-below-wrap = El alumno C pide prestado a una columna que no existe y obtiene { $answer }. ¿Cómo?
teach-below-each = Cada manera da una sola respuesta para toda la celda.
teach-below-vote = ¿Qué manera usará nuestra clase? ¿O ponemos una regla que nos mantenga por encima de 0?
teach-below-subtract = Restar
teach-below-add = Sumar el invertido
teach-below-note = Las tres maneras son correctas si decimos cuál usamos. El artículo pide prestado un millar. Un mago pide que la primera cifra sea mayor que la última.
teach-turns = Otro truco
teach-turns-task = Estos son los pasos de tres giros. Sigue el ejemplo con nosotros.
teach-turns-note = Haz solo el ejemplo. Los pasos también están en la hoja. Nadie prueba todavía un número propio.
teach-predict = Predice su gráfico
teach-predict-ask = ¿Qué cifras compara esta resta? Esboza el gráfico que esperas.
teach-predict-test = Elige un número que ponga a prueba tu esbozo. Calcúlalo y dilo.
teach-predict-all = Este truco tiene { $count } celdas. Dos celdas pueden dar la misma respuesta.
teach-predict-middle = Esta vez sí. La cifra del medio se compara con las otras dos.
teach-predict-note = Las parejas esbozan primero y luego eligen números que podrían desmentirlas. Quien solo espere una diagonal pasará por alto las líneas donde una cifra es igual a la del medio.
teach-four-exit-task = Volvemos a invertir. Sin restar, di qué pasa con <m>614</m>, <m>416</m> y <m>616</m>. Explícalo con las palabras <b>pedir prestado</b>.
teach-four-exit-note = { $results } Solo la primera cifra y la última deciden los préstamos.
teach-four-questions =
    <b>¿Por qué la frontera entre las celdas es una diagonal?</b> En ella, la primera cifra es igual a la última.
    <b>¿Hay que probar todos los números?</b> No. Los que piden prestado igual dan la misma respuesta, así que basta uno de cada celda.
teach-four-slips =
    Dar la vuelta a la resta sin decirlo. Es una de las tres maneras: pide al alumno que la nombre.
    Confundir los ejes del gráfico.
teach-four-easier = Usa dos cifras, para que un solo gráfico contenga todos los números.
teach-four-harder = Encontrar las celdas de un circuito con tres movimientos distintos, a partir de un gráfico vacío.

## Lesson 5

teach-five-title = Lee el artículo
teach-five-ages = De 16 años en adelante
teach-five-suits = Para estudiantes que conocen los vectores y las desigualdades y quieren seguir un artículo de investigación. No hace falta teoría de grupos.
teach-five-aim = Seguir el artículo desde las simetrías de un triángulo hasta su teorema, y usar el teorema para crear un truco.
teach-five-needs = Los estudiantes ya vieron uno de los trucos. Imprime los problemas para cada uno y ten a mano el artículo: arXiv 2509.04487.
teach-symmetries = Las simetrías de un triángulo
teach-symmetries-ask = Un triángulo tiene una cifra en cada vértice. No hacer nada es una simetría, llamada <m>1</m>. Encuentra todas las demás.
teach-symmetries-all = Cada simetría mueve las cifras. El artículo llama <m>ρ</m> y <m>ρ²</m> a los giros, y <m>μ₁</m>, <m>μ₂</m> y <m>μ₃</m> a los volteos.
teach-product = En la fila <m>p</m> y la columna <m>q</m> está <m>p∘q</m>: primero <m>q</m> y luego <m>p</m>.
teach-product-ask = Calcula las dos entradas marcadas.
teach-product-order = El orden importa: { $one }, pero { $other }.
teach-product-rest = Completa el resto.
teach-product-all = Cada fila y cada columna contiene cada simetría una vez.
teach-symmetries-note = Reparte las filas de la tabla. Está dispuesta como en el último ejemplo del artículo: el movimiento de la columna se hace primero.
teach-null = Una relación nula
teach-null-ask = ¿Qué dos movimientos tienen producto <m>1</m>? Encuentra tres que lo tengan.
teach-null-turns = Tres giros lo tienen: { $product }.
teach-null-multiply = Úsalo para desarrollar esto.
teach-null-is = Ningún factor es 0, pero su producto sí. Eso es una <b>relación nula</b>, <m>f∘g = 0</m>.
teach-null-flips = ¿Qué relación nula da { $product }?
teach-null-reversal = Léela desde la derecha: resta el invertido y luego suma el invertido. Es el truco más conocido.
teach-null-note = Las sumas de simetrías se desarrollan como polinomios, pero hay que conservar el orden de los factores.
teach-normalize = N, columna a columna
teach-normalize-start = Toma <m>g = 1 − ρ</m> y { $v }. Restar en cada columna da { $u }.
teach-normalize-ask = Empieza por la derecha. ¿Cómo conviertes esa entrada en una cifra?
teach-normalize-column = { $equation }, así que escribe { $digit } y lleva { $carry }.
teach-normalize-next = ¿Qué pasa en la columna siguiente?
teach-normalize-end = { $column } Llevar así es la aplicación <m>N</m>, y { $result }.
teach-normalize-note = N es el préstamo de la escuela: un préstamo es una llevada de −1. Se divide entre 10 y se redondea hacia abajo, también por debajo de 0.
teach-vector = El vector de llevadas
teach-vector-ask = ¿Qué ha añadido <m>N</m> a cada columna? Calcula <m>e = N(g·v) − g·v</m>.
teach-vector-is = { $e } es el <b>vector de llevadas</b>.
teach-vector-find = Encuentra otro número que tenga el mismo.
teach-vector-shared = { $number } tiene otras cifras, pero las mismas llevadas. Así que también tiene { $e }.
teach-vector-note = Distingue las llevadas del vector de llevadas. Cada entrada del vector es la llevada que entra menos 10 veces la que sale.
teach-inequalities = Las desigualdades y la celda
teach-inequalities-digits = Cada entrada de <m>g·v + e</m> es una cifra, de 0 a 9.
teach-inequalities-ask = Llama a las cifras <m>v = (a, b, c)</m>. ¿Qué dice de ellas cada columna?
teach-inequalities-sketch = ¿Qué desigualdad se deduce de las otras dos? Esboza las soluciones con <m>b = 5</m>.
teach-inequalities-cell = Los números con un mismo vector de llevadas forman una <b>celda</b>. Esta es { $condition }, y contiene { $count } números.
teach-inequalities-note = Cada columna da dos cotas, y una se cumple siempre. La desigualdad de la columna izquierda se deduce de las otras dos.
teach-theorem = El teorema
teach-theorem-start = En una celda, <m>e</m> es constante.
teach-theorem-apply = Aplica <m>f</m> a los dos lados.
teach-theorem-cancel = ¿Qué término es 0, y por qué? ¿Qué queda cuando <m>Φ</m> da a cada columna su valor posicional?
teach-theorem-is = <b>Teorema.</b> Si <m>f∘g = 0</m>, todos los números de una celda dan la misma respuesta.
teach-theorem-predict = Hállala para <m>f = 1 + ρ + ρ²</m>, solo a partir de { $e }.
teach-theorem-answer = { $answer }, con cualquier número de la celda.
teach-theorem-note = Estas tres líneas son toda la demostración. Pregunta dónde se usa cada hipótesis: f es lineal, pero N no.
teach-cross = Cruzar una pared
teach-cross-ask = Pasa a { $number }. ¿Qué desigualdades fallan y cuál es allí la respuesta?
teach-cross-over = Hemos cruzado una pared. Ahora { $e }, y la respuesta es { $answer }.
teach-cross-formal = Aquí la llevada de las centenas no es 0: la resta baja de 0. El teorema da { $answer }, pero la celda no es <b>apta para el espectador</b>.
teach-cross-note = La respuesta es constante dentro de una celda y solo puede saltar donde una columna empieza a pedir prestado o deja de hacerlo.
teach-seven = Contar las celdas
teach-seven-ask = Cada columna pide prestado o no, lo que da { $patterns } patrones. ¿Por qué solo hay { $cells } celdas?
teach-seven-which = ¿Qué patrón no tiene números?
teach-seven-columns = Lo que dicen las columnas
teach-seven-count = Números
teach-seven-empty = Si todas las columnas pidieran prestado, { $condition }. Entonces <m>c < b ≤ a ≤ c</m>, que es imposible.
teach-seven-note = Da dos patrones a cada grupo y pide un número de cada uno. Un grupo no lo logrará, y debe decir por qué.
teach-classroom = El ejemplo escolar del artículo
teach-classroom-fact = Nuestra tabla dice que { $product }.
teach-classroom-null = Úsalo para demostrar que esta es una relación nula.
teach-classroom-parts = Tiene dos partes. Cada una tiene su resta y su vector de llevadas.
teach-classroom-try = Haz el truco con { $number }.
teach-classroom-which = ¿Qué otros números dan esta respuesta?
teach-classroom-cell = La celda es { $condition }. Sus { $count } números dan <b>{ $answer }</b>.
teach-classroom-own = Ahora elige otra entrada de la tabla y crea tu propio truco.
teach-classroom-note = El artículo termina con este ejemplo. La segunda resta parte del número con sus dos primeras cifras intercambiadas, y su resultado se gira después.
teach-five-questions =
    <b>¿Dependen las celdas de f?</b> No. Solo <m>g</m> decide las llevadas. <m>f</m> decide la respuesta de cada celda.
    <b>¿Por qué hace falta N?</b> Sin <m>N</m>, la respuesta sería <m>Φ((f∘g)·v) = 0</m>.
teach-five-slips =
    Leer <m>p∘q</m> desde la izquierda.
    Redondear hacia 0, y no hacia abajo, en una columna negativa.
teach-five-easier = Demostrar con letras el teorema para una celda del truco de invertir.
teach-five-harder = Girar cuatro cifras. Predecir cuántas celdas hay y qué respuestas dan.
