## The page for teachers. Keep every figure as it is. Names of buttons must match the buttons.

teach-pages = Pages pour les enseignants
teach-overview = Aperçu
teach-lesson = Séance { $lesson }
teach-heading = Des tours de calcul dans votre classe
teach-what = On choisit un nombre, on déplace ses chiffres, on soustrait et on additionne : tout le monde trouve la même réponse. Ici, les élèves voient un tel tour, découvrent pourquoi il marche et pour quels nombres, et inventent le leur avec les rotations et les retournements d’un triangle ou d’un carré.
teach-who-title = Pour qui
teach-who = Quatre séances sont pour les 10 à 14 ans, et une pour les 16 ans et plus. Au programme : numération de position, soustraction posée, symétrie, inégalités et démonstration.
teach-privacy-title = Rien ne quitte l’appareil
teach-privacy = Ni compte, ni publicité, ni pistage. Les prénoms, les nombres et les tours restent dans le navigateur. Un lien contient un tour, jamais une liste de classe.
teach-credit-title = D’où viennent ces mathématiques
teach-credit = Elles sont dues à Håkon Kolderup, dans cet article :
teach-lessons = Cinq séances de { $minutes } minutes
teach-sheets = Fiches
teach-sheets-text = Chaque tour a ses fiches et ses corrigés. Les fiches à figures ne demandent que des ciseaux et de la colle.
teach-phones = Sur les téléphones des élèves
teach-phones-text = Les élèves scannent ce code ou tapent l’adresse. Il n’y a rien à installer, et un appareil par binôme suffit.

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = Nos mots et ceux de l’article
teach-in-app = Dans l’appli
teach-in-paper = Dans l’article
teach-word-move = mouvement
teach-term-move = une permutation des chiffres
teach-word-turn = tourner
teach-term-turn = une rotation
teach-word-flip = retournement
teach-term-flip = une réflexion
teach-word-then = un mouvement puis un autre
teach-term-then = un produit de permutations : celle qui est écrite à droite s’applique en premier
teach-word-trip = circuit
teach-term-trip = des mouvements dont le produit est l’identité
teach-word-steps = premier et deuxième calcul
teach-term-steps = deux éléments de l’anneau du groupe
teach-word-trick = tour
teach-term-trick = une relation nulle : le produit des deux éléments est zéro
teach-word-carry = emprunts et retenues
teach-term-carry = l’application de normalisation
teach-word-gold = or
teach-term-gold = le vecteur des retenues
teach-word-cell = cellule
teach-term-cell = tous les nombres qui ont le même vecteur des retenues
teach-word-answer = réponse
teach-term-answer = la sortie
teach-word-rule = marche
teach-term-rule = adapté au spectateur (« spectator friendly »)

## A lesson's page, which the class may see

teach-start = Commencer la séance
teach-clicker = Une télécommande suffit, ou les touches Page suivante et Page précédente. Seuls les nombres de la classe sont à taper.
teach-minutes = { $from }–{ $to } min
teach-class-sheet = Fiche de classe
teach-homework = Devoirs
teach-problems = Problèmes
teach-last-class =
    { $count ->
        [one] Le mur de la classe contient encore { $count } entrée de la dernière fois.
       *[other] Le mur de la classe contient encore { $count } entrées de la dernière fois.
    }
teach-clear = Le vider pour une nouvelle classe
teach-print = Imprimer les notes
teach-notes = Notes pour l’enseignant

## The teacher's notes, which give the answers away

teach-needs = Avant de commencer
teach-spare = Le plan laisse { $minutes } minutes pour installer la classe et distribuer le matériel.
teach-questions = Questions et réponses attendues
teach-slips = Les erreurs fréquentes
teach-easier = Plus facile
teach-harder = Plus difficile
teach-open-easier = Ouvrir la tâche plus facile
teach-open-harder = Ouvrir la tâche plus difficile

## While a lesson runs

nav-lesson = Retour à la séance { $lesson }
teach-next = Activité suivante
teach-place = { $place } sur { $all }
teach-exit = Question bilan
teach-scan = Ou scanne, et bouge la figure sur un écran.

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = Un tour pour lire dans les pensées, et son secret
teach-one-ages = De 10 à 12 ans
teach-one-suits = Commencez ici. Elle convient à toute classe qui sait poser une soustraction.
teach-one-aim = Poser des soustractions et des additions, et expliquer un tour par la numération de position.
teach-one-needs = Les élèves connaissent la soustraction posée et les nombres négatifs. Imprimez la fiche de classe et les devoirs pour chaque élève.
teach-envelope = L’enveloppe fermée
teach-envelope-task = Fais chaque étape sur papier avec nous. Qu’y a-t-il dans l’enveloppe ?
teach-envelope-note = Montrez d’abord l’enveloppe. Prenez 852, ou tapez un nombre de la classe : <m>852 − 258 = 594</m>, puis <m>594 + 495 = 1089</m>. Un coup de chance ?
teach-try = Tout le monde essaie
teach-try-task = Essaie deux nombres de ton choix. Garde tes réponses secrètes !
teach-try-note = Distribuez la fiche de classe. Déroulez l’exemple, en insistant sur le zéro de <m>645 − 546 = 099</m>. Laissez les étapes à l’écran pendant le travail.
teach-wall = Le mur de la classe
teach-wall-task = Annonce ton nombre de départ. Avons-nous tous trouvé pareil ?
teach-wall-note = Tapez chaque nombre, puis Entrée. Le clic suivant montre les réponses. Pour une réponse fausse, tapez <m>645 = 198</m>, et le mur nomme l’erreur. Sans clavier, faites lever les mains et continuez.
teach-always = Discussion en binômes
teach-always-task = Ça a marché pour nous. Est-ce que ça marche forcément pour <b>tous</b> les nombres qui suivent la règle ? Comment en être sûr ?
teach-always-note = Essayer les 450 nombres trancherait la question, sans dire pourquoi. Demandez ce que toutes leurs soustractions ont en commun.
teach-coins = Suivre l’or
teach-coins-task = Suis l’or. Dis ce qui va se passer ensuite.
teach-coins-note = Les emprunts laissent les pièces d’or −1, +9 et +10 : <m>−100 + 90 + 10 = 0</m>. Inversées, elles valent <m>1000 + 90 − 1 = 1089</m>. Avant chaque clic, faites dire quelles cartes vont s’annuler.
teach-flip = Le tour est un circuit
teach-flip-task = Regarde le triangle. Quand tous les chiffres sont-ils de retour à la maison ?
teach-flip-note = Inverser, c’est retourner le triangle, et deux retournements ramènent les chiffres à la maison. Voilà pourquoi ils s’annulent. Finissez sur une question pour la prochaine fois : par quels autres chemins peut-on rentrer ?
teach-one-exit-task = L’élève A part de 941, et l’élève B de 520. Pourquoi trouvent-ils la même réponse ? Utilise les mots <b>s’annuler</b> et <b>or</b>.
teach-one-exit-note = Leurs chiffres s’annulent. Tous deux empruntent dans les mêmes colonnes : il leur reste donc le même or, qui vaut 1089.
teach-one-questions =
    <b>Pourquoi le chiffre du milieu est-il 9 après la soustraction ?</b> Les dizaines sont égales, et celle du haut a prêté aux unités.
    <b>Pourquoi l’or vaut-il 0 au début ?</b> Emprunter ne fait qu’échanger une centaine contre 9 dizaines et 10 unités.
    <b>Pourquoi 414 ne marche-t-il pas ?</b> Il n’y a pas d’emprunt, donc pas d’or. Il donne 0.
teach-one-slips =
    Oublier le zéro de 099. Alors 645 donne 198.
    Soustraire le plus petit chiffre au plus grand dans chaque colonne. Alors 852 donne 1212.
    Inverser de nouveau le nombre de départ, et non le dernier résultat. Alors 852 donne 852.
teach-one-easier = Prenez deux chiffres, pour n’avoir qu’un emprunt. La réponse est 99.
teach-one-harder = Faites colorier sur une grille les nombres qui marchent, puis expliquer la régularité.

## Lesson 2

teach-two-title = Bouger la figure et inventer un tour
teach-two-ages = De 10 à 13 ans
teach-two-suits = Pour une classe qui a suivi la séance 1 et qui étudie la symétrie.
teach-two-aim = Trouver et combiner les symétries d’un triangle, et en tirer son propre tour.
teach-two-needs = Il faut la fiche de classe, des ciseaux et de la colle par binôme. Imprimez-la en recto seul. Choisissez l’un des deux devoirs. Les écrans sont facultatifs.
teach-moves = Trouver tous les mouvements
teach-moves-task = Découpe ton triangle. Tourne-le et retourne-le. Quels nombres peut-il montrer ?
teach-moves-note = Laissez d’abord chercher les binômes. Chaque clic montre ensuite un mouvement et son nom : deux rotations et trois retournements. Avec 853 lui-même, cela fait six nombres.
teach-table = Deux mouvements en un
teach-table-task = Fais les deux mouvements avec ton triangle. Quel mouvement fait pareil à lui seul ?
teach-table-note = Il y a trois questions, posées sur 123. Les binômes lèvent leur triangle avant votre clic. Pour la première, « { move-swap-first } » puis « { move-last-to-front } » revient à « { move-reverse } ».
teach-trip = Un circuit est un tour
teach-trip-task = Reproduis chaque mouvement, puis fais chaque soustraction avec nous.
teach-trip-note = Trois mouvements ramènent à la maison, et chacun donne une soustraction à partir de 853. Les cadres font <m>720 + 864 + 495 = 2079</m>, comme dans l’exemple de la fiche.
teach-early = Et si l’on s’arrête trop tôt ?
teach-early-task = Il manque le dernier mouvement à ce circuit. Observe les cartes : lesquelles restent ?
teach-early-note = Avant cette activité, demandez si le tour marcherait sans le dernier mouvement. La figure n’est pas à la maison : il reste deux cartes, et le total dépend du nombre de départ.
teach-invent = Invente le tien
teach-invent-task = Invente un circuit. Teste-le sur deux nombres, puis sur un ami.
teach-invent-note = Faites commencer par un circuit de deux mouvements, puis de trois. Si deux nombres donnent des totaux différents, il y a une erreur à trouver. Les binômes notent leurs réponses dans la collection de la fiche.
teach-collect = Notre collection
teach-collect-task = Annonce tes réponses avant qu’on ouvre chaque ligne. En manque-t-il ?
teach-collect-note = Les binômes annoncent leurs réponses avant chaque clic, qui ouvre une ligne. Deux mouvements donnent 99, 990, 999 et 1089. Le corrigé de la fiche de classe donne un circuit pour chaque réponse.
teach-two-exit-task = Le triangle montre 853. Tu fais « { move-last-to-front } », puis « { move-reverse } ». <b>Quel mouvement suffit pour en faire un tour ?</b> Pourquoi ?
teach-two-exit-note = <m>853 → 385 → 583</m>, donc « { move-swap-first } ». Il ramène chaque chiffre à la maison, et alors les chiffres s’annulent.
teach-two-questions =
    <b>Pourrait-il y avoir un septième nombre ?</b> Non. Il y a trois choix pour le premier chiffre, et il en reste deux pour le suivant.
    <b>Quels mouvements s’annulent eux-mêmes ?</b> Les trois retournements.
    <b>L’ordre de deux mouvements compte-t-il ?</b> Souvent : « { move-last-to-front } » puis « { move-swap-first } » revient à « { move-swap-last } ».
teach-two-slips =
    Soustraire à partir du dernier résultat. Chaque soustraction part du nombre de départ.
    Mettre un résultat dans un cadre avant qu’il ait fait le reste des mouvements.
    Oublier un zéro placé devant avant de déplacer les chiffres.
teach-two-easier = Donnez un circuit sous forme d’étapes, avec des cadres à remplir : « { move-swap-last } », deux fois. La réponse est 99.
teach-two-harder = Passez au carré, qui a huit symétries. Inverser deux fois donne alors 10890. Quels autres circuits ramènent à la maison ?

## Lesson 3

teach-three-title = Démontrer avec des lettres
teach-three-ages = De 12 à 14 ans
teach-three-suits = Pour une classe qui sait réduire une expression et commence à rédiger des démonstrations.
teach-three-aim = Écrire un nombre avec des lettres pour ses chiffres, et démontrer qu’un tour marche toujours.
teach-three-needs = Les élèves ont suivi la séance 1. Il leur faut du papier. Imprimez les devoirs pour chaque élève.
teach-pattern = Une régularité
teach-pattern-task = Fais pareil avec un nombre de ton choix. Qu’ont tous nos totaux en commun ?
teach-pattern-note = Écrivez quelques totaux au tableau avant d’ouvrir l’enveloppe. Ils diffèrent, mais chacun est un multiple de 11, comme <m>75 + 57 = 132</m>.
teach-letters = Le dire avec des lettres
teach-letters-task = Recopie la démonstration. Ici, <m>ab</m> est un nombre à deux chiffres, et non <m>a × b</m>.
teach-letters-note = Insistez : ici, <m>ab</m> signifie <m>10a + b</m>, et non un produit. La démonstration aboutit à <m>11(a + b)</m>.
teach-subtract = À toi
teach-subtract-task = Maintenant, <b>soustrais</b> le nombre inversé, comme dans <m>75 − 57</m>. Essaie trois nombres. Qu’ont les réponses en commun ? <b>Démontre-le.</b>
teach-subtract-note = Chacune est un multiple de 9, car la différence vaut <m>9(a − b)</m>. Attention aux parenthèses oubliées.
teach-mistake = Trouve l’erreur
teach-mistake-task = Compare cette démonstration avec la tienne. Quelle ligne est fausse ?
teach-mistake-note = Faites voter, et demandez un nombre qui montre que la ligne est fausse. Puis cliquez.
teach-prove = Démontrer le tour qui lit dans les pensées
teach-prove-task = Avec trois chiffres, maintenant : inverse et soustrais, puis inverse et additionne. Dis chaque ligne avant qu’elle apparaisse.
teach-prove-note = La différence vaut <m>99(a − c)</m> : seuls neuf résultats sont donc possibles. Répartissez-les, et faites vérifier que chacun mène à 1089.
teach-own-proof = En démontrer un autre
teach-own-proof-task = Essaie ce tour avec un nombre. Puis démontre que sa réponse ne change jamais.
teach-own-proof-note = Déroulez l’exemple, et laissez-le à l’écran. La différence vaut <m>90(a − b)</m>, et chacun de ses neuf résultats mène à 990.
teach-order = Remets dans l’ordre
teach-order-task = Voici cette démonstration, en désordre. Quelle ligne vient ensuite ?
teach-order-note = Chaque clic met une ligne à sa place. Les élèves s’en servent pour corriger leur démonstration.
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>. Démontre que <m>abc + bca + cab</m> est <b>toujours</b> un multiple de 111.
teach-three-exit-note = Chaque chiffre figure une fois dans chaque colonne : le total vaut donc <m>111(a + b + c)</m>.
teach-three-questions =
    <b>Pourquoi trente exemples ne démontrent-ils rien ?</b> Le suivant pourrait échouer. Les lettres représentent tous les nombres à la fois.
    <b>Pourquoi le chiffre du milieu n’est-il pas dans la différence ?</b> Il vaut autant dans les deux nombres, donc il s’annule.
    <b>Pourquoi neuf vérifications suffisent-elles ?</b> La différence des chiffres des deux bouts ne peut aller que de 1 à 9.
teach-three-slips =
    Écrire <m>a + b</m> pour le nombre dont les chiffres sont <m>a</m> et <m>b</m>.
    Perdre un signe : <m>−(10b + a)</m> vaut <m>−10b − a</m>.
    S’arrêter au calcul littéral, sans phrase de conclusion.
teach-three-easier = Donnez sur une fiche la démonstration pour l’addition du nombre inversé, avec une consigne par ligne.
teach-three-harder = Avec 2, 4, 6, 8 et 10 chiffres, inverser donne 1, 4, 12, 33 et 88 réponses. Ajoutez 1 à chacun, et cherchez parmi les nombres de Fibonacci. Prévoyez le suivant, et vérifiez. Est-ce une démonstration ?

## Lesson 4

teach-four-title = Quels nombres ?
teach-four-ages = De 11 à 14 ans
teach-four-suits = Pour une classe qui sait poser une soustraction, prête à conjecturer une règle et à la tester.
teach-four-aim = Trouver avec quels nombres un tour marche, et expliquer la régularité par les emprunts.
teach-four-needs = Il faut la fiche de classe et des crayons de couleur par élève. Ne donnez aucune règle, même s’ils en connaissent une. Quelqu’un tape les nombres de la classe.
teach-any-number = Essayer n’importe quel nombre
teach-any-number-task = Suis les étapes, avec 5 comme chiffre du milieu. Tous les nombres marchent-ils ?
teach-any-number-note = Déroulez l’exemple et laissez les étapes à l’écran. Certains trouveront 0, ou resteront bloqués en dessous de 0. Dites-leur que ce sont aussi des résultats.
teach-colour = Colorier le graphique
teach-colour-ask = Annonce ton nombre. Où est-il sur le graphique, et que lui est-il arrivé ?
teach-colour-note = Tapez chaque nombre, puis Entrée. Les élèves colorient les mêmes cases sur leur fiche. Demandez des nombres qui ont fait autre chose.
teach-guess = Deviner le reste
teach-guess-ask = Devine, sans soustraire : que va faire { $number } ?
teach-guess-rest = Colorie le reste de ton graphique comme tu l’imagines.
teach-guess-all = Voici le graphique entier. Avais-tu raison ?
teach-guess-middle = Les petits graphiques ont d’autres chiffres au milieu. Le chiffre du milieu compte-t-il ?
teach-guess-same = Non. Le chiffre du milieu est soustrait de lui-même : tous les graphiques sont donc pareils.
teach-guess-note = Faites voter sur chaque nombre entouré avant de cliquer. Ne montrez le graphique entier que lorsque chacun a colorié le sien.
teach-explain = Expliquer la régularité
teach-explain-ask = Fais la soustraction pour { $number }. Quelles colonnes empruntent, et pourquoi ?
teach-explain-cells = Les nombres qui empruntent dans les mêmes colonnes forment une <b>cellule</b>. Ce tour a { $count } cellules.
teach-explain-note = Un nombre de chaque partie du graphique. Demandez si ses voisins empruntent dans les mêmes colonnes, et de quoi cela dépend.
teach-below = En dessous de 0
teach-below-sign = L’élève A part de { $number } et trouve { $answer }. S’est-il trompé ?
teach-below-right = Aucune erreur : les étapes ne disaient pas quoi faire en dessous de 0.
teach-below-swap = L’élève B trouve { $answer } avec le même nombre. Comment ?
teach-below-wrap = L’élève C emprunte à une colonne qui n’existe pas, et trouve { $answer }. Comment ?
teach-below-each = Chaque façon donne une seule réponse pour toute la cellule.
teach-below-vote = Quelle façon notre classe choisit-elle ? Ou faut-il une règle qui nous garde au-dessus de 0 ?
teach-below-subtract = Soustraire
teach-below-add = Ajouter le nombre inversé
teach-below-note = Les trois façons sont justes, dès qu’on dit laquelle on prend. L’article emprunte un millier. Un magicien demande un premier chiffre plus grand que le dernier.
teach-turns = Un autre tour
teach-turns-task = Voici les étapes pour trois rotations. Suis l’exemple avec nous.
teach-turns-note = Ne traitez que l’exemple. Les étapes sont aussi sur la fiche. Personne n’essaie encore son propre nombre.
teach-predict = Prévoir son graphique
teach-predict-ask = Quels chiffres cette soustraction compare-t-elle ? Esquisse le graphique que tu attends.
teach-predict-test = Choisis un nombre qui teste ton esquisse. Fais le calcul, et annonce-le.
teach-predict-all = Ce tour a { $count } cellules. Deux cellules peuvent donner la même réponse.
teach-predict-middle = Cette fois, oui. Le chiffre du milieu est comparé aux deux autres.
teach-predict-note = Les binômes esquissent d’abord, puis choisissent des nombres qui pourraient leur donner tort. Qui n’attend qu’une diagonale oublie les lignes où un chiffre est égal à celui du milieu.
teach-four-exit-task = Retour à l’inversion. Sans soustraire, dis ce qui arrive à <m>614</m>, <m>416</m> et <m>616</m>. Explique avec le mot <b>emprunter</b>.
teach-four-exit-note = { $results } Seuls le premier et le dernier chiffre décident des emprunts.
teach-four-questions =
    <b>Pourquoi la frontière entre les cellules est-elle une diagonale ?</b> Le premier chiffre y est égal au dernier.
    <b>Faut-il essayer tous les nombres ?</b> Non. Ceux qui empruntent pareil donnent la même réponse : un par cellule suffit.
teach-four-slips =
    Renverser la soustraction sans le dire. C’est l’une des trois façons : demandez à l’élève de la nommer.
    Confondre les axes du graphique.
teach-four-easier = Prenez deux chiffres : un seul graphique contient alors tous les nombres.
teach-four-harder = Trouver les cellules d’un circuit de trois mouvements différents, à partir d’un graphique vide.

## Lesson 5

teach-five-title = Lire l’article
teach-five-ages = 16 ans et plus
teach-five-suits = Pour des élèves qui connaissent les vecteurs et les inégalités, et veulent suivre un article de recherche. La théorie des groupes n’est pas requise.
teach-five-aim = Suivre l’article, des symétries d’un triangle jusqu’à son théorème, et créer un tour avec ce théorème.
teach-five-needs = Les élèves ont vu l’un des tours. Imprimez les problèmes pour chacun, et gardez l’article sous la main : arXiv 2509.04487.
teach-symmetries = Les symétries d’un triangle
teach-symmetries-ask = Un triangle a un chiffre à chaque sommet. Ne rien faire est une symétrie, notée <m>1</m>. Trouve toutes les autres.
teach-symmetries-all = Chaque symétrie déplace les chiffres. L’article note <m>ρ</m> et <m>ρ²</m> les rotations, et <m>μ₁</m>, <m>μ₂</m> et <m>μ₃</m> les retournements.
teach-product = À la ligne <m>p</m> et à la colonne <m>q</m> se trouve <m>p∘q</m> : d’abord <m>q</m>, puis <m>p</m>.
teach-product-ask = Calcule les deux cases marquées.
teach-product-order = L’ordre compte : { $one }, mais { $other }.
teach-product-rest = Complète le reste.
teach-product-all = Chaque ligne et chaque colonne contient chaque symétrie une fois.
teach-symmetries-note = Répartissez les lignes de la table. Elle est disposée comme dans le dernier exemple de l’article : le mouvement de la colonne est fait en premier.
teach-null = Une relation nulle
teach-null-ask = Quels sont les deux mouvements dont le produit est <m>1</m> ? Trouves-en trois dont c’est le cas.
teach-null-turns = Trois rotations conviennent : { $product }.
teach-null-multiply = Sers-t’en pour développer ceci.
teach-null-is = Aucun facteur n’est 0, mais leur produit l’est. C’est une <b>relation nulle</b>, <m>f∘g = 0</m>.
teach-null-flips = Quelle relation nulle donne { $product } ?
teach-null-reversal = Lis-la de droite à gauche : soustraire le nombre inversé, puis ajouter le nombre inversé. C’est le tour le plus connu.
teach-null-note = Les sommes de symétries se développent comme des polynômes, mais il faut garder l’ordre des facteurs.
teach-normalize = N, colonne par colonne
teach-normalize-start = Prenons <m>g = 1 − ρ</m> et { $v }. En soustrayant dans chaque colonne, { $u }.
teach-normalize-ask = Commence à droite. Comment faire de cette coordonnée un chiffre ?
teach-normalize-column = { $equation } : on écrit { $digit } et on retient { $carry }.
teach-normalize-next = Que se passe-t-il dans la colonne suivante ?
teach-normalize-end = { $column } Ce jeu de retenues est l’application <m>N</m>, et { $result }.
teach-normalize-note = N est l’emprunt de l’école : un emprunt est une retenue de −1. On divise par 10 et on arrondit par défaut, même en dessous de 0.
teach-vector = Le vecteur des retenues
teach-vector-ask = Qu’est-ce que <m>N</m> a ajouté à chaque colonne ? Calcule <m>e = N(g·v) − g·v</m>.
teach-vector-is = { $e } est le <b>vecteur des retenues</b>.
teach-vector-find = Trouve un autre nombre qui a le même.
teach-vector-shared = { $number } a d’autres chiffres, mais les mêmes retenues. Il a donc lui aussi { $e }.
teach-vector-note = Distinguez les retenues du vecteur des retenues. Chaque coordonnée du vecteur est la retenue reçue, moins 10 fois la retenue transmise.
teach-inequalities = Les inégalités et la cellule
teach-inequalities-digits = Chaque coordonnée de <m>g·v + e</m> est un chiffre, de 0 à 9.
teach-inequalities-ask = Appelle les chiffres <m>v = (a, b, c)</m>. Que dit d’eux chaque colonne ?
teach-inequalities-sketch = Quelle inégalité découle des deux autres ? Esquisse les solutions pour <m>b = 5</m>.
teach-inequalities-cell = Les nombres qui ont le même vecteur des retenues forment une <b>cellule</b>. Celle-ci est { $condition }, et contient { $count } nombres.
teach-inequalities-note = Chaque colonne donne deux bornes, dont l’une est toujours vraie. L’inégalité de la colonne de gauche découle des deux autres.
teach-theorem = Le théorème
teach-theorem-start = Sur une cellule, <m>e</m> est constant.
teach-theorem-apply = Applique <m>f</m> aux deux membres.
teach-theorem-cancel = Quel terme vaut 0, et pourquoi ? Que reste-t-il quand <m>Φ</m> donne à chaque colonne sa valeur de position ?
teach-theorem-is = <b>Théorème.</b> Si <m>f∘g = 0</m>, tous les nombres d’une cellule donnent la même réponse.
teach-theorem-predict = Trouve-la pour <m>f = 1 + ρ + ρ²</m>, à partir de { $e } seulement.
teach-theorem-answer = { $answer }, quel que soit le nombre de la cellule dont on part.
teach-theorem-note = Ces trois lignes sont toute la démonstration. Demandez où sert chaque hypothèse : f est linéaire, mais pas N.
teach-cross = Traverser un mur
teach-cross-ask = Passe à { $number }. Quelles inégalités deviennent fausses, et quelle est la réponse ?
teach-cross-over = Nous avons traversé un mur. Maintenant { $e }, et la réponse est { $answer }.
teach-cross-formal = Ici, la retenue des centaines n’est pas 0 : la soustraction passe en dessous de 0. Le théorème donne { $answer }, mais la cellule n’est pas <b>adaptée au spectateur</b>.
teach-cross-note = La réponse est constante dans une cellule, et ne peut sauter que là où une colonne commence ou cesse d’emprunter.
teach-seven = Compter les cellules
teach-seven-ask = Chaque colonne emprunte ou non, ce qui fait { $patterns } cas. Pourquoi n’y a-t-il que { $cells } cellules ?
teach-seven-which = Quel cas ne contient aucun nombre ?
teach-seven-columns = Ce que disent les colonnes
teach-seven-count = Nombres
teach-seven-empty = Si toutes les colonnes empruntaient, on aurait { $condition }. Donc <m>c < b ≤ a ≤ c</m>, ce qui est impossible.
teach-seven-note = Donnez deux cas à chaque groupe, et demandez un nombre pour chacun. Un groupe échouera, et devra dire pourquoi.
teach-classroom = L’exemple scolaire de l’article
teach-classroom-fact = Notre table dit que { $product }.
teach-classroom-null = Sers-t’en pour montrer que ceci est une relation nulle.
teach-classroom-parts = Elle a deux parties. Chacune a sa soustraction et son vecteur des retenues.
teach-classroom-try = Fais le tour avec { $number }.
teach-classroom-which = Quels autres nombres donnent cette réponse ?
teach-classroom-cell = La cellule est { $condition }. Ses { $count } nombres donnent tous <b>{ $answer }</b>.
teach-classroom-own = Choisis maintenant une autre case de la table, et crée ton propre tour.
teach-classroom-note = L’article se termine par cet exemple. La deuxième soustraction part du nombre dont les deux premiers chiffres sont échangés, puis son résultat est tourné.
teach-five-questions =
    <b>Les cellules dépendent-elles de f ?</b> Non. Seul <m>g</m> décide des retenues. <m>f</m> décide de la réponse de chaque cellule.
    <b>Pourquoi faut-il N ?</b> Sans <m>N</m>, la réponse serait <m>Φ((f∘g)·v) = 0</m>.
teach-five-slips =
    Lire <m>p∘q</m> de gauche à droite.
    Arrondir vers 0, et non par défaut, dans une colonne négative.
teach-five-easier = Démontrer le théorème avec des lettres, pour une cellule du tour de l’inversion.
teach-five-harder = Faire tourner quatre chiffres. Prévoir le nombre de cellules et leurs réponses.
