## Ways to share

share-ways = Wege zum Teilen
share-link = Link
share-embed = Auf eine Webseite stellen
share-downloads = Herunterladen
share-keep = Speichern
share-counting = Gleich geht es los

## Amaze a friend. A child reads these alone.

share-amaze-about = Schick jemandem diesen Link. Er sagt, was zu tun ist, und weiß schon, was herauskommt.
share-title = Gib deinem Trick einen Namen
share-spoiler = Dieser Name verrät das Ergebnis. Er bleibt bis zum Schluss verborgen, steht aber lesbar im Link.
share-send = Senden
share-for-a-friend = Der Link für deine Freunde
share-copy-link = Link kopieren
share-beside-me = Mit jemandem neben mir ausprobieren

## Links

share-this-screen = Der Link zu dieser Ansicht
share-no-code = Dieser Link ist zu lang für einen QR-Code.
share-no-tabs = Dieser Frame sperrt neue Tabs. Kopiere den Link und füge ihn in einen neuen Tab ein.

## An embed, for someone's own web page

share-figures = Eine Abbildung
share-figure-shape = Die Figur
share-figure-table = Die Tabelle
share-figure-slice = Das Diagramm
share-figure-cube = Der Würfel
share-figure-carrying = Das Borgen
share-figure-moves = Die Züge
share-figure-why = Warum?
share-figure-growth = Wachstum
share-screens = Oder eine ganze Ansicht
share-frame-title = { $trick }: { $subject }
share-in-base = { $name }, zur Basis { $base }
share-magic = Den Trick meinen Lesern vorführen
share-theme = Farben
share-system = Automatisch
share-light = Hell
share-dark = Dunkel
share-labels = Geschrieben in
share-words = Worte
share-picker = Leser dürfen den Trick ändern
share-fit = Höhe anpassen
share-join = Mit den anderen Abbildungen des Beitrags verbinden
share-caption = Deine Bildunterschrift
share-snippet = Füge das in deine Seite ein
share-copy-snippet = Code kopieren
share-hosts = Manche Websites entfernen diesen Code, etwa WordPress.com in den günstigeren Tarifen. Nimm dort den Link oder ein Bild.
share-article = Sieh dir einen Artikel mit sechs Abbildungen an.
share-preview = Vorschau
share-stand-in = Dein Trick ist noch nicht fertig. Darum siehst du hier einen, der klappt.

## Files

share-pictures = Ein Bild
share-pictures-about = Es wird so gespeichert, wie du es siehst, mit Legende. PNG passt fast immer, und SVG bleibt in jeder Größe scharf.
share-no-picture = Auf dieser Seite gibt es kein Bild zum Speichern. Öffne einen Trick und versuch es noch einmal.
share-save-png = PNG speichern
share-save-svg = SVG speichern
share-picture-moves = Die Züge: { $moves }.
share-picture-failed = Dieser Browser oder diese Website lässt nicht zu, dass das Bild erstellt wird.
share-table = Die Tabelle
share-saved = Du findest { $name } in deinen Downloads.
share-as-picture = Diese Seite steht in einem Frame, der Downloads sperren kann. Kopiere das Bild mit einem Rechtsklick.
