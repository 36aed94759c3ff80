## The bars around the show

perform-show = Showet
perform-leave = Avslutt
perform-class = Klassetavle
perform-friend = Prøv det på en venn
perform-full-screen = Fullskjerm
perform-more = Mer
perform-by-column = Én kolonne om gangen

## Before there is a show


## Asking for a number

perform-number = Tallet
perform-prediction = Min spådom
perform-choose = Spå et annet svar
perform-choices = Hvilke tall vil du be om?
perform-peek = Kikk på svarene
perform-more-answers = Det finnes flere svar. Velg ett i { nav-build }.
perform-breaks-rule = { $number } bryter regelen.
perform-rule = Vi ba om et tall der { $clause }.
perform-see = Gå videre og se hva som skjer, eller velg et nytt tall.

## The steps

perform-boxes = Boksene så langt
perform-borrow =
    { $from ->
        [tens] { $figure } er for lite, så lån en tier.
        [hundreds] { $figure } er for lite, så lån en hundrer.
        [thousands] { $figure } er for lite, så lån en tusener.
        [further] { $figure } er for lite. Neste siffer er 0, så lån lenger til venstre.
       *[next] { $figure } er for lite, så lån fra neste kolonne.
    }
perform-add-both = { $figure } er for lite. Legg til 10, og legg 1 til neste siffer i det nederste tallet.
perform-write = Skriv { $digit }.
perform-carry = Skriv { $digit }, med { $carry } som minnetall.
step-note-below-zero = Det går under 0, så trikset stopper her.

## The end

perform-must-fit = Dette trikset virker bare når hvert resultat får plass i { $digits } sifre.
perform-nothing-left = Steg { $step } ga 0, så det ble ingenting igjen.
perform-another-answer = Slike tall får lån og minnetall på andre plasser, så de har sitt eget svar.
perform-started = Vi begynte med { $number }
perform-got = Vi fikk { $answer }. Hva er i konvolutten?
perform-right = Konvolutten visste det!
perform-recap = Alle stegene
perform-failed = { $number } gir { $answer }. Det var ikke det jeg spådde.
perform-readings = Beholder vi minustegnet, får vi { $signed }. Største minus minste gir { $swapped }.
perform-swap = Trekk det minste fra det største
perform-no-swap = Med noen tall opphever ikke sifrene hverandre lenger, hvis vi trekker det minste fra det største i dette trikset.
