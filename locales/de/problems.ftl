## Limits

limit-digits = Die Anzahl der Ziffern muss 2 bis { $most } sein.
limit-base = Die Basis muss 2 bis { $most } sein.
limit-trip-moves = Eine Reise kann höchstens { $most } Züge haben.
limit-trip-kinds = Eine Reise kann höchstens { $most } verschiedene Züge haben.
limit-trip-still = Jeder Zug muss die Reihenfolge der Ziffern ändern.
limit-parts = Ein Trick kann 1 bis { $most } Teile haben.
limit-coefficient = Ein Vielfaches eines Zugs überschreitet die Grenze von ±{ $most }.
limit-terms = Ein Schritt überschreitet die Grenze von { $most } verschiedenen Zügen.
limit-text = Der Text überschreitet die Grenze von { $most } Zeichen.
limit-depth = Klammern oder Namen sind tiefer verschachtelt als die erlaubten { $most } Ebenen.
limit-cells = Die Tabelle überschreitet die Grenze von { $most } Zellen.
limit-answers = Die Tabelle überschreitet die Grenze von { $most } verschiedenen Ergebnissen.
limit-reading = Das Ausmultiplizieren dieses Texts überschreitet die Rechengrenze von { $most } Produkten.
limit-product = Das Ausmultiplizieren der Schritte überschreitet die Rechengrenze von { $most } Produkten.
limit-counting = Das Zählen der Zellen überschreitet die Rechengrenze: Der erste Schritt verknüpft zu viele Ziffern. Nimm weniger Ziffern oder eine kleinere Basis.
limit-finishing = Diese Züge ergeben zusammen mehr als { $most } verschiedene. Das sind zu viele für die Suche.

## A number that cannot be read

number-empty = Da stehen keine Ziffern.
number-not-a-digit = „{ $found }“ ist keine Ziffer.
number-not-in-base = „{ $found }“ ist keine Ziffer zur Basis { $base }.
number-too-long = Das ist zu lang: Es sind { $found } Ziffern, und Platz ist für { $most }.

## A relation that cannot be read

notation-empty = Da ist nichts zu lesen. Probiere (1 + τ)(1 − τ).
notation-character = Das Zeichen „{ $found }“ hat hier keine Bedeutung.
notation-command = Der LaTeX-Befehl \{ $name } ist hier unbekannt.
notation-name = Der Name { $name } ist unbekannt. Definiere ihn nach einem Komma.
notation-unclosed = Diese Klammer wird nicht geschlossen.
notation-unopened = Diese Klammer wird geschlossen, wurde aber nie geöffnet.
notation-missing-term = Hier fehlt ein Term.
notation-unexpected = Das passt nicht zu dem, was davor steht.
notation-not-whole = Koeffizienten müssen ganze Zahlen sein.
notation-bad-power = Ein Exponent muss eine ganze Zahl mit höchstens 18 Ziffern sein.
notation-loose-number = Diese Zahl könnte ein Exponent oder ein Faktor sein. Setze ^ oder * davor.
notation-position-zero = Die Stellen beginnen bei 1, nicht bei 0.
notation-position-beyond = Stelle { $position } gibt es bei { $digits } Ziffern nicht.
notation-position-repeated = Stelle { $position } kommt zweimal vor.
notation-needs-separators = Bei mehr als neun Ziffern müssen Leerzeichen oder Kommas zwischen den Stellen stehen.
notation-ambiguous-digit = ({ $digit }) ist mehrdeutig: Es könnte ein Koeffizient oder ein Fixpunkt sein. Entferne die Klammern oder lass es ganz weg.
notation-not-a-rearrangement = { $word } ist keine Umordnung von { $letters }.
notation-needs-digits = { $what } braucht { $needed } Ziffern, und hier sind es { $digits }.
notation-not-a-generator = In N<…> stehen einzelne Permutationen, jede mit oder ohne Minus.
notation-not-a-character = Diese Vorzeichen sind kein Charakter: Eine Permutation bekäme zugleich + und −.
notation-no-inverse = Nur eine Permutation hat hier ein Inverses, eine Summe oder ein Vielfaches nicht.
notation-circular = Der Name { $name } ist durch sich selbst definiert.
notation-redefined = Der Name { $name } ist zweimal definiert.
notation-not-zero = Eine Relation kann nur mit „= 0“ enden. Bring alles auf die linke Seite.
notation-bad-call = { $name } bekommt keine Permutation in einer Form, die hier bekannt ist.
notation-number-itself = Das ist die Zahl selbst. Man schreibt dafür { $word }.
notation-number-rearranged = Das ist die Zahl mit umgestellten Ziffern. Man schreibt dafür { $word }.
notation-missing-definition = Nach einem Komma kommt eine Definition, etwa t = (1 2).

## A link. $cause is a whole sentence.

link-problem = „{ $pair }“ aus dem Link lässt sich nicht verwenden. { $cause }
link-one-of = Erlaubt sind: { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = Sie ist nahe Zeile { $line } beschädigt oder enthält keine Tricks.
shelf-unknown-format = Sie hat kein bekanntes Format.
shelf-newer = Sie wurde mit einer neueren Version von Zahlentricks gespeichert (Format { $format }).
store-blocked = Der Speicher ist hier gesperrt. { store-until-closed }
store-full = Der Speicher ist voll. { store-until-closed }
store-unreadable = Die gespeicherte Liste lässt sich nicht öffnen. { $cause } Sie bleibt unverändert. { store-until-closed }
store-until-closed = Neue Tricks und Fortschritte bleiben nur, bis du diese Seite schließt. Exportiere sie, um sie zu behalten.

## Why there is no answer to predict

hindrance-unfinished = Dieser Trick ist noch nicht fertig.
hindrance-not-a-trick = Diese Schritte sind noch kein Trick: Das Ergebnis hängt von der Zahl ab.
hindrance-no-number = Wir haben keine Zahl gefunden, die klappt. Die Rechnung geht unter null, wird zu lang oder ergibt 0.
notation-bad-sum = Eine Summe braucht Grenzen, wie in {"\\sum_{i=0}^{n-1} \\rho^i"}, oder eine Gruppe, wie in {"\\sum_{h \\in D_3} h"}.
