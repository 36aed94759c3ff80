## Try any number. $sum is such as 258 − 852.

try-name = Essaie n’importe quel nombre
try-waiting = Chaque case est un nombre. Quand ton tour sera prêt, tu verras ce que donne chacun.
try-gives = { $number } donne <b>{ $total }</b>.
try-sum-below-zero = { $sum } passe sous zéro.
try-below-zero = Avec { $number }, un calcul passe sous zéro.
try-sum-too-long = { $sum } a plus de { $digits } chiffres.
try-too-long = Avec { $number }, un calcul donne trop de chiffres.
try-zero = Avec { $number }, les calculs donnent 0.

## The key to the plot, which is the table in words

key-name = Réponses
key-examples = Quelques-uns de ses nombres
key-framed = Les nombres où { $clause }
key-same-total = Le même total que { $number }
key-other-totals = D’autres totaux, ou aucun
key-failing = Ceux-ci ne marchent pas
key-count =
    { $count ->
        [one] { $count } nombre
       *[other] { $count } nombres
    }
key-carries = Les emprunts et les retenues laissent :

## The paper's table

table-rows = Tableau des cellules
table-what-cells = Les nombres qui ont les mêmes emprunts et retenues forment une cellule.
table-cells = Cellules
table-condition = Condition sur les chiffres { $letters }
table-answer = Réponse
table-vector = Vecteur des retenues
table-carries = Retenues c
table-count = Nombres
table-works = Ça marche ?
table-cell-named = Cellule { $name }
table-answer-named = Réponse { $answer }
table-yes = ✓ oui
table-not-yet = pas encore
table-below-zero = sous 0
table-too-long = trop long
table-gives-zero = donne 0
table-counting = Essai de tous les nombres
table-cover =
    { $cells ->
        [one] Une seule cellule couvre les { $all } nombres.
       *[other] { $cells } cellules couvrent les { $all } nombres.
    }
table-working =
    { $answers ->
        [0] Aucune réponse ne peut être présentée.
        [one] Une réponse peut être présentée, avec { $numbers } { $numbers ->
            [one] nombre
           *[other] nombres
        }.
       *[other] { $answers } réponses différentes peuvent être présentées, avec { $numbers } nombres.
    }
table-answers-instead = { $cause } Voici plutôt la liste des réponses.
table-rest-works = Le graphique et les étapes pour un nombre marchent toujours.
table-with-adding = Chaque réponse inclut la dernière étape : ajouter { $number }.
table-with-taking = Chaque réponse inclut la dernière étape : enlever { $number }.
table-only-working = Seulement ce qui marche
table-by-answer = Par réponse
table-cannot-swap = Ici, on ne peut pas enlever le plus petit au plus grand : en retournant une soustraction, les chiffres ne s’annuleraient plus. On complète donc ce qui passe sous zéro.

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = En largeur : { $across }. En hauteur : { $up }.
plot-spoken = Chaque case est un nombre. { $axes } Les flèches du clavier choisissent un nombre.
plot-names = Ce que signifient les nombres dans les cases
plot-more = D’autres vues
plot-slices-by = Une tranche pour chaque valeur du { $place }
plot-slice = { $place } : { $digit }
plot-across = En largeur
plot-up = En hauteur
plot-deep = Tranches
plot-decrease = Diminuer le { $place }
plot-increase = Augmenter le { $place }
