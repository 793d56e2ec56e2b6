## The page: waiting and trouble

page-loading = Loading…
page-unreachable = The server cannot be reached.
page-fault = Something went wrong.
# $problem is a whole sentence.
page-trying-again = { $problem } Trying again…
page-try-again = Try again
page-close = Close
page-to-menu = To the menu

## The page's server

server-too-many-requests = That is too many requests in a short time.
server-page-no-database = I cannot use my database just now. Your game is safe.
server-page-fault = Something went wrong on my side. Your game is safe.
server-page-too-old = This browser is too old for the game, which needs Safari 15, Chrome 90, Firefox 90 or later. You can also play in Discord's chat, with /play.
server-page-no-script = This page needs JavaScript. You can also play in Discord's chat, with /play.
server-page-not-loaded = The game did not load. Check your connection, and open it again.
refusal-page-went-on = This game has gone on in chat or another tab.

## The page: a game

page-menu = Menu
page-sound = Sound
# These two stand above the board, on one line of a phone if they can.
page-goal-empty = Empty the board. Stacks clear at { $threshold }.
page-goal-fitting = Place every stack. Stacks clear at { $threshold }.
page-rules = How to play
page-rules-points = A perfect game earns 10 points, and any win at least 1. Each hint costs 1 point. So does each mistake: a move after which you can no longer win. Undo is free.
page-keys = With a keyboard: on the board, the arrows or a cell's letter aim, and Enter places. 1 to 3 pick from your hand. Backspace undoes.
page-how-single = Tap a cell to place the stack, or drag it there.
page-how-hand = Pick a stack, then tap a cell. Or drag it there.
page-checking = Checking…
page-not-checked-yet = Not checked yet.
page-finding-hint = Looking for a hint…
# The hint follows.
page-hint-head = Hint:
page-give-up-title = Give up?
# For a screen reader. $placement is move-placement.
page-story-played = Placed { $placement }.
page-offline = No connection.
# $cause is a whole sentence.
page-moves-kept =
    { $cause } { $moves ->
        [one] { $moves } move is kept here.
       *[other] { $moves } moves are kept here.
    }
page-went-on =
    { $moves ->
        [0] This game went on in chat or another tab.
        [one] This game went on in chat or another tab, so { $moves } move from here did not count.
       *[other] This game went on in chat or another tab, so { $moves } moves from here did not count.
    } This is the current board.
page-went-back = The latest moves of this game were lost on the server. This is the current board.

## The page: the race in a challenge

page-race = The other players
page-race-alone = Nobody else has joined yet.
# For a screen reader.
page-race-open = { $name }: { $placed } of { $stacks } placed
page-race-won = { $name } has won
page-race-gave-up = { $name } gave up

## The page: a finished game, its review, and "Why?"

page-die-means = 🎲 is bad luck, and cost you nothing.
page-next-is-out = A new daily is waiting in the menu
page-leaderboard = Leaderboard
page-copied = Copied. Paste it into the chat.
page-copy-this = Copy this into the chat:
page-working = Working it out…
# Which step or page this is.
page-place-of = { $place } of { $count }
# With game-next, turns pages or steps.
page-previous = Back
page-done = Done
page-review-green = At each step, the green cells were safe.
# Each of these heads the words about one move.
page-review-others = Before move { $move }.
page-review-hardest = Move { $move }, the day's hardest.
page-review-good = Safe.
page-review-hinted = Hinted.
page-review-mistake = A mistake.
page-review-unlucky = Bad luck.
page-review-unchecked = Not checked.

## The page: the menu

page-outdated = Hexasort has been updated. Close it and open it again for the new version. Your games are safe.
# A difficulty or a kind of stacks, on a button.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } layered stack
       *[other] { $count } layered stacks
    }
page-today-newcomer = New here? The tutorial takes a few minutes, and today's puzzle will wait.
page-today-new = Your clock starts when you open it, but time only breaks ties.
page-today-open = Your clock is running.
page-go-on = Go on
page-go-on-with = Go on: { $title }
page-see-result = See your result
page-practice = Practice
# It opens a rated puzzle. Easy, Medium and Hard stand below it.
page-practice-auto = A puzzle at your level
# Names the choice between solid and layered for a screen reader.
page-stacks = Stacks
# These three share a line: 13 letters each at most.
page-lessons = Lessons
page-more = More puzzles
page-stats = Your stats

## The page: more puzzles

# These three share a line.
page-shelf-past = Past dailies
page-shelf-classics = Classics
page-shelf-own = This server
page-past-about = Past dailies are just for practice: they do not count for the leaderboard.
page-past-none = Today's is the first daily. From tomorrow, past ones are here.
page-classics-about = Three hard puzzles, from the proof that Hexasort is hard even for computers.
page-own-about = Each of these has its own leaderboard. Your first attempt counts, and its clock starts when you open it.
page-own-none = This server has no puzzles of its own yet. An admin can make one with /puzzle create.
page-own-scheduled = The daily on { $date }
# Under a puzzle's name. 12 letters at most.
page-tried-open = Unfinished
page-tried-won = Won

## The page: leaderboards

refusal-page-no-server = Leaderboards belong to servers. Open the game on a server to see its own.
server-page-you = You
# Stands for a name that is unknown, or that a picture cannot draw. At most 20 letters.
server-page-somebody = A player
# Four of these share a line. page-period-puzzle stands in for page-period-day after a game.
page-period-day = Today
page-period-puzzle = Puzzle
page-period-week = Week
page-period-month = Month
page-period-all = All time
page-week-from = The week from { $date }
page-column-rank = Rank
page-column-player = Player
page-column-points = Points
page-column-time = Time
page-column-wins = Wins
page-no-winner = Nobody has won yet. Be the first!
page-players-count = Won: { $winners }. Still playing: { $playing }. Gave up: { $gaveUp }.
page-rank-rule = Players are ranked by points. Ties go to fewer hints, then to less time.
page-total-rule = The points of all dailies won on this server, added up.

## The page: stats

page-stats-none = You have not played a daily yet.
# Each stands under a number, four to a line.
page-stats-played = Dailies played
page-stats-won = Dailies won
page-stats-streak = Streak
page-stats-best = Best streak
# One bar of the chart, for a screen reader.
page-stats-bar = Wins with { game-points }: { $wins }
# $stacks is game-style-solid or game-style-layered.
page-stats-rating = Rating, { $stacks } stacks: { $rating }
page-stats-range =
    { $games ->
        [one] After { $games } game.
       *[other] After { $games } games.
    } Lowest { $low }, highest { $high }.
page-trip = What trips you up
