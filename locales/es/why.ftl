why-unfinished = Aún no hay nada que explicar. Haz un movimiento o rellena el paso vacío, y vuelve a preguntar.
why-done = ¡Entendido!
why-count = { $beat } de { $beats }
why-mine = Mi número, { $number }
why-clearer = Uno más claro, { $number }
why-below-zero = { $number } baja de 0
why-too-long = { $number } se alarga demasiado
why-instead = { $fault }, así que seguimos el { $number }.
why-stuck = Ningún otro número de los que probamos se puede hacer en papel, así que no hay recuadros que abrir. Activa Símbolos para ver el álgebra.
why-trail = El circuito
why-start = inicio
why-table = El cálculo en columnas
why-title = ¿Por qué { $answer }?
why-title-no-trick = ¿Por qué no es un truco?
why-swapped = El número mayor va arriba.
why-regrouped = En tu primera resta tuviste que pedir prestado. Las monedas de <b>oro</b> muestran lo que cada columna recibió o prestó.
why-added-equally = En tu primera resta sumaste { $base } arriba y 1 abajo en la columna siguiente. Las monedas de <b>oro</b> muestran lo que cada columna recibió o dio.
why-traded = En tu primer paso tuviste que llevar o pedir prestado. Las monedas de <b>oro</b> muestran lo que cada columna recibió o dio.
why-no-gold = Pedir prestado o llevar dejaría monedas de <b>oro</b>. Tu primer paso no lo necesita, así que no deja ninguna.
why-other-way = Yo resto de otra manera
why-trade =
    { $kind ->
        [got] recibió { $amount }
        [lent] prestó { $amount }
       *[gave] dio { $amount }
    }
why-worth = vale { $worth }
why-fair = Es un cambio justo, así que juntas valen 0:
why-inside-title = Mira dentro del recuadro { $boxed }
why-inside = Viene de { $subtraction }, así que guarda esos dos números como <b>tarjetas</b>, y el oro. Comprueba las unidades:
why-inside-any = Guarda cada número de ese paso como una <b>tarjeta</b>, y el oro. Comprueba las unidades:
why-on-way = Tus movimientos convertirán este recuadro en { $last }.
why-goal = <b>Al final sumas los recuadros. Si sus tarjetas se tachan, tu número desaparece.</b>
why-boxes-on-way = recuadros por ahora
why-boxes = recuadros
why-how = ¿cómo?
why-was = era { $number }
why-to-cards = Volver a las tarjetas
why-tag-own = tu número
why-tag-moved = el tuyo, movido
why-tag-shape = en la figura
why-tag-columns = columnas de tarjetas
why-tag-before = antes
why-tag-gold =
    { $boxes ->
        [1] el oro vale <b>{ $worth }</b>
       *[other] oro previo <b>{ $worth }</b>
    }
why-all-gold = Todo el oro:
why-all-boxes = Los recuadros:
why-move-title = Movimiento { $made }: { $name }
why-move =
    { $boxes ->
        [1] El recuadro se mueve como la figura, y también todo lo que lleva dentro.
       *[other] Los recuadros se mueven como la figura, y también todo lo que llevan dentro.
    }
why-step-title = { $from } pasa a ser { $to }
why-step = Moviste las cifras del recuadro. Todo lo de dentro se mueve igual.
why-became = En otra columna, una moneda vale más o menos: <b>de { $amount } { $unit } a { $worth }</b>.
why-coin-unit =
    { $power ->
        [0]
            { $count ->
                [one] unidad
               *[other] unidades
            }
        [1]
            { $count ->
                [one] decena
               *[other] decenas
            }
        [2]
            { $count ->
                [one] centena
               *[other] centenas
            }
       *[3]
            { $count ->
                [one] millar
               *[other] millares
            }
    }
why-question-title = El movimiento estropeó tu tarjeta +
why-question = La tarjeta − sigue a la figura, así que en casa será { $number }. Para tacharla, <b>la tarjeta + también debe ser { $number }</b>. ¿Qué resta quita el { $moved } y trae de vuelta el { $number }?
why-question-miss = Esos son los números de la figura. Necesitas −{ $moved } y +{ $number }.
why-subtract-title = Ahora viene { $subtraction }
why-subtract = Su recuadro trae dos tarjetas y oro nuevo, que vale 0.
why-home-title = Movimiento { $made }: { $name }. ¡En casa!
why-home = Los recuadros se mueven otra vez, con su oro y las dos tarjetas que quedaban. Luego { $subtraction } trae otro recuadro.
why-same = Es la misma resta del movimiento { $made }.
why-add-title =
    { $sign ->
        [minus] Resta el recuadro { $boxed }
       *[plus] Suma el recuadro { $boxed }
    }
why-add = Sus tarjetas y su oro se unen a los demás.
why-add-other = Viene de un paso nuevo con tu número.
why-tap =
    { $pairs ->
        [1] <b>Toca las dos tarjetas que dan 0.</b>
        [2] <b>Toca las dos parejas que dan 0.</b>
       *[other] <b>Toca las tarjetas que dan 0.</b>
    }
why-miss = Busca el mismo número dos veces, una con + y otra con −.
why-miss-chance = Solo coinciden porque tu número repite una cifra. Busca dos que coincidan también en los colores.
why-mended-title = La tarjeta + vuelve a ser { $number }
why-mended = Restar { $moved } quitó la tarjeta estropeada. Empezar por { $number } devolvió tu número. <b>Por eso cada resta es tu número menos tu número tras ese único movimiento.</b>
why-gone-title = Tu número ha desaparecido
why-gone-home = Cada resta empieza por tu número, así que una tarjeta + siempre es tu número. <b>En casa, la figura también muestra tu número</b>, y se tachan todas, elijas el que elijas.
why-gone = Cada tarjeta se suma tantas veces como se resta. <b>Así que se tachan todas, elijas el número que elijas.</b>
why-crossed-title = Esas tarjetas dan 0
why-crossed = Se tacharían con cualquier número. Las demás se quedan por ahora.
why-columns-title = Solo se anulan las columnas
why-columns = Estas tarjetas no tienen pareja. Suma sus cifras, columna por columna.
why-columns-zero = <b>Cada columna da 0</b>, y tu número desaparece.
why-columns-worth = <b>Juntas, las columnas valen 0</b>, elijas el número que elijas:
why-away-title = Fuera de casa quedan dos tarjetas
why-away = Son tu número, { $number }, menos el número de la figura, { $shown }. <b>Solo en casa coinciden con cualquier número.</b> Hasta entonces, tu número sigue en el total.
why-stay-title = Estas tarjetas se quedan
why-stay = Nada las tacha, así que <b>tu número sigue en el total</b>.
why-gold-title = Solo queda el oro
why-gold = Los recuadros suman justo el oro. Valía 0 donde se hizo, pero luego se movió.
why-gold-minus = Las monedas con − también se mueven, y una fila puede valer menos de 0.
why-gold-nothing = Esta vez vale 0 en total, así que los recuadros suman 0.
why-summary = Hay demasiadas tarjetas para mostrarlas. Juntas dan 0 con cualquier número. <b>Solo queda el oro</b>, que sale de pedir prestado y llevar. Este es su valor, columna por columna.
why-summary-stay = Hay demasiadas tarjetas para mostrarlas, pero <b>no se anulan</b>. El total es lo que valen, más el oro. Este es el valor del oro, columna por columna.
why-last-step = Luego viene el último paso:
why-rule-title = Mismos préstamos, misma respuesta
why-alike = Las tarjetas de cualquier número dan 0, así que solo cuenta su oro.
why-borrow-because = En { $subtraction } pides prestado por primera vez porque { $clause }.
why-borrow-decides = El orden de las cifras decide cada préstamo (marcado).
why-rule = <b>La regla:</b> obtienes <b>{ $answer }</b> cuando { $clause }.
why-rule-any = Todos los números dan <b>{ $answer }</b>.
why-varies-title = Así que no es un truco
why-varies = Un número que pide prestado en los mismos sitios deja el mismo oro. Pero <b>las tarjetas que quedan cambian con el número</b>, y el total también puede cambiar.
why-sample-obeys = cumple la regla
why-sample-breaks = no la cumple
why-sample-lucky = no la cumple, pero funciona
why-sample-alike = mismos préstamos
why-sample-unlike = otros préstamos
why-sample-gives =
    { $kind ->
        [other] pero da <b>{ $answer }</b>
       *[same] da <b>{ $answer }</b>
    }
why-other-numbers = Otros números
why-to-cells = Ver todos los números
why-places = <b>Una cifra vale según su posición.</b> Si la mueves, vale otra cosa.
why-gather = <b>Sigue las cifras de una en una.</b> Suma lo que vale cada una en todos los números.
why-factor = <b>Así que el total siempre es múltiplo de { $divisor }.</b> Lo que vale cada cifra es divisible entre { $divisor }, elijas las cifras que elijas.
why-factors = También es múltiplo de estos factores:
why-no-factor = <b>Los totales no tienen más divisor común que 1.</b> Ningún número mayor que 1 divide lo que valen todas las cifras, así que ninguno divide todos los totales.
why-paper-borrow = Llama <m>v</m> a las cifras. El primer paso es <m>g</m> = { $g }, donde 1 no mueve nada. Por columnas, <m>g·v</m> = { $columns }. El préstamo, <m>N</m>, añade el oro <m>e</m>. Su valor posicional es <m>Φ(e)</m>:
why-paper-formal = (Este número falla en papel: <m>N</m> descarta la llevada de la izquierda, y el resultado es solo formal.)
why-paper-inside = El recuadro es <m>N(g·v) = g·v + e</m>. Cada tarjeta es un término de { $g } aplicado a <m>v</m>, y lleva su simetría como etiqueta. Si las etiquetas suman 0, <m>v</m> desaparece.
why-paper-move = Un movimiento actúa sobre cada tarjeta y sobre el oro. Multiplica cada etiqueta por la izquierda, donde <m>∘</m> significa «después de»: { $equation }.
why-paper-home = Estar en casa significa que el producto de los movimientos es 1: { $product }. Todo se mueve, y un recuadro nuevo trae { $g }.
why-paper-add = El recuadro nuevo trae los términos { $new } y su propio oro.
why-paper-telescopes = La suma es <b>telescópica</b>: cada recuadro nuevo anula la tarjeta + movida y devuelve el 1. Queda 1 menos el producto de los movimientos, { $product }. Las etiquetas suman { $left }.
why-paper-left = Las simetrías iguales de signo opuesto se anulan para todo <m>v</m>. Las etiquetas suman { $left }.
why-paper-gold = No queda ningún <m>v</m>. La respuesta es el valor de todo el oro movido, sumado por columnas:
why-paper-relation-title = La relación
why-paper-trip = El recuadro <m>i</m> sale de la resta <m>gᵢ</m> y luego hace todos los movimientos posteriores, <m>fᵢ</m>. Sus tarjetas son <m>fᵢ∘gᵢ</m>, y cada fila anula una tarjeta de la siguiente.
why-paper-shared = Los movimientos iguales comparten <m>g</m>, y sus <m>f</m> se suman.
why-paper-parts = Cada parte hace <m>gᵢ</m>, lleva y llena sus recuadros según <m>fᵢ</m>. Sus tarjetas son los términos de <m>fᵢ∘gᵢ</m>.
why-paper-null = La suma de las filas es una <b>relación nula</b>: { $relation } = 0.
why-paper-worthless = La suma de las filas, { $relation }, no es 0. Pero vale 0 para todo <m>v</m>, y eso basta.
why-paper-not-null = La suma de las filas, { $relation }, no es 0.
why-paper-theorem-title = El teorema del artículo
why-paper-cell = Los números con los mismos préstamos y llevadas forman una <b>celda</b>. Estás en esta si { $case }. En una celda, <m>N(gᵢ·v) = gᵢ·v + eᵢ</m> con <m>eᵢ</m> fijo.
why-paper-theorem = Las tarjetas <m>Σ Φ(fᵢ·gᵢ·v)</m> dan 0, así que toda la celda tiene una sola respuesta, <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m>:
why-paper-no-theorem = Pero <m>Σ Φ(fᵢ·gᵢ·v)</m> depende de <m>v</m>, así que el teorema no da respuesta a la celda.
why-paper-this-cell = esta celda
why-paper-other-cell = otra celda
why-paper-formal-cell = otra celda, solo formal
why-paper-plain = El total es <m>Φ(g·v)</m>, una forma lineal en las cifras. <m>N</m> no interviene.
