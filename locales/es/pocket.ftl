## The pocket card: a trick to print, or to save as a picture

pocket-title = Tarjeta de bolsillo
pocket-offer = Hacer una tarjeta de bolsillo
pocket-save = Guardar como imagen
pocket-advice = Recórtala y dobla la parte de abajo para ocultar la respuesta. Léele los pasos a alguien y luego desdóblala.
pocket-untitled = Mi truco numérico
pocket-fold = Dobla por la línea de puntos. ¡No vale mirar!
pocket-got = ¡Te dio { $answer }!
pocket-answer = Bajo el doblez: { $answer }
pocket-too-long = En una tarjeta caben { $most } pasos, y este truco tiene más.
pocket-framed = Si no se guardó nada, mantén el dedo sobre esta imagen o haz clic derecho en ella.
print-blocked = Este marco bloquea la impresión. Abre este enlace en una pestaña nueva e imprime desde allí.
