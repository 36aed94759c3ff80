### trick: tour · answer: réponse · file: fichier

language-name = Français
language-direction = ltr

start-title = Tours de calcul
start-loading = Chargement de Tours de calcul…

start-no-javascript = Tours de calcul a besoin de JavaScript, qui est désactivé.
start-no-script = Tours de calcul ne peut pas démarrer : son script est bloqué ou absent. Une Content-Security-Policy doit autoriser default-src 'self' et script-src 'self' 'wasm-unsafe-eval'.
start-no-slash = Si l’adresse ne finit pas par une barre oblique (/), ajoutes-en une.
start-too-old = Ce navigateur est trop ancien pour Tours de calcul. Il faut Safari 15.4, Firefox 98, Chrome 88 ou plus récent, avec WebAssembly activé.
start-no-wasm = Tours de calcul a besoin de WebAssembly, qui est désactivé. Sur iPhone, iPad ou Mac, c’est l’effet du mode Isolement. Pour autoriser ce site dans Safari, ouvre le menu de la page dans la barre d’adresse, choisis Réglages du site web et désactive le mode Isolement.
start-connection = Tours de calcul n’a pas pu se charger. Vérifie la connexion et réessaie dans un instant.
start-stalled = Rien n’arrive depuis un moment. Vérifie la connexion, puis attends ou recharge.
start-replaced = Autre chose est arrivé à la place de Tours de calcul. Un filtre web le bloque peut-être, ou un fichier de ce site est endommagé.
start-refused = Ce site n’envoie pas l’un des fichiers de Tours de calcul. Le fichier manque, ou le site refuse son type.
start-policy = La Content-Security-Policy de ce site bloque Tours de calcul. Elle doit autoriser default-src 'self' et script-src 'self' 'wasm-unsafe-eval'.
start-no-origin = Depuis un disque ou dans un cadre isolé, Tours de calcul ne marche qu’avec le fichier unique number-tricks.html.
start-stopped = Désolé, Tours de calcul s’est arrêté. Ton tour est à l’abri dans l’adresse : il reviendra quand tu rechargeras la page.

start-reload = Recharger
start-one-file = Ouvrir la version en un seul fichier
