### Model-translated; no native speaker has checked it.

language-name = Français
refusal-busy = J’ai beaucoup à faire en ce moment. Rien n’a changé : réessaie dans un instant.
page-board = Plateau
page-zoom-in = Zoom avant
page-zoom-out = Zoom arrière
page-cell-empty = { $cell }, vide
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Conseillée par l’indice
page-cell-marked = Marquée
page-cell-chosen-by =
    Choisie par { $players ->
        [one] { $players } personne
       *[other] { $players } personnes
    }
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Touche { $cells }
page-cell-touches-none = Ne touche aucune case
page-hand = Ta main
page-next-stack = Pile suivante
page-stacks-to-come = Piles à venir
page-stack-in-hand = Pile { $number } sur { $total } : { $stack }
page-stack-to-come = Pile { $number } : { $stack }
command-place = Pose la pile suivante sur une case
command-place-cell = La lettre d’une case vide. Avec une main de piles, le numéro d’une pile et une lettre, comme 2G
command-place-stack = Le numéro d’une pile de ta main. Par défaut, la première
command-hint = Montre un coup gagnant (coûte 1 point)
command-undo = Annule ton dernier coup (gratuit)
command-giveup = Abandonne ta partie en cours (après confirmation)
command-review = Analyse coup par coup la partie que tu viens de finir
command-rules = Comment jouer, en images, et un court tutoriel
command-rules-stacks = Les règles à afficher. Par défaut, les bases
command-rules-solid = Les bases : piles unies
command-rules-layered = Piles à couches
command-privacy = Exporte ou supprime tout ce qui est enregistré sur toi
command-privacy-export = Reçois dans un fichier tout ce qui est enregistré sur toi
command-privacy-delete = Supprime tout ce qui est enregistré sur toi (après confirmation)
command-launch = Ouvre le plateau
command-language = Choisis la langue dans laquelle tu joues
command-language-option = La langue de tes plateaux, de tes réponses et de tes rappels
command-language-automatic = Automatique : la même que mon Discord
chat-language-chosen = 🌐 Ta langue est maintenant : **{ $language }**. Pour suivre à nouveau ton réglage Discord, utilise /language et choisis « Automatique ».
chat-language-automatic = 🌐 Ta langue suit ton réglage Discord, si je la parle. Pour l’instant : **{ $language }**.
refusal-no-such-lesson = Cette leçon ou ce classique n’existe pas. Choisis dans la liste.
refusal-game-gone = Cette partie n’existe plus. Utilise /play pour en commencer une.
refusal-not-your-board = Ce plateau est celui de quelqu’un d’autre. Utilise /play pour ouvrir le tien.
refusal-other-server = Ce puzzle appartient à un autre serveur. Utilise /play pour en ouvrir un ici.
refusal-no-such-daily = Le puzzle du jour #{ $number } n’existe pas encore. Celui d’aujourd’hui est le #{ $latest }.
refusal-still-today =
    C’est encore le puzzle du jour dans d’autres fuseaux horaires. Il s’ouvrira à l’entraînement dans { $hours ->
        [one] { $hours } heure
       *[other] { $hours } heures
    }.
refusal-scheduled = Ce puzzle est programmé comme puzzle du jour de ce serveur. Tu pourras y jouer ce jour-là.
refusal-copies-scheduled = Ce puzzle a les mêmes piles qu’un puzzle du jour programmé sur ce serveur. Tu pourras y jouer après avoir joué à celui-là.
refusal-finish-daily-first = Tu as commencé ce puzzle comme puzzle du jour. Finis d’abord cette partie : choisis le puzzle par son nom pour la reprendre.
refusal-game-over = Cette partie est finie. Utilise /review pour l’analyser, ou /play pour le puzzle du jour ou un entraînement.
refusal-nothing-to-undo = Il n’y a pas encore de coup à annuler.
refusal-no-hint = Je n’ai pas trouvé de coup gagnant à temps, donc ça ne t’a rien coûté. Réessaie, ou annule un coup.
refusal-not-lost = Cette partie n’est pas perdue, il n’y a donc rien à expliquer.
refusal-too-far-to-show = Cette défaite est trop lointaine pour être montrée en quelques coups. Annule, et essaie un autre coup.
refusal-game-too-long =
    Une partie compte au plus { $most ->
        [one] { $most } coup, annulation ou indice
       *[other] { $most } coups, annulations et indices
    }. Abandonne pour terminer celle-ci.
refusal-not-in-hand = Cette pile n’est pas dans ta main. Choisis la pile { OR($numbers) }.
refusal-no-stack-left = Toutes les piles sont posées, mais le plateau n’est pas vide. Annule pour revenir en arrière.
refusal-two-stacks = Tu as indiqué deux piles, { $first } et { $second }. N’en donne qu’une.
refusal-board-full = Le plateau est plein. Annule pour revenir en arrière.
refusal-no-such-cell = Cette case n’existe pas. Choisis { OR($free) }.
refusal-cell-taken = La case { $cell } est occupée. Choisis { OR($free) }.
refusal-no-game = Tu n’as aucune partie en cours. Utilise /play pour en commencer une.
refusal-link-missing = Cette page s’ouvre avec un lien personnel. Dans Discord, utilise /play pour en recevoir un nouveau. Tes parties sont conservées.
refusal-link-invalid = Ce lien n’est pas valide. Dans Discord, utilise /play pour en recevoir un nouveau. Tes parties sont conservées.
refusal-link-expired = Ce lien a expiré. Dans Discord, utilise /play pour en recevoir un nouveau. Tes parties sont conservées.
refusal-session-expired = Cette session a expiré. Dans Discord, utilise /play pour recevoir un nouveau lien. Tes parties sont conservées.
refusal-editor-expired = Ce lien a expiré. Dans Discord, utilise /puzzle create pour en recevoir un nouveau.
refusal-link-taken = Ce lien a déjà servi. Il ne fonctionne que dans le navigateur qui l’a ouvert en premier. Dans Discord, utilise /play pour en recevoir un nouveau. Tes parties sont conservées.
refusal-editor-taken = Ce lien a déjà servi. Il ne fonctionne que dans le navigateur qui l’a ouvert en premier. Dans Discord, utilise /puzzle create pour en recevoir un nouveau.
refusal-link-void = Ce lien a pris fin quand tu as supprimé tes données. Dans Discord, utilise /play pour repartir de zéro.
game-start = Ce puzzle peut être gagné.
game-going = Tu peux encore gagner.
game-unchecked = Ce coup n’a pas pu être vérifié à temps.
game-unchecked-free = Ça ne t’a rien coûté.
game-lost = D’ici, tu ne peux plus gagner. Annule pour continuer.
game-lost-by-mistake = Erreur : d’ici, tu ne peux plus gagner. Annule pour continuer.
game-counts = compte pour le classement
game-just-practice = juste pour s’entraîner
game-undo = Annuler
game-hint = Indice
game-why = Pourquoi
game-give-up = Abandon
game-give-up-yes = Oui, j’abandonne
game-keep-playing = Continuer
game-share = Partager
game-review = Analyse
game-next = Suivant
game-previous = Précédent
game-start-tutorial = Lancer le tutoriel
game-skip-tutorial = Passer au puzzle du jour
game-play = Jouer
game-see-lesson = Voir la leçon
game-drill = S’y entraîner
game-daily = Puzzle du jour #{ $number }
game-wins-by-points = Victoires par points
game-give-up-counts = Seul cet essai compte pour le classement, et un abandon ne rapporte aucun point.
game-give-up-rated = Un abandon fait baisser ton niveau.
game-give-up-advice = Annuler est gratuit, et les indices mènent toujours à la victoire.
game-gave-up = Tu as abandonné.
game-gave-up-review = L’analyse montre où la partie aurait pu tourner autrement.
game-won = Tu as gagné { game-points } !
game-won-perfectly = Parfait ! Tu as gagné { game-points } !
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } h { $minutes } min
game-rank = Rang { $place } sur { $winners } dans ce serveur pour l’instant
game-rank-alone = Tu es la première personne de ce serveur à le gagner
server-unranked-late = Trop tard pour un rang ou des points
server-unranked-struck = Un admin a retiré ce résultat
server-closing = ⏳ Finis dans les { $minutes } min pour figurer au classement.
server-late-stake = trop tard pour le classement
server-daily-closed = ⌛ Ce puzzle du jour est clos. Une victoire prolonge ta série, mais ne rapporte ni rang ni points.
server-challenge-closed = ⌛ Ce défi est terminé. Tu peux finir ta partie, mais elle ne sera pas classée.
server-own-daily-stake = ne compte que pour ta série
server-own-daily = Tu as vu ce puzzle en tant qu’admin, il ne te rapporte donc ni rang ni points. Une victoire prolonge quand même ta série.
game-streak =
    Série : { $days ->
        [one] { $days } jour
       *[other] { $days } jours d’affilée
    }
game-freezes =
    { $freezes ->
        [one] Tu as { $freezes } joker. Il sauve ta série si tu manques un jour.
       *[other] Tu as { $freezes } jokers. Chacun sauve ta série si tu manques un jour.
    }
game-freeze-earned = Sept victoires d’affilée te rapportent un joker ! { game-freezes }
game-freeze-used =
    { $days ->
        [1] Un joker a sauvé ta série le jour que tu as manqué.
       *[other] Des jokers ont sauvé ta série les { $days } jours que tu as manqués.
    } Jokers restants : { $freezes }.
game-rating-change = Niveau : { $rating } ({ $change })
game-next-daily = Prochain puzzle { $when }
server-title-daily = Hexasort #{ $number }
server-title-practice = Entraînement Hexasort
server-title-rated = évalué
server-rated-rule = Gagne sans erreur ni indice, et ton niveau monte. Sinon, il baisse.
server-title-lesson = { $course } { $number } sur { $count } · { $title }
server-course-tutorial = Tutoriel
server-course-layers = Couches
server-course-classics = Classiques
server-share-won = { $title } · score { $score } { $grid }
server-share-gave-up = { $title } · abandon { $grid }
server-share-unranked = { $title } (hors classement)
server-onward-lesson = Leçon suivante
server-onward-today = Jouer au puzzle du jour
server-onward-practise = S’entraîner
server-onward-another = Encore un
server-onward-solid = Piles unies
server-onward-layered = Piles à couches
server-onward-learn-layers = Découvrir les couches
server-onward-practise-layers = S’entraîner aux couches
refusal-one-at-a-time = Une chose à la fois, s’il te plaît : je traite encore tes dernières demandes.
refusal-too-often =
    { $activity ->
        [reviews] Ça fait trop d’analyses en peu de temps.
        [practice-puzzles] Ça fait trop de puzzles d’entraînement en peu de temps.
        [uploads] Ça fait trop d’envois en peu de temps.
       *[other] Ça fait trop de demandes en peu de temps.
    } Réessaie dans { $seconds } s.
refusal-servers-only = Ça ne marche que sur un serveur qui a ajouté le bot. Ici, tu peux utiliser /play et voir tes /stats.
refusal-no-activity = Le plateau ne peut pas s’ouvrir dans Discord pour le moment. Utilise /play : c’est le même jeu.
refusal-may-not-launch = Tu n’as pas la permission « Utiliser les activités » dans ce salon. Utilise /play : c’est le même jeu.
refusal-unknown-command = Je ne connais pas cette commande. Recharge Discord et réessaie.
refusal-needs-manage-server = Il faut pour cela la permission Gérer le serveur. Demande à un admin de ce serveur.
refusal-not-acknowledged = Discord n’a pas accepté ma réponse. Ta partie est conservée, et rien n’a changé : réessaie.
refusal-unknown-button = Ce bouton ne marche plus. Utilise /play pour ouvrir ton plateau.
refusal-not-your-data = Ce bouton est celui de quelqu’un d’autre. Utilise /privacy pour tes propres données.
refusal-share-unfinished = Finis d’abord la partie, tu pourras ensuite la partager.
chat-restarting = Je redémarre. Rien n’a changé : réessaie dans une minute.
chat-database-fault = Je n’ai pas accès à ma base de données pour le moment. Ta partie est conservée : réessaie dans une minute.
chat-fault = Un problème est survenu de mon côté. Ta partie est conservée : /play la montre telle qu’elle est.
chat-not-taken = Discord n’a pas accepté ma réponse. Ta partie est conservée : /play la montre telle qu’elle est.
chat-outdated = Ce plateau n’était plus à jour, donc rien n’a changé. Voici le plateau actuel.
chat-cannot-send-file = Je ne peux pas envoyer le fichier `{ $name }` ici.
chat-lack-files = Il me manque la permission Joindre des fichiers dans ce salon. { chat-lack-remedy }
chat-lack-embeds = Il me manque la permission Intégrer des liens dans ce salon. { chat-lack-remedy }
chat-lack-both = Il me manque les permissions Joindre des fichiers et Intégrer des liens dans ce salon. { chat-lack-remedy }
chat-lack-remedy = Un admin peut m’y autoriser, ou tu peux jouer avec moi en MP.
chat-reminder-ended = 🔕 Je n’ai pas pu t’envoyer de MP, donc ton rappel a été désactivé. Autorise les MP de ce serveur, puis réactive-le avec /remind.
chat-reminder-ended-on-again = 🔕 Je n’ai pas pu t’envoyer de MP, donc ton rappel a été désactivé. Il est de nouveau actif : vérifie que tu autorises les MP de ce serveur.
chat-welcome =
    {"**"}Bienvenue dans Hexasort !**
    Pose des piles de tuiles sur le plateau. Le nombre sur une pile indique combien elle a de tuiles. Les piles de même couleur qui se touchent fusionnent, et à 10 tuiles ou plus, elles sont éliminées du plateau.
    Il y a un nouveau puzzle chaque jour. Tu as un seul essai, avec autant d’annulations que tu veux, et une partie parfaite rapporte 10 points. Ton chrono démarre quand tu l’ouvres, mais le temps ne sert qu’à départager.
    C’est ta première fois ? Le tutoriel compte { $lessons ->
        [one] { $lessons } mini-puzzle
       *[other] { $lessons } mini-puzzles
    }, sans chrono.
chat-start-lessons = Commencer les leçons
chat-basics = Les bases
chat-rules-solid =
    {"**"}Comment jouer à Hexasort**
    1. Pose la pile suivante sur n’importe quelle case vide. Tu vois toutes les piles à venir.
    2. Toutes les piles de même couleur qui la touchent fusionnent avec elle.
    3. Si elle a alors assez de tuiles (10 ou plus dans les puzzles du jour), elle est éliminée et sa case se libère. Rien d’autre ne bouge.

    La plupart des jours, il faut laisser le plateau vide. Parfois, il suffit de poser toutes les piles sans manquer de place.

    {"**"}Points**
    Une partie parfaite rapporte **10 points**. Chaque erreur et chaque indice en coûtent 1, et une victoire en rapporte toujours au moins 1.
    Après chaque coup, je te dis si tu peux encore gagner. Un coup qui ne laisse aucun moyen de gagner est une **erreur** : annule-le, c’est gratuit, et continue.
    Chaque puzzle du jour indique jusqu’où anticiper 👀. Si un coup perd pour une raison plus lointaine, c’est de la **malchance** 🎲, et ça ne coûte rien.
chat-rules-layered =
    {"**"}Piles à couches**
    1. Tu as en main jusqu’à trois piles. Choisis-en une et pose-la sur une case vide.
    2. Les piles qui se touchent et ont la même couleur au sommet **fusionnent** leurs couches du dessus sur l’une d’elles. Une pile unie passe en premier, puis la plus proche de ton coup, puis la première par ordre alphabétique.
    3. Les couches ainsi **découvertes** fusionnent à leur tour.
    4. Quand plus rien ne peut fusionner, chaque couche du dessus de 10 ou plus est éliminée, et les fusions reprennent.

    La main suivante arrive quand celle-ci est épuisée. Tape `/place` pour voir ce que ferait chaque coup. Les objectifs et les points sont les mêmes qu’avec les piles unies.
chat-played = Coup joué en { $cell } : { $what }.
chat-more-steps =
    … et { $steps ->
        [one] { $steps } autre étape
       *[other] { $steps } autres étapes
    }.
chat-next = Suivante : **{ $stack }** (pile { $number } sur { $count })
chat-picked = Choisie : **{ $stack }** (pile { $number } sur { $count })
chat-how-to-place = Touche une lettre ci-dessous pour poser la pile sur cette case.
chat-how-to-pick = Touche un numéro pour choisir une autre pile, et une lettre pour la poser sur cette case.
chat-costs = Une erreur (un coup qui ne laisse aucun moyen de gagner) ou un indice coûte 1 point. Annuler est gratuit.
chat-see-rules = Tu débutes ? Regarde `/rules`
chat-see-layers = Tu découvres les couches ? Regarde `/rules stacks:layered`
chat-no-hint-when-lost = Aucun coup ne gagne d’ici, il n’y a donc pas d’indice, et ça ne t’a rien coûté. Annule d’abord.
chat-share-explained = « Partager » publie cette ligne, où le score est la somme de tes erreurs et de tes indices :
chat-give-up-question = Abandonner **{ $title }** ?
chat-place-on = Poser en { $first }–{ $last }
chat-place-unseen = lance le puzzle du jour sans le montrer (/play le montre d’abord)
chat-replay = Revoir
chat-more = Plus…
chat-open-board = Voir le plateau
chat-open-activity = Dans Discord
chat-why-title =
    { $steps ->
        [1] **Pourquoi tu ne peux plus gagner**
       *[other] **Pourquoi tu ne peux plus gagner · { $step } sur { $steps }**
    }
chat-why-only-shows = Ceci montre seulement ce qui se passerait. Ta partie reste telle quelle.
chat-why-back = Mon plateau
chat-export = Voici tout ce que j’enregistre sur toi : ton identifiant Discord, ton nom sur chaque serveur où tu figures dans un classement, tes coups et tes résultats, ton niveau, ta langue et ton rappel.
chat-export-alt = Tes données
chat-delete-question = Supprimer toutes tes parties, tes points, tes séries, tes noms et tes réglages, sur tous les serveurs ? C’est irréversible. Si tu as commencé le puzzle du jour, le rejouer ne comptera pas pour le classement.
chat-delete-yes = Tout supprimer
chat-delete-no = Tout garder
chat-deleted = Tes parties, tes points, ta série, tes noms et tes réglages sont supprimés.
chat-not-deleted = Rien n’a été supprimé.
command-challenge = Défie tout le monde ici sur un même nouveau puzzle. Il reste ouvert un jour
command-challenge-difficulty = La difficulté du puzzle. Par défaut, moyenne
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = Le type de piles. Par défaut, unies
server-title-challenge = Défi Hexasort
server-challenge-rule = Le plus de points l’emporte, puis le moins d’indices, puis le meilleur temps. Ça ne compte pas pour le classement.
game-counts-challenge = ne compte que pour ce défi
game-rank-challenge = Rang { $place } dans ce défi pour l’instant
chat-challenge-title = ⚔️ **Défi Hexasort** · { $difficulty } · piles { $style }
chat-challenge-open = Tout le monde a un essai sur le même nouveau puzzle, sur son propre plateau. Ton chrono démarre quand tu appuies sur « Participer ». Le défi se termine { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 { $names } remporte ce défi !
       *[other] 🏆 { $names } se partagent la victoire !
    }
chat-challenge-tie = 🏆 { $players } personnes se partagent la victoire !
chat-challenge-no-winner = Ce défi est terminé, et personne n’a gagné.
chat-challenge-playing = ⏳ { $name } · piles posées : { $placed } sur { $stacks }
chat-challenge-gave-up = 🏳️ { $name } · a abandonné
chat-challenge-more =
    … et { $players ->
        [one] { $players } autre personne
       *[other] { $players } autres personnes
    }
chat-former-player = Une personne qui ne joue plus
chat-challenge-by-hand = Ici, je ne peux modifier ce message que si quelqu’un appuie sur un bouton. Appuie sur « Actualiser » pour le mettre à jour.
chat-challenge-join = Participer
chat-challenge-rematch = Revanche
chat-challenge-update = Actualiser
chat-challenge-closed = Ce défi est terminé. Appuie sur « Revanche », ou utilise /challenge, pour en lancer un autre.
refusal-challenge-gone = Ce défi n’existe plus. Utilise /challenge pour en lancer un autre.
refusal-challenge-deleted = Tu avais commencé ce défi avant de supprimer tes données, et on n’a droit qu’à un essai.
refusal-rematch-early = Quelqu’un joue encore. La revanche pourra commencer quand cette personne aura fini.
refusal-rematch-posted = La revanche est déjà publiée. Regarde plus bas dans ce salon.
refusal-challenge-private = Personne d’autre ne verrait un défi ici, car ce salon ne te permet pas d’utiliser des applications externes. Demande à un admin de m’ajouter au serveur, ou utilise un MP.
refusal-rematch-elsewhere = Demande la revanche dans le salon où le défi a été publié.
refusal-challenges-of-player = Tu as { $most } défis ouverts, c’est le maximum. Chacun se termine au bout d’un jour.
refusal-challenges-in-channel = Ce salon a { $most } défis ouverts, c’est le maximum. Participe à l’un d’eux.

# .le has the article, for colours, stacks and moves. A colour's .du is its partitive, and .feminin agrees with "pile".
colour-red = rouge
    .le = le rouge
    .du = du rouge
colour-blue = bleu
    .le = le bleu
    .du = du bleu
    .feminin = bleue
colour-green = vert
    .le = le vert
    .du = du vert
    .feminin = verte
colour-yellow = jaune
    .le = le jaune
    .du = du jaune
colour-purple = violet
    .le = le violet
    .du = du violet
    .feminin = violette
colour-orange = orange
    .le = l’orange
    .du = de l’orange
colour-pink = rose
    .le = le rose
    .du = du rose
colour-teal = turquoise
    .le = le turquoise
    .du = du turquoise
game-stack = { $colour } { $height }
    .le = { FORM($colour, "le") } { $height }
game-stack-layered = { $top } sur { $under }
    .le = { FORM($top, "le") } sur { $under }
game-difficulty-easy = facile
game-difficulty-medium = moyen
    .feminin = moyenne
game-difficulty-hard = difficile

# These two agree with "piles".
game-style-solid = unies
game-style-layered = à couches
game-goal-empty = Pose toutes les piles et laisse le plateau vide.
game-goal-fitting = Pose toutes les piles sans manquer de place.
game-rule-solid =
    Les piles de même couleur qui se touchent fusionnent, et sont éliminées à { $threshold ->
        [one] { $threshold } tuile
       *[other] { $threshold } tuiles
    } ou plus.
game-rule-layered =
    Les couches du dessus de même couleur qui se touchent fusionnent, et sont éliminées à { $threshold ->
        [one] { $threshold } tuile
       *[other] { $threshold } tuiles
    } ou plus.
game-look-nowhere = Pas besoin d’anticiper.
game-look-colours = Avant chaque coup, vérifie qu’aucune couleur n’aura de tuiles en trop.
game-look-ahead =
    Anticipe { $stacks ->
        [one] { $stacks } pile
       *[other] { $stacks } piles
    }.
game-look-ahead-colours =
    Anticipe { $stacks ->
        [one] { $stacks } pile
       *[other] { $stacks } piles
    }, et vérifie qu’aucune couleur n’aura de tuiles en trop.
game-bad-luck-rule = Si un coup perd pour une raison trop lointaine pour être prévue, c’est de la malchance, et ça ne coûte rien.
game-bad-luck = Malchance : c’était trop loin pour être prévu, donc ça ne t’a rien coûté.
game-points =
    { $points ->
        [one] { $points } point
       *[other] { $points } points
    }
game-mistakes =
    { $mistakes ->
        [one] { $mistakes } erreur
       *[other] { $mistakes } erreurs
    }
game-hints =
    { $hints ->
        [one] { $hints } indice
       *[other] { $hints } indices
    }
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
game-points-open =
    { $points ->
        [one] { $points } point
       *[other] { $points } points
    } en jeu ({ game-tally })
game-points-gave-up = Aucun point ({ game-tally })
game-rewind =
    { $moves ->
        [1] Annuler
       *[other] Retour ×{ $moves }
    }
move-alone = { $stack }, pas de fusion
move-sum-clears = { $sum }, éliminé
move-short-merge = { $colour } → { $height } en { $cell }
move-short-clear = élimine { FORM($colours, "le") }
move-merge = { FORM($colour, "le") } en { $cell } reçoit { $sources }, ce qui fait { $height }
move-source = { $height } de la case { $cell }
move-clear = { FORM($stack, "le") } en { $cell } est éliminé
move-clear-uncovers = { FORM($stack, "le") } en { $cell } est éliminé et découvre { FORM($under, "du") }
move-placement = { $stack } en { $cell }
    .le = { FORM($stack, "le") } en { $cell }
move-placement-numbered = pile { $number } ({ $stack }) en { $cell }
    .le = la pile { $number } ({ $stack }) en { $cell }
move-sentence = { CAPITAL($clause) }.
name-number = #{ $number }
name-next = à jouer
name-stack = { $stack } ({ $label })
    .le = { FORM($stack, "le") } ({ $label })
name-others = { $count } autres
name-on-cells = en { $cells }
name-in-stacks = dans { FORM($stacks, "le") }
name-on-cells-in-stacks = en { $cells } et dans { FORM($stacks, "le") }
name-wherever = où que tu poses { FORM($stacks, "le") }
name-whatever-moves =
    { $moves ->
        [1] quelle que soit la pile que tu poses parmi { $stacks }
       *[other] quoi que tu fasses aux { $moves } prochains coups (avec { $stacks })
    }
loss-left-over = Il reste { FORM($colour, "du") } en { $cells }, et cette couleur ne reviendra plus.
loss-too-low =
    { CAPITAL(FORM($colour, "le")) } ne peut plus atteindre { $threshold }. Sa dernière fusion peut réunir seulement { $tiles ->
        [one] { $tiles } tuile
       *[other] { $tiles } tuiles
    }.
loss-too-few =
    { CAPITAL(FORM($colour, "le")) } ne peut plus atteindre { $threshold }. Il lui reste seulement { $tiles ->
        [one] { $tiles } tuile
       *[other] { $tiles } tuiles
    }, { $places }.
loss-out-of-reach =
    La dernière pile { FORM($colour, "feminin") } ({ $last }) doit fusionner avec { $cells }, mais aucune case ne { COUNT($cells) ->
        [1] touche cette pile
        [2] touche les deux
       *[other] les touche toutes
    }.
loss-three-merge = Si { FORM($colour, "le") } { $first } et { FORM($colour, "le") } { $second } fusionnent, ils sont éliminés et { FORM($colour, "le") } { $last } reste seul. Il faut donc les séparer, avec une case qui touche les deux, et un tel endroit n’existe pas.
loss-four-merge = Les piles de couleur { FORM($colour, "feminin") } de { $heights } tuiles doivent être éliminées par deux, une haute avec une basse, ou toutes à la fois. Il n’y a de place ni pour l’un ni pour l’autre.
loss-standing = Il y a { FORM($colour, "du") } en { $cells }.
loss-stranded = { CAPITAL(FORM($colour, "le")) } ne peut pas être éliminé, même si aucune autre couleur ne le gêne.
loss-too-soon = Où que tu poses { FORM($stacks, "le") }, une pile est éliminée trop tôt, et { FORM($colour, "le") } qui reste ne peut pas atteindre { $threshold }.
loss-apart = Où que tu poses { FORM($stacks, "le") }, la dernière pile { FORM($colour, "feminin") } ({ $last }) ne peut pas toucher toutes les autres de sa couleur.
loss-no-good-cell = Il n’y a pas de bonne case pour { FORM($stacks, "le") }. En { OR($cells) }, la pile est éliminée trop tôt, et { FORM($colour, "le") } qui reste ne peut pas atteindre { $threshold }. Partout ailleurs, la dernière pile { FORM($colour, "feminin") } ({ $last }) ne peut pas toucher toutes les autres de sa couleur.
loss-too-soon-or-apart = Où que tu poses { FORM($stacks, "le") }, il restera { FORM($colour, "du") }. Soit il est éliminé trop tôt et le reste ne peut pas atteindre { $threshold }, soit sa dernière pile ({ $last }) ne peut pas toucher toutes les autres.
loss-some-colour = L’une des couleurs ne peut plus être éliminée.
loss-in-the-way =
    { CAPITAL(FORM($colours, "le")) } se gênent. Où que tu les poses, impossible de les éliminer { COUNT($colours) ->
        [2] tous les deux
       *[other] tous
    }.
loss-only-bad-cells = { CAPITAL(FORM($stack, "le")) } ne peut aller qu’en { OR($cells) }, et de là, { FORM($colour, "le") } ne peut pas être éliminé.
loss-forced = { CAPITAL(FORM($stack, "le")) } doit aller en { $cell }.
loss-needs = Pour éliminer { FORM($colour, "le") }, tu dois poser { FORM($stack, "le") } en { OR($cells) }.
loss-needs-to-merge = Pour éliminer { FORM($colour, "le") }, tu dois poser { FORM($stack, "le") } en { OR($cells) }, où il fusionne avec { $joined }.
loss-cannot-leave =
    Mais { FORM($colours, "le") } { COUNT($colours) ->
        [1] gênera
       *[other] gêneront
    } encore.
loss-cells-held = Pour éliminer { FORM($colour, "le") }, il te faudra { OR($cells) } pour { FORM($stack, "le") }. Mais il y aura { OR($colours, "du") } sur la case qu’il te faut.
loss-all-cells-held = Pour éliminer { FORM($colour, "le") }, il te faut la bonne case pour { FORM($stack, "le") }. Mais il y aura { OR($colours, "du") } sur toutes celles qui conviendraient.
loss-no-difference = Peu importe où tu poses { FORM($stacks, "le") }.
loss-but = Mais { $obstacles }.
loss-obstacle-is = il y a { FORM($colours, "du") } en { $cells }
loss-obstacle-stays = il y aura encore { FORM($colours, "du") } en { $cells }
loss-obstacle-bound-to-hold = il y aura alors { OR($colours, "du") } en { $cells }
loss-obstacle-each-takes =
    { COUNT($stacks) ->
        [1] { FORM($stacks, "le") } doit d’abord aller en { $cells }
       *[other] { FORM($stacks, "le") } doivent d’abord occuper { $cells }
    }
loss-obstacle-some-take =
    { OR($stacks, "le") } { COUNT($stacks) ->
        [1] aura
       *[other] auront
    } déjà occupé { $cells }
loss-obstacle-last-free-cell = { FORM($stacks, "le") } doit d’abord aller en { $cells }, car aucune autre case n’est libre
loss-obstacle-only-good-cell = { FORM($stacks, "le") } doit d’abord aller en { $cells }, sinon { FORM($colours, "le") } ne peut pas être éliminé
loss-board-full = Le plateau est plein, il n’y a donc pas de place pour { OR($stacks, "le") }.
loss-no-room = Il n’y aura pas de place pour { FORM($stack, "le") }.
loss-no-room-if-cleared = S’il faut éliminer toutes les couleurs, il n’y aura pas de place pour { FORM($stack, "le") }.
loss-crowded =
    Le plateau a { $count ->
        [one] { $count } case
       *[other] { $count } cases
    }, et il t’en faudra alors au moins { $shares }.
loss-share = { $count } pour { FORM($colour, "le") }
loss-full-before = Quoi que tu joues, le plateau se remplit avant que tu puisses poser { FORM($stack, "le") }.
loss-stuck = Impossible de vider { $cells } à temps.
loss-free-cells =
    { COUNT($cells) ->
        [1] Seule la case { $cells } est libre.
       *[other] Seules les cases { $cells } sont libres.
    }
loss-frees-few =
    { CAPITAL(FORM($stacks, "le")) } { COUNT($stacks) ->
        [1] peut
       *[other] peuvent
    } libérer seulement { $count ->
        [one] { $count } case
       *[other] { $count } cases
    } de plus.
loss-cannot-merge =
    { CAPITAL(FORM($stacks, "le")) } ne { COUNT($stacks) ->
        [1] peut
       *[other] peuvent
    } fusionner avec rien.
loss-cannot-merge-safely =
    { CAPITAL(FORM($stacks, "le")) } ne { COUNT($stacks) ->
        [1] peut
       *[other] peuvent
    } pas fusionner d’une façon qui te laisse éliminer toutes les couleurs.
loss-cannot-reach =
    { CAPITAL(FORM($stacks, "le")) } ne { COUNT($stacks) ->
        [1] peut
       *[other] peuvent
    } fusionner avec rien, car tu ne peux pas jouer à côté de la case { OR($cells) }.
loss-few-merge =
    Parmi { FORM($stacks, "le") }, { $count ->
        [0] aucune pile ne peut
        [one] { $count } seule pile peut
       *[other] seules { $count } piles peuvent
    } fusionner.
loss-fills-up = { CAPITAL($whatever) }, le plateau se remplit alors qu’il reste des piles à poser.
loss-out-of-stacks = Tu n’as plus de pile à poser, et il reste des tuiles en { $cells }.
loss-never-emptied = { CAPITAL($whatever) }, il restera des tuiles en { $cells }.
loss-clears-short = { CAPITAL($whatever) }, { OR($colours, "le") } est éliminé trop tôt, et ce qu’il en reste ne peut pas atteindre { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }, soit le plateau se remplit, soit { OR($colours, "le") } est éliminé trop tôt et ce qu’il en reste ne peut pas atteindre { $threshold }.
loss-some-left = { CAPITAL($whatever) }, il restera { OR($colours, "du") }.
loss-some-left-or-fills = { CAPITAL($whatever) }, soit le plateau se remplit, soit il restera { OR($colours, "du") }.
loss-now = Pour l’instant, il y a { FORM($colours, "du") } { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }, soit le plateau se remplit, soit l’une des couleurs ne peut plus être éliminée.
loss-every-line-loses = Où que tu poses les piles restantes, il restera des tuiles sur le plateau.
loss-already-lost = La partie était déjà perdue avant ce coup.
walk-best = Supposons que tu poses { FORM($placement, "le") }.
walk-only = Ton seul coup est de poser { FORM($placement, "le") }.
walk-aside = Ou revenons en arrière, et supposons que tu poses { FORM($placement, "le") }.
walk-imagined = Supposons que { FORM($stack, "le") } puisse aller en { $cell }.
walk-too-deep = Cette défaite est trop lointaine pour être montrée coup par coup.
walk-out-of-time = Je n’ai pas eu le temps de calculer ça coup par coup. Tu peux redemander.
walk-no-better = Choisir plutôt { OR($moves) } ne vaut pas mieux.
walk-worse = Si tu choisis plutôt { OR($moves) }, { OR($colours, "le") } ne peut pas être éliminé.
walk-wasted =
    Ton dernier coup a éliminé { $tiles ->
        [one] { $tiles } tuile
       *[other] { $tiles } tuiles
    } de couleur { FORM($colour, "feminin") }, alors qu’il n’en fallait que { $threshold }.
walk-last-merge = Pour éliminer { FORM($colour, "le") }, sa dernière fusion doit réunir tout ce qu’il en reste, et atteindre { $threshold }.
advice-place = Pose { FORM($placement, "le") }.
advice-clears-at-once = La pile est aussitôt éliminée.
advice-merges = La pile fusionne avec { $cells } pour faire { $height }.
advice-merges-and-clears = La pile fusionne avec { $cells } pour faire { $height }, et elle est éliminée.
advice-keeps-apart = Ainsi, { $cells } ne fusionnent pas encore. Plus tard, une autre pile { FORM($colour, "feminin") } en { OR($from) } pourra tout réunir d’un coup.
advice-leaves-free =
    Ainsi, { $cells } { COUNT($cells) ->
        [1] reste libre
       *[other] restent libres
    } à côté, et { FORM($stack, "le") } est encore à venir.
advice-walled-in = Là, la pile ne touche aucune case libre, donc elle ne bloque rien.
advice-least-in-the-way = La pile ne fusionne pas, mais c’est là qu’elle touche le moins de cases libres.
advice-no-merge = La pile ne fusionne pas, mais le puzzle peut encore être gagné.
advice-tempting = { $move } est tentant, mais perdrait ainsi :
advice-avoid = Évite { $move }, qui perdrait ainsi :
advice-avoid-unseen = Évite { $move } : ce coup perd, même si c’est trop loin pour être prévu.
refusal-nothing-to-review = Il n’y a encore rien à analyser. Finis d’abord une partie.
refusal-review-open-game = Ta partie n’est pas finie. Gagne ou abandonne, tu pourras ensuite l’analyser.
server-review-title = Analyse : { $title }
server-review-won = Tu as gagné. { $points }.
server-review-gave-up = Tu as abandonné. { $points }.
server-review-no-moves = Tu n’as posé aucune pile.
server-review-key = 🟩 sûr : le puzzle pouvait encore être gagné · 🍀 sûr, en évitant un piège trop lointain pour être prévu · 🟥 erreur · 🎲 malchance · 💡 indice
server-review-safety =
    { $safe } choix sur { $choices } { $safe ->
        [one] était sûr
       *[other] étaient sûrs
    }
server-review-safety-unsure = { server-review-safety }, et il en reste { $undecided } que je n’ai pas pu calculer
server-review-move = { CAPITAL($placement) } : { $safety }.
server-review-hint-unplayed = L’indice était { $placement }, et tu ne l’as pas suivi.
server-review-bad-luck = Malchance : c’était trop loin pour être prévu.
server-review-not-charged = Je n’ai pas pu le calculer à temps, donc ça ne t’a rien coûté.
server-review-seen-at-once = Tu aurais pu le voir tout de suite.
server-review-seen-ahead =
    Tu aurais pu le voir en anticipant { $stacks ->
        [one] { $stacks } pile
       *[other] { $stacks } piles
    }.
server-review-better = Jouer { OR($moves) } aurait été sûr.
server-review-way = Une façon de gagner : { $moves }.
server-review-way-on = Une façon de gagner : après ton début { $own }, joue { $moves }.
server-review-way-move = Une façon de gagner, coup { $number } : { $placement }.
server-review-skill =
    { $traps ->
        [0] Adresse : il n’y avait aucun piège que tu pouvais voir.
        [one] Adresse : tu as évité { $avoided } sur { $traps } piège que tu pouvais voir.
       *[other] Adresse : tu as évité { $avoided } des { $traps } pièges que tu pouvais voir.
    }
server-review-no-luck = La chance n’a joué aucun rôle.
server-review-unlucky =
    Malchance : { $moves ->
        [one] { $moves } coup a perdu
       *[other] { $moves } coups ont perdu
    } pour une raison trop lointaine pour être prévue.
server-review-lucky =
    Chance : tu as évité { $traps ->
        [one] { $traps } piège trop lointain pour être prévu
       *[other] { $traps } pièges trop lointains pour être prévus
    }.
server-review-nobody-won = Personne sur ce serveur ne l’a encore gagné.
server-review-rank =
    { $winners ->
        [1] Pour l’instant, personne d’autre ne l’a gagné sur ce serveur.
       *[other] Sur ce serveur, tu es au rang { $rank } parmi les { $winners } personnes qui ont gagné.
    }
server-review-winners =
    Sur ce serveur, { $winners ->
        [one] { $winners } personne l’a gagné
       *[other] { $winners } personnes l’ont gagné
    }.
server-review-average =
    En moyenne, une victoire a rapporté { $points ->
        [one] { $points } point
       *[other] { $points } points
    }.
server-review-quitters =
    { $players ->
        [one] { $players } personne a abandonné.
       *[other] { $players } personnes ont abandonné.
    }
chat-review-earlier = Avant
chat-review-later = Après
server-others-title = Ce qu’ont fait les autres
server-others-here = Parmi les autres personnes qui ont eu ce plateau, { $choices }.
server-others-fell =
    { $count } sur { $players } { $count ->
        [one] s’est fait piéger
       *[other] se sont fait piéger
    } par { $move }
server-others-chose =
    { $count } sur { $players } { $count ->
        [one] a choisi
       *[other] ont choisi
    } { $move }
server-others-rest =
    { $count } { $count ->
        [one] a choisi
       *[other] ont choisi
    } autre chose
server-others-none-here = Personne d’autre n’a eu ce même plateau.
server-others-too-few =
    Quand { $players ->
        [one] { $players } autre personne d’ici aura fini
       *[other] { $players } autres personnes d’ici auront fini
    }, l’analyse montrera aussi ce qu’ont fait les autres.
server-others-no-hardest = Personne sur ce serveur n’a joué de coup perdant.
server-others-hardest =
    Le plus dur était le coup { $number } : { $count ->
        [one] { $count } personne sur { $players } s’y est trompée
       *[other] { $count } personnes sur { $players } s’y sont trompées
    }.
server-others-hardest-stack =
    Le plus dur était le coup { $number } ({ $stack }) : { $count ->
        [one] { $count } personne sur { $players } s’y est trompée
       *[other] { $count } personnes sur { $players } s’y sont trompées
    }.
chat-others-move = Coup { $number }
chat-others-yours = Tu as posé { FORM($placement, "le") }.
chat-others-key = Les nombres jaunes indiquent combien de personnes ont essayé chaque case en premier. Un coup sur une case marquée « ! » perd.
refusal-no-others = Il y a trop peu d’autres résultats sur ce serveur pour comparer.
picture-alt-chosen = Personnes ayant choisi chaque case : { $items }.
picture-goal-empty = Vide le plateau
picture-goal-fitting = Pose chaque pile
picture-status-winnable = Victoire possible
picture-status-lost = Plus d’issue
picture-status-unknown = Difficile à dire
picture-status-won = Gagné !
picture-stacks-clear = Piles éliminées à { $threshold }
picture-layers-clear = Couches éliminées à { $threshold }
picture-look-ahead = { $count } d’avance
picture-has-layers = Couches
picture-has-hand = Main de { $count }
picture-stacks =
    { $count ->
        [one] { $count } pile
       *[other] { $count } piles
    }
picture-merged = { $sum } en { $cell }
picture-cleared = { $sum } éliminé en { $cell }
picture-placed = #{ $number } en { $cell }
picture-chain =
    { $count ->
        [one] { $count } étape
       *[other] { $count } étapes
    }
picture-many-merge =
    { $count ->
        [one] { $count } fusion
       *[other] { $count } fusions
    }
picture-many-clear =
    { $count ->
        [one] { $count } couche éliminée
       *[other] { $count } couches éliminées
    }
picture-hint = INDICE
picture-next = JOUE
picture-new-puzzle = Un nouveau puzzle
picture-chart-empty = Pas encore de victoire
picture-rule-on = en { $cell }
picture-rule-or = ou
picture-rule-merge-title = Même couleur : fusion
picture-rule-merge-moral = 4 + 3 = 7. Les autres couleurs restent.
picture-rule-merge-alt = Le rouge 4 est posé à côté du rouge 3 et du bleu 5. Le rouge 3 passe dessus et forme un rouge 7 ; le bleu reste.
picture-rule-clear-title = À 10, la pile est éliminée
picture-rule-clear-moral = 5 + 7 = 12, et 10 suffit.
picture-rule-clear-alt = Le bleu 5 est posé à côté du bleu 7. Ensemble, ils font 10 ou plus, donc toute la pile est éliminée.
picture-rule-three-title = Sépare, puis fusionne à trois
picture-rule-three-moral = Côte à côte, 6 + 6 laisseraient le 3 seul.
picture-rule-three-alt = Deux verts 6 sont séparés. Le vert 3 est posé entre eux : les trois fusionnent et sont éliminés. Si les 6 s’étaient rejoints avant, ils auraient été éliminés en laissant le 3 seul.
picture-rule-goals-title = Deux objectifs possibles
picture-rule-goals-alt = Les deux objectifs. Vide le plateau : pose toutes les piles et laisse le plateau vide. Pose chaque pile : il peut en rester à la fin.
picture-rule-uncover-title = Une fusion découvre une couleur
picture-rule-uncover-moral = Une fusion peut en déclencher une autre.
picture-rule-uncover-alt = Le rouge 3 sur bleu 2 est posé à côté du rouge 4 et du bleu 5. Le rouge 3 s’en va et forme un rouge 7. Cela découvre le bleu 2, qui reçoit le bleu 5 et forme un bleu 7.
picture-rule-uncover-first = Pose en B
picture-rule-uncover-second = Le rouge s’en va
picture-rule-uncover-third = Le bleu fusionne
picture-rule-gather-title = Où vont les tuiles ?
picture-rule-gather-moral = Sur une pile unie, sinon la plus proche.
picture-rule-gather-alt = Le vert 2 sur jaune 3 est posé en B. Il touche le vert 3 sur violet 4 et, à travers lui, une pile unie, le vert 1. Tout le vert va sur cette pile et fait 6. Les tuiles vont sur une pile unie plutôt que sur une pile à couches, puis sur la plus proche de ton coup, puis sur la première par ordre alphabétique.
picture-rule-gather-first = Trois verts en chaîne
picture-rule-gather-second = Ils vont sur la pile unie
picture-rule-hand-title = Choisis une pile de ta main
picture-rule-hand-moral = Pose les trois, à ton gré, pour en avoir trois autres.
picture-rule-hand-alt = Les piles arrivent par mains de trois. Parmi les piles 1, 2 et 3, la 2 est posée et la 3 est choisie. Une main se pose dans n’importe quel ordre, et la suivante, les piles 4 à 6, arrive quand elle est épuisée.
picture-rule-hand-first = En main
picture-rule-hand-second = Main suivante
picture-alt-teaser =
    { $caption } : un plateau vide de { $count ->
        [one] { $count } case
       *[other] { $count } cases
    }.
picture-alt-replay = Une animation de la partie, coup par coup.
picture-alt-bar = Points { $points } : { $count }
picture-alt-more = { $items } et { $count } de plus
picture-alt-standing = Sur le plateau : { $items }.
picture-alt-empty = Vides : { $items }.
picture-alt-coming = À venir : { $items }.
picture-alt-coming-hands = À venir, par mains de { $count } : { $items }.
picture-alt-touching = Se touchent : { $items }.
picture-alt-marked-cells = Cases marquées : { $items }.
picture-alt-marked-stacks = Piles marquées : { $items }.
picture-alt-none-left = Il ne reste aucune pile.
picture-alt-next = Suivante, pile { $number } sur { $count } : { $stack }.
picture-alt-hand = En main : { $items }.
picture-alt-picked = { $stack } (choisie)
picture-alt-hint = Indice : { $move }.
picture-alt-last-move = Dernier coup : { $move }.
picture-alt-last-chain =
    Dernier coup : { $move }, puis { $count ->
        [one] { $count } étape
       *[other] { $count } étapes
    }.
lesson-merge-title = Fusionner
lesson-merge-text = Pose chaque pile sur une case vide. Les piles de sa couleur qui la touchent fusionnent avec elle. Ici, quatre piles doivent tenir sur trois cases : pose donc les deux rouges côte à côte.
lesson-vanish-title = Éliminer
lesson-vanish-text = Une pile qui atteint 10 tuiles est éliminée, et sa case se libère. Pour vider le plateau, garde une case libre à côté de chaque pile, pour que sa partenaire puisse la rejoindre.
lesson-wait-title = Pas trop tôt
lesson-wait-text = Les tuiles au-delà de 10 sont gaspillées. Si les deux six sont éliminés ensemble, les quatre ne font que 8 et restent pour toujours. Regarde les piles à venir avant de fusionner.
lesson-three-merge-title = Trois à la fois
lesson-three-merge-text = Une nouvelle pile attire d’un coup toutes ses voisines de même couleur. Le 3 ne peut pas être éliminé avec un seul six : garde les six séparés, avec une case libre qui touche les deux.
lesson-walk-title = Faire avancer une pile
lesson-walk-text = Une pile fusionnée se retrouve là où tu poses la nouvelle : de petites piles peuvent donc en faire avancer une grande. Le bleu a besoin des trois cases du milieu ; quand il est parti, rapproche les rouges l’une de l’autre.
lesson-look-ahead-title = Anticiper
lesson-look-ahead-text = Avant de poser une pile, joue les deux suivantes dans ta tête : chacune aura-t-elle la case qu’il lui faut ? La dernière rouge a besoin d’une case libre entre les six, et le bleu ne doit pas la prendre. Un puzzle du jour indique jusqu’où anticiper. Un ennui plus lointain, c’est de la malchance, et ça ne coûte aucun point.
lesson-uncover-title = Découvrir
lesson-uncover-text = Seule la couche du dessus d’une pile fusionne. Quand elle s’en va, la couleur du dessous apparaît et fusionne à son tour. Trouve la case où le rouge et le bleu rejoignent tous deux leurs partenaires.
lesson-gather-title = Où vont les tuiles
lesson-gather-text = Les couches du dessus de même couleur qui se touchent vont toutes sur une seule pile : une pile unie s’il y en a une, sinon la plus proche de ton coup. Ici, les tuiles rouges doivent aller sur ta pile toute rouge, ce qui libère les bleues du dessous.
lesson-hand-title = La main
lesson-hand-text = Tu as trois piles en main, à poser dans l’ordre que tu veux : choisis une pile, puis une case. Il n’y a qu’une case libre, alors commence par la pile qui fait de la place.
lesson-two-edges-title = Deux arêtes
lesson-two-edges-text = Les piles font exactement deux éliminations : chaque paire de cases doit donc en réunir exactement la moitié, sans rien gaspiller. C’est le problème de la partition, pour lequel personne ne connaît de méthode qui reste rapide quand les nombres grandissent.
lesson-spider-title = L’araignée
lesson-spider-text = Le rouge et le bleu doivent chacun attendre de fusionner à trois, et le vert ne tient que s’ils lui laissent deux pattes séparées. Le jaune doit alors se partager exactement en deux sur ces pattes : le problème de la partition, sur un plateau d’un seul tenant.
lesson-gadget-title = Le gadget de la 3-partition
lesson-gadget-text = Trois couleurs attendent chacune de fusionner à trois, et ne laissent au jaune que trois pointes, que les quatre dernières piles doivent réunir sans gaspillage. Avec beaucoup de plateaux de ce genre, il faudrait répartir les nombres en trios de même somme, ce qui est difficile même avec de petits nombres.
refusal-sign-in-refused = Discord n’a pas accepté la connexion. Ferme l’Activité et rouvre-la.
refusal-sign-in-absent = Discord ne te voit pas dans cette Activité. Ferme-la et rouvre-la.
refusal-sign-in-secret = L’Activité est mal configurée : préviens la personne qui gère le bot. /play marche dans le chat.
page-activity-silent = Discord ne répond pas. Ferme l’Activité et rouvre-la, ou utilise /play dans le chat.
page-activity-permission = Le jeu a besoin de ta permission pour savoir qui tu es. Ferme l’Activité et rouvre-la, ou utilise /play dans le chat.
page-loading = Chargement…
page-unreachable = Le serveur est injoignable.
page-fault = Un problème est survenu.
page-trying-again = { $problem } Nouvel essai…
page-try-again = Réessayer
page-close = Fermer
page-to-menu = Aller au menu
server-too-many-requests = Ça fait trop de demandes en peu de temps.
server-page-no-database = Je n’ai pas accès à ma base de données pour le moment. Ta partie est conservée.
server-page-fault = Un problème est survenu de mon côté. Ta partie est conservée.
server-page-too-old = Ce navigateur est trop ancien pour le jeu, qui demande Safari 15, Chrome 90, Firefox 90 ou plus récent. Tu peux aussi jouer dans le chat de Discord, avec /play.
server-page-no-script = Cette page a besoin de JavaScript. Tu peux aussi jouer dans le chat de Discord, avec /play.
server-page-not-loaded = Le jeu ne s’est pas chargé. Vérifie ta connexion, puis rouvre-le.
refusal-page-went-on = Cette partie a continué dans le chat ou dans un autre onglet.
page-menu = Menu
page-sound = Son
page-goal-empty = Vide le plateau. Piles éliminées à { $threshold }.
page-goal-fitting = Pose chaque pile. Piles éliminées à { $threshold }.
page-rules = Comment jouer
page-rules-points = Une partie parfaite rapporte 10 points, et toute victoire au moins 1. Chaque indice coûte 1 point. Chaque erreur aussi : c’est un coup après lequel tu ne peux plus gagner. Annuler est gratuit.
page-keys = Au clavier : sur le plateau, vise avec les flèches ou la lettre d’une case, et pose avec Entrée. Les touches 1 à 3 choisissent dans ta main. Retour arrière annule.
page-how-single = Touche une case, ou fais-y glisser la pile.
page-how-hand = Choisis une pile puis une case, ou fais-la glisser.
page-checking = Vérification…
page-not-checked-yet = Pas encore vérifié.
page-finding-hint = Recherche d’un indice…
page-hint-head = Indice :
page-give-up-title = Abandonner ?
page-story-played = Tu as posé { FORM($placement, "le") }.
page-offline = Pas de connexion.
page-moves-kept =
    { $cause } { $moves ->
        [one] { $moves } coup est gardé ici.
       *[other] { $moves } coups sont gardés ici.
    }
page-keep-open = { $problem } Garde cette page ouverte.
page-not-counted =
    { $moves ->
        [one] { $moves } coup n’a pas compté
       *[other] { $moves } coups n’ont pas compté
    }
page-went-on = Cette partie a continué dans le chat ou dans un autre onglet.
page-went-back = Les derniers coups de cette partie ont été perdus sur le serveur.
page-race = Les autres joueurs
page-race-alone = Personne d’autre ne participe encore.
page-race-open = { $name }, piles posées : { $placed } sur { $stacks }
page-race-won = { $name } a gagné
page-race-gave-up = { $name } a abandonné
page-die-means = 🎲, c’est de la malchance, et ça ne t’a rien coûté.
page-next-is-out = Un nouveau puzzle du jour t’attend dans le menu
page-leaderboard = Classement
page-copied = Copié. Colle-le dans le chat.
page-copy-this = Copie ceci dans le chat :
page-working = Calcul en cours…
page-place-of = { $place } sur { $count }
page-previous = Retour
page-done = Terminé
page-review-green = À chaque étape, les cases vertes étaient sûres.
page-review-others = Avant le coup { $move }.
page-review-hardest = Coup { $move }, le plus dur du jour.
page-review-good = Coup sûr.
page-review-hinted = Avec indice.
page-review-mistake = Une erreur.
page-review-unlucky = Malchance.
page-review-unchecked = Non vérifié.
page-outdated = Hexasort a été mis à jour. Ferme-le et rouvre-le pour avoir la nouvelle version. Tes parties sont conservées.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } pile
       *[other] { $count } piles
    } à couches
page-today-newcomer = Tu débutes ? Le tutoriel prend quelques minutes, et le puzzle du jour t’attendra.
page-today-new = Ton chrono démarre quand tu l’ouvres, mais le temps ne sert qu’à départager.
page-today-open = Ton chrono tourne.
page-go-on = Reprendre
page-go-on-with = Reprendre : { $title }
page-see-result = Voir ton résultat
page-practice = Entraînement
page-practice-auto = Un puzzle à ton niveau
page-stacks = Piles
page-lessons = Leçons
page-more = Bibliothèque
page-stats = Tes stats
page-shelf-past = Jours passés
page-shelf-classics = Classiques
page-shelf-own = Ce serveur
page-past-about = Les anciens puzzles du jour servent juste à s’entraîner : ils ne comptent pas pour le classement.
page-past-none = C’est le tout premier puzzle du jour. Dès demain, les anciens seront ici.
page-classics-about = Trois puzzles difficiles, tirés de la preuve qu’Hexasort est difficile même pour les ordinateurs.
page-own-about = Chacun a son propre classement. C’est ton premier essai qui compte, et son chrono démarre quand tu l’ouvres.
page-own-none = Ce serveur n’a pas encore ses propres puzzles. Un admin peut en créer un avec /puzzle create.
page-own-scheduled = Puzzle du jour le { $date }
page-tried-open = En cours
page-tried-won = Gagné
refusal-page-no-server = Les classements sont propres aux serveurs. Ouvre le jeu sur un serveur pour voir le sien.
server-page-you = Toi
server-page-somebody = Quelqu’un
page-period-day = Jour
page-period-puzzle = Puzzle
page-period-week = Semaine
page-period-month = Mois
page-period-all = Général
page-week-from = Semaine du { $date }
page-column-rank = Rang
page-column-player = Nom
page-column-points = Points
page-column-time = Temps
page-column-wins = Victoires
page-no-winner = Personne n’a encore gagné. À toi d’ouvrir le bal !
page-players-count = Victoires : { $winners }. En cours : { $playing }. Abandons : { $gaveUp }.
page-rank-rule = Le classement se fait aux points. À égalité, le moins d’indices l’emporte, puis le meilleur temps.
page-total-rule = La somme des points de tous les puzzles du jour gagnés sur ce serveur.
page-stats-none = Tu n’as encore joué à aucun puzzle du jour.
page-stats-played = Jours joués
page-stats-won = Jours gagnés
page-stats-streak = Série
page-stats-best = Meilleure série
page-stats-bar = Victoires à { game-points } : { $wins }
page-stats-rating = Niveau, piles { $stacks } : { $rating }
page-stats-range =
    Après { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    }. Minimum : { $low }, maximum : { $high }.
page-common-mistake = Ce qui te piège
command-play = Ouvre ou reprends le puzzle du jour
command-play-practice = Un puzzle d’entraînement : adapté à ton niveau, ou de cette difficulté
command-play-auto = Auto : évalué, et adapté à ton niveau
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = Pour l’entraînement : piles unies, ou piles à couches de plusieurs couleurs
command-play-solid = Unies
command-play-layered = À couches
command-play-daily = Un ancien puzzle du jour, par son numéro
command-play-classic = L’un des puzzles avec lesquels des mathématiciens ont prouvé qu’Hexasort est difficile
command-play-puzzle = L’un des puzzles propres à ce serveur
refusal-play-one-option = Choisis une seule des options « practice », « daily », « classic » et « puzzle ». L’option « stacks » va avec « practice ».
command-stats = Tes puzzles du jour, ta série, ton niveau et ce qui te piège
chat-stats-dailies = **Tes puzzles du jour**
chat-stats-played = Joués : **{ $played }** · gagnés : **{ $won }** ({ $percent } %)
chat-stats-streak =
    🔥 Série en cours : **{ $current ->
        [one] { $current } jour
       *[other] { $current } jours
    }** · record : **{ $best ->
        [one] { $best } jour
       *[other] { $best } jours
    }**
chat-stats-no-daily = Tu n’as encore joué à aucun puzzle du jour. Utilise /play pour ouvrir celui d’aujourd’hui.
chat-stats-rating = **Ton niveau** (visible par toi uniquement)
chat-stats-rating-of =
    📈 Piles { $style } : **{ $rating }** après { $games ->
        [one] { $games } puzzle
       *[other] { $games } puzzles
    }
chat-stats-no-rating = Tu n’en as pas encore. L’entraînement évalué t’en donne un, et choisit des puzzles adaptés.
chat-stats-common-mistake = **Ce qui te piège le plus**
chat-stats-rated = Entraînement évalué
picture-rating-solid = Niveau en piles unies
picture-rating-layered = Niveau en piles à couches
picture-alt-rating =
    { $title } : de { $first } à { $last } en { $games ->
        [one] { $games } puzzle
       *[other] { $games } puzzles
    }.
server-common-mistake-too-soon = Une couleur est éliminée trop tôt, et il lui reste trop peu de tuiles pour atteindre 10. Avant de fusionner, compte les tuiles à venir.
server-common-mistake-apart = Les tuiles d’une couleur finissent trop éloignées pour fusionner. Garde-les là où un seul coup peut toutes les réunir.
server-common-mistake-blocked = Une couleur prend une case dont une autre a besoin. Avant de poser une pile, regarde où doivent aller les suivantes.
server-common-mistake-no-room = Le plateau se remplit. Laisse une case libre à côté de chaque pile dont la couleur arrive bientôt.
server-common-mistake-count =
    { $of ->
        [1] C’est ce qui s’est passé lors de ta dernière erreur.
       *[other] Cela explique { $count } de tes { $of } dernières erreurs.
    }
chat-post-own = Un puzzle propre à ce serveur : **{ $title }**
chat-post-about =
    {"**"}{ CAPITAL($difficulty) }** · { $cells ->
        [one] { $cells } case
       *[other] { $cells } cases
    }
chat-post-about-layered = { chat-post-about } · piles à couches
server-unrated = difficulté inconnue
chat-post-next = Le prochain puzzle arrive { $when }.
chat-post-over = Cette journée est terminée. `/play daily:{ $number }` ouvre son puzzle pour s’entraîner.
chat-post-moved = La publication quotidienne a changé de salon. /play ouvre le puzzle du jour partout.
chat-at-time = à { $time }
chat-on-date = le { $date } à { $time }
chat-post-learn = Apprendre à jouer
picture-post-caption-rated = Puzzle #{ $number } · { $difficulty }
chat-recap-title = Hier : Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 { $names } remporte la journée.
       *[other] 👑 { $names } se partagent la première place.
    }
chat-recap-nobody = Personne sur ce serveur ne l’a gagné.
chat-and-more =
    et { $count ->
        [one] { $count } autre
       *[other] { $count } autres
    }
chat-recap-streak =
    🔥 Série de ce serveur : { $days ->
        [one] **{ $days } jour** avec une victoire
       *[other] **{ $days } jours** d’affilée avec une victoire
    }
chat-recap-frozen = ❄️ Un joker a sauvé la série du serveur. Sept jours d’affilée avec une victoire en rapportent un nouveau.
chat-today-title = La journée jusqu’ici
chat-today-playing = ⏳ Encore en jeu : { $names }
picture-today-won =
    { $count ->
        [one] { $count } victoire
       *[other] { $count } victoires
    }
picture-today-playing = { $count } en jeu
picture-today-at-it = joue encore…
picture-today-unnamed = #{ $rank } de la liste
picture-today-be-first = Gagne-le avant tout le monde !
picture-today-beat =
    Feras-tu mieux que { $points ->
        [one] { $points } point
       *[other] { $points } points
    } ?
picture-today-match =
    Auras-tu { $points ->
        [one] { $points } point
       *[other] les { $points } points
    }, toi aussi ?
picture-today-chart = Nombre de victoires, de 1 à 10 points
picture-today-alt = { $caption }. Les personnes en tête et leurs points, comme dans le texte ci-dessus. Victoires : { $winners }. En cours : { $playing }.
server-month =
    { $month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    } { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 La couronne du mois : { $month }
       *[other] 🏆 Les couronnes du mois : { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 **{ $names }** remporte le mois, avec { game-points } en { chat-board-wins }.
       *[other] 👑 **{ $names }** se partagent le mois, à égalité avec { game-points } en { chat-board-wins }.
    } Le nouveau mois repart de 0 point : voir /leaderboard.
command-remind = Active ou désactive un MP qui te rappelle le puzzle du jour
command-remind-on = True l’active, False le désactive. Par défaut, inverse le réglage
command-remind-hours = Combien d’heures avant la fin de la journée ({ $hours } par défaut)
chat-remind-off = 🔕 Ton rappel est désactivé.
chat-remind-on =
    🔔 Ton rappel est activé. Si tu n’as pas fini le puzzle du jour { $hours ->
        [one] { $hours } heure
       *[other] { $hours } heures
    } avant sa fin, je t’envoie un MP, à { $time }.
chat-remind-how = Utilise à nouveau /remind pour l’arrêter. Il s’arrête aussi si tu n’autorises pas mes MP ; dans ce cas, je te le dirai.
chat-reminder = **Hexasort #{ $number }** t’attend, et se termine { $when }.
chat-reminder-why = Tu as demandé ce rappel. /remind le désactive.
chat-reminder-server = Jouer sur ton serveur
command-leaderboard = Les meilleurs joueurs de ce serveur
command-leaderboard-period = Aujourd’hui, sauf si tu choisis une autre période
command-leaderboard-today = Aujourd’hui
command-leaderboard-week = Cette semaine
command-leaderboard-month = Ce mois-ci
command-leaderboard-all = Depuis le début
command-leaderboard-puzzle = Le classement de l’un des puzzles propres à ce serveur
chat-board-week = Semaine du lundi { $date }
chat-board-month = { CAPITAL($month) }
chat-board-gone = Un puzzle qui n’existe plus
chat-board-not-as-daily = Autres parties
chat-board-empty = Personne n’a encore gagné. À toi d’ouvrir le bal : /play
chat-board-wins =
    { $wins ->
        [one] { $wins } victoire
       *[other] { $wins } victoires
    }
chat-board-struck =
    { $count ->
        [one] { $count } résultat retiré
       *[other] { $count } résultats retirés
    } par un admin
chat-board-playing = { $count } encore en jeu
chat-board-gave-up =
    { $count ->
        [one] { $count } abandon
       *[other] { $count } abandons
    }
chat-board-late =
    { $count ->
        [one] { $count } n’a pas fini à temps
       *[other] { $count } n’ont pas fini à temps
    }
chat-board-own-struck = résultat retiré par un admin
chat-board-own-playing = joue encore
chat-board-own-gave-up = a abandonné
chat-board-own-late = n’a pas fini à temps
chat-board-own-absent = n’y a pas joué ici
chat-board-own-no-points = pas encore de points
chat-board-page = Page { $page } sur { $pages }
chat-board-rule = Une victoire rapporte 10 points, moins 1 par erreur 🟥 et par indice 💡, et jamais moins de 1.
chat-board-rule-results = { chat-board-rule } À égalité, le moins d’indices l’emporte, puis le meilleur temps.
chat-board-rule-totals = Ce sont les points de tous les puzzles du jour de cette période. { chat-board-rule }
command-setup = Configure le puzzle du jour sur ce serveur. Sans option, affiche les réglages
command-setup-channel = Où publier chaque jour le puzzle et les résultats de la veille
command-setup-timezone = Une ville ou un pays en anglais, une abréviation ou un décalage : Paris, Japan, CET, UTC+2
command-setup-hour = L’heure à laquelle arrive chaque nouveau puzzle, de 0 à 23
command-setup-role = Un rôle à mentionner dans chaque publication quotidienne
command-setup-stacks = Le type de puzzle du jour, à partir de demain
command-setup-solid = Unies : chaque pile a une seule couleur
command-setup-layered = À couches : des piles de plusieurs couleurs, trois en main
command-setup-alternating = En alternance : unies et à couches, tour à tour
command-setup-language = La langue des messages que tout le monde voit
command-setup-live = Si la publication quotidienne montre qui joue et qui a gagné. Cela ne notifie jamais personne
command-setup-champion = Un rôle sans permissions, que la personne qui gagne un mois garde le mois suivant
command-setup-stop = Désactive quelque chose
command-setup-stop-ping = La mention
command-setup-stop-posts = Les publications quotidiennes
command-setup-stop-champion = Le rôle de champion
chat-setup-saved = ✅ **Enregistré.**
chat-setup-kept = ⚠️ **C’est noté, mais la publication quotidienne a un problème.**
chat-setup-title = **Réglages de ce serveur**
chat-setup-clock = Un nouveau puzzle arrive à **{ $time }**, fuseau **{ $zone }** ; le prochain, { $when }.
chat-setup-clock-offset = Un nouveau puzzle arrive à **{ $time }**, fuseau **{ $zone }** (sans heure d’été) ; le prochain, { $when }.
chat-setup-stacks = Les puzzles du jour ont des piles **{ $style }**.
chat-setup-stacks-alternating = Les piles des puzzles du jour **alternent** : { $today } aujourd’hui, { $next } demain, et ainsi de suite.
chat-setup-stacks-changing = Les puzzles du jour auront des piles **{ $next }** dès demain, { $date }. Celles d’aujourd’hui restent { $today }.
chat-setup-language = Langue des messages publics : **{ $language }**. Chaque personne reçoit ses réponses dans sa propre langue.
chat-setup-no-posts = Il n’y a pas de publication quotidienne. Choisis un salon pour cela avec `/setup channel:`.
chat-setup-posts = Le nouveau puzzle et les résultats de la veille sont publiés dans { $channel }.
chat-setup-posts-ping = Le nouveau puzzle et les résultats de la veille sont publiés dans { $channel }, en mentionnant { $role }.
chat-setup-posting-soon = Le puzzle du jour sera publié dans un instant.
chat-setup-gone = ⚠️ Le salon des publications quotidiennes a été supprimé. Choisis-en un autre avec `/setup channel:`.
chat-setup-forbidden = ⚠️ Discord a refusé la dernière publication. Lance /setup avec ce salon pour voir quelle permission manque.
chat-setup-blocked = ⚠️ Discord a refusé la dernière publication : AutoMod ou un filtre l’a bloquée. Exempte mon rôle ou ce salon dans Paramètres du serveur → AutoMod.
chat-setup-refused = ⚠️ Discord a refusé la dernière publication pour de bon. La raison est dans le journal du bot.
chat-setup-stopped = J’ai arrêté d’essayer. Pour réessayer, lance /setup avec un salon.
chat-setup-tomorrow = J’essaierai celle du lendemain. Pour réessayer celle d’aujourd’hui, lance /setup avec un salon.
chat-setup-plain = ⚠️ La dernière publication est partie en texte seul. Accorde-moi Joindre des fichiers et Intégrer des liens dans ce salon.
chat-setup-unanswered =
    ⚠️ Discord n’a pas répondu à { $tries ->
        [one] { $tries } tentative
       *[other] mes { $tries } dernières tentatives
    } de publication. Je continue d’essayer.
chat-setup-live = La publication est mise à jour au fil de la journée pour montrer qui joue et qui a gagné.
chat-setup-not-live = La publication ne montre pas qui joue aujourd’hui. `/setup live:` active cela.
chat-setup-champion = La personne qui gagne un mois garde { $role } le mois suivant.
chat-setup-champion-problem = ⚠️ Je n’ai pas pu donner ou retirer le rôle de champion. { $problem }
refusal-champion = Rien n’a été enregistré. { $problem }
server-role-gone = Ce rôle a été supprimé. Choisis-en un autre avec /setup champion:.
server-role-managed = C’est Discord ou une application qui décide qui a ce rôle. Crée un nouveau rôle pour les champions.
server-role-has-rights = Ce rôle a des permissions, et gagner ne doit donner de droits à personne. Retire-les toutes dans Paramètres du serveur → Rôles, ou crée un nouveau rôle qui n’en a aucune.
server-role-opens-channels = Un salon donne des permissions à ce rôle, et gagner ne doit donner de droits à personne. Retire le rôle des permissions de ce salon, ou crée un nouveau rôle.
server-role-hidden-channels = Certains salons me sont cachés, et je ne peux donc pas vérifier que ce rôle n’en ouvre aucun. Je peux créer un nouveau rôle pour les champions.
server-role-no-room = Ce serveur a déjà autant de rôles que Discord le permet. Supprimes-en un, puis réessaie.
server-role-name = Champion Hexasort
chat-setup-make-role = Créer un rôle de champion
server-role-bot-cannot = Il me faut Gérer les rôles, et mon rôle doit être au-dessus de celui de champion dans Paramètres du serveur → Rôles.
server-role-you-cannot = Tu ne pourrais pas donner ce rôle toi-même : il faut Gérer les rôles, et avoir un rôle au-dessus de lui.
server-role-admin-cannot = L’admin qui l’a choisi ne peut plus donner ce rôle. Un admin qui le peut doit le choisir à nouveau avec /setup champion:.
server-right-view = Voir le salon
server-right-send = Envoyer des messages
server-right-threads = Envoyer des messages dans les fils
server-right-embed = Intégrer des liens
server-right-attach = Joindre des fichiers
server-right-history = Voir les anciens messages
refusal-setup-everyone = Choisis un rôle que les membres peuvent prendre ou quitter, pas celui de tout le monde.
refusal-setup-contradiction = Rien n’a été enregistré : { $option }: et stop:{ $stop } se contredisent. N’en indique qu’une seule.
refusal-setup = Rien n’a été enregistré : { $problem }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = le rôle à mentionner a été supprimé. Choisis-en un autre avec /setup role:.
server-posting-locked = ce fil est verrouillé. Déverrouille-le, ou choisis un autre salon.
server-posting-timed-out = je suis exclu temporairement de ce serveur et je ne peux pas publier. Lève mon exclusion, puis relance /setup.
server-posting-gone = le salon des publications quotidiennes a été supprimé. Choisis-en un autre avec /setup channel:.
server-posting-hidden = je ne vois pas ce salon. Autorise-moi à le voir, ajoute-moi si c’est un fil privé, ou choisis-en un autre.
server-posting-rights = dans #{ $channel }, il me manque { $rights }. Autorise cela dans les permissions du salon, puis relance /setup.
server-posting-ping = je ne peux pas mentionner { $role }. Permets à tout le monde de mentionner ce rôle, ou autorise-moi à mentionner tous les rôles dans #{ $channel }.
refusal-zone-ambiguous = Rien n’a été enregistré : cela peut désigner plusieurs fuseaux horaires. Choisis-en un dans la liste : { $zones }.
refusal-zone-unknown = Je ne connais pas ce fuseau horaire. Tape le nom anglais d’une grande ville proche ou de ton pays, ou un décalage comme UTC+2, et choisis dans la liste.
command-puzzle = Les puzzles propres à ce serveur
command-puzzle-title = Le titre du puzzle
command-puzzle-upload = Ajoute un puzzle à partir d’un fichier JSON ou YAML
command-puzzle-file = Le fichier du puzzle
command-puzzle-create = Dessine ou modifie un puzzle dans l’éditeur
command-puzzle-list = Les puzzles de ce serveur et leurs dates
command-puzzle-export = Reçois le fichier d’un puzzle
command-puzzle-remove = Retire un puzzle de la liste. Ses parties et son classement sont conservés
command-puzzle-schedule = Programme un puzzle comme puzzle du jour de ce serveur, à une date future
command-puzzle-date = Année-mois-jour
command-puzzle-unschedule = Rends la date d’un puzzle au puzzle du jour habituel
chat-editor-absent = L’éditeur est une page web, et ce bot n’en sert aucune. La personne qui l’héberge peut l’activer en définissant `PUBLIC_URL` : voir docs/web.md. En attendant, écris le puzzle dans un fichier et utilise `/puzzle upload`.
chat-editor = 🎨 Dessine un puzzle, vois aussitôt s’il peut être gagné, et enregistre-le sur ce serveur.
chat-editor-link =
    Ce lien n’est que pour toi, ne le transmets pas. Ouvre-le d’ici { $minutes ->
        [one] { $minutes } minute
       *[other] { $minutes } minutes
    }. Tu pourras ensuite enregistrer pendant { $saving ->
        [one] { $saving } minute
       *[other] { $saving } minutes
    }.
chat-editor-open = Ouvrir l’éditeur
chat-puzzle-removed = **{ $title }** est retiré de la liste et de toute date à venir. Ses parties et son classement sont conservés.
chat-puzzle-scheduled = 📅 **{ $title }** sera le puzzle du jour de ce serveur le **{ $date }**. D’ici là, personne ne peut l’ouvrir.
chat-puzzle-you-unranked = Quiconque l’a importé, ouvert ou programmé y joue hors classement et garde sa série.
chat-puzzle-head-start =
    { $members ->
        [one] ⚠️ { $members } membre l’a déjà ouvert, et aura une longueur d’avance.
       *[other] ⚠️ { $members } membres l’ont déjà ouvert, et auront une longueur d’avance.
    }
chat-puzzle-unscheduled = **{ $title }** n’est plus programmé, et les membres peuvent à nouveau l’ouvrir.
chat-library-empty = Ce serveur n’a pas encore ses propres puzzles. Ajoutes-en un avec `/puzzle upload`.
chat-library-title = Les puzzles de ce serveur
chat-library-count = { $count } sur { $most } au maximum
chat-library-date = puzzle du jour le { $date }
chat-library-removed = retiré
refusal-own-puzzles-elsewhere = Les puzzles propres à un serveur se jouent sur ce serveur.
refusal-no-such-puzzle = Ce serveur n’a pas de puzzle de ce nom. Choisis-en un dans la liste.
refusal-library-full =
    Un serveur peut avoir { $most ->
        [one] { $most } puzzle
       *[other] { $most } puzzles
    }. Utilise /puzzle remove pour faire de la place.
refusal-title-taken = Un autre puzzle a pris ce titre entre-temps. Rien n’a changé : renvoie le tien.
refusal-date-form = Écris la date sous la forme année-mois-jour, comme { $date }.
refusal-date-begun = Choisis un jour qui n’a pas encore commencé ici : le { $date } ou plus tard.
refusal-date-far = Choisis une date dans les douze prochains mois.
refusal-date-taken = Le { $date } a déjà un puzzle. Libère la date avec /puzzle unschedule.
refusal-is-todays-daily = C’est le puzzle du jour actuel. Reprogramme-le une fois la journée finie.
refusal-not-scheduled = Ce puzzle n’a pas de date à venir. /puzzle list montre ceux qui en ont une.
chat-upload-size =
    { $cells ->
        [one] { $cells } case
       *[other] { $cells } cases
    }, { $stacks ->
        [one] { $stacks } pile
       *[other] { $stacks } piles
    }, { $colours ->
        [one] { $colours } couleur
       *[other] { $colours } couleurs
    }
chat-upload-size-hand = { chat-upload-size }, main de { $hand }
chat-upload-saved = ✅ **Il peut être gagné, et il est enregistré.**
chat-upload-waiting = ✅ **Il peut être gagné**, mais n’est pas encore enregistré.
chat-upload-lost = ❌ **Non enregistré : il ne peut pas être gagné.**
chat-upload-undecided =
    ❔ **Non enregistré : je n’ai pas pu dire en { $seconds ->
        [one] { $seconds } seconde
       *[other] { $seconds } secondes
    } s’il peut être gagné.** Essaie avec moins de piles ou plus de place.
chat-upload-how = Les membres l’ouvrent avec `/play puzzle:`, et `/puzzle schedule` en fait un puzzle du jour.
chat-upload-unchanged = Ce même puzzle était déjà dans la liste, il ne remplace donc rien.
chat-upload-ask = ⚠️ Ce serveur a déjà un puzzle nommé **{ $title }**. **Le remplacer ?** Le nouveau prendrait sa place. Les parties et le classement de l’ancien sont conservés.
chat-upload-ask-dated = ⚠️ Ce serveur a déjà un puzzle nommé **{ $title }**. **Le remplacer ?** Le nouveau prendrait sa place et sa date, le { $date }. Les parties et le classement de l’ancien sont conservés.
chat-upload-replace = Remplacer
chat-upload-both = Garder les deux
chat-upload-cancel = Annuler
chat-upload-dropped = L’envoi est annulé. Rien n’a changé.
chat-upload-beside = ✅ **{ $title }** est enregistré, à côté de l’autre puzzle.
chat-upload-replaced = ✅ **{ $title }** est enregistré et remplace le puzzle du même titre, dont les parties et le classement sont conservés.
server-appraisal-undecided = Impossible de trancher à temps. Un puzzle n’est gardé que s’il peut être gagné à coup sûr. Essaie avec moins de piles ou plus de place.
server-appraisal-lost = Il ne peut pas être gagné : { $reason }.
server-appraisal-rated = Difficulté : { FORM($difficulty, "feminin") }. Erreurs à prévoir : { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } sans anticiper, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } en anticipant.
server-appraisal-unrated = Difficulté : inconnue, car il était trop grand pour la mesurer à temps.
server-luck-unmeasured = Chance : non mesurée, car il était trop grand pour le faire à temps.
server-luck-easy = Chance : presque aucune, car il est difficile de se tromper.
server-luck-none =
    Chance : presque aucune. En { $sight ->
        [0] vérifiant seulement qu’aucune couleur n’a de tuiles en trop
        [one] anticipant { $sight } pile
       *[other] anticipant { $sight } piles
    }, on voit venir les coups perdants.
server-luck-some =
    Chance : en { $sight ->
        [0] vérifiant seulement qu’aucune couleur n’a de tuiles en trop
        [one] anticipant { $sight } pile
       *[other] anticipant { $sight } piles
    }, sans aucune étourderie, la moyenne de coups perdants par partie est encore de { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) }.
server-sight-suggested = Chaque coup perdant coûte un point. Mets sight: { $sight } dans le puzzle, et une défaite trop lointaine pour être prévue sera de la malchance, qui ne coûte rien.
server-sight-possible = Chaque coup perdant coûte un point. Mets sight (de 0 à { $most }) dans le puzzle, et une défaite trop lointaine pour être prévue sera de la malchance, qui ne coûte rien.
server-sight-set = Avec sight: { $sight }, une défaite plus lointaine est de la malchance, qui ne coûte rien.
server-sight-better = { server-sight-set } Je mettrais sight: { $suggested }.
refusal-file-too-large = Le fichier d’un puzzle peut faire au plus { $kibibytes } Kio.
refusal-file-elsewhere = Ce fichier n’est pas stocké sur Discord. Joins-le à la commande.
refusal-file-unfetched = Je n’ai pas pu récupérer ce fichier sur Discord. Renvoie-le.
refusal-file-faulty = Ce fichier n’a pas été accepté ({ $problem }). Corrige-le et réessaie.
refusal-file-other = Ce n’est pas un fichier de puzzle Hexasort. Voici un exemple à enregistrer dans un fichier texte : { $example }
refusal-file-other-editor = Ce n’est pas un fichier de puzzle Hexasort. Tu peux dessiner un puzzle dans l’éditeur, qui s’ouvre avec /puzzle create. Voici un exemple à enregistrer dans un fichier texte : { $example }
refusal-file-played = Ce fichier n’a pas été accepté : un puzzle commence avant le premier coup, alors retire "played".
refusal-upload-running = Je vérifie encore le dernier envoi de ce serveur. Attends la réponse.
refusal-upload-copies-daily = Ce puzzle n’a pas été accepté : il a les piles d’un puzzle du jour encore en cours, ou à venir.
refusal-draft-gone = Cette question a déjà reçu une réponse, ou date de plus d’un jour. Rien n’a changé.
command-result = Retire le résultat de quelqu’un des classements de ce serveur, ou rétablis-le
command-result-strike = Retire un résultat et ses points des classements de ce serveur
command-result-restore = Rétablis un résultat retiré dans les classements de ce serveur
command-result-player = À qui est le résultat
command-result-daily = Le numéro du puzzle du jour (par défaut, celui d’aujourd’hui)
command-result-puzzle = L’un des puzzles propres à ce serveur, au lieu d’un puzzle du jour
chat-result-struck = Le résultat de { $player } dans **{ $title }** est retiré des classements de ce serveur, avec ses points. Sa partie et sa série sont conservées. `/result restore` le rétablit.
chat-result-restored = Le résultat de { $player } dans **{ $title }** est de retour dans les classements de ce serveur.
server-notice-struck = 🚫 Un admin a retiré ton résultat dans { $title } des classements de ce serveur. Tu gardes ta série.
chat-result-crown = 👑 La couronne pour { $month } revient désormais à { $names }. La publication qui l’annonçait et le rôle suivront.
chat-result-no-crown = 👑 Plus personne n’a la couronne pour { $month }.
refusal-strike-both = Donne soit le numéro d’un puzzle du jour, soit un puzzle, pas les deux.
refusal-strike-no-result = Cette personne n’a pas de résultat pour ce puzzle sur ce serveur. Rien n’a changé.
refusal-strike-still-playing = Cette personne joue encore. Tu pourras retirer son résultat quand elle aura fini.
refusal-struck-already = Ce résultat est déjà retiré. /result restore le rétablit.
refusal-not-struck = Ce résultat n’est pas retiré, il n’y a donc rien à rétablir.
