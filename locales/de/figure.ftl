## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = Jede Rundreise ist ein Zahlentrick.
caption-shape-fixed = Tippe auf die Figur, um ihre Reise zu sehen.
caption-shape-no-trip = Keine Rundreise ergibt diesen Trick.
caption-table = Jedes Ergebnis und die Zahlen dazu.
caption-table-no-trick = Diese Schritte haben kein festes Ergebnis.
caption-slice = Jedes Feld ist eine Zahl. Tippe eins an.
caption-cube = Jeder Klotz ist eine Zahl.
caption-no-cube = Würfel nur bei 3 Ziffern. Hier das Diagramm.
caption-carrying = Das Borgen, Spalte für Spalte.
caption-moves = Zwei Züge nacheinander ergeben einen.
caption-moves-triangle = Die Züge eines Dreiecks, mit 3 Ziffern.
caption-why = Warum der Trick klappt, Schritt für Schritt.
caption-why-no-trick = Hier heben sich nicht alle Ziffern auf.
caption-growth = Was passiert bei längeren Zahlen?
caption-growth-no-family = Dein Trick hat nur eine Länge. Hier ist ein anderer.
caption-away = Die Figur ist nicht zu Hause: noch kein Trick.
caption-waiting = Noch gibt es keinen Trick. Beweg die Figur, bis sie wieder zu Hause ist, dann erscheint dein Trick hier.
caption-steps = Schritte
