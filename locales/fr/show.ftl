## A number that a step on paper refers to, in each role that it can have in the step

step-object =
    { $kind ->
        [start] ton nombre de départ
        [last] ton dernier résultat
        [earlier] ce résultat
        [zero] zéro
       *[new] le nouveau nombre
    }
step-from = { step-to }
step-to =
    { $kind ->
        [start] à { step-object }
        [last] à { step-object }
        [earlier] à { step-object }
        [zero] à { step-object }
       *[new] au nouveau nombre
    }
step-of =
    { $kind ->
        [start] de { step-object }
        [last] de { step-object }
        [earlier] de { step-object }
        [zero] de { step-object }
       *[new] du nouveau nombre
    }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = Écris { $number } à l’envers.
step-first-to-end = Déplace le premier chiffre { $of } à la fin.
step-last-to-front =
    { $digits ->
        [1] Déplace le dernier chiffre { $of } au début.
       *[other] Déplace les { $digits } derniers chiffres { $of } au début.
    }
step-swap = Échange { $pair } { $of }.
step-swap-twice = Échange { $pair } { $of }, et aussi { $other }.
step-order = Écris les chiffres { $of } dans cet ordre : { $order }.
step-double = Multiplie { $number } par 2.
step-multiply = Multiplie { $number } par { $by }.
step-subtract = Soustrais { $taken } { $from }.
step-add-to = Ajoute { $added } { $to }.
step-copy = Écris { $number }.
step-go-back = Reviens au résultat de l’étape { $step }.
step-zero-rule = Garde les 0 devant, pour que chaque résultat ait { $digits } chiffres.
step-unlisted = Seules les { $most } premières étapes sont affichées.
step-box = Mets le résultat dans un cadre.
step-box-minus = Mets le résultat dans un cadre, avec un signe moins devant.
step-box-marked = Mets le résultat dans un cadre, avec « { $mark } » devant.
step-boxes = Additionne les cadres.
step-boxes-signed = Additionne les cadres, mais soustrais ceux qui ont un signe moins.
step-boxes-multiply = Multiplie chaque cadre qui a un nombre devant.
step-then = { $rest } { $next }
step-difference = Regarde { $one } et { $other }. Soustrais le plus petit au plus grand.
step-note-too-long = Ça fait plus de { $digits } chiffres : le tour s’arrête ici.
step-note-zero = Garde le zéro devant : <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = les deux premiers chiffres
pair-last = les deux derniers chiffres
pair-ends = le premier et le dernier chiffre
pair-middle = les deux chiffres du milieu
pair-other = { $one } et { $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = Toujours un multiple de <b>{ $multiple }</b> : c’est { $times } fois la somme des chiffres.
pattern-difference = Toujours un multiple de <b>{ $multiple }</b> : c’est { $times } fois la différence, { $from } moins { $taken }.
pattern-letters = Toujours un multiple de <b>{ $multiple }</b> : avec les chiffres <m>{ $letters }</m>, c’est <m>{ $formula }</m>.
pattern-factors = De plus, { $product }.
pattern-none = Les totaux n’ont pas d’autre diviseur commun que 1.
pattern-multiple = un multiple de { $multiple }
subtract-by-adding = Soustraire par compensation
magic-invent = Invente un tour
magic-open = Ouvrir l’enveloppe
