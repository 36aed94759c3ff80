# Norwegian Bokmål. A language model made this translation, and no native speaker has reviewed it.
#
# digit: siffer · number: tall · starting number: starttall · column: kolonne · place value: plassverdi · base: grunntall
# ones, tens, hundreds: enere, tiere, hundrere
# carry: minnetall, i minne · borrow: låne (textbooks also say veksle) · equal additions: like tillegg
# round trip: rundreise · trip: reise · home: hjem, hjemme · ring: ring · shape: figur
# move: grep · turn: dreie, dreining · flip: vende, vending
# reverse: baklengs · swap: bytte · step: steg
# calculation: regnestykke · subtraction: subtraksjon, trekke fra · box: boks · total: sum · coin: mynt
# answer: svar · result of a part: resultat · cancel: oppheve hverandre · a multiple of: delelig med
# cell: celle · plot: diagram · square of a grid: rute · collection: samling · pattern: mønster
# challenge: oppgave · class wall: klassetavle · hint: hint · slip: glipp · lesson: økt
# gold: gull · card: kort · rule: regel · works: virker · spectator friendly: publikumsvennlig

## Around every screen

app-name = Talltriks
app-main = Talltriks
nav-build = Bygg
nav-perform = Vis fram
nav-discover = Utforsk
nav-share = Del
nav-symbols = Symboler
nav-language = Språk
language-by-model = En språkmodell har laget oversettelsene. Ingen morsmålsbruker har sjekket dem.

## Buttons and pieces that several screens use

button-close = Lukk
button-back = Tilbake
button-next = Neste
button-new-number = Nytt tall
button-why = Hvorfor?
button-amaze = Imponer en venn
button-minus = Minustegn
copy-done = Kopiert.
copy-blocked = Kopiering er sperret her. Teksten er merket: Trykk Ctrl+C, eller hold på den og velg Kopier.
dots = Steg { $step } av { $steps }
envelope-sealed = En forseglet konvolutt
qr-code = QR-kode for lenken
figure-spoken =
    { $corners ->
        [3] En trekant med sifrene { $digits }
        [4] Et kvadrat med sifrene { $digits }
       *[other] En figur med sifrene { $digits }
    }

## Titles of dialogs

dialog-why = Hvorfor virker det?
dialog-slip = Jeg fikk noe annet
dialog-worksheet = Arbeidsark

## Lists and figures

list-comma = { $rest }, { $next }
list-and = { $rest } og { $last }
figures-thousands-separator = {"\u00A0"}
figures-percent = { $percent }{"\u00A0"}%
figures-under-one-percent = under 1{"\u00A0"}%
figures-over-99-percent = over 99{"\u00A0"}%
figures-in-base = { $number } med grunntall { $base }
column-ones = enere
column-tens = tiere
column-hundreds = hundrere
column-thousands = tusener

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = Svar som virker

## The class wall

class-reveal = Vis svarene

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = Mine triks
discover-shape =
    { $shape ->
        [triangle] Trekant
        [rows] Kvadrat i rader
       *[edge] Kvadrat rundt kanten
    }
discover-working = Regner ut

## The banner over Build, during a challenge

discover-again = Prøv igjen

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = Åpne
discover-gives = Gir <b>{ $answer }</b>
discover-paper-steps = { $steps } steg på papir

## Links

share-reach-computer = Lenker til denne kopien av appen virker bare på denne enheten. Vil du dele den, kan du spørre den som satte den opp, om adressen på nettet eller på wifi.
share-reach-network = Lenker til denne kopien av appen virker bare på dette nettverket, for eksempel samme wifi.
share-reach-file = Denne kopien av appen er en fil, så lenkene virker ikke for andre. Sett delen fra og med # etter adressen til en kopi på nettet.

## Files

share-as-text = Siden står i en ramme, som kan sperre nedlasting. Her er samme tekst, til å kopiere:
share-copy-text = Kopier teksten
share-too-long = Siden står i en ramme, som kan sperre nedlasting, og filen er for lang til å kopieres. Bruk hele appen.

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits } sifre

## The steps. Each is a box with a sum in it.

build-my-number = mitt tall
build-one-more = Én til
build-below-swap = Største minus minste

## Hints. $tile is the name of a move.

build-hint = Hint

## Buttons under the verdict

build-undo = Angre
build-start-again = Start på nytt

## The table

table-cell = Celle

## More digits, bases and moves

more-digits = Sifre
more-base = Grunntall

## The dialog

worksheet-print = Skriv ut
