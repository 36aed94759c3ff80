## The screen, and its preview in Build

nav-cells = Cellules
cells-title = Que donne chaque nombre ?
cells-steps = Étapes
cells-hide = Cacher les couleurs
cells-show-all = Tout montrer
cells-cube = Cube
cells-words = Mots
cells-preview = Essaie n’importe quel nombre
cells-open = Voir les cellules
cells-waiting = Chaque case est un nombre. Quand ton tour sera prêt, tu verras ce que donne chacun.
cells-framed = Les nombres où { $clause }

## What the chosen number gives

cells-gives = { $number } donne <b>{ $total }</b>.
cells-gives-formally = { $number } donne <b>{ $total }</b>, mais formellement.
cells-gives-what = Que va donner { $number } ?
cells-sum-below-zero = { $sum } passe sous zéro.
cells-below-zero = { $number } passe sous 0.
cells-sum-too-long = { $sum } a plus de { $digits } chiffres.
cells-too-long = Avec { $number }, un calcul donne trop de chiffres.
cells-unfinished = Le tour n’est pas encore fini.
cells-no-trick = Les chiffres ne s’annulent pas : une cellule n’a donc pas une seule réponse.
cells-colours-only = Ici, la couleur montre les emprunts et retenues d’un nombre, et non ce qu’il donne.
cells-tap-to-try = Essaie un nombre.

## Under the plot

cells-hint = Chaque case est un nombre, et un trait épais entoure chaque cellule. Touche une case ou une ligne du tableau.
cells-hint-blank = Touche un nombre pour voir sa couleur. Devines-tu tout le dessin ?
cells-hint-slice = Le { $place } compte-t-il ? Touche un petit graphique en dessous pour le changer.
cells-lit-borrow = Tous empruntent seulement aux { $columns }.
cells-lit-carry = Tous ont une retenue seulement aux { $columns }.
cells-lit-neither = Ceux-ci n’ont ni emprunt ni retenue.
cells-lit-gold = Tous ont les mêmes emprunts et retenues.
cells-lit-count =
    { $cells ->
        [0] Il y en a <b>{ $count }</b>, dont <b>{ $here }</b> dans cette tranche.
        [1] Cette seule cellule en a <b>{ $count }</b> en tout, dont <b>{ $here }</b> dans cette tranche.
       *[other] Ces { $cells } cellules en ont <b>{ $count }</b> en tout, dont <b>{ $here }</b> dans cette tranche.
    }
cells-column-needs = Avec cet or, la colonne demande des nombres où { $clause }.
cells-column-always = Avec cet or, la colonne n’écarte aucun nombre.
cells-column-bounds = Cette colonne demande { $bounds } : { $condition }.
cells-columns-some = Touche d’autres colonnes pour resserrer.
cells-columns-all = Toutes les colonnes ensemble laissent une cellule.
plot-spoken = Chaque case est un nombre. En largeur : { $across }. En hauteur : { $up }. Les flèches choisissent un nombre.
plot-slices-by = Choisis le { $place } :
plot-slice = { $place } : { $digit }
plot-across = En largeur
plot-up = En hauteur
plot-deep = Tranches

## The working

cells-working = Le calcul
cells-number = Nombre
cells-step-by-step = Pas à pas
cells-parts = Partie
cells-column = ×{ $worth }
cells-your-number = ton nombre
cells-each-column = par colonne
cells-result = résultat
cells-inequality = quand ?
cells-role =
    { $role ->
        [borrows] emprunte
        [lends] prête
        [both] prête, emprunte
        [carries] retient
        [receives] reçoit
        [no-carry] sans retenue
       *[no-borrow] sans emprunt
    }
cells-always = toujours
cells-place =
    { $place ->
        [first] premier
        [second] deuxième
        [third] troisième
        [fourth] quatrième
        [middle] milieu
        [last] dernier
       *[later] chiffre { $position }
    }
cells-stops = Ce nombre ne marche donc pas.
cells-boxes = cadres
cells-digits = chiffres
cells-digits-cancel = Les chiffres font 0 dans chaque colonne.
cells-digits-worth-nothing = Les chiffres s’annulent : { $sum }.
cells-digits-stay = Les chiffres ne s’annulent pas : { $sum }.
cells-gold-worth = L’or vaut { $sum }.
cells-define-moves = Pour un nombre <m>v = { $letters }</m>, { $moves }.
cells-define = <m>{ $g }</m> agit sur les chiffres <m>v</m>. <m>N</m> retient <m>cⱼ</m> dans la colonne <m>j</m> (depuis la gauche), et ajoute ainsi le vecteur des retenues <m>{ $e }</m>. Puis <m>{ $f }</m> agit, et <m>Φ</m> additionne selon les rangs.
cells-reading-wrap = Ici, <m>g·v</m> est négatif. Reboucler, comme <m>N</m> : <b>{ $answer }</b>.
cells-reading-sign = Garder le signe : <b>{ $answer }</b>.
cells-reading-swap = Grand moins petit : <b>{ $answer }</b>.
cells-use-swap = Soustraire le plus petit au plus grand
cells-use-wrap = Ne plus soustraire le plus petit au plus grand

## The table

table-name = Le tableau
table-rows = Tableau des cellules
table-key = Réponses
table-about = Les nombres aux mêmes emprunts forment une <b>cellule</b> : même or, même réponse.
table-invite = Touche une ligne pour l’éclairer.
table-about-no-trick = Les nombres qui ont les mêmes emprunts et retenues forment une cellule.
table-about-symbols = Les nombres d’une <b>cellule</b> ont le même vecteur <m>e</m>.
table-only-working = Seulement ce qui marche
table-by-answer = Par réponse
table-cells = Cellules
table-answer = Réponse
table-gold = or
table-vector = Vecteur <m>e</m>
table-carries = Retenues { $carries }
table-which = Quels nombres
table-condition = Condition sur <m>{ $letters }</m>
table-tried = Déjà essayés
table-friendly = Adaptée au spectateur
table-here = Cette tranche
table-of-all = Sur { $all }
table-count = Nombres
table-numbers =
    { $count ->
        [one] { $count } nombre
       *[other] { $count } nombres
    }
table-folded =
    { $count ->
        [one] { $count } cellule
       *[other] { $count } cellules
    }
table-more = et { $count } de plus
table-yes = ✓ oui
table-fails = ne marche pas
table-no-trick = pas un tour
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
        [0] Aucun nombre ne marche.
        [one]
            { $numbers ->
                [1] Un seul d’entre eux marche.
               *[other] { $numbers } d’entre eux marchent, et donnent tous la même réponse.
            }
       *[other] { $numbers } d’entre eux marchent, et donnent { $answers } réponses différentes.
    }
table-answers-instead = { $cause } Voici plutôt la liste des réponses.
table-rest-works = Le graphique et les étapes pour un nombre marchent toujours.
table-with-adding = Chaque réponse inclut la dernière étape : ajouter { $number }.
table-with-taking = Chaque réponse inclut la dernière étape : soustraire { $number }.
table-cannot-swap = Ici, on ne peut pas faire grand moins petit : en inversant une soustraction, les chiffres ne s’annuleraient plus.
table-swapped = Une étoile marque une soustraction inversée : grand moins petit.
table-base = Les conditions et les effectifs sont en base 10, et le reste en base { $base }.
table-gold-means = L’<b>or</b> est ce qu’une colonne reçoit ou donne par emprunt ou retenue. L’or de deux cellules peut valoir autant.
table-signs = <m>≤</m> veut dire « plus petit ou égal », et <m>≥</m> « plus grand ou égal ».
table-formal = Une réponse rayée n’est que formelle : <m>c₁ ≠ 0</m>, donc <m>g·v</m> est sous 0 ou trop long, et <m>N</m> le fait reboucler.

## The table as a file

files-download = Télécharger
files-title = Télécharger le tableau
files-all-rows = Chaque fichier contient toutes les lignes, avec les notations de l’article, même si le tableau est trié ou filtré ici.
files-csv = Le tableau, pour un tableur
files-semicolons = CSV à points-virgules
files-semicolons-about = Pour un tableur qui écrit un demi 0,5
files-json = La relation et son tableau, pour un script
files-latex = Le tableau comme dans l’article
files-only-answers = Il y a trop de cellules pour les lister : ces tableaux ont donc une ligne par réponse.
files-large = Ce fichier fera environ { $megabytes } Mo, et sa création peut prendre un moment.
files-anyway = Télécharger quand même
files-writing = Création du fichier

## The cube of all three-digit numbers

cube-letters = Chaque lettre est une cellule :
cube-apart = Écarter
cube-only-working = Cacher ce qui rate
cube-drag = Fais glisser pour le tourner.
cube-slice = Le rouge marque la tranche.
cube-turn = Tourner le cube
cube-waiting = Le cube est en construction.
cube-spoken = Un cube avec un bloc pour chaque nombre. Blocs affichés : { $numbers }. Cellules affichées : { $cells }. En largeur, { $across } ; en hauteur, { $up } ; vers toi, { $deep }. { $number } est dans la cellule { $cell }. Les flèches du clavier tournent le cube.
