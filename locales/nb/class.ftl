## The class wall

class-title = Klassetavle
class-count = { $count } tall. Hva fikk dere?
class-working = Regner ut…
class-cannot-swap = Noen tall går under null. Å trekke det minste fra det største ville ødelegge dette trikset.
class-numbers = Tallene våre
class-steps = Stegene
class-invitation = Skriv et tall i feltet nedenfor, og trykk Enter.
class-how-to-type = Vil du ha med navn og svar, skriver du <b>navn: tall = svar</b>
class-how-to-paste = Du kan også lime inn et regneark eller en chat. Trykk på et kort for å rette det.
class-private = Tavla blir i denne fanen og legges aldri i en lenke.
class-entries = Skriv eller lim inn
class-placeholder = tall, eller tall = svar
class-not-added = «{ $line }» ble ikke lagt til. { $reason } For å føre inn det en elev fikk, skriv elevens tall = elevens svar.
class-already = Det står allerede på tavla.
class-clear = Tøm tavla
class-clear-warning = Alle tall og triks forsvinner fra denne tavla for godt.
class-clear-yes = Ja, tøm den
class-earlier = Tilbake til tavla for forrige triks
class-seat = Plass { $seat }
class-hide = Skjul svarene
class-agreed = { $count }{"\u00A0"}av{"\u00A0"}oss
class-exceptions = Verdt en titt
class-where = Her ser vi at { $clause }.
class-off-rule = Disse tallene følger ikke regelen.
class-unanswered = Svaret er ikke et tall.
class-gave = { $number } gir { $answer }
class-gallery = Triksene våre
class-collection = Svar som klassen vår har funnet
class-away = Disse grepene fører ikke hjem.
class-square = kvadrat
class-remove-trick = Fjern { $name }
class-plot = Tallene våre i et diagram
class-plot-several = De andre sifrene endrer fargene, så det er flere diagrammer.
class-plot-spoken = Diagram over tallene våre. Piltastene flytter fra rute til rute.
class-plot-more = Flere diagrammer

## A pupil’s card

class-card-name = Navn
class-card-number = Starttall
class-card-save = Rett kortet
class-card-remove = Fjern kortet
class-corrected = Kortet er rettet.
class-removed = Kortet er fjernet.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] La til { $count } elev.
       *[other] La til { $count } elever.
    }
class-answered =
    { $count ->
        [one] { $count } elev har nytt svar.
       *[other] { $count } elever har nytt svar.
    }
class-added-tricks = La til { $count } triks.
class-added-nothing = Ingenting ble lagt til.
class-repeated = { $count } var her fra før.
class-undo = Angre
class-pair = Er { $number } og { $other } to elever, eller et tall og svaret det gir?
class-pair-one = Tall og svar
class-twin = { $number } sto allerede på tavla. Er dette samme elev?
class-twin-one = Samme elev
class-from-table = Leste { $columns }.
class-numbers-from = tall fra { $column }
class-names-from = navn fra { $column }
class-answers-from = svar fra { $column }
class-column-headed = «{ $heading }»
class-column-numbered = kolonne { $position }
class-no-column = Ingen kolonne ser ut til å ha tallene.
class-change = Bytt kolonner
class-column-name = Navn
class-column-number = Tall
class-column-got = Det de fikk
class-left-out = { $count } utelatt
class-no-number = Her fant vi ikke noe tall med { $digits } sifre.
class-title-or-total = Dette ser ut som en overskrift eller en sum.
class-too-many = Tavla har plass til { $most }.
class-cut = Du limte inn for mye: Høyst { $lines } linjer og { $characters } tegn blir lest.
class-unsaved = Nettleseren kan ikke lagre tavla, så den blir borte hvis siden lastes inn på nytt.
class-how-to-mark = Vil du rette en elevs eget triks, limer du inn lenken eller skriver <b>navn: { $name }, { $name } = svar</b>
class-hide-names = Skjul navn
class-download = Last ned
class-download-note = Filen åpnes i et regneark. Den har alle navnene, også når de er skjult her. Havner alt i én kolonne, velger du semikolon.
class-download-commas = { $what } (CSV)
class-download-semicolons = { $what } (CSV med semikolon)
class-more-below = Mer nedenfor
class-below-zero = Går under 0.
class-too-long = Blir for langt.
class-said = Med { $number } fikk eleven { $answer }
class-plot-framed = Tallene våre har ramme.
class-claims = Sier { $answer }
class-gives = Det gir { $answer }
class-also-gives = Andre tall gir { $answer }
class-gives-multiple = Det gir et multiplum av { $multiple }
class-no-one-answer = Vi fant ingen enkel regel som gir ett svar.
class-right = Riktig
class-right-for = Riktig for tall som { $number }
class-wrong = Ikke riktig
class-unchecked = For stort til å sjekkes
class-same-as = Samme triks som { $names }
class-same-count = { $count } til har dette trikset
class-padded = { $short } ble lest som { $number }.
class-padded-more = Andre korte tall fikk også 0 foran.
class-some-left-out = Noe ble utelatt.
class-redo = Gjør om
class-undone = Angret.
class-redone = Gjort om.
class-two-pupils = To elever
class-column-unused = Ikke brukt
class-partly-used = Denne linjen har et kort, men uten { $numbers }.
class-unused-column = Denne kolonnen ble ikke brukt.
class-unplaced = Denne tavla er fra en eldre versjon, og noen endringer kunne ikke knyttes til kortet sitt. Ingen er borte, men se etter kort du hadde fjernet eller rettet.
