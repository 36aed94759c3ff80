### Number tricks: Talltriks · answer: svar

language-name = Norsk
language-direction = ltr

start-title = Talltriks
start-loading = Laster inn Talltriks…

start-no-javascript = Talltriks trenger JavaScript, som er slått av.
start-no-script = Talltriks kan ikke starte: Skriptet er sperret eller mangler. En Content-Security-Policy må tillate default-src 'self' og script-src 'self' 'wasm-unsafe-eval'.
start-no-slash = Hvis adressen ikke slutter med skråstrek (/), legger du til en.
start-too-old = Denne nettleseren er for gammel for Talltriks. Du trenger Safari 15.4, Firefox 98, Chrome 88 eller nyere, med WebAssembly slått på.
start-no-wasm = Talltriks trenger WebAssembly, som er slått av. På iPhone, iPad og Mac skyldes det sikringsmodus. Slik tillater du dette nettstedet i Safari: Åpne sidemenyen i adressefeltet, velg Innstillinger for nettsted, og slå av sikringsmodus.
start-connection = Talltriks kom ikke fram. Sjekk forbindelsen, og prøv igjen om litt.
start-stalled = Det har ikke kommet noe på en stund. Sjekk forbindelsen, og vent eller last inn på nytt.
start-replaced = Det kom noe annet i stedet for Talltriks. Kanskje et nettfilter sperrer appen, eller en fil på nettstedet er skadet.
start-refused = Nettstedet vil ikke sende en av filene til Talltriks. Filen mangler, eller nettstedet avviser filtypen.
start-policy = Nettstedets Content-Security-Policy sperrer Talltriks. Den må tillate default-src 'self' og script-src 'self' 'wasm-unsafe-eval'.
start-no-origin = Fra en disk eller i en sandkasseramme virker Talltriks bare som enkeltfilen number-tricks.html.
start-stopped = Beklager, Talltriks har stoppet. Trikset ditt ligger trygt i adressen og kommer tilbake når du laster inn på nytt.

start-reload = Last inn på nytt
start-one-file = Åpne enkeltfilen
