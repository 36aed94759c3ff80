## Change the sums: the shape and its tiles

build-picker = Rechnungen ändern
build-to-trip = Figur bewegen
build-digits-in-base = { $digits } Ziffern, Basis { $base }
build-number = Meine Zahl
build-number-padded = Mit Nullen davor ist das { $number }.
build-number-new = Deine Zahl ist jetzt { $number }.
build-use-digits = { $digits } Ziffern nehmen
build-tiles = Züge
build-tile = { $name }, { $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = Dein Trick
build-step = Schritt { $step }
build-steps = Schritte { $first }–{ $last }
build-sum =
    { $sum ->
        [first] Erste Rechnung
       *[second] Zweite Rechnung
    }
build-sum-of-pair =
    { $sum ->
        [first] Paar { $pair }, erste Rechnung
       *[second] Paar { $pair }, zweite Rechnung
    }
build-use-starting = Nimm deine Startzahl
build-use-starting-again = Wieder deine Startzahl
build-use = Nimm jetzt { $number }
build-use-answer = Nimm jetzt dieses Ergebnis
build-use-box = Schreibe das Ergebnis in einen Kasten
build-use-unchanged = Behalte dieses Ergebnis
build-empty = Tippe hier, um diese Rechnung zu füllen.
build-empty-active = Tippe Züge an. Sie landen hier.
build-more-terms = und noch { $terms }
build-change-sign = Vorzeichen
build-one-fewer = Eins weniger
build-remove = Entfernen
build-below-zero = Das ist unter null.
build-too-long = Das hat mehr als { $digits } Ziffern.
build-swapped = Unter null, also größere minus kleinere Zahl: { $number }.
build-output = Die Ausgabe von <m>N</m> ist { $number }.
build-use-number = Probiere { $number }
build-add-up = Addiere

## The verdict

build-multiplying = Wird ausmultipliziert
build-cancels = Deine Ziffern heben sich alle auf. Das Ergebnis kommt nur vom Borgen oder Übertragen:
build-digits-cancel = Keine Paare, aber die Ziffern heben sich auf:
build-left-over = Deine Schritte ohne Borgen und Übertragen. Bei einem Trick hebt sich alles auf:
build-products = Zahlen insgesamt: { $products }. Übrig: { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] Hinweis: noch 1 Zug
       *[other] Hinweis: noch { $tiles } Züge
    }
build-hint-put-in = Tippe auf <b>{ $tile }</b>, um den Zug in die Rechnung zu legen.
build-hint-take-out = Tippe auf <b>{ $tile }</b>, um den Zug aus der Rechnung zu nehmen.
build-hint-alter = Tippe auf <b>{ $tile }</b>, um den Zug in der Rechnung zu ändern.

## The tools

build-more = Mehr
build-redo = Wiederholen
build-add-sums = Zwei Rechnungen dazu
build-remove-sums = Beide Rechnungen entfernen
build-finish = Bau ihn fertig
build-type-it = Eintippen

## The headline

headline-name = Der Trick in einem Satz
headline-always = { $ask } Du erhältst immer <b>{ $answer }</b>.
headline-pick = Wähle { $letters } mit { $condition }. Du erhältst immer <b>{ $answer }</b>.
headline-cancel = Die Ziffern heben sich auf.
headline-no-number = Die Ziffern heben sich auf, aber keine Zahl klappt.
headline-none-works = Jede Zahl geht unter null, wird zu lang oder ergibt 0.
headline-unfinished = Noch nicht fertig.
headline-aim = Lege Züge in jede Rechnung. Bei einem Trick führen viele verschiedene Zahlen zum selben Ergebnis.
headline-no-trick = Noch kein Trick.
headline-witness = { $one } ergibt { $first }, aber die Startzahl { $other } ergibt { $second }.
headline-totals-differ = Verschiedene Zahlen haben verschiedene Ergebnisse.
headline-before-last-step = Vor dem letzten Schritt: { $pattern }
headline-left-over-remark = Ohne Übertrag bleibt von den Ziffern { $rest } übrig. { $example }
headline-left-over-by = Für { $number } ist das { $sum }.
headline-keep = Speichern
headline-perform = Vorführen

## Type it

typing-label = Relation
typing-example = Tippe eine Relation, etwa { $one } oder { $other }. Auch LaTeX geht.
typing-reading = Wird gelesen
typing-read-as = Gelesen als:
typing-use = Diese Relation nehmen
typing-unfinished = Die letzte Klammer ist g, der Rest ist f. Was 0 ergibt, ist eine leere Rechnung.
typing-order = Hier wirkt bei * der rechte Faktor zuerst. GAP und Sage multiplizieren andersherum.
typing-use-order = Deren Reihenfolge nehmen
typing-last-stays = Die letzte lesbare Relation bleibt sichtbar.
typing-other-length = Mit { $digits } Ziffern lesen
typing-define = Mit { $definition } ergibt sie null. Übernehmen
typing-clear-denominators = Nenner beseitigen
typing-use-letters = Mit Buchstaben schreiben

## More digits, bases and moves

more-family = Tricks wie Umkehren und Drehen klappen mit beliebig vielen Ziffern. Jeder andere wird gelöscht, und „{ build-undo }“ holt ihn zurück.
more-own-tile = Mach deinen eigenen Zug
more-tile-how = Tippe auf zwei Ziffern, um sie zu tauschen, so oft du willst.
more-tile-effect = „{ $name }“ macht aus { $from } die Zahl { $to }.
more-tile-use = In die Rechnung legen

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find =
    { $sum ->
        [first] Erste Rechnung finden
       *[second] Zweite Rechnung finden
    }
finish-nothing-yet = Lege einen oder zwei Züge in die erste Rechnung. Komm dann wieder, und du findest hier den Rest.
finish-searching = Suche läuft
finish-no-part = Mit zwei weiteren Rechnungen hebt sich alles auf, aber keine Zahl klappt. Ändere ein Vorzeichen und versuche es noch mal.
finish-none-works =
    { $sum ->
        [first] Die erste Rechnung lässt sich aufheben, aber dann geht jede Zahl unter null, wird zu lang oder ergibt 0.
       *[second] Die zweite Rechnung lässt sich aufheben, aber dann geht jede Zahl unter null, wird zu lang oder ergibt 0.
    }
finish-cannot =
    { $sum ->
        [first] Nichts kann die erste Rechnung aufheben. Was sie tut, lässt sich zurückrechnen, also gehen die Ziffern nie verloren.
       *[second] Nichts kann die zweite Rechnung aufheben. Was sie tut, lässt sich zurückrechnen, also gehen die Ziffern nie verloren.
    }
finish-left-over =
    { $sum ->
        [first] Keine erste Rechnung hebt auf, was die anderen Rechnungen übrig lassen.
       *[second] Keine zweite Rechnung hebt auf, was die anderen Rechnungen übrig lassen.
    }
finish-change =
    { $sum ->
        [first] Die erste Rechnung ein wenig ändern
       *[second] Die zweite Rechnung ein wenig ändern
    }
