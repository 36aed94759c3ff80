## Limits

limit-digits = Le nombre de chiffres doit aller de 2 à { $most }.
limit-base = La base doit aller de 2 à { $most }.
limit-trip-moves = Un circuit peut avoir { $most } mouvements au plus.
limit-trip-kinds = Un circuit peut utiliser { $most } mouvements différents au plus.
limit-trip-still = Chaque mouvement doit changer l’ordre des chiffres.
limit-parts = Un tour peut avoir de 1 à { $most } parties.
limit-coefficient = Un multiple d’un mouvement dépasse la limite de ±{ $most }.
limit-terms = Une étape dépasse la limite de { $most } mouvements différents.
limit-text = Le texte dépasse la limite de { $most } caractères.
limit-depth = Les parenthèses ou les noms imbriqués dépassent la limite de { $most } niveaux.
limit-cells = Le tableau dépasse la limite de { $most } cellules.
limit-answers = Le tableau dépasse la limite de { $most } réponses différentes.
limit-reading = Développer ce texte dépasse la limite de calcul de { $most } produits.
limit-product = Développer les étapes dépasse la limite de calcul de { $most } produits.
limit-counting = Compter les cellules dépasse la limite de calcul : la première étape lie trop de chiffres entre eux. Essaie avec moins de chiffres ou une base plus petite.
limit-finishing = Ces mouvements en donnent plus de { $most } différents : c’est trop pour chercher.

## A number that cannot be read

number-empty = Il n’y a aucun chiffre.
number-not-a-digit = « { $found } » n’est pas un chiffre.
number-not-in-base = « { $found } » n’est pas un chiffre en base { $base }.
number-too-long = C’est trop long : il y a { $found } chiffres, et de la place pour { $most }.

## A relation that cannot be read

notation-empty = Il n’y a rien à lire. Essaie (1 + τ)(1 − τ).
notation-character = Le caractère « { $found } » n’a pas de sens ici.
notation-command = La commande LaTeX \{ $name } est inconnue ici.
notation-name = Le nom { $name } est inconnu. Définis-le après une virgule.
notation-unclosed = Cette parenthèse n’est pas fermée.
notation-unopened = Cette parenthèse se ferme sans avoir été ouverte.
notation-missing-term = Il manque un terme ici.
notation-unexpected = Ceci ne peut pas suivre ce qui précède.
notation-not-whole = Les coefficients doivent être des entiers.
notation-bad-power = Un exposant doit être un entier d’au plus 18 chiffres.
notation-loose-number = Ce nombre peut être un exposant ou un facteur. Mets ^ ou * devant.
notation-position-zero = Les positions commencent à 1, pas à 0.
notation-position-beyond = Il n’y a pas de position { $position } avec { $digits } chiffres.
notation-position-repeated = La position { $position } apparaît deux fois.
notation-needs-separators = Au-delà de neuf chiffres, il faut séparer les positions par des espaces ou des virgules.
notation-ambiguous-digit = ({ $digit }) est ambigu : ce peut être un coefficient ou un point fixe. Retire ses parenthèses, ou supprime-le.
notation-not-a-rearrangement = { $word } ne s’obtient pas en réordonnant { $letters }.
notation-needs-digits = { $what } demande { $needed } chiffres, et il y en a { $digits } ici.
notation-not-a-generator = N<…> contient des permutations seules, chacune avec ou sans signe moins.
notation-not-a-character = Ces signes ne forment pas un caractère : ils rendent une permutation à la fois + et −.
notation-no-inverse = Seule une permutation a un inverse ; une somme ou un multiple n’en a pas.
notation-circular = Le nom { $name } est défini à partir de lui-même.
notation-redefined = Le nom { $name } est défini deux fois.
notation-not-zero = Une relation ne peut finir que par « = 0 ». Fais tout passer à gauche.
notation-bad-call = { $name } ne reçoit pas de permutation sous une forme connue ici.
notation-number-itself = C’est le nombre lui-même, qui s’écrit { $word }.
notation-number-rearranged = C’est le nombre avec ses chiffres déplacés, qui s’écrit { $word }.
notation-missing-definition = Après une virgule vient une définition, comme t = (1 2).

## A link. $cause is a whole sentence.

link-problem = La partie « { $pair } » du lien est inutilisable. { $cause }
link-one-of = Il faut l’une de ces valeurs : { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = Le contenu est endommagé vers la ligne { $line }, ou n’est pas une liste de tours.
shelf-unknown-format = Son format est inconnu.
shelf-newer = Son contenu vient d’une version plus récente de Tours de calcul (format { $format }).
store-blocked = Le stockage est bloqué ici. { store-until-closed }
store-full = Le stockage est plein. { store-until-closed }
store-unreadable = La liste enregistrée ne peut pas s’ouvrir. { $cause } Elle est laissée telle quelle. { store-until-closed }
store-until-closed = Tes nouveaux tours et tes progrès disparaîtront à la fermeture de cette page : exporte-les pour les garder.

## Why there is no answer to predict

hindrance-unfinished = Ce tour n’est pas encore fini.
hindrance-not-a-trick = Ces étapes ne font pas encore un tour : la réponse dépend du nombre.
hindrance-no-number = Nous n’avons trouvé aucun nombre qui marche. Ils passent sous zéro, deviennent trop longs ou donnent 0.
notation-bad-sum = Une somme demande des bornes, comme dans {"\\sum_{i=0}^{n-1} \\rho^i"}, ou un groupe, comme dans {"\\sum_{h \\in D_3} h"}.
