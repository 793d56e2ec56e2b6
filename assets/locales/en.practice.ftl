## /play

command-play = Open or resume today's puzzle
command-play-practice = A practice puzzle: one that fits your rating, or one of this difficulty
command-play-auto = Auto: rated, and fits how well you play
# $difficulty is game-difficulty-easy, -medium or -hard.
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = For practice: solid stacks of one colour, or layered ones of several
command-play-solid = Solid
command-play-layered = Layered
command-play-daily = A past daily, by its number
command-play-classic = One of the puzzles with which mathematicians proved that Hexasort is hard
command-play-puzzle = One of this server's own puzzles
# The options' names stay in English.
refusal-play-one-option = Choose just one of the options “practice”, “daily”, “classic” and “puzzle”. The option “stacks” goes with “practice”.

## /stats

command-stats = Your dailies, streak and rating, and what trips you up
chat-stats-dailies = **Your dailies**
chat-stats-played = Played **{ $played }** · won **{ $won }** ({ $percent }%)
chat-stats-streak =
    🔥 Current streak **{ $current ->
        [one] { $current } day
       *[other] { $current } days
    }** · best **{ $best ->
        [one] { $best } day
       *[other] { $best } days
    }**
chat-stats-no-daily = You have not played a daily yet. Use /play to open today's.
chat-stats-rating = **Your rating** (only you see it)
# $style is "solid" or "layered".
chat-stats-rating-of =
    { $games ->
        [one] 📈 { CAPITAL($style) }: **{ $rating }** after { $games } puzzle
       *[other] 📈 { CAPITAL($style) }: **{ $rating }** after { $games } puzzles
    }
chat-stats-no-rating = You have none yet. Rated practice gives you one, and picks puzzles that fit it.
chat-stats-trip = **What trips you up most**
# Buttons.
chat-stats-rated = Rated practice

picture-rating-solid = Rating with solid stacks
picture-rating-layered = Rating with layered stacks
# $title is one of the two above.
picture-alt-rating =
    { $games ->
        [one] { $title }: from { $first } to { $last } in { $games } puzzle.
       *[other] { $title }: from { $first } to { $last } in { $games } puzzles.
    }

## The kind of mistake that a player makes most, and what to do about it

server-trip-too-soon = A colour clears too soon, and too few of its tiles are left to reach 10. Before you merge, count the tiles still to come.
server-trip-apart = Tiles of one colour end up too far apart to merge. Keep them where one move can bring them all together.
server-trip-blocked = One colour takes a cell that another needs. Before you place a stack, see where the next ones have to go.
server-trip-no-room = The board fills up. Leave a free cell beside each stack whose colour is coming soon.
# It follows one of the four above.
server-trip-count =
    { $of ->
        [1] That is what went wrong in your latest mistake.
       *[other] That accounts for { $count } of your last { $of } mistakes.
    }
