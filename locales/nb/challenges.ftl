## The ladder of challenges

challenge-ladder = Klatre opp stigen
challenge-ladder-about = Løs en helt selv, så får du 3 stjerner.
challenge-hand-out = Vil du dele ut en oppgave, åpner du den og velger { nav-share } under { nav-menu }.
challenge-flight-home = Kom hjem
challenge-flight-way = Finn veien
challenge-flight-doubtful = Går det an?
challenge-flight-square = Kvadratet
challenge-flight-sums = Endre regnestykkene
challenge-stars = { $stars } av { $most } stjerner
challenge-start = Start
challenge-task =
    { $rung ->
       *[cancel] Ett grep er gjort. Få sifrene hjem.
        [get-990] Finn en reise som gir 990.
        [turn] Kom hjem med bare dreininger. Ikke vend!
        [three-moves] Kom hjem med tre ulike grep.
        [third-move] To grep er gjort. Kom hjem med ett til.
        [work-back] Gjør om disse to grepene, ett om gangen.
        [mirrors] Kom hjem med bare to ulike vendinger.
        [get-909] Finn en reise som gir 909.
        [balance] Kan nøyaktig fire dreininger føre hjem?
        [three-mirrors] Kan nøyaktig tre vendinger føre hjem?
        [two-parts] Kan en reise på seks grep bruke bare to slags?
        [get-1000] Kan en reise gi 1000?
        [square] Lag en rundreise med kvadratet.
        [last-tile] Få kvadratet hjem med ett grep til.
        [two-parts-square] Gjør om «{ move-reverse }» med to andre grep.
        [get-2178] Endre regnestykkene så du får 2178.
        [add-first] Lag et triks som begynner med et plusstykke.
    }
challenge-idea =
    { $rung ->
       *[cancel] Hva skjer hvis du skriver et tall baklengs to ganger?
        [get-990] Samme vending to ganger. Hvilken lar det siste sifferet stå?
        [turn] En dreining flytter hvert siffer ett hjørne videre. Fortsett samme vei.
        [three-moves] Gjør to ulike grep som ikke opphever hverandre. Let så etter det som mangler.
        [third-move] Ett siffer er allerede hjemme. Hvilken vending lar det stå?
        [work-back] Som med sko og sokker: Gjør om det siste grepet først. En dreining gjør du om ved å dreie motsatt vei.
        [mirrors] Dra ut med én vending og så en annen. Kom tilbake samme vei.
        [get-909] Du trenger tre grep. Begynn med en dreining, og bruk så to vendinger.
        [balance] Alle dreiningene trenger ikke å gå samme vei.
        [three-mirrors] Se på fargen til trekanten etter hver vending.
        [two-parts] Ta to vendinger, og bruk dem annenhver gang.
        [get-1000] Finn tverrsummen av noen svar du har funnet. Hva legger du merke til?
        [square] Kvadratet har også vendinger. Hva opphever en vending?
        [last-tile] Viser kvadratet baksiden? Da kan bare en vending få det hjem.
        [two-parts-square] Bytt endene. Hva er igjen å bytte?
        [get-2178] 2178 er det dobbelte av 1089. Ta med hvert tall i det siste regnestykket to ganger.
        [add-first] Bytt om fortegnene: Legg først til tallet baklengs, og trekk etterpå fra svaret baklengs.
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = Det går ikke an
challenge-it-can = Jo, det går an!
challenge-why-not = Riktig! Men hvorfor ikke?
challenge-reason =
    { $reason ->
       *[three-mirrors-0] Tre grep er for få til å komme hjem.
        [three-mirrors-1] Etter tre vendinger ligger baksiden opp.
        [three-mirrors-2] Vendinger alene fører aldri hjem.
        [get-1000-0] 1000 har for mange sifre.
        [get-1000-1] Alle svar er oddetall.
        [get-1000-2] Alle svar er delelige med 9.
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] Tre dreininger fører hjem, så det er ikke derfor.
        [three-mirrors-1] Hver vending viser den andre siden av trekanten, og hjemme ligger forsiden opp. Derfor må antallet vendinger være et partall.
        [three-mirrors-2] Samme vending to ganger fører hjem, så det er ikke derfor.
        [get-1000-0] 1089 har også fire sifre, så det er ikke derfor.
        [get-1000-1] 990 er et partall, så det er ikke derfor.
        [get-1000-2] Hver subtraksjon gir et tall som er delelig med 9, og det er det fortsatt når sifrene flyttes. Men 1000 er ikke delelig med 9.
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = Hint
challenge-solution = Vis meg
challenge-leave = Forlat oppgaven
challenge-miss = Det er et triks, men ikke det vi leter etter!
challenge-miss-answer = Den reisen gir { $answer }. Let videre!
challenge-miss-start = Oppgaven begynner ikke slik. Trykk på «{ discover-again }».
challenge-miss-moves = Det er et triks, men her skal du bruke nøyaktig { $moves } grep.
challenge-miss-different = Det er et triks, men her skal du bruke { $moves } ulike grep.
challenge-miss-turns = Det er et triks, men det bruker en vending.
challenge-miss-mirrors = Det er et triks, men det bruker en dreining.
challenge-miss-retraced = Det er et triks, men det går ikke samme vei tilbake.
challenge-solved =
    { $stars ->
        [0] Denne var ferdig løst.
        [1] Prøv selv nå!
        [2] Løst, med et hint!
       *[3] Løst, helt selv!
    }
challenge-next = Neste oppgave
challenge-all = Alle oppgaver
