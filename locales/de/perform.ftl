## The bars around the show

perform-show = Die Show
perform-leave = Beenden
perform-class = Klassentafel
perform-friend = Zu zweit ausprobieren
perform-full-screen = Vollbild
perform-more = Mehr
perform-by-column = Spalte für Spalte

## Before there is a show


## Asking for a number

perform-number = Die Zahl
perform-prediction = Meine Vorhersage
perform-choose = Anderes Ergebnis vorhersagen
perform-choices = Nach welchen Zahlen fragst du?
perform-peek = Ergebnisse ansehen
perform-more-answers = Es gibt noch mehr Ergebnisse. Wähle eines in „{ nav-build }“.
perform-breaks-rule = { $number } passt nicht zur Regel.
perform-rule = Gefragt war eine Zahl, bei der { $clause }.
perform-see = Mach weiter und schau, was passiert, oder wähle eine neue Zahl.

## The steps

perform-boxes = Die Kästen bisher
perform-borrow =
    { $from ->
        [tens] { $figure } ist zu klein, also borge einen Zehner.
        [hundreds] { $figure } ist zu klein, also borge einen Hunderter.
        [thousands] { $figure } ist zu klein, also borge einen Tausender.
        [further] { $figure } ist zu klein. Die nächste Ziffer ist 0, also borge weiter links.
       *[next] { $figure } ist zu klein, also borge von der nächsten Spalte.
    }
perform-add-both = { $figure } ist zu klein. Addiere 10 dazu, und addiere 1 zur nächsten Ziffer der unteren Zahl.
perform-write = Schreibe { $digit }.
perform-carry = Schreibe { $digit }, übertrage { $carry }.
step-note-below-zero = Das geht unter 0, also endet der Trick hier.

## The end

perform-must-fit = Dieser Trick klappt nur, wenn jedes Zwischenergebnis höchstens { $digits } Ziffern hat.
perform-nothing-left = Schritt { $step } ergab 0, also blieb nichts übrig.
perform-another-answer = Bei solchen Zahlen wird an anderen Stellen geborgt und übertragen. Deshalb haben sie ihr eigenes Ergebnis.
perform-started = Unsere Startzahl war { $number }
perform-got = Wir haben { $answer }. Was steckt im Umschlag?
perform-right = Der Umschlag wusste es!
perform-recap = Alle Schritte
perform-failed = { $number } ergibt { $answer }. Das ist nicht meine Vorhersage.
perform-readings = Mit dem Minuszeichen kommt { $signed } heraus. Größere minus kleinere Zahl ergibt { $swapped }.
perform-swap = Größere minus kleinere Zahl rechnen
perform-no-swap = Bei manchen Zahlen heben sich in diesem Trick die Ziffern nicht mehr auf, wenn man größere minus kleinere Zahl rechnet.
