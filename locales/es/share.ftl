## Ways to share

share-ways = Formas de compartir
share-link = Enlace
share-embed = Ponerlo en una web
share-downloads = Descargar
share-keep = Guardar
share-counting = Preparando

## Amaze a friend. A child reads these alone.

share-amaze-about = Envíale este enlace a alguien. Le dice qué hacer, y ya sabe lo que le va a dar.
share-title = Ponle nombre a tu truco
share-spoiler = Ese nombre revela la respuesta. El truco lo oculta hasta el final, pero se puede leer en el enlace.
share-send = Enviarlo
share-for-a-friend = El enlace para tu amigo o amiga
share-copy-link = Copiar el enlace
share-beside-me = Probarlo con alguien a mi lado

## Links

share-this-screen = El enlace a esta pantalla
share-no-code = Este enlace es demasiado largo para un código QR.
share-no-tabs = Este marco bloquea las pestañas nuevas. Copia el enlace y pégalo en una.

## An embed, for someone's own web page

share-figures = Una sola ilustración
share-figure-shape = La figura
share-figure-table = La tabla
share-figure-slice = El gráfico
share-figure-cube = El cubo
share-figure-carrying = Los préstamos
share-figure-moves = Los movimientos
share-figure-why = { button-why }
share-figure-growth = Crecimiento
share-screens = O una pantalla entera
share-frame-title = { $trick }: { $subject }
share-in-base = { $name }, en base { $base }
share-magic = Hacerle el truco a quien me lee
share-theme = Tema
share-system = Automático
share-light = Claro
share-dark = Oscuro
share-labels = Escrito con
share-words = Palabras
share-picker = Dejar que los lectores cambien el truco
share-fit = Ajustar la altura
share-join = Unir a las demás ilustraciones de la entrada
share-caption = Tu propio pie de ilustración
share-snippet = Pega esto en tu página
share-copy-snippet = Copiar el código
share-hosts = Algunos sitios eliminan este código, como WordPress.com en sus planes más baratos. Ahí, publica el enlace o una imagen.
share-article = Ver un artículo con seis ilustraciones.
share-preview = Vista previa
share-stand-in = Tu truco aún no está terminado, así que aquí se muestra uno que funciona.

## Files

share-pictures = Una imagen
share-pictures-about = Se guarda tal como la ves, con su leyenda. PNG sirve para casi todo, y SVG se ve nítido a cualquier tamaño.
share-no-picture = En esta pantalla no hay ninguna imagen que guardar. Abre un truco y vuelve a intentarlo.
share-save-png = Guardar PNG
share-save-svg = Guardar SVG
share-picture-moves = Los movimientos: { $moves }.
share-picture-failed = Este navegador o este sitio no permite crear la imagen.
share-table = La tabla
share-saved = Busca { $name } en tus descargas.
share-as-picture = Esta página está en un marco que puede bloquear las descargas. Haz clic derecho en la imagen para copiarla.
