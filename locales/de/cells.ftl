## Try any number. $sum is such as 258 − 852.

try-name = Probiere eine Zahl
try-waiting = Jedes Feld ist eine Zahl. Wenn dein Trick fertig ist, siehst du, was jede ergibt.
try-gives = { $number } ergibt <b>{ $total }</b>.
try-sum-below-zero = { $sum } geht unter null.
try-below-zero = Mit { $number } geht eine Rechnung unter null.
try-sum-too-long = { $sum } hat mehr als { $digits } Ziffern.
try-too-long = Mit { $number } ergibt eine Rechnung zu viele Ziffern.
try-zero = Mit { $number } ergeben die Rechnungen 0.

## The key to the plot, which is the table in words

key-name = Ergebnisse
key-examples = Einige Zahlen dazu
key-framed = Zahlen, bei denen { $clause }
key-same-total = Dieselbe Summe wie bei { $number }
key-other-totals = Andere Summen oder keine
key-failing = Diese klappen nicht
key-count =
    { $count ->
        [one] 1 Zahl
       *[other] { $count } Zahlen
    }
key-carries = Vom Borgen und Übertragen bleibt:

## The paper's table

table-rows = Tabelle der Zellen
table-what-cells = Zahlen, bei denen gleich geborgt und übertragen wird, bilden eine Zelle.
table-cells = Zellen
table-condition = Wenn für { $letters } gilt
table-answer = Ergebnis
table-vector = Übertragsvektor
table-carries = Überträge c
table-count = Zahlen
table-works = Klappt?
table-cell-named = Zelle { $name }
table-answer-named = Ergebnis { $answer }
table-yes = ✓ ja
table-not-yet = noch nicht
table-below-zero = unter 0
table-too-long = zu lang
table-gives-zero = ergibt 0
table-counting = Alle Zahlen werden probiert
table-cover =
    { $cells ->
        [one] Eine Zelle umfasst alle { $all } Zahlen.
       *[other] { $cells } Zellen umfassen alle { $all } Zahlen.
    }
table-working =
    { $answers ->
        [0] Kein Ergebnis lässt sich vorführen.
        [one]
            Ein Ergebnis lässt sich vorführen, mit { $numbers ->
                [one] einer Zahl
               *[other] { $numbers } Zahlen
            }.
       *[other] { $answers } verschiedene Ergebnisse lassen sich vorführen, mit { $numbers } Zahlen.
    }
table-answers-instead = { $cause } Die Tabelle zeigt stattdessen die Ergebnisse.
table-rest-works = Das Diagramm und die Schritte für eine einzelne Zahl funktionieren weiter.
table-with-adding = Jedes Ergebnis enthält den letzten Schritt: { $number } addieren.
table-with-taking = Jedes Ergebnis enthält den letzten Schritt: { $number } abziehen.
table-only-working = Nur was klappt
table-by-answer = Nach Ergebnis
table-cannot-swap = Größere minus kleinere Zahl geht hier nicht: Vertauscht man eine Subtraktion, heben sich die Ziffern nicht mehr auf. Stattdessen wird aufgefüllt.

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = Nach rechts: { $across }. Nach oben: { $up }.
plot-spoken = Jedes Feld ist eine Zahl. { $axes } Mit den Pfeiltasten wählst du eine Zahl.
plot-names = Wofür die Zahlen in den Feldern stehen
plot-more = Mehr Ansichten
plot-slices-by = Eine Schicht je Wert: { $place }
plot-slice = { $place }: { $digit }
plot-across = Nach rechts
plot-up = Nach oben
plot-deep = Schichten
plot-decrease = Verkleinern: { $place }
plot-increase = Vergrößern: { $place }
