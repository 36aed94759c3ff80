why-unfinished = Det er ikke noe å forklare ennå. Gjør et grep eller fyll det tomme steget, og spør igjen.
why-done = Skjønner!
why-count = { $beat } av { $beats }
why-mine = Mitt tall, { $number }
why-clearer = Et tydeligere, { $number }
why-below-zero = { $number } går under 0
why-too-long = { $number } blir for langt
why-instead = { $fault }, så vi følger { $number }.
why-stuck = Ingen av de andre tallene vi prøvde, går på papir heller, så det er ingen bokser å se inn i. Slå på Symboler for å se algebraen.
why-trail = Reisen
why-start = start
why-table = Utregningen i kolonner
why-title = Hvorfor { $answer }?
why-title-no-trick = Hvorfor er det ikke et triks?
why-swapped = Det største tallet står øverst.
why-regrouped = I den første subtraksjonen måtte du låne. Myntene av <b>gull</b> viser hva hver kolonne fikk eller lånte bort.
why-added-equally = I den første subtraksjonen la du til { $base } oppe og 1 nede i neste kolonne. Myntene av <b>gull</b> viser hva hver kolonne fikk eller ga.
why-traded = I det første steget måtte du låne eller bruke minnetall. Myntene av <b>gull</b> viser hva hver kolonne fikk eller ga.
why-no-gold = Lån og minnetall ville gitt mynter av <b>gull</b>. Det første steget ditt trenger ingen av delene.
why-other-way = Jeg trekker fra på en annen måte
why-trade =
    { $kind ->
        [got] fikk { $amount }
        [lent] ga { $amount }
       *[gave] ga { $amount }
    }
why-worth = verdt { $worth }
why-fair = Byttet er rettferdig, så til sammen er de verdt 0:
why-inside-title = Se inn i boksen { $boxed }
why-inside = Den kom fra { $subtraction }, så den har de to tallene som <b>kort</b>, og gullet. Sjekk enerne:
why-inside-any = Den har hvert tall i steget som et <b>kort</b>, og gullet. Sjekk enerne:
why-on-way = Grepene dine vil gjøre denne boksen til { $last }.
why-goal = <b>Til slutt legger du sammen boksene. Hvis kortene kan strykes, er tallet ditt borte.</b>
why-boxes-on-way = bokser så langt
why-boxes = bokser
why-how = hvordan?
why-was = var { $number }
why-to-cards = Tilbake til kortene
why-tag-own = tallet ditt
why-tag-moved = ditt, flyttet
why-tag-shape = på figuren
why-tag-columns = kortenes kolonner
why-tag-before = før
why-tag-gold =
    { $boxes ->
        [1] gull verdt <b>{ $worth }</b>
       *[other] eldre gull <b>{ $worth }</b>
    }
why-all-gold = Alt gullet:
why-all-boxes = Boksene:
why-move-title = Grep { $made }: { $name }
why-move =
    { $boxes ->
        [1] Boksen flyttes som figuren, og det gjør alt inni den også.
       *[other] Boksene flyttes som figuren, og det gjør alt inni dem også.
    }
why-step-title = { $from } blir { $to }
why-step = Du flyttet sifrene i boksen. Da flyttes alt inni den på samme måte.
why-became = I en annen kolonne er en mynt verdt mer eller mindre: <b>{ $amount } { $unit } ble { $worth }</b>.
why-coin-unit =
    { $power ->
        [0]
            { $count ->
                [one] ener
               *[other] enere
            }
        [1]
            { $count ->
                [one] tier
               *[other] tiere
            }
        [2]
            { $count ->
                [one] hundrer
               *[other] hundrere
            }
       *[3]
            { $count ->
                [one] tusener
               *[other] tusenere
            }
    }
why-question-title = Grepet ødela plusskortet ditt
why-question = Minuskortet følger figuren, så hjemme blir det { $number }. For å stryke det <b>må plusskortet også være { $number }</b>. Hvilken subtraksjon fjerner { $moved } og henter { $number } tilbake?
why-question-miss = Det er tallene på figuren. Du trenger −{ $moved } og +{ $number }.
why-subtract-title = Så kommer { $subtraction }
why-subtract = Boksen har med seg to kort, og nytt gull som er verdt 0.
why-home-title = Grep { $made }: { $name }. Hjemme!
why-home = Boksene flyttes igjen, med gullet og de to kortene som var igjen. Så gir { $subtraction } en ny boks.
why-same = Det er samme subtraksjon som i grep { $made }.
why-add-title =
    { $sign ->
        [minus] Trekk fra boksen { $boxed }
       *[plus] Legg til boksen { $boxed }
    }
why-add = Kortene og gullet i den kommer sammen med resten.
why-add-other = Den kommer fra et nytt steg med tallet ditt.
why-tap =
    { $pairs ->
        [1] <b>Trykk på de to kortene som blir 0.</b>
        [2] <b>Trykk på begge parene som blir 0.</b>
       *[other] <b>Trykk på kortene som blir 0.</b>
    }
why-miss = Se etter samme tall to ganger, én gang med + og én gang med −.
why-miss-chance = De er bare like fordi tallet ditt gjentar et siffer. Finn to der fargene også stemmer.
why-mended-title = Plusskortet er { $number } igjen
why-mended = Å trekke fra { $moved } fjernet det ødelagte kortet. Å starte med { $number } ga tallet ditt tilbake. <b>Derfor er hver subtraksjon tallet ditt minus tallet ditt etter det ene grepet.</b>
why-gone-title = Tallet ditt er borte
why-gone-home = Hver subtraksjon starter med tallet ditt, så ett plusskort er alltid tallet ditt. <b>Hjemme viser figuren også tallet ditt</b>, så alle kortene strykes, uansett hva du valgte.
why-gone = Hvert kort legges til like mange ganger som det trekkes fra. <b>Så alle strykes, uansett hvilket tall du valgte.</b>
why-crossed-title = De kortene blir 0
why-crossed = De ville blitt strøket uansett tall. De andre kortene blir værende så lenge.
why-columns-title = Bare kolonnene opphever hverandre
why-columns = Disse kortene har ingen makker. Så legg sammen sifrene, én kolonne om gangen.
why-columns-zero = <b>Hver kolonne blir 0</b>, og dermed er tallet ditt borte.
why-columns-worth = <b>Til sammen er kolonnene verdt 0</b>, uansett hvilket tall du valgte:
why-away-title = Ikke hjemme: to kort blir igjen
why-away = Det er tallet ditt, { $number }, minus tallet på figuren, { $shown }. <b>Bare hjemme er de like for alle tall.</b> Inntil da er tallet ditt fortsatt med i summen.
why-stay-title = Disse kortene blir igjen
why-stay = Ingenting stryker dem, så <b>tallet ditt er fortsatt med i summen</b>.
why-gold-title = Bare gullet er igjen
why-gold = Så boksene blir til sammen akkurat gullet. Det var verdt 0 der det ble laget, men så ble det flyttet.
why-gold-minus = Minusmynter flyttes også, så en rad kan være verdt mindre enn 0.
why-gold-nothing = Denne gangen er det verdt 0 i alt, så boksene blir 0 til sammen.
why-summary = Det er for mange kort til å legge dem ut. Til sammen blir de 0, uansett tall. <b>Bare gullet er igjen</b>, fra lån og minnetall. Her er verdien, kolonne for kolonne.
why-summary-stay = Det er for mange kort til å legge dem ut, men <b>de opphever ikke hverandre</b>. Summen er verdien av dem pluss gullet. Her er verdien av gullet, kolonne for kolonne.
why-last-step = Så kommer det siste steget:
why-rule-title = Samme lån, samme svar
why-alike = Kortene blir 0 for alle tall, så bare gullet teller.
why-borrow-because = I { $subtraction } låner du først fordi { $clause }.
why-borrow-decides = Rekkefølgen på sifrene bestemmer hvert lån (markert).
why-rule = <b>Regelen:</b> Du får <b>{ $answer }</b> når { $clause }.
why-rule-any = Alle tall gir <b>{ $answer }</b>.
why-varies-title = Så det er ikke et triks
why-varies = Et tall som låner på de samme stedene, gir det samme gullet. Men <b>kortene som blir igjen, endrer seg med tallet</b>, og da kan summen også endre seg.
why-sample-obeys = følger regelen
why-sample-breaks = bryter regelen
why-sample-lucky = bryter regelen, men virker
why-sample-alike = låner likt
why-sample-unlike = låner annerledes
why-sample-gives =
    { $kind ->
        [other] gir <b>{ $answer }</b> i stedet
       *[same] gir <b>{ $answer }</b>
    }
why-other-numbers = Andre tall
why-to-cells = Se alle tallene
why-places = <b>Plassen bestemmer hva et siffer er verdt.</b> Flytter du det, får det en annen verdi.
why-gather = <b>Følg ett siffer om gangen.</b> Legg sammen det sifferet er verdt i alle tallene.
why-factor = <b>Derfor er summen alltid delelig med { $divisor }.</b> Verdien av hvert siffer er delelig med { $divisor }, uansett hvilke sifre du velger.
why-factors = Den er også delelig med disse faktorene:
why-no-factor = <b>Summene har ingen annen felles divisor enn 1.</b> Ingen tall over 1 går opp i verdien av hvert siffer, så ingen går opp i alle summene.
why-paper-borrow = Kall sifrene <m>v</m>. Det første steget er <m>g</m> = { $g }, der 1 ikke flytter noe. Kolonne for kolonne er <m>g·v</m> = { $columns }. Låningen, <m>N</m>, legger til gullet <m>e</m>. Verdien etter plassverdi er <m>Φ(e)</m>:
why-paper-formal = (Dette tallet går ikke på papir: <m>N</m> kaster minnetallet lengst til venstre, så resultatet er bare formelt.)
why-paper-inside = Boksen er <m>N(g·v) = g·v + e</m>. Hvert kort er ett ledd av { $g } brukt på <m>v</m>, og er merket med symmetrien sin. Blir merkene 0 til sammen, er <m>v</m> borte.
why-paper-move = Et grep virker på hvert kort og på gullet. Det ganger hvert merke fra venstre, der <m>∘</m> betyr «etter»: { $equation }.
why-paper-home = Hjemme betyr at produktet av grepene er 1: { $product }. Alt flyttes, og en ny boks har med seg { $g }.
why-paper-add = Den nye boksen har med seg leddene { $new } og sitt eget gull.
why-paper-telescopes = Dette er en <b>teleskopsum</b>: Hver ny boks opphever det flyttede plusskortet og setter 1 tilbake. Igjen står 1 minus produktet av grepene, { $product }. Så merkene blir { $left } til sammen.
why-paper-left = Like symmetrier med motsatt fortegn opphever hverandre for alle <m>v</m>. Merkene blir { $left } til sammen.
why-paper-gold = Ingen <m>v</m> er igjen. Svaret er verdien av alt det flyttede gullet, lagt sammen i kolonner:
why-paper-relation-title = Relasjonen
why-paper-trip = Boks <m>i</m> lages av subtraksjonen <m>gᵢ</m> og gjør så alle de senere grepene, <m>fᵢ</m>. Kortene er altså <m>fᵢ∘gᵢ</m>, og hver rad opphever et kort i den neste.
why-paper-shared = Like grep deler én <m>g</m>, og deres <m>f</m> legges sammen.
why-paper-parts = Hver del gjør <m>gᵢ</m>, fører minnetall og fyller så boksene etter <m>fᵢ</m>. Kortene er altså leddene i <m>fᵢ∘gᵢ</m>.
why-paper-null = Summen av radene er en <b>nullrelasjon</b>: { $relation } = 0.
why-paper-worthless = Summen av radene, { $relation }, er ikke 0. Men den er verdt 0 for alle <m>v</m>, og det er nok.
why-paper-not-null = Summen av radene, { $relation }, er ikke 0.
why-paper-theorem-title = Teoremet i artikkelen
why-paper-cell = Tall med like lån og minnetall danner en <b>celle</b>. Du er i denne hvis { $case }. På en celle er <m>N(gᵢ·v) = gᵢ·v + eᵢ</m> med fast <m>eᵢ</m>.
why-paper-theorem = Kortene <m>Σ Φ(fᵢ·gᵢ·v)</m> blir 0, så hele cellen har ett svar, <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m>:
why-paper-no-theorem = Men <m>Σ Φ(fᵢ·gᵢ·v)</m> avhenger av <m>v</m>, så teoremet gir ikke cellen noe svar.
why-paper-this-cell = denne cellen
why-paper-other-cell = en annen celle
why-paper-formal-cell = en annen celle, bare formell
why-paper-plain = Summen er <m>Φ(g·v)</m>, en lineær form i sifrene. <m>N</m> spiller ingen rolle her.
