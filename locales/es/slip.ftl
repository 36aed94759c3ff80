## "I got something else"

slip-started = Empecé con
slip-got = Me dio
slip-invitation = Escribe los dos números y averiguaremos qué pasó.
slip-rule-broken = { $number } no cumple la regla.
slip-rule = Prueba con otro número. { $rule }
slip-right = No hay error: tus cuentas están bien.
slip-one = Quizá pasó esto.
slip-several = Cualquiera de estas cosas lo explicaría.
slip-unknown = No podemos saber qué paso salió mal.
slip-working = { $number } da <b>{ $answer }</b>. Compara cada paso con el tuyo:
step-below-zero = { $number } baja de 0 en el paso { $step }.
step-too-long = { $number } se hace demasiado largo en el paso { $step }.
slip-look = Mira aquí
slip-parting-move = En el paso { $step }, { $number } se convierte en <b>{ $right }</b>. Quizá te dio <b>{ $had }</b>.
slip-parting-sum = El paso { $step } da <b>{ $right }</b>. Quizá te dio <b>{ $had }</b>.
slip-parting-box = Sin el recuadro <b>{ $value }</b>, el paso { $step } da <b>{ $had }</b>.
slip-parting-below-zero = El paso { $step } baja de 0. Quizá te dio <b>{ $had }</b>.
slip-then = Luego, en el paso { $step }, quizá te dio <b>{ $had }</b>.
slip-stopped-at = Eso es justo lo que da el paso { $step }.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = Se perdió un cero de la izquierda.
slip-minus = Se conservó el signo menos.
slip-swapped = Se le restó el número menor al mayor.
slip-backwards = Una resta se hizo en el orden contrario.
slip-wrapped = Se le restó el número mayor al menor.
slip-wrong-way = Las cifras se giraron hacia el otro lado.
slip-turned = Las cifras se giraron en vez de invertirse.
slip-borrow = Se olvidó un préstamo.
slip-no-borrow = Las cifras se restaron sin pedir prestado.
slip-carry = Se olvidó una llevada.
slip-starting = Se movió el número inicial en vez del último resultado.
slip-skipped = Se saltó un movimiento.
slip-left-out = Faltó un recuadro.
slip-unboxed = También se sumaron números que no están en un recuadro.
slip-stopped = El cálculo quedó sin terminar.
slip-other = Un paso salió distinto.
slip-both = { $first } { $second }
slip-or = { $first } Otra posibilidad: { $second }

## How to put a slip right

slip-zero-advice = Le pasa a mucha gente. El cero también es una cifra y se mueve con las demás.
slip-fair-advice = El paso se puede entender así, y no es un error. Este truco lo hace de otra manera.
slip-order-advice = Es fácil confundirse. Revisa qué número va arriba.
slip-wrong-way-advice = Es fácil confundirse. Revisa qué cifra se mueve y adónde va.
slip-turned-advice = Para invertir un número, escríbelo entero al revés.
slip-borrow-advice = A todos nos pasa. Después de prestar, la columna siguiente tiene uno menos.
slip-no-borrow-advice = Si la cifra de arriba no alcanza, pide prestado a la columna siguiente.
slip-carry-advice = A todos nos pasa. Suma lo que te llevas a la columna siguiente.
slip-starting-advice = Es fácil confundirse. Revisa de qué número parte el paso.
slip-skipped-advice = Es fácil confundirse. Marca cada movimiento cuando lo hayas hecho.
slip-boxes-advice = Es fácil confundirse. Suma todos los recuadros, y solo los recuadros.
slip-stopped-advice = ¡Hasta aquí, bien! Aún falta un poco.
slip-compare = Compara ese paso con el tuyo.
