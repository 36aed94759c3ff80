## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = ¿Qué le pasa a un truco cuando sus números se alargan? Busca patrones en las columnas. Los números que piden prestado y llevan igual forman una celda.
growth-family = Familia de trucos
growth-reversal = Invertir
growth-rotation = Última al inicio
growth-adding = Sumar primero
growth-own = Una familia tuya
growth-reversal-about = Invierte tu número y réstaselo al original. Luego invierte el resultado y suma los dos.
growth-rotation-about = Pasa la última cifra al principio y resta ese número. Haz el mismo movimiento con el resultado hasta que vuelva a casa, y suma todo lo que te salga.
growth-adding-about = Invierte tu número y suma los dos. Luego réstale al resultado ese mismo resultado invertido.
growth-own-about = Esta es una familia tuya. Sus pasos se calculan de nuevo para cada cantidad de cifras.
growth-type = Una familia tuya, con ρ, σ, τ y N<…>
growth-count = Contar
growth-table = Una fila por cada cantidad de cifras
growth-digits = Cifras
growth-cells = Celdas
growth-share = Números que funcionan
growth-divisor = Divisor común
growth-percent = { $percent },{ $decimals } %
growth-counts = Celdas y respuestas
growth-open = Abrir { $digits } cifras en Crear
growth-counting = Contando…
growth-limit = Demasiadas para contar
growth-not-a-trick = No es un truco
growth-no-member = Estos pasos no sirven con esta cantidad de cifras.
growth-legend = Una celda es un conjunto de números que piden prestado y llevan igual. El divisor común es el mayor número que divide a todas las respuestas que funcionan. Toca una cantidad de cifras para abrirla en Crear.
growth-wraps = En algunas filas, restarle el menor al mayor estropearía el truco. En ellas se resta en el orden escrito.
growth-csv = Guardar como CSV
growth-csv-semicolons = Guardar como CSV con punto y coma
growth-chart = Un gráfico de la tabla: { $subject }
growth-marked = Con { $digits } cifras
growth-counts-about = Una celda reúne los números que piden prestado y llevan en los mismos lugares. Todos dan la misma respuesta.
growth-share-about = Un número funciona si nunca baja de 0 ni se alarga demasiado, y su respuesta no es 0.
growth-divisor-about = El divisor común es el mayor número que divide a todas las respuestas que funcionan.

## Patterns in that table

growth-patterns = ¿Te fijaste?
growth-pattern =
    { $rows ->
        [even] En las { $count } filas pares contadas, { growth-law }.
        [odd] En las { $count } filas impares contadas, { growth-law }.
       *[all] En las { $count } filas contadas, { growth-law }.
    }
growth-law =
    { $law ->
        [fibonacci] { growth-figure } es un <b>número de Fibonacci</b>
        [fibonacci-less-one] { growth-figure } es <b>un número de Fibonacci menos 1</b>
        [power-less-one] { growth-figure } es <b>una potencia de 2 menos 1</b>
        [digits-less-one] { growth-figure } es <b>la cantidad de cifras menos 1</b>
        [run] { growth-figure } es <b>{ $value }</b>, con tantas cifras como tu número
        [repunit] toda respuesta que funciona es múltiplo de <b>{ $value }</b>, con tantos unos como cifras tiene tu número
        [multiple] toda respuesta que funciona es <b>múltiplo de { $value }</b>
       *[constant] { growth-figure } es <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] la cantidad de celdas
        [answers] la cantidad de respuestas
       *[divisor] el divisor común
    }
growth-fibonacci = Los números de Fibonacci son 1, 2, 3, 5, 8, 13, 21… Suma los dos últimos para obtener el siguiente.
growth-not-proved = Esto se comprobó en la tabla, pero no se demostró. ¿Ves por qué ocurre?

## Again and again

repeat-intro = Hazle lo mismo a un número una y otra vez. ¿Dónde termina?
step-kept-as = { $sum }, que queda en { $kept }
repeat-choose = Qué repetir
repeat-first-box = El principio de mi truco
repeat-reversal = Invertir y restar
repeat-kaprekar = Los pasos de Kaprekar
repeat-sort = Escribe las cifras de mayor a menor.
repeat-subtract-reverse = Escribe eso al revés y réstalo.
repeat-do-first-box = Haz tu truco hasta su primer resultado. Réstale siempre el menor al mayor.
repeat-again = Deja el resultado con { $digits } cifras y vuelve a empezar con él.
repeat-number = Tu número
repeat-following = Siguiendo los números…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b> da el mismo número, así que se queda ahí para siempre.
       *[other] ¡Volvió el <b>{ $number }</b>! Estos { $count } números se repiten en círculo para siempre.
    }
repeat-long-path = Ningún número volvió en { $most } rondas, así que paramos. Prueba con menos cifras.
repeat-too-many = Hay { $numbers } números así de largos, y podemos seguir { $most } como máximo. Para ver todos los finales, elige { $digits } cifras o menos.
repeat-endings =
    { $count ->
        [one] Todos los números tienen el mismo final
       *[other] Hay { $count } finales
    }
repeat-reached-by =
    { $count ->
        [one] { $count } número termina aquí ({ $share })
       *[other] { $count } números terminan aquí ({ $share })
    }
repeat-yours = Tu número termina aquí.
repeat-more =
    { $hidden ->
        [one] Ver más (queda { $hidden })
       *[other] Ver más (quedan { $hidden })
    }
repeat-fewer = Ver menos
repeat-map = Cada casilla es un número, con la letra de su final. Toca una. Horizontal: { $across }. Vertical: { $up }.
repeat-map-spoken = { $number } llega al final { $ending }. Las flechas del teclado eligen otro número.
