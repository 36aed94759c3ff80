## Ways to share

share-ways = Måter å dele på
share-link = Lenke
share-embed = Legg det på en nettside
share-downloads = Last ned
share-keep = Lagre
share-counting = Gjør klar

## Amaze a friend. A child reads these alone.

share-amaze-about = Send denne lenken til en venn. Den forteller hva vennen skal gjøre, og vet allerede hva svaret blir.
share-title = Gi trikset ditt et navn
share-spoiler = Det navnet røper svaret. Det holdes skjult til slutten, men kan leses i lenken.
share-send = Send det
share-for-a-friend = Lenken til vennen din
share-copy-link = Kopier lenken
share-beside-me = Prøv det på sidemannen

## Links

share-this-screen = Lenken til denne siden
share-no-code = Denne lenken er for lang for en QR-kode.
share-no-tabs = Denne rammen sperrer nye faner. Kopier lenken, og lim den inn i en ny fane.

## An embed, for someone's own web page

share-figures = Én illustrasjon
share-figure-shape = Figuren
share-figure-table = Tabellen
share-figure-slice = Diagrammet
share-figure-cube = Kuben
share-figure-carrying = Lånene
share-figure-moves = Grepene
share-figure-why = Hvorfor?
share-figure-growth = Vekst
share-screens = Eller en hel side
share-frame-title = { $trick }: { $subject }
share-in-base = { $name }, med grunntall { $base }
share-magic = Gjør trikset på leseren
share-theme = Tema
share-system = Automatisk
share-light = Lyst
share-dark = Mørkt
share-labels = Skrevet med
share-words = Ord
share-picker = La leserne endre trikset
share-fit = Tilpass høyden
share-join = Koble til de andre figurene i innlegget
share-caption = Din egen bildetekst
share-snippet = Lim dette inn på siden din
share-copy-snippet = Kopier koden
share-hosts = Noen nettsteder fjerner denne koden, for eksempel WordPress.com med de billigste abonnementene. Der kan du legge ut lenken eller et bilde.
share-article = Se en artikkel med seks illustrasjoner.
share-preview = Forhåndsvisning
share-stand-in = Trikset ditt er ikke ferdig ennå, så her vises et som virker.

## Files

share-pictures = Et bilde
share-pictures-about = Det lagres slik du ser det, med tegnforklaring. PNG passer til det meste, og SVG er skarpt i alle størrelser.
share-no-picture = Det er ikke noe bilde å lagre på denne siden. Åpne et triks, og prøv igjen.
share-save-png = Lagre PNG
share-save-svg = Lagre SVG
share-picture-moves = Grepene: { $moves }.
share-picture-failed = Nettleseren eller nettstedet tillater ikke at bildet lages.
share-table = Tabellen
share-saved = Se etter { $name } blant nedlastingene dine.
share-as-picture = Siden står i en ramme, som kan sperre nedlasting. Høyreklikk på bildet for å kopiere det.
