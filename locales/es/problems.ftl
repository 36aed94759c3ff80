## Limits

limit-digits = La cantidad de cifras debe estar entre 2 y { $most }.
limit-base = La base debe estar entre 2 y { $most }.
limit-trip-moves = Un circuito puede tener { $most } movimientos como máximo.
limit-trip-kinds = Un circuito puede usar { $most } movimientos distintos como máximo.
limit-trip-still = Cada movimiento debe cambiar el orden de las cifras.
limit-parts = Un truco puede tener de 1 a { $most } partes.
limit-coefficient = Un múltiplo de un movimiento supera el límite de ±{ $most }.
limit-terms = Un paso supera el límite de { $most } movimientos distintos.
limit-text = El texto supera el límite de { $most } caracteres.
limit-depth = Los paréntesis o los nombres anidados superan el límite de { $most } niveles.
limit-cells = La tabla supera el límite de { $most } celdas.
limit-answers = La tabla supera el límite de { $most } respuestas distintas.
limit-reading = Desarrollar este texto supera el límite de cálculo de { $most } productos.
limit-product = Desarrollar los pasos supera el límite de cálculo de { $most } productos.
limit-counting = Contar las celdas supera el límite de cálculo: el primer paso relaciona demasiadas cifras entre sí. Prueba con menos cifras o con una base menor.
limit-finishing = Estos movimientos se combinan en más de { $most } distintos: son demasiados para buscar.

## A number that cannot be read

number-empty = No hay cifras.
number-not-a-digit = «{ $found }» no es una cifra.
number-not-in-base = «{ $found }» no es una cifra en base { $base }.
number-too-long = Es demasiado largo: tiene { $found } cifras y caben { $most }.

## A relation that cannot be read

notation-empty = No hay nada que leer. Prueba con (1 + τ)(1 − τ).
notation-character = El carácter «{ $found }» no significa nada aquí.
notation-command = El comando de LaTeX \{ $name } no se conoce aquí.
notation-name = No se conoce el nombre { $name }. Defínelo después de una coma.
notation-unclosed = Este paréntesis no se cierra.
notation-unopened = Este paréntesis se cierra, pero nunca se abrió.
notation-missing-term = Aquí falta un término.
notation-unexpected = Esto no puede ir después de lo anterior.
notation-not-whole = Los coeficientes deben ser números enteros.
notation-bad-power = Un exponente debe ser un número entero de 18 cifras como máximo.
notation-loose-number = Este número puede ser un exponente o un factor. Pon ^ o * delante.
notation-position-zero = Las posiciones empiezan en 1, no en 0.
notation-position-beyond = No hay posición { $position } con { $digits } cifras.
notation-position-repeated = La posición { $position } aparece dos veces.
notation-needs-separators = Con más de nueve cifras, las posiciones deben separarse con espacios o comas.
notation-ambiguous-digit = ({ $digit }) es ambiguo: puede ser un coeficiente o un punto fijo. Quita los paréntesis u omítelo.
notation-not-a-rearrangement = { $word } no es una reordenación de { $letters }.
notation-needs-digits = { $what } necesita { $needed } cifras, y aquí hay { $digits }.
notation-not-a-generator = N<…> contiene permutaciones sueltas, cada una con signo menos o sin él.
notation-not-a-character = Estos signos no son un carácter: hacen que alguna permutación sea + y − a la vez.
notation-no-inverse = Solo una permutación tiene inversa; una suma o un múltiplo no la tienen.
notation-circular = El nombre { $name } se define a partir de sí mismo.
notation-redefined = El nombre { $name } se define dos veces.
notation-not-zero = Una relación solo puede terminar en «= 0». Pasa todo a la izquierda.
notation-bad-call = { $name } no recibe una permutación en una forma conocida aquí.
notation-number-itself = Esto es el propio número, que se escribe { $word }.
notation-number-rearranged = Esto es el número con las cifras movidas, que se escribe { $word }.
notation-missing-definition = Después de una coma va una definición, como t = (1 2).

## A link. $cause is a whole sentence.

link-problem = No se puede usar la parte «{ $pair }» del enlace. { $cause }
link-one-of = Debe ser uno de estos valores: { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = Hay datos dañados cerca de la línea { $line }, o no es una lista de trucos.
shelf-unknown-format = No tiene un formato conocido.
shelf-newer = Se guardó con una versión más reciente de Trucos numéricos (formato { $format }).
store-blocked = Aquí el almacenamiento está bloqueado. { store-until-closed }
store-full = El almacenamiento está lleno. { store-until-closed }
store-unreadable = No se puede abrir la lista guardada. { $cause } Se deja como está. { store-until-closed }
store-until-closed = Los trucos nuevos y tu progreso solo duran hasta que se cierre esta página. Expórtalos para conservarlos.

## Why there is no answer to predict

hindrance-unfinished = Este truco aún no está terminado.
hindrance-not-a-trick = Estos pasos aún no son un truco: la respuesta depende del número.
hindrance-no-number = No encontramos ningún número que funcione. Bajan de cero, se alargan demasiado o dan 0.
notation-bad-sum = Una suma necesita límites, como en {"\\sum_{i=0}^{n-1} \\rho^i"}, o un grupo, como en {"\\sum_{h \\in D_3} h"}.
