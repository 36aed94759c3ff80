## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = Aus zwei Zügen wird einer
moves-which = Welcher <b>eine</b> Zug macht dasselbe?
moves-guesses = Züge zur Auswahl
moves-missed = „{ $name }“ ergibt { $number }. Probiere einen anderen!
moves-same = Das ist dasselbe wie <b>{ $name }</b>.
moves-undone = Der zweite Zug macht den ersten <b>rückgängig</b>.
moves-trip-of-three = Jetzt führt „{ $name }“ nach Hause. Diese Reise ist ein Trick: Jede Zahl mit fallenden Ziffern, wie { $number }, ergibt <b>{ $answer }</b>.
moves-trip-of-two = Die Ziffern sind also zu Hause. Diese Reise ist ein Trick: Jede Zahl mit fallenden Ziffern, wie { $number }, ergibt <b>{ $answer }</b>.
moves-open = Trick öffnen
moves-show = Zeigen

## The table

moves-table = Die Tabelle
moves-found = { $found } von { $all } gefunden
moves-whole = Alle zeigen
moves-first = erst
moves-then = dann
moves-square-move = Erst { $first }, dann { $then }: { $same }
moves-square = Erst { $first }, dann { $then }: { $same }. Das ergibt { $answer }
moves-square-blank = Erst { $first }, dann { $then }: noch nicht gefunden

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }. Jede Aussage <m>p∘q = r</m> liefert <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } Hier sind im zweiten Teil beide Vorzeichen geändert, damit er über null bleibt.
moves-recipe-fails = { moves-recipe } Hier ist keine Zelle zuschauerfreundlich.
moves-recipe-undone = { $fact }, also ist das Rezept des Artikels leer. Stattdessen liefert die Untergruppe von <m>p</m> einen Trick.
moves-recipe-gives = { $relation } ergibt { $answer }
