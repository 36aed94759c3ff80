## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = Deux mouvements en un
moves-which = Quel mouvement fait pareil <b>à lui seul</b> ?
moves-guesses = Mouvements au choix
moves-missed = « { $name } » donne { $number }. Essaies-en un autre !
moves-same = Cela revient à <b>{ $name }</b>.
moves-undone = Le deuxième mouvement <b>annule</b> le premier.
moves-trip-of-three = Maintenant, « { $name } » ramène à la maison. Ce circuit est un tour : tout nombre aux chiffres décroissants, comme { $number }, donne <b>{ $answer }</b>.
moves-trip-of-two = Les chiffres sont donc à la maison. Ce circuit est un tour : tout nombre aux chiffres décroissants, comme { $number }, donne <b>{ $answer }</b>.
moves-open = Ouvrir le tour
moves-show = Montrer

## The table

moves-table = La table
moves-found = Trouvés : { $found } sur { $all }
moves-whole = Tout montrer
moves-first = d’abord
moves-then = puis
moves-square-move = D’abord { $first }, puis { $then } : { $same }
moves-square = D’abord { $first }, puis { $then } : { $same }. Cela donne { $answer }
moves-square-blank = D’abord { $first }, puis { $then } : pas encore trouvé

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }. Toute égalité <m>p∘q = r</m> donne <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } Ici, les deux signes de la deuxième partie sont changés, pour rester au-dessus de zéro.
moves-recipe-fails = { moves-recipe } Ici, aucune cellule n’est adaptée au spectateur.
moves-recipe-undone = { $fact }, donc la recette de l’article est vide. Le sous-groupe de <m>p</m> donne un tour à la place.
moves-recipe-gives = { $relation } donne { $answer }
