### trick: truco · answer: respuesta · file: archivo

language-name = Español
language-direction = ltr

start-title = Trucos numéricos
start-loading = Cargando Trucos numéricos…

start-no-javascript = Trucos numéricos necesita JavaScript, que está desactivado.
start-no-script = Trucos numéricos no puede arrancar: su script falta o está bloqueado. Si hay una Content-Security-Policy, debe permitir default-src 'self' y script-src 'self' 'wasm-unsafe-eval'.
start-no-slash = Si la dirección no termina en una barra (/), añádela.
start-too-old = Este navegador es demasiado antiguo para Trucos numéricos. Hace falta Safari 15.4, Firefox 98, Chrome 88 o posterior, con WebAssembly activado.
start-no-wasm = Trucos numéricos necesita WebAssembly, que está desactivado. En un iPhone, iPad o Mac, eso lo hace el modo de aislamiento. Para permitir este sitio en Safari, abre el menú de la página en la barra de direcciones, elige Ajustes del sitio web y desactiva el modo de aislamiento.
start-connection = Trucos numéricos no se pudo cargar. Revisa la conexión y vuelve a intentarlo en un momento.
start-stalled = Hace un rato que no llega nada. Revisa la conexión y espera o recarga.
start-replaced = Llegó otra cosa en lugar de Trucos numéricos. Puede que un filtro web lo bloquee o que un archivo de este sitio esté dañado.
start-refused = Este sitio no envía uno de los archivos de Trucos numéricos. Falta el archivo, o el sitio rechaza los de su tipo.
start-policy = La Content-Security-Policy de este sitio bloquea Trucos numéricos. Debe permitir default-src 'self' y script-src 'self' 'wasm-unsafe-eval'.
start-no-origin = Desde un disco o en un marco aislado, Trucos numéricos solo funciona como el archivo único number-tricks.html.
start-stopped = Lo sentimos, Trucos numéricos se detuvo. Tu truco sigue a salvo en la dirección y volverá al recargar.

start-reload = Recargar
start-one-file = Abrir la versión de un solo archivo
