## Discover's tabs. Six of them share one line of a phone.

discover-tabs = Wege zum Entdecken
discover-tab-challenges = Aufgaben
discover-tab-table = Züge
discover-tab-examples = Beispiele
discover-tab-answer = Suche
discover-tab-more = Mehr
discover-tab-growth = Längere Zahlen
discover-tab-repeat = Immer wieder
discover-tab-subgroup = Untergruppen

## Subgroups, which are only shown with Symbols on

discover-subgroups = In jeder Untergruppe steckt ein Trick
discover-subgroups-need-symbols = Diese Seite ist in den Symbolen der Gruppentheorie geschrieben.
discover-show-symbols = Symbole zeigen
discover-pick-subgroup = 1. Wähle eine Untergruppe <m>H</m>
discover-pick-character = 2. Wähle die Vorzeichen: einen Charakter <m>χ</m>
discover-pick-element = 3. Wähle einen Zug <m>h</m>
discover-subgroup-rule = <m>g</m> ist <m>h − χ(h)</m>. <m>f</m> addiert ganz <m>H</m> mit seinen Vorzeichen und hebt das damit auf.
discover-subgroup-trivial = Diese Untergruppe bewegt nichts. Wähle eine größere.
discover-subgroup-name =
    { $kind ->
        [trivial] Kein Zug
        [swap] Ein Tausch
        [double-swap] Ein Doppeltausch
        [three] Dreierdrehungen
        [four] Viererdrehungen
        [two-swaps] Zweimal Tausch
        [klein] Kleinsche Vierergruppe
        [triangle] Ein ganzes Dreieck
        [square] Ein ganzes Quadrat
        [even] Gerade Umordnungen
       *[all] Alle Umordnungen
    }

## Finding a trick by its answer

discover-answer = Wähle das Ergebnis, finde den Trick
discover-answer-field = Dein Wunschergebnis
discover-answer-prompt = Probiere dein Geburtsjahr.
discover-surprise = Überrasch mich
discover-found-trips = Rundreisen
discover-found-short = Ein kurzer Trick mit letztem Schritt
discover-found-others = Tricks, die keine Reisen sind
discover-found-hard = Mit schwererer Regel, für alle, die den Artikel lesen
discover-needs-last-step = Dieses Ergebnis braucht einen letzten Schritt. Ohne ihn ist jedes Ergebnis ein Vielfaches von 9: Ein Übertrag tauscht 10 in einer Spalte gegen 1 in der nächsten.
discover-answer-zero = Ohne letzten Schritt überrascht ein Trick, der 0 ergibt, niemanden.
discover-answer-too-large = Das liegt über der Grenze von { $most }.
discover-neighbours = Diese brauchen keinen letzten Schritt:
discover-browse = Alle Ergebnisse einfacher Tricks
discover-smaller = Kleiner
discover-larger = Größer

## Examples

discover-examples-first = Rundreisen für den Anfang
discover-examples-patterns = Tricks mit Muster
discover-examples-others = Mehr aus dem Artikel
discover-examples-credit = Die Tricks stammen aus Håkon Kolderups Artikel „A symmetry approach to number tricks“, arXiv 2509.04487.
discover-example =
    { $example ->
       *[reverse] Der 1089-Trick
        [swap-first] Die ersten beiden tauschen
        [swap-last] Die letzten beiden tauschen
        [add-first] Erst addieren
        [turn] Der Drehtrick
        [swap-ends] Bei vier Ziffern außen tauschen
        [add-reverse] Die Umkehrzahl addieren
        [take-reverse] Die Umkehrzahl abziehen
        [add-turns] Alle drei Drehungen addieren
        [longer-reverse] Eine längere Zahl umkehren
        [longer-turn] Eine längere Zahl drehen
        [all-six] Alle sechs Züge
        [klein-reverse] Kleins Trick: umkehren
        [klein-pairs] Kleins Trick: Paare
        [klein-halves] Kleins Trick: Hälften
        [two-parts] Zwei Teile am Dreieck
        [two-parts-square] Zwei Teile am Quadrat
        [times-ten] Eine Warnung: mal zehn
    }
