proof-base-note = Dans une égalité, un petit { $base } signale un nombre en base { $base }. Les autres sont en base dix.
proof-row-number = nombre de départ
proof-row-result =
    { $parts ->
        [1] résultat
       *[other] résultat { $part }
    }
proof-row-columns = colonne par colonne
proof-row-coins = or
proof-row-total = total
proof-title = Démonstration
proof-opening = <b>Voici la raison en algèbre,</b> avec des lettres à la place des chiffres. Chaque fois que tu avances, une ligne s’ajoute.
proof-order = Remets dans l’ordre
proof-mistake = Trouve l’erreur
proof-another-mistake = Une autre erreur
proof-line-place-value = Décompose un nombre selon la valeur de ses chiffres.
proof-line-letters = Écris le nombre avec une lettre pour chaque chiffre.
proof-line-moved = Déplace les chiffres.
proof-line-collect = Fais le calcul, et regroupe les lettres.
proof-line-difference = Soustrais, et regroupe les lettres.
proof-line-results = Si { $case }, le résultat est forcément l’un de ceux-ci.
proof-line-few = Si { $case }, alors { $bracket } va de { $least } à { $most }. Le résultat est donc l’un de ceux-ci.
proof-line-checks = Finis le tour pour chacun d’eux.
proof-line-columns = Calcule chaque colonne séparément.
proof-line-digits = Si { $case }, les emprunts et les retenues changent les colonnes en ces chiffres.
proof-line-add = Déplace ces chiffres comme le dit le tour, et additionne chaque colonne.
proof-line-total = Donne à chaque total sa valeur de position.
proof-line-always = La réponse est donc toujours <b>{ $answer }</b> si { $case }.
proof-line-unsuited = Il ne reste donc aucune lettre. Mais si { $case }, le nombre passe sous 0 ou devient trop long.
proof-line-varies = Il reste des lettres : les chiffres ne s’annulent donc pas. Ce n’est pas un tour.
proof-line-multiple = Le total est donc toujours un multiple de <b>{ $divisor }</b>.
proof-line-no-multiple = Les lettres n’ont pas de facteur commun : aucun nombre plus grand que 1 ne divise donc tous les totaux.
proof-case-like = un nombre a les mêmes emprunts et retenues que { $number }
proof-order-task = <b>Ces lignes sont en désordre.</b> Touche celle qui vient en premier.
proof-help = Fais-le pour moi
proof-order-next = <b>Oui.</b> Quelle ligne vient ensuite ?
proof-order-done = <b>Voilà toute la démonstration.</b> Chaque ligne utilise la précédente.
proof-order-miss =
    { $step ->
        [letters] <b>Pas encore.</b> Un exemple avec de vrais chiffres vient avant les lettres.
        [moved] <b>Pas encore.</b> Avant de déplacer les lettres, écris le nombre lui-même avec des lettres.
        [collect] <b>Pas encore.</b> Il faut d’abord écrire chaque nombre du calcul avec des lettres.
        [results] <b>Pas encore.</b> On ne connaît les résultats possibles qu’après avoir fait le calcul avec des lettres.
        [checks] <b>Pas encore.</b> Quels résultats vérifier ? Il faut d’abord en faire la liste.
        [digits] <b>Pas encore.</b> Les emprunts et les retenues viennent après le calcul des colonnes.
        [add] <b>Pas encore.</b> Cette ligne utilise les chiffres du résultat : trouve-les d’abord.
        [total] <b>Pas encore.</b> D’où viennent ces totaux ? Il faut d’abord additionner les colonnes.
       *[conclusion] <b>Pas encore.</b> C’est la conclusion : elle vient donc en dernier.
    }
proof-mistake-task = <b>Une ligne contient une erreur.</b> Touche-la.
proof-mistake-show = Montre-moi
proof-mistake-found = <b>C’est bien la ligne fausse.</b> Il fallait écrire :
proof-mistake-miss =
    { $step ->
        [place-value] <b>Cette ligne est juste.</b> Additionne ses termes, et tu retrouves le nombre.
        [letters] <b>Cette ligne est juste.</b> Chaque lettre est multipliée par la valeur de sa place.
        [moved] <b>Cette ligne est juste.</b> Chaque lettre a la valeur de sa nouvelle place.
        [collect] <b>Cette ligne est juste.</b> Avec les chiffres de { $number }, les deux côtés sont égaux.
        [results] <b>Cette ligne est juste.</b> Essaie { $number }, ou un nombre du même genre : son résultat est dans la liste.
        [checks] <b>Cette ligne est juste.</b> Pose ses calculs, et chacun donne ce qui est écrit.
        [digits] <b>Cette ligne est juste.</b> Avec les chiffres de { $number }, tu obtiens les chiffres du résultat.
        [add] <b>Cette ligne est juste.</b> Regroupe les lettres, puis les nombres, et tu obtiens chaque total.
        [total] <b>Cette ligne est juste.</b> Chaque total est multiplié par la valeur de sa colonne.
       *[conclusion] <b>Cette ligne est juste.</b> On y arrive une fois la ligne fausse corrigée.
    }
