### Model-translated; no native speaker has checked it.

language-name = Português do Brasil
refusal-busy = Estou com muita demanda agora. Nada mudou: tente de novo daqui a pouco.
page-board = Tabuleiro
page-zoom-in = Aproximar
page-zoom-out = Afastar
page-cell-empty = { $cell }, vazia
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Indicada pela dica
page-cell-marked = Marcada
page-cell-chosen-by =
    Escolhida por { $players ->
        [one] { $players } pessoa
       *[other] { $players } pessoas
    }
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Encosta em { $cells }
page-cell-touches-none = Não encosta em nenhuma casa
page-hand = Sua mão
page-next-stack = Próxima pilha
page-stacks-to-come = Próximas pilhas
page-stack-in-hand = Pilha { $number } de { $total }: { $stack }
page-stack-to-come = Pilha { $number }: { $stack }
command-place = Coloque a próxima pilha em uma casa
command-place-cell = A letra de uma casa vazia. Com uma mão de pilhas, o número de uma delas e uma letra, como 2G
command-place-stack = O número de uma pilha da sua mão. Se omitir, vale a primeira
command-hint = Mostra uma jogada vencedora (custa 1 ponto)
command-undo = Desfaça sua última jogada (grátis)
command-giveup = Desista da partida atual (pede confirmação)
command-review = Analise, jogada a jogada, a partida que você acabou de terminar
command-rules = Como jogar, em imagens, e um tutorial curto
command-rules-stacks = Quais regras mostrar. Se omitir, as básicas
command-rules-solid = O básico: pilhas de uma cor
command-rules-layered = Pilhas com camadas
command-privacy = Exporte ou apague tudo o que está guardado sobre você
command-privacy-export = Receba em um arquivo tudo o que está guardado sobre você
command-privacy-delete = Apague tudo o que está guardado sobre você (pede confirmação)
command-launch = Abra o tabuleiro
command-language = Escolha o idioma em que você joga
command-language-option = O idioma dos seus tabuleiros, respostas e lembretes
command-language-automatic = Automático: o mesmo do meu Discord
chat-language-chosen = 🌐 Seu idioma agora é **{ $language }**. Para voltar a seguir a configuração do seu Discord, use /language e escolha “Automático”.
chat-language-automatic = 🌐 Seu idioma segue a configuração do seu Discord, desde que eu saiba falar. Por enquanto, é **{ $language }**.
refusal-no-such-lesson = Essa lição ou esse clássico não existe. Escolha na lista.
refusal-game-gone = Essa partida não existe mais. Use /play para começar outra.
refusal-not-your-board = Esse tabuleiro é de outra pessoa. Use /play para abrir o seu.
refusal-other-server = Esse puzzle é de outro servidor. Use /play para abrir um aqui.
refusal-no-such-daily = O puzzle diário #{ $number } ainda não existe. O de hoje é o #{ $latest }.
refusal-still-today =
    Esse ainda é o puzzle de hoje em outros fusos horários. Ele abre para treino em { $hours ->
        [one] { $hours } hora
       *[other] { $hours } horas
    }.
refusal-scheduled = Esse puzzle está agendado como puzzle diário deste servidor. Você poderá jogar no dia dele.
refusal-copies-scheduled = Esse puzzle tem as mesmas pilhas de um que está agendado como puzzle diário deste servidor. Você poderá jogá-lo depois de jogar aquele.
refusal-finish-daily-first = Você começou esse puzzle como puzzle diário. Termine essa partida antes: escolha o puzzle pelo nome para continuar.
refusal-game-over = Essa partida já terminou. Use /review para analisá-la, ou /play para jogar o puzzle de hoje ou treinar.
refusal-nothing-to-undo = Ainda não há jogada para desfazer.
refusal-no-hint = Não achei uma jogada vencedora a tempo, então isso não custou nada. Tente de novo ou desfaça uma jogada.
refusal-not-lost = Esta partida não está perdida, então não há o que explicar.
refusal-too-far-to-show = Essa derrota está longe demais para mostrar em poucas jogadas. Desfaça e tente outra jogada.
refusal-game-too-long =
    Uma partida comporta no máximo { $most ->
        [one] { $most } jogada, jogada desfeita ou dica
       *[other] { $most } jogadas, jogadas desfeitas e dicas
    }. Desista para encerrar esta.
refusal-not-in-hand = Essa pilha não está na sua mão. Escolha a pilha { OR($numbers) }.
refusal-no-stack-left = Todas as pilhas foram colocadas, mas o tabuleiro não está vazio. Desfaça para voltar.
refusal-two-stacks = Você indicou duas pilhas, { $first } e { $second }. Indique só uma.
refusal-board-full = O tabuleiro está cheio. Desfaça para voltar.
refusal-no-such-cell = Essa casa não existe. Escolha { OR($free) }.
refusal-cell-taken = A casa { $cell } está ocupada. Escolha { OR($free) }.
refusal-no-game = Você não tem nenhuma partida aberta. Use /play para começar uma.
refusal-link-missing = Esta página abre com um link pessoal. No Discord, use /play para receber um novo. Suas partidas estão salvas.
refusal-link-invalid = Este link não é válido. No Discord, use /play para receber um novo. Suas partidas estão salvas.
refusal-link-expired = Este link expirou. No Discord, use /play para receber um novo. Suas partidas estão salvas.
refusal-session-expired = Esta sessão expirou. No Discord, use /play para receber um novo link. Suas partidas estão salvas.
refusal-editor-expired = Este link expirou. No Discord, use /puzzle create para receber um novo.
refusal-link-taken = Este link já foi usado. Ele só funciona no navegador que o abriu primeiro. No Discord, use /play para receber um novo. Suas partidas estão salvas.
refusal-editor-taken = Este link já foi usado. Ele só funciona no navegador que o abriu primeiro. No Discord, use /puzzle create para receber um novo.
refusal-link-void = Este link deixou de valer quando você apagou seus dados. No Discord, use /play para recomeçar.
game-start = Dá para vencer este puzzle.
game-going = Você ainda pode vencer.
game-unchecked = Não deu tempo de verificar essa jogada.
game-unchecked-free = Isso não custou nada.
game-lost = Daqui não dá mais para vencer. Desfaça para continuar.
game-lost-by-mistake = Erro: daqui não dá mais para vencer. Desfaça para continuar.
game-counts = vale para o ranking
game-just-practice = só para treinar
game-undo = Desfazer
game-hint = Dica
game-why = Por quê?
game-give-up = Desistir
game-give-up-yes = Sim, desistir
game-keep-playing = Continuar jogando
game-share = Postar
game-review = Análise
game-next = Próximo
game-previous = Anterior
game-start-tutorial = Começar o tutorial
game-skip-tutorial = Ir ao puzzle de hoje
game-play = Jogar
game-see-lesson = Ver a lição
game-drill = Treinar isso
game-daily = Puzzle diário #{ $number }
game-wins-by-points = Vitórias por pontos
game-give-up-counts = Só esta tentativa vale para o ranking, e desistir não dá pontos.
game-give-up-rated = Desistir baixa o seu nível.
game-give-up-advice = Desfazer é grátis, e as dicas sempre levam à vitória.
game-gave-up = Você desistiu.
game-gave-up-review = A análise mostra onde poderia ter sido diferente.
game-won = Você ganhou { game-points }!
game-won-perfectly = Perfeito! Você ganhou { game-points }!
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } h { $minutes } min
game-rank = Por enquanto, posição { $place } de { $winners } neste servidor
game-rank-alone = Você é a primeira pessoa deste servidor a vencer
server-unranked-late = Tarde demais para posição e pontos
server-unranked-struck = Um admin anulou este resultado
server-closing = ⏳ Termine em { $minutes } min para entrar no ranking.
server-late-stake = tarde demais para o ranking
server-daily-closed = ⌛ Este puzzle diário fechou. Vencer mantém sua sequência, mas não dá posição nem pontos.
server-challenge-closed = ⌛ Este desafio terminou. Você pode concluir sua partida, mas ela não entra na classificação.
server-own-daily-stake = vale só para a sua sequência
server-own-daily = Você viu este puzzle como admin, então ele não dá posição nem pontos. Vencer ainda mantém sua sequência.
game-streak =
    Sequência: { $days ->
        [0] { $days } dias
        [one] { $days } dia
       *[other] { $days } dias seguidos
    }
game-freezes =
    { $freezes ->
        [one] Você tem { $freezes } escudo. Ele salva sua sequência se você faltar um dia.
       *[other] Você tem { $freezes } escudos. Cada um salva sua sequência se você faltar um dia.
    }
game-freeze-earned = Sete vitórias seguidas renderam um escudo! { game-freezes }
game-freeze-used =
    { $days ->
        [1] Um escudo salvou sua sequência no dia em que você faltou.
       *[other] Os escudos salvaram sua sequência nos { $days } dias em que você faltou.
    } Escudos restantes: { $freezes }.
game-rating-change = Nível: { $rating } ({ $change })
game-next-daily = Próximo puzzle { $when }
server-title-daily = Hexasort #{ $number }
server-title-practice = Treino de Hexasort
server-title-rated = valendo nível
server-rated-rule = Vença sem erros nem dicas, e seu nível sobe. Caso contrário, ele cai.
server-title-lesson = { $course } { $number } de { $count } · { $title }
server-course-tutorial = Tutorial
server-course-layers = Camadas
server-course-classics = Clássicos
server-share-won = { $title } · placar { $score } { $grid }
server-share-gave-up = { $title } · desisti { $grid }
server-share-unranked = { $title } (fora do ranking)
server-onward-lesson = Próxima lição
server-onward-today = Jogar o puzzle de hoje
server-onward-practise = Treinar
server-onward-another = Mais um
server-onward-solid = Pilhas de uma cor
server-onward-layered = Pilhas com camadas
server-onward-learn-layers = Aprender camadas
server-onward-practise-layers = Treinar com camadas
refusal-one-at-a-time = Um de cada vez, por favor: ainda estou nos seus últimos pedidos.
refusal-too-often =
    { $activity ->
        [reviews] São análises demais em pouco tempo.
        [practice-puzzles] São puzzles de treino demais em pouco tempo.
        [uploads] São envios demais em pouco tempo.
       *[other] São pedidos demais em pouco tempo.
    } Tente de novo em { $seconds } s.
refusal-servers-only = Isso só funciona em um servidor que tenha adicionado o bot. Aqui você pode usar /play e ver suas /stats.
refusal-no-activity = O tabuleiro não pode abrir dentro do Discord agora. Use /play: o jogo é o mesmo.
refusal-may-not-launch = Você não tem a permissão “Usar atividades” neste canal. Use /play: o jogo é o mesmo.
refusal-unknown-command = Não conheço esse comando. Recarregue o Discord e tente de novo.
refusal-needs-manage-server = Isso exige a permissão Gerenciar servidor. Peça a um admin deste servidor.
refusal-not-acknowledged = O Discord não aceitou minha resposta. Sua partida está salva e nada mudou: tente de novo.
refusal-unknown-button = Esse botão não funciona mais. Use /play para abrir seu tabuleiro.
refusal-not-your-data = Esse botão é de outra pessoa. Use /privacy para os seus próprios dados.
refusal-share-unfinished = Termine a partida primeiro, e depois você pode postá-la.
chat-restarting = Estou reiniciando. Nada mudou: tente de novo em um minuto.
chat-database-fault = Não consigo usar meu banco de dados agora. Sua partida está salva: tente de novo em um minuto.
chat-fault = Algo deu errado do meu lado. Sua partida está salva: /play mostra como ela está.
chat-not-taken = O Discord não aceitou minha resposta. Sua partida está salva: /play mostra como ela está.
chat-outdated = Aquele tabuleiro estava desatualizado, então nada mudou. Este é o atual.
chat-cannot-send-file = Não posso enviar o arquivo `{ $name }` aqui.
chat-lack-files = Não tenho a permissão Anexar arquivos neste canal. { chat-lack-remedy }
chat-lack-embeds = Não tenho a permissão Inserir links neste canal. { chat-lack-remedy }
chat-lack-both = Não tenho as permissões Anexar arquivos e Inserir links neste canal. { chat-lack-remedy }
chat-lack-remedy = Um admin pode me dar permissão, ou você pode jogar comigo por DM.
chat-reminder-ended = 🔕 Não consegui mandar uma DM para você, então seu lembrete foi desativado. Permita DMs deste servidor e ative de novo com /remind.
chat-reminder-ended-on-again = 🔕 Não consegui mandar uma DM para você, então seu lembrete foi desativado. Ele já está ativo de novo: confira se você permite DMs deste servidor.
chat-welcome =
    {"**"}Boas-vindas ao Hexasort!**
    Coloque pilhas de peças no tabuleiro. O número de uma pilha diz quantas peças ela tem. Pilhas vizinhas da mesma cor se juntam e, com 10 peças ou mais, são eliminadas do tabuleiro.
    Todo dia tem um puzzle novo. Você tem uma tentativa, pode desfazer à vontade, e uma partida perfeita vale 10 pontos. Seu relógio começa quando você abre o puzzle, mas o tempo só serve para desempatar.
    Primeira vez? O tutorial tem { $lessons ->
        [one] { $lessons } minipuzzle
       *[other] { $lessons } minipuzzles
    } e não conta tempo.
chat-start-lessons = Começar as lições
chat-basics = O básico
chat-rules-solid =
    {"**"}Como jogar Hexasort**
    1. Coloque a próxima pilha em qualquer casa vazia. Você vê todas as pilhas que ainda vêm.
    2. Todas as pilhas vizinhas da mesma cor se juntam a ela.
    3. Se ela ficar com peças suficientes (10 ou mais nos puzzles diários), é eliminada, e a casa fica livre de novo. Nada mais se mexe.

    Na maioria dos dias, você precisa deixar o tabuleiro vazio. Em alguns, basta colocar todas as pilhas sem ficar sem espaço.

    {"**"}Pontos**
    Uma partida perfeita vale **10 pontos**. Cada erro e cada dica custam 1, e uma vitória sempre vale pelo menos 1.
    Depois de cada jogada, eu digo se você ainda pode vencer. Uma jogada que não deixa como vencer é um **erro**: desfaça, que é grátis, e continue.
    Cada puzzle diário diz até onde pensar à frente 👀. Se uma jogada perde por um motivo mais distante que isso, é **azar** 🎲 e não custa nada.
chat-rules-layered =
    {"**"}Pilhas com camadas**
    1. Você tem uma mão de até três pilhas. Escolha uma e coloque em uma casa vazia.
    2. Pilhas vizinhas com a mesma cor no topo **juntam** as camadas de cima em uma delas. A preferência é de uma pilha de uma cor só, depois da mais próxima da sua jogada, depois da primeira pela letra.
    3. As camadas que isso **revela** também se juntam.
    4. Quando nada mais pode se juntar, cada camada de cima com 10 ou mais é eliminada, e as junções continuam.

    A próxima mão vem quando esta acaba. Digite `/place` para ver o que cada jogada faria. Os objetivos e os pontos são os mesmos das pilhas de uma cor.
chat-played = Jogada em { $cell }: { $what }.
chat-more-steps =
    … e mais { $steps ->
        [one] { $steps } passo
       *[other] { $steps } passos
    }.
chat-next = Próxima: **{ $stack }** (pilha { $number } de { $count })
chat-picked = Escolhida: **{ $stack }** (pilha { $number } de { $count })
chat-how-to-place = Toque em uma letra abaixo para colocar a pilha nessa casa.
chat-how-to-pick = Toque em um número para escolher outra pilha, e em uma letra para colocá-la nessa casa.
chat-costs = Um erro (uma jogada que não deixa como vencer) ou uma dica custa 1 ponto. Desfazer é grátis.
chat-see-rules = Primeira vez? Veja `/rules`
chat-see-layers = Não conhece as camadas? Veja `/rules stacks:layered`
chat-no-hint-when-lost = Nenhuma jogada vence daqui, então não há dica, e isso não custou nada. Desfaça primeiro.
chat-share-explained = “Postar” publica esta linha, em que o placar é a soma dos seus erros e dicas:
chat-give-up-question = Desistir de **{ $title }**?
chat-place-on = Colocar em { $first }–{ $last }
chat-place-unseen = começa o puzzle de hoje sem mostrá-lo (/play mostra antes)
chat-replay = Rever
chat-more = Mais…
chat-open-board = Abrir tabuleiro
chat-open-activity = No Discord
chat-why-title =
    { $steps ->
        [1] **Por que não dá mais para vencer**
       *[other] **Por que não dá mais para vencer · { $step } de { $steps }**
    }
chat-why-only-shows = Isto só mostra o que aconteceria. Sua partida continua como está.
chat-why-back = Meu tabuleiro
chat-export = Isto é tudo o que guardo sobre você: seu ID do Discord, seu nome em cada servidor onde você está em um ranking, suas jogadas e resultados, seu nível, seu idioma e seu lembrete.
chat-export-alt = Seus dados
chat-delete-question = Apagar todas as suas partidas, pontos, sequências, nomes e configurações, em todos os servidores? Não dá para desfazer. Se você já começou o puzzle de hoje, jogar de novo não valerá para o ranking.
chat-delete-yes = Apagar tudo
chat-delete-no = Manter
chat-deleted = Suas partidas, pontos, sequência, nomes e configurações foram apagados.
chat-not-deleted = Nada foi apagado.
command-challenge = Desafie todo mundo aqui com o mesmo puzzle novo. Fica aberto por um dia
command-challenge-difficulty = A dificuldade do puzzle. Se omitir, média
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = O tipo de pilhas. Se omitir, de uma cor
server-title-challenge = Desafio de Hexasort
server-challenge-rule = Vence quem fizer mais pontos; depois, menos dicas; depois, menos tempo. Não vale para o ranking.
game-counts-challenge = vale só para este desafio
game-rank-challenge = Por enquanto, posição { $place } neste desafio
chat-challenge-title = ⚔️ **Desafio de Hexasort** · { $difficulty } · { $style }
chat-challenge-open = Cada pessoa tem uma tentativa no mesmo puzzle novo, no seu próprio tabuleiro. Seu tempo começa quando você toca em “Entrar”. O desafio termina { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 { $names } venceu este desafio!
       *[other] 🏆 { $names } dividem a vitória!
    }
chat-challenge-tie = 🏆 { $players } pessoas dividem a vitória!
chat-challenge-no-winner = Este desafio terminou, e ninguém venceu.
chat-challenge-playing = ⏳ { $name } · { $placed } de { $stacks } pilhas colocadas
chat-challenge-gave-up = 🏳️ { $name } · desistiu
chat-challenge-more =
    … e mais { $players ->
        [one] { $players } pessoa
       *[other] { $players } pessoas
    }
chat-former-player = Alguém que não joga mais
chat-challenge-by-hand = Aqui só posso mudar esta mensagem quando alguém toca em um botão. Toque em “Atualizar” para ver as novidades.
chat-challenge-join = Entrar
chat-challenge-rematch = Revanche
chat-challenge-update = Atualizar
chat-challenge-closed = Esse desafio terminou. Toque em “Revanche” ou use /challenge para começar outro.
refusal-challenge-gone = Esse desafio não existe mais. Use /challenge para começar outro.
refusal-challenge-deleted = Você começou este desafio antes de apagar seus dados, e cada pessoa tem só uma tentativa.
refusal-rematch-early = Alguém ainda está jogando. A revanche pode começar quando essa pessoa terminar.
refusal-rematch-posted = A revanche já foi publicada. Procure mais abaixo neste canal.
refusal-challenge-private = Ninguém mais veria um desafio aqui, porque este canal não deixa você usar apps externos. Peça a um admin para me adicionar ao servidor, ou use uma DM.
refusal-rematch-elsewhere = Peça a revanche no canal em que o desafio foi publicado.
refusal-challenges-of-player = Você tem { $most } desafios abertos, que é o máximo. Cada um termina depois de um dia.
refusal-challenges-in-channel = Este canal tem { $most } desafios abertos, que é o máximo. Entre em um deles.

# .o is the form with its article, for colours, stacks and moves: "o vermelho 4 em C". A stack's .no is "em" with it.
colour-red = vermelho
    .o = o vermelho
colour-blue = azul
    .o = o azul
colour-green = verde
    .o = o verde
colour-yellow = amarelo
    .o = o amarelo
colour-purple = roxo
    .o = o roxo
colour-orange = laranja
    .o = o laranja
colour-pink = rosa
    .o = o rosa
colour-teal = turquesa
    .o = o turquesa
game-stack = { $colour } { $height }
    .o = { FORM($colour, "o") } { $height }
game-stack-layered = { $top } sobre { $under }
    .o = { FORM($top, "o") } sobre { $under }
game-difficulty-easy = fácil

# .feminino agrees with "dificuldade".
game-difficulty-medium = médio
    .feminino = média
game-difficulty-hard = difícil
game-style-solid = de uma cor
game-style-layered = com camadas
game-goal-empty = Coloque todas as pilhas e deixe o tabuleiro vazio.
game-goal-fitting = Coloque todas as pilhas sem ficar sem espaço.
game-rule-solid =
    Pilhas vizinhas da mesma cor se juntam, e são eliminadas com { $threshold ->
        [one] { $threshold } peça
       *[other] { $threshold } peças
    } ou mais.
game-rule-layered =
    As camadas de cima vizinhas e da mesma cor se juntam, e são eliminadas com { $threshold ->
        [one] { $threshold } peça
       *[other] { $threshold } peças
    } ou mais.
game-look-nowhere = Não é preciso pensar à frente.
game-look-colours = Antes de cada jogada, confira se não vão sobrar peças de nenhuma cor.
game-look-ahead =
    Pense { $stacks ->
        [one] { $stacks } pilha
       *[other] { $stacks } pilhas
    } à frente.
game-look-ahead-colours =
    Pense { $stacks ->
        [one] { $stacks } pilha
       *[other] { $stacks } pilhas
    } à frente e confira se não vão sobrar peças de nenhuma cor.
game-bad-luck-rule = Se uma jogada perde por um motivo distante demais para prever, é azar e não custa nada.
game-bad-luck = Azar: estava longe demais para prever, então não custou nada.
game-points =
    { $points ->
        [0] { $points } pontos
        [one] { $points } ponto
       *[other] { $points } pontos
    }
game-mistakes =
    { $mistakes ->
        [0] { $mistakes } erros
        [one] { $mistakes } erro
       *[other] { $mistakes } erros
    }
game-hints =
    { $hints ->
        [0] { $hints } dicas
        [one] { $hints } dica
       *[other] { $hints } dicas
    }
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
game-points-open =
    Valendo { $points ->
        [one] { $points } ponto
       *[other] { $points } pontos
    } ({ game-tally })
game-points-gave-up = Sem pontos ({ game-tally })
game-rewind =
    { $moves ->
        [1] Desfazer essa
       *[other] Voltar ×{ $moves }
    }
move-alone = { $stack }, não se junta
move-sum-clears = { $sum }, elimina
move-short-merge = { $colour } → { $height } em { $cell }
move-short-clear = elimina { FORM($colours, "o") }
move-merge = { FORM($colour, "o") } de { $cell } recebe { $sources }, somando { $height }
move-source = { $height } de { $cell }
move-clear = { FORM($stack, "o") } de { $cell } é eliminado
move-clear-uncovers = { FORM($stack, "o") } de { $cell } é eliminado e revela { FORM($under, "o") }
move-placement = { $stack } em { $cell }
    .o = { FORM($stack, "o") } em { $cell }
move-placement-numbered = pilha { $number } ({ $stack }) em { $cell }
    .o = a pilha { $number } ({ $stack }) em { $cell }
move-sentence = { CAPITAL($clause) }.
name-number = #{ $number }
    .no = na #{ $number }
name-next = próxima
name-stack = { $stack } ({ $label })
    .o = { FORM($stack, "o") } ({ $label })
    .no = no { $stack } ({ $label })
name-others = mais { $count }
name-on-cells = em { $cells }
name-in-stacks = { FORM($stacks, "no") }
name-on-cells-in-stacks = em { $cells } e { FORM($stacks, "no") }
name-wherever = onde quer que você coloque { FORM($stacks, "o") }
name-whatever-moves =
    { $moves ->
        [1] qualquer que seja a sua escolha entre { $stacks }
       *[other] faça o que fizer nas próximas { $moves } jogadas (com { $stacks })
    }
loss-left-over = Sobrou { $colour } em { $cells }, e não vem mais { $colour }.
loss-too-low =
    { CAPITAL(FORM($colour, "o")) } não pode mais chegar a { $threshold }. A última junção dele só consegue reunir { $tiles ->
        [one] { $tiles } peça
       *[other] { $tiles } peças
    }.
loss-too-few =
    { CAPITAL(FORM($colour, "o")) } não pode mais chegar a { $threshold }. Só { $tiles ->
        [one] resta { $tiles } peça
       *[other] restam { $tiles } peças
    } dele, { $places }.
loss-out-of-reach =
    A última pilha de { $colour } ({ $last }) precisa se juntar com { $cells }, mas nenhuma casa encosta { COUNT($cells) ->
        [1] nessa pilha
        [2] nas duas
       *[other] em todas
    }.
loss-three-merge = Se { FORM($colour, "o") } { $first } e { FORM($colour, "o") } { $second } se juntarem, são eliminados e sobra { FORM($colour, "o") } { $last }. Por isso, eles precisam ficar separados, com uma casa que encoste nos dois, e não existe um lugar assim.
loss-four-merge = As pilhas de { $colour } com { $heights } peças precisam ser eliminadas em pares, uma alta com uma baixa, ou todas de uma vez. Não há lugar para nenhuma das duas coisas.
loss-standing = Há { $colour } em { $cells }.
loss-stranded = Não dá para eliminar { FORM($colour, "o") }, mesmo que nenhuma outra cor atrapalhe.
loss-too-soon = Onde quer que você coloque { FORM($stacks, "o") }, uma pilha é eliminada cedo demais, e o que sobra de { $colour } não chega a { $threshold }.
loss-apart = Onde quer que você coloque { FORM($stacks, "o") }, a última pilha de { $colour } ({ $last }) não consegue encostar em todas as outras dessa cor.
loss-no-good-cell = Não há casa boa para { FORM($stacks, "o") }. Em { OR($cells) }, a pilha é eliminada cedo demais, e o que sobra de { $colour } não chega a { $threshold }. Em qualquer outra, a última pilha de { $colour } ({ $last }) não consegue encostar em todas as outras dessa cor.
loss-too-soon-or-apart = Onde quer que você coloque { FORM($stacks, "o") }, sobra um pouco de { $colour }. Ou ele é eliminado cedo demais e o resto não chega a { $threshold }, ou a última pilha dele ({ $last }) não consegue encostar em todas as outras.
loss-some-colour = Não dá mais para eliminar uma das cores.
loss-in-the-way =
    { CAPITAL(FORM($colours, "o")) } se atrapalham. Onde quer que você os coloque, não dá para eliminar { COUNT($colours) ->
        [2] os dois
       *[other] todos
    }.
loss-only-bad-cells = { CAPITAL(FORM($stack, "o")) } só pode ficar em { OR($cells) }, e dali não dá para eliminar { FORM($colour, "o") }.
loss-forced = { CAPITAL(FORM($stack, "o")) } tem que ficar em { $cell }.
loss-needs = Para eliminar { FORM($colour, "o") }, você precisa colocar { FORM($stack, "o") } em { OR($cells) }.
loss-needs-to-merge = Para eliminar { FORM($colour, "o") }, você precisa colocar { FORM($stack, "o") } em { OR($cells) }, onde ele se junta com { $joined }.
loss-cannot-leave =
    Mas { FORM($colours, "o") } ainda { COUNT($colours) ->
        [1] vai
       *[other] vão
    } estar no caminho.
loss-cells-held = Para eliminar { FORM($colour, "o") }, você vai precisar de { OR($cells) } para { FORM($stack, "o") }. Mas haverá { OR($colours) } na casa de que você precisa.
loss-all-cells-held = Para eliminar { FORM($colour, "o") }, você precisa da casa certa para { FORM($stack, "o") }. Mas haverá { OR($colours) } em todas as que serviriam.
loss-no-difference = Tanto faz onde você coloca { FORM($stacks, "o") }.
loss-but = Mas { $obstacles }.
loss-obstacle-is = há { $colours } em { $cells }
loss-obstacle-stays = ainda haverá { $colours } em { $cells }
loss-obstacle-bound-to-hold = até lá haverá { OR($colours) } em { $cells }
loss-obstacle-each-takes =
    { COUNT($stacks) ->
        [1] { FORM($stacks, "o") } tem que ocupar { $cells } antes
       *[other] { FORM($stacks, "o") } têm que ocupar { $cells } antes
    }
loss-obstacle-some-take =
    até lá { OR($stacks, "o") } { COUNT($stacks) ->
        [1] terá
       *[other] terão
    } ocupado { $cells }
loss-obstacle-last-free-cell = { FORM($stacks, "o") } tem que ocupar { $cells } antes, pois não há outra casa livre
loss-obstacle-only-good-cell = { FORM($stacks, "o") } tem que ocupar { $cells } antes, senão não dá para eliminar { FORM($colours, "o") }
loss-board-full = O tabuleiro está cheio, então não há espaço para { OR($stacks, "o") }.
loss-no-room = Não haverá espaço para { FORM($stack, "o") }.
loss-no-room-if-cleared = Se for para eliminar todas as cores, não haverá espaço para { FORM($stack, "o") }.
loss-crowded =
    O tabuleiro tem { $count ->
        [one] { $count } casa
       *[other] { $count } casas
    }, e até lá você precisa de pelo menos { $shares }.
loss-share = { $count } para { FORM($colour, "o") }
loss-full-before = Jogue como jogar, o tabuleiro enche antes de você poder colocar { FORM($stack, "o") }.
loss-stuck = Não dá para esvaziar { $cells } a tempo.
loss-free-cells =
    { COUNT($cells) ->
        [1] Só { $cells } está livre.
       *[other] Só { $cells } estão livres.
    }
loss-frees-few =
    { CAPITAL(FORM($stacks, "o")) } só { COUNT($stacks) ->
        [1] consegue
       *[other] conseguem
    } liberar mais { $count ->
        [one] { $count } casa
       *[other] { $count } casas
    }.
loss-cannot-merge =
    { CAPITAL(FORM($stacks, "o")) } não { COUNT($stacks) ->
        [1] pode
       *[other] podem
    } se juntar com nada.
loss-cannot-merge-safely =
    { CAPITAL(FORM($stacks, "o")) } não { COUNT($stacks) ->
        [1] pode
       *[other] podem
    } se juntar de nenhum jeito que ainda permita eliminar todas as cores.
loss-cannot-reach =
    { CAPITAL(FORM($stacks, "o")) } não { COUNT($stacks) ->
        [1] pode
       *[other] podem
    } se juntar com nada, pois não dá para chegar ao lado de { OR($cells) }.
loss-few-merge =
    Entre { FORM($stacks, "o") }, { $count ->
        [0] nenhuma pilha pode
        [one] só { $count } pilha pode
       *[other] só { $count } pilhas podem
    } se juntar.
loss-fills-up = { CAPITAL($whatever) }, o tabuleiro enche ainda com pilhas por colocar.
loss-out-of-stacks = Você não tem mais pilhas para colocar, e ainda há peças em { $cells }.
loss-never-emptied = { CAPITAL($whatever) }, sobram peças em { $cells }.
loss-clears-short = { CAPITAL($whatever) }, { OR($colours, "o") } é eliminado cedo demais, e o resto dessa cor não chega a { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }, ou o tabuleiro enche, ou { OR($colours, "o") } é eliminado cedo demais e o resto dessa cor não chega a { $threshold }.
loss-some-left = { CAPITAL($whatever) }, sobra um pouco de { OR($colours) }.
loss-some-left-or-fills = { CAPITAL($whatever) }, ou o tabuleiro enche, ou sobra um pouco de { OR($colours) }.
loss-now = Agora há { $colours } { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }, ou o tabuleiro enche, ou não dá mais para eliminar uma das cores.
loss-every-line-loses = Não importa como você coloque as pilhas restantes, sobram peças no tabuleiro.
loss-already-lost = A partida já estava perdida antes desta jogada.
walk-best = Suponha que você coloque { FORM($placement, "o") }.
walk-only = Sua única jogada é colocar { FORM($placement, "o") }.
walk-aside = Ou volte e suponha que você coloque { FORM($placement, "o") }.
walk-imagined = Suponha que { FORM($stack, "o") } pudesse ficar em { $cell }.
walk-too-deep = Esta derrota está longe demais para mostrar jogada a jogada.
walk-out-of-time = Não tive tempo de calcular isso jogada a jogada. Você pode perguntar de novo.
walk-no-better = Escolher { OR($moves) } também não ajuda.
walk-worse = Se em vez disso você escolher { OR($moves) }, não dá para eliminar { OR($colours, "o") }.
walk-wasted =
    Sua última jogada eliminou { $tiles ->
        [one] { $tiles } peça
       *[other] { $tiles } peças
    } de { $colour }, quando o necessário era só { $threshold }.
walk-last-merge = Para eliminar { FORM($colour, "o") }, a última junção precisa reunir tudo o que resta dele e chegar a { $threshold }.
advice-place = Coloque { FORM($placement, "o") }.
advice-clears-at-once = A pilha é eliminada na hora.
advice-merges = A pilha se junta com { $cells } e soma { $height }.
advice-merges-and-clears = A pilha se junta com { $cells }, soma { $height } e é eliminada.
advice-keeps-apart = Assim, { $cells } não se juntam por enquanto. Depois, outra pilha de { $colour } em { OR($from) } pode juntar tudo de uma vez.
advice-leaves-free =
    Assim, { $cells } { COUNT($cells) ->
        [1] fica livre
       *[other] ficam livres
    } ao lado, e ainda vem { FORM($stack, "o") }.
advice-walled-in = Ali a pilha não encosta em nenhuma casa livre, então não bloqueia nada.
advice-least-in-the-way = A pilha não se junta, mas é ali que encosta em menos casas livres.
advice-no-merge = A pilha não se junta, mas ainda dá para vencer o puzzle.
advice-tempting = { $move } parece uma boa jogada, mas perderia assim:
advice-avoid = Evite { $move }, que perderia assim:
advice-avoid-unseen = Evite { $move }: perde, embora longe demais para prever.
refusal-nothing-to-review = Ainda não há nada para analisar. Termine uma partida primeiro.
refusal-review-open-game = Sua partida ainda não acabou. Vença ou desista, e depois você pode analisá-la.
server-review-title = Análise: { $title }
server-review-won = Você venceu. { $points }.
server-review-gave-up = Você desistiu. { $points }.
server-review-no-moves = Você não colocou nenhuma pilha.
server-review-key = 🟩 segura: ainda dava para vencer · 🍀 segura, escapou de uma armadilha distante demais para prever · 🟥 erro · 🎲 azar · 💡 dica
server-review-safety =
    { $safe } de { $choices ->
        [one] { $choices } opção
       *[other] { $choices } opções
    } { $safe ->
        [one] era segura
       *[other] eram seguras
    }
server-review-safety-unsure = { server-review-safety }, e não consegui calcular { $undecided }
server-review-move = { CAPITAL($placement) }: { $safety }.
server-review-hint-unplayed = A dica era { $placement }, e você não a seguiu.
server-review-bad-luck = Azar: estava longe demais para prever.
server-review-not-charged = Não consegui calcular a tempo, então não custou nada.
server-review-seen-at-once = Dava para ver isso na hora.
server-review-seen-ahead =
    Dava para ver isso pensando { $stacks ->
        [one] { $stacks } pilha
       *[other] { $stacks } pilhas
    } à frente.
server-review-better = O seguro teria sido { OR($moves) }.
server-review-way = Um jeito de vencer: { $moves }.
server-review-way-on = Um jeito de vencer: depois do seu { $own }, jogue { $moves }.
server-review-way-move = Um jeito de vencer, jogada { $number }: { $placement }.
server-review-skill =
    { $traps ->
        [0] Habilidade: não houve nenhuma armadilha que desse para ver.
        [one] Habilidade: você evitou { $avoided } de { $traps } armadilha que dava para ver.
       *[other] Habilidade: você evitou { $avoided } de { $traps } armadilhas que dava para ver.
    }
server-review-no-luck = A sorte não influiu.
server-review-unlucky =
    Azar: { $moves ->
        [one] { $moves } jogada perdeu
       *[other] { $moves } jogadas perderam
    } por um motivo distante demais para prever.
server-review-lucky =
    Sorte: você escapou de { $traps ->
        [one] { $traps } armadilha distante
       *[other] { $traps } armadilhas distantes
    } demais para prever.
server-review-nobody-won = Ninguém deste servidor venceu ainda.
server-review-rank =
    { $winners ->
        [1] Por enquanto, só você venceu neste servidor.
       *[other] Neste servidor, você está na posição { $rank } entre as { $winners } pessoas que venceram.
    }
server-review-winners =
    Neste servidor, { $winners ->
        [one] { $winners } pessoa venceu
       *[other] { $winners } pessoas venceram
    }.
server-review-average =
    Em média, cada vitória rendeu { $points ->
        [one] { $points } ponto
       *[other] { $points } pontos
    }.
server-review-quitters =
    { $players ->
        [one] { $players } pessoa desistiu.
       *[other] { $players } pessoas desistiram.
    }
chat-review-earlier = Antes
chat-review-later = Depois
server-others-title = Como os outros se saíram
server-others-here = Das outras pessoas que tiveram este tabuleiro, { $choices }.
server-others-fell =
    { $count } de { $players } { $count ->
        [one] caiu
       *[other] caíram
    } na armadilha de { $move }
server-others-chose =
    { $count } de { $players } { $count ->
        [one] escolheu
       *[other] escolheram
    } { $move }
server-others-rest =
    { $count } { $count ->
        [one] escolheu
       *[other] escolheram
    } outra coisa
server-others-none-here = Ninguém mais teve este mesmo tabuleiro.
server-others-too-few =
    Quando mais { $players ->
        [one] { $players } pessoa daqui terminar
       *[other] { $players } pessoas daqui terminarem
    }, a análise também mostrará como os outros se saíram.
server-others-no-hardest = Ninguém deste servidor fez uma jogada perdedora.
server-others-hardest =
    A jogada mais difícil foi a { $number }: { $count } de { $players ->
        [one] { $players } pessoa
       *[other] { $players } pessoas
    } { $count ->
        [one] errou
       *[other] erraram
    } ali.
server-others-hardest-stack =
    A jogada mais difícil foi a { $number } ({ $stack }): { $count } de { $players ->
        [one] { $players } pessoa
       *[other] { $players } pessoas
    } { $count ->
        [one] errou
       *[other] erraram
    } ali.
chat-others-move = Jogada { $number }
chat-others-yours = Você colocou { FORM($placement, "o") }.
chat-others-key = Os números amarelos dizem quantas pessoas tentaram cada casa primeiro. Jogar em uma casa marcada com ! perde.
refusal-no-others = Há poucos resultados neste servidor para comparar.
picture-alt-chosen = Pessoas que escolheram cada casa: { $items }.
picture-goal-empty = Esvazie o tabuleiro
picture-goal-fitting = Use todas as pilhas
picture-status-winnable = Dá para vencer
picture-status-lost = Não dá para vencer
picture-status-unknown = Difícil dizer
picture-status-won = Você venceu!
picture-stacks-clear = Pilhas eliminadas com { $threshold }
picture-layers-clear = Camadas eliminadas com { $threshold }
picture-look-ahead = Pense { $count } à frente
picture-has-layers = Camadas
picture-has-hand = Mão de { $count }
picture-stacks =
    { $count ->
        [one] { $count } pilha
       *[other] { $count } pilhas
    }
picture-merged = { $sum } em { $cell }
picture-cleared = { $sum } eliminadas em { $cell }
picture-placed = #{ $number } em { $cell }
picture-chain =
    { $count ->
        [one] { $count } passo
       *[other] { $count } passos
    }
picture-many-merge =
    { $count ->
        [one] { $count } junção
       *[other] { $count } junções
    }
picture-many-clear =
    { $count ->
        [one] { $count } camada eliminada
       *[other] { $count } camadas eliminadas
    }
picture-hint = DICA
picture-next = AGORA
picture-new-puzzle = Um puzzle novo
picture-chart-empty = Ainda sem vitórias
picture-rule-on = em { $cell }
picture-rule-or = ou
picture-rule-merge-title = Cores iguais se juntam
picture-rule-merge-moral = 4 + 3 = 7. As outras cores ficam.
picture-rule-merge-alt = O vermelho 4 é colocado ao lado do vermelho 3 e do azul 5. O vermelho 3 sobe nele e forma um vermelho 7; o azul fica.
picture-rule-clear-title = Chegou a 10, é eliminada
picture-rule-clear-moral = 5 + 7 = 12, e 10 já basta.
picture-rule-clear-alt = O azul 5 é colocado ao lado do azul 7. Juntos, chegam a 10 ou mais, então a pilha inteira é eliminada.
picture-rule-three-title = Separe, depois junte três
picture-rule-three-moral = Lado a lado, 6 + 6 deixariam o 3 sobrando.
picture-rule-three-alt = Dois verdes de 6 estão separados. O verde 3 é colocado entre eles, e os três se juntam e são eliminados. Se os de 6 tivessem se encontrado antes, seriam eliminados e o 3 sobraria.
picture-rule-goals-title = Cada puzzle tem uma de duas metas
picture-rule-goals-alt = As duas metas. Esvazie o tabuleiro: coloque todas as pilhas e deixe o tabuleiro vazio. Use todas as pilhas: algumas podem sobrar no final.
picture-rule-uncover-title = Uma junção revela a próxima cor
picture-rule-uncover-moral = Uma junção pode provocar outra.
picture-rule-uncover-alt = O vermelho 3 sobre azul 2 é colocado ao lado do vermelho 4 e do azul 5. O vermelho 3 sai e forma um vermelho 7. Isso revela o azul 2, que recebe o azul 5 e forma um azul 7.
picture-rule-uncover-first = Coloque em B
picture-rule-uncover-second = O vermelho sai
picture-rule-uncover-third = O azul se junta
picture-rule-gather-title = Para onde vão as peças?
picture-rule-gather-moral = Para a pilha de uma cor, ou a mais próxima.
picture-rule-gather-alt = O verde 2 sobre amarelo 3 é colocado em B, encostando no verde 3 sobre roxo 4 e, por meio dele, em uma pilha só de verde 1. Todo o verde vai para essa pilha e soma 6. As peças vão para uma pilha de uma cor antes de uma com camadas, depois para a mais próxima da sua jogada, depois para a primeira pela letra.
picture-rule-gather-first = Três verdes em cadeia
picture-rule-gather-second = Vão para a que é toda verde
picture-rule-hand-title = Escolha qualquer pilha da mão
picture-rule-hand-moral = Use as três, em qualquer ordem, e vêm mais três.
picture-rule-hand-alt = As pilhas vêm em mãos de três. Das pilhas 1, 2 e 3, a 2 já foi colocada e a 3 está escolhida. Uma mão é colocada em qualquer ordem, e a próxima, com as pilhas 4 a 6, vem quando ela acaba.
picture-rule-hand-first = Na mão
picture-rule-hand-second = Próxima mão
picture-alt-teaser =
    { $caption }: um tabuleiro vazio de { $count ->
        [one] { $count } casa
       *[other] { $count } casas
    }.
picture-alt-replay = Uma reprise animada da partida, jogada a jogada.
picture-alt-bar = Pontos { $points }: { $count }
picture-alt-more = { $items } e mais { $count }
picture-alt-standing = No tabuleiro: { $items }.
picture-alt-empty = Vazias: { $items }.
picture-alt-coming = Próximas: { $items }.
picture-alt-coming-hands = Próximas, em mãos de { $count }: { $items }.
picture-alt-touching = Vizinhas: { $items }.
picture-alt-marked-cells = Casas marcadas: { $items }.
picture-alt-marked-stacks = Pilhas marcadas: { $items }.
picture-alt-none-left = Não resta nenhuma pilha.
picture-alt-next = Próxima, pilha { $number } de { $count }: { $stack }.
picture-alt-hand = Na mão: { $items }.
picture-alt-picked = { $stack } (escolhida)
picture-alt-hint = Dica: { $move }.
picture-alt-last-move = Última jogada: { $move }.
picture-alt-last-chain =
    Última jogada: { $move }, e depois { $count ->
        [one] { $count } passo
       *[other] { $count } passos
    }.
lesson-merge-title = Juntar
lesson-merge-text = Coloque cada pilha em uma casa vazia. As pilhas vizinhas da mesma cor se juntam a ela. Aqui, quatro pilhas precisam caber em três casas, então coloque as duas vermelhas lado a lado.
lesson-vanish-title = Eliminar
lesson-vanish-text = Uma pilha que chega a 10 peças é eliminada, e a casa dela fica livre de novo. Para esvaziar o tabuleiro, deixe uma casa livre ao lado de cada pilha, para que o par dela possa alcançá-la.
lesson-wait-title = Sem pressa
lesson-wait-text = As peças acima de 10 são desperdiçadas. Se as duas pilhas de seis forem eliminadas juntas, as de quatro somam só 8 e ficam para sempre. Olhe as próximas pilhas antes de juntar.
lesson-three-merge-title = Três de uma vez
lesson-three-merge-text = Uma pilha nova puxa de uma vez todas as vizinhas da mesma cor. O 3 não é eliminado com um seis só: mantenha os dois seis separados, com uma casa livre que encoste em ambos.
lesson-walk-title = Fazer uma pilha andar
lesson-walk-text = A pilha que se forma fica onde você colocou a nova, então pilhas pequenas podem fazer uma alta andar. O azul precisa das três casas do meio; quando ele sair, leve as vermelhas uma em direção à outra.
lesson-look-ahead-title = Pensar à frente
lesson-look-ahead-text = Antes de colocar uma pilha, jogue as duas seguintes de cabeça: cada uma terá a casa de que precisa? A última vermelha precisa de uma casa livre entre os dois seis, e o azul não pode ocupá-la. Cada puzzle diário diz até onde pensar à frente. Um problema mais distante que isso é azar e não custa ponto.
lesson-uncover-title = Revelar
lesson-uncover-text = Só a camada de cima de uma pilha se junta. Quando ela sai, a cor de baixo aparece e também se junta. Ache a casa em que tanto o vermelho quanto o azul encontram seus pares.
lesson-gather-title = Para onde vão as peças
lesson-gather-text = As camadas de cima vizinhas e da mesma cor vão todas para uma pilha: a de uma cor só, se houver, ou a mais próxima da sua jogada. Aqui, as peças vermelhas devem ir para a sua pilha toda vermelha, o que libera as azuis de baixo.
lesson-hand-title = A mão
lesson-hand-text = Você tem três pilhas e as coloca em qualquer ordem: escolha uma pilha, depois uma casa. Só há uma casa livre, então comece pela pilha que abre espaço.
lesson-two-edges-title = Duas arestas
lesson-two-edges-text = As pilhas somam exatamente duas eliminações, então cada par de casas precisa reunir exatamente a metade, sem desperdício. É o problema da partição, para o qual ninguém conhece um método que continue rápido quando os números crescem.
lesson-spider-title = A aranha
lesson-spider-text = O vermelho e o azul precisam esperar para juntar três de uma vez, e o verde só cabe se eles deixarem duas pernas separadas. Depois, o amarelo tem que se dividir exatamente ao meio nessas pernas: o problema da partição, em um tabuleiro todo conectado.
lesson-gadget-title = A engenhoca da 3-partição
lesson-gadget-text = Três cores esperam para juntar três de uma vez e deixam para o amarelo só três pontas, que as últimas quatro pilhas precisam reunir sem desperdício. Com muitos tabuleiros assim, você teria que separar os números em trios de mesma soma, o que é difícil mesmo com números pequenos.
refusal-sign-in-refused = O Discord não aceitou o login. Feche a Atividade e abra de novo.
refusal-sign-in-absent = O Discord não vê você nesta Atividade. Feche e abra de novo.
refusal-sign-in-secret = A Atividade não está bem configurada: avise quem administra o bot. /play funciona no chat.
page-activity-silent = O Discord não responde. Feche a Atividade e abra de novo, ou use /play no chat.
page-activity-permission = O jogo precisa da sua permissão para saber quem você é. Feche a Atividade e abra de novo, ou use /play no chat.
page-loading = Carregando…
page-unreachable = Não foi possível acessar o servidor.
page-fault = Algo deu errado.
page-trying-again = { $problem } Tentando de novo…
page-try-again = Tentar de novo
page-close = Fechar
page-to-menu = Ir ao menu
server-too-many-requests = São pedidos demais em pouco tempo.
server-page-no-database = Não consigo usar meu banco de dados agora. Sua partida está salva.
server-page-fault = Algo deu errado do meu lado. Sua partida está salva.
server-page-too-old = Este navegador é antigo demais para o jogo, que precisa do Safari 15, Chrome 90, Firefox 90 ou mais recente. Você também pode jogar no chat do Discord, com /play.
server-page-no-script = Esta página precisa de JavaScript. Você também pode jogar no chat do Discord, com /play.
server-page-not-loaded = O jogo não carregou. Verifique sua conexão e abra de novo.
refusal-page-went-on = Esta partida continuou no chat ou em outra aba.
page-menu = Menu
page-sound = Som
page-goal-empty = Esvazie o tabuleiro. Elimine com { $threshold }.
page-goal-fitting = Use todas as pilhas. Elimine com { $threshold }.
page-rules = Como jogar
page-rules-points = Uma partida perfeita vale 10 pontos, e qualquer vitória, pelo menos 1. Cada dica custa 1 ponto. Cada erro também: é uma jogada depois da qual não dá mais para vencer. Desfazer é grátis.
page-keys = No teclado: no tabuleiro, mire com as setas ou a letra de uma casa, e coloque com Enter. As teclas 1 a 3 escolhem da sua mão. Backspace desfaz.
page-how-single = Toque em uma casa ou arraste a pilha até ela.
page-how-hand = Escolha uma pilha e toque em uma casa, ou arraste.
page-checking = Verificando…
page-not-checked-yet = Ainda sem verificação.
page-finding-hint = Procurando uma dica…
page-hint-head = Dica:
page-give-up-title = Desistir?
page-story-played = Você colocou { FORM($placement, "o") }.
page-offline = Sem conexão.
page-moves-kept =
    { $cause } { $moves ->
        [one] { $moves } jogada fica guardada aqui.
       *[other] { $moves } jogadas ficam guardadas aqui.
    }
page-keep-open = { $problem } Deixe esta página aberta.
page-not-counted =
    { $moves ->
        [one] { $moves } jogada não valeu
       *[other] { $moves } jogadas não valeram
    }
page-went-on = Esta partida continuou no chat ou em outra aba.
page-went-back = As últimas jogadas desta partida se perderam no servidor.
page-race = Os outros jogadores
page-race-alone = Ninguém mais entrou ainda.
page-race-open = { $name }: { $placed } de { $stacks } colocadas
page-race-won = { $name } venceu
page-race-gave-up = { $name } desistiu
page-die-means = 🎲 é azar, e não custou nada.
page-next-is-out = Um novo puzzle diário espera no menu
page-leaderboard = Ranking
page-copied = Copiado. Cole no chat.
page-copy-this = Copie isto para o chat:
page-working = Calculando…
page-place-of = { $place } de { $count }
page-previous = Voltar
page-done = Pronto
page-review-green = Em cada passo, as casas verdes eram seguras.
page-review-others = Antes da jogada { $move }.
page-review-hardest = Jogada { $move }, a mais difícil do dia.
page-review-good = Segura.
page-review-hinted = Com dica.
page-review-mistake = Um erro.
page-review-unlucky = Azar.
page-review-unchecked = Não verificada.
page-outdated = O Hexasort foi atualizado. Feche e abra de novo para ter a nova versão. Suas partidas estão salvas.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } pilha
       *[other] { $count } pilhas
    } com camadas
page-today-newcomer = Primeira vez? O tutorial leva poucos minutos, e o puzzle de hoje espera por você.
page-today-new = Seu relógio começa quando você abre o puzzle, mas o tempo só serve para desempatar.
page-today-open = Seu relógio está correndo.
page-go-on = Continuar
page-go-on-with = Continuar: { $title }
page-see-result = Ver seu resultado
page-practice = Treino
page-practice-auto = Um puzzle do seu nível
page-stacks = Pilhas
page-lessons = Lições
page-more = Mais puzzles
page-stats = Estatísticas
page-shelf-past = Anteriores
page-shelf-classics = Clássicos
page-shelf-own = Do servidor
page-past-about = Os puzzles diários anteriores são só para treinar: não valem para o ranking.
page-past-none = O de hoje é o primeiro puzzle diário. A partir de amanhã, os anteriores ficam aqui.
page-classics-about = Três puzzles difíceis, da prova de que Hexasort é difícil até para computadores.
page-own-about = Cada um tem o próprio ranking. Vale a sua primeira tentativa, e o relógio começa quando você abre o puzzle.
page-own-none = Este servidor ainda não tem puzzles próprios. Um admin pode criar um com /puzzle create.
page-own-scheduled = Puzzle diário de { $date }
page-tried-open = Em andamento
page-tried-won = Vencido
refusal-page-no-server = Os rankings são de cada servidor. Abra o jogo em um servidor para ver o dele.
server-page-you = Você
server-page-somebody = Alguém
page-period-day = Hoje
page-period-puzzle = Puzzle
page-period-week = Semana
page-period-month = Mês
page-period-all = Geral
page-week-from = Semana de { $date }
page-column-rank = Posição
page-column-player = Nome
page-column-points = Pontos
page-column-time = Tempo
page-column-wins = Vitórias
page-no-winner = Ninguém venceu ainda. Saia na frente!
page-players-count = Venceram: { $winners }. Ainda jogando: { $playing }. Desistiram: { $gaveUp }.
page-rank-rule = O ranking é por pontos. No empate, ganha quem usou menos dicas e, depois, menos tempo.
page-total-rule = A soma dos pontos de todos os puzzles diários vencidos neste servidor.
page-stats-none = Você ainda não jogou nenhum puzzle diário.
page-stats-played = Diários jogados
page-stats-won = Diários vencidos
page-stats-streak = Sequência
page-stats-best = Melhor sequência
page-stats-bar = Vitórias com { game-points }: { $wins }
page-stats-rating = Nível, pilhas { $stacks }: { $rating }
page-stats-range =
    Após { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    }. Mínimo: { $low }; máximo: { $high }.
page-common-mistake = Onde você costuma errar
command-play = Abra ou continue o puzzle de hoje
command-play-practice = Um puzzle de treino: do seu nível ou desta dificuldade
command-play-auto = Auto: vale nível e se adapta ao seu jogo
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = Para treinar: pilhas de uma cor ou pilhas com camadas de várias
command-play-solid = De uma cor
command-play-layered = Com camadas
command-play-daily = Um puzzle diário anterior, pelo número
command-play-classic = Um dos puzzles com que matemáticos provaram que Hexasort é difícil
command-play-puzzle = Um dos puzzles próprios deste servidor
refusal-play-one-option = Escolha só uma das opções “practice”, “daily”, “classic” e “puzzle”. A opção “stacks” acompanha “practice”.
command-stats = Seus puzzles diários, sua sequência, seu nível e onde você costuma errar
chat-stats-dailies = **Seus puzzles diários**
chat-stats-played = Jogados: **{ $played }** · vencidos: **{ $won }** ({ $percent }%)
chat-stats-streak =
    🔥 Sequência atual: **{ $current ->
        [0] { $current } dias
        [one] { $current } dia
       *[other] { $current } dias
    }** · melhor: **{ $best ->
        [0] { $best } dias
        [one] { $best } dia
       *[other] { $best } dias
    }**
chat-stats-no-daily = Você ainda não jogou nenhum puzzle diário. Use /play para abrir o de hoje.
chat-stats-rating = **Seu nível** (só você vê)
chat-stats-rating-of =
    📈 { CAPITAL($style) }: **{ $rating }** após { $games ->
        [one] { $games } puzzle
       *[other] { $games } puzzles
    }
chat-stats-no-rating = Você ainda não tem. O treino valendo nível dá um a você e escolhe puzzles na sua medida.
chat-stats-common-mistake = **Onde você mais erra**
chat-stats-rated = Treino valendo nível
picture-rating-solid = Nível em pilhas de uma cor
picture-rating-layered = Nível em pilhas com camadas
picture-alt-rating =
    { $title }: de { $first } a { $last } em { $games ->
        [one] { $games } puzzle
       *[other] { $games } puzzles
    }.
server-common-mistake-too-soon = Uma cor é eliminada cedo demais, e sobram poucas peças dela para chegar a 10. Antes de juntar, conte as peças que ainda vêm.
server-common-mistake-apart = As peças de uma cor acabam longe demais para se juntar. Mantenha-as onde uma só jogada possa reunir todas.
server-common-mistake-blocked = Uma cor ocupa uma casa de que outra precisa. Antes de colocar uma pilha, veja para onde as próximas têm que ir.
server-common-mistake-no-room = O tabuleiro fica cheio. Deixe uma casa livre ao lado de cada pilha cuja cor vem em breve.
server-common-mistake-count =
    { $of ->
        [1] Foi isso que aconteceu no seu último erro.
       *[other] Isso explica { $count } dos seus últimos { $of } erros.
    }
chat-post-own = Puzzle próprio deste servidor: **{ $title }**
chat-post-about =
    {"**"}{ CAPITAL($difficulty) }** · { $cells ->
        [one] { $cells } casa
       *[other] { $cells } casas
    }
chat-post-about-layered = { chat-post-about } · pilhas com camadas
server-unrated = dificuldade desconhecida
chat-post-next = O próximo puzzle chega { $when }.
chat-post-over = Este dia terminou. `/play daily:{ $number }` abre o puzzle dele para treinar.
chat-post-moved = A publicação diária mudou para outro canal. /play abre o puzzle de hoje em qualquer lugar.
chat-at-time = às { $time }
chat-on-date = em { $date } às { $time }
chat-post-learn = Aprender a jogar
picture-post-caption-rated = Diário #{ $number } · { $difficulty }
chat-recap-title = Ontem: Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 { $names } venceu o dia.
       *[other] 👑 { $names } dividem o primeiro lugar.
    }
chat-recap-nobody = Ninguém deste servidor venceu.
chat-and-more = e mais { $count }
chat-recap-streak =
    🔥 Sequência deste servidor: { $days ->
        [one] **{ $days } dia** com vitória
       *[other] **{ $days } dias** seguidos com vitória
    }
chat-recap-frozen = ❄️ Um escudo salvou a sequência do servidor. Sete dias seguidos com vitória rendem um novo escudo.
chat-today-title = Hoje, até agora
chat-today-playing = ⏳ Ainda jogando: { $names }
picture-today-won =
    { $count ->
        [0] { $count } venceram
        [one] { $count } venceu
       *[other] { $count } venceram
    }
picture-today-playing = { $count } jogando
picture-today-at-it = ainda jogando…
picture-today-unnamed = #{ $rank } da lista
picture-today-be-first = Vença antes de todo mundo!
picture-today-beat =
    Consegue superar { $points ->
        [one] { $points } ponto
       *[other] { $points } pontos
    }?
picture-today-match =
    Consegue fazer { $points ->
        [one] { $points } ponto
       *[other] os { $points } pontos
    } também?
picture-today-chart = Quantos venceram com 1 a 10 pontos
picture-today-alt = { $caption }. Quem está na frente e seus pontos, como no texto acima. Venceram: { $winners }. Ainda jogando: { $playing }.
server-month =
    { $month ->
        [1] janeiro
        [2] fevereiro
        [3] março
        [4] abril
        [5] maio
        [6] junho
        [7] julho
        [8] agosto
        [9] setembro
        [10] outubro
        [11] novembro
       *[12] dezembro
    } de { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 A coroa de { $month }
       *[other] 🏆 As coroas de { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 **{ $names }** venceu o mês, com { game-points } em { chat-board-wins }.
       *[other] 👑 **{ $names }** dividem o mês, cada qual com { game-points } em { chat-board-wins }.
    } O novo mês começa com 0 pontos: veja /leaderboard.
command-remind = Ative ou desative uma DM que lembra você do puzzle diário
command-remind-on = True ativa, False desativa. Se omitir, inverte
command-remind-hours = Quantas horas antes do fim do dia ({ $hours } se omitir)
chat-remind-off = 🔕 Seu lembrete está desativado.
chat-remind-on =
    🔔 Seu lembrete está ativado. Se você não tiver terminado o puzzle diário { $hours ->
        [one] { $hours } hora
       *[other] { $hours } horas
    } antes do fim, eu mando uma DM (horário: { $time }).
chat-remind-how = Use /remind de novo para desativar. Ele também para se você não permitir minhas DMs; nesse caso, eu aviso.
chat-reminder = **Hexasort #{ $number }** está esperando por você e termina { $when }.
chat-reminder-why = Você pediu este lembrete. Use /remind para desativar.
chat-reminder-server = Jogar no seu servidor
command-leaderboard = Os melhores jogadores deste servidor
command-leaderboard-period = Hoje, a menos que você escolha outro período
command-leaderboard-today = Hoje
command-leaderboard-week = Esta semana
command-leaderboard-month = Este mês
command-leaderboard-all = Desde sempre
command-leaderboard-puzzle = O ranking de um dos puzzles próprios deste servidor
chat-board-week = Semana de segunda-feira, { $date }
chat-board-month = { CAPITAL($month) }
chat-board-gone = Um puzzle que não existe mais
chat-board-not-as-daily = Outras partidas
chat-board-empty = Ninguém venceu ainda. Saia na frente: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } vitória
       *[other] { $wins } vitórias
    }
chat-board-struck =
    { $count ->
        [one] { $count } resultado anulado
       *[other] { $count } resultados anulados
    } por um admin
chat-board-playing = { $count } ainda jogando
chat-board-gave-up =
    { $count ->
        [one] { $count } desistiu
       *[other] { $count } desistiram
    }
chat-board-late =
    { $count ->
        [one] { $count } não terminou a tempo
       *[other] { $count } não terminaram a tempo
    }
chat-board-own-struck = resultado anulado por um admin
chat-board-own-playing = ainda jogando
chat-board-own-gave-up = desistiu
chat-board-own-late = não terminou a tempo
chat-board-own-absent = não jogou aqui
chat-board-own-no-points = ainda sem pontos
chat-board-page = Página { $page } de { $pages }
chat-board-rule = Uma vitória vale 10 pontos, menos 1 por erro 🟥 e por dica 💡, e nunca menos de 1.
chat-board-rule-results = { chat-board-rule } No empate, ganha quem usou menos dicas e, depois, menos tempo.
chat-board-rule-totals = São os pontos de todos os puzzles diários desse período. { chat-board-rule }
command-setup = Configure o puzzle diário neste servidor. Sem opções, mostra as configurações
command-setup-channel = Onde são publicados o puzzle de cada dia e os resultados de ontem
command-setup-timezone = Uma cidade ou país em inglês, uma sigla ou uma diferença de horário: Recife, Japan, CET, UTC-3
command-setup-hour = A hora em que cada novo puzzle chega, de 0 a 23
command-setup-role = Um cargo para mencionar em cada publicação diária
command-setup-stacks = O tipo de puzzle diário, a partir de amanhã
command-setup-solid = De uma cor: cada pilha tem uma cor só
command-setup-layered = Com camadas: pilhas de várias cores, três na mão
command-setup-alternating = Alternadas: um dia de uma cor, outro com camadas
command-setup-language = O idioma das mensagens que todo mundo vê
command-setup-live = Se a publicação diária mostra quem está jogando e quem venceu. Isso nunca notifica ninguém
command-setup-champion = Um cargo sem permissões, que quem vence cada mês mantém durante o mês seguinte
command-setup-stop = Desative algo
command-setup-stop-ping = A menção
command-setup-stop-posts = As publicações diárias
command-setup-stop-champion = O cargo de campeão
chat-setup-saved = ✅ **Salvo.**
chat-setup-kept = ⚠️ **Anotei, mas a publicação diária tem um problema.**
chat-setup-title = **Configurações deste servidor**
chat-setup-clock = Cada novo puzzle chega às **{ $time }** no fuso **{ $zone }**; o próximo, { $when }.
chat-setup-clock-offset = Cada novo puzzle chega às **{ $time }** no fuso **{ $zone }** (sem horário de verão); o próximo, { $when }.
chat-setup-stacks = Os puzzles diários usam pilhas **{ $style }**.
chat-setup-stacks-alternating = As pilhas dos puzzles diários **se alternam**: hoje { $today }, amanhã { $next }, e assim por diante.
chat-setup-stacks-changing = Os puzzles diários usam pilhas **{ $next }** a partir de amanhã, { $date }. O de hoje continua com pilhas { $today }.
chat-setup-language = O idioma das mensagens públicas é **{ $language }**. Cada pessoa recebe as respostas no próprio idioma.
chat-setup-no-posts = Não há publicações diárias. Escolha um canal para elas com `/setup channel:`.
chat-setup-posts = O novo puzzle e os resultados de ontem são publicados em { $channel }.
chat-setup-posts-ping = O novo puzzle e os resultados de ontem são publicados em { $channel }, com uma menção a { $role }.
chat-setup-posting-soon = O puzzle de hoje será publicado em instantes.
chat-setup-gone = ⚠️ O canal das publicações diárias foi excluído. Escolha outro com `/setup channel:`.
chat-setup-forbidden = ⚠️ O Discord recusou a última publicação. Use /setup com esse canal para ver qual permissão falta.
chat-setup-blocked = ⚠️ O Discord recusou a última publicação: o AutoMod ou um filtro a bloqueou. Isente meu cargo ou esse canal em Configurações do servidor → AutoMod.
chat-setup-refused = ⚠️ O Discord recusou a última publicação de vez. O motivo está no log do bot.
chat-setup-stopped = Parei de tentar. Para tentar de novo, use /setup com um canal.
chat-setup-tomorrow = Vou tentar a do dia seguinte. Para tentar a de hoje de novo, use /setup com um canal.
chat-setup-plain = ⚠️ A última publicação saiu como texto. Dê a mim as permissões Anexar arquivos e Inserir links nesse canal.
chat-setup-unanswered =
    ⚠️ O Discord não respondeu { $tries ->
        [one] a { $tries } tentativa
       *[other] às minhas últimas { $tries } tentativas
    } de publicar. Continuo tentando.
chat-setup-live = A publicação é atualizada ao longo do dia com quem está jogando e quem venceu.
chat-setup-not-live = A publicação não mostra quem está jogando hoje. `/setup live:` ativa isso.
chat-setup-champion = Quem vence cada mês fica com { $role } durante o mês seguinte.
chat-setup-champion-problem = ⚠️ Não consegui dar ou tirar o cargo de campeão. { $problem }
refusal-champion = Nada foi salvo. { $problem }
server-role-gone = Esse cargo foi excluído. Escolha outro com /setup champion:.
server-role-managed = O Discord ou um app decide quem tem esse cargo. Crie um novo cargo para os campeões.
server-role-has-rights = Esse cargo tem permissões, e vencer não deve dar direitos a ninguém. Tire todas em Configurações do servidor → Cargos, ou crie um novo cargo sem nenhuma.
server-role-opens-channels = Um canal dá permissões a esse cargo, e vencer não deve dar direitos a ninguém. Remova o cargo das permissões desse canal, ou crie um novo cargo.
server-role-hidden-channels = Alguns canais estão ocultos para mim, então não consigo verificar se esse cargo abre algum deles. Posso criar um novo cargo para os campeões.
server-role-no-room = Este servidor já tem todos os cargos que o Discord permite. Apague um e tente de novo.
server-role-name = Campeão do Hexasort
chat-setup-make-role = Criar um cargo de campeão
server-role-bot-cannot = Preciso da permissão Gerenciar cargos, e meu cargo deve ficar acima do de campeão em Configurações do servidor → Cargos.
server-role-you-cannot = Você não poderia dar esse cargo: é preciso ter a permissão Gerenciar cargos e um cargo acima dele.
server-role-admin-cannot = O admin que escolheu esse cargo não pode mais dá-lo. Um admin que possa precisa escolhê-lo de novo com /setup champion:.
server-right-view = Ver canal
server-right-send = Enviar mensagens
server-right-threads = Enviar mensagens em tópicos
server-right-embed = Inserir links
server-right-attach = Anexar arquivos
server-right-history = Ver histórico de mensagens
refusal-setup-everyone = Escolha um cargo que os membros possam ter ou deixar, não o de todo mundo.
refusal-setup-contradiction = Nada foi salvo: { $option }: e stop:{ $stop } se contradizem. Informe só uma das duas.
refusal-setup = Nada foi salvo: { $problem }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = o cargo da menção foi excluído. Escolha outro com /setup role:.
server-posting-locked = esse tópico está trancado. Destranque-o ou escolha outro canal.
server-posting-timed-out = estou de castigo neste servidor e não posso publicar. Remova meu castigo e use /setup de novo.
server-posting-gone = o canal das publicações diárias foi excluído. Escolha outro com /setup channel:.
server-posting-hidden = não consigo ver esse canal. Libere meu acesso, me adicione se for um tópico privado, ou escolha outro.
server-posting-rights = em #{ $channel }, não tenho permissão para { $rights }. Libere isso nas permissões do canal e use /setup de novo.
server-posting-ping = não posso mencionar { $role }. Permita que qualquer pessoa mencione esse cargo, ou me dê a permissão de mencionar todos os cargos em #{ $channel }.
refusal-zone-ambiguous = Nada foi salvo: isso pode ser mais de um fuso horário. Escolha um da lista: { $zones }.
refusal-zone-unknown = Não conheço esse fuso horário. Digite em inglês o nome de uma cidade grande perto de você ou do seu país, ou algo como UTC-3, e escolha na lista.
command-puzzle = Os puzzles próprios deste servidor
command-puzzle-title = O título do puzzle
command-puzzle-upload = Adicione um puzzle a partir de um arquivo JSON ou YAML
command-puzzle-file = O arquivo do puzzle
command-puzzle-create = Desenhe ou altere um puzzle no editor
command-puzzle-list = Os puzzles deste servidor e suas datas
command-puzzle-export = Receba o arquivo de um puzzle
command-puzzle-remove = Tire um puzzle da lista. As partidas e o ranking dele são mantidos
command-puzzle-schedule = Agende um puzzle como puzzle diário deste servidor em uma data futura
command-puzzle-date = Ano-mês-dia
command-puzzle-unschedule = Devolva a data de um puzzle ao puzzle diário de sempre
chat-editor-absent = O editor é uma página da web, e este bot não serve nenhuma. Quem hospeda o bot pode ativá-la definindo `PUBLIC_URL`: veja docs/web.md. Até lá, escreva o puzzle em um arquivo e use `/puzzle upload`.
chat-editor = 🎨 Desenhe um puzzle, veja na hora se dá para vencer e salve neste servidor.
chat-editor-link =
    O link é só seu, então não repasse. Abra em até { $minutes ->
        [one] { $minutes } minuto
       *[other] { $minutes } minutos
    }. Depois, você pode salvar durante { $saving ->
        [one] { $saving } minuto
       *[other] { $saving } minutos
    }.
chat-editor-open = Abrir editor
chat-puzzle-removed = **{ $title }** saiu da lista e de qualquer data futura. As partidas e o ranking dele são mantidos.
chat-puzzle-scheduled = 📅 **{ $title }** será o puzzle diário deste servidor em **{ $date }**. Até lá, ninguém pode abri-lo.
chat-puzzle-you-unranked = Quem o enviou, abriu ou agendou joga sem valer para o ranking e mantém a sequência.
chat-puzzle-head-start =
    { $members ->
        [one] ⚠️ { $members } membro já o abriu antes e terá vantagem.
       *[other] ⚠️ { $members } membros já o abriram antes e terão vantagem.
    }
chat-puzzle-unscheduled = **{ $title }** não está mais agendado, e os membros podem abri-lo de novo.
chat-library-empty = Este servidor ainda não tem puzzles próprios. Adicione um com `/puzzle upload`.
chat-library-title = Puzzles deste servidor
chat-library-count = { $count } de no máximo { $most }
chat-library-date = puzzle diário em { $date }
chat-library-removed = removido
refusal-own-puzzles-elsewhere = Os puzzles próprios de um servidor são jogados nesse servidor.
refusal-no-such-puzzle = Este servidor não tem puzzle com esse nome. Escolha um da lista.
refusal-library-full =
    Um servidor pode ter { $most ->
        [one] { $most } puzzle
       *[other] { $most } puzzles
    }. Use /puzzle remove para abrir espaço.
refusal-title-taken = Outro puzzle ficou com esse título nesse meio-tempo. Nada mudou: envie o seu de novo.
refusal-date-form = Escreva a data como ano-mês-dia, por exemplo { $date }.
refusal-date-begun = Escolha um dia que ainda não tenha começado aqui: { $date } ou depois.
refusal-date-far = Escolha uma data de hoje até daqui a um ano.
refusal-date-taken = { $date } já tem um puzzle. Libere a data com /puzzle unschedule.
refusal-is-todays-daily = Esse é o puzzle diário de hoje. Agende de novo quando o dia acabar.
refusal-not-scheduled = Esse puzzle não tem data futura. /puzzle list mostra os que têm.
chat-upload-size =
    { $cells ->
        [one] { $cells } casa
       *[other] { $cells } casas
    }, { $stacks ->
        [one] { $stacks } pilha
       *[other] { $stacks } pilhas
    }, { $colours ->
        [one] { $colours } cor
       *[other] { $colours } cores
    }
chat-upload-size-hand = { chat-upload-size }, mão de { $hand }
chat-upload-saved = ✅ **Dá para vencer, e está salvo.**
chat-upload-waiting = ✅ **Dá para vencer**, mas ainda não está salvo.
chat-upload-lost = ❌ **Não foi salvo: não dá para vencer.**
chat-upload-undecided =
    ❔ **Não foi salvo: em { $seconds ->
        [one] { $seconds } segundo
       *[other] { $seconds } segundos
    }, não consegui saber se dá para vencer.** Tente menos pilhas ou mais espaço.
chat-upload-how = Os membros abrem com `/play puzzle:`, e `/puzzle schedule` o transforma em puzzle diário.
chat-upload-unchanged = Este mesmo puzzle já estava na lista, então não substitui nada.
chat-upload-ask = ⚠️ Este servidor já tem um puzzle chamado **{ $title }**. **Substituir?** O novo ficaria no lugar dele. As partidas e o ranking do antigo são mantidos.
chat-upload-ask-dated = ⚠️ Este servidor já tem um puzzle chamado **{ $title }**. **Substituir?** O novo ficaria com o lugar e a data dele, { $date }. As partidas e o ranking do antigo são mantidos.
chat-upload-replace = Substituir
chat-upload-both = Manter os dois
chat-upload-cancel = Cancelar
chat-upload-dropped = O envio foi cancelado. Nada mudou.
chat-upload-beside = ✅ **{ $title }** foi salvo, ao lado do outro puzzle.
chat-upload-replaced = ✅ **{ $title }** foi salvo e substitui o puzzle de mesmo título, cujas partidas e ranking são mantidos.
server-appraisal-undecided = Não deu tempo de decidir. Um puzzle só é guardado se for certo que dá para vencer. Tente menos pilhas ou mais espaço.
server-appraisal-lost = Não dá para vencer: { $reason }.
server-appraisal-rated = Dificuldade: { FORM($difficulty, "feminino") }. Erros esperados: { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } sem planejar, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } pensando à frente.
server-appraisal-unrated = Dificuldade: desconhecida, pois era grande demais para medir a tempo.
server-luck-unmeasured = Sorte: não medida, pois era grande demais para fazer isso a tempo.
server-luck-easy = Sorte: quase não influi, pois é difícil errar.
server-luck-none =
    Sorte: quase não influi. Quem { $sight ->
        [0] só confere se não sobram peças de nenhuma cor
        [one] pensa { $sight } pilha à frente
       *[other] pensa { $sight } pilhas à frente
    } consegue prever as jogadas perdedoras.
server-luck-some =
    Sorte: para quem { $sight ->
        [0] só confere se não sobram peças de nenhuma cor
        [one] pensa { $sight } pilha à frente
       *[other] pensa { $sight } pilhas à frente
    } e nunca se distrai, a média de jogadas perdedoras por partida ainda é { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) }.
server-sight-suggested = Toda jogada perdedora custa um ponto. Defina sight: { $sight } no puzzle, e uma derrota distante demais para prever vira azar, que não custa nada.
server-sight-possible = Toda jogada perdedora custa um ponto. Defina sight (de 0 a { $most }) no puzzle, e uma derrota distante demais para prever vira azar, que não custa nada.
server-sight-set = Com sight: { $sight }, uma derrota mais distante que isso é azar, que não custa nada.
server-sight-better = { server-sight-set } Eu usaria sight: { $suggested }.
refusal-file-too-large = O arquivo de um puzzle pode ter no máximo { $kibibytes } KiB.
refusal-file-elsewhere = Esse arquivo não está guardado no Discord. Anexe-o ao comando.
refusal-file-unfetched = Não consegui baixar esse arquivo do Discord. Envie de novo.
refusal-file-faulty = Esse arquivo não foi aceito ({ $problem }). Corrija e tente de novo.
refusal-file-other = Esse não é um arquivo de puzzle do Hexasort. Aqui está um exemplo para salvar como arquivo de texto: { $example }
refusal-file-other-editor = Esse não é um arquivo de puzzle do Hexasort. Você pode desenhar um puzzle no editor, que abre com /puzzle create. Aqui está um exemplo para salvar como arquivo de texto: { $example }
refusal-file-played = Esse arquivo não foi aceito: um puzzle começa antes da primeira jogada, então tire "played".
refusal-upload-running = Ainda estou verificando o último envio deste servidor. Aguarde a resposta.
refusal-upload-copies-daily = Esse puzzle não foi aceito: ele tem as pilhas de um puzzle diário que ainda está sendo jogado ou que ainda vai sair.
refusal-draft-gone = Essa pergunta já foi respondida ou tem mais de um dia. Nada mudou.
command-result = Anule o resultado de alguém nos rankings deste servidor, ou restaure-o
command-result-strike = Tire um resultado e seus pontos dos rankings deste servidor
command-result-restore = Devolva um resultado anulado aos rankings deste servidor
command-result-player = De quem é o resultado
command-result-daily = O número do puzzle diário (o de hoje, se omitir)
command-result-puzzle = Um dos puzzles próprios deste servidor, em vez de um puzzle diário
chat-result-struck = O resultado de { $player } em **{ $title }** saiu dos rankings deste servidor, com os pontos. A pessoa mantém a partida e a sequência. `/result restore` o restaura.
chat-result-restored = O resultado de { $player } em **{ $title }** voltou aos rankings deste servidor.
server-notice-struck = 🚫 Um admin tirou seu resultado em { $title } dos rankings deste servidor. Você mantém sua sequência.
chat-result-crown = 👑 A coroa de { $month } agora é de { $names }. A publicação que a anunciou e o cargo serão atualizados.
chat-result-no-crown = 👑 Agora ninguém tem a coroa de { $month }.
refusal-strike-both = Informe o número de um puzzle diário ou um puzzle, não os dois.
refusal-strike-no-result = Essa pessoa não tem resultado nesse puzzle neste servidor. Nada mudou.
refusal-strike-still-playing = Essa pessoa ainda está jogando. Você poderá anular o resultado quando ela terminar.
refusal-struck-already = Esse resultado já está anulado. /result restore o restaura.
refusal-not-struck = Esse resultado não está anulado, então não há o que restaurar.
