## The dialog

worksheet-choice = Quelle fiche
worksheet-guided = Avec aide
worksheet-tries = Essaie et colorie
worksheet-proof = Démontre-le
worksheet-shapes = Figures à découper
worksheet-key = Corrigé
worksheet-note = La fiche tient en A4 et en format Lettre. Le corrigé s’imprime à part : activez-le, puis imprimez.
worksheet-preview = Aperçu
worksheet-framed = Cette page est dans un cadre qui peut bloquer l’impression. Vous pouvez copier la fiche sous forme de texte.
worksheet-as-text = En texte
worksheet-text = À coller dans votre document
worksheet-copy = Copier le texte
worksheet-not-a-trick = Ce n’est pas encore un tour. Finissez-le dans { nav-build } pour obtenir sa fiche.
worksheet-counting = Préparation de la fiche…
worksheet-no-number = Ce tour ne marche avec aucun nombre : il n’a donc pas de fiche.
worksheet-many-steps = Ce tour a { $steps } étapes, et une fiche n’en contient que { $most }.
worksheet-too-wide = Ces nombres sont trop longs pour les cases. Choisissez « { worksheet-tries } ».
worksheet-long-proof = Cette démonstration ne tient pas sur une page. Choisissez « { worksheet-tries } ».

## Every sheet

worksheet-untitled = Un tour de calcul
worksheet-name = Prénom :
worksheet-scan = Scanne pour faire ce tour sur un téléphone
worksheet-task = { $ask } Suis les étapes.
worksheet-step = Étape
worksheet-example = Exemple
worksheet-try = Essai { $count }
worksheet-your-number = Ton nombre de départ
worksheet-numbered = { $step }. { $text }
worksheet-squares = De la place pour tes calculs
worksheet-notice = Que remarques-tu sur tes réponses ?
worksheet-why = Qu’ont tes essais en commun ? Pourquoi, à ton avis ?

## The grid

worksheet-grid = Quels nombres marchent ?
worksheet-grid-legend =
    { $digits ->
        [2] Chaque case est un nombre. Lis ses chiffres sur les bords. Le rond marque { $number }.
       *[other] Chaque case est un nombre. Le rond marque { $number }. Deux chiffres changent, comme l’indiquent les bords, et le reste ne bouge pas.
    }
worksheet-grid-task = Teste quelques cases. Colorie celles qui donnent la même réponse que la case marquée d’un rond, et cherche une régularité.
worksheet-grid-key = Les cases marquées d’une croix donnent { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = Appelle les chiffres { $letters }.
worksheet-case = Appelle les chiffres { $letters }, et prends le cas où { $condition }.
worksheet-in-decimal = { $opening } La démonstration écrit ses nombres en base dix.
worksheet-proof-task = Complète chaque ligne. Une colonne peut être négative tant que tu n’as pas emprunté.
worksheet-school-task = Écris la ligne de la démonstration que demande chaque phrase. Commence avec { $number }.
worksheet-school-end = Qu’as-tu démontré ?
worksheet-proof-value = Donne à chaque total sa valeur de position :
worksheet-proof-end = Que sont devenues les lettres, et qu’est-ce que cela démontre ?

## The key

worksheet-key-answer = Tout nombre qui suit la règle donne <b>{ $answer }</b>. Les élèves choisissent leurs nombres : ces essais sont donc des exemples.
worksheet-key-idea = Les chiffres choisis s’annulent, et il ne reste que l’or : ce que les emprunts et les retenues ajoutent à chaque colonne. Pour tout nombre qui suit la règle, il vaut { $left }.
worksheet-key-last-step = Avec la dernière étape, cela fait { $answer }.
worksheet-key-part = Les colonnes qui forment { $result } sont { $before }. Après emprunts et retenues, ses chiffres sont { $after }.
worksheet-key-total = Déplacées et combinées selon les étapes, les colonnes donnent { $columns }. Avec leurs valeurs de position, cela fait { $sum }. Il ne reste aucune lettre : les chiffres choisis n’ont donc pas d’importance.
worksheet-key-other = La règle autorise aussi des nombres comme { $number }. C’est un autre cas, qui se démontre de la même façon.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = Chaque chiffre de ton nombre de départ doit être plus petit que le précédent.
worksheet-trip-rule =
    Bouge la figure jusqu’à ce que chaque chiffre soit de retour à la maison. Note tes mouvements.
    Pour chaque mouvement, fais celui-là seul sur ton nombre de départ. Soustrais le nouveau nombre à ton nombre de départ.
    Fais les mouvements suivants sur ce résultat, avec son zéro devant s’il en a un. Puis mets-le dans un cadre.
    Additionne les cadres.

## The sheet with the shapes

worksheet-shapes-title = Circuits
worksheet-shapes-cut = Découpe chaque figure d’un seul morceau. Plie-la sur les pointillés, chiffres à l’extérieur, et colle-la. Garde le haut de la page : une figure est à la maison quand elle est sur son contour et que les chiffres correspondent.
worksheet-shapes-back = dos
worksheet-shapes-move = Mouvement
worksheet-shapes-moves =
    { $corners ->
        [3] Les mouvements du triangle
       *[other] Les mouvements du carré
    }
worksheet-shapes-subtract = Soustraction
worksheet-shapes-ride = Mouvements suivants
worksheet-shapes-box = Cadre
worksheet-shapes-total = Total
worksheet-shapes-collect = La collection : écris chaque réponse sur la ligne de son circuit le plus court
worksheet-shapes-row =
    { $corners ->
        [3] Triangle, { $moves } mouvements
       *[other] Carré, { $moves } mouvements
    }
worksheet-shapes-key = Le triangle montre six nombres : { $triangle }. Le carré en montre huit : { $square }. Dans chaque liste, la première moitié vient des rotations, et la seconde des retournements.
worksheet-shapes-trips = Voici l’un des circuits les plus courts pour chaque réponse. D’autres peuvent la donner aussi, et des circuits plus longs donnent d’autres réponses.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = Devoirs { $lesson }
worksheet-home-fastest = <b>Pour aller plus loin.</b> { $question }
worksheet-home-follow = Suis les étapes avec { $number }.
worksheet-home-slip = L’élève A part de { $number } et trouve { $got }. Quelle est son erreur ?
worksheet-home-slip-key = L’élève A a oublié le zéro de { $result }, et a calculé { $sum }.
worksheet-home-fails = Essaie { $number }, qui ne suit pas la règle. Pourquoi le tour rate-t-il ?
worksheet-home-fails-key = Il n’y a pas d’emprunt, donc pas d’or, et il ne reste rien.
worksheet-home-coins = Regarde ta soustraction pour { $number }. Ses pièces d’or montrent comment les emprunts ont changé chaque colonne. Que valent-elles ensemble ? Et dans l’ordre inverse ?
worksheet-home-coins-key = Les pièces sont { $coins }. Elles valent { $worth }, et dans l’ordre inverse { $reversed }.
worksheet-home-two = Avec l’or, prévois la réponse pour deux chiffres. Vérifie avec { $number }.
worksheet-home-base = Que se passe-t-il en base 8, où un emprunt apporte 8 et non 10 ? Essaie { $number }.
worksheet-home-gives = La réponse est { $answer }.
worksheet-home-moves = Écris le nombre que donne chacun de ces mouvements à partir de { $number } : { $moves }.
worksheet-home-return = Pars de { $number }, et fais ces mouvements l’un après l’autre : { $moves }. Quel mouvement ramène à lui seul les chiffres à la maison ?
worksheet-home-trip = Pars de { $number }, et fais le tour de calcul de ce circuit : { $moves }.
worksheet-home-early = Ce circuit s’arrête trop tôt : { $moves }. Fais ses calculs pour { $number } et pour { $other }. Est-ce un tour ? Pourquoi ?
worksheet-home-early-key = Non. Les chiffres ne sont pas à la maison : ils ne s’annulent donc pas, et les totaux diffèrent.
worksheet-home-flips = Trois retournements peuvent-ils ramener le triangle à la maison ? Explique.
worksheet-home-flips-key = Non. Il change de face à chaque retournement : après trois, il montre donc son dos.
worksheet-home-reach = Trouve un circuit qui donne { $answer }. Il faut { $count } mouvements.
worksheet-home-letters = Dans ces devoirs, <m>ab</m> est le nombre dont les chiffres sont <m>a</m> et <m>b</m>, et non un produit.
worksheet-home-add = Ajoute à chacun de ces nombres le même nombre inversé : { $numbers }. Qu’ont les totaux en commun ?
worksheet-home-multiple = Démontre que { $sum } est toujours un multiple de { $multiple }.
worksheet-home-divisor = Trouve un nombre plus grand que 1 qui divise toujours { $sum }. Démontre-le.
worksheet-home-prove = { $trick } Trouve la réponse, et démontre qu’elle ne change jamais.
worksheet-home-base-sum = Que devient { $sum } en base 8, où les colonnes valent 8 et 1 ?

## The homework to invent a trip

worksheet-invent = Devoir : invente un circuit
worksheet-invent-task = Découpe une figure de la page suivante, et invente ton propre circuit. Calcule-le dans le tableau vide. Vérifie-le ensuite avec un autre nombre.
worksheet-invent-hand-in = À rendre
worksheet-invent-moves = Ma figure et <b>mes mouvements</b>, dans l’ordre, avec leurs noms :
worksheet-invent-answer = <b>Ma réponse :</b>
worksheet-invent-reason = <b>Mon explication.</b> Pourquoi tout nombre qui suit la règle donne-t-il cette réponse ?
worksheet-invent-key = Le mur de la classe les corrige. Tapez une ligne par élève, comme « Élève A: { move-reverse }, { move-reverse } = 1089 ». Une explication complète dit que la figure rentre à la maison, si bien que les chiffres s’annulent, et que tous les nombres qui suivent la règle empruntent dans les mêmes colonnes. Pour un voyage avec le carré, ajoutez le mot « { class-square } » à la ligne.

## Lesson 4's sheet

worksheet-plot-try = Choisis deux nombres avec 5 au milieu. Suis les étapes, et note ce qui se passe.
worksheet-plot-colour = Colorie les nombres que ta classe a essayés, avec une couleur pour chaque chose qui peut arriver. Devine le reste. Explique ensuite la régularité : où les nombres de chaque couleur empruntent-ils ?
worksheet-plot-below = L’élève A part de { $number } et trouve { $answer }. Est-ce une erreur ? Que pourrais-tu faire d’autre en dessous de 0 ?
worksheet-plot-below-key = Ce n’est pas une erreur. Il y a trois façons de continuer.
worksheet-plot-turns = <b>Trois rotations.</b> { $steps } Esquisse au crayon le graphique que tu attends. Teste ensuite quelques nombres.
worksheet-plot-gives = { $number } donne { $answer }.
worksheet-plot-goes-below = { $subtraction } passe en dessous de 0.
worksheet-plot-bigger = Quand le premier chiffre est plus grand que le dernier, les unités et les dizaines empruntent. Ce que chaque colonne prête ou reçoit est son or : { $gold }, et la réponse est { $answer }.
worksheet-plot-equal = Quand le premier et le dernier chiffre sont égaux, aucune colonne n’emprunte. Il n’y a pas d’or, et la réponse est { $answer }.
worksheet-plot-smaller = Quand le premier chiffre est plus petit que le dernier, les centaines n’ont personne à qui emprunter. La soustraction passe en dessous de 0.
worksheet-reading-sign = Garder le signe moins.
worksheet-reading-swap = Soustraire le plus petit du plus grand.
worksheet-reading-wrap = Emprunter un millier.

## Lesson 5's sheet

worksheet-problems-title = Problèmes tirés de l’article
worksheet-problems-notation =
    <m>ρ</m> envoie <m>abc</m> sur <m>cab</m>. <m>μ₁</m>, <m>μ₂</m> et <m>μ₃</m> l’envoient sur <m>acb</m>, <m>cba</m> et <m>bac</m>. Dans <m>p∘q</m>, <m>q</m> agit en premier.
    <m>N</m> fait les retenues <m>c₁, c₂, c₃</m> en partant de la droite. Le vecteur des retenues est <m>e = N(g·v) − g·v</m>.
    <m>Φ</m> donne à chaque colonne sa valeur de position. La réponse de <m>f∘g</m> est <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = Calcule { $products }.
worksheet-problem-null = Montre que <m>f∘g =</m> { $relation } est une relation nulle.
worksheet-problem-carry = Pour ce <m>g</m> et { $v }, trouve <m>g·v</m>, les retenues, <m>N(g·v)</m> et <m>e</m>.
worksheet-problem-cells = Trouve toutes les cellules de ce <m>g</m>, avec leur vecteur des retenues, leur taille et leur réponse. Lesquelles sont adaptées au spectateur ?
worksheet-problem-cell =
    { $condition }, avec { $vectors } : { $count } nombres donnent { $answer }, { $kind ->
        [friendly] adaptée au spectateur.
       *[formal] seulement formelle.
    }
worksheet-problem-worth = Démontre que <m>Φ(e) = −1000c₁</m> sur trois chiffres. Qu’est-ce que cela dit des emprunts ?
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. Tant qu’on n’abandonne pas la dernière retenue, emprunter ne change pas la valeur.
worksheet-problem-adding = On additionne maintenant d’abord : <m>f∘g =</m> { $relation }. Trouve le vecteur des retenues de { $v }, sa cellule et sa réponse.
worksheet-problem-square = Sur quatre chiffres, <m>τ</m> échange les extrêmes, <m>μ</m> les deux du milieu, et <m>σ</m> inverse. Montre que { $relation } est nulle. Trouve la cellule de { $v } et sa réponse.
