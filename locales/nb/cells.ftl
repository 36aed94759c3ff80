## The screen, and its preview in Build

nav-cells = Celler
cells-title = Hva gir hvert tall?
cells-steps = Stegene
cells-hide = Skjul fargene
cells-show-all = Vis alle
cells-cube = Kube
cells-words = Ord
cells-preview = Prøv et tall
cells-open = Se cellene
cells-waiting = Hver rute er et tall. Når trikset ditt er klart, ser du hva hvert av dem gir.
cells-framed = Tall der { $clause }

## What the chosen number gives

cells-gives = { $number } gir <b>{ $total }</b>.
cells-gives-formally = { $number } gir <b>{ $total }</b>, men bare formelt.
cells-gives-what = Hva vil { $number } gi?
cells-sum-below-zero = { $sum } går under null.
cells-below-zero = { $number } går under 0.
cells-sum-too-long = { $sum } har mer enn { $digits } sifre.
cells-too-long = Med { $number } får et regnestykke for mange sifre.
cells-unfinished = Trikset er ikke ferdig ennå.
cells-no-trick = Sifrene opphever ikke hverandre, så en celle har ikke ett fast svar.
cells-colours-only = Her viser fargen hvordan et tall låner eller får minnetall, ikke hva det gir.
cells-tap-to-try = Prøv et tall.

## Under the plot

cells-hint = Hver rute er et tall, og tykke streker går rundt hver celle. Trykk på en rute eller en rad i tabellen.
cells-hint-blank = Trykk på et tall for å se fargen. Kan du gjette hele bildet?
cells-hint-slice = Har { $place } noe å si? Trykk på et lite diagram under for å endre det.
cells-lit-borrow = Hos alle disse er det bare { $columns } som låner.
cells-lit-carry = Hos alle disse er det bare { $columns } som gir minnetall.
cells-lit-neither = Disse har verken lån eller minnetall.
cells-lit-gold = Alle disse har samme lån og minnetall.
cells-lit-count =
    { $cells ->
        [0] Det er <b>{ $count }</b> av dem, og <b>{ $here }</b> i denne skiven.
        [1] Denne ene cellen har <b>{ $count }</b> i alt, og <b>{ $here }</b> i denne skiven.
       *[other] Disse { $cells } cellene har <b>{ $count }</b> i alt, og <b>{ $here }</b> i denne skiven.
    }
cells-column-needs = Med dette gullet trenger kolonnen tall der { $clause }.
cells-column-always = Med dette gullet utelukker kolonnen ingen tall.
cells-column-bounds = Denne kolonnen trenger { $bounds }: { $condition }.
cells-columns-some = Trykk på flere kolonner for å snevre inn.
cells-columns-all = Alle kolonnene til sammen gir én celle.
plot-spoken = Hver rute er et tall. Bortover: { $across }. Oppover: { $up }. Piltastene velger et tall.
plot-slices-by = Velg { $place }:
plot-slice = { $place }: { $digit }
plot-across = Bortover
plot-up = Oppover
plot-deep = Skiver

## The working

cells-working = Utregningen
cells-number = Tall
cells-step-by-step = Steg for steg
cells-parts = Del
cells-column = { $worth }-ere
cells-your-number = tallet ditt
cells-each-column = hver kolonne
cells-result = resultat
cells-inequality = når?
cells-role =
    { $role ->
        [borrows] låner
        [lends] låner bort
        [both] låner bort, låner
        [carries] gir i minne
        [receives] får i minne
        [no-carry] intet i minne
       *[no-borrow] låner ikke
    }
cells-always = alltid
cells-place =
    { $place ->
        [first] første
        [second] andre
        [third] tredje
        [fourth] fjerde
        [middle] midterste
        [last] siste
       *[later] siffer { $position }
    }
cells-stops = Så dette tallet virker ikke.
cells-boxes = bokser
cells-digits = sifre
cells-digits-cancel = Sifrene blir 0 i hver kolonne.
cells-digits-worth-nothing = Sifrene opphever hverandre: { $sum }.
cells-digits-stay = Sifrene opphever ikke hverandre: { $sum }.
cells-gold-worth = Gullet er verdt { $sum }.
cells-define-moves = For et tall <m>v = { $letters }</m> er { $moves }.
cells-define = <m>{ $g }</m> virker på sifrene <m>v</m>. <m>N</m> fører minnetallet <m>cⱼ</m> ut av kolonne <m>j</m> fra venstre, og legger slik til minnetallsvektoren <m>{ $e }</m>. Så virker <m>{ $f }</m>, og <m>Φ</m> summerer etter plassverdi.
cells-reading-wrap = Her er <m>g·v</m> under 0. Gå rundt, slik <m>N</m> gjør: <b>{ $answer }</b>.
cells-reading-sign = Behold fortegnet: <b>{ $answer }</b>.
cells-reading-swap = Største minus minste: <b>{ $answer }</b>.
cells-use-swap = Trekk det minste fra det største
cells-use-wrap = Slutt med største minus minste

## The table

table-name = Tabellen
table-rows = Tabell over celler
table-key = Svar
table-about = Tall som låner likt, utgjør en <b>celle</b>: samme gull, samme svar.
table-invite = Trykk på en rad for å se den.
table-about-no-trick = Tall med samme lån og minnetall utgjør én celle.
table-about-symbols = Tallene i en <b>celle</b> deler minnetallsvektoren <m>e</m>.
table-only-working = Bare det som virker
table-by-answer = Etter svar
table-cells = Celler
table-answer = Svar
table-gold = gull
table-vector = Vektor <m>e</m>
table-carries = Minnetall { $carries }
table-which = Hvilke tall
table-condition = Betingelse på <m>{ $letters }</m>
table-tried = Prøvd så langt
table-friendly = Publikums{"\u00AD"}vennlig
table-here = I denne skiven
table-of-all = Av { $all }
table-count = Antall
table-numbers = { $count } tall
table-folded =
    { $count ->
        [one] 1 celle
       *[other] { $count } celler
    }
table-more = og { $count } til
table-yes = ✓ ja
table-fails = virker ikke
table-no-trick = ikke triks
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
        [0] Ingen tall virker.
        [one] { $numbers } av dem virker, og alle gir samme svar.
       *[other] { $numbers } av dem virker, og de gir { $answers } ulike svar.
    }
table-answers-instead = { $cause } Tabellen viser svarene i stedet.
table-rest-works = Diagrammet og stegene for ett tall virker fortsatt.
table-with-adding = Hvert svar tar med det siste steget: Legg til { $number }.
table-with-taking = Hvert svar tar med det siste steget: Trekk fra { $number }.
table-cannot-swap = Her går det ikke å ta største minus minste: Snur du én subtraksjon, opphever ikke sifrene hverandre lenger.
table-swapped = En stjerne viser en subtraksjon som er snudd: største minus minste.
table-base = Betingelser og antall er i grunntall 10, og alt annet i grunntall { $base }.
table-gold-means = <b>Gull</b> er det en kolonne får eller gir ved lån eller minnetall. Gullet i to celler kan være verdt det samme.
table-signs = <m>≤</m> betyr «mindre enn eller lik», og <m>≥</m> betyr «større enn eller lik».
table-formal = Et stripete svar er bare formelt: <m>c₁ ≠ 0</m>, så <m>g·v</m> er under 0 eller for langt, og <m>N</m> lar det gå rundt.

## The table as a file

files-download = Last ned
files-title = Last ned tabellen
files-all-rows = Hver fil har alle radene, med notasjonen fra artikkelen, selv om tabellen er sortert eller filtrert her.
files-csv = Tabellen, til et regneark
files-semicolons = CSV med semikolon
files-semicolons-about = Til regneark som skriver en halv som 0,5
files-json = Relasjonen og tabellen, til et skript
files-latex = Tabellen som i artikkelen
files-only-answers = Cellene er for mange til å listes opp, så disse tabellene har én rad for hvert svar.
files-large = Filen blir på omtrent { $megabytes } MB og kan ta litt tid å lage.
files-anyway = Last ned likevel
files-writing = Skriver filen

## The cube of all three-digit numbers

cube-letters = Hver bokstav er en celle:
cube-apart = Del opp
cube-only-working = Bare det som virker
cube-drag = Dra for å snu den.
cube-slice = Rødt viser skiven.
cube-turn = Drei kuben
cube-waiting = Kuben bygges.
cube-spoken = En kube med én kloss for hvert tall. Klosser som vises: { $numbers }. Celler som vises: { $cells }. Bortover går { $across }, oppover går { $up }, og mot deg kommer { $deep }. { $number } er i celle { $cell }. Piltastene dreier kuben.
