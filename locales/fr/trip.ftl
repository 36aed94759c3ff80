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
trip-why-home = Pourquoi faut-il revenir à la maison ?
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
trip-task-step = Ton tour, étape { $step }

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>Tu as créé un tour !</b> Tes mouvements te disent quoi soustraire et quoi additionner.
trip-stand-in = Avec { $number }, une soustraction passe sous 0. La figure prendra donc { $other }.
trip-show-me = Montre-moi
trip-skip = Juste la réponse
trip-add-up = Additionner
trip-move-first = Ton mouvement « { $name } » change { $number } en { $moved }.
trip-move-later = Repars de { $number }. Ton mouvement « { $name } » le change en { $moved }.
trip-subtract = <b>Soustrais { $moved }</b> à { $number }.
trip-subtract-smaller = <b>Soustrais le plus petit</b> au plus grand.
trip-repeated = Tu as fait ce mouvement { $times } fois, mais une seule soustraction suffit.
trip-no-ride = C’était ton dernier mouvement, donc le résultat va directement dans un cadre.
trip-ride-undone = Les mouvements suivants s’annulent, donc le résultat va directement dans un cadre.
trip-ride = Mets maintenant { $result } sur la figure, et fais <b>les mouvements qui suivaient</b> : { $moves }. Écris { $boxed } dans un cadre.
trip-ride-again = Tu as aussi fait ce mouvement plus tôt, et il en restait davantage. Donc <b>continue à bouger { $result }</b> : { $moves }. Écris { $boxed } dans un autre cadre.
trip-box-counts = Ce cadre compte { $times } fois.
trip-then = { $rest }, puis { $next }

## The sums

trip-steps = Les étapes
trip-add-boxes = additionne les cadres
trip-spoken-ride = Puis { $moves }. Dans le cadre :
trip-spoken-box = Dans le cadre :

## The finished trick

trip-news = Nouveau !
trip-always = Toujours <b>{ $answer }</b>.
trip-always-if = Toujours <b>{ $answer }</b>, si { $clause }.
trip-shorter =
    { $moves ->
       *[other] Un circuit plus court, de { $moves } mouvements, donne aussi { $answer }.
    }
trip-save = Enregistrer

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
