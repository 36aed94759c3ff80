## A show: the friend keeps a number secret, and does each step on paper

magic-heading = Ya sé tu respuesta.
magic-pencil = Busca lápiz y papel.
magic-heading-pattern = Ya sé algo de tu respuesta.
magic-from-friend = Alguien tiene un truco para ti.
magic-not-yet = ¡Todavía no!
magic-secret = ¡No me lo digas!
magic-ready = Ya tengo mi número
magic-done = Listo
magic-leave = Salir del espectáculo
magic-leave-ask = ¿Salir del espectáculo?
magic-leave-spoils = La página siguiente revela la respuesta.
magic-stay = Quedarme
magic-leave-anyway = Salir y ver la respuesta
magic-sealed = Cerrado antes de empezar
magic-larger = Pon el mayor arriba.
magic-earlier = el resultado del paso { $step }
magic-again = ¡Otra vez!
magic-line-up = Alinea las últimas cifras.
magic-below-zero = Puede dar menos de cero. Si es así, conserva el signo menos.
magic-moment = ¿Ya tienes tu respuesta?
magic-never-saw = Nunca vi tu número. Mira dentro.
magic-opened = ¿Es esta tu respuesta?
magic-divide = Divídela entre { $multiple }. ¡No sobra nada!
magic-how = ¿Cómo lo supo?

## After the show

magic-tell = Ahora sí, dime: ¿cuál era tu número?
magic-tell-label = El número con el que empezaste
magic-tell-go = Muéstramelo
magic-tell-example = Usar un ejemplo

## Where there is no show

magic-counting = Cerrando el sobre…
magic-mend = Abrirlo en Crear

## The parts of a lesson

teach-pairs = En parejas: uno lee los pasos en voz alta y el otro calcula con un número secreto.
