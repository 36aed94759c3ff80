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
trip-task-subtract = Zug { $which } von { $moves }: { $name }
trip-task-ride = Jetzt fährt { $result } auf der Figur mit
trip-task-short = Noch ein Zug bis nach Hause

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived =
    { $moves ->
       *[other] <b>Du hast einen Trick gebaut!</b> Deine { $moves } Züge ergeben { $moves } Minusrechnungen.
    }
trip-stand-in = Mit { $number } geht eine davon unter null. Deshalb nimmt die Figur { $other }.
trip-show-me = Zeig mir, wie
trip-skip = Nur das Ergebnis
trip-add-up = Addieren
trip-move-first = Jeder Zug bekommt seine eigene Minusrechnung. Zug 1 macht aus { $number } die Zahl { $moved }.
trip-move-later = Jede Minusrechnung zeigt, was ein einzelner Zug mit deiner Startzahl macht. Also beginnt auch Zug { $which } mit { $number } und ergibt { $moved }.
trip-subtract = <b>Subtrahiere { $moved }</b> von { $number }.
trip-subtract-smaller = <b>Ziehe die kleinere Zahl</b> von der größeren ab.
trip-no-ride = Kein Zug ist mehr übrig, also kommt das Ergebnis gleich in einen Kasten.
trip-ride = Das Ergebnis { $result } steigt auf die Figur. Es macht <b>deine restlichen Züge</b>: { $moves }. Schreibe { $boxed } in einen Kasten.
trip-then = { $rest }, dann { $next }

## The sums

trip-sums = Die Rechnungen
trip-add-boxes = Kästen addieren
trip-spoken-ride = Dann { $moves }. Im Kasten:
trip-spoken-box = Im Kasten:

## The finished trick

trip-news = Neu!
trip-always = Immer <b>{ $answer }</b>.
trip-always-if = Immer <b>{ $answer }</b>, wenn { $clause }.
trip-gives = { $number } ergibt <b>{ $total }</b>
trip-misfit = { $number } passt nicht zu dieser Regel und ergibt { $total }.
trip-misfit-below = { $number } passt nicht zu dieser Regel: Eine Minusrechnung geht unter null.
trip-misfit-lucky = { $number } passt nicht zu dieser Regel, klappt aber auch.
trip-shorter =
    { $moves ->
       *[other] Auch eine kürzere Reise mit { $moves } Zügen ergibt { $answer }.
    }
trip-use = { $number } nehmen
trip-save = Speichern
trip-plus = In der Show für Freunde ändert ein letzter Schritt die Summe um { $plus }.

## The same trip without its last move

trip-stop-early = Und wenn ich früher aufhöre?
trip-short-title = Kein Trick: Die Summen sind verschieden.
trip-short = Die Figur zeigt { $stopped }, also bleibt <b>{ $number } − { $stopped }</b> in der Summe, und das ändert sich mit deiner Zahl. Zu Hause ist es { $number } − { $number }, also nichts.
trip-go-home = Nach Hause bringen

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
