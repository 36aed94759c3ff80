## Limits

limit-digits = Antall sifre må være fra 2 til { $most }.
limit-base = Grunntallet må være fra 2 til { $most }.
limit-trip-moves = En reise kan ha høyst { $most } grep.
limit-trip-kinds = En reise kan bruke høyst { $most } ulike grep.
limit-trip-still = Hvert grep må endre rekkefølgen på sifrene.
limit-parts = Et triks kan ha fra 1 til { $most } deler.
limit-coefficient = Et multiplum av ett grep går over grensen på ±{ $most }.
limit-terms = Ett steg går over grensen på { $most } ulike grep.
limit-text = Teksten går over grensen på { $most } tegn.
limit-depth = Parenteser eller navn er nøstet dypere enn grensen på { $most } nivåer.
limit-cells = Tabellen går over grensen på { $most } celler.
limit-answers = Tabellen går over grensen på { $most } ulike svar.
limit-reading = Å gange ut denne teksten går over arbeidsgrensen på { $most } produkter.
limit-product = Å gange ut stegene går over arbeidsgrensen på { $most } produkter.
limit-counting = Å telle cellene går over arbeidsgrensen: Det første steget knytter for mange sifre sammen. Prøv færre sifre eller et mindre grunntall.
limit-finishing = Disse grepene gir til sammen mer enn { $most } ulike. Det er for mange å lete gjennom.

## A number that cannot be read

number-empty = Det står ingen sifre her.
number-not-a-digit = «{ $found }» er ikke et siffer.
number-not-in-base = «{ $found }» er ikke et siffer når grunntallet er { $base }.
number-too-long = Det er for langt: Det har { $found } sifre, og det er plass til { $most }.

## A relation that cannot be read

notation-empty = Det er ikke noe å lese. Prøv (1 + τ)(1 − τ).
notation-character = Tegnet «{ $found }» betyr ikke noe her.
notation-command = LaTeX-kommandoen \{ $name } er ukjent her.
notation-name = Navnet { $name } er ukjent. Definer det etter et komma.
notation-unclosed = Denne parentesen er ikke lukket.
notation-unopened = Denne parentesen lukkes, men ble aldri åpnet.
notation-missing-term = Det mangler et ledd her.
notation-unexpected = Dette kan ikke følge etter det som står foran.
notation-not-whole = Koeffisienter må være hele tall.
notation-bad-power = En eksponent må være et helt tall med høyst 18 sifre.
notation-loose-number = Dette tallet kan være en eksponent eller en faktor. Sett ^ eller * foran.
notation-position-zero = Plassene begynner på 1, ikke 0.
notation-position-beyond = Plass { $position } finnes ikke med { $digits } sifre.
notation-position-repeated = Plass { $position } er nevnt to ganger.
notation-needs-separators = Med mer enn ni sifre må plassene skilles med mellomrom eller komma.
notation-ambiguous-digit = ({ $digit }) er tvetydig: Det kan være en koeffisient eller et fikspunkt. Fjern parentesen, eller sløyf det.
notation-not-a-rearrangement = { $word } er ikke en omstokking av { $letters }.
notation-needs-digits = { $what } trenger { $needed } sifre, og her er det { $digits }.
notation-not-a-generator = N<…> inneholder enkeltpermutasjoner, hver med eller uten minus.
notation-not-a-character = Disse fortegnene er ikke en karakter: De gir en permutasjon både + og −.
notation-no-inverse = Bare en permutasjon har invers her, ikke en sum eller et multiplum.
notation-circular = Navnet { $name } er definert ved seg selv.
notation-redefined = Navnet { $name } er definert to ganger.
notation-not-zero = En relasjon kan bare slutte med «= 0». Flytt alt til venstre side.
notation-bad-call = { $name } får ikke en permutasjon på en form som er kjent her.
notation-number-itself = Dette er selve tallet, som skrives { $word }.
notation-number-rearranged = Dette er tallet med sifrene flyttet, som skrives { $word }.
notation-missing-definition = Etter et komma kommer en definisjon, for eksempel t = (1 2).

## A link. $cause is a whole sentence.

link-problem = «{ $pair }» i lenken kan ikke brukes. { $cause }
link-one-of = Det må være en av disse: { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = Den er skadet nær linje { $line }, eller er ikke en liste med triks.
shelf-unknown-format = Den har ikke et kjent format.
shelf-newer = Den ble lagret av en nyere versjon av Talltriks (format { $format }).
store-blocked = Lagring er sperret her. { store-until-closed }
store-full = Lagringsplassen er full. { store-until-closed }
store-unreadable = Den lagrede listen kan ikke åpnes. { $cause } Den får ligge urørt. { store-until-closed }
store-until-closed = Nye triks og framgang varer bare til du lukker siden, så eksporter dem for å beholde dem.

## Why there is no answer to predict

hindrance-unfinished = Dette trikset er ikke ferdig ennå.
hindrance-not-a-trick = Disse stegene er ikke et triks ennå: Svaret avhenger av tallet.
hindrance-no-number = Vi fant ingen tall som virker. De går under null, blir for lange eller gir 0.
notation-bad-sum = En sum trenger grenser, som i {"\\sum_{i=0}^{n-1} \\rho^i"}, eller en gruppe, som i {"\\sum_{h \\in D_3} h"}.
