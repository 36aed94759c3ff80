## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = Hva skjer med et triks når tallene blir lengre? Se etter mønstre nedover kolonnene. Tall med samme lån og minnetall utgjør én celle.
growth-family = Triksfamilie
growth-reversal = Baklengs
growth-rotation = Siste fremst
growth-adding = Pluss først
growth-own = Din egen triksfamilie
growth-reversal-about = Skriv tallet ditt baklengs, og trekk det fra. Legg så sammen resultatet og resultatet baklengs.
growth-rotation-about = Flytt det siste sifferet fremst, og trekk fra det nye tallet. Gjør samme grep med resultatet til det er hjemme, og legg sammen alt du får.
growth-adding-about = Legg sammen tallet ditt og tallet baklengs. Skriv så resultatet baklengs, og trekk det fra.
growth-own-about = Dette er din egen triksfamilie. Stegene regnes ut på nytt for hvert antall sifre.
growth-type = Din egen triksfamilie, med ρ, σ, τ og N<…>
growth-count = Tell
growth-table = Én rad for hvert antall sifre
growth-digits = Sifre
growth-cells = Celler
growth-share = Tall som virker
growth-divisor = Felles faktor
growth-percent = { $percent },{ $decimals }{"\u00A0"}%
growth-counts = Celler og svar
growth-open = Åpne { $digits } sifre i { nav-build }
growth-counting = Teller…
growth-limit = For mange å telle
growth-not-a-trick = Ikke et triks
growth-no-member = Disse stegene passer ikke til så mange sifre.
growth-legend = En celle er en samling tall med samme lån og minnetall. Felles faktor er det største tallet som går opp i alle svar som virker. Trykk på et antall sifre for å åpne det i { nav-build }.
growth-wraps = I noen rader ville største minus minste ødelegge trikset. Der trekker vi fra slik det står.
growth-csv = Lagre som CSV
growth-csv-semicolons = Lagre som CSV med semikolon
growth-chart = En graf av tabellen: { $subject }
growth-marked = Med { $digits } sifre
growth-counts-about = En celle er tall med lån og minnetall på de samme plassene. Alle gir samme svar.
growth-share-about = Et tall virker hvis det aldri går under 0 eller blir for langt, og svaret ikke er 0.
growth-divisor-about = Felles faktor er det største tallet som går opp i alle svar som virker.

## Patterns in that table

growth-patterns = La du merke til dette?
growth-pattern =
    { $rows ->
        [even] I alle de { $count } partallsradene vi har telt, { growth-law }.
        [odd] I alle de { $count } oddetallsradene vi har telt, { growth-law }.
       *[all] I alle de { $count } radene vi har telt, { growth-law }.
    }
# The verb comes first, since this follows "I alle … radene".
growth-law =
    { $law ->
        [fibonacci] er { growth-figure } et <b>fibonaccitall</b>
        [fibonacci-less-one] er { growth-figure } <b>1 mindre enn et fibonaccitall</b>
        [power-less-one] er { growth-figure } <b>1 mindre enn en toerpotens</b>
        [digits-less-one] er { growth-figure } <b>1 mindre enn antall sifre</b>
        [run] er { growth-figure } <b>{ $value }</b>, med like mange sifre som tallet ditt
        [repunit] er hvert svar som virker, delelig med <b>tallet { $value }</b>, som har like mange sifre som tallet ditt
        [multiple] er hvert svar som virker, <b>delelig med { $value }</b>
       *[constant] er { growth-figure } <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] antall celler
        [answers] antall svar
       *[divisor] største felles faktor
    }
growth-fibonacci = Fibonaccitallene er 1, 2, 3, 5, 8, 13, 21… Legg sammen de to siste, så får du det neste.
growth-not-proved = Dette er sjekket i tabellen, ikke bevist. Ser du hvorfor det skjer?

## Again and again

repeat-intro = Gjør det samme med et tall om og om igjen. Hvor ender det?
step-kept-as = { $sum }, videre med { $kept }
repeat-choose = Hva som skal gjentas
repeat-first-box = Starten på trikset mitt
repeat-reversal = Baklengs og trekk fra
repeat-kaprekar = Kaprekars steg
repeat-sort = Skriv sifrene fra størst til minst.
repeat-subtract-reverse = Skriv det baklengs, og trekk det fra.
repeat-do-first-box = Gjør trikset ditt fram til det første resultatet. Trekk alltid det minste fra det største.
repeat-again = Skriv resultatet med { $digits } sifre, og begynn på nytt med det.
repeat-number = Tallet ditt
repeat-following = Følger tallene…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b> gir seg selv, så der blir det for alltid.
       *[other] <b>{ $number }</b> er tilbake! Disse { $count } tallene går rundt og rundt for alltid.
    }
repeat-long-path = Ingen tall kom tilbake på { $most } runder, så vi stoppet. Prøv færre sifre.
repeat-too-many = Det finnes { $numbers } så lange tall, og vi kan følge høyst { $most }. Velg { $digits } sifre eller færre for å se alle sluttene.
repeat-endings =
    { $count ->
        [one] Alle tall får samme slutt
       *[other] Det finnes { $count } ulike slutter
    }
repeat-reached-by = { $count } tall ender her ({ $share })
repeat-yours = Tallet ditt ender her.
repeat-more = Vis flere ({ $hidden } igjen)
repeat-fewer = Vis færre
repeat-map = Hver rute er et tall, med bokstaven til slutten det får. Trykk på en. Bortover: { $across }. Oppover: { $up }.
repeat-map-spoken = { $number } får slutt { $ending }. Piltastene velger et annet tall.
