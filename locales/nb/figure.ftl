## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = Hver rundreise er et talltriks.
caption-shape-fixed = Trykk på figuren for å se reisen.
caption-shape-no-trip = Ingen rundreise gir dette trikset.
caption-table = Hvert svar, og tallene som gir det.
caption-table-no-trick = Disse stegene har ikke ett fast svar.
caption-slice = Hver rute er et tall. Trykk på en.
caption-cube = Hver kloss er et tall.
caption-no-cube = En kube krever 3 sifre. Her er diagrammet.
caption-carrying = Lånene, kolonne for kolonne.
caption-moves = To grep etter hverandre blir ett grep.
caption-moves-triangle = Grepene til en trekant, med 3 sifre.
caption-why = Hvorfor trikset virker, steg for steg.
caption-why-no-trick = Her opphever ikke alle sifrene hverandre.
caption-growth = Hva skjer med lengre tall?
caption-growth-no-family = Trikset ditt har bare én lengde. Her er et annet.
caption-away = Figuren er ikke hjemme, så det er ikke et triks ennå.
caption-waiting = Det finnes ikke noe triks ennå. Flytt figuren til den er hjemme igjen, så dukker trikset ditt opp her.
caption-steps = Steg
