## The dialog

worksheet-choice = Hvilket ark
worksheet-guided = Med hjelp
worksheet-tries = Prøv og fargelegg
worksheet-proof = Bevis det
worksheet-shapes = Figurer å klippe ut
worksheet-key = Fasit
worksheet-note = Det passer på A4 og Letter. Fasiten skrives ut for seg: Slå den på, og skriv ut.
worksheet-preview = Forhåndsvisning
worksheet-framed = Siden står i en ramme, som kan sperre utskrift. Du kan kopiere arket som tekst.
worksheet-as-text = Som tekst
worksheet-text = Til å lime inn i ditt eget dokument
worksheet-copy = Kopier teksten
worksheet-not-a-trick = Dette er ikke et triks ennå. Gjør det ferdig i { nav-build } for å få et arbeidsark.
worksheet-counting = Gjør klar arket…
worksheet-no-number = Ingen tall virker i dette trikset, så det har ikke noe arbeidsark.
worksheet-many-steps = Dette trikset har { $steps } steg, og et arbeidsark har bare plass til { $most }.
worksheet-too-wide = Disse tallene er for lange for rutene. Velg «{ worksheet-tries }».
worksheet-long-proof = Dette beviset er for langt for én side. Velg «{ worksheet-tries }».

## Every sheet

worksheet-untitled = Et talltriks
worksheet-name = Navn:
worksheet-scan = Skann for å gjøre trikset på mobil
worksheet-task = { $ask } Følg stegene.
worksheet-step = Steg
worksheet-example = Eksempel
worksheet-try = Forsøk { $count }
worksheet-your-number = Starttallet ditt
worksheet-numbered = { $step }. { $text }
worksheet-squares = Plass til utregning
worksheet-notice = Hva legger du merke til ved svarene dine?
worksheet-why = Hva har forsøkene dine til felles? Hvorfor tror du det skjer?

## The grid

worksheet-grid = Hvilke tall virker?
worksheet-grid-legend =
    { $digits ->
        [2] Hver rute er et tall. Les av sifrene langs kantene. Ringen viser { $number }.
       *[other] Hver rute er et tall. Ringen viser { $number }. To sifre endrer seg, slik kantene viser, og resten står fast.
    }
worksheet-grid-task = Test noen ruter. Fargelegg dem som gir samme svar som ruten med ring, og se etter et mønster.
worksheet-grid-key = Rutene med kryss gir { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = Kall sifrene { $letters }.
worksheet-case = Kall sifrene { $letters }, og se på tilfellet der { $condition }.
worksheet-in-decimal = { $opening } Beviset skriver tallene i titallssystemet.
worksheet-proof-task = Fullfør hver linje. En kolonne kan være under null helt til du låner.
worksheet-school-task = Skriv den linjen i beviset som hver setning ber om. Begynn med { $number }.
worksheet-school-end = Hva har du bevist?
worksheet-proof-value = Gi hver sum sin plassverdi:
worksheet-proof-end = Hva skjedde med bokstavene, og hva beviser det?

## The key

worksheet-key-answer = Alle tall som følger regelen, gir <b>{ $answer }</b>. Elevene velger sine egne tall, så disse forsøkene er eksempler.
worksheet-key-idea = Sifrene som ble valgt, opphever hverandre, og bare gullet er igjen: det lån og minnetall legger til i hver kolonne. For alle tall som følger regelen, er det verdt { $left }.
worksheet-key-last-step = Det siste steget gjør det til { $answer }.
worksheet-key-part = Kolonnene som gir { $result }, er { $before }. Etter lån og minnetall er sifrene { $after }.
worksheet-key-total = Flyttet og satt sammen slik stegene sier, blir kolonnene { $columns }. Med plassverdiene blir det { $sum }. Ingen bokstav er igjen, så det spiller ingen rolle hvilke sifre som ble valgt.
worksheet-key-other = Regelen tillater også tall som { $number }. De er et annet tilfelle, som bevises på samme måte.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = Hvert siffer i starttallet ditt må være mindre enn det foran.
worksheet-trip-rule =
    Flytt figuren til alle sifrene er hjemme igjen. Skriv ned grepene dine.
    Gjør hvert grep for seg på starttallet ditt. Trekk hver gang det nye tallet fra starttallet.
    Gjør de neste grepene på svaret, og en null foran blir med. Sett det så i en boks.
    Legg sammen boksene.

## The sheet with the shapes

worksheet-shapes-title = Rundreiser
worksheet-shapes-cut = Klipp ut hver figur i ett stykke. Brett den langs den prikkete linjen med sifrene ut, og lim den sammen. Ta vare på toppen av siden: En figur er hjemme når den ligger på omrisset og sifrene stemmer.
worksheet-shapes-back = bakside
worksheet-shapes-move = Grep
worksheet-shapes-moves =
    { $corners ->
        [3] Trekantens grep
       *[other] Kvadratets grep
    }
worksheet-shapes-subtract = Subtraksjon
worksheet-shapes-ride = Senere grep
worksheet-shapes-box = Boks
worksheet-shapes-total = Sum
worksheet-shapes-collect = Samlingen: Skriv hvert svar i raden for den korteste reisen som gir det
worksheet-shapes-row =
    { $corners ->
        [3] Trekant, { $moves } grep
       *[other] Kvadrat, { $moves } grep
    }
worksheet-shapes-key = Trekanten viser seks tall: { $triangle }. Kvadratet viser åtte: { $square }. I hver liste kommer første halvdel fra dreininger og andre halvdel fra vendinger.
worksheet-shapes-trips = Her er en av de korteste reisene til hvert svar. Andre kan også gi det, og lengre reiser gir flere svar.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = Lekse { $lesson }
worksheet-home-fastest = <b>Gå videre.</b> { $question }
worksheet-home-follow = Følg stegene med { $number }.
worksheet-home-slip = Elev A begynner med { $number } og får { $got }. Hva gikk galt?
worksheet-home-slip-key = Elev A droppet nullen i { $result } og regnet ut { $sum }.
worksheet-home-fails = Prøv { $number }, som bryter regelen. Hvorfor virker ikke trikset?
worksheet-home-fails-key = Ingenting lånes, så det blir ikke noe gull, og ingenting er igjen.
worksheet-home-coins = Se på subtraksjonen din for { $number }. Gullmyntene viser hvordan låningen endret hver kolonne. Hva er de verdt til sammen? Og i motsatt rekkefølge?
worksheet-home-coins-key = Myntene er { $coins }. De er verdt { $worth }, og i motsatt rekkefølge { $reversed }.
worksheet-home-two = Bruk gullet til å forutsi svaret for to sifre. Sjekk det med { $number }.
worksheet-home-base = Hva skjer med grunntall 8, der et lån gir 8 og ikke 10? Prøv { $number }.
worksheet-home-gives = Svaret er { $answer }.
worksheet-home-moves = Skriv tallet som hvert av disse grepene lager av { $number }: { $moves }.
worksheet-home-return = Begynn med { $number }, og gjør disse grepene etter tur: { $moves }. Hvilket ene grep får sifrene hjem?
worksheet-home-trip = Begynn med { $number }, og gjør trikset til denne rundreisen: { $moves }.
worksheet-home-early = Denne reisen stopper for tidlig: { $moves }. Gjør regnestykkene for { $number } og for { $other }. Er det et triks? Hvorfor?
worksheet-home-early-key = Nei. Sifrene er ikke hjemme, så de opphever ikke hverandre, og summene blir ulike.
worksheet-home-flips = Kan tre vendinger få trekanten hjem? Forklar.
worksheet-home-flips-key = Nei. Hver vending snur den rundt, så etter tre ligger baksiden opp.
worksheet-home-reach = Finn en rundreise som gir { $answer }. Den trenger { $count } grep.
worksheet-home-letters = I denne leksen er <m>ab</m> tallet med sifrene <m>a</m> og <m>b</m>, og ikke et produkt.
worksheet-home-add = Legg hvert av disse tallene sammen med seg selv baklengs: { $numbers }. Hva har summene til felles?
worksheet-home-multiple = Bevis at { $sum } alltid er delelig med { $multiple }.
worksheet-home-divisor = Finn et tall større enn 1 som alltid går opp i { $sum }. Bevis det.
worksheet-home-prove = { $trick } Finn svaret, og bevis at det aldri endrer seg.
worksheet-home-base-sum = Hva skjer med { $sum } med grunntall 8, der kolonnene er verdt 8 og 1?

## The homework to invent a trip

worksheet-invent = Lekse: Finn på en reise
worksheet-invent-task = Klipp ut en figur fra neste side, og finn på din egen rundreise. Regn den ut i den tomme tabellen. Sjekk den så med et annet tall.
worksheet-invent-hand-in = Til innlevering
worksheet-invent-moves = Min figur og <b>mine grep</b>, i rekkefølge, med navn:
worksheet-invent-answer = <b>Mitt svar:</b>
worksheet-invent-reason = <b>Min begrunnelse.</b> Hvorfor gir alle tall som følger regelen, dette svaret?
worksheet-invent-key = Klassetavla retter disse. Skriv en linje for hver elev, som «Elev A: { move-reverse }, { move-reverse } = 1089». En full begrunnelse sier at figuren kommer hjem, slik at sifrene opphever hverandre, og at alle tall som følger regelen, låner i de samme kolonnene. Gjelder turen kvadratet, tar du med ordet «{ class-square }» på linja.

## Lesson 4's sheet

worksheet-plot-try = Velg to tall med 5 i midten. Følg stegene, og skriv ned hva som skjer.
worksheet-plot-colour = Fargelegg tallene klassen har prøvd, med én farge for hver ting som kan skje. Gjett resten. Forklar så mønsteret: Hvor låner tallene med hver farge?
worksheet-plot-below = Elev A begynner med { $number } og får { $answer }. Er det en feil? Hva annet kan du gjøre under 0?
worksheet-plot-below-key = Det er ingen feil. Det er tre måter å fortsette på.
worksheet-plot-turns = <b>Tre dreininger.</b> { $steps } Skisser diagrammet du venter deg, med blyant. Test så noen tall.
worksheet-plot-gives = { $number } gir { $answer }.
worksheet-plot-goes-below = { $subtraction } går under 0.
worksheet-plot-bigger = Når første siffer er større enn det siste, låner enerne og tierne. Det hver kolonne låner bort eller får, er gullet: { $gold }, og svaret er { $answer }.
worksheet-plot-equal = Når første og siste siffer er like, låner ingen kolonner. Det blir ikke noe gull, og svaret er { $answer }.
worksheet-plot-smaller = Når første siffer er mindre enn det siste, har hundrerne ingen å låne av. Subtraksjonen går under 0.
worksheet-reading-sign = Behold minustegnet.
worksheet-reading-swap = Trekk det minste fra det største.
worksheet-reading-wrap = Lån en tusener.

## Lesson 5's sheet

worksheet-problems-title = Oppgaver fra artikkelen
worksheet-problems-notation =
    <m>ρ</m> sender <m>abc</m> til <m>cab</m>. <m>μ₁</m>, <m>μ₂</m> og <m>μ₃</m> sender det til <m>acb</m>, <m>cba</m> og <m>bac</m>. I <m>p∘q</m> virker <m>q</m> først.
    <m>N</m> regner fra høyre, med minnetallene <m>c₁, c₂, c₃</m>. Minnetallsvektoren er <m>e = N(g·v) − g·v</m>.
    <m>Φ</m> gir hver kolonne sin plassverdi. Svaret til <m>f∘g</m> er <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = Regn ut { $products }.
worksheet-problem-null = Vis at <m>f∘g =</m> { $relation } er en nullrelasjon.
worksheet-problem-carry = Finn <m>g·v</m>, minnetallene, <m>N(g·v)</m> og <m>e</m> for denne <m>g</m> og { $v }.
worksheet-problem-cells = Finn alle cellene til denne <m>g</m>, med minnetallsvektor, størrelse og svar. Hvilke er publikumsvennlige?
worksheet-problem-cell =
    { $condition }, med { $vectors }: { $count } tall gir { $answer }, { $kind ->
        [friendly] publikumsvennlig.
       *[formal] bare formelt.
    }
worksheet-problem-worth = Bevis at <m>Φ(e) = −1000c₁</m> med tre sifre. Hva sier det om låning?
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. Så lenge det siste minnetallet ikke faller bort, endrer ikke låningen verdien.
worksheet-problem-adding = Legg nå sammen først: <m>f∘g =</m> { $relation }. Finn minnetallsvektoren, cellen og svaret til { $v }.
worksheet-problem-square = Med fire sifre bytter <m>τ</m> endene, <m>μ</m> bytter de to midterste, og <m>σ</m> snur rekkefølgen. Vis at { $relation } er null. Finn cellen og svaret til { $v }.
