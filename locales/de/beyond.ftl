## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = Was wird aus einem Trick, wenn seine Zahlen länger werden? Suche in den Spalten nach Mustern. Zahlen, bei denen gleich geborgt und übertragen wird, bilden eine Zelle.
growth-family = Trickfamilie
growth-reversal = Umkehren
growth-rotation = Letzte nach vorn
growth-adding = Erst addieren
growth-own = Deine eigene Familie
growth-reversal-about = Ziehe die Umkehrzahl von deiner Zahl ab. Addiere dann das Zwischenergebnis und seine Umkehrzahl.
growth-rotation-about = Setze die letzte Ziffer nach vorn und ziehe diese Zahl ab. Mach mit dem Ergebnis denselben Zug, bis es zu Hause ist, und addiere alles, was du erhältst.
growth-adding-about = Addiere deine Zahl und ihre Umkehrzahl. Ziehe dann vom Zwischenergebnis seine Umkehrzahl ab.
growth-own-about = Das ist deine eigene Familie. Ihre Schritte werden für jede Anzahl von Ziffern neu berechnet.
growth-type = Eine eigene Familie, mit ρ, σ, τ und N<…>
growth-count = Zählen
growth-table = Eine Zeile für jede Anzahl von Ziffern
growth-digits = Ziffern
growth-cells = Zellen
growth-share = Zahlen, die klappen
growth-divisor = Größter Teiler
growth-percent = { $percent },{ $decimals }{"\u00A0"}%
growth-counts = Zellen und Ergebnisse
growth-open = { $digits } Ziffern in „{ nav-build }“ öffnen
growth-counting = Wird gezählt…
growth-limit = Zu viele zum Zählen
growth-not-a-trick = Kein Trick
growth-no-member = Diese Schritte passen nicht zu so vielen Ziffern.
growth-legend = Eine Zelle enthält Zahlen, bei denen gleich geborgt und übertragen wird. „{ growth-divisor }“ ist der größte gemeinsame Teiler aller Ergebnisse, die klappen. Tippe auf eine Anzahl von Ziffern, um sie in „{ nav-build }“ zu öffnen.
growth-wraps = In manchen Zeilen würde größere minus kleinere Zahl den Trick verderben. Dort wird so subtrahiert, wie es dasteht.
growth-csv = Als CSV speichern
growth-csv-semicolons = Als CSV mit Semikolon speichern
growth-chart = Ein Schaubild zur Tabelle: { $subject }
growth-marked = Mit { $digits } Ziffern
growth-counts-about = Eine Zelle enthält Zahlen, bei denen an denselben Stellen geborgt und übertragen wird. Sie haben alle dasselbe Ergebnis.
growth-share-about = Eine Zahl klappt, wenn sie nie unter 0 geht oder zu lang wird und ihr Ergebnis nicht 0 ist.
growth-divisor-about = Das ist die größte Zahl, die alle Ergebnisse teilt, die klappen.

## Patterns in that table

growth-patterns = Schon bemerkt?
growth-pattern =
    { $rows ->
        [even] In allen { $count } gezählten geraden Zeilen { growth-law }.
        [odd] In allen { $count } gezählten ungeraden Zeilen { growth-law }.
       *[all] In allen { $count } gezählten Zeilen { growth-law }.
    }
# The verb comes first, since this follows "In allen … Zeilen".
growth-law =
    { $law ->
        [fibonacci] ist { growth-figure } eine <b>Fibonacci-Zahl</b>
        [fibonacci-less-one] ist { growth-figure } <b>um 1 kleiner als eine Fibonacci-Zahl</b>
        [power-less-one] ist { growth-figure } <b>um 1 kleiner als eine Zweierpotenz</b>
        [digits-less-one] ist { growth-figure } <b>um 1 kleiner als die Anzahl der Ziffern</b>
        [run] ist { growth-figure } <b>{ $value }</b>, so lang wie deine Zahl
        [repunit] ist jedes Ergebnis, das klappt, ein Vielfaches der <b>Einserzahl { $value }</b>, die so lang ist wie deine Zahl
        [multiple] ist jedes Ergebnis, das klappt, ein <b>Vielfaches von { $value }</b>
       *[constant] ist { growth-figure } <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] die Anzahl der Zellen
        [answers] die Anzahl der Ergebnisse
       *[divisor] der größte gemeinsame Teiler
    }
growth-fibonacci = Die Fibonacci-Zahlen sind 1, 2, 3, 5, 8, 13, 21… Addiere die letzten beiden, und du hast die nächste.
growth-not-proved = Das ist an der Tabelle geprüft, nicht bewiesen. Siehst du, woran es liegt?

## Again and again

repeat-intro = Mach mit einer Zahl immer wieder dasselbe. Wo landet sie?
step-kept-as = { $sum }, weiter mit { $kept }
repeat-choose = Was wiederholt wird
repeat-first-box = Der Anfang meines Tricks
repeat-reversal = Umkehren und abziehen
repeat-kaprekar = Kaprekars Schritte
repeat-sort = Schreibe die Ziffern der Größe nach auf, die größte zuerst.
repeat-subtract-reverse = Schreibe das rückwärts auf und ziehe es ab.
repeat-do-first-box = Mach deinen Trick bis zum ersten Zwischenergebnis. Ziehe immer die kleinere Zahl von der größeren ab.
repeat-again = Schreibe das Ergebnis mit { $digits } Ziffern und fang damit von vorn an.
repeat-number = Deine Zahl
repeat-following = Die Zahlen werden verfolgt…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b> ergibt sich selbst und bleibt deshalb für immer.
       *[other] <b>{ $number }</b> ist wieder da! Diese { $count } Zahlen laufen für immer im Kreis.
    }
repeat-long-path = In { $most } Runden kam keine Zahl wieder, also haben wir aufgehört. Nimm weniger Ziffern.
repeat-too-many = Es gibt { $numbers } Zahlen dieser Länge, und wir können höchstens { $most } verfolgen. Um jedes Ende zu sehen, wähle höchstens { $digits } Ziffern.
repeat-endings =
    { $count ->
        [one] Alle Zahlen haben dasselbe Ende
       *[other] Es gibt { $count } Enden
    }
repeat-reached-by =
    { $count ->
        [one] { $count } Zahl endet hier ({ $share })
       *[other] { $count } Zahlen enden hier ({ $share })
    }
repeat-yours = Deine Zahl endet hier.
repeat-more = Mehr zeigen (noch { $hidden })
repeat-fewer = Weniger zeigen
repeat-map = Jedes Feld ist eine Zahl, mit dem Buchstaben ihres Endes. Tippe auf eins. Nach rechts: { $across }. Nach oben: { $up }.
repeat-map-spoken = { $number } erreicht Ende { $ending }. Mit den Pfeiltasten wählst du eine andere Zahl.
