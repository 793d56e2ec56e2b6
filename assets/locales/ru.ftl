### Model-translated; no native speaker has checked it.

language-name = Русский

refusal-busy = У меня сейчас очень много запросов. Ничего не изменилось: попробуй чуть позже.

page-board = Поле
page-zoom-in = Увеличить
page-zoom-out = Уменьшить
page-cell-empty = { $cell }, свободна
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Подсказка
page-cell-marked = Отмечена
page-cell-chosen-by =
    Выбор { $players ->
        [one] { $players } игрока
        [few] { $players } игроков
        [many] { $players } игроков
       *[other] { $players } игроков
    }
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Соседние клетки: { $cells }
page-cell-touches-none = Соседних клеток нет
page-hand = Твоя рука
page-next-stack = Текущая стопка
page-stacks-to-come = Следующие стопки
page-stack-in-hand = Стопка { $number } из { $total }: { $stack }
page-stack-to-come = Стопка { $number }: { $stack }

command-place = Поставить стопку на клетку
command-place-cell = Буква свободной клетки. Если в руке несколько стопок, номер стопки и буква, например 2G
command-place-stack = Номер стопки в руке. По умолчанию первая
command-hint = Показать ход, ведущий к победе (стоит 1 очко)
command-undo = Отменить последний ход (бесплатно)
command-giveup = Сдаться в текущей игре (с подтверждением)
command-review = Разобрать только что законченную игру ход за ходом
command-rules = Правила в картинках и короткое обучение
command-rules-stacks = Какие правила показать. По умолчанию основные
command-rules-solid = Основы: одноцветные стопки
command-rules-layered = Слоёные стопки
command-privacy = Выгрузить или удалить всё, что о тебе хранится
command-privacy-export = Получить файл со всем, что о тебе хранится
command-privacy-delete = Удалить всё, что о тебе хранится (с подтверждением)
command-launch = Открыть поле
command-language = Выбрать язык игры
command-language-option = Язык поля, ответов и напоминаний
command-language-automatic = Автоматически: как в моём Discord

chat-language-chosen = 🌐 Теперь твой язык — **{ $language }**. Чтобы вернуть язык из настроек Discord, выбери в /language «Автоматически».
chat-language-automatic = 🌐 Язык берётся из настроек Discord, если я его знаю. Сейчас это **{ $language }**.

refusal-no-such-lesson = Такого урока или классической задачи нет. Выбери из списка.
refusal-game-gone = Этой игры больше нет. Начни новую: /play.
refusal-not-your-board = Это чужое поле. Открой своё: /play.
refusal-other-server = Эта задача с другого сервера. Открой здешнюю: /play.
refusal-no-such-daily = Задачи дня #{ $number } ещё нет. Сегодняшняя — #{ $latest }.
refusal-still-today =
    В других часовых поясах это ещё задача дня. Для тренировки она откроется через { $hours ->
        [one] { $hours } час
        [few] { $hours } часа
        [many] { $hours } часов
       *[other] { $hours } часа
    }.
refusal-scheduled = Эта задача назначена здесь задачей дня. Сыграть можно будет в её день.
refusal-copies-scheduled = В этой задаче те же стопки, что и в назначенной здесь задаче дня. Сыграть можно будет после неё.
refusal-finish-daily-first = Эта задача начата у тебя как задача дня. Сначала закончи ту игру: выбери задачу по названию, чтобы продолжить.
refusal-game-over = Эта игра окончена. /review покажет разбор, а /play откроет задачу дня или тренировку.
refusal-nothing-to-undo = Отменять пока нечего.
refusal-no-hint = Выигрышный ход не удалось найти вовремя, поэтому очко не снято. Попробуй ещё раз или отмени ход.
refusal-not-lost = Игра не проиграна, так что объяснять нечего.
refusal-too-far-to-show = До проигрыша слишком далеко, за пару ходов его не показать. Отмени ход и попробуй другой.
refusal-game-too-long =
    В одной игре может быть не больше { $most ->
        [one] { $most } действия
        [few] { $most } действий
        [many] { $most } действий
       *[other] { $most } действий
    } (ходов, отмен и подсказок). Сдайся, чтобы закончить эту.
refusal-not-in-hand = Такой стопки в руке нет. Выбери стопку { OR($numbers) }.
refusal-no-stack-left = Все стопки поставлены, но поле не пустое. Отмени ход.
refusal-two-stacks = Указаны две стопки: { $first } и { $second }. Оставь одну.
refusal-board-full = Поле заполнено. Отмени ход.
refusal-no-such-cell = Такой клетки нет. Выбери { OR($free) }.
refusal-cell-taken = Клетка { $cell } занята. Выбери { OR($free) }.
refusal-no-game = У тебя нет начатой игры. Начни: /play.

refusal-link-missing = Эта страница открывается по личной ссылке. Получи новую в Discord командой /play. Твои игры сохранены.
refusal-link-invalid = Ссылка недействительна. Получи новую в Discord командой /play. Твои игры сохранены.
refusal-link-expired = Ссылка устарела. Получи новую в Discord командой /play. Твои игры сохранены.
refusal-session-expired = Сеанс истёк. Получи новую ссылку в Discord командой /play. Твои игры сохранены.
refusal-editor-expired = Ссылка устарела. Получи новую в Discord командой /puzzle create.
refusal-link-taken = Эту ссылку уже открывали. Она работает только в том браузере, в котором её открыли впервые. Получи новую в Discord командой /play. Твои игры сохранены.
refusal-editor-taken = Эту ссылку уже открывали. Она работает только в том браузере, в котором её открыли впервые. Получи новую в Discord командой /puzzle create.
refusal-link-void = Ссылка перестала работать после удаления твоих данных. Начни заново в Discord: /play.

game-start = Эту задачу можно решить.
game-going = Ещё можно выиграть.
game-unchecked = Этот ход не удалось проверить вовремя.
game-unchecked-free = Очко не снято.
game-lost = Так уже не выиграть. Отмени ход, чтобы продолжить.
game-lost-by-mistake = Ошибка: так уже не выиграть. Отмени ход, чтобы продолжить.
game-counts = идёт в зачёт
game-just-practice = без зачёта

game-undo = Отменить
game-hint = Подсказка
game-why = Почему?
game-give-up = Сдаться
game-give-up-yes = Да, сдаться
game-keep-playing = Играть дальше
game-share = Поделиться
game-review = Разбор

game-next = Далее
game-previous = Назад
game-start-tutorial = Пройти обучение
game-skip-tutorial = Сразу к задаче дня
game-play = Играть
game-see-lesson = Открыть урок
game-drill = Отработать
game-daily = Задача дня #{ $number }
game-wins-by-points = Победы по очкам

game-give-up-counts = В таблицу лидеров идёт только эта попытка, и если сдаться, очков не будет.
game-give-up-rated = Если сдаться, рейтинг снизится.
game-give-up-advice = Отмена хода бесплатна, а подсказки всегда ведут к победе.
game-gave-up = Игра сдана.
game-gave-up-review = Разбор покажет, где можно было сыграть иначе.
game-won = Победа! У тебя { game-points }!
game-won-perfectly = Идеально! У тебя { game-points }!
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } ч { $minutes } мин
game-rank = Пока { $place }-е место из { $winners } на этом сервере
game-rank-alone = Это первая победа на сервере
server-unranked-late = Слишком поздно для места и очков
server-unranked-struck = Результат снят администратором
server-closing = ⏳ Чтобы попасть в зачёт, закончи за { $minutes } мин.
server-late-stake = уже вне зачёта
server-daily-closed = ⌛ Эта задача дня закрыта. Победа продлит серию, но места и очков не даст.
server-challenge-closed = ⌛ Состязание закончилось. Доиграть можно, но уже вне зачёта.
server-own-daily-stake = только для серии
server-own-daily = Ты знаешь эту задачу как администратор, поэтому места и очков она не даст. Победа всё равно продлит серию.
game-streak =
    Серия: { $days ->
        [1] { $days } день
       *[other] { $days ->
            [one] { $days } день
            [few] { $days } дня
            [many] { $days } дней
           *[other] { $days } дня
        } подряд
    }
game-freezes =
    У тебя { $freezes ->
        [one] { $freezes } заморозка
        [few] { $freezes } заморозки
        [many] { $freezes } заморозок
       *[other] { $freezes } заморозки
    }. Заморозка сохраняет серию, если пропустить день.
game-freeze-earned = За семь побед подряд ты получаешь заморозку! { game-freezes }
game-freeze-used =
    { $days ->
        [1] Заморозка сохранила твою серию в пропущенный день.
       *[other] Заморозки сохранили твою серию. Пропущено дней: { $days }.
    } Осталось заморозок: { $freezes }.
game-rating-change = Рейтинг: { $rating } ({ $change })
game-next-daily = Новая задача { $when }

server-title-daily = Hexasort #{ $number }
server-title-practice = Тренировка Hexasort
server-title-rated = на рейтинг
server-rated-rule = Выиграешь без ошибок и подсказок — рейтинг вырастет. Иначе он снизится.
server-title-lesson = { $course }, { $number } из { $count } · { $title }
server-course-tutorial = Обучение
server-course-layers = Слои
server-course-classics = Классика
server-share-won = { $title } · штраф { $score } { $grid }
server-share-gave-up = { $title } · игра сдана { $grid }
server-share-unranked = { $title } (без зачёта)
server-onward-lesson = Следующий урок
server-onward-today = К задаче дня
server-onward-practise = Тренировка
server-onward-another = Ещё одну
server-onward-solid = Одноцветные стопки
server-onward-layered = Слоёные стопки
server-onward-learn-layers = Изучить слои
server-onward-practise-layers = Тренировка со слоями

refusal-one-at-a-time = Давай по одному: я ещё выполняю твои прошлые запросы.
refusal-too-often =
    { $activity ->
        [reviews] Слишком много разборов за короткое время.
        [practice-puzzles] Слишком много тренировок за короткое время.
        [uploads] Слишком много загрузок за короткое время.
       *[other] Слишком много запросов за короткое время.
    } Попробуй через { $seconds } с.
refusal-servers-only = Это работает только на сервере, куда добавлен бот. Здесь доступны /play и /stats.
refusal-no-activity = Сейчас не получается открыть поле внутри Discord. Та же игра есть в /play.
refusal-may-not-launch = В этом канале у тебя нет права «Использовать активности». Та же игра есть в /play.
refusal-unknown-command = Я не знаю такой команды. Перезапусти Discord и попробуй ещё раз.
refusal-needs-manage-server = Для этого нужно право «Управлять сервером». Обратись к администратору.
refusal-not-acknowledged = Discord не принял мой ответ. Игра сохранена, ничего не изменилось: попробуй ещё раз.
refusal-unknown-button = Эта кнопка больше не работает. Открой своё поле: /play.
refusal-not-your-data = Это чужая кнопка. Твои данные — в /privacy.
refusal-share-unfinished = Сначала закончи игру, потом можно будет поделиться.

chat-restarting = Я перезапускаюсь. Ничего не изменилось: попробуй через минуту.
chat-database-fault = Моя база данных сейчас недоступна. Игра сохранена: попробуй через минуту.
chat-fault = У меня что-то пошло не так. Игра сохранена: /play покажет, что на поле.
chat-not-taken = Discord не принял мой ответ. Игра сохранена: /play покажет, что на поле.
chat-outdated = То поле устарело, поэтому ничего не изменилось. Вот актуальное.
chat-cannot-send-file = Я не могу отправить сюда файл `{ $name }`.
chat-lack-files = В этом канале у меня нет права «Прикреплять файлы». { chat-lack-remedy }
chat-lack-embeds = В этом канале у меня нет права «Встраивать ссылки». { chat-lack-remedy }
chat-lack-both = В этом канале у меня нет прав «Прикреплять файлы» и «Встраивать ссылки». { chat-lack-remedy }
chat-lack-remedy = Администратор может это разрешить, а пока можно играть со мной в личных сообщениях.
chat-reminder-ended = 🔕 Не удалось написать тебе в личные сообщения, поэтому напоминание выключено. Разреши личные сообщения с этого сервера и включи его снова: /remind.
chat-reminder-ended-on-again = 🔕 Не удалось написать тебе в личные сообщения, и напоминание выключилось. Теперь оно снова включено: проверь, разрешены ли личные сообщения с этого сервера.

chat-welcome =
    {"**"}Добро пожаловать в Hexasort!**
    Ставь на поле стопки фишек. Число на стопке показывает, сколько в ней фишек. Соседние стопки одного цвета сливаются, а набрав 10 фишек или больше, исчезают.
    Каждый день выходит новая задача. Попытка одна, но отменять ходы можно сколько угодно. Идеальная игра приносит 10 очков. Время идёт с момента открытия, но важно только при равенстве очков.
    Впервые здесь? В обучении { $lessons ->
        [one] { $lessons } маленькая задача
        [few] { $lessons } маленькие задачи
        [many] { $lessons } маленьких задач
       *[other] { $lessons } маленькие задачи
    }, и время там не считается.
chat-start-lessons = Начать уроки
chat-basics = Основы
chat-rules-solid =
    {"**"}Как играть в Hexasort**
    1. Поставь стопку на любую свободную клетку. Все следующие стопки видны заранее.
    2. Все соседние стопки того же цвета сливаются с ней.
    3. Если фишек в ней теперь хватает (в задаче дня — 10 или больше), она исчезает, и клетка освобождается. Больше ничего не двигается.

    Обычно в конце поле должно остаться пустым. В некоторые дни достаточно разместить все стопки.

    {"**"}Очки**
    Идеальная игра приносит **10 очков**. Каждая ошибка и каждая подсказка стоит 1 очко, но за победу ты всегда получишь хотя бы 1.
    После каждого хода я говорю, можно ли ещё выиграть. Ход, после которого уже нельзя, — это **ошибка**: отмени его, это бесплатно, и играй дальше.
    В каждой задаче дня сказано, как далеко нужно считать 👀. Если причина проигрыша лежит дальше, это **невезение** 🎲, и очко не снимается.
chat-rules-layered =
    {"**"}Слоёные стопки**
    1. У тебя в руке до трёх стопок. Выбери одну и поставь на свободную клетку.
    2. Если у соседних стопок сверху один цвет, их верхние слои **сливаются** на одной из них. Сначала выбирается одноцветная стопка, затем ближайшая к твоему ходу, затем первая по алфавиту.
    3. Слои, которые при этом **открылись**, тоже сливаются.
    4. Когда сливаться нечему, каждый верхний слой из 10 и более фишек исчезает, и слияния продолжаются.

    Когда рука опустеет, придут новые стопки. Набери `/place`, чтобы увидеть, что даст каждый ход. Цели и очки те же, что с одноцветными стопками.

chat-played = Ход на { $cell }: { $what }.
chat-more-steps =
    … и ещё { $steps ->
        [one] { $steps } шаг
        [few] { $steps } шага
        [many] { $steps } шагов
       *[other] { $steps } шага
    }.
chat-next = Сейчас: **{ $stack }** (стопка { $number } из { $count })
chat-picked = Выбрано: **{ $stack }** (стопка { $number } из { $count })
chat-how-to-place = Нажми на букву внизу, чтобы поставить стопку на эту клетку.
chat-how-to-pick = Нажми на цифру, чтобы выбрать другую стопку, и на букву, чтобы поставить её на эту клетку.
chat-costs = Ошибка (ход, после которого уже не выиграть) или подсказка стоит 1 очко. Отмена бесплатна.
chat-see-rules = Впервые здесь? Загляни в `/rules`
chat-see-layers = Впервые со слоями? Загляни в `/rules stacks:layered`
chat-no-hint-when-lost = Выигрышных ходов здесь нет, поэтому нет и подсказки, а очко не снято. Сначала отмени ход.
chat-share-explained = «Поделиться» отправит эту строку. Штраф в ней — это твои ошибки плюс подсказки:
chat-give-up-question = Сдаться в игре **{ $title }**?
chat-place-on = Клетки от { $first } до { $last }
chat-place-unseen = начнёт задачу дня, не показав её (/play сначала покажет)
chat-replay = Повтор
chat-more = Ещё…
chat-open-board = Открыть поле
chat-open-activity = В Discord

chat-why-title =
    { $steps ->
        [1] **Почему уже не выиграть**
       *[other] **Почему уже не выиграть · { $step } из { $steps }**
    }
chat-why-only-shows = Это лишь показ того, что было бы. Твоя игра не меняется.
chat-why-back = Моё поле

chat-export = Вот всё, что я о тебе храню: твой ID в Discord, имя на каждом сервере, где ты есть в таблице лидеров, ходы и результаты, рейтинг, язык и напоминание.
chat-export-alt = Твои данные
chat-delete-question = Удалить все твои игры, очки, серии, имена и настройки на всех серверах? Это необратимо. Если сегодняшняя задача уже начата, новая попытка в таблицу лидеров не пойдёт.
chat-delete-yes = Удалить всё
chat-delete-no = Оставить
chat-deleted = Твои игры, очки, серия, имена и настройки удалены.
chat-not-deleted = Ничего не удалено.

command-challenge = Вызвать всех на состязание в одной новой задаче. Оно открыто сутки
command-challenge-difficulty = Сложность задачи. По умолчанию средняя
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = Вид стопок. По умолчанию одноцветные
server-title-challenge = Состязание Hexasort
server-challenge-rule = Побеждает тот, у кого больше очков, затем меньше подсказок, затем меньше время. В таблицу лидеров игра не идёт.
game-counts-challenge = зачёт только в этом состязании
game-rank-challenge = Пока { $place }-е место в этом состязании
chat-challenge-title = ⚔️ **Состязание Hexasort** · { $difficulty } · { $style }
chat-challenge-open = У всех одна и та же новая задача, своё поле и одна попытка. Время пойдёт, когда ты нажмёшь «Играть». Состязание закончится { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 В состязании побеждает { $names }!
       *[other] 🏆 Победу делят { $names }!
    }
chat-challenge-tie =
    🏆 Победу делят { $players ->
        [one] { $players } игрок
        [few] { $players } игрока
        [many] { $players } игроков
       *[other] { $players } игрока
    }!
chat-challenge-no-winner = Состязание закончилось без победителя.
chat-challenge-playing = ⏳ { $name } · поставлено стопок: { $placed } из { $stacks }
chat-challenge-gave-up = 🏳️ { $name } · игра сдана
chat-challenge-more =
    … и ещё { $players ->
        [one] { $players } игрок
        [few] { $players } игрока
        [many] { $players } игроков
       *[other] { $players } игрока
    }
chat-former-player = Бывший игрок
chat-challenge-by-hand = Здесь я могу менять это сообщение, только когда кто-то нажимает кнопку. Нажми «Обновить», чтобы увидеть свежие результаты.
chat-challenge-join = Играть
chat-challenge-rematch = Реванш
chat-challenge-update = Обновить
chat-challenge-closed = Это состязание закончилось. Чтобы начать новое, нажми «Реванш» или набери /challenge.
refusal-challenge-gone = Этого состязания больше нет. Начни новое: /challenge.
refusal-challenge-deleted = Твоя попытка в этом состязании была начата до удаления данных, а попытка у всех одна.
refusal-rematch-early = Кто-то ещё играет. Реванш можно начать, когда все закончат.
refusal-rematch-posted = Реванш уже объявлен. Посмотри ниже в этом канале.
refusal-challenge-private = Здесь состязание больше никто не увидит: в этом канале тебе нельзя использовать внешние приложения. Попроси администратора добавить меня на сервер или напиши в личные сообщения.
refusal-rematch-elsewhere = Предложи реванш в том канале, где было состязание.
refusal-challenges-of-player =
    У тебя открыто { $most ->
        [one] { $most } состязание
        [few] { $most } состязания
        [many] { $most } состязаний
       *[other] { $most } состязания
    }, больше нельзя. Каждое длится сутки.
refusal-challenges-in-channel =
    В этом канале открыто { $most ->
        [one] { $most } состязание
        [few] { $most } состязания
        [many] { $most } состязаний
       *[other] { $most } состязания
    }, больше нельзя. Присоединяйся к одному из них.

# Colours and stacks are masculine, so their accusative is the plain form. Each also has its genitive.
colour-red = красный
    .genitive = красного
colour-blue = синий
    .genitive = синего
colour-green = зелёный
    .genitive = зелёного
colour-yellow = жёлтый
    .genitive = жёлтого
colour-purple = фиолетовый
    .genitive = фиолетового
colour-orange = оранжевый
    .genitive = оранжевого
colour-pink = розовый
    .genitive = розового
colour-teal = бирюзовый
    .genitive = бирюзового
game-stack = { $colour } { $height }
    .genitive = { FORM($colour, "genitive") } { $height }
game-stack-layered = { $top } поверх { FORM($under, "genitive") }
    .genitive = { FORM($top, "genitive") } поверх { FORM($under, "genitive") }
game-difficulty-easy = легко
game-difficulty-medium = средне
game-difficulty-hard = сложно
game-style-solid = одноцветные
game-style-layered = слоёные

game-goal-empty = Поставь все стопки так, чтобы поле осталось пустым.
game-goal-fitting = Поставь все стопки так, чтобы хватило места.
game-rule-solid =
    Соседние стопки одного цвета сливаются и исчезают, набрав { $threshold ->
        [one] { $threshold } фишку
        [few] { $threshold } фишки
        [many] { $threshold } фишек
       *[other] { $threshold } фишки
    } или больше.
game-rule-layered =
    Соседние верхние слои одного цвета сливаются и исчезают, набрав { $threshold ->
        [one] { $threshold } фишку
        [few] { $threshold } фишки
        [many] { $threshold } фишек
       *[other] { $threshold } фишки
    } или больше.
game-look-nowhere = Считать наперёд не нужно.
game-look-colours = Перед каждым ходом проверяй, не останется ли лишних фишек какого-то цвета.
game-look-ahead =
    Считай на { $stacks ->
        [one] { $stacks } стопку
        [few] { $stacks } стопки
        [many] { $stacks } стопок
       *[other] { $stacks } стопки
    } вперёд.
game-look-ahead-colours =
    Считай на { $stacks ->
        [one] { $stacks } стопку
        [few] { $stacks } стопки
        [many] { $stacks } стопок
       *[other] { $stacks } стопки
    } вперёд и проверяй, не останется ли лишних фишек какого-то цвета.
game-bad-luck-rule = Если проигрыш нельзя было предвидеть, это невезение, и очко не снимается.
game-bad-luck = Не повезло: этого нельзя было предвидеть, поэтому очко не снято.

game-points =
    { $points ->
        [one] { $points } очко
        [few] { $points } очка
        [many] { $points } очков
       *[other] { $points } очка
    }
game-mistakes =
    { $mistakes ->
        [one] { $mistakes } ошибка
        [few] { $mistakes } ошибки
        [many] { $mistakes } ошибок
       *[other] { $mistakes } ошибки
    }
game-hints =
    { $hints ->
        [one] { $hints } подсказка
        [few] { $hints } подсказки
        [many] { $hints } подсказок
       *[other] { $hints } подсказки
    }
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
game-points-open =
    На кону { $points ->
        [one] { $points } очко
        [few] { $points } очка
        [many] { $points } очков
       *[other] { $points } очка
    } ({ game-tally })
game-points-gave-up = Без очков ({ game-tally })
game-rewind =
    { $moves ->
        [1] Отменить ход
       *[other] Назад ×{ $moves }
    }

move-alone = { $stack }, без слияния
move-sum-clears = { $sum }, исчезает
move-short-merge = { $colour } → { $height } на { $cell }
move-short-clear =
    { COUNT($colours) ->
        [1] { $colours } исчезает
       *[other] { $colours } исчезают
    }
move-merge = { $colour } на { $cell } забирает { $sources }, выходит { $height }
move-source = { $height } с { $cell }
move-clear = { $stack } на { $cell } исчезает
move-clear-uncovers = { $stack } на { $cell } исчезает и открывает { $under }
move-placement = { $stack } на { $cell }
move-placement-numbered = #{ $number } ({ $stack }) на { $cell }
move-sentence = { CAPITAL($clause) }.

name-number = #{ $number }
name-next = сейчас
name-stack = { $stack } ({ $label })
    .genitive = { FORM($stack, "genitive") } ({ $label })
name-others = ещё { $count }
name-on-cells = на { $cells }
name-in-stacks = в очереди — { $stacks }
name-on-cells-in-stacks = на { $cells }, а в очереди — { $stacks }
name-wherever = куда ни ставь { $stacks }
name-whatever-moves =
    { $moves ->
        [1] какую из стопок { $stacks } ни поставь следующей
       *[other] как ни сыграй следующие { $moves ->
            [one] { $moves } ход
            [few] { $moves } хода
            [many] { $moves } ходов
           *[other] { $moves } хода
        } (стопками { $stacks })
    }

loss-left-over = { CAPITAL($colour) } остаётся на { $cells }, а больше { FORM($colour, "genitive") } не будет.
loss-too-low =
    { CAPITAL($colour) } уже не наберёт { $threshold }. В последнем слиянии можно собрать только { $tiles ->
        [one] { $tiles } фишку
        [few] { $tiles } фишки
        [many] { $tiles } фишек
       *[other] { $tiles } фишки
    }.
loss-too-few =
    { CAPITAL($colour) } уже не наберёт { $threshold }. У него всего { $tiles ->
        [one] { $tiles } фишка
        [few] { $tiles } фишки
        [many] { $tiles } фишек
       *[other] { $tiles } фишки
    }: { $places }.
loss-out-of-reach =
    Последняя стопка { FORM($colour, "genitive") } ({ $last }) должна слиться с { $cells }, но { COUNT($cells) ->
        [1] соседней клетки там нет
        [2] ни одна клетка не граничит с обеими
       *[other] ни одна клетка не граничит со всеми сразу
    }.
loss-three-merge = Если { $colour } { $first } и { $colour } { $second } сольются, они исчезнут, а { $colour } { $last } останется. Значит, они должны стоять порознь, с общей соседней клеткой, а такого места нет.
loss-four-merge = Стопки { FORM($colour, "genitive") } высотой { $heights } должны исчезнуть парами, высокая с низкой, или все сразу. Ни для того, ни для другого нет места.
loss-standing = { CAPITAL($colour) } стоит на { $cells }.
loss-stranded = { CAPITAL($colour) } не убрать, даже если другие цвета не будут мешать.
loss-too-soon = Куда ни ставь { $stacks }, цвет исчезнет слишком рано, и остаток { FORM($colour, "genitive") } не наберёт { $threshold }.
loss-apart = Куда ни ставь { $stacks }, последняя стопка { FORM($colour, "genitive") } ({ $last }) не сможет коснуться всех остальных стопок этого цвета.
loss-no-good-cell = Для { FORM($stacks, "genitive") } нет хорошей клетки. На { OR($cells) } цвет исчезнет слишком рано, и остаток { FORM($colour, "genitive") } не наберёт { $threshold }. В любом другом месте последняя стопка { FORM($colour, "genitive") } ({ $last }) не сможет коснуться всех остальных стопок этого цвета.
loss-too-soon-or-apart = Куда ни ставь { $stacks }, часть { FORM($colour, "genitive") } останется. Либо он исчезнет слишком рано и остаток не наберёт { $threshold }, либо его последняя стопка ({ $last }) не сможет коснуться всех остальных.
loss-some-colour = Один из цветов уже не убрать.

loss-in-the-way =
    { CAPITAL($colours) } мешают друг другу. Куда их ни ставь, { COUNT($colours) ->
        [2] оба
       *[other] все
    } убрать не получится.
loss-only-bad-cells = { CAPITAL($stack) } можно поставить только на { OR($cells) }, а оттуда { $colour } не убрать.
loss-forced = { CAPITAL($stack) } придётся поставить на { $cell }.
loss-needs = Чтобы убрать { $colour }, нужно поставить { $stack } на { OR($cells) }.
loss-needs-to-merge = Чтобы убрать { $colour }, нужно поставить { $stack } на { OR($cells) }, где он сольётся с { $joined }.
loss-cannot-leave =
    Но там всё ещё { COUNT($colours) ->
        [1] будет
       *[other] будут
    } мешать { $colours }.
loss-cells-held = Чтобы убрать { $colour }, для { FORM($stack, "genitive") } понадобится { OR($cells) }. Но нужную клетку займёт { OR($colours) }.
loss-all-cells-held = Чтобы убрать { $colour }, для { FORM($stack, "genitive") } нужна подходящая клетка. Но каждую из них займёт { OR($colours) }.
loss-no-difference = Куда ставить { $stacks }, значения не имеет.
loss-but = Но { $obstacles }.
loss-obstacle-is = на { $cells } стоит { $colours }
loss-obstacle-stays = на { $cells } всё ещё будет стоять { $colours }
loss-obstacle-bound-to-hold = на { $cells } к тому времени будет { OR($colours) }
loss-obstacle-each-takes = на { $cells } сначала придётся поставить { $stacks }
loss-obstacle-some-take = { OR($stacks) } к тому времени займёт { $cells }
loss-obstacle-last-free-cell = на { $cells } сначала придётся поставить { $stacks } (других свободных клеток нет)
loss-obstacle-only-good-cell = на { $cells } сначала придётся поставить { $stacks } (иначе не убрать { $colours })

loss-board-full = Поле заполнено, и для { OR($stacks, "genitive") } нет места.
loss-no-room = Для { FORM($stack, "genitive") } не будет места.
loss-no-room-if-cleared = Если убирать все цвета, для { FORM($stack, "genitive") } не будет места.
loss-crowded =
    На поле { $count ->
        [one] { $count } клетка
        [few] { $count } клетки
        [many] { $count } клеток
       *[other] { $count } клетки
    }, а к тому времени нужно как минимум { $shares }.
loss-share = { $count } для { FORM($colour, "genitive") }
loss-full-before = Как ни играй, поле заполнится раньше, чем ты поставишь { $stack }.
loss-stuck = { $cells } не освободить вовремя.
loss-free-cells =
    { COUNT($cells) ->
        [1] Свободна
       *[other] Свободны
    } только { $cells }.
loss-frees-few =
    { CAPITAL($stacks) } { COUNT($stacks) ->
        [1] может
       *[other] могут
    } освободить ещё только { $count ->
        [one] { $count } клетку
        [few] { $count } клетки
        [many] { $count } клеток
       *[other] { $count } клетки
    }.
loss-cannot-merge =
    { CAPITAL($stacks) } ни с чем не { COUNT($stacks) ->
        [1] сольётся
       *[other] сольются
    }.
loss-cannot-merge-safely = { CAPITAL($stacks) } нельзя слить так, чтобы потом убрать все цвета.
loss-cannot-reach =
    { CAPITAL($stacks) } ни с чем не { COUNT($stacks) ->
        [1] сольётся
       *[other] сольются
    }: рядом с { OR($cells) } не встать.
loss-few-merge =
    { $count ->
        [0] Из стопок { $stacks } не сольётся ни одна.
        [one] Из стопок { $stacks } может слиться только { $count }.
       *[other] Из стопок { $stacks } могут слиться только { $count }.
    }
loss-fills-up = { CAPITAL($whatever) }, поле заполнится раньше, чем кончатся стопки.

loss-out-of-stacks = Стопки кончились, а на { $cells } ещё есть фишки.
loss-never-emptied = { CAPITAL($whatever) }, на { $cells } останутся фишки.
loss-clears-short = { CAPITAL($whatever) }, { OR($colours) } исчезнет слишком рано, и его остаток не наберёт { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }, либо заполнится поле, либо { OR($colours) } исчезнет слишком рано и его остаток не наберёт { $threshold }.
loss-some-left = { CAPITAL($whatever) }, часть { OR($colours, "genitive") } останется.
loss-some-left-or-fills = { CAPITAL($whatever) }, либо заполнится поле, либо останется часть { OR($colours, "genitive") }.
loss-now = Где сейчас { $colours }: { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }, либо заполнится поле, либо один из цветов будет уже не убрать.
loss-every-line-loses = Как ни ставь оставшиеся стопки, на поле останутся фишки.
loss-already-lost = Игра была проиграна ещё до этого хода.

walk-best = Допустим, ты ставишь { $placement }.
walk-only = Твой единственный ход — { $placement }.
walk-aside = Или вернёмся назад: допустим, ты ставишь { $placement }.
walk-imagined = Допустим, { $stack } можно было бы поставить на { $cell }.
walk-too-deep = До проигрыша слишком далеко, чтобы показать его ход за ходом.
walk-out-of-time = Мне не хватило времени разобрать это ход за ходом. Можешь спросить ещё раз.
walk-no-better = Выбрать вместо этого { OR($moves) } ничуть не лучше.
walk-worse = Если выбрать вместо этого { OR($moves) }, не получится убрать { OR($colours) }.
walk-wasted =
    Твой последний ход убрал { $tiles ->
        [one] { $tiles } фишку
        [few] { $tiles } фишки
        [many] { $tiles } фишек
       *[other] { $tiles } фишки
    } { FORM($colour, "genitive") }, хотя хватило бы { $threshold }.
walk-last-merge = Чтобы убрать { $colour }, в последнем слиянии нужно собрать весь его остаток и набрать { $threshold }.

advice-place = Поставь { $placement }.
advice-clears-at-once = Стопка сразу исчезнет.
advice-merges = Стопка сольётся с { $cells }, и выйдет { $height }.
advice-merges-and-clears = Стопка сольётся с { $cells }, наберёт { $height } и исчезнет.
advice-keeps-apart = Так { $cells } пока останутся порознь. Позже другая стопка { FORM($colour, "genitive") } на { OR($from) } сольётся с ними разом.
advice-leaves-free =
    Так рядом { COUNT($cells) ->
        [1] останется свободной
       *[other] останутся свободными
    } { $cells }, а впереди ещё { $stack }.
advice-walled-in = Там рядом нет свободных клеток, так что стопка ничему не мешает.
advice-least-in-the-way = Слияния не будет, зато там меньше всего свободных клеток по соседству.
advice-no-merge = Слияния не будет, но выиграть ещё можно.
advice-tempting = Ход { $move } выглядит заманчиво, но проигрывает:
advice-avoid = Избегай хода { $move }, он проигрывает:
advice-avoid-unseen = Избегай хода { $move }: он проигрывает, хотя предвидеть это нельзя.

refusal-nothing-to-review = Разбирать пока нечего. Сначала закончи игру.
refusal-review-open-game = Игра ещё идёт. Выиграй или сдайся, и тогда будет разбор.
server-review-title = Разбор: { $title }
server-review-won = Победа. { $points }.
server-review-gave-up = Игра сдана. { $points }.
server-review-no-moves = Не поставлено ни одной стопки.
server-review-key = 🟩 верный ход: ещё можно было выиграть · 🍀 верный ход мимо скрытой ловушки · 🟥 ошибка · 🎲 невезение · 💡 подсказка
server-review-safety = верных ходов — { $safe } из { $choices }
server-review-safety-unsure = { server-review-safety }, ещё { $undecided } просчитать не удалось
server-review-move = { CAPITAL($placement) }: { $safety }.
server-review-hint-unplayed = Подсказка осталась несыгранной: { $placement }.
server-review-bad-luck = Не повезло: этого нельзя было предвидеть.
server-review-not-charged = Это не удалось просчитать вовремя, поэтому очко не снято.
server-review-seen-at-once = Это было видно сразу.
server-review-seen-ahead =
    Это можно было увидеть, посчитав на { $stacks ->
        [one] { $stacks } стопку
        [few] { $stacks } стопки
        [many] { $stacks } стопок
       *[other] { $stacks } стопки
    } вперёд.
server-review-better = Верно было бы сыграть { OR($moves) }.
server-review-way = Путь к победе: { $moves }.
server-review-way-on = Путь к победе: после твоего начала { $own } сыграй { $moves }.
server-review-way-move = Путь к победе, ход { $number }: { $placement }.
server-review-skill =
    { $traps ->
        [0] Мастерство: заметных ловушек не было.
       *[other] Мастерство: удалось обойти { $avoided } из { $traps ->
            [one] { $traps } заметной ловушки
            [few] { $traps } заметных ловушек
            [many] { $traps } заметных ловушек
           *[other] { $traps } заметных ловушек
        }.
    }
server-review-no-luck = Удача роли не сыграла.
server-review-unlucky =
    Невезение: { $moves ->
        [one] { $moves } проигрышный ход
        [few] { $moves } проигрышных хода
        [many] { $moves } проигрышных ходов
       *[other] { $moves } проигрышных хода
    } нельзя было распознать заранее.
server-review-lucky =
    Везение: удалось миновать { $traps ->
        [one] { $traps } скрытую ловушку
        [few] { $traps } скрытые ловушки
        [many] { $traps } скрытых ловушек
       *[other] { $traps } скрытые ловушки
    }.
server-review-nobody-won = На этом сервере её ещё никто не решил.
server-review-rank =
    { $winners ->
        [1] Пока на этом сервере победа только у тебя.
       *[other] На этом сервере у тебя { $rank }-е место из { $winners }.
    }
server-review-winners =
    На этом сервере её { $winners ->
        [one] решил
       *[other] решили
    } { $winners ->
        [one] { $winners } игрок
        [few] { $winners } игрока
        [many] { $winners } игроков
       *[other] { $winners } игрока
    }.
server-review-average =
    В среднем победа принесла { $points ->
        [one] { $points } очко
        [few] { $points } очка
        [many] { $points } очков
       *[other] { $points } очка
    }.
server-review-quitters =
    { $players ->
        [one] { $players } игрок сдался
        [few] { $players } игрока сдались
        [many] { $players } игроков сдались
       *[other] { $players } игрока сдались
    }.
chat-review-earlier = Раньше
chat-review-later = Позже

server-others-title = Как сыграли другие
server-others-here = Другие игроки на таком же поле: { $choices }.
server-others-fell =
    { $count } из { $players } { $count ->
        [one] попался
       *[other] попались
    } на ходе { $move }
server-others-chose =
    { $count } из { $players } { $count ->
        [one] выбрал
       *[other] выбрали
    } { $move }
server-others-rest =
    { $count ->
        [one] { $count } выбрал
        [few] { $count } выбрали
        [many] { $count } выбрали
       *[other] { $count } выбрали
    } другое
server-others-none-here = Такого же поля больше ни у кого не было.
server-others-too-few =
    Когда здесь { $players ->
        [one] закончит
       *[other] закончат
    } ещё { $players ->
        [one] { $players } игрок
        [few] { $players } игрока
        [many] { $players } игроков
       *[other] { $players } игрока
    }, разбор покажет и то, как сыграли другие.
server-others-no-hardest = На этом сервере никто не сделал проигрышного хода.
server-others-hardest =
    Самым трудным был ход { $number }: на нём { $count ->
        [one] споткнулся
       *[other] споткнулись
    } { $count } из { $players }.
server-others-hardest-stack =
    Самым трудным был ход { $number } ({ $stack }): на нём { $count ->
        [one] споткнулся
       *[other] споткнулись
    } { $count } из { $players }.
chat-others-move = Ход { $number }
chat-others-yours = Твой ход: { $placement }.
chat-others-key = Жёлтые числа показывают, сколько игроков первым делом выбрали эту клетку. Ход на клетку со знаком ! проигрывает.
refusal-no-others = На этом сервере слишком мало других результатов для сравнения.
picture-alt-chosen = Сколько игроков выбрали каждую клетку: { $items }.

picture-goal-empty = Очисти поле
picture-goal-fitting = Поставь все стопки
picture-status-winnable = Можно выиграть
picture-status-lost = Уже не выиграть
picture-status-unknown = Трудно сказать
picture-status-won = Победа!
picture-stacks-clear = Стопки исчезают при { $threshold }
picture-layers-clear = Слои исчезают при { $threshold }
picture-look-ahead = На { $count } вперёд
picture-has-layers = Слои
picture-has-hand = В руке { $count }
picture-stacks =
    { $count ->
        [one] { $count } стопка
        [few] { $count } стопки
        [many] { $count } стопок
       *[other] { $count } стопки
    }
picture-merged = { $sum } на { $cell }
picture-cleared = { $sum } убрано с { $cell }
picture-placed = #{ $number } на { $cell }
picture-chain =
    { $count ->
        [one] { $count } шаг
        [few] { $count } шага
        [many] { $count } шагов
       *[other] { $count } шага
    }
picture-many-merge =
    { $count ->
        [one] { $count } слияние
        [few] { $count } слияния
        [many] { $count } слияний
       *[other] { $count } слияния
    }
picture-many-clear =
    { $count ->
        [one] { $count } слой убран
        [few] { $count } слоя убрано
        [many] { $count } слоёв убрано
       *[other] { $count } слоя убрано
    }
picture-hint = СЮДА
picture-next = СЕЙЧАС
picture-new-puzzle = Новая задача
picture-chart-empty = Побед пока нет

picture-rule-on = на { $cell }
picture-rule-or = или
picture-rule-merge-title = Один цвет сливается
picture-rule-merge-moral = 4 + 3 = 7. Другие цвета стоят на месте.
picture-rule-merge-alt = Красный 4 ставится рядом с красным 3 и синим 5. Красный 3 переходит на него, и выходит красный 7; синий остаётся.
picture-rule-clear-title = При 10 стопка исчезает
picture-rule-clear-moral = 5 + 7 = 12, а хватает и 10.
picture-rule-clear-alt = Синий 5 ставится рядом с синим 7. Вместе выходит не меньше 10, и вся стопка исчезает.
picture-rule-three-title = Держи порознь, потом слей три
picture-rule-three-moral = Если слить 6 + 6 сразу, тройка останется.
picture-rule-three-alt = Две зелёные шестёрки стоят порознь. Между ними ставится зелёный 3, и все три стопки сливаются и исчезают. Если бы шестёрки встретились раньше, они бы исчезли, а тройка осталась.
picture-rule-goals-title = У задачи одна из двух целей
picture-rule-goals-alt = Две цели. Очисти поле: поставь все стопки так, чтобы поле осталось пустым. Поставь все стопки: в конце часть из них может остаться.
picture-rule-uncover-title = Слияние открывает новый цвет
picture-rule-uncover-moral = Одно слияние запускает другое.
picture-rule-uncover-alt = Красный 3 поверх синего 2 ставится рядом с красным 4 и синим 5. Красный 3 уходит, и выходит красный 7. Открывается синий 2, забирает синий 5, и выходит синий 7.
picture-rule-uncover-first = Ход на B
picture-rule-uncover-second = Красный уходит
picture-rule-uncover-third = Теперь синий
picture-rule-gather-title = Куда уходят фишки?
picture-rule-gather-moral = В одноцветную стопку, иначе в ближайшую.
picture-rule-gather-alt = Зелёный 2 поверх жёлтого 3 ставится на B и касается зелёного 3 поверх фиолетового 4, а через него — стопки из одного зелёного 1. Весь зелёный уходит в эту стопку, и выходит 6. Фишки уходят сначала в одноцветную стопку, затем в ближайшую к твоему ходу, затем в первую по алфавиту.
picture-rule-gather-first = Три зелёных в цепочке
picture-rule-gather-second = Все идут в одноцветную
picture-rule-hand-title = Выбирай любую стопку из руки
picture-rule-hand-moral = Поставь все три, и придут три новые.
picture-rule-hand-alt = Стопки приходят в руку по три. Из стопок 1, 2 и 3 стопка 2 уже поставлена, а стопка 3 выбрана. Ставить можно в любом порядке, а стопки с 4 по 6 придут, когда рука опустеет.
picture-rule-hand-first = В руке
picture-rule-hand-second = Следующие

picture-alt-teaser =
    { $caption }: пустое поле из { $count ->
        [one] { $count } клетки
        [few] { $count } клеток
        [many] { $count } клеток
       *[other] { $count } клеток
    }.
picture-alt-replay = Анимация игры, ход за ходом.
picture-alt-bar = Очки { $points }: { $count }
picture-alt-more = { $items } и ещё { $count }
picture-alt-standing = На поле: { $items }.
picture-alt-empty = Свободны: { $items }.
picture-alt-coming = Дальше: { $items }.
picture-alt-coming-hands = Дальше, по { $count } в руку: { $items }.
picture-alt-touching = Соседи: { $items }.
picture-alt-marked-cells = Отмеченные клетки: { $items }.
picture-alt-marked-stacks = Отмеченные стопки: { $items }.
picture-alt-none-left = Стопок не осталось.
picture-alt-next = Сейчас стопка { $number } из { $count }: { $stack }.
picture-alt-hand = В руке: { $items }.
picture-alt-picked = { $stack } (выбрано)
picture-alt-hint = Подсказка: { $move }.
picture-alt-last-move = Последний ход: { $move }.
picture-alt-last-chain =
    Последний ход: { $move }, затем { $count ->
        [one] { $count } шаг
        [few] { $count } шага
        [many] { $count } шагов
       *[other] { $count } шага
    }.

lesson-merge-title = Слияние
lesson-merge-text = Ставь каждую стопку на свободную клетку. Соседние стопки того же цвета сольются с ней. Здесь четыре стопки нужно уместить на трёх клетках, так что поставь две красные рядом.
lesson-vanish-title = Исчезновение
lesson-vanish-text = Набрав 10 фишек, стопка исчезает, и клетка освобождается. Чтобы очистить поле, оставляй рядом с каждой стопкой свободную клетку для её пары.
lesson-wait-title = Не спеши
lesson-wait-text = Фишки сверх 10 пропадают зря. Если две шестёрки исчезнут вместе, четвёрки дадут только 8 и останутся навсегда. Перед слиянием посмотри на следующие стопки.
lesson-three-merge-title = Три сразу
lesson-three-merge-text = Новая стопка притягивает сразу всех соседей своего цвета. Тройке одной шестёрки мало: держи шестёрки порознь, чтобы у них была общая свободная клетка.
lesson-walk-title = Шагающая стопка
lesson-walk-text = После слияния стопка стоит там, куда поставлена новая, поэтому низкими стопками можно передвигать высокую. Синему нужны три клетки посередине; когда он исчезнет, веди красные навстречу друг другу.
lesson-look-ahead-title = Расчёт наперёд
lesson-look-ahead-text = Перед ходом мысленно поставь две следующие стопки: найдётся ли каждой нужная клетка? Последнему красному нужна свободная клетка между шестёрками, и синий не должен её занять. В задаче дня сказано, как далеко считать. Всё, что дальше, — невезение, и очко за это не снимается.
lesson-uncover-title = Что под слоем
lesson-uncover-text = Сливается только верхний слой стопки. Когда он уходит, открывается цвет под ним и тоже сливается. Найди клетку, где и красный, и синий встретят свою пару.
lesson-gather-title = Куда уходят фишки
lesson-gather-text = Соседние верхние слои одного цвета уходят в одну стопку: в одноцветную, если она есть, иначе в ближайшую к твоему ходу. Здесь красные должны уйти в твою целиком красную стопку и открыть синие под собой.
lesson-hand-title = Рука
lesson-hand-text = У тебя в руке три стопки, и ставить их можно в любом порядке: выбери стопку, потом клетку. Свободная клетка всего одна, так что начни со стопки, которая освободит место.

lesson-two-edges-title = Два ребра
lesson-two-edges-text = Фишек хватает ровно на два исчезновения, поэтому каждая пара клеток должна собрать ровно половину, без потерь. Это задача о разбиении, и никто не знает способа, который решал бы её быстро при больших числах.
lesson-spider-title = Паук
lesson-spider-text = Красный и синий должны дождаться тройного слияния, а зелёный поместится, только если ему оставят две отдельные лапы. Затем жёлтый нужно разделить на этих лапах ровно пополам: та же задача о разбиении, но на связном поле.
lesson-gadget-title = Гаджет 3-разбиения
lesson-gadget-text = Три цвета ждут тройного слияния и оставляют жёлтому только три кончика, которые последние четыре стопки должны собрать без потерь. Будь таких полей много, пришлось бы делить числа на тройки с равной суммой, а это трудно даже при малых числах.

refusal-sign-in-refused = Discord не принял вход. Закрой активность и открой её снова.
refusal-sign-in-absent = Discord не видит тебя в этой активности. Закрой её и открой снова.
refusal-sign-in-secret = Активность настроена неверно: сообщи владельцу бота. В чате работает /play.
page-activity-silent = Discord не отвечает. Закрой активность и открой её снова или набери /play в чате.
page-activity-permission = Игре нужно твоё разрешение, чтобы узнать, кто ты. Закрой активность и открой её снова или набери /play в чате.

page-loading = Загрузка…
page-unreachable = Сервер недоступен.
page-fault = Что-то пошло не так.
page-trying-again = { $problem } Пробую снова…
page-try-again = Повторить
page-close = Закрыть
page-to-menu = В меню

server-too-many-requests = Слишком много запросов за короткое время.
server-page-no-database = Моя база данных сейчас недоступна. Игра сохранена.
server-page-fault = У меня что-то пошло не так. Игра сохранена.
server-page-too-old = Этот браузер слишком старый: игре нужен Safari 15, Chrome 90, Firefox 90 или новее. Играть можно и в чате Discord: /play.
server-page-no-script = Этой странице нужен JavaScript. Играть можно и в чате Discord: /play.
server-page-not-loaded = Игра не загрузилась. Проверь соединение и открой её снова.
refusal-page-went-on = Эта игра продолжилась в чате или в другой вкладке.

page-menu = Меню
page-sound = Звук
page-goal-empty = Очисти поле. Стопки исчезают при { $threshold }.
page-goal-fitting = Поставь все стопки. Они исчезают при { $threshold }.
page-rules = Как играть
page-rules-points = Идеальная игра приносит 10 очков, любая победа — хотя бы 1. Каждая подсказка стоит 1 очко. Столько же стоит ошибка: ход, после которого уже не выиграть. Отмена бесплатна.
page-keys = С клавиатуры: выбирай клетку на поле стрелками или её буквой и ставь стопку клавишей Enter. Клавиши от 1 до 3 выбирают стопку в руке. Backspace отменяет ход.
page-how-single = Нажми на клетку или перетащи туда стопку.
page-how-hand = Выбери стопку и нажми на клетку. Или перетащи её туда.
page-checking = Проверяю…
page-not-checked-yet = Ещё не проверено.
page-finding-hint = Ищу подсказку…
page-hint-head = Подсказка:
page-give-up-title = Сдаться?
page-story-played = Ход: { $placement }.
page-offline = Нет соединения.
page-moves-kept =
    { $cause } Здесь { $moves ->
        [one] { $moves } ход сохранён
        [few] { $moves } хода сохранены
        [many] { $moves } ходов сохранены
       *[other] { $moves } хода сохранены
    }.
page-keep-open = { $problem } Не закрывай страницу.
page-not-counted =
    { $moves ->
        [one] { $moves } ход не засчитан
        [few] { $moves } хода не засчитаны
        [many] { $moves } ходов не засчитаны
       *[other] { $moves } хода не засчитаны
    }
page-went-on = Эта игра продолжилась в чате или в другой вкладке.
page-went-back = Последние ходы этой игры потерялись на сервере.

page-race = Другие игроки
page-race-alone = Пока больше никто не присоединился.
page-race-open = { $name }: поставлено { $placed } из { $stacks }
page-race-won = { $name }: победа
page-race-gave-up = { $name }: игра сдана

page-die-means = 🎲 — это невезение, очко за него не снято.
page-next-is-out = В меню ждёт новая задача дня
page-leaderboard = Лидеры
page-copied = Скопировано. Вставь в чат.
page-copy-this = Скопируй это в чат:
page-working = Считаю…
page-place-of = { $place } из { $count }
page-previous = Назад
page-done = Готово
page-review-green = На каждом шаге зелёным отмечены верные клетки.
page-review-others = Перед ходом { $move }.
page-review-hardest = Ход { $move }, самый трудный за день.
page-review-good = Верный ход.
page-review-hinted = По подсказке.
page-review-mistake = Ошибка.
page-review-unlucky = Не повезло.
page-review-unchecked = Не проверено.

page-outdated = Hexasort обновился. Закрой игру и открой снова, чтобы получить новую версию. Твои игры сохранены.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } слоёная стопка
        [few] { $count } слоёные стопки
        [many] { $count } слоёных стопок
       *[other] { $count } слоёные стопки
    }
page-today-newcomer = Впервые здесь? Обучение займёт несколько минут, а задача дня подождёт.
page-today-new = Время идёт с момента открытия, но важно только при равенстве очков.
page-today-open = Твоё время идёт.
page-go-on = Продолжить
page-go-on-with = Продолжить: { $title }
page-see-result = Твой результат
page-practice = Тренировка
page-practice-auto = Задача твоего уровня
page-stacks = Стопки
page-lessons = Уроки
page-more = Ещё задачи
page-stats = Статистика

page-shelf-past = Архив
page-shelf-classics = Классика
page-shelf-own = Сервер
page-past-about = Прошлые задачи дня — только для тренировки: в таблицу лидеров они не идут.
page-past-none = Сегодня первая задача дня. С завтрашнего дня здесь появятся прошлые.
page-classics-about = Три трудные задачи из доказательства того, что Hexasort сложен даже для компьютеров.
page-own-about = У каждой своя таблица лидеров. В зачёт идёт первая попытка, время — с момента открытия.
page-own-none = На этом сервере пока нет своих задач. Администратор может создать задачу: /puzzle create.
page-own-scheduled = Задача дня на { $date }
page-tried-open = Начата
page-tried-won = Решена

refusal-page-no-server = Таблицы лидеров есть только у серверов. Открой игру на сервере, чтобы увидеть его таблицу.
server-page-you = Ты
server-page-somebody = Игрок
page-period-day = Сегодня
page-period-puzzle = Задача
page-period-week = Неделя
page-period-month = Месяц
page-period-all = Всего
page-week-from = Неделя с { $date }
page-column-rank = Место
page-column-player = Игрок
page-column-points = Очки
page-column-time = Время
page-column-wins = Победы
page-no-winner = Побед пока нет. Открой счёт!
page-players-count = Выиграли: { $winners }. Ещё играют: { $playing }. Сдались: { $gaveUp }.
page-rank-rule = Места — по очкам. При равенстве выше тот, у кого меньше подсказок, затем меньше время.
page-total-rule = Сумма очков за все задачи дня, решённые на этом сервере.

page-stats-none = У тебя пока нет сыгранных задач дня.
page-stats-played = Сыграно
page-stats-won = Побед
page-stats-streak = Серия
page-stats-best = Лучшая серия
page-stats-bar = Побед на { game-points }: { $wins }
page-stats-rating = Рейтинг, { $stacks } стопки: { $rating }
page-stats-range =
    После { $games ->
        [one] { $games } игры
        [few] { $games } игр
        [many] { $games } игр
       *[other] { $games } игр
    }. Минимум { $low }, максимум { $high }.
page-common-mistake = На чём ты спотыкаешься

command-play = Открыть или продолжить задачу дня
command-play-practice = Задача для тренировки: по твоему рейтингу или выбранной сложности
command-play-auto = Авто: на рейтинг, под твой уровень
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = Для тренировки: одноцветные стопки или слоёные, из нескольких цветов
command-play-solid = Одноцветные
command-play-layered = Слоёные
command-play-daily = Прошлая задача дня, по номеру
command-play-classic = Одна из задач, на которых математики доказали, что Hexasort сложен
command-play-puzzle = Одна из собственных задач этого сервера
refusal-play-one-option = Выбери только один из параметров «practice», «daily», «classic» и «puzzle». Параметр «stacks» относится к «practice».

command-stats = Твои задачи дня, серия, рейтинг и то, на чём ты спотыкаешься
chat-stats-dailies = **Твои задачи дня**
chat-stats-played = Сыграно **{ $played }** · побед **{ $won }** ({ $percent }%)
chat-stats-streak =
    🔥 Текущая серия **{ $current ->
        [one] { $current } день
        [few] { $current } дня
        [many] { $current } дней
       *[other] { $current } дня
    }** · лучшая **{ $best ->
        [one] { $best } день
        [few] { $best } дня
        [many] { $best } дней
       *[other] { $best } дня
    }**
chat-stats-no-daily = У тебя пока нет сыгранных задач дня. Открой сегодняшнюю: /play.
chat-stats-rating = **Твой рейтинг** (виден только тебе)
chat-stats-rating-of =
    📈 { CAPITAL($style) }: **{ $rating }** после { $games ->
        [one] { $games } задачи
        [few] { $games } задач
        [many] { $games } задач
       *[other] { $games } задач
    }
chat-stats-no-rating = Его пока нет. Он появится в тренировке на рейтинг, и задачи будут подбираться под него.
chat-stats-common-mistake = **На чём ты спотыкаешься чаще всего**
chat-stats-rated = Игра на рейтинг
picture-rating-solid = Рейтинг: одноцветные стопки
picture-rating-layered = Рейтинг: слоёные стопки
picture-alt-rating =
    { $title }: с { $first } до { $last } за { $games ->
        [one] { $games } задачу
        [few] { $games } задачи
        [many] { $games } задач
       *[other] { $games } задачи
    }.

server-common-mistake-too-soon = Цвет исчезает слишком рано, и оставшихся фишек не хватает до 10. Перед слиянием посчитай, сколько фишек ещё впереди.
server-common-mistake-apart = Фишки одного цвета оказываются слишком далеко друг от друга. Держи их там, где их можно собрать одним ходом.
server-common-mistake-blocked = Один цвет занимает клетку, нужную другому. Перед ходом посмотри, куда должны встать следующие стопки.
server-common-mistake-no-room = Поле заполняется. Оставляй свободную клетку рядом с каждой стопкой, чей цвет скоро придёт.
server-common-mistake-count =
    { $of ->
        [1] Такой была твоя последняя ошибка.
       *[other] Таких среди твоих последних ошибок { $count } из { $of }.
    }

chat-post-own = Собственная задача сервера: **{ $title }**
chat-post-about =
    {"**"}{ CAPITAL($difficulty) }** · { $cells ->
        [one] { $cells } клетка
        [few] { $cells } клетки
        [many] { $cells } клеток
       *[other] { $cells } клетки
    }
chat-post-about-layered = { chat-post-about } · слоёные стопки
server-unrated = сложность неизвестна
chat-post-next = Новая задача выйдет { $when }.
chat-post-over = Этот день закончился. `/play daily:{ $number }` откроет его задачу для тренировки.
chat-post-moved = Ежедневный пост переехал в другой канал. /play откроет сегодняшнюю задачу где угодно.
chat-at-time = в { $time }
chat-on-date = { $date } в { $time }
chat-post-learn = Как играть
picture-post-caption-rated = Задача дня #{ $number } · { $difficulty }
chat-recap-title = Вчера: Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 Первое место занимает { $names }.
       *[other] 👑 Первое место делят { $names }.
    }
chat-recap-nobody = На этом сервере её никто не решил.
chat-and-more = и ещё { $count }
chat-recap-streak =
    🔥 Серия сервера: { $days ->
        [1] **{ $days } день** с победой
       *[other] **{ $days ->
            [one] { $days } день
            [few] { $days } дня
            [many] { $days } дней
           *[other] { $days } дня
        }** подряд с победой
    }
chat-recap-frozen = ❄️ Заморозка сохранила серию сервера. Новая даётся за семь дней подряд с победой.

chat-today-title = Сегодня
chat-today-playing = ⏳ Ещё в игре: { $names }
picture-today-won =
    { $count ->
        [one] { $count } победа
        [few] { $count } победы
        [many] { $count } побед
       *[other] { $count } победы
    }
picture-today-playing = { $count } в игре
picture-today-at-it = ещё играет…
picture-today-unnamed = Место { $rank } в списке
picture-today-be-first = Первая победа за тобой!
picture-today-beat =
    Наберёшь больше { $points ->
        [one] { $points } очка
        [few] { $points } очков
        [many] { $points } очков
       *[other] { $points } очков
    }?
picture-today-match =
    Тоже наберёшь все { $points ->
        [one] { $points } очко
        [few] { $points } очка
        [many] { $points } очков
       *[other] { $points } очка
    }?
picture-today-chart = Победы с результатом от 1 до 10 очков
picture-today-alt = { $caption }. Лучшие игроки на сейчас и их очки, как в тексте выше. Выиграли: { $winners }. Ещё играют: { $playing }.

server-month =
    { $month ->
        [1] январь
        [2] февраль
        [3] март
        [4] апрель
        [5] май
        [6] июнь
        [7] июль
        [8] август
        [9] сентябрь
        [10] октябрь
        [11] ноябрь
       *[12] декабрь
    } { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 Чемпион за { $month }
       *[other] 🏆 Чемпионы за { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 Месяц выигрывает **{ $names }**: { game-points }, { chat-board-wins }.
       *[other] 👑 Победу в месяце делят **{ $names }**: у каждого { game-points }, { chat-board-wins }.
    } Новый месяц начинается с 0 очков: смотри /leaderboard.

command-remind = Включить или выключить напоминание о задаче дня в личных сообщениях
command-remind-on = True включает, False выключает. Без параметра переключает
command-remind-hours = За сколько часов до конца дня (по умолчанию { $hours })
chat-remind-off = 🔕 Напоминание выключено.
chat-remind-on =
    🔔 Напоминание включено. Если за { $hours ->
        [one] { $hours } час
        [few] { $hours } часа
        [many] { $hours } часов
       *[other] { $hours } часа
    } до конца дня задача не будет закончена, я напишу тебе в личные сообщения, в { $time }.
chat-remind-how = Чтобы выключить его, набери /remind ещё раз. Оно выключится и само, если запретить мне личные сообщения; тогда я об этом скажу.
chat-reminder = **Hexasort #{ $number }** ждёт тебя и закончится { $when }.
chat-reminder-why = Это напоминание по твоей просьбе. /remind его выключает.
chat-reminder-server = Играть на своём сервере

command-leaderboard = Лучшие игроки этого сервера
command-leaderboard-period = Период. По умолчанию сегодня
command-leaderboard-today = Сегодня
command-leaderboard-week = Эта неделя
command-leaderboard-month = Этот месяц
command-leaderboard-all = Всё время
command-leaderboard-puzzle = Таблица лидеров одной из собственных задач сервера
chat-board-week = Неделя с понедельника { $date }
chat-board-month = { CAPITAL($month) }
chat-board-gone = Задача, которой больше нет
chat-board-not-as-daily = Другие игры
chat-board-empty = Побед пока нет. Открой счёт: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } победа
        [few] { $wins } победы
        [many] { $wins } побед
       *[other] { $wins } победы
    }
chat-board-struck = снято администратором: { $count }
chat-board-playing = ещё играют: { $count }
chat-board-gave-up = сдались: { $count }
chat-board-late = не успели: { $count }
chat-board-own-struck = результат снят администратором
chat-board-own-playing = ещё играет
chat-board-own-gave-up = игра сдана
chat-board-own-late = время вышло
chat-board-own-absent = здесь попыток не было
chat-board-own-no-points = очков пока нет
chat-board-page = Страница { $page } из { $pages }
chat-board-rule = Победа приносит 10 очков, минус 1 за каждую ошибку 🟥 и подсказку 💡, но не меньше 1.
chat-board-rule-results = { chat-board-rule } При равенстве выше тот, у кого меньше подсказок, затем меньше время.
chat-board-rule-totals = Это очки за все задачи дня этого периода. { chat-board-rule }

command-setup = Настроить задачу дня на этом сервере. Без параметров показывает настройки
command-setup-channel = Где публиковать задачу дня и вчерашние результаты
command-setup-timezone = Город или страна по-английски, сокращение или смещение: Moscow, Japan, CET, UTC+2
command-setup-hour = В котором часу выходит новая задача, от 0 до 23
command-setup-role = Роль, которую упоминать в каждом ежедневном посте
command-setup-stacks = Вид задачи дня, начиная с завтра
command-setup-solid = Одноцветные: в каждой стопке один цвет
command-setup-layered = Слоёные: стопки из нескольких цветов, по три в руке
command-setup-alternating = По очереди: то одноцветные, то слоёные
command-setup-language = Язык сообщений, которые видят все
command-setup-live = Показывать ли в посте, кто играет и кто выиграл. Уведомлений при этом не будет
command-setup-champion = Роль без прав, которую победитель месяца получает на следующий месяц
command-setup-stop = Что-нибудь выключить
command-setup-stop-ping = Упоминание роли
command-setup-stop-posts = Ежедневные посты
command-setup-stop-champion = Роль чемпиона
chat-setup-saved = ✅ **Сохранено.**
chat-setup-kept = ⚠️ **Принято, но с ежедневным постом есть проблема.**
chat-setup-title = **Настройки этого сервера**
chat-setup-clock = Новая задача выходит в **{ $time }** (**{ $zone }**), следующая — { $when }.
chat-setup-clock-offset = Новая задача выходит в **{ $time }** (**{ $zone }**, без летнего времени), следующая — { $when }.
chat-setup-stacks = Стопки в задачах дня **{ $style }**.
chat-setup-stacks-alternating = Стопки в задачах дня **чередуются**: сегодня { $today }, завтра { $next } и так далее.
chat-setup-stacks-changing = С завтрашнего дня, { $date }, стопки в задачах дня **{ $next }**. Сегодня остаются { $today }.
chat-setup-language = Язык общих сообщений — **{ $language }**. Личные ответы каждый игрок получает на своём языке.
chat-setup-no-posts = Ежедневных постов нет. Выбери для них канал: `/setup channel:`.
chat-setup-posts = Новая задача и вчерашние результаты публикуются в { $channel }.
chat-setup-posts-ping = Новая задача и вчерашние результаты публикуются в { $channel } с упоминанием { $role }.
chat-setup-posting-soon = Сегодняшняя задача сейчас будет опубликована.
chat-setup-gone = ⚠️ Канал для ежедневных постов удалён. Выбери другой: `/setup channel:`.
chat-setup-forbidden = ⚠️ Discord отклонил последний пост. Запусти /setup с этим каналом, чтобы узнать, какого права не хватает.
chat-setup-blocked = ⚠️ Discord отклонил последний пост: его заблокировал Автомод или фильтр. Добавь мою роль или этот канал в исключения: Настройки сервера → Автомод.
chat-setup-refused = ⚠️ Discord окончательно отклонил последний пост. Причина есть в журнале бота.
chat-setup-stopped = Я больше не пытаюсь. Чтобы попробовать снова, запусти /setup с каналом.
chat-setup-tomorrow = Завтра я попробую снова. Чтобы повторить сегодня, запусти /setup с каналом.
chat-setup-plain = ⚠️ Последний пост вышел просто текстом. Дай мне в этом канале права «Прикреплять файлы» и «Встраивать ссылки».
chat-setup-unanswered =
    ⚠️ Discord не ответил на { $tries ->
        [one] { $tries } попытку
        [few] { $tries } попытки
        [many] { $tries } попыток
       *[other] { $tries } попытки
    } опубликовать пост. Я продолжаю пробовать.
chat-setup-live = Пост обновляется весь день: видно, кто играет и кто выиграл.
chat-setup-not-live = Пост не показывает, кто сегодня играет. Включить: `/setup live:`.
chat-setup-champion = Победитель месяца получает роль { $role } на следующий месяц.
chat-setup-champion-problem = ⚠️ Не удалось выдать или снять роль чемпиона. { $problem }
refusal-champion = Ничего не сохранено. { $problem }
server-role-gone = Эта роль удалена. Выбери другую через /setup champion:.
server-role-managed = Этой ролью управляет Discord или приложение. Создай для чемпионов новую роль.
server-role-has-rights = У этой роли есть права, а победа не должна никому их давать. Убери их все (Настройки сервера → Роли) или создай новую роль без прав.
server-role-opens-channels = Один из каналов даёт этой роли права, а победа не должна никому их давать. Убери роль из прав этого канала или создай новую.
server-role-hidden-channels = Некоторые каналы от меня скрыты, поэтому я не могу проверить, не открывает ли их эта роль. Я могу создать новую роль для чемпионов.
server-role-no-room = На сервере уже столько ролей, сколько разрешает Discord. Удали одну и попробуй снова.
server-role-name = Чемпион Hexasort
chat-setup-make-role = Создать роль чемпиона
server-role-bot-cannot = Мне нужно право «Управлять ролями», а моя роль должна стоять выше роли чемпиона (Настройки сервера → Роли).
server-role-you-cannot = У тебя нет возможности выдавать эту роль: нужно право «Управлять ролями» и своя роль выше неё.
server-role-admin-cannot = Администратор, выбравший эту роль, больше не может её выдавать. Тот, кто может, должен выбрать её заново через /setup champion:.
server-right-view = «Просматривать канал»
server-right-send = «Отправлять сообщения»
server-right-threads = «Отправлять сообщения в ветках»
server-right-embed = «Встраивать ссылки»
server-right-attach = «Прикреплять файлы»
server-right-history = «Читать историю сообщений»
refusal-setup-everyone = Выбери роль, которую участники могут взять или снять, а не everyone.
refusal-setup-contradiction = Ничего не сохранено: { $option }: и stop:{ $stop } противоречат друг другу. Укажи что-то одно.
refusal-setup = Ничего не сохранено: { $problem }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = роль для упоминания удалена. Выбери другую: /setup role:.
server-posting-locked = эта ветка заблокирована. Разблокируй её или выбери другой канал.
server-posting-timed-out = у меня тайм-аут на этом сервере, и я не могу писать. Сними его и запусти /setup снова.
server-posting-gone = канал для ежедневных постов удалён. Выбери другой: /setup channel:.
server-posting-hidden = этот канал мне не виден. Открой мне доступ, добавь меня, если это приватная ветка, или выбери другой.
server-posting-rights = в #{ $channel } мне не хватает прав: { $rights }. Выдай их в настройках канала и запусти /setup снова.
server-posting-ping = я не могу упомянуть { $role }. Разреши всем упоминать эту роль или дай мне в #{ $channel } право упоминать все роли.
refusal-zone-ambiguous = Ничего не сохранено: подходит несколько часовых поясов. Выбери один из списка: { $zones }.
refusal-zone-unknown = Я не знаю такого часового пояса. Введи по-английски название ближайшего крупного города или своей страны либо смещение вроде UTC+2 и выбери из списка.

command-puzzle = Собственные задачи этого сервера
command-puzzle-title = Название задачи
command-puzzle-upload = Добавить задачу из файла JSON или YAML
command-puzzle-file = Файл задачи
command-puzzle-create = Нарисовать или изменить задачу в редакторе
command-puzzle-list = Задачи этого сервера и их даты
command-puzzle-export = Получить файл задачи
command-puzzle-remove = Убрать задачу из списка. Её игры и таблица лидеров сохранятся
command-puzzle-schedule = Назначить задачу задачей дня этого сервера на будущую дату
command-puzzle-date = Год-месяц-день
command-puzzle-unschedule = Вернуть дату задачи обычной задаче дня
chat-editor-absent = Редактор — это веб-страница, а у этого бота её нет. Владелец бота может включить её, задав `PUBLIC_URL`: см. docs/web.md. А пока запиши задачу в файл и загрузи через `/puzzle upload`.
chat-editor = 🎨 Нарисуй задачу, сразу узнай, решается ли она, и сохрани её на этом сервере.
chat-editor-link =
    Эта ссылка только для тебя, не передавай её. Открой её в течение { $minutes ->
        [one] { $minutes } минуты
        [few] { $minutes } минут
        [many] { $minutes } минут
       *[other] { $minutes } минут
    }. После этого сохранять можно { $saving ->
        [one] { $saving } минуту
        [few] { $saving } минуты
        [many] { $saving } минут
       *[other] { $saving } минуты
    }.
chat-editor-open = Открыть редактор
chat-puzzle-removed = Задача **{ $title }** убрана из списка и из расписания. Её игры и таблица лидеров сохранены.
chat-puzzle-scheduled = 📅 **{ $title }** станет задачей дня этого сервера **{ $date }**. До тех пор её никто не откроет.
chat-puzzle-you-unranked = Кто её загрузил, открыл или назначил, играет вне зачёта и сохраняет серию.
chat-puzzle-head-start =
    ⚠️ { $members ->
        [one] { $members } участник уже открывал её и получит
        [few] { $members } участника уже открывали её и получат
        [many] { $members } участников уже открывали её и получат
       *[other] { $members } участника уже открывали её и получат
    } фору.
chat-puzzle-unscheduled = Задача **{ $title }** убрана из расписания, и участники снова могут её открыть.
chat-library-empty = На этом сервере пока нет своих задач. Добавь первую: `/puzzle upload`.
chat-library-title = Задачи этого сервера
chat-library-count = { $count } из { $most } возможных
chat-library-date = задача дня на { $date }
chat-library-removed = убрана
refusal-own-puzzles-elsewhere = В собственные задачи сервера играют на этом сервере.
refusal-no-such-puzzle = На этом сервере нет задачи с таким названием. Выбери из списка.
refusal-library-full =
    На сервере может быть не больше { $most ->
        [one] { $most } задачи
        [few] { $most } задач
        [many] { $most } задач
       *[other] { $most } задач
    }. Освободи место: /puzzle remove.
refusal-title-taken = Это название уже заняла другая задача. Ничего не изменилось: загрузи свою ещё раз.
refusal-date-form = Запиши дату как год-месяц-день, например { $date }.
refusal-date-begun = Выбери день, который здесь ещё не начался: { $date } или позже.
refusal-date-far = Выбери дату в пределах года.
refusal-date-taken = На { $date } уже назначена задача. Освободи дату: /puzzle unschedule.
refusal-is-todays-daily = Это сегодняшняя задача дня. Назначь её снова, когда день закончится.
refusal-not-scheduled = Этой задачи нет в расписании. /puzzle list покажет, какие в нём есть.

chat-upload-size =
    { $cells ->
        [one] { $cells } клетка
        [few] { $cells } клетки
        [many] { $cells } клеток
       *[other] { $cells } клетки
    }, { $stacks ->
        [one] { $stacks } стопка
        [few] { $stacks } стопки
        [many] { $stacks } стопок
       *[other] { $stacks } стопки
    }, { $colours ->
        [one] { $colours } цвет
        [few] { $colours } цвета
        [many] { $colours } цветов
       *[other] { $colours } цвета
    }
chat-upload-size-hand = { chat-upload-size }, в руке { $hand }
chat-upload-saved = ✅ **Задача решается и сохранена.**
chat-upload-waiting = ✅ **Задача решается**, но пока не сохранена.
chat-upload-lost = ❌ **Не сохранено: задача не решается.**
chat-upload-undecided =
    ❔ **Не сохранено: за { $seconds ->
        [one] { $seconds } секунду
        [few] { $seconds } секунды
        [many] { $seconds } секунд
       *[other] { $seconds } секунды
    } не удалось выяснить, решается ли задача.** Попробуй меньше стопок или больше места.
chat-upload-how = Участники откроют её через `/play puzzle:`, а `/puzzle schedule` сделает её задачей дня.
chat-upload-unchanged = Точно такая задача уже была в списке, так что она ничего не заменяет.
chat-upload-ask = ⚠️ На этом сервере уже есть задача **{ $title }**. **Заменить её?** Новая займёт её место. Игры и таблица лидеров старой сохранятся.
chat-upload-ask-dated = ⚠️ На этом сервере уже есть задача **{ $title }**. **Заменить её?** Новая займёт её место и её дату, { $date }. Игры и таблица лидеров старой сохранятся.
chat-upload-replace = Заменить
chat-upload-both = Оставить обе
chat-upload-cancel = Отмена
chat-upload-dropped = Загрузка отменена. Ничего не изменилось.
chat-upload-beside = ✅ Задача **{ $title }** сохранена рядом с прежней.
chat-upload-replaced = ✅ Задача **{ $title }** сохранена и заменила одноимённую. Игры и таблица лидеров прежней остались.
server-appraisal-undecided = Выяснить это вовремя не удалось. Задача сохраняется, только если она точно решается. Попробуй меньше стопок или больше места.
server-appraisal-lost = Задача не решается: { $reason }.
server-appraisal-rated = Сложность: { $difficulty }. Ожидаемое число ошибок: { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } без расчёта, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } с расчётом наперёд.
server-appraisal-unrated = Сложность неизвестна: задача слишком велика, чтобы измерить её вовремя.
server-luck-unmeasured = Роль удачи не измерена: задача слишком велика.
server-luck-easy = Удача почти не нужна: ошибиться здесь трудно.
server-luck-none =
    Удача почти не нужна. Кто { $sight ->
        [0] просто следит, чтобы не оставалось лишних фишек
       *[other] считает на { $sight ->
            [one] { $sight } стопку
            [few] { $sight } стопки
            [many] { $sight } стопок
           *[other] { $sight } стопки
        } вперёд
    }, видит проигрышные ходы заранее.
server-luck-some =
    Роль удачи: кто безошибочно { $sight ->
        [0] следит, чтобы не оставалось лишних фишек
       *[other] считает на { $sight ->
            [one] { $sight } стопку
            [few] { $sight } стопки
            [many] { $sight } стопок
           *[other] { $sight } стопки
        } вперёд
    }, всё равно делает { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } проигрышного хода за игру.
server-sight-suggested = Каждый проигрышный ход стоит очко. Укажи в задаче sight: { $sight }, и проигрыш, который нельзя предвидеть, будет невезением без штрафа.
server-sight-possible = Каждый проигрышный ход стоит очко. Укажи в задаче sight (от 0 до { $most }), и проигрыш, который нельзя предвидеть, будет невезением без штрафа.
server-sight-set = При sight: { $sight } более далёкий проигрыш считается невезением, и очко не снимается.
server-sight-better = { server-sight-set } Советую sight: { $suggested }.
refusal-file-too-large = Файл задачи должен быть не больше { $kibibytes } КиБ.
refusal-file-elsewhere = Этот файл хранится не в Discord. Прикрепи его к команде.
refusal-file-unfetched = Не удалось получить этот файл из Discord. Загрузи его ещё раз.
refusal-file-faulty = Файл не принят ({ $problem }). Исправь его и попробуй снова.
refusal-file-other = Это не файл задачи Hexasort. Вот пример, который можно сохранить как текстовый файл: { $example }
refusal-file-other-editor = Это не файл задачи Hexasort. Задачу можно нарисовать в редакторе, его открывает /puzzle create. Вот пример, который можно сохранить как текстовый файл: { $example }
refusal-file-played = Файл не принят: задача начинается до первого хода, поэтому убери "played".
refusal-upload-running = Я ещё проверяю прошлую загрузку этого сервера. Дождись ответа.
refusal-upload-copies-daily = Задача не принята: в ней те же стопки, что в задаче дня, которая ещё идёт или только предстоит.
refusal-draft-gone = На этот вопрос уже ответили, или ему больше суток. Ничего не изменилось.

command-result = Снять результат игрока с таблиц лидеров этого сервера или вернуть его
command-result-strike = Снять результат и его очки с таблиц лидеров этого сервера
command-result-restore = Вернуть снятый результат в таблицы лидеров этого сервера
command-result-player = Чей это результат
command-result-daily = Номер задачи дня (по умолчанию сегодняшняя)
command-result-puzzle = Собственная задача сервера вместо задачи дня
chat-result-struck = Результат игрока { $player } в **{ $title }** снят с таблиц лидеров этого сервера вместе с очками. Игра и серия у игрока остаются. `/result restore` вернёт результат.
chat-result-restored = Результат игрока { $player } в **{ $title }** снова в таблицах лидеров этого сервера.
server-notice-struck = 🚫 Администратор снял твой результат в { $title } с таблиц лидеров этого сервера. Серия у тебя остаётся.
chat-result-crown = 👑 { CAPITAL($month) }: корона теперь у { $names }. Пост с объявлением и роль обновятся.
chat-result-no-crown = 👑 { CAPITAL($month) }: чемпиона больше нет.
refusal-strike-both = Укажи либо номер задачи дня, либо задачу, но не то и другое.
refusal-strike-no-result = У этого игрока нет результата в этой задаче на этом сервере. Ничего не изменилось.
refusal-strike-still-playing = Этот игрок ещё играет. Снять результат можно, когда он закончит.
refusal-struck-already = Этот результат уже снят. /result restore вернёт его.
refusal-not-struck = Этот результат не снят, так что возвращать нечего.
