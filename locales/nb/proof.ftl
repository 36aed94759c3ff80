proof-base-note = I en likning viser en liten { $base } at tallet har grunntall { $base }. De andre står i titallssystemet.
proof-row-number = starttall
proof-row-result =
    { $parts ->
        [1] resultat
       *[other] resultat { $part }
    }
proof-row-columns = kolonne for kolonne
proof-row-coins = gull
proof-row-total = sum
proof-title = Skolebevis
proof-opening = <b>Her er grunnen med algebra,</b> med bokstaver for sifrene. Hvert trykk på Neste gir en ny linje.
proof-order = Sett i rekkefølge
proof-mistake = Finn feilen
proof-another-mistake = En ny feil
proof-line-place-value = Skriv et tall på utvidet form.
proof-line-letters = Skriv tallet med en bokstav for hvert siffer.
proof-line-moved = Flytt sifrene.
proof-line-collect = Regn ut, og trekk sammen bokstavene.
proof-line-difference = Subtraher, og trekk sammen bokstavene.
proof-line-results = Hvis { $case }, kan resultatet bare være ett av disse.
proof-line-few = Hvis { $case }, er { $bracket } fra { $least } til { $most }. Da er resultatet ett av disse.
proof-line-checks = Fullfør trikset for hvert av dem.
proof-line-columns = Regn ut hver kolonne for seg.
proof-line-digits = Hvis { $case }, gjør lån og minnetall kolonnene om til disse sifrene.
proof-line-add = Flytt de sifrene slik trikset sier, og legg sammen hver kolonne.
proof-line-total = Gi hver sum sin plassverdi.
proof-line-always = Altså er svaret alltid <b>{ $answer }</b> hvis { $case }.
proof-line-unsuited = Så ingen bokstav er igjen. Men hvis { $case }, går tallet under 0 eller blir for langt.
proof-line-varies = Det er bokstaver igjen, så sifrene opphever ikke hverandre. Dette er ikke et triks.
proof-line-multiple = Altså er summen alltid delelig med <b>{ $divisor }</b>.
proof-line-no-multiple = Bokstavene har ingen felles faktor, så ingen tall over 1 går opp i alle summene.
proof-case-like = et tall får samme lån og minnetall som { $number }
proof-order-task = <b>Disse linjene er stokket om.</b> Trykk på den som kommer først.
proof-help = Gjør det for meg
proof-order-next = <b>Ja.</b> Hvilken linje er den neste?
proof-order-done = <b>Det var hele beviset.</b> Hver linje bygger på den forrige.
proof-order-miss =
    { $step ->
        [letters] <b>Ikke ennå.</b> Et eksempel med ekte sifre kommer før bokstavene.
        [moved] <b>Ikke ennå.</b> Før du flytter bokstavene, må du skrive selve tallet med bokstaver.
        [collect] <b>Ikke ennå.</b> Først må alle tallene i regnestykket være skrevet med bokstaver.
        [results] <b>Ikke ennå.</b> Du vet ikke hvilke resultater som er mulige, før du har regnet med bokstavene.
        [checks] <b>Ikke ennå.</b> Hvilke resultater skal sjekkes? De må listes opp først.
        [digits] <b>Ikke ennå.</b> Du kan ikke låne eller bruke minnetall før kolonnene er regnet ut.
        [add] <b>Ikke ennå.</b> Denne linjen bruker sifrene i resultatet, så finn dem først.
        [total] <b>Ikke ennå.</b> Hvor kommer disse summene fra? Kolonnene må legges sammen først.
       *[conclusion] <b>Ikke ennå.</b> Dette er det beviset viser, så det kommer til slutt.
    }
proof-mistake-task = <b>Én linje har en feil.</b> Trykk på den.
proof-mistake-show = Vis meg
proof-mistake-found = <b>Ja, der er feilen.</b> Det skal stå:
proof-mistake-miss =
    { $step ->
        [place-value] <b>Den linjen stemmer.</b> Legg sammen delene, så får du tallet tilbake.
        [letters] <b>Den linjen stemmer.</b> Hver bokstav er ganget med plassverdien sin.
        [moved] <b>Den linjen stemmer.</b> Hver bokstav har verdien til den nye plassen sin.
        [collect] <b>Den linjen stemmer.</b> Sett inn sifrene i { $number }, så blir begge sider like.
        [results] <b>Den linjen stemmer.</b> Prøv { $number } eller et lignende tall: Resultatet står i listen.
        [checks] <b>Den linjen stemmer.</b> Regn på papir, så får du akkurat det som står.
        [digits] <b>Den linjen stemmer.</b> Sett inn sifrene i { $number }, så får du sifrene i resultatet.
        [add] <b>Den linjen stemmer.</b> Trekk sammen bokstavene og deretter tallene, så får du hver sum.
        [total] <b>Den linjen stemmer.</b> Hver sum er ganget med verdien til kolonnen sin.
       *[conclusion] <b>Den linjen stemmer.</b> Den følger når linjen med feil er rettet.
    }
