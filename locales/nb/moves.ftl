## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = To grep blir ett
moves-which = Hvilket grep gjør det samme <b>alene</b>?
moves-guesses = Grep å velge mellom
moves-missed = «{ $name }» gir { $number }. Prøv et annet!
moves-same = Det er det samme som <b>{ $name }</b>.
moves-undone = Det andre grepet <b>opphever</b> det første.
moves-trip-of-three = Nå fører «{ $name }» hjem. Den reisen er et triks: Alle tall med synkende sifre, som { $number }, gir <b>{ $answer }</b>.
moves-trip-of-two = Da er sifrene hjemme. Den reisen er et triks: Alle tall med synkende sifre, som { $number }, gir <b>{ $answer }</b>.
moves-open = Åpne trikset
moves-show = Vis

## The table

moves-table = Tabellen
moves-found = { $found } av { $all } funnet
moves-whole = Vis alle
moves-first = først
moves-then = så
moves-square-move = Først { $first }, så { $then }: { $same }
moves-square = Først { $first }, så { $then }: { $same }. Det gir { $answer }
moves-square-blank = Først { $first }, så { $then }: ikke funnet ennå

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }. Enhver likhet <m>p∘q = r</m> gir <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } Her er begge fortegnene byttet i den andre delen, så den holder seg over null.
moves-recipe-fails = { moves-recipe } Her er ingen celle publikumsvennlig.
moves-recipe-undone = { $fact }, så oppskriften i artikkelen blir tom. Undergruppen til <m>p</m> gir et triks i stedet.
moves-recipe-gives = { $relation } gir { $answer }
