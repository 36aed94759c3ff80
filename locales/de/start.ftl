### Number tricks: Zahlentricks · answer: Ergebnis

language-name = Deutsch
language-direction = ltr

start-title = Zahlentricks
start-loading = Zahlentricks wird geladen…

start-no-javascript = Zahlentricks braucht JavaScript, aber das ist ausgeschaltet.
start-no-script = Zahlentricks kann nicht starten: Das Skript ist gesperrt oder fehlt. Eine Content-Security-Policy muss default-src 'self' und script-src 'self' 'wasm-unsafe-eval' erlauben.
start-no-slash = Wenn die Adresse nicht mit einem Schrägstrich (/) endet, füge einen an.
start-too-old = Dieser Browser ist zu alt für Zahlentricks. Nötig ist mindestens Safari 15.4, Firefox 98 oder Chrome 88, mit eingeschaltetem WebAssembly.
start-no-wasm = Zahlentricks braucht WebAssembly, und das ist ausgeschaltet. Auf iPhone, iPad und Mac liegt das am Blockierungsmodus. Um diese Seite in Safari zu erlauben, öffne das Seitenmenü in der Adressleiste, wähle „Website-Einstellungen“ und schalte den Blockierungsmodus aus.
start-connection = Zahlentricks ist nicht angekommen. Prüfe die Verbindung und versuche es gleich noch mal.
start-stalled = Seit einer Weile kommt nichts an. Prüfe die Verbindung und warte oder lade neu.
start-replaced = Statt Zahlentricks ist etwas anderes angekommen. Vielleicht sperrt ein Webfilter die App, oder eine Datei dieser Website ist beschädigt.
start-refused = Diese Website liefert eine Datei von Zahlentricks nicht. Die Datei fehlt, oder die Website lehnt ihren Typ ab.
start-policy = Die Content-Security-Policy dieser Website sperrt Zahlentricks. Sie muss default-src 'self' und script-src 'self' 'wasm-unsafe-eval' erlauben.
start-no-origin = Von einem Datenträger oder in einem Sandbox-Frame läuft Zahlentricks nur als Einzeldatei number-tricks.html.
start-stopped = Zahlentricks ist leider stehen geblieben. Dein Trick steckt sicher in der Adresse und ist wieder da, wenn du neu lädst.

start-reload = Neu laden
start-one-file = Einzeldatei öffnen
