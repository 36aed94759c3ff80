proof-base-note = En una igualdad, un { $base } pequeño marca un número en base { $base }. Los demás están en base diez.
proof-row-number = número inicial
proof-row-result =
    { $parts ->
        [1] resultado
       *[other] resultado { $part }
    }
proof-row-columns = columna a columna
proof-row-coins = oro
proof-row-total = total
proof-title = Demostración
proof-opening = <b>Esta es la razón con álgebra,</b> con letras en vez de cifras. Cada vez que avanzas aparece una línea.
proof-order = Ponla en orden
proof-mistake = Encuentra el error
proof-another-mistake = Otro error
proof-line-place-value = Descompón un número según el valor posicional.
proof-line-letters = Escribe el número con una letra por cada cifra.
proof-line-moved = Mueve las cifras.
proof-line-collect = Haz la cuenta y agrupa las letras.
proof-line-difference = Resta y agrupa las letras.
proof-line-results = Si { $case }, el resultado solo puede ser uno de estos.
proof-line-few = Si { $case }, entonces { $bracket } va de { $least } a { $most }. Así que el resultado es uno de estos.
proof-line-checks = Termina el truco con cada uno.
proof-line-columns = Calcula cada columna por separado.
proof-line-digits = Si { $case }, al pedir prestado y llevar las columnas se convierten en estas cifras.
proof-line-add = Mueve esas cifras como dice el truco y suma cada columna.
proof-line-total = Dale a cada total su valor posicional.
proof-line-always = Así que la respuesta siempre es <b>{ $answer }</b> si { $case }.
proof-line-unsuited = No queda ninguna letra. Pero si { $case }, el número baja de 0 o se alarga demasiado.
proof-line-varies = Quedan letras, así que las cifras no se anulan. Esto no es un truco.
proof-line-multiple = Así que el total siempre es múltiplo de <b>{ $divisor }</b>.
proof-line-no-multiple = Las letras no tienen factor común, así que ningún número mayor que 1 divide todos los totales.
proof-case-like = un número pide prestado y lleva igual que { $number }
proof-order-task = <b>Estas líneas están desordenadas.</b> Toca la que va primero.
proof-help = Hazlo por mí
proof-order-next = <b>Sí.</b> ¿Qué línea sigue?
proof-order-done = <b>Esa es toda la demostración.</b> Cada línea usa la anterior.
proof-order-miss =
    { $step ->
        [letters] <b>Todavía no.</b> Antes de las letras va un ejemplo con cifras de verdad.
        [moved] <b>Todavía no.</b> Antes de mover las letras, escribe el propio número con letras.
        [collect] <b>Todavía no.</b> Primero hay que escribir con letras todos los números de la cuenta.
        [results] <b>Todavía no.</b> Solo sabrás qué resultados son posibles después de hacer la cuenta con letras.
        [checks] <b>Todavía no.</b> ¿Qué resultados hay que comprobar? Primero hace falta la lista.
        [digits] <b>Todavía no.</b> Solo puedes pedir prestado o llevar después de calcular las columnas.
        [add] <b>Todavía no.</b> Esta línea usa las cifras del resultado, así que búscalas primero.
        [total] <b>Todavía no.</b> ¿De dónde salen estos totales? Primero hay que sumar las columnas.
       *[conclusion] <b>Todavía no.</b> Esto es lo que se demuestra, así que va al final.
    }
proof-mistake-task = <b>Una línea tiene un error.</b> Tócala.
proof-mistake-show = Muéstramelo
proof-mistake-found = <b>Esa es la línea que está mal.</b> Debería ser:
proof-mistake-miss =
    { $step ->
        [place-value] <b>Esa línea está bien.</b> Suma sus partes y vuelve a salir el número.
        [letters] <b>Esa línea está bien.</b> Cada letra se multiplica por lo que vale su posición.
        [moved] <b>Esa línea está bien.</b> Cada letra tiene el valor de su nueva posición.
        [collect] <b>Esa línea está bien.</b> Pon las cifras de { $number } y los dos lados dan lo mismo.
        [results] <b>Esa línea está bien.</b> Prueba con { $number } o con otro número así: su resultado está en la lista.
        [checks] <b>Esa línea está bien.</b> Haz sus cuentas en papel y cada una da lo que dice.
        [digits] <b>Esa línea está bien.</b> Pon las cifras de { $number } y salen las cifras del resultado.
        [add] <b>Esa línea está bien.</b> Agrupa las letras, luego los números, y sale cada total.
        [total] <b>Esa línea está bien.</b> Cada total se multiplica por lo que vale su columna.
       *[conclusion] <b>Esa línea está bien.</b> Se deduce al corregir la línea que está mal.
    }
