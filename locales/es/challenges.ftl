## The ladder of challenges

challenge-ladder = Sube la escalera
challenge-ladder-about = Resuelve uno sin ayuda y gana 3 estrellas.
challenge-hand-out = Para repartir un reto, ábrelo y elige { nav-share } en el { nav-menu }.
challenge-flight-home = Vuelve a casa
challenge-flight-way = Encuentra el camino
challenge-flight-doubtful = ¿Se puede?
challenge-flight-square = El cuadrado
challenge-flight-sums = Cambia las cuentas
challenge-stars = { $stars } de { $most } estrellas
challenge-start = Empezar
challenge-task =
    { $rung ->
       *[cancel] Ya hay un movimiento. Lleva las cifras a casa.
        [get-990] Encuentra un circuito que dé 990.
        [turn] Vuelve a casa solo con giros. ¡Sin voltear!
        [three-moves] Vuelve a casa en tres movimientos distintos.
        [third-move] Ya hay dos movimientos. Vuelve con uno más.
        [work-back] Deshaz estos dos movimientos, uno a uno.
        [mirrors] Vuelve a casa solo con dos volteos distintos.
        [get-909] Encuentra un circuito que dé 909.
        [balance] ¿Se vuelve a casa con cuatro giros justos?
        [three-mirrors] ¿Se vuelve a casa con tres volteos justos?
        [two-parts] ¿Un circuito de seis movimientos, de dos tipos?
        [get-1000] ¿Puede un circuito dar 1000?
        [square] Haz un circuito con el cuadrado.
        [last-tile] Lleva el cuadrado a casa con un movimiento más.
        [two-parts-square] Deshaz «{ move-reverse }» con otros dos movimientos.
        [get-2178] Cambia estas cuentas para que dé 2178.
        [add-first] Haz un truco que empiece con una suma.
    }
challenge-idea =
    { $rung ->
       *[cancel] ¿Qué pasa si inviertes un número dos veces?
        [get-990] Un volteo, dos veces. ¿Cuál deja quieta la última cifra?
        [turn] Un giro pasa cada cifra a la esquina siguiente. Sigue en el mismo sentido.
        [three-moves] Haz dos movimientos distintos que no se deshagan entre sí. Luego busca el que falta.
        [third-move] Una cifra ya está en casa. ¿Qué volteo la deja quieta?
        [work-back] Como con zapatos y calcetines: deshaz primero lo último. Un giro se deshace girando al otro lado.
        [mirrors] Sal con un volteo y luego con otro. Vuelve por donde fuiste.
        [get-909] Hacen falta tres movimientos. Empieza con un giro y luego usa dos volteos.
        [balance] Los giros no tienen que ir todos en el mismo sentido.
        [three-mirrors] Mira el color del triángulo después de cada volteo.
        [two-parts] Elige dos volteos y altérnalos.
        [get-1000] Suma las cifras de algunas respuestas que ya encontraste. ¿Qué observas?
        [square] El cuadrado también tiene volteos. ¿Qué deshace un volteo?
        [last-tile] ¿El cuadrado está boca abajo? Entonces solo un volteo puede llevarlo a casa.
        [two-parts-square] Intercambia los extremos. ¿Qué falta por intercambiar?
        [get-2178] 2178 es el doble de 1089. Usa dos veces cada número de la última cuenta.
        [add-first] Intercambia los signos: primero suma el invertido y después resta el invertido.
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = No se puede
challenge-it-can = ¡Sí se puede!
challenge-why-not = ¡Exacto! Pero ¿por qué no?
challenge-reason =
    { $reason ->
       *[three-mirrors-0] Tres movimientos son pocos para volver a casa.
        [three-mirrors-1] Al voltearlo tres veces, queda boca abajo.
        [three-mirrors-2] Solo con volteos nunca se vuelve a casa.
        [get-1000-0] 1000 tiene demasiadas cifras.
        [get-1000-1] Todas las respuestas son impares.
        [get-1000-2] Todas las respuestas son múltiplos de 9.
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] Con tres giros se vuelve a casa, así que no es por eso.
        [three-mirrors-1] Cada volteo muestra la otra cara del triángulo, y en casa está boca arriba. Así que hace falta un número par de volteos.
        [three-mirrors-2] Con el mismo volteo dos veces se vuelve a casa, así que no es por eso.
        [get-1000-0] 1089 también tiene cuatro cifras, así que no es por eso.
        [get-1000-1] 990 es par, así que no es por eso.
        [get-1000-2] Cada resta da un múltiplo de 9, que lo sigue siendo al mover sus cifras. Pero 1000 no es múltiplo de 9.
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = Pista
challenge-solution = Muéstramelo
challenge-leave = Salir del reto
challenge-miss = Es un truco, ¡pero no el que buscamos!
challenge-miss-answer = Ese circuito da { $answer }. ¡Sigue buscando!
challenge-miss-start = El reto no empieza así. Toca «{ discover-again }».
challenge-miss-moves = Es un truco, pero necesitas exactamente { $moves } movimientos.
challenge-miss-different = Es un truco, pero necesitas { $moves } movimientos distintos.
challenge-miss-turns = Es un truco, pero usa un volteo.
challenge-miss-mirrors = Es un truco, pero usa un giro.
challenge-miss-retraced = Es un truco, pero no vuelve por donde fue.
challenge-solved =
    { $stars ->
        [0] Este ya venía resuelto.
        [1] ¡Ahora inténtalo sin ayuda!
        [2] ¡Resuelto, con una pista!
       *[3] ¡Resuelto, y sin ayuda!
    }
challenge-next = Siguiente reto
challenge-all = Todos los retos
