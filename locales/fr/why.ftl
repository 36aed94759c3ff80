why-unfinished = Il n’y a encore rien à expliquer. Fais un mouvement ou remplis l’étape vide, puis redemande.
why-done = J’ai compris !
why-count = { $beat } sur { $beats }
why-mine = Mon nombre, { $number }
why-clearer = Un plus clair, { $number }
why-below-zero = { $number } passe sous 0
why-too-long = { $number } devient trop long
why-instead = { $fault }, alors nous suivons { $number }.
why-stuck = Aucun autre nombre essayé ne marche sur papier : il n’y a donc pas de cadre à ouvrir. Active Symboles pour voir l’algèbre.
why-trail = Le circuit
why-start = départ
why-table = Le calcul en colonnes
why-title = Pourquoi { $answer } ?
why-title-no-trick = Pourquoi n’est-ce pas un tour ?
why-swapped = Le plus grand nombre va en haut.
why-regrouped = Dans ta première soustraction, tu as dû emprunter. Les pièces d’<b>or</b> montrent ce que chaque colonne a reçu ou prêté.
why-added-equally = Dans ta première soustraction, tu as ajouté { $base } en haut et 1 en bas dans la colonne suivante. Les pièces d’<b>or</b> montrent ce que chaque colonne a reçu ou donné.
why-traded = À la première étape, tu as dû retenir ou emprunter. Les pièces d’<b>or</b> montrent ce que chaque colonne a reçu ou donné.
why-no-gold = Un emprunt ou une retenue laisserait des pièces d’<b>or</b>. Ta première étape n’en a pas besoin, et n’en laisse pas.
why-other-way = Je soustrais autrement
why-trade =
    { $kind ->
        [got] reçoit { $amount }
        [lent] prête { $amount }
       *[gave] donne { $amount }
    }
why-worth = vaut { $worth }
why-fair = L’échange est équitable : ensemble, elles valent 0 :
why-inside-title = Regarde dans le cadre { $boxed }
why-inside = Il vient de { $subtraction } : il contient ces deux nombres en <b>cartes</b>, et l’or. Vérifie les unités :
why-inside-any = Il contient une <b>carte</b> pour chaque nombre de cette étape, et l’or. Vérifie les unités :
why-on-way = Tes mouvements changeront ce cadre en { $last }.
why-goal = <b>À la fin, tu additionnes les cadres. Si leurs cartes se barrent, ton nombre disparaît.</b>
why-boxes-on-way = cadres en route
why-boxes = cadres
why-how = détail
why-was = était { $number }
why-to-cards = Retour aux cartes
why-tag-own = ton nombre
why-tag-moved = le tien, déplacé
why-tag-shape = sur la figure
why-tag-columns = colonnes des cartes
why-tag-before = avant
why-tag-gold =
    { $boxes ->
        [1] l’or vaut <b>{ $worth }</b>
       *[other] or ancien <b>{ $worth }</b>
    }
why-all-gold = Tout l’or :
why-all-boxes = Les cadres :
why-move-title = Mouvement { $made } : { $name }
why-move =
    { $boxes ->
        [1] Le cadre bouge comme la figure, et tout ce qu’il contient aussi.
       *[other] Les cadres bougent comme la figure, et tout ce qu’ils contiennent aussi.
    }
why-step-title = { $from } devient { $to }
why-step = Tu as déplacé les chiffres du cadre. Tout ce qu’il contient bouge de la même façon.
why-became = Dans une autre colonne, une pièce vaut plus ou moins : <b>de { $amount } { $unit } à { $worth }</b>.
why-coin-unit =
    { $power ->
        [0]
            { $count ->
                [one] unité
               *[other] unités
            }
        [1]
            { $count ->
                [one] dizaine
               *[other] dizaines
            }
        [2]
            { $count ->
                [one] centaine
               *[other] centaines
            }
       *[3]
            { $count ->
                [one] millier
               *[other] milliers
            }
    }
why-question-title = Le mouvement a abîmé ta carte plus
why-question = La carte moins suit la figure : à la maison, elle sera { $number }. Pour la barrer, <b>la carte plus doit aussi être { $number }</b>. Quelle soustraction élimine { $moved } et ramène { $number } ?
why-question-miss = Ce sont les nombres de la figure. Il te faut −{ $moved } et +{ $number }.
why-subtract-title = Voici { $subtraction }
why-subtract = Son cadre apporte deux cartes, et de l’or neuf qui vaut 0.
why-home-title = Mouvement { $made } : { $name }. À la maison !
why-home = Les cadres bougent encore, avec leur or et les deux cartes restantes. Puis { $subtraction } apporte un nouveau cadre.
why-same = C’est la même soustraction qu’au mouvement { $made }.
why-add-title =
    { $sign ->
        [minus] Soustrais le cadre { $boxed }
       *[plus] Ajoute le cadre { $boxed }
    }
why-add = Ses cartes et son or rejoignent les autres.
why-add-other = Il vient d’une nouvelle étape sur ton nombre.
why-tap =
    { $pairs ->
        [1] <b>Touche les deux cartes qui font 0.</b>
        [2] <b>Touche les deux paires qui font 0.</b>
       *[other] <b>Touche les cartes qui font 0.</b>
    }
why-miss = Cherche deux fois le même nombre, une fois avec + et une fois avec −.
why-miss-chance = Elles ne sont égales que parce que ton nombre répète un chiffre. Trouves-en deux qui ont aussi les mêmes couleurs.
why-mended-title = La carte plus redevient { $number }
why-mended = Soustraire { $moved } a éliminé la carte abîmée. Partir de { $number } a remis ton nombre. <b>Voilà pourquoi chaque soustraction est ton nombre, moins ton nombre après ce seul mouvement.</b>
why-gone-title = Ton nombre a disparu
why-gone-home = Chaque soustraction part de ton nombre : une carte plus est toujours ton nombre. <b>À la maison, la figure montre aussi ton nombre</b>, donc tout se barre, quel que soit ton choix.
why-gone = Chaque carte est ajoutée autant de fois qu’elle est soustraite. <b>Elles se barrent donc toutes, quel que soit ton nombre.</b>
why-crossed-title = Ces cartes font 0
why-crossed = Elles se barreraient avec n’importe quel nombre. Les autres restent pour l’instant.
why-columns-title = Seules les colonnes s’annulent
why-columns = Ces cartes n’ont pas de partenaire. Additionne donc leurs chiffres, colonne par colonne.
why-columns-zero = <b>Chaque colonne fait 0</b>, et ton nombre disparaît.
why-columns-worth = <b>Ensemble, les colonnes valent 0</b>, quel que soit ton nombre :
why-away-title = Pas à la maison : deux cartes restent
why-away = C’est ton nombre, { $number }, moins le nombre de la figure, { $shown }. <b>Il n’y a qu’à la maison qu’elles sont toujours égales.</b> D’ici là, ton nombre reste dans le total.
why-stay-title = Ces cartes restent
why-stay = Rien ne les barre, donc <b>ton nombre reste dans le total</b>.
why-gold-title = Il ne reste que l’or
why-gold = La somme des cadres, c’est donc juste l’or. Il valait 0 à sa naissance, mais ensuite il a bougé.
why-gold-minus = Les pièces négatives bougent aussi : une ligne peut valoir moins de 0.
why-gold-nothing = Cette fois, il vaut 0 en tout, donc les cadres font 0.
why-summary = Il y a trop de cartes pour les étaler. Ensemble, elles font 0, quel que soit ton nombre. <b>Il ne reste que l’or</b> des emprunts et des retenues. Voici sa valeur, colonne par colonne.
why-summary-stay = Il y a trop de cartes pour les étaler, mais <b>elles ne s’annulent pas</b>. Le total est leur valeur, plus l’or. Voici la valeur de l’or, colonne par colonne.
why-last-step = Puis vient la dernière étape :
why-rule-title = Mêmes emprunts, même réponse
why-alike = Les cartes de tout nombre font 0 : seul son or compte.
why-borrow-because = Dans { $subtraction }, tu empruntes d’abord parce que { $clause }.
why-borrow-decides = L’ordre des chiffres décide de chaque emprunt (entouré).
why-rule = <b>La règle :</b> tu obtiens <b>{ $answer }</b> quand { $clause }.
why-rule-any = Tous les nombres donnent <b>{ $answer }</b>.
why-varies-title = Ce n’est donc pas un tour
why-varies = Un nombre qui emprunte aux mêmes endroits laisse le même or. Mais <b>les cartes qui restent changent avec le nombre</b>, et le total peut donc changer aussi.
why-sample-obeys = suit la règle
why-sample-breaks = hors règle
why-sample-lucky = hors règle, mais marche
why-sample-alike = mêmes emprunts
why-sample-unlike = autres emprunts
why-sample-gives =
    { $kind ->
        [other] mais donne <b>{ $answer }</b>
       *[same] donne <b>{ $answer }</b>
    }
why-other-numbers = D’autres nombres
why-to-cells = Voir tous les nombres
why-places = <b>La valeur d’un chiffre dépend de sa place.</b> Déplace-le, et il vaut autre chose.
why-gather = <b>Suis un chiffre à la fois.</b> Additionne ce qu’il vaut dans tous les nombres.
why-factor = <b>Le total est donc toujours un multiple de { $divisor }.</b> Ce que vaut chaque chiffre est divisible par { $divisor }, quels que soient tes chiffres.
why-factors = C’est aussi un multiple de ces facteurs :
why-no-factor = <b>Les totaux n’ont pas d’autre diviseur commun que 1.</b> Aucun nombre plus grand que 1 ne divise la valeur de chaque chiffre, donc aucun ne divise tous les totaux.
why-paper-borrow = Appelle <m>v</m> les chiffres. La première étape est <m>g</m> = { $g }, où 1 ne déplace rien. Colonne par colonne, <m>g·v</m> = { $columns }. L’emprunt, <m>N</m>, ajoute l’or <m>e</m>. Sa valeur de position est <m>Φ(e)</m> :
why-paper-formal = (Ce nombre échoue sur papier : <m>N</m> abandonne la retenue de gauche, et le résultat n’est que formel.)
why-paper-inside = Le cadre est <m>N(g·v) = g·v + e</m>. Chaque carte est un terme de { $g } appliqué à <m>v</m>, étiqueté par sa symétrie. Si la somme des étiquettes est 0, <m>v</m> disparaît.
why-paper-move = Un mouvement agit sur chaque carte et sur l’or. Il multiplie chaque étiquette à gauche, <m>∘</m> voulant dire « après » : { $equation }.
why-paper-home = Être à la maison, c’est que le produit des mouvements vaut 1 : { $product }. Tout bouge, et un nouveau cadre apporte { $g }.
why-paper-add = Le nouveau cadre apporte les termes { $new }, et son propre or.
why-paper-telescopes = La somme est <b>télescopique</b> : chaque nouveau cadre annule la carte plus déplacée et remet 1. Il reste 1 moins le produit des mouvements, { $product }. La somme des étiquettes est { $left }.
why-paper-left = Des symétries égales de signes opposés s’annulent pour tout <m>v</m>. La somme des étiquettes est { $left }.
why-paper-gold = Il ne reste aucun <m>v</m>. La réponse est la valeur de tout l’or déplacé, additionné par colonnes :
why-paper-relation-title = La relation
why-paper-trip = Le cadre <m>i</m> naît de la soustraction <m>gᵢ</m>, puis fait tous les mouvements suivants, <m>fᵢ</m>. Ses cartes sont donc <m>fᵢ∘gᵢ</m>, et chaque ligne annule une carte de la suivante.
why-paper-shared = Les mouvements égaux partagent un <m>g</m>, et leurs <m>f</m> s’additionnent.
why-paper-parts = Chaque partie fait <m>gᵢ</m>, retient, puis remplit ses cadres selon <m>fᵢ</m>. Ses cartes sont donc les termes de <m>fᵢ∘gᵢ</m>.
why-paper-null = La somme des lignes est une <b>relation nulle</b> : { $relation } = 0.
why-paper-worthless = La somme des lignes, { $relation }, n’est pas 0. Mais elle vaut 0 sur tout <m>v</m>, et cela suffit.
why-paper-not-null = La somme des lignes, { $relation }, n’est pas 0.
why-paper-theorem-title = Le théorème de l’article
why-paper-cell = Les nombres aux mêmes emprunts et retenues forment une <b>cellule</b>. Tu es dans celle-ci si { $case }. Sur une cellule, <m>N(gᵢ·v) = gᵢ·v + eᵢ</m> avec <m>eᵢ</m> fixe.
why-paper-theorem = Les cartes <m>Σ Φ(fᵢ·gᵢ·v)</m> font 0, donc toute la cellule a une seule réponse, <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m> :
why-paper-no-theorem = Mais <m>Σ Φ(fᵢ·gᵢ·v)</m> dépend de <m>v</m> : le théorème ne donne pas de réponse à la cellule.
why-paper-this-cell = cette cellule
why-paper-other-cell = autre cellule
why-paper-formal-cell = autre cellule, formelle
why-paper-plain = Le total est <m>Φ(g·v)</m>, une forme linéaire en les chiffres. <m>N</m> n’y joue aucun rôle.
