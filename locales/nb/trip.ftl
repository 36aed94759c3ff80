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
trip-why-home = Hvorfor må den hjem?
trip-quest-shown = Finner du reisen som gir { $answer }?
trip-quest-own = Finn nå et triks som ingen har vist deg.
trip-won-shown = Du klarte det! Dette er reisen som gir { $answer }.
trip-won-own = Du klarte det! Dette trikset er ditt eget.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Drei figuren, eller vend den.
trip-task-away = Få hvert siffer hjem til ringen sin.
trip-task-home = Hjemme på { $moves } grep!
trip-task-step = Trikset ditt, steg { $step }

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>Du har laget et triks!</b> Grepene dine sier hva du skal trekke fra, og hva du skal legge sammen.
trip-stand-in = Med { $number } går en subtraksjon under 0. Derfor bruker figuren { $other }.
trip-show-me = Vis meg hvordan
trip-skip = Bare svaret
trip-add-up = Legg dem sammen
trip-move-first = Grepet «{ $name }» gjør { $number } om til { $moved }.
trip-move-later = Start med { $number } igjen. Grepet «{ $name }» gjør det om til { $moved }.
trip-subtract = <b>Trekk { $moved }</b> fra { $number }.
trip-subtract-smaller = <b>Trekk det minste</b> fra det største.
trip-repeated = Du gjorde dette grepet { $times } ganger, men én subtraksjon er nok.
trip-no-ride = Det var det siste grepet ditt, så svaret går rett i en boks.
trip-ride-undone = Grepene etterpå opphever hverandre, så svaret går rett i en boks.
trip-ride = Legg nå { $result } på figuren, og gjør <b>grepene som kom etterpå</b>: { $moves }. Skriv { $boxed } i en boks.
trip-ride-again = Du gjorde det grepet tidligere også, og da var det flere grep igjen. Så <b>flytt { $result } videre</b>: { $moves }. Skriv { $boxed } i en ny boks.
trip-box-counts = Denne boksen teller { $times } ganger.
trip-then = { $rest }, så { $next }

## The sums

trip-steps = Stegene
trip-add-boxes = legg sammen boksene
trip-spoken-ride = Så { $moves }. I boksen:
trip-spoken-box = I boksen:

## The finished trick

trip-news = Nytt!
trip-always = Alltid <b>{ $answer }</b>.
trip-always-if = Alltid <b>{ $answer }</b>, hvis { $clause }.
trip-shorter =
    { $moves ->
       *[other] En kortere reise, på { $moves } grep, gir også { $answer }.
    }
trip-save = Lagre

## The collection of the answers that trips give

collection-tally = Svar funnet: { $found } av { $all }
collection-moves = { $moves } grep
collection-longer = andre
collection-hidden = { $count } skjult
collection-rule = Hvert svar står i raden til sin korteste reise. En reise som kommer hjem to ganger, er to triks lagt sammen, og er ikke med.
