## Ways to share

share-ways = Façons de partager
share-link = Lien
share-embed = Mettre sur une page web
share-downloads = Télécharger
share-keep = Enregistrer
share-counting = Préparation

## Amaze a friend. A child reads these alone.

share-amaze-about = Envoie ce lien à ton ami. Le lien lui dit quoi faire, et sait déjà ce qu’il va trouver.
share-title = Donne un nom à ton tour
share-spoiler = Ce nom dévoile la réponse. Il reste caché jusqu’à la fin du tour, mais on peut le lire dans le lien.
share-send = L’envoyer
share-for-a-friend = Le lien pour ton ami
share-copy-link = Copier le lien
share-beside-me = L’essayer sur un ami à côté de moi

## Links

share-this-screen = Le lien vers cet écran
share-no-code = Ce lien est trop long pour un code QR.
share-no-tabs = Ce cadre bloque les nouveaux onglets. Copie le lien et colle-le dans un onglet.

## An embed, for someone's own web page

share-figures = Une seule figure
share-figure-shape = La figure à bouger
share-figure-table = Le tableau
share-figure-slice = Le graphique
share-figure-cube = Le cube
share-figure-carrying = Les emprunts
share-figure-moves = Les mouvements
share-figure-why = { button-why }
share-figure-growth = Croissance
share-screens = Ou un écran entier
share-frame-title = { $trick } : { $subject }
share-in-base = { $name }, en base { $base }
share-magic = Faire le tour à mon lecteur
share-theme = Thème
share-system = Automatique
share-light = Clair
share-dark = Sombre
share-labels = Écrit en
share-words = Mots
share-picker = Laisser les lecteurs modifier le tour
share-fit = Ajuster la hauteur
share-join = Relier aux autres figures de l’article
share-caption = Légende personnelle
share-snippet = Code à coller dans la page
share-copy-snippet = Copier le code
share-hosts = Certains sites suppriment ce code, comme WordPress.com avec ses offres les moins chères. Publiez-y plutôt le lien ou une image.
share-article = Voir un article avec six figures.
share-preview = Aperçu
share-stand-in = Ton tour n’est pas encore fini. En voici donc un qui marche.

## Files

share-pictures = Une image
share-pictures-about = Elle est enregistrée telle quelle, avec sa légende. Le PNG convient presque partout, et le SVG reste net à toutes les tailles.
share-no-picture = Il n’y a pas d’image à enregistrer sur cet écran. Ouvre un tour, et réessaie.
share-save-png = Enregistrer en PNG
share-save-svg = Enregistrer en SVG
share-picture-moves = Les mouvements : { $moves }.
share-picture-failed = Ce navigateur ou ce site ne permet pas de créer l’image.
share-table = Le tableau
share-saved = Cherche { $name } dans tes téléchargements.
share-as-picture = Cette page est dans un cadre qui peut bloquer les téléchargements. Fais un clic droit sur l’image pour la copier.
