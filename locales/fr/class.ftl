## The class wall

class-title = Mur de la classe
class-count =
    { $count ->
        [one] { $count } nombre. Qu’as-tu trouvé ?
       *[other] { $count } nombres. Qu’avez-vous trouvé ?
    }
class-working = Calcul en cours…
class-cannot-swap = Certains nombres passent sous zéro. Soustraire le plus petit au plus grand casserait ce tour.
class-numbers = Nos nombres
class-steps = Les étapes
class-invitation = Tapez un nombre ci-dessous, puis appuyez sur Entrée.
class-how-to-type = Pour ajouter un prénom et sa réponse, tapez <b>prénom : nombre = réponse</b>
class-how-to-paste = Vous pouvez aussi coller un tableau ou une discussion. Touchez une carte pour la corriger.
class-private = Le mur reste dans cet onglet, et n’est jamais mis dans un lien.
class-entries = Ajouter ou coller
class-placeholder = nombre, ou nombre = réponse
class-not-added = « { $line } » n’a pas été ajouté. { $reason } Pour noter ce qu’un élève a trouvé, tapez son nombre = sa réponse.
class-already = C’est déjà sur le mur.
class-clear = Effacer le mur
class-clear-warning = Tous les nombres et tous les tours disparaîtront de ce mur, définitivement.
class-clear-yes = Oui, l’effacer
class-earlier = Revenir au mur du tour précédent
class-seat = Place { $seat }
class-hide = Cacher les réponses
class-agreed = { $count } d’entre nous
class-exceptions = À voir de plus près
class-where = Ici, { $clause }.
class-off-rule = Ces nombres ne suivent pas la règle.
class-unanswered = La réponse n’est pas un nombre.
class-gave = { $number } donne { $answer }
class-gallery = Nos tours
class-collection = Les réponses trouvées par la classe
class-away = Ces mouvements ne ramènent pas à la maison.
class-square = carré
class-remove-trick = Retirer { $name }
class-plot = Nos nombres sur un graphique
class-plot-several = Les autres chiffres changent les couleurs : il y a donc plusieurs graphiques.
class-plot-spoken = Graphique de nos nombres. Les flèches du clavier vont de case en case.
class-plot-more = Plus de graphiques

## A pupil’s card

class-card-name = Prénom
class-card-number = Nombre de départ
class-card-save = Corriger la carte
class-card-remove = Retirer la carte
class-corrected = La carte est corrigée.
class-removed = La carte est retirée.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] { $count } élève ajouté.
       *[other] { $count } élèves ajoutés.
    }
class-answered =
    { $count ->
        [one] { $count } élève a une nouvelle réponse.
       *[other] { $count } élèves ont une nouvelle réponse.
    }
class-added-tricks =
    { $count ->
        [one] { $count } tour ajouté.
       *[other] { $count } tours ajoutés.
    }
class-added-nothing = Rien n’a été ajouté.
class-repeated =
    { $count ->
        [one] { $count } était déjà là.
       *[other] { $count } étaient déjà là.
    }
class-undo = Annuler
class-pair = { $number } et { $other } : deux élèves, ou un nombre et sa réponse ?
class-pair-one = Nombre et réponse
class-twin = { $number } était déjà sur le mur. Est-ce le même élève ?
class-twin-one = Le même élève
class-from-table = Données lues : { $columns }.
class-numbers-from = nombres ({ $column })
class-names-from = prénoms ({ $column })
class-answers-from = réponses ({ $column })
class-column-headed = « { $heading } »
class-column-numbered = colonne { $position }
class-no-column = Aucune colonne ne semble contenir les nombres.
class-change = Changer de colonnes
class-column-name = Prénoms
class-column-number = Nombres
class-column-got = Réponses trouvées
class-left-out = { $count } de côté
class-no-number = Aucun nombre à { $digits } chiffres n’a été trouvé ici.
class-title-or-total = Cela ressemble à un titre ou à un total.
class-too-many = Le mur n’a que { $most } places.
class-cut = Le texte collé est trop long : { $lines } lignes et { $characters } caractères sont lus au plus.
class-unsaved = Ce navigateur ne peut pas garder le mur : il sera perdu si la page est rechargée.
class-how-to-mark = Pour vérifier le tour d’un élève, collez son lien ou tapez <b>prénom : { $name }, { $name } = réponse</b>
class-hide-names = Masquer les noms
class-download = Télécharger
class-download-note = Le fichier s’ouvre dans un tableur. Il contient tous les noms, même s’ils sont masqués ici. S’il s’ouvre sur une seule colonne, choisissez les points-virgules.
class-download-commas = { $what } (CSV)
class-download-semicolons = { $what } (CSV avec points-virgules)
class-more-below = La suite plus bas
class-below-zero = Passe sous 0.
class-too-long = Devient trop long.
class-said = Avec { $number }, l’élève a trouvé { $answer }
class-plot-framed = Nos nombres sont encadrés.
class-claims = Annonce { $answer }
class-gives = Il donne { $answer }
class-also-gives = D’autres nombres donnent { $answer }
class-gives-multiple = Il donne un multiple de { $multiple }
class-no-one-answer = Nous n’avons pas trouvé de règle simple qui donne une seule réponse.
class-right = Juste
class-right-for = Juste pour des nombres comme { $number }
class-wrong = Pas juste
class-unchecked = Trop grand pour être vérifié
class-same-as = Même tour que { $names }
class-same-count =
    { $count ->
        [one] { $count } autre élève a ce tour
       *[other] { $count } autres élèves ont ce tour
    }
class-padded = { $short } a été lu comme { $number }.
class-padded-more = D’autres nombres courts ont aussi reçu un 0 devant.
class-some-left-out = Quelque chose a été laissé de côté.
class-redo = Rétablir
class-undone = Annulé.
class-redone = Rétabli.
class-two-pupils = Deux élèves
class-column-unused = Non utilisée
class-partly-used = Cette ligne a une carte, mais sans { $numbers }.
class-unused-column = Cette colonne n’a pas été utilisée.
class-unplaced = Ce mur vient d’une version plus ancienne, et certaines modifications n’ont pas retrouvé leur carte. Personne n’a été perdu, mais vérifiez les cartes que vous aviez retirées ou corrigées.
