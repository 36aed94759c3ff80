## The pocket card: a trick to print, or to save as a picture

pocket-title = Lommekort
pocket-offer = Lag et lommekort
pocket-save = Lagre som bilde
pocket-advice = Klipp det ut, og brett opp den nederste delen så svaret skjules. Les stegene for en venn, og brett så ut.
pocket-untitled = Talltrikset mitt
pocket-fold = Brett opp langs den prikkete linjen. Ikke kikk!
pocket-got = Du fikk { $answer }!
pocket-answer = Under bretten: { $answer }
pocket-too-long = Et kort har plass til { $most } steg, og dette trikset har flere.
pocket-framed = Hvis ingenting ble lagret, kan du holde fingeren på bildet eller høyreklikke på det.
print-blocked = Denne rammen sperrer utskrift. Åpne denne lenken i en ny fane, og skriv ut derfra.
