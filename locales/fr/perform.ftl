## The bars around the show

perform-show = Le spectacle
perform-leave = Quitter
perform-class = Mur de la classe
perform-friend = Essayer sur un ami
perform-full-screen = Plein écran
perform-more = Plus
perform-by-column = Colonne par colonne

## Before there is a show


## Asking for a number

perform-number = Le nombre
perform-prediction = Ma prédiction
perform-choose = Prédire une autre réponse
perform-choices = Quels nombres vas-tu demander ?
perform-peek = Jeter un œil aux réponses
perform-more-answers = Il y a d’autres réponses. Choisis-en une dans { nav-build }.
perform-breaks-rule = { $number } ne suit pas la règle.
perform-rule = Il fallait un nombre où { $clause }.
perform-see = Continue pour voir ce qui se passe, ou choisis un autre nombre.

## The steps

perform-boxes = Les cadres déjà remplis
perform-borrow =
    { $from ->
        [tens] { $figure } est trop petit : emprunte une dizaine.
        [hundreds] { $figure } est trop petit : emprunte une centaine.
        [thousands] { $figure } est trop petit : emprunte un millier.
        [further] { $figure } est trop petit. Le chiffre suivant est 0 : emprunte plus loin à gauche.
       *[next] { $figure } est trop petit : emprunte à la colonne suivante.
    }
perform-add-both = { $figure } est trop petit. Ajoute-lui 10, et ajoute 1 au chiffre suivant du nombre du bas.
perform-write = Pose { $digit }.
perform-carry = Pose { $digit } et retiens { $carry }.
step-note-below-zero = Ça passe sous 0 : le tour s’arrête ici.

## The end

perform-must-fit = Ce tour ne marche que si chaque résultat tient en { $digits } chiffres.
perform-nothing-left = L’étape { $step } a donné 0 : il ne restait plus rien.
perform-another-answer = Les nombres comme celui-ci ont leurs emprunts et leurs retenues ailleurs : ils ont donc leur propre réponse.
perform-started = On a commencé avec { $number }
perform-got = On a trouvé { $answer }. Qu’y a-t-il dans l’enveloppe ?
perform-right = L’enveloppe le savait !
perform-recap = Toutes les étapes
perform-failed = { $number } donne { $answer }. Ce n’est pas ma prédiction.
perform-readings = En gardant le signe moins, on trouve { $signed }. En soustrayant le plus petit au plus grand, on trouve { $swapped }.
perform-swap = Soustraire le plus petit au plus grand
perform-no-swap = Avec certains nombres, si on soustrayait le plus petit au plus grand, les chiffres de ce tour ne s’annuleraient plus.
