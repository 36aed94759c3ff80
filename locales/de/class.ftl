## The class wall

class-title = Klassentafel
class-count =
    { $count ->
        [one] { $count } Zahl. Was kam heraus?
       *[other] { $count } Zahlen. Was kam heraus?
    }
class-working = Wird berechnet…
class-cannot-swap = Manche Zahlen gehen unter null. Größere minus kleinere Zahl zu rechnen, würde diesen Trick verderben.
class-numbers = Unsere Zahlen
class-steps = Die Schritte
class-invitation = Gib unten eine Zahl ein und drücke Enter.
class-how-to-type = Mit Name und Ergebnis schreibst du <b>Name: Zahl = Ergebnis</b>
class-how-to-paste = Du kannst auch eine Tabelle oder einen Chat einfügen. Tippe auf eine Karte, um sie zu korrigieren.
class-private = Die Tafel bleibt in diesem Tab und kommt nie in einen Link.
class-entries = Eingeben oder einfügen
class-placeholder = Zahl, oder Zahl = Ergebnis
class-not-added = „{ $line }“ wurde nicht eingetragen. { $reason } Ein Ergebnis trägst du so ein: Zahl = Ergebnis.
class-already = Das steht schon an der Tafel.
class-clear = Tafel leeren
class-clear-warning = Alle Zahlen und Tricks verschwinden für immer von dieser Tafel.
class-clear-yes = Ja, leeren
class-earlier = Zur Tafel des vorigen Tricks
class-seat = Platz { $seat }
class-hide = Ergebnisse verdecken
class-agreed = { $count }{"\u00A0"}von{"\u00A0"}uns
class-exceptions = Einen Blick wert
class-where = Hier gilt, dass { $clause }.
class-off-rule = Diese Zahlen passen nicht zur Regel.
class-unanswered = Das Ergebnis ist keine Zahl.
class-gave = { $number } ergibt { $answer }
class-gallery = Unsere Tricks
class-collection = Ergebnisse, die unsere Klasse gefunden hat
class-away = Diese Züge führen nicht nach Hause.
class-square = quadrat
class-remove-trick = { $name } entfernen
class-plot = Unsere Zahlen im Diagramm
class-plot-several = Die anderen Ziffern ändern die Farben, deshalb gibt es mehrere Diagramme.
class-plot-spoken = Diagramm unserer Zahlen. Die Pfeiltasten führen von Feld zu Feld.
class-plot-more = Mehr Diagramme

## A pupil’s card

class-card-name = Name
class-card-number = Startzahl
class-card-save = Karte korrigieren
class-card-remove = Karte entfernen
class-corrected = Die Karte ist korrigiert.
class-removed = Die Karte ist entfernt.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] { $count } Kind eingetragen.
       *[other] { $count } Kinder eingetragen.
    }
class-answered =
    { $count ->
        [one] { $count } Kind hat ein neues Ergebnis.
       *[other] { $count } Kinder haben ein neues Ergebnis.
    }
class-added-tricks =
    { $count ->
        [one] { $count } Trick eingetragen.
       *[other] { $count } Tricks eingetragen.
    }
class-added-nothing = Es wurde nichts eingetragen.
class-repeated =
    { $count ->
        [one] { $count } war schon da.
       *[other] { $count } waren schon da.
    }
class-undo = Rückgängig
class-pair = Sind { $number } und { $other } zwei Kinder oder eine Zahl und ihr Ergebnis?
class-pair-one = Zahl und Ergebnis
class-twin = { $number } stand schon an der Tafel. Ist das dasselbe Kind?
class-twin-one = Dasselbe Kind
class-from-table = Gelesen: { $columns }.
class-numbers-from = Zahlen aus { $column }
class-names-from = Namen aus { $column }
class-answers-from = Ergebnisse aus { $column }
class-column-headed = „{ $heading }“
class-column-numbered = Spalte { $position }
class-no-column = Keine Spalte scheint die Zahlen zu enthalten.
class-change = Spalten ändern
class-column-name = Namen
class-column-number = Zahlen
class-column-got = Ergebnisse
class-left-out = { $count } ausgelassen
class-no-number = Hier wurde keine Zahl mit { $digits } Ziffern gefunden.
class-title-or-total = Das sieht nach einer Überschrift oder einer Summe aus.
class-too-many = An der Tafel ist Platz für { $most }.
class-cut = Der eingefügte Text ist zu lang: Höchstens { $lines } Zeilen und { $characters } Zeichen werden gelesen.
class-unsaved = Dieser Browser kann die Tafel nicht speichern. Beim Neuladen geht sie verloren.
class-how-to-mark = Um den eigenen Trick eines Kindes zu prüfen, fügst du seinen Link ein oder schreibst <b>Name: { $name }, { $name } = Ergebnis</b>
class-hide-names = Namen ausblenden
class-download = Herunterladen
class-download-note = Die Datei öffnet sich in einer Tabellenkalkulation. Sie enthält alle Namen, auch wenn sie hier ausgeblendet sind. Steht alles in einer Spalte, nimm die Datei mit Semikolons.
class-download-commas = { $what } (CSV)
class-download-semicolons = { $what } (CSV mit Semikolons)
class-more-below = Weiter unten mehr
class-below-zero = Geht unter 0.
class-too-long = Wird zu lang.
class-said = Mit { $number } kam { $answer } heraus
class-plot-framed = Unsere Zahlen sind umrahmt.
class-claims = Sagt { $answer }
class-gives = Er ergibt { $answer }
class-also-gives = Andere Zahlen ergeben { $answer }
class-gives-multiple = Er ergibt ein Vielfaches von { $multiple }
class-no-one-answer = Wir haben keine einfache Regel gefunden, die zu einem einzigen Ergebnis führt.
class-right = Richtig
class-right-for = Richtig für Zahlen wie { $number }
class-wrong = Nicht richtig
class-unchecked = Zu groß zum Prüfen
class-same-as = Derselbe Trick wie bei { $names }
class-same-count =
    { $count ->
        [one] Noch { $count } Kind hat diesen Trick
       *[other] Noch { $count } Kinder haben diesen Trick
    }
class-padded = { $short } wurde als { $number } gelesen.
class-padded-more = Auch andere kurze Zahlen haben vorn eine 0 bekommen.
class-some-left-out = Etwas wurde ausgelassen.
class-redo = Wiederherstellen
class-undone = Rückgängig gemacht.
class-redone = Wiederhergestellt.
class-two-pupils = Zwei Kinder
class-column-unused = Nicht verwendet
class-partly-used = Diese Zeile hat eine Karte, aber ohne { $numbers }.
class-unused-column = Diese Spalte wurde nicht verwendet.
class-unplaced = Diese Tafel stammt aus einer älteren Version, und manche Änderungen ließen sich keiner Karte zuordnen. Niemand ist verloren gegangen, aber sieh nach Karten, die du entfernt oder korrigiert hattest.
