## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = Todo circuito es un truco numérico.
caption-shape-fixed = Toca la figura para ver su circuito.
caption-shape-no-trip = Ningún circuito da este truco.
caption-table = Cada respuesta y los números que la dan.
caption-table-no-trick = Estos pasos no dan una respuesta única.
caption-slice = Cada casilla es un número. Toca una.
caption-cube = Cada bloque es un número.
caption-no-cube = Un cubo pide 3 cifras. Este es el gráfico.
caption-carrying = Los préstamos, columna a columna.
caption-moves = Dos movimientos seguidos hacen uno.
caption-moves-triangle = Movimientos del triángulo, con 3 cifras.
caption-why = Por qué funciona el truco, paso a paso.
caption-why-no-trick = Aquí no se anulan todas las cifras.
caption-growth = ¿Qué pasa con números más largos?
caption-growth-no-family = Tu truco tiene un solo largo. Aquí tienes otro.
caption-away = La figura no está en casa: aún no hay truco.
caption-waiting = Aún no hay truco. Mueve la figura hasta que vuelva a casa, y tu truco aparecerá aquí.
caption-steps = Pasos
