why-unfinished = Es gibt noch nichts zu erklären. Mach einen Zug oder fülle den leeren Schritt, und frag dann noch einmal.
why-done = Verstanden!
why-count = { $beat } von { $beats }
why-mine = Meine Zahl, { $number }
why-clearer = Eine klarere, { $number }
why-below-zero = { $number } geht unter 0
why-too-long = { $number } wird zu lang
why-instead = { $fault }, also folgen wir { $number }.
why-stuck = Auch keine andere Zahl, die wir probiert haben, geht auf Papier. Es gibt also keine Kästen zum Hineinschauen. Schalte „Symbole“ ein, um die Algebra zu sehen.
why-trail = Die Reise
why-start = Start
why-table = Die Rechnung in Spalten
why-title = Warum { $answer }?
why-title-no-trick = Warum ist es kein Trick?
why-swapped = Die größere Zahl steht oben.
why-regrouped = Bei deiner ersten Subtraktion musstest du borgen. Die Münzen aus <b>Gold</b> zeigen, was jede Spalte bekam oder verlieh.
why-added-equally = Bei deiner ersten Subtraktion hast du oben { $base } und in der nächsten Spalte unten 1 addiert. Die Münzen aus <b>Gold</b> zeigen, was jede Spalte bekam oder abgab.
why-traded = Im ersten Schritt musstest du übertragen oder borgen. Die Münzen aus <b>Gold</b> zeigen, was jede Spalte bekam oder abgab.
why-no-gold = Borgen oder Übertragen würde Münzen aus <b>Gold</b> hinterlassen. Dein erster Schritt braucht beides nicht.
why-other-way = Ich ziehe anders ab
why-trade =
    { $kind ->
        [got] bekam { $amount }
        [lent] lieh { $amount }
       *[gave] gab { $amount }
    }
why-worth = Wert { $worth }
why-fair = Der Tausch ist fair, zusammen sind sie also 0 wert:
why-inside-title = Schau in den Kasten { $boxed }
why-inside = Er kommt von { $subtraction }. Darin sind also diese zwei Zahlen als <b>Karten</b> und das Gold. Prüfe die Einer:
why-inside-any = Darin ist jede Zahl dieses Schritts als <b>Karte</b>, und das Gold. Prüfe die Einer:
why-on-way = Deine Züge machen aus diesem Kasten noch { $last }.
why-goal = <b>Am Ende addierst du die Kästen. Heben sich ihre Karten auf, ist deine Zahl weg.</b>
why-boxes-on-way = Kästen bisher
why-boxes = Kästen
why-how = wie?
why-was = war { $number }
why-to-cards = Zurück zu den Karten
why-tag-own = deine Zahl
why-tag-moved = deine, bewegt
why-tag-shape = auf der Figur
why-tag-columns = Spalten der Karten
why-tag-before = vorher
why-tag-gold =
    { $boxes ->
        [1] Goldwert <b>{ $worth }</b>
       *[other] altes Gold <b>{ $worth }</b>
    }
why-all-gold = Alles Gold:
why-all-boxes = Die Kästen:
why-move-title = Zug { $made }: { $name }
why-move =
    { $boxes ->
        [1] Der Kasten bewegt sich wie die Figur, und alles darin auch.
       *[other] Die Kästen bewegen sich wie die Figur, und alles darin auch.
    }
why-step-title = Aus { $from } wird { $to }
why-step = Du hast die Ziffern des Kastens bewegt. Alles darin bewegt sich genauso.
why-became = In einer anderen Spalte hat eine Münze einen anderen Wert: <b>Aus { $amount } { $unit } wird { $worth }</b>.
why-coin-unit =
    { $power ->
        [0] Einer
        [1] Zehner
        [2] Hunderter
       *[3] Tausender
    }
why-question-title = Der Zug hat deine Pluskarte verdorben
why-question = Die Minuskarte folgt der Figur, also wird sie zu Hause { $number } sein. Um sie zu streichen, <b>muss auch die Pluskarte { $number } sein</b>. Welche Subtraktion beseitigt { $moved } und bringt { $number } zurück?
why-question-miss = Das sind die Zahlen auf der Figur. Du brauchst −{ $moved } und +{ $number }.
why-subtract-title = Jetzt kommt { $subtraction }
why-subtract = Ihr Kasten bringt zwei Karten und neues Gold, das 0 wert ist.
why-home-title = Zug { $made }: { $name }. Zu Hause!
why-home = Die Kästen bewegen sich wieder, mit ihrem Gold und den zwei übrigen Karten. Dann bringt { $subtraction } einen neuen Kasten.
why-same = Es ist dieselbe Subtraktion wie in Zug { $made }.
why-add-title =
    { $sign ->
        [minus] Subtrahiere den Kasten { $boxed }
       *[plus] Addiere den Kasten { $boxed }
    }
why-add = Seine Karten und sein Gold kommen zu den anderen.
why-add-other = Er kommt von einem neuen Schritt mit deiner Zahl.
why-tap =
    { $pairs ->
        [1] <b>Tippe auf die zwei Karten, die 0 ergeben.</b>
        [2] <b>Tippe auf beide Paare, die 0 ergeben.</b>
       *[other] <b>Tippe auf die Karten, die 0 ergeben.</b>
    }
why-miss = Suche dieselbe Zahl zweimal, einmal mit + und einmal mit −.
why-miss-chance = Die passen nur, weil deine Zahl eine Ziffer doppelt hat. Finde zwei, bei denen auch die Farben passen.
why-mended-title = Die Pluskarte ist wieder { $number }
why-mended = Minus { $moved } hat die verdorbene Karte beseitigt, und { $number } hat deine Zahl zurückgebracht. <b>Darum ist jede Subtraktion: deine Zahl minus deine Zahl nach diesem einen Zug.</b>
why-gone-title = Deine Zahl ist weg
why-gone-home = Jede Subtraktion beginnt mit deiner Zahl, also ist eine Pluskarte immer deine Zahl. <b>Zu Hause zeigt auch die Figur deine Zahl</b>, und alle Karten fallen weg, egal was du wählst.
why-gone = Jede Karte wird so oft addiert wie subtrahiert. <b>Also fallen alle weg, egal welche Zahl du wählst.</b>
why-crossed-title = Diese Karten ergeben 0
why-crossed = Sie fallen bei jeder Zahl weg. Die anderen Karten bleiben vorerst.
why-columns-title = Nur die Spalten heben sich auf
why-columns = Diese Karten haben keine Partner. Addiere also ihre Ziffern, Spalte für Spalte.
why-columns-zero = <b>Jede Spalte ergibt 0</b>, und so ist deine Zahl weg.
why-columns-worth = <b>Zusammen sind die Spalten 0 wert</b>, egal welche Zahl du wählst:
why-away-title = Nicht zu Hause: Zwei Karten bleiben
why-away = Es sind deine Zahl, { $number }, minus die Zahl auf der Figur, { $shown }. <b>Nur zu Hause passen sie bei jeder Zahl.</b> Bis dahin steckt deine Zahl noch in der Summe.
why-stay-title = Diese Karten bleiben
why-stay = Nichts hebt sie auf, also <b>steckt deine Zahl noch in der Summe</b>.
why-gold-title = Nur Gold ist übrig
why-gold = Die Kästen ergeben also genau das Gold. Wo es entstand, war es 0 wert, aber dann wurde es bewegt.
why-gold-minus = Auch Minusmünzen wandern, darum kann eine Reihe weniger als 0 wert sein.
why-gold-nothing = Diesmal ist es insgesamt 0 wert, also ergeben die Kästen 0.
why-summary = Es sind zu viele Karten zum Auslegen. Zusammen ergeben sie bei jeder Zahl 0. <b>Nur das Gold bleibt</b>, das beim Borgen und Übertragen entstand. Hier ist sein Wert, Spalte für Spalte.
why-summary-stay = Es sind zu viele Karten zum Auslegen, aber <b>sie heben sich nicht auf</b>. Die Summe ist also ihr Wert plus das Gold. Hier ist der Wert des Goldes, Spalte für Spalte.
why-last-step = Dann kommt der letzte Schritt:
why-rule-title = Gleich geborgt, gleiches Ergebnis
why-alike = Die Karten ergeben bei jeder Zahl 0, also zählt nur das Gold.
why-borrow-because = Bei { $subtraction } borgst du zuerst, weil { $clause }.
why-borrow-decides = Die Reihenfolge der Ziffern bestimmt jedes Borgen (markiert).
why-rule = <b>Die Regel:</b> Du erhältst <b>{ $answer }</b>, wenn { $clause }.
why-rule-any = Jede Zahl ergibt <b>{ $answer }</b>.
why-varies-title = Also ist es kein Trick
why-varies = Eine Zahl, die an denselben Stellen borgt, hinterlässt dasselbe Gold. Aber <b>die übrigen Karten ändern sich mit der Zahl</b>, und so kann sich auch die Summe ändern.
why-sample-obeys = erfüllt die Regel
why-sample-breaks = bricht die Regel
why-sample-lucky = bricht die Regel, klappt aber
why-sample-alike = borgt genauso
why-sample-unlike = borgt anders
why-sample-gives =
    { $kind ->
        [other] ergibt aber <b>{ $answer }</b>
       *[same] ergibt <b>{ $answer }</b>
    }
why-other-numbers = Andere Zahlen
why-to-cells = Alle Zahlen sehen
why-places = <b>Was eine Ziffer wert ist, sagt ihre Stelle.</b> An einer anderen Stelle hat sie einen anderen Wert.
why-gather = <b>Folge immer nur einer Ziffer.</b> Addiere, was sie in allen Zahlen wert ist.
why-factor = <b>Also ist die Summe immer ein Vielfaches von { $divisor }.</b> Der Wert jeder Ziffer ist durch { $divisor } teilbar, egal welche Ziffern du wählst.
why-factors = Sie ist auch ein Vielfaches dieser Teiler:
why-no-factor = <b>Die Summen haben außer 1 keinen gemeinsamen Teiler.</b> Keine Zahl über 1 teilt die Werte aller Ziffern, also teilt auch keine jede Summe.
why-paper-borrow = Nenne die Ziffern <m>v</m>. Der erste Schritt ist <m>g</m> = { $g }, wobei 1 nichts bewegt. Spaltenweise ist <m>g·v</m> = { $columns }. Das Borgen, <m>N</m>, fügt das Gold <m>e</m> hinzu. Sein Wert nach Stellenwerten ist <m>Φ(e)</m>:
why-paper-formal = (Auf Papier geht diese Zahl nicht: <m>N</m> lässt den Übertrag ganz links weg, das Ergebnis ist also nur formal.)
why-paper-inside = Der Kasten ist <m>N(g·v) = g·v + e</m>. Jede Karte ist ein Term von { $g }, angewandt auf <m>v</m>, und trägt ihre Symmetrie. Ergeben diese zusammen 0, ist <m>v</m> weg.
why-paper-move = Ein Zug wirkt auf jede Karte und auf das Gold. Er multipliziert jede Symmetrie von links, wobei <m>∘</m> „nach“ bedeutet: { $equation }.
why-paper-home = Zu Hause heißt: Das Produkt der Züge ist 1: { $product }. Alles bewegt sich, und ein neuer Kasten bringt { $g }.
why-paper-add = Der neue Kasten bringt die Terme { $new } und eigenes Gold.
why-paper-telescopes = Es ist eine <b>Teleskopsumme</b>: Jeder neue Kasten hebt die bewegte Pluskarte auf und bringt 1 zurück. Es bleibt 1 minus das Produkt der Züge, { $product }. Die Symmetrien ergeben also { $left }.
why-paper-left = Gleiche Symmetrien mit entgegengesetzten Vorzeichen heben sich für jedes <m>v</m> auf. Die Symmetrien ergeben { $left }.
why-paper-gold = Kein <m>v</m> ist übrig. Das Ergebnis ist der Wert alles bewegten Goldes, spaltenweise addiert:
why-paper-relation-title = Die Relation
why-paper-trip = Kasten <m>i</m> entsteht durch die Subtraktion <m>gᵢ</m> und macht dann alle späteren Züge, <m>fᵢ</m>. Seine Karten sind also <m>fᵢ∘gᵢ</m>, und jede Zeile hebt eine Karte der nächsten auf.
why-paper-shared = Gleiche Züge teilen sich ein <m>g</m>, und ihre <m>f</m> werden addiert.
why-paper-parts = Jeder Teil führt <m>gᵢ</m> aus, überträgt und füllt dann seine Kästen nach <m>fᵢ</m>. Seine Karten sind also die Terme von <m>fᵢ∘gᵢ</m>.
why-paper-null = Die Summe der Zeilen ist eine <b>Nullrelation</b>: { $relation } = 0.
why-paper-worthless = Die Summe der Zeilen, { $relation }, ist nicht 0. Doch für jedes <m>v</m> ist sie 0 wert, und das genügt.
why-paper-not-null = Die Summe der Zeilen, { $relation }, ist nicht 0.
why-paper-theorem-title = Der Satz des Artikels
why-paper-cell = Zahlen, die gleich borgen und übertragen, bilden eine <b>Zelle</b>. Du bist in dieser, wenn { $case }. Auf einer Zelle gilt <m>N(gᵢ·v) = gᵢ·v + eᵢ</m> mit festem <m>eᵢ</m>.
why-paper-theorem = Die Karten <m>Σ Φ(fᵢ·gᵢ·v)</m> ergeben 0, also hat die ganze Zelle ein Ergebnis, <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m>:
why-paper-no-theorem = Aber <m>Σ Φ(fᵢ·gᵢ·v)</m> hängt von <m>v</m> ab, also gibt der Satz der Zelle kein Ergebnis.
why-paper-this-cell = diese Zelle
why-paper-other-cell = andere Zelle
why-paper-formal-cell = andere Zelle, nur formal
why-paper-plain = Die Summe ist <m>Φ(g·v)</m>, eine Linearform in den Ziffern. <m>N</m> spielt dabei keine Rolle.
