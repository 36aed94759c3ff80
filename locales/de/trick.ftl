## Moves, as a tile names them. A tile has room for two short lines.

move-keep = wie sie ist
move-reverse = um{"\u00AD"}kehren
move-last-to-front = letzte nach vorn
move-first-to-end = erste ans Ende
move-several-to-front = letzte { $count } nach vorn
move-swap-first = vorne tauschen
move-swap-last = hinten tauschen
move-swap-ends = außen tauschen
move-swap-middle = innen tauschen
move-swap = Stellen { $one } und { $other } tauschen
move-swap-pairs = paarweise tauschen
move-swap-halves = Hälften tauschen
move-reverse-but-first = umkehren ohne erste
move-reverse-but-last = umkehren ohne letzte
move-reverse-runs = erste { $first } und letzte { $last } umkehren
move-turn-right = rechts drehen
move-turn-left = links drehen
move-mix = umordnen zu { $order }
name-repeated = { $times }-mal { $name }
name-unnamed = ein Trick mit { $digits } Ziffern

## Symbols, as a screen reader says them

spoken-rho = Rho
spoken-sigma = Sigma
spoken-tau = Tau
spoken-mu = Mü
spoken-squared = Quadrat
spoken-plus =
    { $times ->
        [1] plus { $name }
       *[other] plus { $times } mal { $name }
    }
spoken-minus =
    { $times ->
        [1] minus { $name }
       *[other] minus { $times } mal { $name }
    }
spoken-part = Zuerst { $first }. Dann { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] erste Ziffer
        [second] zweite Ziffer
        [third] dritte Ziffer
        [fourth] vierte Ziffer
        [middle] mittlere Ziffer
        [last] letzte Ziffer
       *[later] { $position }. Ziffer
    }
digit-subject = die { digit-label }
digit-object = { digit-subject }
digit-against =
    { $place ->
        [first] die erste
        [second] die zweite
        [third] die dritte
        [fourth] die vierte
        [middle] die mittlere
        [last] die letzte
       *[later] die { $position }. Ziffer
    }
digit-spot =
    { $place ->
        [first] vorne
        [middle] in der Mitte
       *[last] hinten
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any = Denk dir irgendeine Zahl mit { $digits } Ziffern.
ask-where = Denk dir eine Zahl mit { $digits } Ziffern, bei der { $clause }.
ask-falling =
    { $digits ->
        [3] Denk dir drei verschiedene Ziffern. Schreibe sie der Größe nach auf, die größte zuerst.
       *[other] Denk dir { $digits } verschiedene Ziffern. Schreibe sie der Größe nach auf, die größte zuerst.
    }
ask-rising = Denk dir { $digits } verschiedene Ziffern. Schreibe sie der Größe nach auf, die kleinste zuerst.
ask-ordered-three = Denk dir 3 verschiedene Ziffern. Schreibe sie so auf, dass die größte { $biggest } und die kleinste { $smallest } steht.
ask-tricky = Nur manche Zahlen mit { $digits } Ziffern klappen, also nimm eine von meinen.
ask-example = Etwa <b>{ $number }</b>.
ask-examples = Etwa <b>{ $one }</b> oder <b>{ $other }</b>.
ask-pick = Für mich wählen
ask-picked = Nimm <b>{ $number }</b>.
ask-gives = { $number } ergibt <b>{ $total }</b>
ask-misfit = { $number } passt nicht zu dieser Regel und ergibt { $total }.
ask-misfit-below = { $number } passt nicht zu dieser Regel: Eine Subtraktion geht unter null.
ask-misfit-long = { $number } passt nicht zu dieser Regel: Ein Ergebnis hat zu viele Ziffern.
ask-misfit-lucky = { $number } passt nicht zu dieser Regel, klappt aber auch.
ask-use = { $number } nehmen
ask-other-answer = { $answer } als Ergebnis nehmen
ask-hard = Die Regel für diesen Trick ist schwer zu befolgen.
ask-easier = Probiere einen ähnlichen, der leicht ist.
ask-in-letters = Für die Ziffern <m>{ $letters }</m> lautet die Regel <m>{ $condition }</m>.
ask-in-base = { $request } Rechne zur Basis { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest } und { $next }
clause-not-all-same = nicht alle Ziffern gleich sind
clause-differ = { $left } anders als { $right } ist
# A clause ends in its verb, so it must follow "bei der", "wenn" or "dass".
clause-falling = jede Ziffer kleiner als die vorige ist
clause-rising = jede Ziffer größer als die vorige ist
clause-ordered-three = alle Ziffern verschieden sind und die größte { $biggest }, die kleinste { $smallest } steht
clause-ordered = alle Ziffern verschieden und von groß nach klein so geordnet sind: { $order }
clause-tricky = die Ziffern einer komplizierten Regel folgen
clause-compare =
    { $order ->
        [less] { $left } kleiner als { $right } ist
        [at-most] { $left } höchstens so groß wie { $right } ist
        [equal] { $left } genauso groß wie { $right } ist
        [at-least] { $left } mindestens so groß wie { $right } ist
       *[greater] { $left } größer als { $right } ist
    }
clause-bound =
    { $order ->
        [less] { $left } kleiner als { $bound } ist
        [at-most] { $left } höchstens { $bound } ist
        [equal] { $left } gleich { $bound } ist
        [at-least] { $left } mindestens { $bound } ist
       *[greater] { $left } größer als { $bound } ist
    }
clause-letters = für die Ziffern <m>{ $letters }</m> die Bedingung <m>{ $condition }</m> gilt
condition-any = Ziffern nach Wahl
sum-minus = { $sum } minus { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] deine Startzahl
        [result] dein Zwischen{"\u00AD"}ergebnis
       *[results] Zwischen{"\u00AD"}ergebnis { $which }
    }
