## The page for teachers. Keep every figure as it is. Names of buttons must match the buttons.

teach-pages = Sider for lærere
teach-overview = Oversikt
teach-lesson = Økt { $lesson }
teach-heading = Talltriks i klasserommet
teach-what = Tenk på et tall, flytt sifrene, trekk fra og legg sammen: Alle får samme svar. Her får elevene se et slikt triks, finne ut hvorfor og for hvilke tall det virker, og lage sine egne ved å dreie og vende en trekant eller et kvadrat.
teach-who-title = Hvem det passer for
teach-who = Fire økter er for 10 til 14 år, og én er for 16 år og oppover. Temaene er plassverdi, oppstilt subtraksjon, symmetri, ulikheter og bevis.
teach-privacy-title = Ingenting forlater enheten
teach-privacy = Her er det ingen kontoer, reklame eller sporing. Navn, tall og triks blir i nettleseren. En lenke inneholder et triks, aldri en klasseliste.
teach-credit-title = Hvem som står bak matematikken
teach-credit = Matematikken er Håkon Kolderups, fra denne artikkelen:
teach-lessons = Fem økter på { $minutes } minutter
teach-sheets = Arbeidsark
teach-sheets-text = Hvert triks har egne ark med fasit. Arkene med figurer trenger bare saks og lim.
teach-phones = På elevenes enheter
teach-phones-text = Elevene skanner denne koden eller skriver inn adressen. Ingenting må installeres, og én enhet per par er nok.

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = Våre ord og artikkelens
teach-in-app = I appen
teach-in-paper = I artikkelen
teach-word-move = grep
teach-term-move = en permutasjon av sifrene
teach-word-turn = drei
teach-term-turn = en rotasjon
teach-word-flip = vending
teach-term-flip = en speiling (reflection)
teach-word-then = ett grep og så et annet
teach-term-then = et produkt av permutasjoner: Den som står til høyre, utføres først
teach-word-trip = rundreise
teach-term-trip = grep som har identiteten som produkt
teach-word-steps = første og andre regnestykke
teach-term-steps = to elementer i grupperingen (group ring)
teach-word-trick = triks
teach-term-trick = en nullrelasjon (null relation): Produktet av de to elementene er null
teach-word-carry = lån (veksling) og minnetall
teach-term-carry = normaliseringsavbildningen (normalization map)
teach-word-gold = gull
teach-term-gold = minnetallsvektoren (carry vector)
teach-word-cell = celle
teach-term-cell = alle tallene med samme minnetallsvektor (cell)
teach-word-answer = svar
teach-term-answer = utverdien (output)
teach-word-rule = virker
teach-term-rule = publikumsvennlig (spectator friendly)

## A lesson's page, which the class may see

teach-start = Start økten
teach-clicker = Styr økten med en klikker, eller med Page Down og Page Up. Bare tallene fra klassen må skrives inn.
teach-minutes = { $from }–{ $to } min
teach-class-sheet = Arbeidsark
teach-homework = Lekse
teach-problems = Oppgaver
teach-last-class =
    { $count ->
        [one] Klassetavla har fortsatt ett bidrag fra sist.
       *[other] Klassetavla har fortsatt { $count } bidrag fra sist.
    }
teach-clear = Tøm den for en ny klasse
teach-print = Skriv ut notatene
teach-notes = Lærerens notater

## The teacher's notes, which give the answers away

teach-needs = Før du begynner
teach-spare = Planen gir { $minutes } minutter til å komme i gang og dele ut.
teach-questions = Spørsmål, og svar du kan vente
teach-slips = Vanlige feil
teach-easier = Noe lettere
teach-harder = Noe vanskeligere
teach-open-easier = Åpne den lettere oppgaven
teach-open-harder = Åpne den vanskeligere oppgaven

## While a lesson runs

nav-lesson = Tilbake til økt { $lesson }
teach-next = Neste aktivitet
teach-place = { $place } av { $all }
teach-exit = Sluttspørsmål
teach-scan = Eller skann, og flytt figuren på en skjerm.

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = Et tankelesertriks, og hvorfor det virker
teach-one-ages = 10 til 12 år
teach-one-suits = Begynn her. Økten passer for alle klasser som kan oppstilt subtraksjon.
teach-one-aim = Subtrahere og addere med oppstilling, og forklare et triks med plassverdi.
teach-one-needs = Elevene kjenner oppstilt subtraksjon og tall under null. Skriv ut arbeidsarket og leksen til hver elev.
teach-envelope = Den forseglede konvolutten
teach-envelope-task = Gjør hvert steg på papir sammen med oss. Hva er i konvolutten?
teach-envelope-note = Pek på konvolutten først. Bruk 852, eller skriv inn et tall fra klassen: <m>852 − 258 = 594</m>, så <m>594 + 495 = 1089</m>. Var det flaks?
teach-try = Alle prøver
teach-try-task = Prøv to egne tall. Hold svarene hemmelige!
teach-try-note = Del ut arbeidsarket. Klikk gjennom eksempelet, og legg vekt på nullen i <m>645 − 546 = 099</m>. La stegene stå på skjermen mens elevene jobber.
teach-wall = Klassetavla
teach-wall-task = Si starttallet ditt høyt. Fikk alle det samme?
teach-wall-note = Skriv inn hvert tall, og trykk Enter. Neste klikk viser svarene. Ved feil svar skriver du <m>645 = 198</m>, så sier tavla hva glippen var. Uten tastatur kan du ta en håndsopprekning og klikke videre.
teach-always = Snakk sammen i par
teach-always-task = Det virket for oss. Må det virke for <b>alle</b> tall som følger regelen? Hvordan kan vi være sikre?
teach-always-note = Å prøve alle de 450 tallene ville avgjøre saken, men ikke forklare hvorfor. Spør hva alle subtraksjonene deres har til felles.
teach-coins = Følg gullet
teach-coins-task = Følg gullet. Si hva som kommer til å skje.
teach-coins-note = Låningen etterlater gullmyntene −1, +9 og +10: <m>−100 + 90 + 10 = 0</m>. Baklengs er de verdt <m>1000 + 90 − 1 = 1089</m>. La elevene si før hvert klikk hvilke kort som opphever hverandre.
teach-flip = Trikset er en rundreise
teach-flip-task = Se på trekanten. Når er alle sifrene hjemme igjen?
teach-flip-note = Baklengs er en vending, og to vendinger får sifrene hjem. Derfor opphever de hverandre. Avslutt med et spørsmål til neste gang: Hvilke andre veier hjem finnes det?
teach-one-exit-task = Elev A begynner med 941, og elev B med 520. Hvorfor får de samme svar? Bruk ordene <b>oppheve</b> og <b>gull</b>.
teach-one-exit-note = Deres egne sifre opphever hverandre. Begge låner i de samme kolonnene, så begge sitter igjen med det samme gullet, verdt 1089.
teach-one-questions =
    <b>Hvorfor er det midterste sifferet 9 etter subtraksjonen?</b> Tierne er like, og den øverste har lånt bort til enerne.
    <b>Hvorfor er gullet verdt 0 til å begynne med?</b> Låningen veksler bare en hundrer i 9 tiere og 10 enere.
    <b>Hvorfor virker ikke 414?</b> Ingenting lånes, så det blir ikke noe gull. Det gir 0.
teach-one-slips =
    Å droppe nullen i 099. Da ender 645 på 198.
    Å trekke det minste sifferet fra det største i hver kolonne. Da ender 852 på 1212.
    Å skrive starttallet baklengs igjen, og ikke det forrige svaret. Da ender 852 på 852.
teach-one-easier = Bruk to sifre, så blir det bare ett lån. Svaret er 99.
teach-one-harder = Fargelegg tallene som virker, i et rutenett, og forklar mønsteret.

## Lesson 2

teach-two-title = Flytt figuren, og finn på et triks
teach-two-ages = 10 til 13 år
teach-two-suits = For en klasse som har hatt økt 1 og lærer om symmetri.
teach-two-aim = Finne og sette sammen symmetriene til en trekant, og lage et eget triks av dem.
teach-two-needs = Hvert par trenger arbeidsarket, saks og lim. Skriv det ut ensidig. Velg én av de to leksene. Skjermer er valgfritt.
teach-moves = Finn alle grepene
teach-moves-task = Klipp ut trekanten din. Drei den og vend den. Hvilke tall kan den vise?
teach-moves-note = La parene lete først. Hvert klikk viser så ett grep og navnet på det: to dreininger og tre vendinger. Med 853 selv blir det seks tall.
teach-table = To grep blir ett
teach-table-task = Gjør begge grepene med trekanten din. Hvilket grep gjør det samme alene?
teach-table-note = Det er tre spørsmål, vist med 123. Parene holder opp trekantene før du klikker. Det første: «{ move-swap-first }» og så «{ move-last-to-front }» er «{ move-reverse }».
teach-trip = En rundreise er et triks
teach-trip-task = Gjør hvert grep selv, og regn så hver subtraksjon sammen med oss.
teach-trip-note = Tre grep fører hjem, og hvert av dem gir én subtraksjon fra 853. Boksene gir <m>720 + 864 + 495 = 2079</m>, som i eksempelet på arket.
teach-early = Hva om vi stopper for tidlig?
teach-early-task = Denne reisen mangler det siste grepet. Følg med på kortene: Hvilke blir igjen?
teach-early-note = Spør før denne aktiviteten om trikset virker uten det siste grepet. Figuren er ikke hjemme, så to kort blir igjen, og summen avhenger av starttallet.
teach-invent = Finn på ditt eget
teach-invent-task = Finn på en rundreise. Test den på to tall, og så på en venn.
teach-invent-note = La alle begynne med en reise på to grep, og så tre. Gir to tall ulike summer, er det en glipp å finne. Parene skriver svarene sine i samlingen på arket.
teach-collect = Samlingen vår
teach-collect-task = Rop ut svarene før hver rad åpnes. Mangler vi noen?
teach-collect-note = Parene sier svarene sine før hvert klikk åpner en rad. To grep gir 99, 990, 999 og 1089. Fasiten til arbeidsarket har en reise til hvert svar.
teach-two-exit-task = Trekanten viser 853. Du gjør «{ move-last-to-front }» og så «{ move-reverse }». <b>Hvilket ene grep gjør dette til et triks?</b> Hvorfor?
teach-two-exit-note = <m>853 → 385 → 583</m>, altså «{ move-swap-first }». Det får alle sifrene hjem, og da opphever de hverandre.
teach-two-questions =
    <b>Kan det finnes et sjuende tall?</b> Nei. Tre sifre kan stå først, og da er det to igjen til neste plass.
    <b>Hvilke grep opphever seg selv?</b> De tre vendingene.
    <b>Har rekkefølgen på to grep noe å si?</b> Ofte: «{ move-last-to-front }» og så «{ move-swap-first }» er «{ move-swap-last }».
teach-two-slips =
    Å trekke fra det forrige svaret. Hver subtraksjon begynner med starttallet.
    Å sette et svar i boksen før det har gjort resten av grepene.
    Å droppe en null foran før sifrene flyttes.
teach-two-easier = Gi én reise som steg med ruter å fylle ut: «{ move-swap-last }», to ganger. Svaret er 99.
teach-two-harder = Gå videre til kvadratet, som har åtte symmetrier. Baklengs to ganger gir nå 10890. Hvilke andre reiser fører hjem?

## Lesson 3

teach-three-title = Bevis med bokstaver
teach-three-ages = 12 til 14 år
teach-three-suits = For en klasse som kan trekke sammen like ledd og begynner å skrive bevis.
teach-three-aim = Skrive et tall med bokstaver for sifrene, og bevise at et triks alltid virker.
teach-three-needs = Elevene har hatt økt 1. De trenger papir. Skriv ut leksen til hver elev.
teach-pattern = Et mønster
teach-pattern-task = Gjør dette med ditt eget tall. Hva har alle summene våre til felles?
teach-pattern-note = Skriv noen summer på tavla før konvolutten åpnes. De er ulike, men alle er delelige med 11, som <m>75 + 57 = 132</m>.
teach-letters = Si det med bokstaver
teach-letters-task = Skriv av beviset. Her er <m>ab</m> et tosifret tall, og ikke <m>a × b</m>.
teach-letters-note = Understrek at <m>ab</m> her betyr <m>10a + b</m>, og ikke et produkt. Beviset ender med <m>11(a + b)</m>.
teach-subtract = Din tur
teach-subtract-task = Nå skal du <b>trekke fra</b> tallet baklengs, som i <m>75 − 57</m>. Prøv tre tall. Hva har svarene til felles? <b>Bevis det.</b>
teach-subtract-note = Alle er delelige med 9, siden differansen er <m>9(a − b)</m>. Se etter parenteser som mangler.
teach-mistake = Finn feilen
teach-mistake-task = Sammenlign dette beviset med ditt. Hvilken linje er feil?
teach-mistake-note = Ta en avstemning, og be om et tall som viser at linjen er feil. Klikk så.
teach-prove = Bevis tankelesertrikset
teach-prove-task = Nå med tre sifre: baklengs og minus, så baklengs og pluss. Si hver linje før den dukker opp.
teach-prove-note = Differansen er <m>99(a − c)</m>, så bare ni resultater er mulige. Fordel dem, og la klassen sjekke at alle ender på 1089.
teach-own-proof = Bevis ett til
teach-own-proof-task = Prøv dette trikset med et tall. Bevis så at svaret aldri endrer seg.
teach-own-proof-note = Klikk gjennom eksempelet, og la det stå på skjermen. Differansen er <m>90(a − b)</m>, og alle de ni resultatene ender på 990.
teach-order = Sett i rekkefølge
teach-order-task = Her er det beviset, stokket om. Hvilken linje er den neste?
teach-order-note = Hvert klikk setter én linje på plass. Elevene retter sine egne bevis etter det.
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>. Bevis at <m>abc + bca + cab</m> <b>alltid</b> er delelig med 111.
teach-three-exit-note = Hvert siffer står én gang i hver kolonne, så summen er <m>111(a + b + c)</m>.
teach-three-questions =
    <b>Hvorfor er ikke tretti eksempler et bevis?</b> Det neste kan slå feil. Bokstaver står for alle tallene på én gang.
    <b>Hvorfor er ikke det midterste sifferet med i differansen?</b> Det er like mye verdt i begge tallene, så det oppheves.
    <b>Hvorfor er det nok å sjekke ni?</b> Differansen mellom sifrene i endene kan bare være fra 1 til 9.
teach-three-slips =
    Å skrive <m>a + b</m> for tallet med sifrene <m>a</m> og <m>b</m>.
    Å miste et fortegn: <m>−(10b + a)</m> er <m>−10b − a</m>.
    Å stoppe etter algebraen, uten en setning som sier hva den viser.
teach-three-easier = Del ut beviset for å legge til tallet baklengs på et ark, med hjelp til hver linje.
teach-three-harder = Med 2, 4, 6, 8 og 10 sifre har baklengstrikset 1, 4, 12, 33 og 88 svar. Legg 1 til hvert antall, og let blant Fibonacci-tallene. Forutsi det neste antallet, og sjekk det. Er det et bevis?

## Lesson 4

teach-four-title = Hvilke tall?
teach-four-ages = 11 til 14 år
teach-four-suits = For en klasse som kan oppstilt subtraksjon og er klar til å gjette en regel og teste den.
teach-four-aim = Finne ut hvilke tall som får et triks til å virke, og forklare mønsteret ut fra låningen.
teach-four-needs = Hver elev trenger arbeidsarket og fargeblyanter. Ikke gi noen regel, selv om de husker en. Noen skriver inn tallene fra klassen.
teach-any-number = Prøv et hvilket som helst tall
teach-any-number-task = Følg stegene, med 5 som midterste siffer. Virker alle tall?
teach-any-number-note = Klikk gjennom eksempelet, og la stegene stå på skjermen. Noen får 0 eller står fast under 0. Si at begge deler er resultater.
teach-colour = Fargelegg diagrammet
teach-colour-ask = Si tallet ditt. Hvor er det i diagrammet, og hva skjedde med det?
teach-colour-note = Skriv hvert tall og trykk Enter. Elevene fargelegger de samme rutene på arket. Spør etter tall der det skjedde noe annet.
teach-guess = Gjett resten
teach-guess-ask = Gjett uten å regne: Hva skjer med { $number }?
teach-guess-rest = Fargelegg resten av diagrammet slik du tror det blir.
teach-guess-all = Her er hele diagrammet. Gjettet du riktig?
teach-guess-middle = De små diagrammene har andre sifre i midten. Har det midterste sifferet noe å si?
teach-guess-same = Nei. Det midterste sifferet trekkes fra seg selv, så alle diagrammene er like.
teach-guess-note = Stem over hvert tall med ring rundt før du klikker. Vis hele diagrammet først når alle har fargelagt sitt.
teach-explain = Forklar mønsteret
teach-explain-ask = Gjør subtraksjonen for { $number }. Hvilke kolonner låner, og hvorfor?
teach-explain-cells = Tall som låner i de samme kolonnene, danner en <b>celle</b>. Dette trikset har { $count } celler.
teach-explain-note = Ett tall fra hver del av diagrammet. Spør om naboene låner i de samme kolonnene, og hva som avgjør det.
teach-below = Under 0
teach-below-sign = Elev A begynner med { $number } og får { $answer }. Har elev A gjort en feil?
teach-below-right = Ingen feil: Stegene sa ikke hva vi skal gjøre under 0.
teach-below-swap = Elev B får { $answer } av det samme tallet. Hvordan?
teach-below-wrap = Elev C låner fra en kolonne som ikke finnes, og får { $answer }. Hvordan?
teach-below-each = Hver måte gir ett svar for hele cellen.
teach-below-vote = Hvilken måte skal klassen vår bruke? Eller skal vi lage en regel som holder oss over 0?
teach-below-subtract = Trekk fra
teach-below-add = Legg til baklengs
teach-below-note = Alle tre måtene er riktige når vi sier hvilken vi mener. Artikkelen låner en tusener. En tryllekunstner ber om at første siffer er større enn det siste.
teach-turns = Et annet triks
teach-turns-task = Her er stegene for tre dreininger. Følg eksempelet sammen med oss.
teach-turns-note = Regn bare eksempelet. Stegene står også på arket. Ingen prøver egne tall ennå.
teach-predict = Forutsi diagrammet
teach-predict-ask = Hvilke sifre sammenligner denne subtraksjonen? Skisser diagrammet du venter deg.
teach-predict-test = Velg et tall som tester skissen din. Regn det ut, og si det høyt.
teach-predict-all = Dette trikset har { $count } celler. To celler kan gi samme svar.
teach-predict-middle = Denne gangen har det det. Det midterste sifferet sammenlignes med begge de andre.
teach-predict-note = Parene skisserer først, og velger så tall som kan vise at de tar feil. De som bare venter en diagonal, overser linjene der et siffer er likt det midterste.
teach-four-exit-task = Tilbake til baklengs. Si uten å regne hva som skjer med <m>614</m>, <m>416</m> og <m>616</m>. Forklar med ordet <b>låne</b>.
teach-four-exit-note = { $results } Bare første og siste siffer avgjør låningen.
teach-four-questions =
    <b>Hvorfor er grensen mellom cellene en diagonal?</b> På den er første siffer likt det siste.
    <b>Må vi prøve alle tall?</b> Nei. Tall som låner likt, gir samme svar, så ett fra hver celle er nok.
teach-four-slips =
    Å snu subtraksjonen uten å si det. Det er en av de tre måtene: Be eleven si hvilken.
    Å forveksle aksene i diagrammet.
teach-four-easier = Bruk to sifre, slik at ett diagram rommer alle tallene.
teach-four-harder = Finn cellene til en reise med tre ulike grep, fra et tomt diagram.

## Lesson 5

teach-five-title = Les artikkelen
teach-five-ages = 16 år og oppover
teach-five-suits = For elever som kan vektorer og ulikheter og vil følge en forskningsartikkel. Gruppeteori trengs ikke.
teach-five-aim = Følge artikkelen fra symmetriene til en trekant fram til teoremet, og bruke teoremet til å lage et triks.
teach-five-needs = Elevene har sett et av triksene. Skriv ut oppgavene til hver elev, og ha artikkelen for hånden: arXiv 2509.04487.
teach-symmetries = Symmetriene til en trekant
teach-symmetries-ask = En trekant har et siffer i hvert hjørne. Å gjøre ingenting er en symmetri, som heter <m>1</m>. Finn alle de andre.
teach-symmetries-all = Hver symmetri flytter sifrene. Artikkelen kaller dreiningene <m>ρ</m> og <m>ρ²</m>, og vendingene <m>μ₁</m>, <m>μ₂</m> og <m>μ₃</m>.
teach-product = I rad <m>p</m> og kolonne <m>q</m> står <m>p∘q</m>: først <m>q</m>, så <m>p</m>.
teach-product-ask = Regn ut de to merkede rutene.
teach-product-order = Rekkefølgen teller: { $one }, men { $other }.
teach-product-rest = Fyll ut resten.
teach-product-all = Hver rad og hver kolonne har hver symmetri én gang.
teach-symmetries-note = Fordel radene i tabellen. Den er satt opp som i det siste eksempelet i artikkelen, så kolonnens grep gjøres først.
teach-null = En nullrelasjon
teach-null-ask = Hvilke to grep har produktet <m>1</m>? Finn tre grep som har det.
teach-null-turns = Tre dreininger har det: { $product }.
teach-null-multiply = Bruk det til å gange ut dette.
teach-null-is = Ingen av faktorene er 0, men produktet er det. Det er en <b>nullrelasjon</b>, <m>f∘g = 0</m>.
teach-null-flips = Hvilken nullrelasjon gir { $product }?
teach-null-reversal = Les den fra høyre: Trekk fra tallet baklengs, og legg så til svaret baklengs. Det er det mest kjente trikset.
teach-null-note = Summer av symmetrier ganges ut som polynomer, men rekkefølgen på faktorene må beholdes.
teach-normalize = N, kolonne for kolonne
teach-normalize-start = Ta <m>g = 1 − ρ</m> og { $v }. Subtraksjon i hver kolonne gir { $u }.
teach-normalize-ask = Begynn til høyre. Hvordan gjør du det tallet til et siffer?
teach-normalize-column = { $equation }, så skriv { $digit } og ta { $carry } i minne.
teach-normalize-next = Hva skjer i neste kolonne?
teach-normalize-end = { $column } Denne regningen med minnetall er avbildningen <m>N</m>, og { $result }.
teach-normalize-note = N er vanlig låning: Et lån er minnetallet −1. Del på 10 og rund ned, også under 0.
teach-vector = Minnetallsvektoren
teach-vector-ask = Hva har <m>N</m> lagt til i hver kolonne? Regn ut <m>e = N(g·v) − g·v</m>.
teach-vector-is = { $e } er <b>minnetallsvektoren</b>.
teach-vector-find = Finn et annet tall som har den samme.
teach-vector-shared = { $number } har andre sifre, men de samme minnetallene. Så også det har { $e }.
teach-vector-note = Skill minnetallene fra minnetallsvektoren. Hver koordinat i vektoren er minnetallet inn, minus 10 ganger minnetallet ut.
teach-inequalities = Ulikheter og cellen
teach-inequalities-digits = Hver koordinat i <m>g·v + e</m> er et siffer fra 0 til 9.
teach-inequalities-ask = Kall sifrene <m>v = (a, b, c)</m>. Hva sier hver kolonne om dem?
teach-inequalities-sketch = Hvilken ulikhet følger av de to andre? Skisser løsningene med <m>b = 5</m>.
teach-inequalities-cell = Tallene med samme minnetallsvektor er en <b>celle</b>. Denne er { $condition }, og har { $count } tall.
teach-inequalities-note = Hver kolonne gir to grenser, og den ene gjelder alltid. Ulikheten i venstre kolonne følger av de to andre.
teach-theorem = Teoremet
teach-theorem-start = På en celle er <m>e</m> konstant.
teach-theorem-apply = Bruk <m>f</m> på begge sider.
teach-theorem-cancel = Hvilket ledd er 0, og hvorfor? Hva er igjen når <m>Φ</m> gir hver kolonne sin plassverdi?
teach-theorem-is = <b>Teorem.</b> Hvis <m>f∘g = 0</m>, gir alle tallene i en celle samme svar.
teach-theorem-predict = Finn det for <m>f = 1 + ρ + ρ²</m>, bare ut fra { $e }.
teach-theorem-answer = { $answer }, uansett hvilket tall i cellen vi begynner med.
teach-theorem-note = Disse tre linjene er hele beviset. Spør hvor hver antakelse brukes: f er lineær, men N er det ikke.
teach-cross = Gjennom en vegg
teach-cross-ask = Gå til { $number }. Hvilke ulikheter svikter, og hva er svaret der?
teach-cross-over = Vi har gått gjennom en vegg. Nå er { $e }, og svaret er { $answer }.
teach-cross-formal = Her er minnetallet fra hundrerne ikke 0: Subtraksjonen går under 0. Teoremet gir { $answer }, men cellen er ikke <b>publikumsvennlig</b>.
teach-cross-note = Svaret er konstant i en celle, og kan bare hoppe der en kolonne begynner eller slutter å låne.
teach-seven = Telle cellene
teach-seven-ask = Hver kolonne låner eller ikke, og det gir { $patterns } mønstre. Hvorfor er det bare { $cells } celler?
teach-seven-which = Hvilket mønster har ingen tall?
teach-seven-columns = Det kolonnene sier
teach-seven-count = Tall
teach-seven-empty = Hvis alle kolonnene lånte, ville vi hatt { $condition }. Da er <m>c < b ≤ a ≤ c</m>, og det er umulig.
teach-seven-note = Gi hver gruppe to mønstre, og be om et tall i hvert. Én gruppe vil mislykkes, og skal si hvorfor.
teach-classroom = Skoleeksempelet i artikkelen
teach-classroom-fact = Tabellen vår sier at { $product }.
teach-classroom-null = Bruk det til å vise at dette er en nullrelasjon.
teach-classroom-parts = Den har to deler. Hver har sin egen subtraksjon og sin egen minnetallsvektor.
teach-classroom-try = Gjør trikset med { $number }.
teach-classroom-which = Hvilke andre tall gir dette svaret?
teach-classroom-cell = Cellen er { $condition }. Alle de { $count } tallene gir <b>{ $answer }</b>.
teach-classroom-own = Velg nå en annen rute i tabellen, og lag ditt eget triks.
teach-classroom-note = Artikkelen slutter med dette eksempelet. Den andre subtraksjonen begynner med tallet der de to første sifrene er byttet, og resultatet blir så dreid.
teach-five-questions =
    <b>Avhenger cellene av f?</b> Nei. Bare <m>g</m> avgjør minnetallene. <m>f</m> avgjør svaret i hver celle.
    <b>Hvorfor trengs N?</b> Uten <m>N</m> ville svaret vært <m>Φ((f∘g)·v) = 0</m>.
teach-five-slips =
    Å lese <m>p∘q</m> fra venstre.
    Å runde mot 0, og ikke ned, i en kolonne som er under 0.
teach-five-easier = Bevis teoremet for én celle i baklengstrikset, med bokstaver.
teach-five-harder = Drei fire sifre. Forutsi hvor mange celler det er, og hvilke svar de gir.
