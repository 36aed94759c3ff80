## Discover's tabs. Six of them share one line of a phone.

discover-tabs = Måter å utforske på
discover-tab-challenges = Oppgaver
discover-tab-table = Grep
discover-tab-examples = Eksempler
discover-tab-answer = Søk
discover-tab-more = Mer
discover-tab-growth = Lengre tall
discover-tab-repeat = Om og om igjen
discover-tab-subgroup = Undergrupper

## Subgroups, which are only shown with Symbols on

discover-subgroups = Hver undergruppe skjuler et triks
discover-subgroups-need-symbols = Denne siden er skrevet med symboler fra gruppeteori.
discover-show-symbols = Vis symboler
discover-pick-subgroup = 1. Velg en undergruppe <m>H</m>
discover-pick-character = 2. Velg fortegnene: en karakter <m>χ</m>
discover-pick-element = 3. Velg et grep <m>h</m>
discover-subgroup-rule = <m>g</m> er <m>h − χ(h)</m>. <m>f</m> legger sammen hele <m>H</m> med fortegn, og opphever dermed dette.
discover-subgroup-trivial = Denne undergruppen flytter ingenting. Velg en større.
discover-subgroup-name =
    { $kind ->
        [trivial] Ingen grep
        [swap] Ett bytte
        [double-swap] Et dobbeltbytte
        [three] Dreininger av tre
        [four] Dreininger av fire
        [two-swaps] To bytter
        [klein] Kleins firergruppe
        [triangle] En hel trekant
        [square] Et helt kvadrat
        [even] Jevne omstokkinger
       *[all] Alle omstokkinger
    }

## Finding a trick by its answer

discover-answer = Velg svaret, få et triks
discover-answer-field = Svaret du vil ha
discover-answer-prompt = Prøv året du ble født.
discover-surprise = Overrask meg
discover-found-trips = Rundreiser
discover-found-short = Et kort triks med et siste steg
discover-found-others = Triks som ikke er reiser
discover-found-hard = Med vanskeligere regel, for dem som leser artikkelen
discover-needs-last-step = Dette svaret trenger et siste steg. Uten det er alle svar delelige med 9: Et minnetall veksler 10 i én kolonne til 1 i den neste.
discover-answer-zero = Uten et siste steg blir ingen overrasket av et triks som gir 0.
discover-answer-too-large = Det er over grensen på { $most }.
discover-neighbours = Disse trenger ikke noe siste steg:
discover-browse = Alle svarene til enkle triks
discover-smaller = Mindre
discover-larger = Større

## Examples

discover-examples-first = Rundreiser å begynne med
discover-examples-patterns = Triks med mønster
discover-examples-others = Flere fra artikkelen
discover-examples-credit = Triksene er fra Håkon Kolderups artikkel «A symmetry approach to number tricks», arXiv 2509.04487.
discover-example =
    { $example ->
       *[reverse] 1089-trikset
        [swap-first] Bytt de to første
        [swap-last] Bytt de to siste
        [add-first] Pluss først
        [turn] Dreietrikset
        [swap-ends] Bytt endene på fire sifre
        [add-reverse] Legg til tallet baklengs
        [take-reverse] Trekk fra tallet baklengs
        [add-turns] Legg sammen alle tre dreiningene
        [longer-reverse] Et lengre tall baklengs
        [longer-turn] Drei et lengre tall
        [all-six] Alle seks grep
        [klein-reverse] Kleins triks: baklengs
        [klein-pairs] Kleins triks: par
        [klein-halves] Kleins triks: halvdeler
        [two-parts] To deler på trekanten
        [two-parts-square] To deler på kvadratet
        [times-ten] En advarsel: ganger ti
    }
