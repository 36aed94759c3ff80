## Moves, as a tile names them. A tile has room for two short lines.

move-keep = tel quel
move-reverse = inverser
move-last-to-front = dernier au début
move-first-to-end = premier à la fin
move-several-to-front = { $count } derniers au début
# A soft hyphen lets the next two fit the columns of the table of moves on a phone.
move-swap-first = échan{"\u00AD"}ger 2 premiers
move-swap-last = échan{"\u00AD"}ger 2 derniers
move-swap-ends = échanger les bouts
move-swap-middle = échanger au milieu
move-swap = échanger n° { $one } et { $other }
move-swap-pairs = échanger par paires
move-swap-halves = échanger les moitiés
move-reverse-but-first = inverser sauf le 1er
move-reverse-but-last = inverser sauf dernier
move-reverse-runs = inverser par { $first } puis { $last }
move-turn-right = tourner à droite
move-turn-left = tourner à gauche
move-mix = réordonner en { $order }
name-repeated = { $name } { $times } fois
name-unnamed = un tour à { $digits } chiffres

## Symbols, as a screen reader says them

spoken-rho = rhô
spoken-sigma = sigma
spoken-tau = tau
spoken-mu = mu
spoken-squared = au carré
spoken-plus =
    { $times ->
        [1] plus { $name }
       *[other] plus { $times } fois { $name }
    }
spoken-minus =
    { $times ->
        [1] moins { $name }
       *[other] moins { $times } fois { $name }
    }
spoken-part = D’abord { $first }. Puis { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] premier chiffre
        [second] deuxième chiffre
        [third] troisième chiffre
        [fourth] quatrième chiffre
        [middle] chiffre du milieu
        [last] dernier chiffre
       *[later] { $position }e chiffre
    }
digit-subject = le { digit-label }
digit-object = { digit-subject }
digit-against =
    { $place ->
        [first] le premier
        [second] le deuxième
        [third] le troisième
        [fourth] le quatrième
        [middle] celui du milieu
        [last] le dernier
       *[later] le { $position }e
    }
digit-spot =
    { $place ->
        [first] au début
        [middle] au milieu
       *[last] à la fin
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any = Choisis n’importe quel nombre à { $digits } chiffres.
ask-where = Choisis un nombre à { $digits } chiffres où { $clause }.
ask-falling =
    { $digits ->
        [3] Choisis trois chiffres différents. Écris-les du plus grand au plus petit.
       *[other] Choisis { $digits } chiffres différents. Écris-les du plus grand au plus petit.
    }
ask-rising = Choisis { $digits } chiffres différents. Écris-les du plus petit au plus grand.
ask-ordered-three = Choisis 3 chiffres différents. Écris le plus grand { $biggest } et le plus petit { $smallest }.
ask-tricky = Seuls certains nombres à { $digits } chiffres marchent : prends un des miens.
ask-example = Par exemple <b>{ $number }</b>.
ask-examples = Par exemple <b>{ $one }</b> ou <b>{ $other }</b>.
ask-pick = Choisis pour moi
ask-picked = Prends <b>{ $number }</b>.
ask-gives = { $number } donne <b>{ $total }</b>
ask-misfit = { $number } ne suit pas cette règle, et donne { $total }.
ask-misfit-below = { $number } ne suit pas cette règle : une soustraction passe sous zéro.
ask-misfit-long = { $number } ne suit pas cette règle : un résultat a trop de chiffres.
ask-misfit-lucky = { $number } ne suit pas cette règle, mais marche quand même.
ask-use = Prendre { $number }
ask-other-answer = Prendre { $answer } pour réponse
ask-hard = La règle de ce tour est difficile à suivre.
ask-easier = Essaie le tour facile le plus proche.
ask-in-letters = Pour les chiffres <m>{ $letters }</m>, la règle est <m>{ $condition }</m>.
ask-in-base = { $request } Calcule en base { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest }, et { $next }
clause-not-all-same = les chiffres ne sont pas tous les mêmes
# A digit comes with its article, so it follows “que”: “de” and “à” would have to contract.
clause-differ = { $left } n’est pas le même que { $right }
clause-falling = chaque chiffre est plus petit que le précédent
clause-rising = chaque chiffre est plus grand que le précédent
clause-ordered-three = les chiffres sont différents, avec le plus grand { $biggest } et le plus petit { $smallest }
clause-ordered = les chiffres sont différents et se rangent ainsi, du plus grand au plus petit : { $order }
clause-tricky = les chiffres suivent une règle difficile à dire
clause-compare =
    { $order ->
        [less] { $left } est plus petit que { $right }
        [at-most] { $left } n’est pas plus grand que { $right }
        [equal] { $left } vaut autant que { $right }
        [at-least] { $left } est au moins aussi grand que { $right }
       *[greater] { $left } est plus grand que { $right }
    }
clause-bound =
    { $order ->
        [less] { $left } est plus petit que { $bound }
        [at-most] { $left } vaut { $bound } ou moins
        [equal] { $left } vaut { $bound }
        [at-least] { $left } vaut { $bound } ou plus
       *[greater] { $left } est plus grand que { $bound }
    }
clause-letters = les chiffres, notés <m>{ $letters }</m>, vérifient <m>{ $condition }</m>
condition-any = n’importe quels chiffres
sum-minus = { $sum } moins { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] ton nombre de départ
        [result] ton résultat
       *[results] le résultat { $which }
    }
