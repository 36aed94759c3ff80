## The page for teachers. Keep every figure as it is. Names of buttons must match the buttons.

teach-pages = Seiten für Lehrkräfte
teach-overview = Infos
teach-lesson = Stunde { $lesson }
teach-heading = Zahlentricks in Ihrem Unterricht
teach-what = Eine Zahl ausdenken, ihre Ziffern umstellen, subtrahieren und addieren: Alle erhalten dasselbe Ergebnis. Hier erleben die Lernenden so einen Trick, finden heraus, warum und für welche Zahlen er klappt, und erfinden eigene, indem sie ein Dreieck oder Quadrat drehen und umklappen.
teach-who-title = Für wen
teach-who = Vier Stunden sind für 10- bis 14-Jährige, eine ist für Lernende ab 16. Es geht um Stellenwerte, schriftliche Subtraktion, Symmetrie, Ungleichungen und Beweisen.
teach-privacy-title = Nichts verlässt das Gerät
teach-privacy = Es gibt keine Konten, keine Werbung und kein Tracking. Namen, Zahlen und Tricks bleiben im Browser. Ein Link enthält einen Trick, nie eine Klassenliste.
teach-credit-title = Von wem die Mathematik stammt
teach-credit = Die Mathematik stammt von Håkon Kolderup, aus diesem Artikel:
teach-lessons = Fünf Stunden zu je { $minutes } Minuten
teach-sheets = Arbeitsblätter
teach-sheets-text = Jeder Trick hat eigene Blätter und Lösungen. Die Blätter mit Figuren brauchen nur Schere und Kleber.
teach-phones = Auf den Handys der Klasse
teach-phones-text = Die Lernenden scannen diesen Code oder tippen die Adresse ein. Es muss nichts installiert werden, und ein Gerät je Paar genügt.

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = Unsere Wörter und die des Artikels
teach-in-app = In der App
teach-in-paper = Im Artikel
teach-word-move = Zug
teach-term-move = eine Permutation der Ziffern
teach-word-turn = drehen
teach-term-turn = eine Drehung (rotation)
teach-word-flip = umklappen
teach-term-flip = eine Spiegelung (reflection)
teach-word-then = ein Zug und dann noch einer
teach-term-then = ein Produkt von Permutationen: Die rechts stehende wird zuerst ausgeführt
teach-word-trip = Rundreise
teach-term-trip = Züge, deren Produkt die Identität ist
teach-word-steps = erste und zweite Rechnung
teach-term-steps = zwei Elemente des Gruppenrings
teach-word-trick = Trick
teach-term-trick = eine Nullrelation (null relation): Das Produkt der beiden Elemente ist null
teach-word-carry = borgen (entbündeln) und übertragen
teach-term-carry = die Normalisierungsabbildung (normalization map)
teach-word-gold = Gold
teach-term-gold = der Übertragsvektor (carry vector)
teach-word-cell = Zelle
teach-term-cell = alle Zahlen mit demselben Übertragsvektor (cell)
teach-word-answer = Ergebnis
teach-term-answer = die Ausgabe (output)
teach-word-rule = klappt
teach-term-rule = zuschauerfreundlich (spectator friendly)

## A lesson's page, which the class may see

teach-start = Stunde starten
teach-clicker = Ein Presenter genügt, oder Bild ab und Bild auf. Nur die Zahlen der Klasse müssen Sie tippen.
teach-minutes = { $from }–{ $to } min
teach-class-sheet = Arbeitsblatt
teach-homework = Hausaufgabe
teach-problems = Aufgaben
teach-last-class =
    { $count ->
        [one] Auf der Klassentafel steht noch ein Eintrag vom letzten Mal.
       *[other] Auf der Klassentafel stehen noch { $count } Einträge vom letzten Mal.
    }
teach-clear = Für eine neue Klasse leeren
teach-print = Notizen drucken
teach-notes = Notizen für die Lehrkraft

## The teacher's notes, which give the answers away

teach-needs = Vorbereitung
teach-spare = Der Plan lässt { $minutes } Minuten zum Ankommen und Austeilen.
teach-questions = Fragen und erwartete Antworten
teach-slips = Typische Fehler
teach-easier = Etwas Leichteres
teach-harder = Etwas Schwereres
teach-open-easier = Leichtere Aufgabe öffnen
teach-open-harder = Schwerere Aufgabe öffnen

## While a lesson runs

nav-lesson = Zurück zu Stunde { $lesson }
teach-next = Nächste Aktivität
teach-place = { $place } von { $all }
teach-exit = Abschlussfrage
teach-scan = Oder scannen und die Figur am Bildschirm bewegen.

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = Gedanken lesen, und warum es klappt
teach-one-ages = 10 bis 12 Jahre
teach-one-suits = Beginnen Sie hier. Die Stunde passt für jede Klasse, die schriftlich subtrahieren kann.
teach-one-aim = Schriftlich subtrahieren und addieren und einen Trick mit Stellenwerten erklären.
teach-one-needs = Die Klasse kennt die schriftliche Subtraktion und Zahlen unter null. Drucken Sie Arbeitsblatt und Hausaufgabe für jedes Kind.
teach-envelope = Der versiegelte Umschlag
teach-envelope-task = Rechne jeden Schritt auf Papier mit. Was steckt im Umschlag?
teach-envelope-note = Zeigen Sie zuerst auf den Umschlag. Nehmen Sie 852, oder geben Sie eine Zahl aus der Klasse ein: <m>852 − 258 = 594</m>, dann <m>594 + 495 = 1089</m>. War das Glück?
teach-try = Alle probieren
teach-try-task = Probiere zwei eigene Zahlen. Halte deine Ergebnisse geheim!
teach-try-note = Teilen Sie das Arbeitsblatt aus. Klicken Sie das Beispiel durch und betonen Sie die Null in <m>645 − 546 = 099</m>. Lassen Sie die Schritte während der Arbeit stehen.
teach-wall = Die Klassentafel
teach-wall-task = Nenne deine Startzahl. Haben wir alle dasselbe Ergebnis?
teach-wall-note = Geben Sie jede Zahl ein und drücken Sie Enter. Der nächste Klick zeigt die Ergebnisse. Bei einem falschen Ergebnis geben Sie <m>645 = 198</m> ein, und die Tafel nennt das Versehen. Ohne Tastatur fragen Sie per Handzeichen und klicken weiter.
teach-always = Sprecht zu zweit
teach-always-task = Bei uns hat es geklappt. Muss es mit <b>jeder</b> Zahl klappen, die zur Regel passt? Wie können wir sicher sein?
teach-always-note = Alle 450 Zahlen zu probieren, würde die Frage klären, aber nicht den Grund. Fragen Sie, was alle ihre Subtraktionen gemeinsam haben.
teach-coins = Dem Gold folgen
teach-coins-task = Folge dem Gold. Sag, was als Nächstes passiert.
teach-coins-note = Vom Borgen bleiben die Goldmünzen −1, +9 und +10: <m>−100 + 90 + 10 = 0</m>. Umgekehrt haben sie den Wert <m>1000 + 90 − 1 = 1089</m>. Lassen Sie die Kinder vor jedem Klick sagen, welche Karten sich aufheben.
teach-flip = Der Trick ist eine Rundreise
teach-flip-task = Beobachte das Dreieck. Wann ist jede Ziffer wieder zu Hause?
teach-flip-note = Umkehren heißt Umklappen, und zweimal Umklappen bringt die Ziffern nach Hause. Deshalb heben sie sich auf. Schließen Sie mit einer Frage für das nächste Mal: Welche Wege nach Hause gibt es noch?
teach-one-exit-task = Kind A beginnt mit 941, Kind B mit 520. Warum erhalten sie dasselbe Ergebnis? Verwende die Wörter <b>aufheben</b> und <b>Gold</b>.
teach-one-exit-note = Ihre eigenen Ziffern heben sich auf. Beide borgen in denselben Spalten, also bleibt beiden dasselbe Gold im Wert von 1089.
teach-one-questions =
    <b>Warum steht nach dem Subtrahieren eine 9 in der Mitte?</b> Die Zehner sind gleich, und oben ging einer an die Einer.
    <b>Warum hat das Gold zuerst den Wert 0?</b> Das Borgen wechselt nur einen Hunderter in 9 Zehner und 10 Einer.
    <b>Warum klappt 414 nicht?</b> Nichts wird geborgt, also gibt es kein Gold. Es kommt 0 heraus.
teach-one-slips =
    Die Null von 099 fällt weg. Dann führt 645 zu 198.
    In jeder Spalte wird die kleinere Ziffer von der größeren abgezogen. Dann führt 852 zu 1212.
    Die Startzahl wird noch einmal umgekehrt und nicht das letzte Ergebnis. Dann führt 852 zu 852.
teach-one-easier = Nehmen Sie zwei Ziffern, da wird nur einmal geborgt. Das Ergebnis ist 99.
teach-one-harder = In einem Gitter die Zahlen ausmalen, die klappen, und das Muster erklären.

## Lesson 2

teach-two-title = Die Figur bewegen und einen Trick erfinden
teach-two-ages = 10 bis 13 Jahre
teach-two-suits = Für eine Klasse, die Stunde 1 kennt und Symmetrie behandelt.
teach-two-aim = Die Symmetrien eines Dreiecks finden, verknüpfen und daraus einen eigenen Trick machen.
teach-two-needs = Jedes Paar braucht Arbeitsblatt, Schere und Kleber. Drucken Sie es einseitig. Wählen Sie eine der beiden Hausaufgaben. Geräte sind nicht nötig.
teach-moves = Alle Züge finden
teach-moves-task = Schneide dein Dreieck aus. Drehe es und klappe es um. Welche Zahlen kann es zeigen?
teach-moves-note = Lassen Sie die Paare zuerst suchen. Jeder Klick zeigt dann einen Zug und seinen Namen: zweimal Drehen und dreimal Umklappen. Mit 853 selbst sind das sechs Zahlen.
teach-table = Aus zwei Zügen wird einer
teach-table-task = Mach beide Züge mit deinem Dreieck. Welcher eine Zug macht dasselbe?
teach-table-note = Es gibt drei Fragen, gezeigt an 123. Die Paare halten ihr Dreieck hoch, bevor Sie klicken. Die erste: „{ move-swap-first }“ und dann „{ move-last-to-front }“ ist „{ move-reverse }“.
teach-trip = Eine Rundreise ist ein Trick
teach-trip-task = Mach jeden Zug nach und rechne dann jede Subtraktion mit.
teach-trip-note = Drei Züge führen nach Hause, und jeder ergibt eine Subtraktion von 853. Die Kästen ergeben <m>720 + 864 + 495 = 2079</m>, wie im Beispiel auf dem Blatt.
teach-early = Und wenn wir früher aufhören?
teach-early-task = Dieser Reise fehlt der letzte Zug. Achte auf die Karten: Welche bleiben übrig?
teach-early-note = Fragen Sie vor dieser Aktivität, ob der Trick auch ohne den letzten Zug klappt. Die Figur ist nicht zu Hause, also bleiben zwei Karten übrig, und die Summe hängt von der Startzahl ab.
teach-invent = Selbst erfinden
teach-invent-task = Erfinde eine Rundreise. Teste sie mit zwei Zahlen und führe sie dann jemandem vor.
teach-invent-note = Lassen Sie alle mit einer Reise aus zwei Zügen beginnen, dann mit drei. Ergeben zwei Zahlen verschiedene Summen, steckt irgendwo ein Versehen. Die Paare tragen ihre Ergebnisse in die Sammlung auf dem Blatt ein.
teach-collect = Unsere Sammlung
teach-collect-task = Nennt eure Ergebnisse, bevor eine Reihe aufgedeckt wird. Fehlt uns eines?
teach-collect-note = Die Paare nennen ihre Ergebnisse, bevor ein Klick die nächste Zeile aufdeckt. Zwei Züge ergeben 99, 990, 999 und 1089. In den Lösungen zum Arbeitsblatt steht zu jedem Ergebnis eine Reise.
teach-two-exit-task = Das Dreieck zeigt 853. Du machst „{ move-last-to-front }“ und dann „{ move-reverse }“. <b>Welcher eine Zug macht daraus einen Trick?</b> Warum?
teach-two-exit-note = <m>853 → 385 → 583</m>, also „{ move-swap-first }“. Das bringt jede Ziffer nach Hause, und dann heben sich die Ziffern auf.
teach-two-questions =
    <b>Kann es eine siebte Zahl geben?</b> Nein. Drei Ziffern können vorn stehen, und für die nächste Stelle bleiben zwei.
    <b>Welche Züge machen sich selbst rückgängig?</b> Die drei, bei denen man umklappt.
    <b>Kommt es auf die Reihenfolge zweier Züge an?</b> Oft: „{ move-last-to-front }“ und dann „{ move-swap-first }“ ist „{ move-swap-last }“.
teach-two-slips =
    Es wird vom letzten Ergebnis abgezogen. Jede Subtraktion beginnt mit der Startzahl.
    Ein Ergebnis kommt in den Kasten, bevor es die restlichen Züge gemacht hat.
    Eine Null vorne fällt weg, bevor die Ziffern umgestellt werden.
teach-two-easier = Geben Sie eine Reise als Schritte mit Kästchen zum Ausfüllen vor: zweimal „{ move-swap-last }“. Das Ergebnis ist 99.
teach-two-harder = Weiter geht es mit dem Quadrat, das acht Symmetrien hat. Zweimal Umkehren ergibt jetzt 10890. Welche Reisen führen noch nach Hause?

## Lesson 3

teach-three-title = Beweisen mit Buchstaben
teach-three-ages = 12 bis 14 Jahre
teach-three-suits = Für eine Klasse, die Terme zusammenfassen kann und erste Beweise schreibt.
teach-three-aim = Eine Zahl mit Buchstaben für ihre Ziffern schreiben und beweisen, dass ein Trick immer klappt.
teach-three-needs = Die Klasse kennt Stunde 1. Alle brauchen Papier. Drucken Sie die Hausaufgabe für jedes Kind.
teach-pattern = Ein Muster
teach-pattern-task = Mach das mit einer eigenen Zahl. Was haben alle unsere Summen gemeinsam?
teach-pattern-note = Schreiben Sie einige Summen an die Tafel, bevor der Umschlag aufgeht. Sie sind verschieden, aber jede ist ein Vielfaches von 11, wie <m>75 + 57 = 132</m>.
teach-letters = Sag es mit Buchstaben
teach-letters-task = Schreibe den Beweis ab. Hier ist <m>ab</m> eine zweistellige Zahl und nicht <m>a × b</m>.
teach-letters-note = Betonen Sie, dass <m>ab</m> hier <m>10a + b</m> bedeutet und kein Produkt. Der Beweis endet mit <m>11(a + b)</m>.
teach-subtract = Du bist dran
teach-subtract-task = <b>Subtrahiere</b> jetzt die Umkehrzahl, wie in <m>75 − 57</m>. Probiere drei Zahlen. Was haben die Ergebnisse gemeinsam? <b>Beweise es.</b>
teach-subtract-note = Jedes ist ein Vielfaches von 9, denn die Differenz ist <m>9(a − b)</m>. Achten Sie auf fehlende Klammern.
teach-mistake = Finde den Fehler
teach-mistake-task = Vergleiche diesen Beweis mit deinem. Welche Zeile ist falsch?
teach-mistake-note = Lassen Sie abstimmen und fragen Sie nach einer Zahl, die die Zeile widerlegt. Klicken Sie dann.
teach-prove = Das Gedankenlesen beweisen
teach-prove-task = Jetzt drei Ziffern: umkehren und subtrahieren, dann umkehren und addieren. Sag jede Zeile, bevor sie erscheint.
teach-prove-note = Die Differenz ist <m>99(a − c)</m>, also sind nur neun Zwischenergebnisse möglich. Verteilen Sie sie, und lassen Sie die Klasse prüfen, dass jedes zu 1089 führt.
teach-own-proof = Noch einen beweisen
teach-own-proof-task = Probiere diesen Trick mit einer Zahl. Beweise dann, dass sich sein Ergebnis nie ändert.
teach-own-proof-note = Klicken Sie das Beispiel durch und lassen Sie es stehen. Die Differenz ist <m>90(a − b)</m>, und jedes ihrer neun Zwischenergebnisse führt zu 990.
teach-order = Ordne die Zeilen
teach-order-task = Hier ist dieser Beweis, durcheinander. Welche Zeile kommt als Nächstes?
teach-order-note = Jeder Klick bringt eine Zeile an ihren Platz. Die Lernenden kontrollieren damit ihren eigenen Beweis.
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>. Beweise, dass <m>abc + bca + cab</m> <b>immer</b> ein Vielfaches von 111 ist.
teach-three-exit-note = Jede Ziffer steht einmal in jeder Spalte, also ist die Summe <m>111(a + b + c)</m>.
teach-three-questions =
    <b>Warum sind dreißig Beispiele kein Beweis?</b> Das nächste könnte schiefgehen. Buchstaben stehen für alle Zahlen zugleich.
    <b>Warum fehlt die mittlere Ziffer in der Differenz?</b> Sie ist in beiden Zahlen gleich viel wert, also hebt sie sich auf.
    <b>Warum genügen neun Proben?</b> Die Differenz der äußeren Ziffern kann nur 1 bis 9 sein.
teach-three-slips =
    Für die Zahl mit den Ziffern <m>a</m> und <m>b</m> wird <m>a + b</m> geschrieben.
    Ein Vorzeichen geht verloren: <m>−(10b + a)</m> ist <m>−10b − a</m>.
    Nach dem Umformen fehlt ein Satz, der sagt, was damit gezeigt ist.
teach-three-easier = Geben Sie den Beweis zum Addieren der Umkehrzahl als Blatt aus, mit einer Hilfe zu jeder Zeile.
teach-three-harder = Bei 2, 4, 6, 8 und 10 Ziffern hat das Umkehren 1, 4, 12, 33 und 88 Ergebnisse. Jeweils 1 addieren und unter den Fibonacci-Zahlen suchen. Die nächste Anzahl vorhersagen und prüfen. Ist das ein Beweis?

## Lesson 4

teach-four-title = Welche Zahlen?
teach-four-ages = 11 bis 14 Jahre
teach-four-suits = Für eine Klasse, die schriftlich subtrahieren kann und eine Regel vermuten und prüfen möchte.
teach-four-aim = Herausfinden, mit welchen Zahlen ein Trick klappt, und das Muster mit dem Borgen erklären.
teach-four-needs = Jedes Kind braucht das Arbeitsblatt und Buntstifte. Geben Sie keine Regel vor, auch wenn sich jemand an eine erinnert. Jemand tippt die Zahlen der Klasse ein.
teach-any-number = Irgendeine Zahl probieren
teach-any-number-task = Folge den Schritten, mit 5 als mittlerer Ziffer. Klappt es mit jeder Zahl?
teach-any-number-note = Klicken Sie das Beispiel durch und lassen Sie die Schritte stehen. Manche erhalten 0 oder bleiben unter 0 stecken. Sagen Sie ihnen, dass auch das Ergebnisse sind.
teach-colour = Das Diagramm färben
teach-colour-ask = Nenne deine Zahl. Wo liegt sie im Diagramm, und was ist mit ihr passiert?
teach-colour-note = Geben Sie jede Zahl ein und drücken Sie Enter. Die Kinder färben dieselben Felder auf ihrem Blatt. Fragen Sie nach Zahlen, bei denen etwas anderes passiert ist.
teach-guess = Den Rest vermuten
teach-guess-ask = Vermute, ohne zu rechnen: Was passiert mit { $number }?
teach-guess-rest = Färbe den Rest deines Diagramms so, wie du es erwartest.
teach-guess-all = Hier ist das ganze Diagramm. Hattest du recht?
teach-guess-middle = Die kleinen Diagramme haben andere mittlere Ziffern. Kommt es auf die mittlere Ziffer an?
teach-guess-same = Nein. Die mittlere Ziffer wird von sich selbst abgezogen, also sind alle Diagramme gleich.
teach-guess-note = Lassen Sie vor jedem Klick über die eingekreiste Zahl abstimmen. Zeigen Sie das ganze Diagramm erst, wenn alle ihres gefärbt haben.
teach-explain = Das Muster erklären
teach-explain-ask = Subtrahiere für { $number }. Welche Spalten borgen, und warum?
teach-explain-cells = Zahlen, die in denselben Spalten borgen, bilden eine <b>Zelle</b>. Dieser Trick hat { $count } Zellen.
teach-explain-note = Eine Zahl aus jedem Teil des Diagramms. Fragen Sie, ob ihre Nachbarn in denselben Spalten borgen und wovon das abhängt.
teach-below = Unter 0
teach-below-sign = Kind A beginnt mit { $number } und erhält { $answer }. Hat Kind A einen Fehler gemacht?
teach-below-right = Kein Fehler: Die Schritte sagen nicht, was unter 0 zu tun ist.
teach-below-swap = Kind B erhält aus derselben Zahl { $answer }. Wie?
teach-below-wrap = Kind C borgt von einer Spalte, die es nicht gibt, und erhält { $answer }. Wie?
teach-below-each = Jeder Weg liefert ein Ergebnis für die ganze Zelle.
teach-below-vote = Welchen Weg soll unsere Klasse nehmen? Oder stellen wir eine Regel auf, die uns über 0 hält?
teach-below-subtract = Subtrahieren
teach-below-add = Umkehrzahl addieren
teach-below-note = Alle drei Wege sind richtig, sobald wir sagen, welchen wir meinen. Der Artikel borgt einen Tausender. Wer zaubert, verlangt eine erste Ziffer, die größer ist als die letzte.
teach-turns = Ein anderer Trick
teach-turns-task = Das sind die Schritte für drei Drehungen. Rechne das Beispiel mit.
teach-turns-note = Rechnen Sie nur das Beispiel. Die Schritte stehen auch auf dem Blatt. Noch probiert niemand eine eigene Zahl.
teach-predict = Sein Diagramm vorhersagen
teach-predict-ask = Welche Ziffern vergleicht diese Subtraktion? Skizziere das Diagramm, das du erwartest.
teach-predict-test = Wähle eine Zahl, die deine Skizze prüft. Rechne sie durch und nenne sie.
teach-predict-all = Dieser Trick hat { $count } Zellen. Zwei Zellen können dasselbe Ergebnis haben.
teach-predict-middle = Diesmal schon. Die mittlere Ziffer wird mit beiden anderen verglichen.
teach-predict-note = Die Paare skizzieren zuerst und wählen dann Zahlen, die sie widerlegen könnten. Wer nur eine Diagonale erwartet, übersieht die Linien, auf denen eine Ziffer gleich der mittleren ist.
teach-four-exit-task = Zurück zum Umkehren. Sag ohne Rechnung, was mit <m>614</m>, <m>416</m> und <m>616</m> passiert. Erkläre es mit dem Wort <b>borgen</b>.
teach-four-exit-note = { $results } Nur die erste und die letzte Ziffer entscheiden über das Borgen.
teach-four-questions =
    <b>Warum ist die Grenze zwischen den Zellen eine Diagonale?</b> Auf ihr ist die erste Ziffer gleich der letzten.
    <b>Müssen wir jede Zahl probieren?</b> Nein. Zahlen, die gleich borgen, haben dasselbe Ergebnis, also genügt eine je Zelle.
teach-four-slips =
    Die Subtraktion wird stillschweigend umgedreht. Das ist einer der drei Wege: Lassen Sie ihn benennen.
    Die Achsen des Diagramms werden verwechselt.
teach-four-easier = Nehmen Sie zwei Ziffern, dann enthält ein Diagramm alle Zahlen.
teach-four-harder = Von einem leeren Diagramm aus die Zellen einer Reise mit drei verschiedenen Zügen finden.

## Lesson 5

teach-five-title = Den Artikel lesen
teach-five-ages = Ab 16 Jahren
teach-five-suits = Für Lernende, die Vektoren und Ungleichungen kennen und einem Forschungsartikel folgen möchten. Gruppentheorie ist nicht nötig.
teach-five-aim = Dem Artikel von den Symmetrien eines Dreiecks bis zu seinem Satz folgen und mit dem Satz einen Trick bauen.
teach-five-needs = Die Lernenden haben einen der Tricks gesehen. Drucken Sie für alle die Aufgaben, und halten Sie den Artikel bereit: arXiv 2509.04487.
teach-symmetries = Die Symmetrien eines Dreiecks
teach-symmetries-ask = Ein Dreieck hat an jeder Ecke eine Ziffer. Nichts zu tun ist eine Symmetrie, sie heißt <m>1</m>. Finde alle anderen.
teach-symmetries-all = Jede Symmetrie stellt die Ziffern um. Der Artikel nennt die Drehungen <m>ρ</m> und <m>ρ²</m> und die Spiegelungen <m>μ₁</m>, <m>μ₂</m> und <m>μ₃</m>.
teach-product = In Zeile <m>p</m> und Spalte <m>q</m> steht <m>p∘q</m>: erst <m>q</m>, dann <m>p</m>.
teach-product-ask = Berechne die beiden markierten Einträge.
teach-product-order = Die Reihenfolge zählt: { $one }, aber { $other }.
teach-product-rest = Fülle den Rest aus.
teach-product-all = Jede Zeile und jede Spalte enthält jede Symmetrie einmal.
teach-symmetries-note = Verteilen Sie die Zeilen der Tafel. Sie ist wie im letzten Beispiel des Artikels angelegt: Der Zug der Spalte kommt zuerst.
teach-null = Eine Nullrelation
teach-null-ask = Welche zwei Züge haben das Produkt <m>1</m>? Finde drei Züge, die es haben.
teach-null-turns = Drei Drehungen haben es: { $product }.
teach-null-multiply = Multipliziere damit dies aus.
teach-null-is = Kein Faktor ist 0, ihr Produkt aber schon. Das ist eine <b>Nullrelation</b>, <m>f∘g = 0</m>.
teach-null-flips = Welche Nullrelation folgt aus { $product }?
teach-null-reversal = Von rechts gelesen: die Umkehrzahl subtrahieren, dann die Umkehrzahl addieren. Das ist der bekannteste Trick.
teach-null-note = Summen von Symmetrien multipliziert man aus wie Polynome, nur muss die Reihenfolge der Faktoren bleiben.
teach-normalize = N, Spalte für Spalte
teach-normalize-start = Nimm <m>g = 1 − ρ</m> und { $v }. Spaltenweises Subtrahieren ergibt { $u }.
teach-normalize-ask = Beginne rechts. Wie wird aus diesem Eintrag eine Ziffer?
teach-normalize-column = { $equation }, also schreibe { $digit } und übertrage { $carry }.
teach-normalize-next = Was passiert in der nächsten Spalte?
teach-normalize-end = { $column } Dieses Übertragen ist die Abbildung <m>N</m>, und { $result }.
teach-normalize-note = N ist das Borgen aus der Schule: Borgen ist ein Übertrag von −1. Man teilt durch 10 und rundet ab, auch unter 0.
teach-vector = Der Übertragsvektor
teach-vector-ask = Was hat <m>N</m> zu jeder Spalte addiert? Berechne <m>e = N(g·v) − g·v</m>.
teach-vector-is = { $e } ist der <b>Übertragsvektor</b>.
teach-vector-find = Finde eine andere Zahl, die denselben hat.
teach-vector-shared = { $number } hat andere Ziffern, aber dieselben Überträge. Also gilt auch hier { $e }.
teach-vector-note = Unterscheiden Sie die Überträge vom Übertragsvektor. Jeder Eintrag des Vektors ist der eingehende Übertrag minus 10-mal der ausgehende.
teach-inequalities = Ungleichungen und die Zelle
teach-inequalities-digits = Jeder Eintrag von <m>g·v + e</m> ist eine Ziffer von 0 bis 9.
teach-inequalities-ask = Die Ziffern seien <m>v = (a, b, c)</m>. Was sagt jede Spalte über sie?
teach-inequalities-sketch = Welche Ungleichung folgt aus den beiden anderen? Skizziere die Lösungen mit <m>b = 5</m>.
teach-inequalities-cell = Die Zahlen mit demselben Übertragsvektor bilden eine <b>Zelle</b>. Diese ist { $condition } und enthält { $count } Zahlen.
teach-inequalities-note = Jede Spalte liefert zwei Schranken, von denen eine immer gilt. Die Ungleichung der linken Spalte folgt aus den beiden anderen.
teach-theorem = Der Satz
teach-theorem-start = Auf einer Zelle ist <m>e</m> konstant.
teach-theorem-apply = Wende <m>f</m> auf beide Seiten an.
teach-theorem-cancel = Welcher Term ist 0, und warum? Was bleibt, wenn <m>Φ</m> jeder Spalte ihren Stellenwert gibt?
teach-theorem-is = <b>Satz.</b> Ist <m>f∘g = 0</m>, so haben alle Zahlen einer Zelle dasselbe Ergebnis.
teach-theorem-predict = Bestimme es für <m>f = 1 + ρ + ρ²</m>, allein aus { $e }.
teach-theorem-answer = { $answer }, mit welcher Zahl der Zelle wir auch beginnen.
teach-theorem-note = Diese drei Zeilen sind der ganze Beweis. Fragen Sie, wo jede Voraussetzung eingeht: f ist linear, N aber nicht.
teach-cross = Eine Wand überqueren
teach-cross-ask = Geh zu { $number }. Welche Ungleichungen sind verletzt, und was ist dort das Ergebnis?
teach-cross-over = Wir haben eine Wand überquert. Jetzt ist { $e }, und das Ergebnis ist { $answer }.
teach-cross-formal = Hier ist der Übertrag der Hunderter nicht 0: Die Subtraktion geht unter 0. Der Satz liefert { $answer }, aber die Zelle ist nicht <b>zuschauerfreundlich</b>.
teach-cross-note = Das Ergebnis ist in einer Zelle konstant und kann nur dort springen, wo eine Spalte zu borgen beginnt oder aufhört.
teach-seven = Die Zellen zählen
teach-seven-ask = Jede Spalte borgt oder nicht, das ergibt { $patterns } Muster. Warum gibt es nur { $cells } Zellen?
teach-seven-which = Zu welchem Muster gehört keine Zahl?
teach-seven-columns = Was die Spalten sagen
teach-seven-count = Zahlen
teach-seven-empty = Würde jede Spalte borgen, wäre { $condition }. Also <m>c < b ≤ a ≤ c</m>, und das ist unmöglich.
teach-seven-note = Geben Sie jeder Gruppe zwei Muster, und fragen Sie nach je einer Zahl. Eine Gruppe wird scheitern und soll sagen, warum.
teach-classroom = Das Schulbeispiel des Artikels
teach-classroom-fact = Unsere Tafel sagt: { $product }.
teach-classroom-null = Zeige damit, dass dies eine Nullrelation ist.
teach-classroom-parts = Sie hat zwei Teile. Jeder hat seine eigene Subtraktion und seinen eigenen Übertragsvektor.
teach-classroom-try = Führe den Trick mit { $number } aus.
teach-classroom-which = Welche anderen Zahlen haben dieses Ergebnis?
teach-classroom-cell = Die Zelle ist { $condition }. Alle ihre { $count } Zahlen ergeben <b>{ $answer }</b>.
teach-classroom-own = Wähle nun einen anderen Eintrag der Tafel und baue einen eigenen Trick.
teach-classroom-note = Mit diesem Beispiel endet der Artikel. Die zweite Subtraktion beginnt bei der Zahl mit vertauschten ersten beiden Ziffern, und ihr Ergebnis wird dann gedreht.
teach-five-questions =
    <b>Hängen die Zellen von f ab?</b> Nein. Nur <m>g</m> bestimmt die Überträge. <m>f</m> bestimmt das Ergebnis jeder Zelle.
    <b>Wozu braucht man N?</b> Ohne <m>N</m> wäre das Ergebnis <m>Φ((f∘g)·v) = 0</m>.
teach-five-slips =
    <m>p∘q</m> wird von links gelesen.
    In einer Spalte unter 0 wird zur 0 hin gerundet statt abgerundet.
teach-five-easier = Den Satz für eine Zelle des Umkehrtricks mit Buchstaben beweisen.
teach-five-harder = Vier Ziffern drehen. Vorhersagen, wie viele Zellen es gibt und welche Ergebnisse sie haben.
