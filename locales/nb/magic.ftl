## A show: the friend keeps a number secret, and does each step on paper

magic-heading = Jeg vet allerede svaret ditt.
magic-pencil = Finn fram blyant og papir.
magic-heading-pattern = Jeg vet allerede noe om svaret ditt.
magic-from-friend = En venn har et triks til deg.
magic-not-yet = Ikke ennå!
magic-secret = Ikke si det til meg!
magic-ready = Jeg har et tall
magic-done = Ferdig
magic-leave = Forlat showet
magic-leave-ask = Vil du forlate showet?
magic-leave-spoils = Neste side røper svaret.
magic-stay = Bli her
magic-leave-anyway = Gå ut, og se svaret
magic-sealed = Forseglet før du begynte
magic-larger = Sett det største øverst.
magic-earlier = svaret i steg { $step }
magic-again = En gang til!
magic-line-up = Sett enerne under hverandre.
magic-below-zero = Det kan bli under null. Da beholder du minustegnet.
magic-moment = Har du svaret?
magic-never-saw = Jeg så aldri tallet ditt. Se inni.
magic-opened = Er dette svaret ditt?
magic-divide = Del det på { $multiple }. Det går opp!
magic-how = Hvordan visste den det?

## After the show

magic-tell = Nå kan du si det. Hva var tallet ditt?
magic-tell-label = Tallet du begynte med
magic-tell-go = Vis meg
magic-tell-example = Bruk et eksempel

## Where there is no show

magic-counting = Forsegler konvolutten…
magic-mend = Åpne det i { nav-build }

## The parts of a lesson

teach-pairs = I par: Den ene leser stegene høyt, og den andre regner med et hemmelig tall.
