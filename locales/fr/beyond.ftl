## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = Que devient un tour quand ses nombres s’allongent ? Cherche des régularités dans les colonnes. Les nombres qui ont les mêmes emprunts et retenues forment une cellule.
growth-family = Famille de tours
growth-reversal = Inverser
growth-rotation = Dernier au début
growth-adding = Ajouter d’abord
growth-own = Une famille à toi
growth-reversal-about = Soustrais à ton nombre ce même nombre inversé. Puis ajoute au résultat ce même résultat inversé.
growth-rotation-about = Déplace le dernier chiffre au début, et soustrais le nombre obtenu. Fais le même mouvement sur le résultat jusqu’à ce qu’il rentre à la maison, et additionne tout ce que tu obtiens.
growth-adding-about = Ajoute à ton nombre ce même nombre inversé. Puis soustrais au résultat ce même résultat inversé.
growth-own-about = C’est une famille à toi. Ses étapes sont recalculées pour chaque nombre de chiffres.
growth-type = Une famille à toi, avec ρ, σ, τ et N<…>
growth-count = Compter
growth-table = Une ligne par nombre de chiffres
growth-digits = Chiffres
growth-cells = Cellules
growth-share = Nombres qui marchent
growth-divisor = Diviseur commun
growth-percent = { $percent },{ $decimals } %
growth-counts = Cellules et réponses
growth-open = Ouvrir { $digits } chiffres dans Créer
growth-counting = Comptage…
growth-limit = Trop à compter
growth-not-a-trick = Pas un tour
growth-no-member = Ces étapes ne vont pas avec ce nombre de chiffres.
growth-legend = Une cellule est un ensemble de nombres qui ont les mêmes emprunts et retenues. Le diviseur commun est le plus grand nombre qui divise toutes les réponses qui marchent. Touche un nombre de chiffres pour l’ouvrir dans Créer.
growth-wraps = Dans certaines lignes, soustraire le plus petit au plus grand casserait le tour. On y soustrait dans l’ordre écrit.
growth-csv = Enregistrer en CSV
growth-csv-semicolons = Enregistrer en CSV à points-virgules
growth-chart = Un graphique du tableau : { $subject }
growth-marked = Avec { $digits } chiffres
growth-counts-about = Une cellule réunit les nombres qui ont les mêmes emprunts et retenues. Ils donnent tous la même réponse.
growth-share-about = Un nombre marche s’il ne passe jamais sous 0, ne devient pas trop long et ne donne pas 0.
growth-divisor-about = Le diviseur commun est le plus grand nombre qui divise toutes les réponses qui marchent.

## Patterns in that table

growth-patterns = As-tu remarqué ?
growth-pattern =
    { $rows ->
        [even] Dans les { $count } lignes paires comptées, { growth-law }.
        [odd] Dans les { $count } lignes impaires comptées, { growth-law }.
       *[all] Dans les { $count } lignes comptées, { growth-law }.
    }
growth-law =
    { $law ->
        [fibonacci] { growth-figure } est un <b>nombre de Fibonacci</b>
        [fibonacci-less-one] { growth-figure } est <b>un nombre de Fibonacci moins 1</b>
        [power-less-one] { growth-figure } est <b>une puissance de 2 moins 1</b>
        [digits-less-one] { growth-figure } est <b>le nombre de chiffres moins 1</b>
        [run] { growth-figure } est <b>{ $value }</b>, aussi long que ton nombre
        [repunit] chaque réponse qui marche est un multiple du <b>répunit { $value }</b> aussi long que ton nombre
        [multiple] chaque réponse qui marche est un <b>multiple de { $value }</b>
       *[constant] { growth-figure } est <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] le nombre de cellules
        [answers] le nombre de réponses
       *[divisor] le diviseur commun
    }
growth-fibonacci = Les nombres de Fibonacci sont 1, 2, 3, 5, 8, 13, 21… Additionne les deux derniers pour trouver le suivant.
growth-not-proved = C’est vérifié sur le tableau, mais pas démontré. Vois-tu pourquoi c’est ainsi ?

## Again and again

repeat-intro = Refais la même chose à un nombre, encore et encore. Où finit-il ?
step-kept-as = { $sum }, qui devient { $kept }
repeat-choose = Ce qu’on répète
repeat-first-box = Le début de mon tour
repeat-reversal = Inverser et soustraire
repeat-kaprekar = Les étapes de Kaprekar
repeat-sort = Écris les chiffres du plus grand au plus petit.
repeat-subtract-reverse = Écris ce nombre à l’envers, et fais la soustraction.
repeat-do-first-box = Fais ton tour jusqu’à son premier résultat. Soustrais toujours le plus petit au plus grand.
repeat-again = Garde le résultat sur { $digits } chiffres, et recommence avec lui.
repeat-number = Ton nombre
repeat-following = On suit les nombres…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b> redonne le même nombre : il reste donc là pour toujours.
       *[other] <b>{ $number }</b> est revenu ! Ces { $count } nombres se suivent en boucle pour toujours.
    }
repeat-long-path = Aucun nombre n’est revenu en { $most } coups, alors on s’est arrêté. Essaie avec moins de chiffres.
repeat-too-many = Il y a { $numbers } nombres de cette longueur, et on peut en suivre { $most } au plus. Pour voir toutes les fins, choisis { $digits } chiffres ou moins.
repeat-endings =
    { $count ->
        [one] Tous les nombres ont la même fin
       *[other] Il y a { $count } fins
    }
repeat-reached-by =
    { $count ->
        [one] { $count } nombre finit ici ({ $share })
       *[other] { $count } nombres finissent ici ({ $share })
    }
repeat-yours = Ton nombre finit ici.
repeat-more = Voir plus (encore { $hidden })
repeat-fewer = Voir moins
repeat-map = Chaque case est un nombre, avec la lettre de sa fin. Touches-en une. En largeur : { $across }. En hauteur : { $up }.
repeat-map-spoken = { $number } arrive à la fin { $ending }. Les flèches du clavier choisissent un autre nombre.
