## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = Chaque circuit est un tour de calcul.
caption-shape-fixed = Touche la figure pour voir son circuit.
caption-shape-no-trip = Aucun circuit ne donne ce tour.
caption-table = Chaque réponse, et ses nombres.
caption-table-no-trick = Ces étapes n’ont pas de réponse unique.
caption-slice = Chaque case est un nombre. Touches-en une.
caption-cube = Chaque bloc est un nombre.
caption-no-cube = Un cube exige 3 chiffres. Voici le graphique.
caption-carrying = Les emprunts, colonne par colonne.
caption-moves = Deux mouvements de suite en font un seul.
caption-moves-triangle = Les mouvements du triangle, à 3 chiffres.
caption-why = Pourquoi le tour marche, pas à pas.
caption-why-no-trick = Ici, les chiffres ne s’annulent pas tous.
caption-growth = Et avec des nombres plus longs ?
caption-growth-no-family = Ton tour n’a qu’une longueur. En voici un autre.
caption-away = La figure n’est pas rentrée : pas encore de tour.
caption-waiting = Il n’y a pas encore de tour. Bouge la figure jusqu’à ce qu’elle rentre à la maison, et ton tour apparaîtra ici.
caption-steps = Étapes
