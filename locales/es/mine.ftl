## My tricks

discover-keep-name = Su nombre
discover-keep = Guardarlo
discover-keep-unnamed = Truco { $number }
discover-kept = ¡Guardado! Está en Descubrir, en Mis trucos.
mine-not-saved = No se guardó. Conserva su enlace, que lo abre en cualquier dispositivo.
mine-embedded = Esta página puede olvidar tu truco. Conserva su enlace, que lo abre en cualquier dispositivo.
mine-link = El enlace a tu truco
discover-see-mine = Ver mis trucos
discover-mine-none = Aún no hay nada. Haz un truco en Crear y toca Guardar.
discover-mine-damaged = Este truco está dañado y no se puede abrir.
discover-mine-more = Ver más
discover-delete = Borrar
discover-delete-named = Borrar { $name }
discover-deleted = Se borró «{ $name }».
discover-export-advice = Tus trucos y estrellas solo están en este navegador. Safari los borra tras 7 días sin visitas, así que exporta una copia. En iPhone y iPad, la aplicación de la pantalla de inicio tiene su propia lista. Importa allí tu copia.
mine-embedded-advice = Dentro de otra página, el navegador puede olvidar tus trucos y estrellas al cerrarse, así que exporta una copia.
discover-export = Exportar a un archivo
discover-import = Importar un archivo
discover-imported =
    { $tricks ->
        [1] Se importó 1 truco nuevo.
       *[other] Se importaron { $tricks } trucos nuevos.
    }
mine-imported-unsaved =
    { $tricks ->
        [1] Hay 1 truco nuevo abierto aquí, pero no está guardado.
       *[other] Hay { $tricks } trucos nuevos abiertos aquí, pero no están guardados.
    }
mine-unopened =
    { $tricks ->
        [1] { $names } está dañado y quedó fuera.
       *[other] { $names } están dañados y quedaron fuera.
    }
mine-quoted = «{ $name }»
mine-more = { $tricks } más
mine-import-partial = Solo se pudo leer una parte del archivo. { $cause }
discover-import-failed = No se puede usar el archivo. { $cause } No se cambió nada.
discover-import-too-large = Supera el límite de { $most } MB.
discover-import-unread = El navegador no pudo leerlo.
mine-damaged = Tu lista guardada estaba dañada. Se conservan los trucos, estrellas y respuestas que se pudieron leer, pero puede faltar algo. El texto dañado queda aparte.
mine-damaged-save = Guardar el texto dañado en un archivo
mine-damaged-discard = Desecharlo
