### Model-translated; no native speaker has checked it.

language-name = Español
refusal-busy = Ahora mismo tengo mucho trabajo. No cambió nada: inténtalo de nuevo en un momento.
page-board = Tablero
page-zoom-in = Acercar
page-zoom-out = Alejar
page-cell-empty = { $cell }, vacía
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Sugerida por la pista
page-cell-marked = Marcada
page-cell-chosen-by =
    Elegida por { $players ->
        [one] { $players } persona
       *[other] { $players } personas
    }
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Toca { $cells }
page-cell-touches-none = No toca ninguna casilla
page-hand = Tu mano
page-next-stack = Siguiente pila
page-stacks-to-come = Próximas pilas
page-stack-in-hand = Pila { $number } de { $total }: { $stack }
page-stack-to-come = Pila { $number }: { $stack }
command-place = Pon la siguiente pila en una casilla
command-place-cell = La letra de una casilla vacía. Si tienes una mano de pilas, el número de una y una letra, como 2G
command-place-stack = El número de una pila de tu mano. Si lo omites, la primera
command-hint = Muestra una jugada ganadora (cuesta 1 punto)
command-undo = Deshaz tu última jugada (gratis)
command-giveup = Ríndete en la partida actual (pide confirmación)
command-review = Analiza jugada a jugada la partida que acabas de terminar
command-rules = Cómo se juega, en imágenes, y un breve tutorial
command-rules-stacks = Qué reglas mostrar. Si lo omites, las básicas
command-rules-solid = Lo básico: pilas de un color
command-rules-layered = Pilas con capas
command-privacy = Exporta o borra todo lo que se guarda sobre ti
command-privacy-export = Recibe en un archivo todo lo que se guarda sobre ti
command-privacy-delete = Borra todo lo que se guarda sobre ti (pide confirmación)
command-launch = Abre el tablero
command-language = Elige el idioma en el que juegas
command-language-option = El idioma de tus tableros, respuestas y recordatorios
command-language-automatic = Automático: el mismo que en mi Discord
chat-language-chosen = 🌐 Tu idioma ahora es **{ $language }**. Para volver a seguir tu ajuste de Discord, usa /language y elige «Automático».
chat-language-automatic = 🌐 Tu idioma sigue tu ajuste de Discord, siempre que yo lo hable. Por ahora es **{ $language }**.
refusal-no-such-lesson = No existe esa lección ni ese clásico. Elige en la lista.
refusal-game-gone = Esa partida ya no existe. Usa /play para empezar otra.
refusal-not-your-board = Ese tablero es de otra persona. Usa /play para abrir el tuyo.
refusal-other-server = Ese puzle es de otro servidor. Usa /play para abrir uno aquí.
refusal-no-such-daily = Aún no existe el puzle diario #{ $number }. El de hoy es el #{ $latest }.
refusal-still-today =
    Ese sigue siendo el puzle de hoy en otras zonas horarias. Se abrirá para practicar en { $hours ->
        [one] { $hours } hora
       *[other] { $hours } horas
    }.
refusal-scheduled = Ese puzle está programado como puzle diario de este servidor. Podrás jugarlo ese día.
refusal-copies-scheduled = Ese puzle tiene las mismas pilas que uno programado como puzle diario de este servidor. Podrás jugarlo cuando hayas jugado ese.
refusal-finish-daily-first = Empezaste ese puzle como puzle diario. Termina antes esa partida: elige el puzle por su nombre para continuarla.
refusal-game-over = Esa partida ya terminó. Usa /review para analizarla, o /play para jugar el puzle de hoy o practicar.
refusal-nothing-to-undo = Aún no hay ninguna jugada que deshacer.
refusal-no-hint = No encontré a tiempo una jugada ganadora, así que no te costó nada. Inténtalo de nuevo o deshaz una jugada.
refusal-not-lost = Esta partida no está perdida, así que no hay nada que explicar.
refusal-too-far-to-show = Esa derrota queda demasiado lejos para mostrarla en pocas jugadas. Deshaz y prueba otra jugada.
refusal-game-too-long =
    Una partida admite como máximo { $most ->
        [one] { $most } jugada, jugada deshecha o pista
       *[other] { $most } jugadas, jugadas deshechas y pistas
    }. Ríndete para terminar esta.
refusal-not-in-hand = Esa pila no está en tu mano. Elige la pila { OR($numbers) }.
refusal-no-stack-left = Ya pusiste todas las pilas, pero el tablero no está vacío. Deshaz para volver atrás.
refusal-two-stacks = Indicaste dos pilas, { $first } y { $second }. Indica solo una.
refusal-board-full = El tablero está lleno. Deshaz para volver atrás.
refusal-no-such-cell = Esa casilla no existe. Elige { OR($free) }.
refusal-cell-taken = La casilla { $cell } está ocupada. Elige { OR($free) }.
refusal-no-game = No tienes ninguna partida abierta. Usa /play para empezar una.
refusal-link-missing = Esta página se abre con un enlace personal. En Discord, usa /play para recibir uno nuevo. Tus partidas están a salvo.
refusal-link-invalid = Este enlace no es válido. En Discord, usa /play para recibir uno nuevo. Tus partidas están a salvo.
refusal-link-expired = Este enlace ya expiró. En Discord, usa /play para recibir uno nuevo. Tus partidas están a salvo.
refusal-session-expired = Esta sesión ya expiró. En Discord, usa /play para recibir un enlace nuevo. Tus partidas están a salvo.
refusal-editor-expired = Este enlace ya expiró. En Discord, usa /puzzle create para recibir uno nuevo.
refusal-link-taken = Este enlace ya se usó. Solo funciona en el navegador que lo abrió primero. En Discord, usa /play para recibir uno nuevo. Tus partidas están a salvo.
refusal-editor-taken = Este enlace ya se usó. Solo funciona en el navegador que lo abrió primero. En Discord, usa /puzzle create para recibir uno nuevo.
refusal-link-void = Este enlace dejó de funcionar cuando borraste tus datos. En Discord, usa /play para empezar de cero.
game-start = Este puzle se puede ganar.
game-going = Aún puedes ganar.
game-unchecked = No dio tiempo a comprobar esa jugada.
game-unchecked-free = No te costó nada.
game-lost = Desde aquí ya no puedes ganar. Deshaz para seguir.
game-lost-by-mistake = Error: desde aquí ya no puedes ganar. Deshaz para seguir.
game-counts = cuenta para la clasificación
game-just-practice = solo para practicar
game-undo = Deshacer
game-hint = Pista
game-why = ¿Por qué?
game-give-up = Rendirse
game-give-up-yes = Sí, me rindo
game-keep-playing = Seguir jugando
game-share = Compartir
game-review = Análisis
game-next = Siguiente
game-previous = Anterior
game-start-tutorial = Empezar el tutorial
game-skip-tutorial = Ir al puzle de hoy
game-play = Jugar
game-see-lesson = Ver la lección
game-drill = Practicar esto
game-daily = Puzle diario #{ $number }
game-wins-by-points = Victorias por puntos
game-give-up-counts = Solo este intento cuenta para la clasificación, y rendirse no da puntos.
game-give-up-rated = Si te rindes, baja tu nivel.
game-give-up-advice = Deshacer es gratis, y las pistas siempre llevan a la victoria.
game-gave-up = Te rendiste.
game-gave-up-review = El análisis muestra dónde pudo cambiar la partida.
game-won = ¡Ganaste { game-points }!
game-won-perfectly = ¡Perfecto! ¡Ganaste { game-points }!
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } h { $minutes } min
game-rank = Por ahora, puesto { $place } de { $winners } en este servidor
game-rank-alone = Eres la primera persona de este servidor en ganarlo
server-unranked-late = Demasiado tarde para puesto y puntos
server-unranked-struck = Un admin anuló este resultado
server-closing = ⏳ Termina en { $minutes } min para clasificar.
server-late-stake = demasiado tarde para clasificar
server-daily-closed = ⌛ Este puzle diario se cerró. Ganar mantiene tu racha, pero no da puesto ni puntos.
server-challenge-closed = ⌛ Este desafío se cerró. Puedes terminar tu partida, pero no se clasificará.
server-own-daily-stake = solo cuenta para tu racha
server-own-daily = Viste este puzle como admin, así que no te da puesto ni puntos. Ganar mantiene tu racha igualmente.
game-streak =
    Racha: { $days ->
        [one] { $days } día
       *[other] { $days } días seguidos
    }
game-freezes =
    { $freezes ->
        [one] Tienes { $freezes } protector. Salva tu racha si faltas un día.
       *[other] Tienes { $freezes } protectores. Cada uno salva tu racha si faltas un día.
    }
game-freeze-earned = ¡Siete victorias seguidas te dan un protector! { game-freezes }
game-freeze-used =
    { $days ->
        [1] Un protector salvó tu racha el día que faltaste.
       *[other] Tus protectores salvaron tu racha los { $days } días que faltaste.
    } Protectores restantes: { $freezes }.
game-rating-change = Nivel: { $rating } ({ $change })
game-next-daily = Próximo puzle { $when }
server-title-daily = Hexasort #{ $number }
server-title-practice = Práctica de Hexasort
server-title-rated = por nivel
server-rated-rule = Si ganas sin errores ni pistas, tu nivel sube. Si no, baja.
server-title-lesson = { $course } { $number } de { $count } · { $title }
server-course-tutorial = Tutorial
server-course-layers = Capas
server-course-classics = Clásicos
server-share-won = { $title } · marcador { $score } { $grid }
server-share-gave-up = { $title } · me rendí { $grid }
server-share-unranked = { $title } (sin clasificar)
server-onward-lesson = Siguiente lección
server-onward-today = Jugar el puzle de hoy
server-onward-practise = Practicar
server-onward-another = Otro más
server-onward-solid = Pilas de un color
server-onward-layered = Pilas con capas
server-onward-learn-layers = Aprender las capas
server-onward-practise-layers = Practicar con capas
refusal-one-at-a-time = De una en una, por favor: sigo con tus últimas solicitudes.
refusal-too-often =
    { $activity ->
        [reviews] Son demasiados análisis en poco tiempo.
        [practice-puzzles] Son demasiados puzles de práctica en poco tiempo.
        [uploads] Son demasiadas subidas en poco tiempo.
       *[other] Son demasiadas solicitudes en poco tiempo.
    } Inténtalo de nuevo en { $seconds } s.
refusal-servers-only = Eso solo funciona en un servidor que haya añadido el bot. Aquí puedes usar /play y ver tus /stats.
refusal-no-activity = Ahora mismo el tablero no se puede abrir dentro de Discord. Usa /play: es el mismo juego.
refusal-may-not-launch = No tienes el permiso «Usar actividades» en este canal. Usa /play: es el mismo juego.
refusal-unknown-command = No conozco ese comando. Recarga Discord e inténtalo de nuevo.
refusal-needs-manage-server = Para eso hace falta el permiso Gestionar servidor. Pídeselo a un admin de este servidor.
refusal-not-acknowledged = Discord no aceptó mi respuesta. Tu partida está a salvo y no cambió nada: inténtalo de nuevo.
refusal-unknown-button = Ese botón ya no funciona. Usa /play para abrir tu tablero.
refusal-not-your-data = Ese botón es de otra persona. Usa /privacy para tus propios datos.
refusal-share-unfinished = Termina primero la partida y luego podrás compartirla.
chat-restarting = Me estoy reiniciando. No cambió nada: inténtalo de nuevo en un minuto.
chat-database-fault = Ahora mismo no puedo usar mi base de datos. Tu partida está a salvo: inténtalo de nuevo en un minuto.
chat-fault = Algo falló por mi parte. Tu partida está a salvo: /play la muestra tal como está.
chat-not-taken = Discord no aceptó mi respuesta. Tu partida está a salvo: /play la muestra tal como está.
chat-outdated = Ese tablero estaba desactualizado, así que no cambió nada. Este es el actual.
chat-cannot-send-file = No puedo enviar aquí el archivo `{ $name }`.
chat-lack-files = En este canal me falta el permiso Adjuntar archivos. { chat-lack-remedy }
chat-lack-embeds = En este canal me falta el permiso Insertar enlaces. { chat-lack-remedy }
chat-lack-both = En este canal me faltan los permisos Adjuntar archivos e Insertar enlaces. { chat-lack-remedy }
chat-lack-remedy = Un admin puede darme permiso, o puedes jugar conmigo por mensaje directo.
chat-reminder-ended = 🔕 No pude enviarte un mensaje directo, así que tu recordatorio se desactivó. Permite los mensajes directos de este servidor y vuelve a activarlo con /remind.
chat-reminder-ended-on-again = 🔕 No pude enviarte un mensaje directo, así que tu recordatorio se desactivó. Ya está activo otra vez: asegúrate de permitir los mensajes directos de este servidor.
chat-welcome =
    {"**"}¡Te damos la bienvenida a Hexasort!**
    Pon pilas de fichas en el tablero. El número de una pila indica cuántas fichas tiene. Las pilas del mismo color que se tocan se unen, y con 10 fichas o más se eliminan del tablero.
    Cada día hay un puzle nuevo. Tienes un solo intento, puedes deshacer cuanto quieras y una partida perfecta da 10 puntos. Tu reloj arranca al abrirlo, pero el tiempo solo sirve para desempatar.
    ¿Es tu primera vez? El tutorial tiene { $lessons ->
        [one] { $lessons } minipuzle
       *[other] { $lessons } minipuzles
    } y no lleva reloj.
chat-start-lessons = Empezar las lecciones
chat-basics = Lo básico
chat-rules-solid =
    {"**"}Cómo se juega a Hexasort**
    1. Pon la siguiente pila en cualquier casilla vacía. Puedes ver todas las pilas que vienen.
    2. Todas las pilas del mismo color que la tocan se unen a ella.
    3. Si así reúne suficientes fichas (10 o más en los puzles diarios), se elimina y su casilla queda libre. Nada más se mueve.

    Casi todos los días hay que dejar el tablero vacío. Algunos días basta con poner todas las pilas sin quedarte sin espacio.

    {"**"}Puntos**
    Una partida perfecta da **10 puntos**. Cada error y cada pista cuestan 1, y una victoria siempre da al menos 1.
    Tras cada jugada te digo si aún puedes ganar. Una jugada que no deja forma de ganar es un **error**: deshazla, que es gratis, y sigue.
    Cada puzle diario indica cuánto hay que prever 👀. Si una jugada pierde por algo que queda más lejos, es **mala suerte** 🎲 y no cuesta nada.
chat-rules-layered =
    {"**"}Pilas con capas**
    1. Tienes una mano de hasta tres pilas. Elige una y ponla en una casilla vacía.
    2. Las pilas que se tocan y tienen el mismo color arriba **unen** sus capas superiores en una de ellas. Se prefiere una pila de un solo color; luego, la más cercana a tu jugada; luego, la primera por letra.
    3. Las capas que quedan **al descubierto** se unen a su vez.
    4. Cuando ya nada puede unirse, se elimina cada capa superior de 10 o más, y las uniones continúan.

    La siguiente mano llega cuando se acaba esta. Escribe `/place` para ver qué haría cada jugada. Los objetivos y los puntos son los mismos que con pilas de un color.
chat-played = Jugada en { $cell }: { $what }.
chat-more-steps =
    … y { $steps ->
        [one] { $steps } paso
       *[other] { $steps } pasos
    } más.
chat-next = Siguiente: **{ $stack }** (pila { $number } de { $count })
chat-picked = Elegida: **{ $stack }** (pila { $number } de { $count })
chat-how-to-place = Toca una letra de abajo para poner la pila en esa casilla.
chat-how-to-pick = Toca un número para elegir otra pila, y una letra para ponerla en esa casilla.
chat-costs = Un error (una jugada que no deja forma de ganar) o una pista cuesta 1 punto. Deshacer es gratis.
chat-see-rules = ¿Es tu primera vez? Mira `/rules`
chat-see-layers = ¿No conoces las capas? Mira `/rules stacks:layered`
chat-no-hint-when-lost = Desde aquí no gana ninguna jugada, así que no hay pista y no te costó nada. Deshaz primero.
chat-share-explained = «Compartir» publica esta línea, donde el marcador es la suma de tus errores y tus pistas:
chat-give-up-question = ¿Te rindes en **{ $title }**?
chat-place-on = Poner en { $first }–{ $last }
chat-place-unseen = empieza el puzle de hoy sin mostrarlo (/play lo muestra antes)
chat-replay = Repetir
chat-more = Más…
chat-open-board = Abrir tablero
chat-open-activity = En Discord
chat-why-title =
    { $steps ->
        [1] **Por qué ya no puedes ganar**
       *[other] **Por qué ya no puedes ganar · { $step } de { $steps }**
    }
chat-why-only-shows = Esto solo muestra lo que pasaría. Tu partida sigue igual.
chat-why-back = Mi tablero
chat-export = Esto es todo lo que guardo sobre ti: tu ID de Discord, tu nombre en cada servidor donde figuras en una clasificación, tus jugadas y resultados, tu nivel, tu idioma y tu recordatorio.
chat-export-alt = Tus datos
chat-delete-question = ¿Borrar todas tus partidas, puntos, rachas, nombres y ajustes en todos los servidores? No se puede deshacer. Si ya empezaste el puzle de hoy, volver a jugarlo no contará para la clasificación.
chat-delete-yes = Borrar todo
chat-delete-no = Conservar
chat-deleted = Se borraron tus partidas, puntos, racha, nombres y ajustes.
chat-not-deleted = No se borró nada.
command-challenge = Desafía a todos aquí con un mismo puzle nuevo. Queda abierto un día
command-challenge-difficulty = La dificultad del puzle. Si la omites, media
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = El tipo de pilas. Si lo omites, de un color
server-title-challenge = Desafío de Hexasort
server-challenge-rule = Gana quien logre más puntos; luego, menos pistas; luego, menos tiempo. No cuenta para la clasificación.
game-counts-challenge = solo cuenta para este desafío
game-rank-challenge = Por ahora, puesto { $place } en este desafío
chat-challenge-title = ⚔️ **Desafío de Hexasort** · { $difficulty } · { $style }
chat-challenge-open = Cada persona tiene un intento con el mismo puzle nuevo, en su propio tablero. Tu tiempo empieza al tocar «Unirse». El desafío se cierra { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 ¡{ $names } ganó este desafío!
       *[other] 🏆 ¡{ $names } comparten la victoria!
    }
chat-challenge-tie = 🏆 ¡{ $players } personas comparten la victoria!
chat-challenge-no-winner = Este desafío se cerró sin que nadie ganara.
chat-challenge-playing = ⏳ { $name } · { $placed } de { $stacks } pilas puestas
chat-challenge-gave-up = 🏳️ { $name } · se rindió
chat-challenge-more =
    … y { $players ->
        [one] { $players } persona
       *[other] { $players } personas
    } más
chat-former-player = Alguien que ya no juega
chat-challenge-by-hand = Aquí solo puedo cambiar este mensaje cuando alguien toca un botón. Toca «Actualizar» para ver lo último.
chat-challenge-join = Unirse
chat-challenge-rematch = Revancha
chat-challenge-update = Actualizar
chat-challenge-closed = Ese desafío ya se cerró. Toca «Revancha» o usa /challenge para empezar otro.
refusal-challenge-gone = Ese desafío ya no existe. Usa /challenge para empezar otro.
refusal-challenge-deleted = Empezaste este desafío antes de borrar tus datos, y cada persona tiene un solo intento.
refusal-rematch-early = Alguien sigue jugando. La revancha podrá empezar cuando termine.
refusal-rematch-posted = La revancha ya está publicada. Búscala más abajo en este canal.
refusal-challenge-private = Aquí nadie más vería un desafío, porque este canal no te deja usar aplicaciones externas. Pide a un admin que me añada al servidor, o usa un MD.
refusal-rematch-elsewhere = Pide la revancha en el canal donde se publicó el desafío.
refusal-challenges-of-player = Tienes { $most } desafíos abiertos, que es el máximo. Cada uno se cierra al cabo de un día.
refusal-challenges-in-channel = Este canal tiene { $most } desafíos abiertos, que es el máximo. Únete a uno de ellos.

# .el is the form with its article, for colours, stacks and moves: "el rojo", "el rojo 4 en C".
colour-red = rojo
    .el = el rojo
colour-blue = azul
    .el = el azul
colour-green = verde
    .el = el verde
colour-yellow = amarillo
    .el = el amarillo
colour-purple = morado
    .el = el morado
colour-orange = naranja
    .el = el naranja
colour-pink = rosa
    .el = el rosa
colour-teal = turquesa
    .el = el turquesa
game-stack = { $colour } { $height }
    .el = { FORM($colour, "el") } { $height }
game-stack-layered = { $top } sobre { $under }
    .el = { FORM($top, "el") } sobre { $under }
game-difficulty-easy = fácil

# .femenino agrees with "dificultad".
game-difficulty-medium = medio
    .femenino = media
game-difficulty-hard = difícil
game-style-solid = de un color
game-style-layered = con capas
game-goal-empty = Pon todas las pilas y deja el tablero vacío.
game-goal-fitting = Pon todas las pilas sin quedarte sin espacio.
game-rule-solid =
    Las pilas del mismo color que se tocan se unen, y se eliminan con { $threshold ->
        [one] { $threshold } ficha
       *[other] { $threshold } fichas
    } o más.
game-rule-layered =
    Las capas superiores del mismo color que se tocan se unen, y se eliminan con { $threshold ->
        [one] { $threshold } ficha
       *[other] { $threshold } fichas
    } o más.
game-look-nowhere = No hace falta prever nada.
game-look-colours = Antes de cada jugada, comprueba que no vayan a sobrar fichas de ningún color.
game-look-ahead =
    Piensa con { $stacks ->
        [one] { $stacks } pila
       *[other] { $stacks } pilas
    } de anticipación.
game-look-ahead-colours =
    Piensa con { $stacks ->
        [one] { $stacks } pila
       *[other] { $stacks } pilas
    } de anticipación y comprueba que no vayan a sobrar fichas de ningún color.
game-bad-luck-rule = Si una jugada pierde por algo demasiado lejano para preverlo, es mala suerte y no cuesta nada.
game-bad-luck = Mala suerte: quedaba demasiado lejos para preverlo, así que no te costó nada.
game-points =
    { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    }
game-mistakes =
    { $mistakes ->
        [one] { $mistakes } error
       *[other] { $mistakes } errores
    }
game-hints =
    { $hints ->
        [one] { $hints } pista
       *[other] { $hints } pistas
    }
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
game-points-open =
    Juegas por { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } ({ game-tally })
game-points-gave-up = Sin puntos ({ game-tally })
game-rewind =
    { $moves ->
        [1] Deshacerla
       *[other] Volver ×{ $moves }
    }
move-alone = { $stack }, no se une
move-sum-clears = { $sum }, se elimina
move-short-merge = { $colour } → { $height } en { $cell }
move-short-clear =
    { COUNT($colours) ->
        [1] se elimina { FORM($colours, "el") }
       *[other] se eliminan { FORM($colours, "el") }
    }
move-merge = { FORM($colour, "el") } de { $cell } recibe { $sources }, y suma { $height }
move-source = { $height } de { $cell }
move-clear = { FORM($stack, "el") } de { $cell } se elimina
move-clear-uncovers = { FORM($stack, "el") } de { $cell } se elimina y descubre { FORM($under, "el") }
move-placement = { $stack } en { $cell }
    .el = { FORM($stack, "el") } en { $cell }
move-placement-numbered = pila { $number } ({ $stack }) en { $cell }
    .el = la pila { $number } ({ $stack }) en { $cell }
move-sentence = { CAPITAL($clause) }.
name-number = #{ $number }
name-next = siguiente
name-stack = { $stack } ({ $label })
    .el = { FORM($stack, "el") } ({ $label })
name-others = { $count } más
name-on-cells = en { $cells }
name-in-stacks = en { FORM($stacks, "el") }
name-on-cells-in-stacks = en { $cells } y en { FORM($stacks, "el") }
name-wherever = pongas donde pongas { FORM($stacks, "el") }
name-whatever-moves =
    { $moves ->
        [1] elijas la pila que elijas entre { $stacks }
       *[other] hagas lo que hagas en las próximas { $moves } jugadas (con { $stacks })
    }
loss-left-over = Queda { $colour } en { $cells }, y ya no viene más { $colour }.
loss-too-low =
    { CAPITAL(FORM($colour, "el")) } ya no puede llegar a { $threshold }. Su última unión solo puede juntar { $tiles ->
        [one] { $tiles } ficha
       *[other] { $tiles } fichas
    }.
loss-too-few =
    { CAPITAL(FORM($colour, "el")) } ya no puede llegar a { $threshold }. Solo le { $tiles ->
        [one] queda { $tiles } ficha
       *[other] quedan { $tiles } fichas
    }, { $places }.
loss-out-of-reach =
    La última pila de color { $colour } ({ $last }) tiene que unirse con { $cells }, pero ninguna casilla { COUNT($cells) ->
        [1] toca esa pila
        [2] toca las dos
       *[other] las toca todas
    }.
loss-three-merge = Si { FORM($colour, "el") } { $first } y { FORM($colour, "el") } { $second } se unen, se eliminan y sobra { FORM($colour, "el") } { $last }. Así que deben quedar separados, con una casilla que toque a los dos, y no hay ningún lugar así.
loss-four-merge = Las pilas de color { $colour } de { $heights } fichas tienen que eliminarse por parejas, una alta con una baja, o todas a la vez. No hay lugar para ninguna de las dos cosas.
loss-standing = Hay { $colour } en { $cells }.
loss-stranded = { CAPITAL(FORM($colour, "el")) } no se puede eliminar, aunque ningún otro color le estorbe.
loss-too-soon = Pongas donde pongas { FORM($stacks, "el") }, se elimina una pila demasiado pronto y lo que queda de { $colour } no llega a { $threshold }.
loss-apart = Pongas donde pongas { FORM($stacks, "el") }, la última pila de color { $colour } ({ $last }) no puede tocar todas las demás de su color.
loss-no-good-cell = No hay ninguna casilla buena para { FORM($stacks, "el") }. En { OR($cells) }, la pila se elimina demasiado pronto y lo que queda de { $colour } no llega a { $threshold }. En cualquier otra, la última pila de color { $colour } ({ $last }) no puede tocar todas las demás de su color.
loss-too-soon-or-apart = Pongas donde pongas { FORM($stacks, "el") }, sobra algo de { $colour }. O se elimina demasiado pronto y el resto no llega a { $threshold }, o su última pila ({ $last }) no puede tocar todas las demás.
loss-some-colour = Uno de los colores ya no se puede eliminar.
loss-in-the-way =
    { CAPITAL(FORM($colours, "el")) } se estorban entre sí. Los pongas donde los pongas, no se pueden eliminar { COUNT($colours) ->
        [2] los dos
       *[other] todos
    }.
loss-only-bad-cells = { CAPITAL(FORM($stack, "el")) } solo puede ir en { OR($cells) }, y desde ahí no se puede eliminar { FORM($colour, "el") }.
loss-forced = { CAPITAL(FORM($stack, "el")) } tiene que ir en { $cell }.
loss-needs = Para eliminar { FORM($colour, "el") }, necesitas poner { FORM($stack, "el") } en { OR($cells) }.
loss-needs-to-merge = Para eliminar { FORM($colour, "el") }, necesitas poner { FORM($stack, "el") } en { OR($cells) }, donde se une con { $joined }.
loss-cannot-leave =
    Pero { FORM($colours, "el") } { COUNT($colours) ->
        [1] seguirá
       *[other] seguirán
    } estorbando.
loss-cells-held = Para eliminar { FORM($colour, "el") }, necesitarás { OR($cells) } para { FORM($stack, "el") }. Pero habrá { OR($colours) } en la casilla que necesitas.
loss-all-cells-held = Para eliminar { FORM($colour, "el") }, necesitas la casilla adecuada para { FORM($stack, "el") }. Pero habrá { OR($colours) } en todas las que servirían.
loss-no-difference = Da igual dónde pongas { FORM($stacks, "el") }.
loss-but = Pero { $obstacles }.
loss-obstacle-is = hay { $colours } en { $cells }
loss-obstacle-stays = seguirá habiendo { $colours } en { $cells }
loss-obstacle-bound-to-hold = para entonces habrá { OR($colours) } en { $cells }
loss-obstacle-each-takes =
    { COUNT($stacks) ->
        [1] { FORM($stacks, "el") } tiene que ir antes en { $cells }
       *[other] { FORM($stacks, "el") } tienen que ocupar antes { $cells }
    }
loss-obstacle-some-take =
    para entonces { OR($stacks, "el") } { COUNT($stacks) ->
        [1] habrá
       *[other] habrán
    } ocupado { $cells }
loss-obstacle-last-free-cell = { FORM($stacks, "el") } tiene que ir antes en { $cells }, porque no hay otra casilla libre
loss-obstacle-only-good-cell = { FORM($stacks, "el") } tiene que ir antes en { $cells }, o no se podrá eliminar { FORM($colours, "el") }
loss-board-full = El tablero está lleno, así que no hay espacio para { OR($stacks, "el") }.
loss-no-room = No habrá espacio para { FORM($stack, "el") }.
loss-no-room-if-cleared = Si hay que eliminar todos los colores, no habrá espacio para { FORM($stack, "el") }.
loss-crowded =
    El tablero tiene { $count ->
        [one] { $count } casilla
       *[other] { $count } casillas
    }, y para entonces necesitas al menos { $shares }.
loss-share = { $count } para { FORM($colour, "el") }
loss-full-before = Juegues como juegues, el tablero se llena antes de que puedas poner { FORM($stack, "el") }.
loss-stuck =
    { $cells } no se { COUNT($cells) ->
        [1] puede
       *[other] pueden
    } vaciar a tiempo.
loss-free-cells =
    { COUNT($cells) ->
        [1] Solo queda libre { $cells }.
       *[other] Solo quedan libres { $cells }.
    }
loss-frees-few =
    { CAPITAL(FORM($stacks, "el")) } solo { COUNT($stacks) ->
        [1] puede
       *[other] pueden
    } liberar { $count ->
        [one] { $count } casilla
       *[other] { $count } casillas
    } más.
loss-cannot-merge =
    { CAPITAL(FORM($stacks, "el")) } no { COUNT($stacks) ->
        [1] puede
       *[other] pueden
    } unirse con nada.
loss-cannot-merge-safely =
    { CAPITAL(FORM($stacks, "el")) } no { COUNT($stacks) ->
        [1] puede
       *[other] pueden
    } unirse de ninguna forma que aún te deje eliminar todos los colores.
loss-cannot-reach =
    { CAPITAL(FORM($stacks, "el")) } no { COUNT($stacks) ->
        [1] puede
       *[other] pueden
    } unirse con nada, porque no puedes llegar junto a { OR($cells) }.
loss-few-merge =
    Entre { FORM($stacks, "el") }, { $count ->
        [0] ninguna pila puede
        [one] solo { $count } pila puede
       *[other] solo { $count } pilas pueden
    } unirse.
loss-fills-up = { CAPITAL($whatever) }, el tablero se llena cuando aún quedan pilas por poner.
loss-out-of-stacks = No te quedan pilas por poner y todavía hay fichas en { $cells }.
loss-never-emptied = { CAPITAL($whatever) }, quedan fichas en { $cells }.
loss-clears-short = { CAPITAL($whatever) }, { OR($colours, "el") } se elimina demasiado pronto y el resto de ese color no llega a { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }, o se llena el tablero, o { OR($colours, "el") } se elimina demasiado pronto y el resto de ese color no llega a { $threshold }.
loss-some-left = { CAPITAL($whatever) }, sobra algo de { OR($colours) }.
loss-some-left-or-fills = { CAPITAL($whatever) }, o se llena el tablero, o sobra algo de { OR($colours) }.
loss-now = Ahora mismo hay { $colours } { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }, o se llena el tablero, o uno de los colores ya no se puede eliminar.
loss-every-line-loses = Pongas como pongas las pilas que faltan, quedan fichas en el tablero.
loss-already-lost = La partida ya estaba perdida antes de esta jugada.
walk-best = Supón que pones { FORM($placement, "el") }.
walk-only = Tu única jugada es poner { FORM($placement, "el") }.
walk-aside = O vuelve atrás y supón que pones { FORM($placement, "el") }.
walk-imagined = Supón que { FORM($stack, "el") } pudiera ir en { $cell }.
walk-too-deep = Esta derrota queda demasiado lejos para mostrarla jugada a jugada.
walk-out-of-time = No me dio tiempo a calcularlo jugada a jugada. Puedes volver a preguntar.
walk-no-better = Elegir { OR($moves) } tampoco mejora nada.
walk-worse = Si en cambio eliges { OR($moves) }, no se podrá eliminar { OR($colours, "el") }.
walk-wasted =
    Tu última jugada eliminó { $tiles ->
        [one] { $tiles } ficha
       *[other] { $tiles } fichas
    } de color { $colour }, cuando bastaba con { $threshold }.
walk-last-merge = Para eliminar { FORM($colour, "el") }, su última unión tiene que juntar todas las fichas que le queden y llegar a { $threshold }.
advice-place = Pon { FORM($placement, "el") }.
advice-clears-at-once = Se elimina al instante.
advice-merges = Se une con { $cells } y suma { $height }.
advice-merges-and-clears = Se une con { $cells }, suma { $height } y se elimina.
advice-keeps-apart = Así { $cells } no se unen por ahora. Más tarde, otra pila de color { $colour } en { OR($from) } podrá juntar todo de una vez.
advice-leaves-free =
    Así { COUNT($cells) ->
        [1] queda libre
       *[other] quedan libres
    } { $cells } a su lado, y aún falta por salir { FORM($stack, "el") }.
advice-walled-in = Ahí no toca ninguna casilla libre, así que no bloquea nada.
advice-least-in-the-way = No se une, pero ahí es donde toca menos casillas libres.
advice-no-merge = No se une, pero el puzle aún se puede ganar.
advice-tempting = { $move } parece buena jugada, pero perdería así:
advice-avoid = Evita { $move }, que perdería así:
advice-avoid-unseen = Evita { $move }: pierde, aunque demasiado lejos para preverlo.
refusal-nothing-to-review = Aún no hay nada que analizar. Termina primero una partida.
refusal-review-open-game = Tu partida aún no terminó. Gánala o ríndete, y luego podrás analizarla.
server-review-title = Análisis: { $title }
server-review-won = Ganaste. { $points }.
server-review-gave-up = Te rendiste. { $points }.
server-review-no-moves = No pusiste ninguna pila.
server-review-key = 🟩 segura: aún se podía ganar · 🍀 segura, evitó una trampa demasiado lejana para preverla · 🟥 error · 🎲 mala suerte · 💡 pista
server-review-safety =
    { $safe } de { $choices ->
        [one] { $choices } opción
       *[other] { $choices } opciones
    } { $safe ->
        [one] era segura
       *[other] eran seguras
    }
server-review-safety-unsure = { server-review-safety }, y no pude calcular { $undecided }
server-review-move = { CAPITAL($placement) }: { $safety }.
server-review-hint-unplayed = La pista era { $placement }, y no la seguiste.
server-review-bad-luck = Mala suerte: quedaba demasiado lejos para preverlo.
server-review-not-charged = No pude calcularlo a tiempo, así que no te costó nada.
server-review-seen-at-once = Podías haberlo visto enseguida.
server-review-seen-ahead =
    Podías haberlo visto pensando con { $stacks ->
        [one] { $stacks } pila
       *[other] { $stacks } pilas
    } de anticipación.
server-review-better = Lo seguro habría sido { OR($moves) }.
server-review-way = Una forma de ganar: { $moves }.
server-review-way-on = Una forma de ganar: después de tu { $own }, juega { $moves }.
server-review-way-move = Una forma de ganar, jugada { $number }: { $placement }.
server-review-skill =
    { $traps ->
        [0] Habilidad: no hubo ninguna trampa que pudieras ver.
        [one] Habilidad: evitaste { $avoided } de { $traps } trampa que podías ver.
       *[other] Habilidad: evitaste { $avoided } de { $traps } trampas que podías ver.
    }
server-review-no-luck = La suerte no influyó.
server-review-unlucky =
    Mala suerte: { $moves ->
        [one] { $moves } jugada perdió
       *[other] { $moves } jugadas perdieron
    } por algo demasiado lejano para preverlo.
server-review-lucky =
    Buena suerte: evitaste { $traps ->
        [one] { $traps } trampa demasiado lejana para preverla
       *[other] { $traps } trampas demasiado lejanas para preverlas
    }.
server-review-nobody-won = Nadie de este servidor lo ha ganado todavía.
server-review-rank =
    { $winners ->
        [1] Por ahora, solo tú lo has ganado en este servidor.
       *[other] En este servidor ocupas el puesto { $rank } de las { $winners } personas que ganaron.
    }
server-review-winners =
    En este servidor lo { $winners ->
        [one] ha ganado { $winners } persona
       *[other] han ganado { $winners } personas
    }.
server-review-average =
    En promedio, cada victoria dio { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    }.
server-review-quitters =
    { $players ->
        [one] { $players } persona se rindió.
       *[other] { $players } personas se rindieron.
    }
chat-review-earlier = Antes
chat-review-later = Después
server-others-title = Cómo les fue a los demás
server-others-here = De las demás personas que tuvieron este tablero, { $choices }.
server-others-fell =
    { $count } de { $players } { $count ->
        [one] cayó
       *[other] cayeron
    } en la trampa de { $move }
server-others-chose =
    { $count } de { $players } { $count ->
        [one] eligió
       *[other] eligieron
    } { $move }
server-others-rest =
    { $count } { $count ->
        [one] eligió
       *[other] eligieron
    } otra cosa
server-others-none-here = Nadie más tuvo este mismo tablero.
server-others-too-few =
    Cuando { $players ->
        [one] termine { $players } persona
       *[other] terminen { $players } personas
    } más aquí, el análisis también mostrará cómo les fue a los demás.
server-others-no-hardest = Nadie de este servidor ha hecho una jugada perdedora.
server-others-hardest =
    La jugada más difícil fue la { $number }: ahí { $count ->
        [one] falló
       *[other] fallaron
    } { $count } de { $players ->
        [one] { $players } persona
       *[other] { $players } personas
    }.
server-others-hardest-stack =
    La jugada más difícil fue la { $number } ({ $stack }): ahí { $count ->
        [one] falló
       *[other] fallaron
    } { $count } de { $players ->
        [one] { $players } persona
       *[other] { $players } personas
    }.
chat-others-move = Jugada { $number }
chat-others-yours = Pusiste { FORM($placement, "el") }.
chat-others-key = Los números amarillos indican cuántas personas probaron primero cada casilla. Jugar en una casilla marcada con ! pierde.
refusal-no-others = Hay muy pocos resultados en este servidor para comparar.
picture-alt-chosen = Personas que eligieron cada casilla: { $items }.
picture-goal-empty = Vacía el tablero
picture-goal-fitting = Pon todas las pilas
picture-status-winnable = Aún se puede ganar
picture-status-lost = No se puede ganar
picture-status-unknown = Difícil de saber
picture-status-won = ¡Ganaste!
picture-stacks-clear = Se eliminan con { $threshold }
picture-layers-clear = Capas: se eliminan con { $threshold }
picture-look-ahead = Anticipa { $count }
picture-has-layers = Capas
picture-has-hand = Mano de { $count }
picture-stacks =
    { $count ->
        [one] { $count } pila
       *[other] { $count } pilas
    }
picture-merged = { $sum } en { $cell }
picture-cleared = { $sum } se elimina en { $cell }
picture-placed = #{ $number } en { $cell }
picture-chain =
    { $count ->
        [one] { $count } paso
       *[other] { $count } pasos
    }
picture-many-merge =
    { $count ->
        [one] { $count } unión
       *[other] { $count } uniones
    }
picture-many-clear =
    { $count ->
        [one] { $count } capa eliminada
       *[other] { $count } capas eliminadas
    }
picture-hint = PISTA
picture-next = AHORA
picture-new-puzzle = Un puzle nuevo
picture-chart-empty = Aún sin victorias
picture-rule-on = en { $cell }
picture-rule-or = o
picture-rule-merge-title = Los colores iguales se unen
picture-rule-merge-moral = 4 + 3 = 7. Los demás no se mueven.
picture-rule-merge-alt = El rojo 4 se pone junto al rojo 3 y al azul 5. El rojo 3 pasa encima y forma un rojo 7; el azul se queda.
picture-rule-clear-title = Al llegar a 10, se elimina
picture-rule-clear-moral = 5 + 7 = 12, y con 10 basta.
picture-rule-clear-alt = El azul 5 se pone junto al azul 7. Juntos suman 10 o más, así que toda la pila se elimina.
picture-rule-three-title = Separa y luego une tres
picture-rule-three-moral = Si 6 + 6 se tocaran, sobraría el 3.
picture-rule-three-alt = Dos verdes de 6 están separados. El verde 3 se pone entre ellos, y los tres se unen y se eliminan. Si los de 6 se hubieran unido antes, se habrían eliminado y sobraría el 3.
picture-rule-goals-title = Cada puzle tiene una de dos metas
picture-rule-goals-alt = Las dos metas. Vacía el tablero: pon todas las pilas y deja el tablero vacío. Pon todas las pilas: al final pueden quedar algunas.
picture-rule-uncover-title = Una unión descubre otro color
picture-rule-uncover-moral = Una unión puede provocar otra.
picture-rule-uncover-alt = El rojo 3 sobre azul 2 se pone junto al rojo 4 y al azul 5. El rojo 3 se va y forma un rojo 7. Eso descubre el azul 2, que recibe el azul 5 y forma un azul 7.
picture-rule-uncover-first = Pon en B
picture-rule-uncover-second = El rojo se va
picture-rule-uncover-third = El azul se une
picture-rule-gather-title = ¿Adónde van las fichas?
picture-rule-gather-moral = A la pila de un color, o a la más cercana.
picture-rule-gather-alt = El verde 2 sobre amarillo 3 se pone en B, tocando el verde 3 sobre morado 4 y, a través de él, una pila con solo verde 1. Todo el verde va a esa pila y suma 6. Las fichas van antes a una pila de un color que a una con capas; luego, a la más cercana a tu jugada; luego, a la primera por letra.
picture-rule-gather-first = Tres verdes en cadena
picture-rule-gather-second = Van a la que es toda verde
picture-rule-hand-title = Elige cualquier pila de tu mano
picture-rule-hand-moral = Pon las tres, en cualquier orden, y llegan otras.
picture-rule-hand-alt = Las pilas llegan en manos de tres. De las pilas 1, 2 y 3, la 2 ya está puesta y la 3 está elegida. Una mano se pone en cualquier orden, y la siguiente, con las pilas 4 a 6, llega cuando se acaba.
picture-rule-hand-first = En la mano
picture-rule-hand-second = Próxima mano
picture-alt-teaser =
    { $caption }: un tablero vacío de { $count ->
        [one] { $count } casilla
       *[other] { $count } casillas
    }.
picture-alt-replay = Una repetición animada de la partida, jugada a jugada.
picture-alt-bar = Puntos { $points }: { $count }
picture-alt-more = { $items } y { $count } más
picture-alt-standing = En el tablero: { $items }.
picture-alt-empty = Vacías: { $items }.
picture-alt-coming = Próximas: { $items }.
picture-alt-coming-hands = Próximas, en manos de { $count }: { $items }.
picture-alt-touching = Se tocan: { $items }.
picture-alt-marked-cells = Casillas marcadas: { $items }.
picture-alt-marked-stacks = Pilas marcadas: { $items }.
picture-alt-none-left = No queda ninguna pila.
picture-alt-next = Siguiente, pila { $number } de { $count }: { $stack }.
picture-alt-hand = En la mano: { $items }.
picture-alt-picked = { $stack } (elegida)
picture-alt-hint = Pista: { $move }.
picture-alt-last-move = Última jugada: { $move }.
picture-alt-last-chain =
    Última jugada: { $move }, y luego { $count ->
        [one] { $count } paso
       *[other] { $count } pasos
    }.
lesson-merge-title = Unir
lesson-merge-text = Pon cada pila en una casilla vacía. Las pilas de su color que la tocan se unen a ella. Aquí tienen que caber cuatro pilas en tres casillas, así que pon las dos rojas una al lado de la otra.
lesson-vanish-title = Eliminar
lesson-vanish-text = Una pila que llega a 10 fichas se elimina y su casilla queda libre. Para vaciar el tablero, deja una casilla libre junto a cada pila, para que su pareja pueda alcanzarla.
lesson-wait-title = No antes de tiempo
lesson-wait-text = Las fichas que pasan de 10 se desperdician. Si los dos seises se eliminan juntos, los cuatros solo suman 8 y se quedan para siempre. Mira las próximas pilas antes de unir.
lesson-three-merge-title = Tres a la vez
lesson-three-merge-text = Una pila nueva atrae a la vez a todas sus vecinas del mismo color. El 3 no se elimina con un solo seis: mantén los seises separados, con una casilla libre que toque a los dos.
lesson-walk-title = Hacer avanzar una pila
lesson-walk-text = La pila unida queda donde pones la nueva, así que las pilas pequeñas pueden hacer avanzar una alta. El azul necesita las tres casillas del centro; cuando ya no esté, acerca las rojas entre sí.
lesson-look-ahead-title = Anticiparse
lesson-look-ahead-text = Antes de poner una pila, juega mentalmente las dos siguientes: ¿tendrá cada una la casilla que necesita? La última roja necesita una casilla libre entre los seises, y el azul no debe ocuparla. Cada puzle diario indica cuánto hay que prever. Un problema más lejano es mala suerte y no cuesta puntos.
lesson-uncover-title = Descubrir
lesson-uncover-text = Solo se une la capa superior de una pila. Cuando se va, el color de debajo queda al descubierto y se une a su vez. Encuentra la casilla en la que tanto el rojo como el azul tocan a sus parejas.
lesson-gather-title = Adónde van las fichas
lesson-gather-text = Las capas superiores del mismo color que se tocan van todas a una pila: la de un solo color, si la hay, o la más cercana a tu jugada. Aquí las fichas rojas deben ir a tu pila toda roja, lo que libera las azules de debajo.
lesson-hand-title = La mano
lesson-hand-text = Tienes tres pilas y las pones en el orden que quieras: elige una pila y luego una casilla. Solo hay una casilla libre, así que empieza por la pila que hace espacio.
lesson-two-edges-title = Dos aristas
lesson-two-edges-text = Las pilas suman justo dos eliminaciones, así que cada par de casillas debe reunir exactamente la mitad, sin desperdiciar nada. Es el problema de la partición, para el que nadie conoce un método que siga siendo rápido cuando los números crecen.
lesson-spider-title = La araña
lesson-spider-text = El rojo y el azul deben esperar a unir tres pilas a la vez, y el verde solo cabe si le dejan dos patas separadas. Luego el amarillo tiene que repartirse justo por la mitad entre esas patas: el problema de la partición, en un tablero de una sola pieza.
lesson-gadget-title = El artilugio de la 3-partición
lesson-gadget-text = Tres colores esperan a unir tres pilas a la vez y solo le dejan al amarillo tres puntas, que las últimas cuatro pilas deben juntar sin desperdicio. Con muchos tableros así tendrías que repartir los números en tríos de igual suma, lo cual es difícil incluso con números pequeños.
refusal-sign-in-refused = Discord no aceptó el inicio de sesión. Cierra la Actividad y vuelve a abrirla.
refusal-sign-in-absent = Discord no te ve en esta Actividad. Ciérrala y vuelve a abrirla.
refusal-sign-in-secret = La Actividad no está bien configurada: avisa a quien administra el bot. /play funciona en el chat.
page-activity-silent = Discord no responde. Cierra la Actividad y vuelve a abrirla, o usa /play en el chat.
page-activity-permission = El juego necesita tu permiso para saber quién eres. Cierra la Actividad y vuelve a abrirla, o usa /play en el chat.
page-loading = Cargando…
page-unreachable = No se puede conectar con el servidor.
page-fault = Algo salió mal.
page-trying-again = { $problem } Reintentando…
page-try-again = Reintentar
page-close = Cerrar
page-to-menu = Ir al menú
server-too-many-requests = Son demasiadas solicitudes en poco tiempo.
server-page-no-database = Ahora mismo no puedo usar mi base de datos. Tu partida está a salvo.
server-page-fault = Algo falló por mi parte. Tu partida está a salvo.
server-page-too-old = Este navegador es demasiado antiguo para el juego, que necesita Safari 15, Chrome 90, Firefox 90 o posterior. También puedes jugar en el chat de Discord, con /play.
server-page-no-script = Esta página necesita JavaScript. También puedes jugar en el chat de Discord, con /play.
server-page-not-loaded = El juego no se cargó. Revisa tu conexión y vuelve a abrirlo.
refusal-page-went-on = Esta partida continuó en el chat o en otra pestaña.
page-menu = Menú
page-sound = Sonido
page-goal-empty = Vacía el tablero. Se eliminan con { $threshold }.
page-goal-fitting = Pon todas las pilas. Se eliminan con { $threshold }.
page-rules = Cómo se juega
page-rules-points = Una partida perfecta da 10 puntos, y cualquier victoria, al menos 1. Cada pista cuesta 1 punto. También cada error: una jugada tras la cual ya no puedes ganar. Deshacer es gratis.
page-keys = Con teclado: en el tablero, apunta con las flechas o la letra de una casilla, y pon la pila con Enter. Las teclas 1 a 3 eligen de tu mano. Retroceso deshace.
page-how-single = Toca una casilla para poner la pila, o arrástrala.
page-how-hand = Elige una pila y toca una casilla, o arrástrala.
page-checking = Comprobando…
page-not-checked-yet = Aún sin comprobar.
page-finding-hint = Buscando una pista…
page-hint-head = Pista:
page-give-up-title = ¿Te rindes?
page-story-played = Pusiste { FORM($placement, "el") }.
page-offline = Sin conexión.
page-moves-kept =
    { $cause } { $moves ->
        [one] Aquí queda guardada { $moves } jugada.
       *[other] Aquí quedan guardadas { $moves } jugadas.
    }
page-keep-open = { $problem } No cierres esta página.
page-not-counted =
    { $moves ->
        [one] { $moves } jugada no contó
       *[other] { $moves } jugadas no contaron
    }
page-went-on = Esta partida continuó en el chat o en otra pestaña.
page-went-back = Las últimas jugadas de esta partida se perdieron en el servidor.
page-race = Los demás jugadores
page-race-alone = Aún no se ha unido nadie más.
page-race-open = { $name }: { $placed } de { $stacks } puestas
page-race-won = { $name } ganó
page-race-gave-up = { $name } se rindió
page-die-means = 🎲 es mala suerte, y no te costó nada.
page-next-is-out = Un nuevo puzle diario te espera en el menú
page-leaderboard = Clasificación
page-copied = Copiado. Pégalo en el chat.
page-copy-this = Copia esto en el chat:
page-working = Calculando…
page-place-of = { $place } de { $count }
page-previous = Atrás
page-done = Listo
page-review-green = En cada paso, las casillas verdes eran seguras.
page-review-others = Antes de la jugada { $move }.
page-review-hardest = Jugada { $move }, la más difícil del día.
page-review-good = Segura.
page-review-hinted = Con pista.
page-review-mistake = Un error.
page-review-unlucky = Mala suerte.
page-review-unchecked = Sin comprobar.
page-outdated = Hexasort se actualizó. Ciérralo y vuelve a abrirlo para tener la nueva versión. Tus partidas están a salvo.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } pila
       *[other] { $count } pilas
    } con capas
page-today-newcomer = ¿Es tu primera vez? El tutorial dura unos minutos, y el puzle de hoy te espera.
page-today-new = Tu reloj arranca al abrirlo, pero el tiempo solo sirve para desempatar.
page-today-open = Tu reloj está en marcha.
page-go-on = Continuar
page-go-on-with = Continuar: { $title }
page-see-result = Ver tu resultado
page-practice = Práctica
page-practice-auto = Un puzle de tu nivel
page-stacks = Pilas
page-lessons = Lecciones
page-more = Más puzles
page-stats = Estadísticas
page-shelf-past = Anteriores
page-shelf-classics = Clásicos
page-shelf-own = Del servidor
page-past-about = Los puzles diarios anteriores son solo para practicar: no cuentan para la clasificación.
page-past-none = El de hoy es el primer puzle diario. Desde mañana, los anteriores estarán aquí.
page-classics-about = Tres puzles difíciles, de la demostración de que Hexasort es difícil hasta para las computadoras.
page-own-about = Cada uno tiene su propia clasificación. Cuenta tu primer intento, y su reloj arranca al abrirlo.
page-own-none = Este servidor aún no tiene puzles propios. Un admin puede crear uno con /puzzle create.
page-own-scheduled = Puzle diario del { $date }
page-tried-open = Sin terminar
page-tried-won = Ganado
refusal-page-no-server = Las clasificaciones son de cada servidor. Abre el juego en un servidor para ver la suya.
server-page-you = Tú
server-page-somebody = Alguien
page-period-day = Hoy
page-period-puzzle = Puzle
page-period-week = Semana
page-period-month = Mes
page-period-all = Total
page-week-from = Semana del { $date }
page-column-rank = Puesto
page-column-player = Nombre
page-column-points = Puntos
page-column-time = Tiempo
page-column-wins = Victorias
page-no-winner = Nadie ha ganado todavía. ¡Adelántate!
page-players-count = Ganaron: { $winners }. Siguen jugando: { $playing }. Se rindieron: { $gaveUp }.
page-rank-rule = La clasificación va por puntos. En caso de empate, gana quien usó menos pistas y, luego, menos tiempo.
page-total-rule = La suma de los puntos de todos los puzles diarios ganados en este servidor.
page-stats-none = Aún no has jugado ningún puzle diario.
page-stats-played = Diarios jugados
page-stats-won = Diarios ganados
page-stats-streak = Racha
page-stats-best = Mejor racha
page-stats-bar = Victorias con { game-points }: { $wins }
page-stats-rating = Nivel, pilas { $stacks }: { $rating }
page-stats-range =
    Tras { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    }. Mínimo: { $low }; máximo: { $high }.
page-common-mistake = En qué sueles fallar
command-play = Abre o continúa el puzle de hoy
command-play-practice = Un puzle de práctica: adaptado a tu nivel o de esta dificultad
command-play-auto = Auto: se adapta a cómo juegas y cuenta para tu nivel
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = Para practicar: pilas de un color o pilas con capas de varios
command-play-solid = De un color
command-play-layered = Con capas
command-play-daily = Un puzle diario anterior, por su número
command-play-classic = Uno de los puzles con los que se demostró matemáticamente que Hexasort es difícil
command-play-puzzle = Uno de los puzles propios de este servidor
refusal-play-one-option = Elige solo una de las opciones «practice», «daily», «classic» y «puzzle». La opción «stacks» va con «practice».
command-stats = Tus puzles diarios, tu racha, tu nivel y en qué sueles fallar
chat-stats-dailies = **Tus puzles diarios**
chat-stats-played = Jugados: **{ $played }** · ganados: **{ $won }** ({ $percent } %)
chat-stats-streak =
    🔥 Racha actual: **{ $current ->
        [one] { $current } día
       *[other] { $current } días
    }** · mejor: **{ $best ->
        [one] { $best } día
       *[other] { $best } días
    }**
chat-stats-no-daily = Aún no has jugado ningún puzle diario. Usa /play para abrir el de hoy.
chat-stats-rating = **Tu nivel** (solo lo ves tú)
chat-stats-rating-of =
    📈 { CAPITAL($style) }: **{ $rating }** tras { $games ->
        [one] { $games } puzle
       *[other] { $games } puzles
    }
chat-stats-no-rating = Aún no tienes. La práctica por nivel te da uno y elige puzles a tu medida.
chat-stats-common-mistake = **En qué fallas más**
chat-stats-rated = Práctica por nivel
picture-rating-solid = Nivel con pilas de un color
picture-rating-layered = Nivel en pilas con capas
picture-alt-rating =
    { $title }: de { $first } a { $last } en { $games ->
        [one] { $games } puzle
       *[other] { $games } puzles
    }.
server-common-mistake-too-soon = Un color se elimina demasiado pronto y le quedan muy pocas fichas para llegar a 10. Antes de unir, cuenta las fichas que faltan por salir.
server-common-mistake-apart = Las fichas de un color acaban demasiado lejos para unirse. Mantenlas donde una sola jugada pueda juntarlas todas.
server-common-mistake-blocked = Un color ocupa una casilla que otro necesita. Antes de poner una pila, mira dónde tienen que ir las siguientes.
server-common-mistake-no-room = El tablero se llena. Deja una casilla libre junto a cada pila cuyo color vaya a salir pronto.
server-common-mistake-count =
    { $of ->
        [1] Eso fue lo que pasó en tu último error.
       *[other] Eso explica { $count } de tus últimos { $of } errores.
    }
chat-post-own = Puzle propio de este servidor: **{ $title }**
chat-post-about =
    {"**"}{ CAPITAL($difficulty) }** · { $cells ->
        [one] { $cells } casilla
       *[other] { $cells } casillas
    }
chat-post-about-layered = { chat-post-about } · pilas con capas
server-unrated = dificultad desconocida
chat-post-next = El próximo puzle llega { $when }.
chat-post-over = Este día terminó. `/play daily:{ $number }` abre su puzle para practicar.
chat-post-moved = La publicación diaria se trasladó a otro canal. /play abre el puzle de hoy en cualquier parte.
chat-at-time = a las { $time }
chat-on-date = el { $date } a las { $time }
chat-post-learn = Aprender a jugar
picture-post-caption-rated = Diario #{ $number } · { $difficulty }
chat-recap-title = Ayer: Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 { $names } ganó la jornada.
       *[other] 👑 { $names } comparten el primer puesto.
    }
chat-recap-nobody = Nadie de este servidor lo ganó.
chat-and-more = y { $count } más
chat-recap-streak =
    🔥 Racha de este servidor: { $days ->
        [one] **{ $days } día** con victoria
       *[other] **{ $days } días** seguidos con victoria
    }
chat-recap-frozen = ❄️ Un protector salvó la racha del servidor. Siete días seguidos con victoria dan otro protector.
chat-today-title = Así va el día
chat-today-playing = ⏳ Aún jugando: { $names }
picture-today-won =
    { $count ->
        [one] { $count } ganó
       *[other] { $count } ganaron
    }
picture-today-playing = { $count } jugando
picture-today-at-it = sigue jugando…
picture-today-unnamed = #{ $rank } de la lista
picture-today-be-first = ¡Gánalo antes que nadie!
picture-today-beat =
    ¿Puedes superar { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    }?
picture-today-match =
    ¿Puedes lograr tú también { $points ->
        [one] { $points } punto
       *[other] los { $points } puntos
    }?
picture-today-chart = Cuántos ganaron con 1 a 10 puntos
picture-today-alt = { $caption }. Quienes van en cabeza y sus puntos, como en el texto de arriba. Ganaron: { $winners }. Siguen jugando: { $playing }.
server-month =
    { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    } de { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 La corona de { $month }
       *[other] 🏆 Las coronas de { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 **{ $names }** ganó el mes, con { game-points } en { chat-board-wins }.
       *[other] 👑 **{ $names }** comparten el mes, cada cual con { game-points } en { chat-board-wins }.
    } El nuevo mes empieza con 0 puntos: mira /leaderboard.
command-remind = Activa o desactiva un mensaje directo que te recuerda el puzle diario
command-remind-on = True lo activa y False lo desactiva. Si lo omites, cambia al otro estado
command-remind-hours = Cuántas horas antes de que acabe el día ({ $hours } si lo omites)
chat-remind-off = 🔕 Tu recordatorio está desactivado.
chat-remind-on =
    🔔 Tu recordatorio está activado. Si no has terminado el puzle diario { $hours ->
        [one] { $hours } hora
       *[other] { $hours } horas
    } antes de que acabe, te envío un mensaje directo (hora: { $time }).
chat-remind-how = Usa /remind otra vez para desactivarlo. También se desactiva si no permites mis mensajes directos; en ese caso te avisaré.
chat-reminder = **Hexasort #{ $number }** te espera, y termina { $when }.
chat-reminder-why = Tú pediste este recordatorio. /remind lo desactiva.
chat-reminder-server = Jugar en tu servidor
command-leaderboard = Los mejores jugadores de este servidor
command-leaderboard-period = Hoy, salvo que elijas otro periodo
command-leaderboard-today = Hoy
command-leaderboard-week = Esta semana
command-leaderboard-month = Este mes
command-leaderboard-all = Desde siempre
command-leaderboard-puzzle = La clasificación de uno de los puzles propios de este servidor
chat-board-week = Semana del lunes { $date }
chat-board-month = { CAPITAL($month) }
chat-board-gone = Un puzle que ya no existe
chat-board-not-as-daily = Otras partidas
chat-board-empty = Nadie ha ganado todavía. Adelántate: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } victoria
       *[other] { $wins } victorias
    }
chat-board-struck =
    { $count ->
        [one] { $count } resultado anulado
       *[other] { $count } resultados anulados
    } por un admin
chat-board-playing = { $count } aún jugando
chat-board-gave-up =
    { $count ->
        [one] { $count } se rindió
       *[other] { $count } se rindieron
    }
chat-board-late =
    { $count ->
        [one] { $count } no terminó a tiempo
       *[other] { $count } no terminaron a tiempo
    }
chat-board-own-struck = resultado anulado por un admin
chat-board-own-playing = sigue jugando
chat-board-own-gave-up = se rindió
chat-board-own-late = no terminó a tiempo
chat-board-own-absent = no lo ha jugado aquí
chat-board-own-no-points = aún sin puntos
chat-board-page = Página { $page } de { $pages }
chat-board-rule = Una victoria da 10 puntos, menos 1 por cada error 🟥 y cada pista 💡, y nunca menos de 1.
chat-board-rule-results = { chat-board-rule } En caso de empate, gana quien usó menos pistas y, luego, menos tiempo.
chat-board-rule-totals = Son los puntos de todos los puzles diarios de ese periodo. { chat-board-rule }
command-setup = Configura el puzle diario en este servidor. Sin opciones, muestra los ajustes
command-setup-channel = Dónde se publican el puzle de cada día y los resultados de ayer
command-setup-timezone = Una ciudad o un país en inglés, una abreviatura o un desfase: Madrid, Peru, CET, UTC+2
command-setup-hour = La hora a la que llega cada puzle nuevo, de 0 a 23
command-setup-role = Un rol al que mencionar en cada publicación diaria
command-setup-stacks = El tipo de puzle diario, a partir de mañana
command-setup-solid = De un color: cada pila tiene un solo color
command-setup-layered = Con capas: pilas de varios colores, tres en la mano
command-setup-alternating = Alternas: un día de un color y otro con capas
command-setup-language = El idioma de los mensajes que ve todo el mundo
command-setup-live = Si la publicación diaria muestra quién juega y quién ganó. Nunca notifica a nadie por eso
command-setup-champion = Un rol sin permisos que quien gana cada mes lleva durante el siguiente
command-setup-stop = Desactiva algo
command-setup-stop-ping = La mención
command-setup-stop-posts = Las publicaciones diarias
command-setup-stop-champion = El rol de campeón
chat-setup-saved = ✅ **Guardado.**
chat-setup-kept = ⚠️ **Tomé nota, pero la publicación diaria tiene un problema.**
chat-setup-title = **Ajustes de este servidor**
chat-setup-clock = Cada puzle nuevo llega a las **{ $time }** en **{ $zone }**; el próximo, { $when }.
chat-setup-clock-offset = Cada puzle nuevo llega a las **{ $time }** en **{ $zone }** (sin horario de verano); el próximo, { $when }.
chat-setup-stacks = Los puzles diarios usan pilas **{ $style }**.
chat-setup-stacks-alternating = Las pilas de los puzles diarios **se alternan**: hoy { $today }, mañana { $next }, y así sucesivamente.
chat-setup-stacks-changing = Los puzles diarios usan pilas **{ $next }** desde mañana, { $date }. El de hoy mantiene las pilas { $today }.
chat-setup-language = El idioma de los mensajes públicos es **{ $language }**. Cada persona recibe sus respuestas en su propio idioma.
chat-setup-no-posts = No hay publicaciones diarias. Elige un canal para ellas con `/setup channel:`.
chat-setup-posts = El puzle nuevo y los resultados de ayer se publican en { $channel }.
chat-setup-posts-ping = El puzle nuevo y los resultados de ayer se publican en { $channel }, con una mención a { $role }.
chat-setup-posting-soon = El puzle de hoy se publicará en un momento.
chat-setup-gone = ⚠️ El canal de las publicaciones diarias se borró. Elige otro con `/setup channel:`.
chat-setup-forbidden = ⚠️ Discord rechazó la última publicación. Usa /setup con ese canal para ver qué permiso falta.
chat-setup-blocked = ⚠️ Discord rechazó la última publicación: AutoMod o un filtro la bloqueó. Excluye mi rol o ese canal en Ajustes del servidor → AutoMod.
chat-setup-refused = ⚠️ Discord rechazó definitivamente la última publicación. El motivo está en el registro del bot.
chat-setup-stopped = Dejé de intentarlo. Para reintentarlo, usa /setup con un canal.
chat-setup-tomorrow = Lo intentaré con la del día siguiente. Para reintentar la de hoy, usa /setup con un canal.
chat-setup-plain = ⚠️ La última publicación salió como texto. Dame los permisos Adjuntar archivos e Insertar enlaces en ese canal.
chat-setup-unanswered =
    ⚠️ Discord no respondió a { $tries ->
        [one] { $tries } intento
       *[other] mis últimos { $tries } intentos
    } de publicar. Sigo intentándolo.
chat-setup-live = La publicación se actualiza durante el día con quién está jugando y quién ganó.
chat-setup-not-live = La publicación no muestra quién está jugando hoy. Se activa con `/setup live:`.
chat-setup-champion = Quien gana cada mes lleva { $role } durante el siguiente.
chat-setup-champion-problem = ⚠️ No pude dar o quitar el rol de campeón. { $problem }
refusal-champion = No se guardó nada. { $problem }
server-role-gone = Ese rol se borró. Elige otro con /setup champion:.
server-role-managed = Discord o una app decide quién tiene ese rol. Crea un rol nuevo para los campeones.
server-role-has-rights = Ese rol tiene permisos, y ganar no debe dar derechos a nadie. Quítaselos todos en Ajustes del servidor → Roles, o crea un rol nuevo sin ninguno.
server-role-opens-channels = Un canal le da permisos a ese rol, y ganar no debe dar derechos a nadie. Quita el rol de los permisos de ese canal, o crea un rol nuevo.
server-role-hidden-channels = Hay canales ocultos para mí, así que no puedo comprobar que ese rol no abra ninguno. Puedo crear un rol nuevo para los campeones.
server-role-no-room = Este servidor ya tiene todos los roles que Discord permite. Borra uno e inténtalo de nuevo.
server-role-name = Campeón de Hexasort
chat-setup-make-role = Crear un rol de campeón
server-role-bot-cannot = Necesito el permiso Gestionar roles, y mi rol debe estar por encima del de campeón en Ajustes del servidor → Roles.
server-role-you-cannot = Tú no podrías dar ese rol: hace falta el permiso Gestionar roles y tener un rol por encima de él.
server-role-admin-cannot = El admin que lo eligió ya no puede dar ese rol. Otro que sí pueda debe volver a elegirlo con /setup champion:.
server-right-view = Ver canal
server-right-send = Enviar mensajes
server-right-threads = Enviar mensajes en hilos
server-right-embed = Insertar enlaces
server-right-attach = Adjuntar archivos
server-right-history = Leer el historial de mensajes
refusal-setup-everyone = Elige un rol que los miembros puedan tener o dejar, no el de todos.
refusal-setup-contradiction = No se guardó nada: { $option }: y stop:{ $stop } se contradicen. Indica solo una de las dos.
refusal-setup = No se guardó nada: { $problem }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = el rol de la mención se borró. Elige otro con /setup role:.
server-posting-locked = ese hilo está bloqueado. Desbloquéalo o elige otro canal.
server-posting-timed-out = estoy aislado en este servidor y no puedo publicar. Quita mi aislamiento y vuelve a usar /setup.
server-posting-gone = el canal de las publicaciones diarias se borró. Elige otro con /setup channel:.
server-posting-hidden = no puedo ver ese canal. Permítemelo, añádeme si es un hilo privado, o elige otro.
server-posting-rights = en #{ $channel } no tengo permiso para { $rights }. Concédelo en los permisos del canal y vuelve a usar /setup.
server-posting-ping = no puedo mencionar a { $role }. Permite que cualquiera mencione ese rol, o dame el permiso de mencionar a todos los roles en #{ $channel }.
refusal-zone-ambiguous = No se guardó nada: eso puede ser más de una zona horaria. Elige una de la lista: { $zones }.
refusal-zone-unknown = No conozco esa zona horaria. Escribe en inglés el nombre de una gran ciudad cercana o de tu país, o un desfase como UTC+2, y elige en la lista.
command-puzzle = Los puzles propios de este servidor
command-puzzle-title = El título del puzle
command-puzzle-upload = Añade un puzle desde un archivo JSON o YAML
command-puzzle-file = El archivo del puzle
command-puzzle-create = Dibuja o modifica un puzle en el editor
command-puzzle-list = Los puzles de este servidor y sus fechas
command-puzzle-export = Recibe el archivo de un puzle
command-puzzle-remove = Quita un puzle de la lista. Sus partidas y su clasificación se conservan
command-puzzle-schedule = Programa un puzle como puzle diario de este servidor en una fecha futura
command-puzzle-date = Año-mes-día
command-puzzle-unschedule = Devuelve la fecha de un puzle al puzle diario habitual
chat-editor-absent = El editor es una página web, y este bot no ofrece ninguna. Quien lo aloja puede activarla definiendo `PUBLIC_URL`: consulta docs/web.md. Mientras tanto, escribe el puzle en un archivo y usa `/puzzle upload`.
chat-editor = 🎨 Dibuja un puzle, mira al instante si se puede ganar y guárdalo en este servidor.
chat-editor-link =
    El enlace es solo tuyo, así que no lo compartas. Ábrelo antes de { $minutes ->
        [one] { $minutes } minuto
       *[other] { $minutes } minutos
    }. Después podrás guardar durante { $saving ->
        [one] { $saving } minuto
       *[other] { $saving } minutos
    }.
chat-editor-open = Abrir editor
chat-puzzle-removed = **{ $title }** ya no está en la lista ni en ninguna fecha futura. Sus partidas y su clasificación se conservan.
chat-puzzle-scheduled = 📅 **{ $title }** será el puzle diario de este servidor el **{ $date }**. Hasta entonces nadie puede abrirlo.
chat-puzzle-you-unranked = Quien lo haya subido, abierto o programado lo juega sin clasificación y conserva su racha.
chat-puzzle-head-start =
    { $members ->
        [one] ⚠️ { $members } miembro ya lo abrió antes y tendrá ventaja.
       *[other] ⚠️ { $members } miembros ya lo abrieron antes y tendrán ventaja.
    }
chat-puzzle-unscheduled = **{ $title }** ya no está programado, y los miembros pueden volver a abrirlo.
chat-library-empty = Este servidor aún no tiene puzles propios. Añade uno con `/puzzle upload`.
chat-library-title = Puzles de este servidor
chat-library-count = { $count } de un máximo de { $most }
chat-library-date = puzle diario el { $date }
chat-library-removed = retirado
refusal-own-puzzles-elsewhere = Los puzles propios de un servidor se juegan en ese servidor.
refusal-no-such-puzzle = Este servidor no tiene ningún puzle con ese nombre. Elige uno de la lista.
refusal-library-full =
    Un servidor puede tener { $most ->
        [one] { $most } puzle
       *[other] { $most } puzles
    }. Usa /puzzle remove para hacer espacio.
refusal-title-taken = Mientras tanto, otro puzle ocupó ese título. No cambió nada: vuelve a subir el tuyo.
refusal-date-form = Escribe la fecha como año-mes-día, por ejemplo { $date }.
refusal-date-begun = Elige un día que aquí no haya empezado: { $date } o posterior.
refusal-date-far = Elige una fecha de aquí a un año como máximo.
refusal-date-taken = El { $date } ya tiene un puzle. Libera la fecha con /puzzle unschedule.
refusal-is-todays-daily = Ese es el puzle diario de hoy. Vuelve a programarlo cuando acabe el día.
refusal-not-scheduled = Ese puzle no tiene ninguna fecha futura. /puzzle list muestra los que sí.
chat-upload-size =
    { $cells ->
        [one] { $cells } casilla
       *[other] { $cells } casillas
    }, { $stacks ->
        [one] { $stacks } pila
       *[other] { $stacks } pilas
    }, { $colours ->
        [one] { $colours } color
       *[other] { $colours } colores
    }
chat-upload-size-hand = { chat-upload-size }, mano de { $hand }
chat-upload-saved = ✅ **Se puede ganar, y ya está guardado.**
chat-upload-waiting = ✅ **Se puede ganar**, pero aún no está guardado.
chat-upload-lost = ❌ **No se guardó: no se puede ganar.**
chat-upload-undecided =
    ❔ **No se guardó: en { $seconds ->
        [one] { $seconds } segundo
       *[other] { $seconds } segundos
    } no pude saber si se puede ganar.** Prueba con menos pilas o más espacio.
chat-upload-how = Los miembros lo abren con `/play puzzle:`, y `/puzzle schedule` lo convierte en puzle diario.
chat-upload-unchanged = Este mismo puzle ya estaba en la lista, así que no reemplaza nada.
chat-upload-ask = ⚠️ Este servidor ya tiene un puzle llamado **{ $title }**. **¿Reemplazarlo?** El nuevo ocuparía su lugar. Las partidas y la clasificación del anterior se conservan.
chat-upload-ask-dated = ⚠️ Este servidor ya tiene un puzle llamado **{ $title }**. **¿Reemplazarlo?** El nuevo ocuparía su lugar y su fecha, { $date }. Las partidas y la clasificación del anterior se conservan.
chat-upload-replace = Reemplazar
chat-upload-both = Conservar ambos
chat-upload-cancel = Cancelar
chat-upload-dropped = Se canceló la subida. No cambió nada.
chat-upload-beside = ✅ **{ $title }** se guardó junto al otro puzle.
chat-upload-replaced = ✅ **{ $title }** se guardó y reemplaza al puzle del mismo título, cuyas partidas y clasificación se conservan.
server-appraisal-undecided = No dio tiempo a decidirlo. Un puzle solo se guarda si es seguro que se puede ganar. Prueba con menos pilas o más espacio.
server-appraisal-lost = No se puede ganar: { $reason }.
server-appraisal-rated = Dificultad: { FORM($difficulty, "femenino") }. Errores esperables: { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } sin planear, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } planeando.
server-appraisal-unrated = Dificultad: desconocida, porque era demasiado grande para medirla a tiempo.
server-luck-unmeasured = Suerte: sin medir, porque era demasiado grande para hacerlo a tiempo.
server-luck-easy = Suerte: casi no influye, porque es difícil equivocarse.
server-luck-none =
    Suerte: casi no influye. Quien { $sight ->
        [0] solo comprueba que no sobren fichas de ningún color
        [one] piensa con { $sight } pila de anticipación
       *[other] piensa con { $sight } pilas de anticipación
    } ve venir las jugadas perdedoras.
server-luck-some =
    Suerte: quien { $sight ->
        [0] solo comprueba que no sobren fichas de ningún color
        [one] piensa con { $sight } pila de anticipación
       *[other] piensa con { $sight } pilas de anticipación
    }, y nunca se despista, aun así hace { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } jugadas perdedoras por partida.
server-sight-suggested = Cada jugada perdedora cuesta un punto. Pon sight: { $sight } en el puzle, y una derrota demasiado lejana para preverla será mala suerte, que no cuesta nada.
server-sight-possible = Cada jugada perdedora cuesta un punto. Pon sight (de 0 a { $most }) en el puzle, y una derrota demasiado lejana para preverla será mala suerte, que no cuesta nada.
server-sight-set = Con sight: { $sight }, una derrota que quede más lejos es mala suerte, que no cuesta nada.
server-sight-better = { server-sight-set } Yo pondría sight: { $suggested }.
refusal-file-too-large = El archivo de un puzle puede ocupar { $kibibytes } KiB como máximo.
refusal-file-elsewhere = Ese archivo no está guardado en Discord. Adjúntalo al comando.
refusal-file-unfetched = No pude descargar ese archivo de Discord. Vuelve a subirlo.
refusal-file-faulty = No se aceptó ese archivo ({ $problem }). Corrígelo e inténtalo de nuevo.
refusal-file-other = Ese no es un archivo de puzle de Hexasort. Aquí tienes un ejemplo para guardar como archivo de texto: { $example }
refusal-file-other-editor = Ese no es un archivo de puzle de Hexasort. Puedes dibujar un puzle en el editor, que se abre con /puzzle create. Aquí tienes un ejemplo para guardar como archivo de texto: { $example }
refusal-file-played = No se aceptó ese archivo: un puzle empieza antes de la primera jugada, así que quita "played".
refusal-upload-running = Sigo comprobando la última subida de este servidor. Espera la respuesta.
refusal-upload-copies-daily = No se aceptó ese puzle: tiene las pilas de un puzle diario que aún se está jugando o que está por llegar.
refusal-draft-gone = Esa pregunta ya se respondió o tiene más de un día. No cambió nada.
command-result = Anula el resultado de alguien en las clasificaciones de este servidor, o restáuralo
command-result-strike = Quita un resultado y sus puntos de las clasificaciones de este servidor
command-result-restore = Devuelve un resultado anulado a las clasificaciones de este servidor
command-result-player = De quién es el resultado
command-result-daily = El número del puzle diario (el de hoy si lo omites)
command-result-puzzle = Uno de los puzles propios de este servidor, en vez de un puzle diario
chat-result-struck = El resultado de { $player } en **{ $title }** y sus puntos ya no están en las clasificaciones de este servidor. Conserva su partida y su racha. `/result restore` lo restaura.
chat-result-restored = El resultado de { $player } en **{ $title }** vuelve a estar en las clasificaciones de este servidor.
server-notice-struck = 🚫 Un admin quitó tu resultado en { $title } de las clasificaciones de este servidor. Conservas tu racha.
chat-result-crown = 👑 La corona de { $month } es ahora de { $names }. La publicación que la anunció y el rol se actualizarán.
chat-result-no-crown = 👑 Ya nadie tiene la corona de { $month }.
refusal-strike-both = Indica el número de un puzle diario o un puzle, no las dos cosas.
refusal-strike-no-result = Esa persona no tiene ningún resultado en ese puzle en este servidor. No cambió nada.
refusal-strike-still-playing = Esa persona sigue jugando. Podrás anular su resultado cuando termine.
refusal-struck-already = Ese resultado ya está anulado. /result restore lo restaura.
refusal-not-struck = Ese resultado no está anulado, así que no hay nada que restaurar.
