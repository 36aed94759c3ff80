## The pocket card: a trick to print, or to save as a picture

pocket-title = Carte de poche
pocket-offer = Faire une carte de poche
pocket-save = Enregistrer l’image
pocket-advice = Découpe-la, et replie le bas pour cacher la réponse. Lis les étapes à un ami, puis déplie.
pocket-untitled = Mon tour de calcul
pocket-fold = Plie sur les pointillés. Interdit de regarder !
pocket-got = Tu as trouvé { $answer } !
pocket-answer = Sous le pli : { $answer }
pocket-too-long = Une carte peut contenir { $most } étapes, et ce tour en a plus.
pocket-framed = Si rien n’a été enregistré, laisse le doigt sur cette image, ou fais un clic droit dessus.
print-blocked = Cette page intégrée bloque l’impression. Ouvre ce lien dans un nouvel onglet et imprime depuis celui-ci.
