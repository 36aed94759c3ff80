## The pocket card: a trick to print, or to save as a picture

pocket-title = Trickkarte
pocket-offer = Trickkarte machen
pocket-save = Als Bild speichern
pocket-advice = Schneide sie aus und falte den unteren Teil hoch, um das Ergebnis zu verdecken. Lies jemandem die Schritte vor und falte sie dann auf.
pocket-untitled = Mein Zahlentrick
pocket-fold = An der Punktlinie hochfalten. Nicht spicken!
pocket-got = Du hast { $answer }!
pocket-answer = Im gefalteten Teil: { $answer }
pocket-too-long = Auf eine Karte passen { $most } Schritte, und dieser Trick hat mehr.
pocket-framed = Wenn nichts gespeichert wurde, halte dieses Bild gedrückt oder klicke es mit der rechten Maustaste an.
print-blocked = Dieser Frame sperrt das Drucken. Öffne diesen Link in einem neuen Tab und drucke dort.
