## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = La figure
trip-which-shape = Figure
trip-number = Mon nombre
trip-moves = Mouvements
trip-new = Autre circuit
trip-so-far = Ton circuit
trip-trick = Ton tour de calcul
trip-change-sums = Changer les calculs
trip-change-or-type = Changer ou taper les calculs
trip-too-long = Quel long circuit ! On ne peut pas dépasser { $most } mouvements. Annules-en un, ou commence un autre circuit.
trip-rule = Bouge la figure, ramène-la à la maison, et tu as un tour de calcul.
trip-quest-shown = Sauras-tu trouver le circuit qui donne { $answer } ?
trip-quest-own = Maintenant, trouve un tour que personne ne t’a montré.
trip-won-shown = Bravo ! C’est le circuit qui donne { $answer }.
trip-won-own = Bravo ! Ce tour est bien à toi.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Tourne la figure, ou retourne-la.
trip-task-away = Chaque chiffre à la maison, dans son rond !
trip-task-home =
    { $moves ->
       *[other] À la maison en { $moves } mouvements !
    }
trip-task-subtract = Mouvement { $which }/{ $moves } : { $name }
trip-task-ride = { $result } monte sur la figure
trip-task-short = À un mouvement de la maison

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived =
    { $moves ->
       *[other] <b>Tu as créé un tour !</b> Tes { $moves } mouvements font { $moves } soustractions.
    }
trip-stand-in = Avec { $number }, l’une d’elles passe sous zéro. La figure va donc prendre { $other }.
trip-show-me = Montre-moi
trip-skip = Juste la réponse
trip-add-up = Additionner
trip-move-first = Chaque mouvement a sa soustraction. Le mouvement 1 change { $number } en { $moved }.
trip-move-later = Chaque soustraction montre ce qu’un seul mouvement fait à ton nombre de départ. Le mouvement { $which } part donc aussi de { $number }, et donne { $moved }.
trip-subtract = <b>Enlève { $moved }</b> à { $number }.
trip-subtract-smaller = <b>Enlève le plus petit</b> au plus grand.
trip-no-ride = Il ne reste aucun mouvement : le résultat va directement dans un cadre.
trip-ride = Le résultat, { $result }, monte sur la figure. Il fait <b>le reste de tes mouvements</b> : { $moves }. Mets { $boxed } dans un cadre.
trip-then = { $rest }, puis { $next }

## The sums

trip-sums = Les calculs
trip-add-boxes = additionne les cadres
trip-spoken-ride = Puis { $moves }. Dans le cadre :
trip-spoken-box = Dans le cadre :

## The finished trick

trip-news = Nouveau !
trip-always = Toujours <b>{ $answer }</b>.
trip-always-if = Toujours <b>{ $answer }</b>, si { $clause }.
trip-gives = { $number } donne <b>{ $total }</b>
trip-misfit = { $number } ne suit pas cette règle, et donne { $total }.
trip-misfit-below = { $number } ne suit pas cette règle : une soustraction passe sous zéro.
trip-misfit-lucky = { $number } ne suit pas cette règle, mais marche quand même.
trip-shorter =
    { $moves ->
       *[other] Un circuit plus court, de { $moves } mouvements, donne aussi { $answer }.
    }
trip-use = Prendre { $number }
trip-save = Enregistrer
trip-plus = Dans le spectacle pour un ami, une dernière étape change le total de { $plus }.

## The same trip without its last move

trip-stop-early = Et si je m’arrête avant ?
trip-short-title = Pas un tour : les totaux diffèrent.
trip-short = La figure montre { $stopped }, donc <b>{ $number } − { $stopped }</b> reste dans le total, et cela change avec ton nombre. À la maison, c’est { $number } − { $number }, donc rien du tout.
trip-go-home = Rentrer à la maison

## The collection of the answers that trips give

collection-tally = Réponses trouvées : { $found } sur { $all }
collection-moves =
    { $moves ->
       *[other] { $moves } mouvements
    }
collection-longer = autres
collection-hidden =
    { $count ->
        [one] { $count } cachée
       *[other] { $count } cachées
    }
collection-rule = Chaque réponse est sur la ligne de son circuit le plus court. Un circuit qui rentre deux fois est la somme de deux tours, et ne compte pas.
