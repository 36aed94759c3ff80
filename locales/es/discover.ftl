## Discover's tabs. Six of them share one line of a phone.

discover-tabs = Formas de descubrir
discover-tab-challenges = Retos
discover-tab-table = Tabla
discover-tab-examples = Ejemplos
discover-tab-answer = Buscar
discover-tab-more = Más
discover-tab-growth = Números más largos
discover-tab-repeat = Una y otra vez
discover-tab-subgroup = Subgrupos

## Subgroups, which are only shown with Symbols on

discover-subgroups = Cada subgrupo esconde un truco
discover-subgroups-need-symbols = Esta página usa los símbolos de la teoría de grupos.
discover-show-symbols = Mostrar símbolos
discover-pick-subgroup = 1. Elige un subgrupo <m>H</m>
discover-pick-character = 2. Elige los signos: un carácter <m>χ</m>
discover-pick-element = 3. Elige un movimiento <m>h</m>
discover-subgroup-rule = <m>g</m> es <m>h − χ(h)</m>. <m>f</m> suma todo <m>H</m> con sus signos, y eso lo anula.
discover-subgroup-trivial = Este subgrupo no mueve nada. Elige uno más grande.
discover-subgroup-name =
    { $kind ->
        [trivial] Sin movimiento
        [swap] Un intercambio
        [double-swap] Un intercambio doble
        [three] Giros de tres
        [four] Giros de cuatro
        [two-swaps] Dos intercambios
        [klein] Grupo de Klein
        [triangle] Todo un triángulo
        [square] Todo un cuadrado
        [even] Permutaciones pares
       *[all] Todas las permutaciones
    }

## Finding a trick by its answer

discover-answer = Elige la respuesta y obtén un truco
discover-answer-field = La respuesta que quieres
discover-answer-prompt = Prueba con el año en que naciste.
discover-surprise = Sorpréndeme
discover-found-trips = Circuitos
discover-found-short = Un truco corto con un último paso
discover-found-others = Trucos que no son circuitos
discover-found-hard = Con una regla más difícil, para quien lea el artículo
discover-needs-last-step = Esta respuesta necesita un último paso. Sin él, toda respuesta es múltiplo de 9: al llevar, se cambian 10 de una columna por 1 de la siguiente.
discover-answer-zero = Sin un último paso, un truco que da 0 no sorprende a nadie.
discover-answer-too-large = Eso supera el límite de { $most }.
discover-neighbours = Estas no necesitan un último paso:
discover-browse = Todas las respuestas de los trucos sencillos
discover-smaller = Menores
discover-larger = Mayores

## Examples

discover-examples-first = Circuitos para empezar
discover-examples-patterns = Trucos con un patrón
discover-examples-others = Más del artículo
discover-examples-credit = Los trucos son del artículo de Håkon Kolderup «A symmetry approach to number tricks», arXiv 2509.04487.
discover-example =
    { $example ->
       *[reverse] El truco del 1089
        [swap-first] Cambiar las dos primeras
        [swap-last] Cambiar las dos últimas
        [add-first] Sumar primero
        [turn] El truco de los giros
        [swap-ends] Cambiar los extremos de cuatro cifras
        [add-reverse] Sumar el invertido
        [take-reverse] Restar el invertido
        [add-turns] Sumar los tres giros
        [longer-reverse] Invertir un número más largo
        [longer-turn] Girar un número más largo
        [all-six] Los seis movimientos
        [klein-reverse] Truco de Klein: invertir
        [klein-pairs] Truco de Klein: pares
        [klein-halves] Truco de Klein: mitades
        [two-parts] Dos partes en el triángulo
        [two-parts-square] Dos partes en el cuadrado
        [times-ten] Cuidado: por diez
    }
