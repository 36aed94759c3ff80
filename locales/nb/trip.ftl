## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = Figuren
trip-which-shape = Figur
trip-number = Mitt tall
trip-moves = Grep
trip-new = Ny reise
trip-so-far = Reisen din
trip-trick = Trikset ditt
trip-change-sums = Endre regnestykkene
trip-change-or-type = Endre eller skriv regnestykkene
trip-too-long = For en lang reise! Mer enn { $most } grep går ikke. Angre et grep, eller start en ny reise.
trip-rule = Flytt figuren og få den hjem, så har du et talltriks.
trip-quest-shown = Finner du reisen som gir { $answer }?
trip-quest-own = Finn nå et triks som ingen har vist deg.
trip-won-shown = Du klarte det! Dette er reisen som gir { $answer }.
trip-won-own = Du klarte det! Dette trikset er ditt eget.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Drei figuren, eller vend den.
trip-task-away = Få hvert siffer hjem til ringen sin.
trip-task-home = Hjemme på { $moves } grep!
trip-task-subtract = Grep { $which } av { $moves }: { $name }
trip-task-ride = Nå sitter { $result } på med figuren
trip-task-short = Ett grep hjemmefra

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>Du har laget et triks!</b> De { $moves } grepene dine gir { $moves } minusstykker.
trip-stand-in = Med { $number } går ett av dem under null. Derfor bruker figuren { $other }.
trip-show-me = Vis meg hvordan
trip-skip = Bare svaret
trip-add-up = Legg dem sammen
trip-move-first = Hvert grep får sitt eget minusstykke. Grep 1 gjør { $number } til { $moved }.
trip-move-later = Hvert minusstykke viser hva ett grep gjør med starttallet ditt. Derfor begynner også grep { $which } med { $number }, og gir { $moved }.
trip-subtract = <b>Trekk { $moved }</b> fra { $number }.
trip-subtract-smaller = <b>Trekk det minste</b> fra det største.
trip-no-ride = Ingen grep er igjen, så svaret går rett i en boks.
trip-ride = Svaret, { $result }, går om bord på figuren. Det gjør <b>resten av grepene dine</b>: { $moves }. Sett { $boxed } i en boks.
trip-then = { $rest }, så { $next }

## The sums

trip-sums = Regnestykkene
trip-add-boxes = legg sammen boksene
trip-spoken-ride = Så { $moves }. I boksen:
trip-spoken-box = I boksen:

## The finished trick

trip-news = Nytt!
trip-always = Alltid <b>{ $answer }</b>.
trip-always-if = Alltid <b>{ $answer }</b>, hvis { $clause }.
trip-gives = { $number } gir <b>{ $total }</b>
trip-misfit = { $number } bryter den regelen og gir { $total }.
trip-misfit-below = { $number } bryter den regelen: Et minusstykke går under null.
trip-misfit-lucky = { $number } bryter den regelen, men virker likevel.
trip-shorter =
    { $moves ->
       *[other] En kortere reise, på { $moves } grep, gir også { $answer }.
    }
trip-use = Bruk { $number }
trip-save = Lagre
trip-plus = I showet for en venn endrer et siste steg summen med { $plus }.

## The same trip without its last move

trip-stop-early = Hva om jeg stopper før?
trip-short-title = Ikke et triks: Summene er ulike.
trip-short = Figuren viser { $stopped }, så <b>{ $number } − { $stopped }</b> blir igjen i summen, og det endrer seg med tallet ditt. Hjemme er det { $number } − { $number }, altså ingenting.
trip-go-home = Få den hjem

## The collection of the answers that trips give

collection-tally = Svar funnet: { $found } av { $all }
collection-moves = { $moves } grep
collection-longer = andre
collection-hidden = { $count } skjult
collection-rule = Hvert svar står i raden til sin korteste reise. En reise som kommer hjem to ganger, er to triks lagt sammen, og er ikke med.
