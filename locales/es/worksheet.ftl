## The dialog

worksheet-choice = Qué hoja
worksheet-guided = Con ayuda
worksheet-tries = Prueba y colorea
worksheet-proof = Demuéstralo
worksheet-shapes = Figuras para recortar
worksheet-key = Soluciones
worksheet-note = Cabe en A4 y en tamaño carta. Las soluciones se imprimen aparte: actívalas y luego imprime.
worksheet-preview = Vista previa
worksheet-framed = Esta página está en un marco que puede bloquear la impresión. Puedes copiar la hoja como texto.
worksheet-as-text = Como texto
worksheet-text = Para pegar en tu propio documento
worksheet-copy = Copiar el texto
worksheet-not-a-trick = Esto aún no es un truco. Termínalo en { nav-build } para obtener su hoja.
worksheet-counting = Preparando la hoja…
worksheet-no-number = Este truco no funciona con ningún número, así que no tiene hoja.
worksheet-many-steps = Este truco tiene { $steps } pasos, y en una hoja solo caben { $most }.
worksheet-too-wide = Estos números son demasiado largos para las casillas. Elige «{ worksheet-tries }».
worksheet-long-proof = Esta demostración no cabe en una página. Elige «{ worksheet-tries }».

## Every sheet

worksheet-untitled = Un truco numérico
worksheet-name = Nombre:
worksheet-scan = Escanea para hacer el truco en un teléfono
worksheet-task = { $ask } Sigue los pasos.
worksheet-step = Paso
worksheet-example = Ejemplo
worksheet-try = Intento { $count }
worksheet-your-number = Tu número inicial
worksheet-numbered = { $step }. { $text }
worksheet-squares = Espacio para tus cuentas
worksheet-notice = ¿Qué observas en tus respuestas?
worksheet-why = ¿Qué tienen en común tus intentos? ¿Por qué crees que ocurre?

## The grid

worksheet-grid = ¿Qué números funcionan?
worksheet-grid-legend =
    { $digits ->
        [2] Cada casilla es un número. Lee sus cifras en los bordes. El círculo marca el { $number }.
       *[other] Cada casilla es un número. El círculo marca el { $number }. Dos cifras cambian, como indican los bordes, y el resto no.
    }
worksheet-grid-task = Prueba algunas casillas. Colorea las que dan la misma respuesta que la del círculo, y busca un patrón.
worksheet-grid-key = Las casillas con una cruz dan { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = Llama { $letters } a las cifras.
worksheet-case = Llama { $letters } a las cifras y considera el caso { $condition }.
worksheet-in-decimal = { $opening } La demostración escribe sus números en base diez.
worksheet-proof-task = Completa cada línea. Una columna puede ser negativa hasta que pidas prestado.
worksheet-school-task = Escribe la línea de la demostración que pide cada frase. Empieza con { $number }.
worksheet-school-end = ¿Qué has demostrado?
worksheet-proof-value = Dale a cada total su valor posicional:
worksheet-proof-end = ¿Qué pasó con las letras, y qué demuestra eso?

## The key

worksheet-key-answer = Todo número que cumple la regla da <b>{ $answer }</b>. Los alumnos eligen sus propios números, así que estos intentos son ejemplos.
worksheet-key-idea = Las cifras elegidas se anulan y solo queda el oro: lo que se añade a cada columna al pedir prestado y llevar. Para todo número que cumple la regla, vale { $left }.
worksheet-key-last-step = El último paso lo convierte en { $answer }.
worksheet-key-part = Las columnas que forman { $result } son { $before }. Tras pedir prestado y llevar, sus cifras son { $after }.
worksheet-key-total = Al moverlas y combinarlas como dicen los pasos, las columnas dan { $columns }. Con sus valores posicionales, eso es { $sum }. No queda ninguna letra, así que no importa qué cifras se eligieron.
worksheet-key-other = La regla también admite números como { $number }. Son otro caso, que se demuestra de la misma manera.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = Cada cifra de tu número inicial debe ser menor que la anterior.
worksheet-trip-rule =
    Mueve la figura hasta que todas las cifras vuelvan a casa. Anota tus movimientos.
    Para cada movimiento, haz solo ese con tu número inicial. Réstale el número nuevo a tu número inicial.
    Haz con ese resultado los movimientos siguientes, con su cero a la izquierda si lo tiene. Luego ponlo en un recuadro.
    Suma los recuadros.

## The sheet with the shapes

worksheet-shapes-title = Circuitos
worksheet-shapes-cut = Recorta cada figura en una sola pieza. Dóblala por la línea de puntos, con las cifras hacia fuera, y pégala. Guarda la parte de arriba de la página: una figura está en casa cuando queda sobre su contorno y las cifras coinciden.
worksheet-shapes-back = dorso
worksheet-shapes-move = Movimiento
worksheet-shapes-moves =
    { $corners ->
        [3] Los movimientos del triángulo
       *[other] Los movimientos del cuadrado
    }
worksheet-shapes-subtract = Resta
worksheet-shapes-ride = Movimientos siguientes
worksheet-shapes-box = Recuadro
worksheet-shapes-total = Total
worksheet-shapes-collect = La colección: escribe cada respuesta en la fila de su circuito más corto
worksheet-shapes-row =
    { $corners ->
        [3] Triángulo, { $moves } movimientos
       *[other] Cuadrado, { $moves } movimientos
    }
worksheet-shapes-key = El triángulo muestra seis números: { $triangle }. El cuadrado muestra ocho: { $square }. En cada lista, la primera mitad sale de giros, y la segunda, de volteos.
worksheet-shapes-trips = Este es uno de los circuitos más cortos para cada respuesta. Otros pueden darla también, y los circuitos más largos dan más respuestas.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = Tarea { $lesson }
worksheet-home-fastest = <b>Para ir más allá.</b> { $question }
worksheet-home-follow = Sigue los pasos con { $number }.
worksheet-home-slip = El alumno A empieza con { $number } y le da { $got }. ¿Qué salió mal?
worksheet-home-slip-key = El alumno A perdió el cero de { $result } y calculó { $sum }.
worksheet-home-fails = Prueba con { $number }, que no cumple la regla. ¿Por qué falla el truco?
worksheet-home-fails-key = No se pide prestado, así que no hay oro y no queda nada.
worksheet-home-coins = Mira tu resta de { $number }. Sus monedas de oro muestran cómo cambió cada columna al pedir prestado. ¿Cuánto valen juntas? ¿Y en orden inverso?
worksheet-home-coins-key = Las monedas son { $coins }. Valen { $worth }, y en orden inverso, { $reversed }.
worksheet-home-two = Usa el oro para predecir la respuesta con dos cifras. Compruébala con { $number }.
worksheet-home-base = ¿Qué pasa en base 8, donde un préstamo trae 8 y no 10? Prueba con { $number }.
worksheet-home-gives = La respuesta es { $answer }.
worksheet-home-moves = Escribe el número que da cada uno de estos movimientos a partir de { $number }: { $moves }.
worksheet-home-return = Empieza con { $number } y haz estos movimientos uno tras otro: { $moves }. ¿Qué movimiento lleva él solo las cifras a casa?
worksheet-home-trip = Empieza con { $number } y haz el truco de este circuito: { $moves }.
worksheet-home-early = Este circuito se para antes de tiempo: { $moves }. Haz sus cuentas con { $number } y con { $other }. ¿Es un truco? ¿Por qué?
worksheet-home-early-key = No. Las cifras no están en casa, así que no se anulan y los totales son distintos.
worksheet-home-flips = ¿Pueden tres volteos llevar el triángulo a casa? Explícalo.
worksheet-home-flips-key = No. Cada volteo lo cambia de cara, así que después de tres queda boca abajo.
worksheet-home-reach = Encuentra un circuito que dé { $answer }. Necesita { $count } movimientos.
worksheet-home-letters = En esta tarea, <m>ab</m> es el número de cifras <m>a</m> y <m>b</m>, y no un producto.
worksheet-home-add = Súmale a cada uno de estos números su invertido: { $numbers }. ¿Qué tienen en común los totales?
worksheet-home-multiple = Demuestra que { $sum } siempre es múltiplo de { $multiple }.
worksheet-home-divisor = Encuentra un número mayor que 1 que siempre divida a { $sum }. Demuéstralo.
worksheet-home-prove = { $trick } Halla la respuesta y demuestra que nunca cambia.
worksheet-home-base-sum = ¿Qué pasa con { $sum } en base 8, donde las columnas valen 8 y 1?

## The homework to invent a trip

worksheet-invent = Tarea: inventa un circuito
worksheet-invent-task = Recorta una figura de la página siguiente e inventa tu propio circuito. Calcúlalo en la tabla vacía. Luego compruébalo con otro número.
worksheet-invent-hand-in = Para entregar
worksheet-invent-moves = Mi figura y <b>mis movimientos</b>, en orden y por su nombre:
worksheet-invent-answer = <b>Mi respuesta:</b>
worksheet-invent-reason = <b>Mi razón.</b> ¿Por qué todo número que cumple la regla da esta respuesta?
worksheet-invent-key = El mural de la clase las corrige. Teclea una línea por alumno, como «Alumno A: { move-reverse }, { move-reverse } = 1089». Una razón completa dice que la figura vuelve a casa, por lo que las cifras se anulan, y que todos los números que cumplen la regla piden prestado en las mismas columnas. Si el viaje es con el cuadrado, añade la palabra «{ class-square }» a la línea.

## Lesson 4's sheet

worksheet-plot-try = Elige dos números con un 5 en el medio. Sigue los pasos y anota qué pasa.
worksheet-plot-colour = Colorea los números que ha probado tu clase, con un color para cada cosa que puede pasar. Adivina el resto. Luego explica el patrón: ¿dónde piden prestado los números de cada color?
worksheet-plot-below = El alumno A empieza con { $number } y obtiene { $answer }. ¿Es un error? ¿Qué otra cosa podrías hacer por debajo de 0?
worksheet-plot-below-key = No es un error. Hay tres maneras de seguir.
worksheet-plot-turns = <b>Tres giros.</b> { $steps } Esboza a lápiz el gráfico que esperas. Luego prueba algunos números.
worksheet-plot-gives = { $number } da { $answer }.
worksheet-plot-goes-below = { $subtraction } baja de 0.
worksheet-plot-bigger = Si la primera cifra es mayor que la última, las unidades y las decenas piden prestado. Lo que cada columna presta o recibe es su oro: { $gold }, y la respuesta es { $answer }.
worksheet-plot-equal = Si la primera cifra y la última son iguales, ninguna columna pide prestado. No hay oro, y la respuesta es { $answer }.
worksheet-plot-smaller = Si la primera cifra es menor que la última, las centenas no tienen a quién pedir prestado. La resta baja de 0.
worksheet-reading-sign = Conservar el signo menos.
worksheet-reading-swap = Restar el menor del mayor.
worksheet-reading-wrap = Pedir prestado un millar.

## Lesson 5's sheet

worksheet-problems-title = Problemas del artículo
worksheet-problems-notation =
    <m>ρ</m> lleva <m>abc</m> a <m>cab</m>. <m>μ₁</m>, <m>μ₂</m> y <m>μ₃</m> lo llevan a <m>acb</m>, <m>cba</m> y <m>bac</m>. En <m>p∘q</m>, <m>q</m> actúa primero.
    <m>N</m> lleva desde la derecha, con las llevadas <m>c₁, c₂, c₃</m>. El vector de llevadas es <m>e = N(g·v) − g·v</m>.
    <m>Φ</m> da a cada columna su valor posicional. La respuesta de <m>f∘g</m> es <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = Calcula { $products }.
worksheet-problem-null = Demuestra que <m>f∘g =</m> { $relation } es una relación nula.
worksheet-problem-carry = Para esa <m>g</m> y { $v }, halla <m>g·v</m>, las llevadas, <m>N(g·v)</m> y <m>e</m>.
worksheet-problem-cells = Halla todas las celdas de esa <m>g</m>, con su vector de llevadas, su tamaño y su respuesta. ¿Cuáles son aptas para el espectador?
worksheet-problem-cell =
    { $condition }, con { $vectors }: { $count } números dan { $answer }, { $kind ->
        [friendly] apta para el espectador.
       *[formal] solo formal.
    }
worksheet-problem-worth = Demuestra que <m>Φ(e) = −1000c₁</m> con tres cifras. ¿Qué dice eso de los préstamos?
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. Si no se descarta la última llevada, pedir prestado no cambia el valor.
worksheet-problem-adding = Ahora suma primero: <m>f∘g =</m> { $relation }. Halla el vector de llevadas de { $v }, su celda y su respuesta.
worksheet-problem-square = Con cuatro cifras, <m>τ</m> intercambia los extremos, <m>μ</m> las dos del medio, y <m>σ</m> invierte. Demuestra que { $relation } es nula. Halla la celda de { $v } y su respuesta.
