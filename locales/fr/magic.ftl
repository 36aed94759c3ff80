## A show: the friend keeps a number secret, and does each step on paper

magic-heading = Je connais déjà ta réponse.
magic-pencil = Prends un crayon et du papier.
magic-heading-pattern = Je sais déjà quelque chose sur ta réponse.
magic-from-friend = Un ami a un tour pour toi.
magic-not-yet = Pas encore !
magic-secret = Ne me dis rien !
magic-ready = J’ai mon nombre
magic-done = C’est fait
magic-leave = Quitter le spectacle
magic-leave-ask = Quitter le spectacle ?
magic-leave-spoils = La page suivante dévoile la réponse.
magic-stay = Rester
magic-leave-anyway = Quitter et voir la réponse
magic-sealed = Fermée avant de commencer
magic-larger = Mets le plus grand en haut.
magic-earlier = le résultat de l’étape { $step }
magic-again = Encore une fois !
magic-line-up = Aligne les derniers chiffres.
magic-below-zero = Ça peut passer sous zéro. Dans ce cas, garde le signe moins.
magic-moment = Tu as ta réponse ?
magic-never-saw = Je n’ai jamais vu ton nombre. Regarde à l’intérieur.
magic-opened = C’est ta réponse ?
magic-divide = Divise-la par { $multiple }. Il n’y a pas de reste !
magic-how = Comment le savait-il ?

## After the show

magic-tell = Tu peux me le dire, maintenant : quel était ton nombre ?
magic-tell-label = Ton nombre de départ
magic-tell-go = Montre-moi
magic-tell-example = Prendre un exemple

## Where there is no show

magic-counting = Je ferme l’enveloppe…
magic-mend = L’ouvrir dans Créer

## The parts of a lesson

teach-pairs = En binômes : l’un lit les étapes à voix haute, l’autre calcule avec un nombre secret.
