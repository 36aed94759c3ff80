## Change the sums: the shape and its tiles

build-picker = Endre regnestykkene
build-to-trip = Flytt figuren
build-digits-in-base = { $digits } sifre, grunntall { $base }
build-number = Mitt tall
build-number-padded = Med nuller foran blir det { $number }.
build-number-new = Tallet ditt er nå { $number }.
build-use-digits = Bruk { $digits } sifre
build-tiles = Grep
build-tile = { $name }, { $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = Trikset ditt
build-step = Steg { $step }
build-steps = Steg { $first }–{ $last }
build-sum =
    { $sum ->
        [first] Første regnestykke
       *[second] Andre regnestykke
    }
build-sum-of-pair =
    { $sum ->
        [first] Par { $pair }, første regnestykke
       *[second] Par { $pair }, andre regnestykke
    }
build-use-starting = Bruk starttallet ditt
build-use-starting-again = Starttallet ditt igjen
build-use = Bruk nå { $number }
build-use-answer = Bruk nå det svaret
build-use-box = Sett det svaret i en boks
build-use-unchanged = Behold det svaret
build-empty = Trykk her for å fylle regnestykket.
build-empty-active = Trykk på grep for å legge dem her.
build-more-terms = og { $terms } til
build-change-sign = Bytt fortegn
build-one-fewer = Én mindre
build-remove = Fjern
build-below-zero = Det er under null.
build-too-long = Det har mer enn { $digits } sifre.
build-swapped = Under null, så trekk det minste fra det største: { $number }.
build-output = Utverdien fra <m>N</m> er { $number }.
build-use-number = Prøv { $number }
build-add-up = Legg sammen

## The verdict

build-multiplying = Ganger ut
build-cancels = Alle sifrene dine opphever hverandre. Svaret kommer bare av lån eller minnetall:
build-digits-cancel = Ingen par, men sifrene opphever hverandre:
build-left-over = Stegene dine uten lån og minnetall. I et triks opphever alt hverandre:
build-products = Tall i alt: { $products }. Til overs: { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] Hint: 1 grep igjen
       *[other] Hint: { $tiles } grep igjen
    }
build-hint-put-in = Trykk på <b>{ $tile }</b> for å legge det i regnestykket.
build-hint-take-out = Trykk på <b>{ $tile }</b> for å ta det ut av regnestykket.
build-hint-alter = Trykk på <b>{ $tile }</b> for å endre det i regnestykket.

## The tools

build-more = Mer
build-redo = Gjør om
build-add-sums = To regnestykker til
build-remove-sums = Fjern disse to regnestykkene
build-finish = Fullfør for meg
build-type-it = Skriv inn

## The headline

headline-name = Trikset i én setning
headline-always = { $ask } Du får alltid <b>{ $answer }</b>.
headline-pick = Velg { $letters } med { $condition }. Du får alltid <b>{ $answer }</b>.
headline-cancel = Sifrene opphever hverandre.
headline-no-number = Sifrene opphever hverandre, men ingen tall virker.
headline-none-works = Alle tall går under null, blir for lange eller gir 0.
headline-unfinished = Ikke ferdig ennå.
headline-aim = Legg grep i hvert regnestykke. I et triks gir mange ulike tall samme svar.
headline-no-trick = Ikke et triks ennå.
headline-witness = { $one } gir { $first }, men starttallet { $other } gir { $second }.
headline-totals-differ = Ulike tall gir ulike svar.
headline-before-last-step = Før det siste steget: { $pattern }
headline-left-over-remark = Uten minnetall står { $rest } igjen av sifrene. { $example }
headline-left-over-by = For { $number } blir det { $sum }.
headline-keep = Lagre
headline-perform = Vis det fram

## Type it

typing-label = Relasjon
typing-example = Skriv en relasjon, for eksempel { $one } eller { $other }. LaTeX virker også.
typing-reading = Leser
typing-read-as = Lest som:
typing-use = Bruk denne relasjonen
typing-unfinished = Den siste parentesen er g, og resten er f. Blir en av dem 0, er regnestykket tomt.
typing-order = Her virker høyre faktor i * først. GAP og Sage ganger i motsatt rekkefølge.
typing-use-order = Bruk deres rekkefølge
typing-last-stays = Den siste relasjonen som kunne leses, vises fortsatt.
typing-other-length = Les den med { $digits } sifre
typing-define = Den blir null med { $definition }. Bruk det
typing-clear-denominators = Gang bort nevnerne
typing-use-letters = Skriv den med bokstaver

## More digits, bases and moves

more-family = Triks som å skrive baklengs og å dreie virker uansett antall sifre. Andre triks blir fjernet, og { build-undo } henter dem tilbake.
more-own-tile = Lag ditt eget grep
more-tile-how = Trykk på to sifre for å bytte dem, så ofte du vil.
more-tile-effect = «{ $name }» gjør { $from } om til { $to }.
more-tile-use = Legg det i regnestykket

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find =
    { $sum ->
        [first] Finn det første regnestykket
       *[second] Finn det andre regnestykket
    }
finish-nothing-yet = Legg et grep eller to i det første regnestykket. Kom så tilbake, så finner vi resten.
finish-searching = Leter
finish-no-part = To regnestykker til kan oppheve dette, men ingen tall virker. Bytt et fortegn, og prøv igjen.
finish-none-works =
    { $sum ->
        [first] Det første regnestykket kan oppheves, men da går alle tall under null, blir for lange eller gir 0.
       *[second] Det andre regnestykket kan oppheves, men da går alle tall under null, blir for lange eller gir 0.
    }
finish-cannot =
    { $sum ->
        [first] Ingenting kan oppheve det første regnestykket. Det går an å regne seg tilbake, så sifrene blir aldri borte.
       *[second] Ingenting kan oppheve det andre regnestykket. Det går an å regne seg tilbake, så sifrene blir aldri borte.
    }
finish-left-over =
    { $sum ->
        [first] Ikke noe første regnestykke opphever det som er igjen etter de andre.
       *[second] Ikke noe andre regnestykke opphever det som er igjen etter de øvrige.
    }
finish-change =
    { $sum ->
        [first] Endre litt på det første regnestykket
       *[second] Endre litt på det andre regnestykket
    }
