## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = Die Figur
trip-which-shape = Figur
trip-number = Meine Zahl
trip-moves = Züge
trip-new = Neue Reise
trip-so-far = Deine Reise
trip-trick = Dein Trick
trip-change-sums = Rechnungen ändern
trip-change-or-type = Rechnungen ändern oder tippen
trip-too-long = Was für eine lange Reise! Mehr als { $most } Züge gehen nicht. Mach einen Zug rückgängig oder beginne eine neue Reise.
trip-rule = Beweg die Figur, bring sie nach Hause, und du hast einen Zahlentrick.
trip-why-home = Warum muss sie nach Hause?
trip-quest-shown = Findest du die Reise, die { $answer } ergibt?
trip-quest-own = Finde jetzt einen Trick, den dir niemand gezeigt hat.
trip-won-shown = Geschafft! Das ist die Reise, die { $answer } ergibt.
trip-won-own = Geschafft! Das ist dein eigener Trick.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Dreh die Figur oder klapp sie um.
trip-task-away = Jede Ziffer nach Hause in ihren Ring!
trip-task-home =
    { $moves ->
       *[other] In { $moves } Zügen zu Hause!
    }
trip-task-step = Dein Trick, Schritt { $step }

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>Du hast einen Trick gemacht!</b> Deine Züge sagen dir, was du subtrahierst und was du addierst.
trip-stand-in = Mit { $number } geht eine Subtraktion unter 0. Deshalb nimmt die Figur { $other }.
trip-show-me = Zeig mir, wie
trip-skip = Nur das Ergebnis
trip-add-up = Addieren
trip-move-first = Dein Zug „{ $name }“ macht aus { $number } die Zahl { $moved }.
trip-move-later = Beginne wieder mit { $number }. Dein Zug „{ $name }“ macht daraus { $moved }.
trip-subtract = <b>Subtrahiere { $moved }</b> von { $number }.
trip-subtract-smaller = <b>Ziehe die kleinere Zahl</b> von der größeren ab.
trip-repeated = Du hast diesen Zug { $times }-mal gemacht, aber eine Subtraktion genügt.
trip-no-ride = Es war dein letzter Zug, also kommt das Ergebnis gleich in einen Kasten.
trip-ride-undone = Die Züge danach heben sich auf, also kommt das Ergebnis gleich in einen Kasten.
trip-ride = Lege jetzt { $result } auf die Figur und mach <b>die Züge, die danach kamen</b>: { $moves }. Schreibe { $boxed } in einen Kasten.
trip-ride-again = Diesen Zug hast du auch früher gemacht, und danach kamen mehr Züge. Also <b>bewege { $result } weiter</b>: { $moves }. Schreibe { $boxed } in einen weiteren Kasten.
trip-box-counts = Dieser Kasten zählt { $times }-mal.
trip-then = { $rest }, dann { $next }

## The sums

trip-steps = Die Schritte
trip-add-boxes = Kästen addieren
trip-spoken-ride = Dann { $moves }. Im Kasten:
trip-spoken-box = Im Kasten:

## The finished trick

trip-news = Neu!
trip-always = Immer <b>{ $answer }</b>.
trip-always-if = Immer <b>{ $answer }</b>, wenn { $clause }.
trip-shorter =
    { $moves ->
       *[other] Auch eine kürzere Reise mit { $moves } Zügen ergibt { $answer }.
    }
trip-save = Speichern

## The collection of the answers that trips give

collection-tally = Ergebnisse gefunden: { $found } von { $all }
collection-moves =
    { $moves ->
       *[other] { $moves } Züge
    }
collection-longer = andere
collection-hidden =
    { $count ->
       *[other] { $count } versteckt
    }
collection-rule = Jedes Ergebnis steht in der Zeile seiner kürzesten Reise. Eine Reise, die zweimal heimkommt, ist die Summe zweier Tricks und zählt nicht.
