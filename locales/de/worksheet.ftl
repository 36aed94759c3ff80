## The dialog

worksheet-choice = Welches Blatt
worksheet-guided = Mit Hilfe
worksheet-tries = Probieren und malen
worksheet-proof = Beweisen
worksheet-shapes = Zum Ausschneiden
worksheet-key = Lösungen
worksheet-note = Passt auf A4 und Letter. Die Lösungen werden einzeln gedruckt: erst einschalten, dann drucken.
worksheet-preview = Vorschau
worksheet-framed = Diese Seite steht in einem Frame, der das Drucken sperren kann. Du kannst das Blatt als Text kopieren.
worksheet-as-text = Als Text
worksheet-text = Zum Einfügen in ein eigenes Dokument
worksheet-copy = Text kopieren
worksheet-not-a-trick = Das ist noch kein Trick. Stelle ihn in „{ nav-build }“ fertig, dann gibt es ein Arbeitsblatt.
worksheet-counting = Das Blatt wird vorbereitet…
worksheet-no-number = Dieser Trick klappt mit keiner Zahl, deshalb hat er kein Arbeitsblatt.
worksheet-many-steps = Dieser Trick hat { $steps } Schritte, aber auf ein Arbeitsblatt passen nur { $most }.
worksheet-too-wide = Diese Zahlen sind zu lang für Kästchen. Wähle „{ worksheet-tries }“.
worksheet-long-proof = Dieser Beweis ist zu lang für eine Seite. Wähle „{ worksheet-tries }“.

## Every sheet

worksheet-untitled = Ein Zahlentrick
worksheet-name = Name:
worksheet-scan = Scannen und am Handy ausprobieren
worksheet-task = { $ask } Folge den Schritten.
worksheet-step = Schritt
worksheet-example = Beispiel
worksheet-try = Versuch { $count }
worksheet-your-number = Deine Startzahl
worksheet-numbered = { $step }. { $text }
worksheet-squares = Platz zum Rechnen
worksheet-notice = Was fällt dir an deinen Ergebnissen auf?
worksheet-why = Was haben deine Versuche gemeinsam? Woran könnte das liegen?

## The grid

worksheet-grid = Welche Zahlen klappen?
worksheet-grid-legend =
    { $digits ->
        [2] Jedes Feld ist eine Zahl. Lies ihre Ziffern an den Rändern ab. Der Ring markiert { $number }.
       *[other] Jedes Feld ist eine Zahl. Der Ring markiert { $number }. Zwei Ziffern ändern sich, wie die Ränder zeigen. Der Rest bleibt gleich.
    }
worksheet-grid-task = Teste ein paar Felder. Male die aus, die dasselbe Ergebnis haben wie das Feld mit dem Ring, und suche ein Muster.
worksheet-grid-key = Die angekreuzten Felder ergeben { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = Nenne die Ziffern { $letters }.
worksheet-case = Nenne die Ziffern { $letters } und betrachte den Fall { $condition }.
worksheet-in-decimal = { $opening } Der Beweis schreibt seine Zahlen im Zehnersystem.
worksheet-proof-task = Ergänze jede Zeile. Bis du borgst, darf eine Spalte unter null sein.
worksheet-school-task = Schreibe zu jedem Satz die passende Zeile des Beweises. Beginne mit { $number }.
worksheet-school-end = Was hast du bewiesen?
worksheet-proof-value = Gib jeder Summe ihren Stellenwert:
worksheet-proof-end = Was ist mit den Buchstaben passiert, und was beweist das?

## The key

worksheet-key-answer = Jede Zahl, die zur Regel passt, ergibt <b>{ $answer }</b>. Die Lernenden wählen eigene Zahlen, diese Versuche sind also Beispiele.
worksheet-key-idea = Die gewählten Ziffern heben sich auf, und nur das Gold bleibt: das, was durch Borgen und Übertragen in jeder Spalte dazukommt. Bei jeder Zahl, die zur Regel passt, hat es den Wert { $left }.
worksheet-key-last-step = Der letzte Schritt macht daraus { $answer }.
worksheet-key-part = Die Spalten für { $result } lauten { $before }. Nach dem Borgen und Übertragen hat es die Ziffern { $after }.
worksheet-key-total = Umgestellt und zusammengerechnet, wie die Schritte es sagen, ergeben die Spalten { $columns }. Mit ihren Stellenwerten ist das { $sum }. Kein Buchstabe bleibt übrig, also sind die gewählten Ziffern egal.
worksheet-key-other = Die Regel erlaubt auch Zahlen wie { $number }. Sie bilden einen anderen Fall, der genauso bewiesen wird.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = Jede Ziffer deiner Startzahl muss kleiner sein als die vorige.
worksheet-trip-rule =
    Bewege die Figur, bis jede Ziffer wieder zu Hause ist. Schreibe deine Züge auf.
    Mach jeden Zug einzeln mit deiner Startzahl. Ziehe die neue Zahl jeweils von deiner Startzahl ab.
    Mach alle späteren Züge mit dem Ergebnis, eine Null vorne bleibt dabei. Schreibe es dann in einen Kasten.
    Addiere die Kästen.

## The sheet with the shapes

worksheet-shapes-title = Rundreisen
worksheet-shapes-cut = Schneide jede Figur in einem Stück aus. Falte sie an der gepunkteten Linie, mit den Ziffern nach außen, und klebe sie. Behalte den oberen Teil der Seite: Eine Figur ist zu Hause, wenn sie auf ihrem Umriss liegt und die Ziffern übereinstimmen.
worksheet-shapes-back = Rückseite
worksheet-shapes-move = Zug
worksheet-shapes-moves =
    { $corners ->
        [3] Die Züge des Dreiecks
       *[other] Die Züge des Quadrats
    }
worksheet-shapes-subtract = Subtraktion
worksheet-shapes-ride = Spätere Züge
worksheet-shapes-box = Kasten
worksheet-shapes-total = Summe
worksheet-shapes-collect = Die Sammlung: Trage jedes Ergebnis in die Zeile seiner kürzesten Reise ein
worksheet-shapes-row =
    { $corners ->
        [3] Dreieck, { $moves } Züge
       *[other] Quadrat, { $moves } Züge
    }
worksheet-shapes-key = Das Dreieck zeigt sechs Zahlen: { $triangle }. Das Quadrat zeigt acht: { $square }. In jeder Liste entsteht die erste Hälfte durch Drehen und die zweite durch Umklappen.
worksheet-shapes-trips = Hier steht zu jedem Ergebnis eine der kürzesten Reisen. Auch andere können dorthin führen, und längere Reisen liefern weitere Ergebnisse.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = Hausaufgabe { $lesson }
worksheet-home-fastest = <b>Zum Weiterdenken.</b> { $question }
worksheet-home-follow = Folge den Schritten mit { $number }.
worksheet-home-slip = Kind A beginnt mit { $number } und erhält { $got }. Was ist schiefgegangen?
worksheet-home-slip-key = Kind A hat die Null von { $result } weggelassen und { $sum } gerechnet.
worksheet-home-fails = Probiere { $number }. Die Zahl passt nicht zur Regel. Warum klappt der Trick nicht?
worksheet-home-fails-key = Nichts wird geborgt, also gibt es kein Gold, und nichts bleibt übrig.
worksheet-home-coins = Sieh dir deine Subtraktion zu { $number } an. Ihre Goldmünzen zeigen, wie das Borgen jede Spalte geändert hat. Was sind sie zusammen wert? Und in umgekehrter Reihenfolge?
worksheet-home-coins-key = Die Münzen sind { $coins }. Ihr Wert ist { $worth }, in umgekehrter Reihenfolge { $reversed }.
worksheet-home-two = Sage mit dem Gold das Ergebnis für zwei Ziffern voraus. Prüfe es mit { $number }.
worksheet-home-base = Was passiert zur Basis 8, wo das Borgen 8 bringt und nicht 10? Probiere { $number }.
worksheet-home-gives = Das Ergebnis ist { $answer }.
worksheet-home-moves = Schreibe auf, welche Zahl jeder dieser Züge aus { $number } macht: { $moves }.
worksheet-home-return = Beginne mit { $number } und mach nacheinander diese Züge: { $moves }. Welcher eine Zug bringt die Ziffern nach Hause?
worksheet-home-trip = Beginne mit { $number } und rechne den Trick zu dieser Rundreise: { $moves }.
worksheet-home-early = Diese Reise hört zu früh auf: { $moves }. Rechne sie mit { $number } und mit { $other } durch. Ist sie ein Trick? Begründe.
worksheet-home-early-key = Nein. Die Ziffern sind nicht zu Hause, also heben sie sich nicht auf, und die Summen sind verschieden.
worksheet-home-flips = Kann dreimal Umklappen das Dreieck nach Hause bringen? Erkläre.
worksheet-home-flips-key = Nein. Jedes Umklappen wendet es, also liegt nach dreimal die Rückseite oben.
worksheet-home-reach = Finde eine Rundreise, die { $answer } ergibt. Sie braucht { $count } Züge.
worksheet-home-letters = In dieser Hausaufgabe ist <m>ab</m> die Zahl mit den Ziffern <m>a</m> und <m>b</m> und kein Produkt.
worksheet-home-add = Addiere zu jeder dieser Zahlen ihre Umkehrzahl: { $numbers }. Was haben die Summen gemeinsam?
worksheet-home-multiple = Beweise, dass { $sum } immer ein Vielfaches von { $multiple } ist.
worksheet-home-divisor = Finde eine Zahl über 1, durch die { $sum } immer teilbar ist. Beweise es.
worksheet-home-prove = { $trick } Finde das Ergebnis und beweise, dass es sich nie ändert.
worksheet-home-base-sum = Was wird aus { $sum } zur Basis 8, wo die Spalten die Werte 8 und 1 haben?

## The homework to invent a trip

worksheet-invent = Hausaufgabe: Erfinde eine Reise
worksheet-invent-task = Schneide eine Figur von der nächsten Seite aus und erfinde eine eigene Rundreise. Rechne sie in der leeren Tabelle durch. Prüfe sie dann mit einer zweiten Zahl.
worksheet-invent-hand-in = Zum Abgeben
worksheet-invent-moves = Meine Figur und <b>meine Züge</b>, der Reihe nach, mit ihren Namen:
worksheet-invent-answer = <b>Mein Ergebnis:</b>
worksheet-invent-reason = <b>Meine Begründung.</b> Warum hat jede Zahl, die zur Regel passt, dieses Ergebnis?
worksheet-invent-key = Die Klassentafel prüft die Abgaben. Tippen Sie für jedes Kind eine Zeile, etwa „Kind A: { move-reverse }, { move-reverse } = 1089“. Eine vollständige Begründung sagt, dass die Figur nach Hause kommt, sodass sich die Ziffern aufheben, und dass alle Zahlen, die zur Regel passen, in denselben Spalten borgen. Gehört die Reise zum Quadrat, schreiben Sie das Wort „Quadrat“ in die Zeile.

## Lesson 4's sheet

worksheet-plot-try = Wähle zwei Zahlen mit 5 in der Mitte. Folge den Schritten und schreib auf, was passiert.
worksheet-plot-colour = Färbe die Zahlen, die deine Klasse probiert hat, mit einer Farbe für alles, was passieren kann. Vermute den Rest. Erkläre dann das Muster: Wo borgen die Zahlen jeder Farbe?
worksheet-plot-below = Kind A beginnt mit { $number } und erhält { $answer }. Ist das ein Fehler? Was könnte man unter 0 sonst tun?
worksheet-plot-below-key = Es ist kein Fehler. Es gibt drei Wege, weiterzumachen.
worksheet-plot-turns = <b>Drei Drehungen.</b> { $steps } Skizziere mit Bleistift das Diagramm, das du erwartest. Prüfe dann einige Zahlen.
worksheet-plot-gives = { $number } ergibt { $answer }.
worksheet-plot-goes-below = { $subtraction } geht unter 0.
worksheet-plot-bigger = Ist die erste Ziffer größer als die letzte, borgen die Einer und die Zehner. Was eine Spalte leiht oder bekommt, ist ihr Gold: { $gold }, und das Ergebnis ist { $answer }.
worksheet-plot-equal = Sind die erste und die letzte Ziffer gleich, borgt keine Spalte. Es gibt kein Gold, und das Ergebnis ist { $answer }.
worksheet-plot-smaller = Ist die erste Ziffer kleiner als die letzte, können die Hunderter nirgends borgen. Die Subtraktion geht unter 0.
worksheet-reading-sign = Das Minus behalten.
worksheet-reading-swap = Die kleinere von der größeren Zahl abziehen.
worksheet-reading-wrap = Einen Tausender borgen.

## Lesson 5's sheet

worksheet-problems-title = Aufgaben zum Artikel
worksheet-problems-notation =
    <m>ρ</m> macht aus <m>abc</m> die Zahl <m>cab</m>. <m>μ₁</m>, <m>μ₂</m> und <m>μ₃</m> machen daraus <m>acb</m>, <m>cba</m> und <m>bac</m>. In <m>p∘q</m> wirkt <m>q</m> zuerst.
    <m>N</m> überträgt von rechts, mit den Überträgen <m>c₁, c₂, c₃</m>. Der Übertragsvektor ist <m>e = N(g·v) − g·v</m>.
    <m>Φ</m> gibt jeder Spalte ihren Stellenwert. Das Ergebnis von <m>f∘g</m> ist <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = Berechne { $products }.
worksheet-problem-null = Zeige, dass <m>f∘g =</m> { $relation } eine Nullrelation ist.
worksheet-problem-carry = Bestimme für dieses <m>g</m> und { $v }: <m>g·v</m>, die Überträge, <m>N(g·v)</m> und <m>e</m>.
worksheet-problem-cells = Finde alle Zellen dieses <m>g</m>, mit Übertragsvektor, Größe und Ergebnis. Welche sind zuschauerfreundlich?
worksheet-problem-cell =
    { $condition }, mit { $vectors }: { $count } Zahlen ergeben { $answer }, { $kind ->
        [friendly] zuschauerfreundlich.
       *[formal] nur formal.
    }
worksheet-problem-worth = Beweise <m>Φ(e) = −1000c₁</m> für drei Ziffern. Was sagt das über das Borgen?
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. Solange kein letzter Übertrag wegfällt, ändert das Borgen den Wert nicht.
worksheet-problem-adding = Jetzt wird zuerst addiert: <m>f∘g =</m> { $relation }. Bestimme für { $v } den Übertragsvektor, die Zelle und das Ergebnis.
worksheet-problem-square = Bei vier Ziffern tauscht <m>τ</m> die äußeren, <m>μ</m> die mittleren, und <m>σ</m> kehrt um. Zeige, dass { $relation } null ist. Bestimme für { $v } die Zelle und das Ergebnis.
