## Change the sums: the shape and its tiles

build-picker = Changer les calculs
build-to-trip = Bouger la figure
build-digits-in-base = { $digits } chiffres, base { $base }
build-number = Mon nombre
build-number-padded = Avec des zéros devant, cela fait { $number }.
build-number-new = Ton nombre est maintenant { $number }.
build-use-digits = Passer à { $digits } chiffres
build-tiles = Mouvements
build-tile = { $name }, { $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = Ton tour de calcul
build-step = Étape { $step }
build-steps = Étapes { $first }–{ $last }
build-sum =
    { $sum ->
        [first] Premier calcul
       *[second] Deuxième calcul
    }
build-sum-of-pair =
    { $sum ->
        [first] Paire { $pair }, premier calcul
       *[second] Paire { $pair }, deuxième calcul
    }
build-use-starting = Prends ton nombre de départ
build-use-starting-again = Reprends ton nombre de départ
build-use = Maintenant, prends { $number }
build-use-answer = Maintenant, prends ce résultat
build-use-box = Mets ce résultat dans un cadre
build-use-unchanged = Garde ce résultat
build-empty = Touche ici pour remplir ce calcul.
build-empty-active = Touche des mouvements pour les mettre ici.
build-more-terms = et { $terms } de plus
build-change-sign = Changer le signe
build-one-fewer = Une de moins
build-remove = Retirer
build-below-zero = C’est en dessous de zéro.
build-too-long = Cela fait plus de { $digits } chiffres.
build-swapped = Sous zéro, donc soustrais le plus petit au plus grand : { $number }.
build-output = La sortie de <m>N</m> est { $number }.
build-use-number = Essayer { $number }
build-add-up = Additionne

## The verdict

build-multiplying = Développement
build-cancels = Tes chiffres se barrent tous. Seuls les emprunts et les retenues font la réponse :
build-digits-cancel = Ils ne vont pas par paires, mais leurs chiffres s’annulent :
build-left-over = Tes étapes, sans emprunts ni retenues. Dans un tour, tout se barre :
build-products = Nombres en tout : { $products }. Il en reste : { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] Indice : encore { $tiles } mouvement
       *[other] Indice : encore { $tiles } mouvements
    }
build-hint-put-in = Touche <b>{ $tile }</b> pour le mettre dans le calcul.
build-hint-take-out = Touche <b>{ $tile }</b> pour le retirer du calcul.
build-hint-alter = Touche <b>{ $tile }</b> pour le modifier dans le calcul.

## The tools

build-more = Plus
build-redo = Rétablir
build-add-sums = Ajouter deux calculs
build-remove-sums = Retirer ces deux calculs
build-finish = Finis pour moi
build-type-it = Saisir

## The headline

headline-name = Le tour en une phrase
headline-always = { $ask } Tu trouves toujours <b>{ $answer }</b>.
headline-pick = Choisis { $letters } avec { $condition }. Tu trouves toujours <b>{ $answer }</b>.
headline-cancel = Les chiffres s’annulent.
headline-no-number = Les chiffres s’annulent, mais aucun nombre ne marche.
headline-none-works = Chaque nombre passe sous zéro, devient trop long ou finit sur 0.
headline-unfinished = Pas encore fini.
headline-aim = Mets des mouvements dans chaque calcul. Dans un tour, beaucoup de nombres différents donnent la même réponse.
headline-no-trick = Pas encore un tour.
headline-witness = { $one } donne { $first }, mais en partant de { $other }, on trouve { $second }.
headline-totals-differ = Des nombres différents donnent des réponses différentes.
headline-before-last-step = Avant la dernière étape : { $pattern }
headline-left-over-remark = Sans les retenues, les chiffres laissent { $rest }. { $example }
headline-left-over-by = Pour { $number }, cela fait { $sum }.
headline-keep = Enregistrer
headline-perform = Présenter

## Type it

typing-label = Relation
typing-example = Tape une relation, comme { $one } ou { $other }. LaTeX marche aussi.
typing-reading = Lecture
typing-read-as = Se lit :
typing-use = Utiliser cette relation
typing-unfinished = La dernière parenthèse est g, et le reste f. Celle qui vaut 0 est un calcul vide.
typing-order = Ici, le facteur à droite de * agit en premier. GAP et Sage multiplient dans l’autre sens.
typing-use-order = Utiliser leur ordre
typing-last-stays = La dernière relation lisible reste affichée.
typing-other-length = La lire sur { $digits } chiffres
typing-define = Elle est nulle avec { $definition }. Utiliser cela
typing-clear-denominators = Chasser les dénominateurs
typing-use-letters = L’écrire avec des lettres

## More digits, bases and moves

more-family = Les tours comme inverser et tourner marchent avec autant de chiffres qu’on veut. Les autres sont effacés, et Annuler les fait revenir.
more-own-tile = Crée ton propre mouvement
more-tile-how = Touche deux chiffres pour les échanger, autant de fois que tu veux.
more-tile-effect = « { $name } » change { $from } en { $to }.
more-tile-use = Le mettre dans le calcul

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find =
    { $sum ->
        [first] Trouver le premier calcul
       *[second] Trouver le deuxième calcul
    }
finish-nothing-yet = Mets un ou deux mouvements dans le premier calcul. Puis reviens ici pour trouver la suite.
finish-searching = Recherche
finish-no-part = Deux calculs de plus peuvent tout annuler, mais aucun nombre ne marcherait. Change un signe et réessaie.
finish-none-works =
    { $sum ->
        [first] On peut annuler le premier calcul, mais alors chaque nombre passe sous zéro, devient trop long ou finit sur 0.
       *[second] On peut annuler le deuxième calcul, mais alors chaque nombre passe sous zéro, devient trop long ou finit sur 0.
    }
finish-cannot =
    { $sum ->
        [first] Rien ne peut annuler le premier calcul. On peut toujours remonter de son résultat aux chiffres : il n’en perd jamais la trace.
       *[second] Rien ne peut annuler le deuxième calcul. On peut toujours remonter de son résultat aux chiffres : il n’en perd jamais la trace.
    }
finish-left-over =
    { $sum ->
        [first] Aucun premier calcul n’annule ce que laissent les autres.
       *[second] Aucun deuxième calcul n’annule ce que laissent les autres.
    }
finish-change =
    { $sum ->
        [first] Modifier un peu le premier calcul
       *[second] Modifier un peu le deuxième calcul
    }
