## The screen, and its preview in Build

nav-cells = Zellen
cells-title = Was ergibt jede Zahl?
cells-steps = Schritte
cells-hide = Farben verbergen
cells-show-all = Alle zeigen
cells-cube = Würfel
cells-words = Worte
cells-preview = Probiere eine Zahl
cells-open = Zu den Zellen
cells-waiting = Jedes Feld ist eine Zahl. Wenn dein Trick fertig ist, siehst du, was jede ergibt.
cells-framed = Zahlen, bei denen { $clause }

## What the chosen number gives

cells-gives = { $number } ergibt <b>{ $total }</b>.
cells-gives-formally = { $number } ergibt <b>{ $total }</b>, aber nur formal.
cells-gives-what = Was wird { $number } ergeben?
cells-sum-below-zero = { $sum } geht unter null.
cells-below-zero = { $number } geht unter 0.
cells-sum-too-long = { $sum } hat mehr als { $digits } Ziffern.
cells-too-long = Mit { $number } ergibt eine Rechnung zu viele Ziffern.
cells-unfinished = Der Trick ist noch nicht fertig.
cells-no-trick = Die Ziffern heben sich nicht auf, also hat eine Zelle kein festes Ergebnis.
cells-colours-only = Hier zeigt die Farbe, wie eine Zahl borgt oder überträgt, und nicht, was sie ergibt.
cells-tap-to-try = Probiere eine Zahl.

## Under the plot

cells-hint = Jedes Feld ist eine Zahl, und dicke Linien umranden jede Zelle. Tippe auf ein Feld oder eine Zeile der Tabelle.
cells-hint-blank = Tippe auf eine Zahl, um ihre Farbe zu sehen. Errätst du das ganze Bild?
cells-hint-slice = Spielt die { $place } eine Rolle? Tippe unten auf ein kleines Diagramm, um sie zu ändern.
cells-lit-borrow = Hier borgen immer nur die { $columns }.
cells-lit-carry = Hier übertragen immer nur die { $columns }.
cells-lit-neither = Hier wird nie geborgt oder übertragen.
cells-lit-gold = Hier wird immer gleich geborgt und übertragen.
cells-lit-count =
    { $cells ->
        [0] Es sind <b>{ $count }</b>, davon <b>{ $here }</b> in dieser Schicht.
        [1] Diese eine Zelle hat insgesamt <b>{ $count }</b>, davon <b>{ $here }</b> in dieser Schicht.
       *[other] Diese { $cells } Zellen haben insgesamt <b>{ $count }</b>, davon <b>{ $here }</b> in dieser Schicht.
    }
cells-column-needs = Mit diesem Gold braucht die Spalte Zahlen, bei denen { $clause }.
cells-column-always = Mit diesem Gold schließt die Spalte keine Zahl aus.
cells-column-bounds = Diese Spalte braucht { $bounds }: { $condition }.
cells-columns-some = Mit weiteren Spalten bleibt weniger übrig.
cells-columns-all = Alle Spalten zusammen lassen eine Zelle übrig.
plot-spoken = Jedes Feld ist eine Zahl. Nach rechts: { $across }. Nach oben: { $up }. Die Pfeiltasten wählen eine Zahl.
plot-slices-by = Wähle die { $place }:
plot-slice = { $place }: { $digit }
plot-across = Nach rechts
plot-up = Nach oben
plot-deep = Schichten

## The working

cells-working = Die Rechnung
cells-number = Zahl
cells-step-by-step = Schrittweise
cells-parts = Teil
cells-column = { $worth }er
cells-your-number = deine Zahl
cells-each-column = je Spalte
cells-result = Resultat
cells-inequality = wann?
cells-role =
    { $role ->
        [borrows] borgt
        [lends] leiht
        [both] leiht, borgt
        [carries] überträgt
        [receives] erhält
        [no-carry] kein Übertrag
       *[no-borrow] borgt nicht
    }
cells-always = immer
cells-place =
    { $place ->
        [first] erste
        [second] zweite
        [third] dritte
        [fourth] vierte
        [middle] mittlere
        [last] letzte
       *[later] Ziffer { $position }
    }
cells-stops = Diese Zahl klappt also nicht.
cells-boxes = Kästen
cells-digits = Ziffern
cells-digits-cancel = Die Ziffern ergeben in jeder Spalte 0.
cells-digits-worth-nothing = Die Ziffern heben sich auf: { $sum }.
cells-digits-stay = Die Ziffern heben sich nicht auf: { $sum }.
cells-gold-worth = Das Gold ist { $sum } wert.
cells-define-moves = Für eine Zahl <m>v = { $letters }</m> gilt { $moves }.
cells-define = <m>{ $g }</m> wirkt auf die Ziffern <m>v</m>. <m>N</m> überträgt <m>cⱼ</m> aus Spalte <m>j</m> von links und addiert so den Übertragsvektor <m>{ $e }</m>. Dann wirkt <m>{ $f }</m>, und <m>Φ</m> addiert nach Stellenwert.
cells-reading-wrap = Hier ist <m>g·v</m> kleiner als 0. Umlaufen, wie <m>N</m> es tut: <b>{ $answer }</b>.
cells-reading-sign = Vorzeichen behalten: <b>{ $answer }</b>.
cells-reading-swap = Größere minus kleinere: <b>{ $answer }</b>.
cells-use-swap = Größere minus kleinere Zahl rechnen
cells-use-wrap = Nicht mehr größere minus kleinere rechnen

## The table

table-name = Die Tabelle
table-rows = Tabelle der Zellen
table-key = Ergebnisse
table-about = Zahlen, die gleich borgen, bilden eine <b>Zelle</b>: gleiches Gold, gleiches Ergebnis.
table-invite = Tippe auf eine Zeile.
table-about-no-trick = Zahlen, bei denen gleich geborgt und übertragen wird, bilden eine Zelle.
table-about-symbols = Die Zahlen einer <b>Zelle</b> teilen den Übertragsvektor <m>e</m>.
table-only-working = Nur was klappt
table-by-answer = Nach Ergebnis
table-cells = Zellen
table-answer = Ergeb­nis
table-gold = Gold
table-vector = Vektor <m>e</m>
table-carries = Überträge { $carries }
table-which = Welche Zahlen
table-condition = Bedingung an <m>{ $letters }</m>
table-tried = Bisher probiert
table-friendly = Zuschauer{"\u00AD"}freundlich
table-here = Schicht
table-of-all = Von { $all }
table-count = Zahlen
table-numbers =
    { $count ->
        [one] 1 Zahl
       *[other] { $count } Zahlen
    }
table-folded =
    { $count ->
        [one] 1 Zelle
       *[other] { $count } Zellen
    }
table-more = und { $count } weitere
table-yes = ✓ ja
table-fails = klappt nicht
table-no-trick = kein Trick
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
        [0] Keine Zahl klappt.
        [one]
            { $numbers ->
                [1] Nur eine davon klappt.
               *[other] { $numbers } davon klappen, alle mit demselben Ergebnis.
            }
       *[other] { $numbers } davon klappen, mit { $answers } verschiedenen Ergebnissen.
    }
table-answers-instead = { $cause } Die Tabelle zeigt stattdessen die Ergebnisse.
table-rest-works = Das Diagramm und die Schritte für eine einzelne Zahl funktionieren weiter.
table-with-adding = Jedes Ergebnis enthält den letzten Schritt: { $number } addieren.
table-with-taking = Jedes Ergebnis enthält den letzten Schritt: { $number } abziehen.
table-cannot-swap = Hier geht größere minus kleinere nicht: Kehrt man eine Subtraktion um, heben sich die Ziffern nicht mehr auf.
table-swapped = Ein Stern markiert eine umgekehrte Subtraktion: größere minus kleinere.
table-base = Bedingungen und Anzahlen stehen in Basis 10, alles andere in Basis { $base }.
table-gold-means = <b>Gold</b> ist, was eine Spalte beim Borgen oder Übertragen bekommt oder abgibt. Das Gold zweier Zellen kann gleich viel wert sein.
table-signs = <m>≤</m> heißt „kleiner oder gleich“, und <m>≥</m> heißt „größer oder gleich“.
table-formal = Ein gestreiftes Ergebnis ist nur formal: <m>c₁ ≠ 0</m>, also ist <m>g·v</m> unter 0 oder zu lang, und <m>N</m> lässt es umlaufen.

## The table as a file

files-download = Herunterladen
files-title = Tabelle herunterladen
files-all-rows = Jede Datei enthält alle Zeilen, in der Schreibweise des Artikels, auch wenn die Tabelle hier sortiert oder gefiltert ist.
files-csv = Die Tabelle, für eine Tabellenkalkulation
files-semicolons = CSV mit Semikolon
files-semicolons-about = Für Programme, die ein Halb als 0,5 schreiben
files-json = Die Relation und ihre Tabelle, für ein Skript
files-latex = Die Tabelle wie im Artikel
files-only-answers = Es sind zu viele Zellen, deshalb haben diese Tabellen eine Zeile je Ergebnis.
files-large = Diese Datei wird etwa { $megabytes } MB groß. Das kann eine Weile dauern.
files-anyway = Trotzdem herunterladen
files-writing = Datei wird geschrieben

## The cube of all three-digit numbers

cube-letters = Jeder Buchstabe ist eine Zelle:
cube-apart = Zerlegen
cube-only-working = Nur was klappt
cube-drag = Zieh, um ihn zu drehen.
cube-slice = Rot markiert die Schicht.
cube-turn = Würfel drehen
cube-waiting = Der Würfel wird gebaut.
cube-spoken = Ein Würfel mit einem Klötzchen für jede Zahl. Gezeigte Klötzchen: { $numbers }. Gezeigte Zellen: { $cells }. Nach rechts läuft { $across }, nach oben { $up } und auf dich zu { $deep }. { $number } liegt in Zelle { $cell }. Die Pfeiltasten drehen den Würfel.
