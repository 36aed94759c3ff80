### French, with “tu” for pupils, “vous” for teachers, and no-break spaces around punctuation.
### A language model made this translation, and no native speaker has reviewed it.
###
### digit: chiffre · number: nombre · starting number: nombre de départ · column: colonne
### ones, tens, hundreds, thousands: unités, dizaines, centaines, milliers
### carry: retenir, retenue · borrow: emprunter, emprunt · equal additions: compensation · cancel: s’annuler
### calculation: calcul · subtraction: soustraction, soustraire · box: cadre · coin: pièce
### round trip, trip: circuit · home: à la maison · come home: rentrer · ring: rond · shape: figure
### move: mouvement · turn: tourner, rotation · flip: retourner, retournement
### reverse: inverser, écrire à l’envers · swap: échanger · step: étape
### trick: tour, which therefore never means a turn or a trip
### result (on the way): résultat · answer (at the end): réponse · slip: erreur
### collection: collection · pattern: régularité · proof: démonstration
### cell: cellule · square of a grid: case · plot: graphique · slice: tranche
### hint: indice · challenge: défi · worksheet: fiche · answer key: corrigé · class wall: mur de la classe
### gold: or · card: carte · rule: règle · works: marche · spectator friendly: adaptée au spectateur
### Build: Créer · Perform: Présenter · Discover: Découvrir · Teach: Enseigner · the paper: l’article

## Around every screen

app-name = Tours de calcul
app-main = Tour de calcul
nav-build = Créer
nav-perform = Présenter
nav-discover = Découvrir
nav-share = Partager
nav-symbols = Symboles
nav-language = Langue
language-by-model = Les traductions viennent d’un modèle de langage. Aucun locuteur natif ne les a relues.

## Buttons and pieces that several screens use

button-close = Fermer
button-back = Retour
button-next = Suivant
button-new-number = Autre nombre
button-why = Pourquoi ?
button-amaze = Épate un ami
button-minus = Signe moins
copy-done = Copié.
copy-blocked = La copie est bloquée ici. Le texte est sélectionné : appuie sur Ctrl+C, ou laisse le doigt dessus et choisis Copier.
dots = Étape { $step } sur { $steps }
envelope-sealed = Une enveloppe fermée
qr-code = Code QR du lien
figure-spoken =
    { $corners ->
        [3] Un triangle avec les chiffres { $digits }
        [4] Un carré avec les chiffres { $digits }
       *[other] Une figure avec les chiffres { $digits }
    }

## Titles of dialogs

dialog-why = Pourquoi ça marche ?
dialog-slip = J’ai trouvé autre chose
dialog-worksheet = Fiche élève

## Lists and figures

list-comma = { $rest }, { $next }
list-and = { $rest } et { $last }
figures-thousands-separator = {"\u202F"}
figures-percent = { $percent } %
figures-under-one-percent = moins de 1 %
figures-over-99-percent = plus de 99 %
figures-in-base = { $number } en base { $base }
column-ones = unités
column-tens = dizaines
column-hundreds = centaines
column-thousands = milliers

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = Réponses qui marchent

## The class wall

class-reveal = Voir les réponses

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = Mes tours
discover-shape =
    { $shape ->
        [triangle] Triangle
        [rows] Carré en lignes
       *[edge] Carré le long du bord
    }
discover-working = Calcul en cours

## The banner over Build, during a challenge

discover-again = Réessayer

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = Ouvrir
discover-gives = Donne <b>{ $answer }</b>
discover-paper-steps =
    { $steps ->
        [one] { $steps } étape sur papier
       *[other] { $steps } étapes sur papier
    }

## Links

share-reach-computer = Les liens vers cette copie de l’appli ne marchent que sur cet appareil. Pour la partager, il faut demander à la personne qui l’a installée son adresse sur le web ou sur le Wi-Fi.
share-reach-network = Les liens vers cette copie de l’appli ne marchent que sur ce réseau, par exemple le même Wi-Fi.
share-reach-file = Cette copie de l’appli est un fichier : ses liens ne marchent donc pas pour les autres. Mets la partie qui commence à # après l’adresse d’une copie en ligne.

## Files

share-as-text = Cette page est dans un cadre qui peut bloquer les téléchargements. Le même texte, à copier :
share-copy-text = Copier le texte
share-too-long = Cette page est dans un cadre qui peut bloquer les téléchargements, et le fichier est trop long à copier. Utilise l’appli complète.

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits } chiffres

## The steps. Each is a box with a sum in it.

build-my-number = mon nombre
build-one-more = Une de plus
build-below-swap = Grand moins petit

## Hints. $tile is the name of a move.

build-hint = Indice

## Buttons under the verdict

build-undo = Annuler
build-start-again = Recommencer

## The table

table-cell = Cellule

## More digits, bases and moves

more-digits = Chiffres
more-base = Base

## The dialog

worksheet-print = Imprimer
