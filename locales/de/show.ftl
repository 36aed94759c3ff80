## A number that a step on paper refers to, in each role that it can have in the step

# An accusative in steps and a nominative in labels: keep its nouns feminine or neuter.
step-object =
    { $kind ->
        [start] deine Startzahl
        [last] dein letztes Ergebnis
        [earlier] dieses Ergebnis
        [zero] null
       *[new] die neue Zahl
    }
step-from =
    { $kind ->
        [start] von deiner Startzahl
        [last] von deinem letzten Ergebnis
        [earlier] von diesem Ergebnis
        [zero] von null
       *[new] von der neuen Zahl
    }
step-to =
    { $kind ->
        [start] zu deiner Startzahl
        [last] zu deinem letzten Ergebnis
        [earlier] zu diesem Ergebnis
        [zero] zu null
       *[new] zur neuen Zahl
    }
step-of =
    { $kind ->
        [start] deiner Startzahl
        [last] deines letzten Ergebnisses
        [earlier] dieses Ergebnisses
        [zero] von null
       *[new] der neuen Zahl
    }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = Schreibe { $number } rückwärts auf.
step-first-to-end = Setze die erste Ziffer { $of } ans Ende.
step-last-to-front =
    { $digits ->
        [1] Setze die letzte Ziffer { $of } an den Anfang.
       *[other] Setze die letzten { $digits } Ziffern { $of } an den Anfang.
    }
step-swap = Tausche { $pair } { $of }.
step-swap-twice = Tausche { $pair } { $of }. Tausche auch { $other }.
step-order = Schreibe die Ziffern { $of } in dieser Reihenfolge auf: { $order }.
step-double = Verdopple { $number }.
step-multiply = Multipliziere { $number } mit { $by }.
step-subtract = Ziehe { $taken } { $from } ab.
step-add-to = Addiere { $added } { $to }.
step-copy = Schreibe { $number } auf.
step-go-back = Geh zurück zum Ergebnis von Schritt { $step }.
step-zero-rule = Lass jede 0 vorne stehen, damit jedes Ergebnis { $digits } Ziffern hat.
step-unlisted = Hier stehen nur die ersten { $most } Schritte.
step-box = Schreibe das Ergebnis in einen Kasten.
step-box-minus = Schreibe das Ergebnis in einen Kasten, mit einem Minuszeichen davor.
step-box-marked = Schreibe das Ergebnis in einen Kasten, mit „{ $mark }“ davor.
step-boxes = Addiere die Kästen.
step-boxes-signed = Addiere die Kästen, aber ziehe die mit Minuszeichen ab.
step-boxes-multiply = Steht vor einem Kasten eine Zahl, multipliziere ihn damit.
step-then = { $rest } { $next }
step-difference = Vergleiche { $one } und { $other }. Ziehe die kleinere Zahl von der größeren ab.
step-note-too-long = Das hat mehr als { $digits } Ziffern, also endet der Trick hier.
step-note-zero = Lass die Null vorne stehen: <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = die ersten beiden Ziffern
pair-last = die letzten beiden Ziffern
pair-ends = die erste und die letzte Ziffer
pair-middle = die mittleren beiden Ziffern
pair-other = { $one } und { $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = Immer ein Vielfaches von <b>{ $multiple }</b>: Es ist { $times }-mal die Quersumme.
pattern-difference = Immer ein Vielfaches von <b>{ $multiple }</b>: Es ist { $times }-mal die Differenz, also { $from } minus { $taken }.
pattern-letters = Immer ein Vielfaches von <b>{ $multiple }</b>: Mit den Ziffern <m>{ $letters }</m> ist es <m>{ $formula }</m>.
pattern-factors = Außerdem gilt { $product }.
pattern-none = Die Summen haben außer 1 keinen gemeinsamen Teiler.
pattern-multiple = ein Vielfaches von { $multiple }
subtract-by-adding = Subtrahieren mit Erweitern
magic-invent = Trick erfinden
magic-open = Umschlag öffnen
