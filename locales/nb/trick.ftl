## Moves, as a tile names them. A tile has room for two short lines.

move-keep = som det er
move-reverse = baklengs
move-last-to-front = siste fremst
move-first-to-end = første bakerst
move-several-to-front = { $count } siste fremst
move-swap-first = bytt 2 første
move-swap-last = bytt 2 siste
move-swap-ends = bytt endene
move-swap-middle = bytt i midten
move-swap = bytt plass { $one } og { $other }
move-swap-pairs = bytt parvis
move-swap-halves = bytt halvdeler
move-reverse-but-first = baklengs uten første
move-reverse-but-last = baklengs uten siste
move-reverse-runs = { $first } første og { $last } siste baklengs
move-turn-right = drei mot høyre
move-turn-left = drei mot venstre
move-mix = stokk om til { $order }
name-repeated = { $name } { $times } ganger
name-unnamed = et triks med { $digits } sifre

## Symbols, as a screen reader says them

spoken-rho = rho
spoken-sigma = sigma
spoken-tau = tau
spoken-mu = my
spoken-squared = i andre
spoken-plus =
    { $times ->
        [1] pluss { $name }
       *[other] pluss { $times } ganger { $name }
    }
spoken-minus =
    { $times ->
        [1] minus { $name }
       *[other] minus { $times } ganger { $name }
    }
spoken-part = Først { $first }. Så { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] første siffer
        [second] andre siffer
        [third] tredje siffer
        [fourth] fjerde siffer
        [middle] midterste siffer
        [last] siste siffer
       *[later] siffer nr. { $position }
    }
digit-subject =
    { $place ->
        [later] { digit-label }
       *[other] { digit-against } sifferet
    }
digit-object = { digit-subject }
digit-against =
    { $place ->
        [first] det første
        [second] det andre
        [third] det tredje
        [fourth] det fjerde
        [middle] det midterste
        [last] det siste
       *[later] siffer nr. { $position }
    }
digit-spot =
    { $place ->
        [first] først
        [middle] i midten
       *[last] sist
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any = Tenk på et hvilket som helst tall med { $digits } sifre.
ask-where = Tenk på et tall med { $digits } sifre, der { $clause }.
ask-falling =
    { $digits ->
        [3] Tenk på tre ulike sifre. Skriv dem fra størst til minst.
       *[other] Tenk på { $digits } ulike sifre. Skriv dem fra størst til minst.
    }
ask-rising = Tenk på { $digits } ulike sifre. Skriv dem fra minst til størst.
ask-ordered-three = Tenk på 3 ulike sifre. Skriv det største { $biggest } og det minste { $smallest }.
ask-tricky = Bare noen tall med { $digits } sifre virker, så ta et av mine.
ask-example = Som <b>{ $number }</b>.
ask-examples = Som <b>{ $one }</b> eller <b>{ $other }</b>.
ask-pick = Velg for meg
ask-picked = Bruk <b>{ $number }</b>.
ask-gives = { $number } gir <b>{ $total }</b>
ask-misfit = { $number } bryter den regelen og gir { $total }.
ask-misfit-below = { $number } bryter den regelen: En subtraksjon går under null.
ask-misfit-long = { $number } bryter den regelen: et svar får for mange sifre.
ask-misfit-lucky = { $number } bryter den regelen, men virker likevel.
ask-use = Bruk { $number }
ask-other-answer = Bruk { $answer } som svar
ask-hard = Regelen for dette trikset er vanskelig å følge.
ask-easier = Prøv et lett et som ligner.
ask-in-letters = For sifrene <m>{ $letters }</m> er regelen <m>{ $condition }</m>.
ask-in-base = { $request } Regn med grunntall { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest }, og { $next }
clause-not-all-same = ikke alle sifrene er like
clause-differ = { $left } er forskjellig fra { $right }
# A clause has "ikke" before its verb, so it must follow "der", "hvis" or "at".
clause-falling = hvert siffer er mindre enn det foran
clause-rising = hvert siffer er større enn det foran
clause-ordered-three = sifrene er ulike, med det største { $biggest } og det minste { $smallest }
clause-ordered = sifrene er ulike, og rekkefølgen fra størst til minst er: { $order }
clause-tricky = sifrene følger en regel som er vanskelig å forklare
clause-compare =
    { $order ->
        [less] { $left } er mindre enn { $right }
        [at-most] { $left } ikke er større enn { $right }
        [equal] { $left } er like stort som { $right }
        [at-least] { $left } er minst like stort som { $right }
       *[greater] { $left } er større enn { $right }
    }
clause-bound =
    { $order ->
        [less] { $left } er mindre enn { $bound }
        [at-most] { $left } er { $bound } eller mindre
        [equal] { $left } er { $bound }
        [at-least] { $left } er { $bound } eller mer
       *[greater] { $left } er større enn { $bound }
    }
clause-letters = sifrene, kalt <m>{ $letters }</m>, oppfyller <m>{ $condition }</m>
condition-any = valgfrie sifre
sum-minus = { $sum } minus { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] starttallet ditt
        [result] resultatet ditt
       *[results] resultat { $which }
    }
