## Discover's tabs. Six of them share one line of a phone.

discover-tabs = Façons de découvrir
discover-tab-challenges = Défis
discover-tab-table = Table
discover-tab-examples = Exemples
discover-tab-answer = Chercher
discover-tab-more = Plus
discover-tab-growth = Nombres plus longs
discover-tab-repeat = Encore et encore
discover-tab-subgroup = Sous-groupes

## Subgroups, which are only shown with Symbols on

discover-subgroups = Chaque sous-groupe cache un tour
discover-subgroups-need-symbols = Cette page est écrite avec les symboles de la théorie des groupes.
discover-show-symbols = Afficher les symboles
discover-pick-subgroup = 1. Choisis un sous-groupe <m>H</m>
discover-pick-character = 2. Choisis les signes : un caractère <m>χ</m>
discover-pick-element = 3. Choisis un mouvement <m>h</m>
discover-subgroup-rule = <m>g</m> vaut <m>h − χ(h)</m>. <m>f</m> additionne tout <m>H</m> avec ses signes, ce qui l’annule.
discover-subgroup-trivial = Ce sous-groupe ne déplace rien. Choisis-en un plus grand.
discover-subgroup-name =
    { $kind ->
        [trivial] Aucun mouvement
        [swap] Un échange
        [double-swap] Un double échange
        [three] Rotations de trois
        [four] Rotations de quatre
        [two-swaps] Deux échanges
        [klein] Groupe de Klein
        [triangle] Tout un triangle
        [square] Tout un carré
        [even] Permutations paires
       *[all] Toutes les permutations
    }

## Finding a trick by its answer

discover-answer = Choisis la réponse, obtiens un tour
discover-answer-field = La réponse que tu veux
discover-answer-prompt = Essaie ton année de naissance.
discover-surprise = Surprends-moi
discover-found-trips = Circuits
discover-found-short = Un tour court, avec une dernière étape
discover-found-others = Des tours qui ne sont pas des circuits
discover-found-hard = Avec une règle plus dure, pour les lecteurs de l’article
discover-needs-last-step = Cette réponse demande une dernière étape. Sans elle, toute réponse est un multiple de 9 : une retenue échange 10 dans une colonne contre 1 dans la suivante.
discover-answer-zero = Sans dernière étape, un tour qui donne 0 n’étonne personne.
discover-answer-too-large = Cela dépasse la limite de { $most }.
discover-neighbours = Celles-ci se passent de dernière étape :
discover-browse = Toutes les réponses des tours simples
discover-smaller = Plus petites
discover-larger = Plus grandes

## Examples

discover-examples-first = Des circuits pour commencer
discover-examples-patterns = Des tours avec une régularité
discover-examples-others = D’autres, tirés de l’article
discover-examples-credit = Les tours viennent de l’article de Håkon Kolderup « A symmetry approach to number tricks », arXiv 2509.04487.
discover-example =
    { $example ->
       *[reverse] Le tour du 1089
        [swap-first] Échanger les deux premiers
        [swap-last] Échanger les deux derniers
        [add-first] Ajouter d’abord
        [turn] Le tour des rotations
        [swap-ends] Échanger les bouts, à quatre chiffres
        [add-reverse] Ajouter le nombre inversé
        [take-reverse] Soustraire le nombre inversé
        [add-turns] Additionner les trois rotations
        [longer-reverse] Inverser un nombre plus long
        [longer-turn] Tourner un nombre plus long
        [all-six] Les six mouvements
        [klein-reverse] Tour de Klein : inverser
        [klein-pairs] Tour de Klein : paires
        [klein-halves] Tour de Klein : moitiés
        [two-parts] Deux parties sur le triangle
        [two-parts-square] Deux parties sur le carré
        [times-ten] Attention : fois dix
    }
