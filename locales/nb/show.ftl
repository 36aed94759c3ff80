## A number that a step on paper refers to, in each role that it can have in the step

step-object =
    { $kind ->
        [start] starttallet ditt
        [last] det forrige svaret ditt
        [earlier] det svaret
        [zero] null
       *[new] det nye tallet
    }
step-from = fra { step-object }
step-to = til { step-object }
step-of = i { step-object }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = Skriv { $number } baklengs.
step-first-to-end = Flytt det første sifferet { $of } bakerst.
step-last-to-front =
    { $digits ->
        [1] Flytt det siste sifferet { $of } fremst.
       *[other] Flytt de { $digits } siste sifrene { $of } fremst.
    }
step-swap = Bytt om { $pair } { $of }.
step-swap-twice = Bytt om { $pair } { $of }. Bytt også om { $other }.
step-order = Skriv sifrene { $of } i denne rekkefølgen: { $order }.
step-double = Gang { $number } med 2.
step-multiply = Gang { $number } med { $by }.
step-subtract = Trekk { $taken } { $from }.
step-add-to = Legg { $added } { $to }.
step-copy = Skriv ned { $number }.
step-go-back = Gå tilbake til svaret i steg { $step }.
step-zero-rule = La 0 foran bli stående, så hvert svar har { $digits } sifre.
step-unlisted = Bare de { $most } første stegene vises.
step-box = Sett svaret i en boks.
step-box-minus = Sett svaret i en boks, med minustegn foran.
step-box-marked = Sett svaret i en boks, med «{ $mark }» foran.
step-boxes = Legg sammen boksene.
step-boxes-signed = Legg sammen boksene, men trekk fra dem som har minustegn.
step-boxes-multiply = Står det et tall foran en boks, ganger du boksen med det.
step-then = { $rest } { $next }
step-difference = Se på { $one } og { $other }. Trekk det minste fra det største.
step-note-too-long = Det har mer enn { $digits } sifre, så trikset stopper her.
step-note-zero = Behold nullen foran: <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = de to første sifrene
pair-last = de to siste sifrene
pair-ends = det første og det siste sifferet
pair-middle = de to midterste sifrene
pair-other = { $one } og { $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = Alltid delelig med <b>{ $multiple }</b>: Det er { $times } ganger tverrsummen.
pattern-difference = Alltid delelig med <b>{ $multiple }</b>: Det er { $times } ganger differansen, altså { $from } minus { $taken }.
pattern-letters = Alltid delelig med <b>{ $multiple }</b>: Med sifrene <m>{ $letters }</m> er det <m>{ $formula }</m>.
pattern-factors = Dessuten er { $product }.
pattern-none = Summene har ingen annen felles divisor enn 1.
pattern-multiple = et tall delelig med { $multiple }
subtract-by-adding = Trekk fra med like tillegg
magic-invent = Finn på et triks
magic-open = Åpne konvolutten
