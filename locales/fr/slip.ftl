## "I got something else"

slip-started = J’ai commencé avec
slip-got = J’ai trouvé
slip-invitation = Écris les deux nombres, et on va chercher ce qui s’est passé.
slip-rule-broken = { $number } ne suit pas la règle.
slip-rule = Réessaie avec un autre nombre. { $rule }
slip-right = Pas d’erreur : tes calculs sont justes.
slip-one = Voici ce qui s’est peut-être passé.
slip-several = Chacune de ces explications est possible.
slip-unknown = Impossible de dire à quelle étape est l’erreur.
slip-working = { $number } donne <b>{ $answer }</b>. Compare chaque étape avec la tienne :
step-below-zero = { $number } passe sous 0 à l’étape { $step }.
step-too-long = { $number } devient trop long à l’étape { $step }.
slip-look = Regarde ici
slip-parting-move = À l’étape { $step }, { $number } devient <b>{ $right }</b>. Tu as peut-être trouvé <b>{ $had }</b>.
slip-parting-sum = L’étape { $step } donne <b>{ $right }</b>. Tu as peut-être trouvé <b>{ $had }</b>.
slip-parting-box = Sans le cadre <b>{ $value }</b>, l’étape { $step } donne <b>{ $had }</b>.
slip-parting-below-zero = L’étape { $step } passe sous 0. Tu as peut-être trouvé <b>{ $had }</b>.
slip-then = Puis, à l’étape { $step }, tu as peut-être trouvé <b>{ $had }</b>.
slip-stopped-at = C’est justement ce que donne l’étape { $step }.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = Un zéro placé devant a disparu.
slip-minus = Le signe moins a été gardé.
slip-swapped = Le plus petit nombre a été soustrait au plus grand.
slip-backwards = Une soustraction a été faite dans le mauvais sens.
slip-wrapped = Le plus grand nombre a été soustrait au plus petit.
slip-wrong-way = Les chiffres ont été tournés dans l’autre sens.
slip-turned = Les chiffres ont été tournés au lieu d’être inversés.
slip-borrow = Un emprunt a été oublié.
slip-no-borrow = Les chiffres ont été soustraits sans emprunter.
slip-carry = Une retenue a été oubliée.
slip-starting = Le mouvement a été fait sur le nombre de départ, et non sur le dernier résultat.
slip-skipped = Un mouvement a été sauté.
slip-left-out = Un cadre a été oublié.
slip-unboxed = Des nombres qui ne sont pas dans un cadre ont aussi été additionnés.
slip-stopped = Le calcul s’est arrêté trop tôt.
slip-other = Une étape s’est passée autrement.
slip-both = { $first } { $second }
slip-or = { $first } Ou bien : { $second }

## How to put a slip right

slip-zero-advice = Ça arrive souvent. Le zéro est un chiffre lui aussi, et il bouge avec les autres.
slip-fair-advice = On peut comprendre l’étape ainsi, et ce n’est pas une erreur. Ce tour s’y prend autrement.
slip-order-advice = C’est vite arrivé. Vérifie quel nombre va en haut.
slip-wrong-way-advice = C’est vite arrivé. Vérifie quel chiffre bouge, et où il va.
slip-turned-advice = Pour inverser un nombre, écris-le tout entier à l’envers.
slip-borrow-advice = Ça arrive à tout le monde. Après un emprunt, la colonne suivante a 1 de moins.
slip-no-borrow-advice = Quand le chiffre du haut est trop petit, emprunte à la colonne suivante.
slip-carry-advice = Ça arrive à tout le monde. Ajoute la retenue à la colonne suivante.
slip-starting-advice = C’est vite arrivé. Vérifie de quel nombre part l’étape.
slip-skipped-advice = C’est vite arrivé. Coche chaque mouvement une fois qu’il est fait.
slip-boxes-advice = C’est vite arrivé. Additionne tous les cadres, et seulement les cadres.
slip-stopped-advice = Jusque-là, c’est juste ! Il faut continuer.
slip-compare = Compare cette étape avec la tienne.
