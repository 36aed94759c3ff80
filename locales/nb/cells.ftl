## Try any number. $sum is such as 258 − 852.

try-name = Prøv et tall
try-waiting = Hver rute er et tall. Når trikset ditt er klart, ser du hva hvert av dem gir.
try-gives = { $number } gir <b>{ $total }</b>.
try-sum-below-zero = { $sum } går under null.
try-below-zero = Med { $number } går et regnestykke under null.
try-sum-too-long = { $sum } har mer enn { $digits } sifre.
try-too-long = Med { $number } får et regnestykke for mange sifre.
try-zero = Med { $number } gir regnestykkene 0.

## The key to the plot, which is the table in words

key-name = Svar
key-examples = Noen av tallene
key-framed = Tall der { $clause }
key-same-total = Samme sum som { $number }
key-other-totals = Andre summer, eller ingen
key-failing = Disse virker ikke
key-count = { $count } tall
key-carries = Lån og minnetall etterlater:

## The paper's table

table-rows = Tabell over celler
table-what-cells = Tall med samme lån og minnetall utgjør én celle.
table-cells = Celler
table-condition = Krav til sifrene { $letters }
table-answer = Svar
table-vector = Minnetallsvektor
table-carries = Minnetall c
table-count = Antall
table-works = Virker?
table-cell-named = Celle { $name }
table-answer-named = Svar { $answer }
table-yes = ✓ ja
table-not-yet = ikke ennå
table-below-zero = under 0
table-too-long = for langt
table-gives-zero = gir 0
table-counting = Prøver alle tall
table-cover =
    { $cells ->
        [one] Én celle dekker alle de { $all } tallene.
       *[other] { $cells } celler dekker alle de { $all } tallene.
    }
table-working =
    { $answers ->
        [0] Ingen svar kan vises fram.
        [one] Ett svar kan vises fram, med { $numbers } tall.
       *[other] { $answers } ulike svar kan vises fram, med { $numbers } tall.
    }
table-answers-instead = { $cause } Tabellen viser svarene i stedet.
table-rest-works = Diagrammet og stegene for ett tall virker fortsatt.
table-with-adding = Hvert svar tar med det siste steget: Legg til { $number }.
table-with-taking = Hvert svar tar med det siste steget: Trekk fra { $number }.
table-only-working = Bare det som virker
table-by-answer = Etter svar
table-cannot-swap = Her kan vi ikke trekke det minste fra det største: Snur vi én subtraksjon, opphever ikke sifrene hverandre lenger. Vi fyller på i stedet.

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = Bortover: { $across }. Oppover: { $up }.
plot-spoken = Hver rute er et tall. { $axes } Piltastene velger et tall.
plot-names = Hva tallene i rutene står for
plot-more = Flere visninger
plot-slices-by = Én skive for hver verdi av { $place }
plot-slice = { $place }: { $digit }
plot-across = Bortover
plot-up = Oppover
plot-deep = Skiver
plot-decrease = Minsk { $place }
plot-increase = Øk { $place }
