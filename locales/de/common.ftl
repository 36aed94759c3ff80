# German. A language model made this translation, and no native speaker has reviewed it.
#
# digit: Ziffer · number: Zahl · starting number: Startzahl · column: Spalte · place value: Stellenwert · base: Basis
# ones, tens, hundreds: Einer, Zehner, Hunderter
# carry: übertragen, Übertrag · borrow: borgen (textbooks also say entbündeln) · equal additions: Erweitern
# round trip: Rundreise · trip: Reise · home: zu Hause, nach Hause · ring: Ring · shape: Figur
# move: Zug · turn: drehen, Drehung · flip: umklappen
# reverse: umkehren, Umkehrzahl · swap: tauschen · step: Schritt
# calculation: Rechnung · subtraction: Subtraktion, abziehen · box: Kasten · total: Summe · coin: Münze
# answer: Ergebnis · result of a part: Zwischenergebnis · cancel: sich aufheben
# cell: Zelle · plot: Diagramm · square of a grid: Feld · collection: Sammlung · pattern: Muster
# challenge: Aufgabe · class wall: Klassentafel · hint: Hinweis · slip: Versehen · lesson: Stunde
# gold: Gold · card: Karte · rule: Regel · works: klappt · spectator friendly: zuschauerfreundlich
# A child is "du". The pages for teachers say "Sie".

## Around every screen

app-name = Zahlentricks
app-main = Zahlentrick
nav-build = Bauen
nav-perform = Vorführen
nav-discover = Entdecken
nav-share = Teilen
nav-symbols = Symbole
nav-language = Sprache
language-by-model = Die Übersetzungen stammen von einem Sprachmodell. Kein Muttersprachler hat sie geprüft.

## Buttons and pieces that several screens use

button-close = Schließen
button-back = Zurück
button-next = Weiter
button-new-number = Neue Zahl
button-why = Warum?
button-amaze = Freunde verblüffen
button-minus = Minuszeichen
copy-done = Kopiert.
copy-blocked = Kopieren ist hier gesperrt. Der Text ist markiert: Drücke Strg+C, oder halte ihn gedrückt und wähle Kopieren.
dots = Schritt { $step } von { $steps }
envelope-sealed = Ein versiegelter Umschlag
qr-code = QR-Code des Links
figure-spoken =
    { $corners ->
        [3] Ein Dreieck mit den Ziffern { $digits }
        [4] Ein Quadrat mit den Ziffern { $digits }
       *[other] Eine Figur mit den Ziffern { $digits }
    }

## Titles of dialogs

dialog-why = Warum klappt das?
dialog-slip = Anderes Ergebnis
dialog-worksheet = Arbeitsblatt

## Lists and figures

list-comma = { $rest }, { $next }
list-and = { $rest } und { $last }
figures-thousands-separator = {"\u00A0"}
figures-percent = { $percent }{"\u00A0"}%
figures-under-one-percent = unter 1{"\u00A0"}%
figures-over-99-percent = über 99{"\u00A0"}%
figures-in-base = { $number } zur Basis { $base }
column-ones = Einer
column-tens = Zehner
column-hundreds = Hunderter
column-thousands = Tausender

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = Ergebnisse, die klappen

## The class wall

class-reveal = Ergebnisse zeigen

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = Meine Tricks
discover-shape =
    { $shape ->
        [triangle] Dreieck
        [rows] Quadrat in Zeilen
       *[edge] Quadrat rundherum
    }
discover-working = Wird berechnet

## The banner over Build, during a challenge

discover-again = Noch mal

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = Öffnen
discover-gives = Ergibt <b>{ $answer }</b>
discover-paper-steps =
    { $steps ->
        [1] 1 Schritt auf Papier
       *[other] { $steps } Schritte auf Papier
    }

## Links

share-reach-computer = Links zu dieser Kopie der App funktionieren nur auf diesem Gerät. Zum Teilen braucht es ihre Adresse im Web oder im WLAN. Die kennt, wer die App eingerichtet hat.
share-reach-network = Links zu dieser Kopie der App funktionieren nur in diesem Netz, etwa im selben WLAN.
share-reach-file = Diese Kopie der App ist eine Datei, deshalb funktionieren ihre Links bei anderen nicht. Hänge den Teil ab # an die Adresse einer Kopie im Web.

## Files

share-as-text = Diese Seite steht in einem Frame, der Downloads sperren kann. Derselbe Text zum Kopieren:
share-copy-text = Text kopieren
share-too-long = Diese Seite steht in einem Frame, der Downloads sperren kann, und die Datei ist zu lang zum Kopieren. Nimm die ganze App.

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits } Ziffern

## The steps. Each is a box with a sum in it.

build-my-number = meine Zahl
build-one-more = Eins mehr
build-below-swap = Größere minus kleinere

## Hints. $tile is the name of a move.

build-hint = Hinweis

## Buttons under the verdict

build-undo = Rück­gängig
build-start-again = Von vorn

## The table

table-cell = Zelle

## More digits, bases and moves

more-digits = Ziffern
more-base = Basis

## The dialog

worksheet-print = Drucken
