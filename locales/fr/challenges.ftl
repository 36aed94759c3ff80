## The ladder of challenges

challenge-ladder = Grimpe à l’échelle
challenge-ladder-about = Réussis un défi sans aide pour gagner 3 étoiles.
challenge-hand-out = Pour distribuer un défi, ouvrez-le et choisissez { nav-share } dans le { nav-menu }.
challenge-flight-home = Rentre à la maison
challenge-flight-way = Trouve le chemin
challenge-flight-doubtful = Est-ce possible ?
challenge-flight-square = Le carré
challenge-flight-sums = Change les calculs
challenge-stars = Étoiles : { $stars } sur { $most }
challenge-start = Commencer
challenge-task =
    { $rung ->
       *[cancel] Un mouvement est fait. Rentre à la maison.
        [get-990] Trouve un circuit qui donne 990.
        [turn] Rentre avec des rotations seules, sans retourner !
        [three-moves] Rentre en trois mouvements différents.
        [third-move] Deux mouvements sont faits. Rentre en un seul.
        [work-back] Annule ces deux mouvements, un par un.
        [mirrors] Rentre avec seulement deux retournements différents.
        [get-909] Trouve un circuit qui donne 909.
        [balance] Peut-on rentrer en quatre rotations pile ?
        [three-mirrors] Peut-on rentrer en trois retournements pile ?
        [two-parts] Un circuit de six mouvements, de deux sortes ?
        [get-1000] Un circuit peut-il donner 1000 ?
        [square] Fais un circuit avec le carré.
        [last-tile] Ramène le carré à la maison en un mouvement.
        [two-parts-square] Annule « { move-reverse } » avec deux autres mouvements.
        [get-2178] Change ces calculs pour trouver 2178.
        [add-first] Crée un tour qui commence par une addition.
    }
challenge-idea =
    { $rung ->
       *[cancel] Que se passe-t-il si tu inverses un nombre deux fois ?
        [get-990] Le même retournement, deux fois. Lequel ne touche pas au dernier chiffre ?
        [turn] Une rotation avance chaque chiffre d’un sommet. Continue dans le même sens.
        [three-moves] Fais deux mouvements différents qui ne s’annulent pas. Puis cherche celui qui manque.
        [third-move] Un chiffre est déjà à la maison. Quel retournement n’y touche pas ?
        [work-back] Comme pour les chaussures et les chaussettes : annule d’abord le dernier mouvement. Une rotation s’annule en tournant dans l’autre sens.
        [mirrors] Pars avec un retournement, puis un autre. Reviens par le même chemin.
        [get-909] Il faut trois mouvements. Commence par une rotation, puis utilise deux retournements.
        [balance] Les rotations ne vont pas forcément toutes dans le même sens.
        [three-mirrors] Regarde la couleur du triangle après chaque retournement.
        [two-parts] Prends deux retournements, et alterne-les.
        [get-1000] Additionne les chiffres de quelques réponses déjà trouvées. Que remarques-tu ?
        [square] Le carré a aussi des retournements. Qu’est-ce qui annule un retournement ?
        [last-tile] Le carré montre son dos ? Alors seul un retournement peut le ramener à la maison.
        [two-parts-square] Échange les bouts. Que reste-t-il à échanger ?
        [get-2178] 2178 est le double de 1089. Compte deux fois chaque nombre du dernier calcul.
        [add-first] Échange les signes : ajoute d’abord le nombre inversé, et soustrais le résultat inversé ensuite.
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = C’est impossible
challenge-it-can = C’est possible !
challenge-why-not = Exact ! Mais pourquoi ?
challenge-reason =
    { $reason ->
       *[three-mirrors-0] Trois mouvements, c’est trop peu pour rentrer.
        [three-mirrors-1] Retourné trois fois, il montre son dos.
        [three-mirrors-2] Avec des retournements seuls, on ne rentre jamais.
        [get-1000-0] 1000 a trop de chiffres.
        [get-1000-1] Toutes les réponses sont impaires.
        [get-1000-2] Toutes les réponses sont des multiples de 9.
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] On rentre bien en trois rotations : ce n’est donc pas la raison.
        [three-mirrors-1] Chaque retournement montre l’autre côté du triangle, et à la maison il est de face. Il faut donc un nombre pair de retournements.
        [three-mirrors-2] On rentre avec deux fois le même retournement : ce n’est donc pas la raison.
        [get-1000-0] 1089 a aussi quatre chiffres : ce n’est donc pas la raison.
        [get-1000-1] 990 est pair : ce n’est donc pas la raison.
        [get-1000-2] Chaque soustraction donne un multiple de 9, qui le reste quand on déplace ses chiffres. Mais 1000 n’est pas un multiple de 9.
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = Indice
challenge-solution = Montre-moi
challenge-leave = Quitter le défi
challenge-miss = C’est un tour, mais pas celui qu’on cherche !
challenge-miss-answer = Ce circuit donne { $answer }. Cherche encore !
challenge-miss-start = Le défi ne commence pas ainsi. Touche « { discover-again } ».
challenge-miss-moves = C’est un tour, mais ici il faut exactement { $moves } mouvements.
challenge-miss-different = C’est un tour, mais ici il faut { $moves } mouvements différents.
challenge-miss-turns = C’est un tour, mais il utilise un retournement.
challenge-miss-mirrors = C’est un tour, mais il utilise une rotation.
challenge-miss-retraced = C’est un tour, mais il ne revient pas par le même chemin.
challenge-solved =
    { $stars ->
        [0] Ce défi était déjà résolu.
        [1] Maintenant, essaie sans aide !
        [2] Réussi, avec un indice !
       *[3] Réussi, sans aucune aide !
    }
challenge-next = Défi suivant
challenge-all = Tous les défis
