## A show: the friend keeps a number secret, and does each step on paper

magic-heading = Ich kenne dein Ergebnis schon.
magic-pencil = Hol dir Stift und Papier.
magic-heading-pattern = Ich weiß schon etwas über dein Ergebnis.
magic-from-friend = Jemand hat einen Trick für dich.
magic-not-yet = Noch nicht!
magic-secret = Nicht verraten!
magic-ready = Ich habe meine Zahl
magic-done = Fertig
magic-leave = Show verlassen
magic-leave-ask = Die Show verlassen?
magic-leave-spoils = Die nächste Seite verrät das Ergebnis.
magic-stay = Bleiben
magic-leave-anyway = Verlassen und Ergebnis sehen
magic-sealed = Schon vorher versiegelt
magic-larger = Schreibe die größere Zahl oben hin.
magic-earlier = das Ergebnis von Schritt { $step }
magic-again = Noch einmal!
magic-line-up = Schreibe Einer unter Einer.
magic-below-zero = Vielleicht kommst du unter null. Behalte dann das Minuszeichen.
magic-moment = Hast du dein Ergebnis?
magic-never-saw = Ich habe deine Zahl nie gesehen. Schau hinein.
magic-opened = Ist das dein Ergebnis?
magic-divide = Teile es durch { $multiple }. Es bleibt kein Rest!
magic-how = Wie geht das?

## After the show

magic-tell = Jetzt darfst du es verraten. Was war deine Zahl?
magic-tell-label = Deine Startzahl
magic-tell-go = Zeig es mir
magic-tell-example = Beispiel nehmen

## Where there is no show

magic-counting = Der Umschlag wird versiegelt…
magic-mend = In „{ nav-build }“ öffnen

## The parts of a lesson

teach-pairs = Zu zweit: Ein Kind liest die Schritte vor, das andere rechnet mit einer geheimen Zahl.
