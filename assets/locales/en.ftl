### All that a player reads, in Fluent's syntax. docs/languages.md says how to translate it.

# The language's name for itself.
language-name = English

## Refusals that any request can meet

refusal-busy = I am very busy just now. Nothing was changed: try again in a moment.

## Colours and stacks

# Colours are used as nouns: "red 4", "red cannot be cleared". Add attributes for cases, and ask for them with FORM.
colour-red = red
colour-blue = blue
colour-green = green
colour-yellow = yellow
colour-purple = purple
colour-orange = orange
colour-pink = pink
colour-teal = teal
# A stack or a layer, by its colour and its number of tiles: "red 4".
game-stack = { $colour } { $height }
# A stack with layers: "red 3 on blue 2".
game-stack-layered = { $top } on { $under }
game-difficulty-easy = easy
game-difficulty-medium = medium
game-difficulty-hard = hard
# The two kinds of puzzle: with stacks of one colour, or with stacks in layers.
game-style-solid = solid
game-style-layered = layered

## The task

game-goal-empty = Place every stack and leave the board empty.
game-goal-fitting = Place every stack without running out of room.
# To “clear” is what a stack does when it is tall enough: it leaves the board, and its cell is free again.
game-rule-solid =
    { $threshold ->
        [one] Touching stacks of one colour merge, and clear at { $threshold } tile or more.
       *[other] Touching stacks of one colour merge, and clear at { $threshold } tiles or more.
    }
game-rule-layered =
    { $threshold ->
        [one] Touching top layers of one colour merge, and clear at { $threshold } tile or more.
       *[other] Touching top layers of one colour merge, and clear at { $threshold } tiles or more.
    }
game-look-nowhere = You need not plan ahead.
game-look-colours = Before each move, check that no colour will have tiles left over.
game-look-ahead =
    { $stacks ->
        [one] Plan { $stacks } stack ahead.
       *[other] Plan { $stacks } stacks ahead.
    }
game-look-ahead-colours =
    { $stacks ->
        [one] Plan { $stacks } stack ahead, and check that no colour will have tiles left over.
       *[other] Plan { $stacks } stacks ahead, and check that no colour will have tiles left over.
    }
game-bad-luck-rule = If a move loses for a reason too far ahead to see, that is bad luck, and costs nothing.
game-bad-luck = Bad luck: that was too far ahead to see, so it cost you nothing.

## Points

game-points =
    { $points ->
        [one] { $points } point
       *[other] { $points } points
    }
game-mistakes =
    { $mistakes ->
        [one] { $mistakes } mistake
       *[other] { $mistakes } mistakes
    }
game-hints =
    { $hints ->
        [one] { $hints } hint
       *[other] { $hints } hints
    }
# A message that names another, as this does, needs the values of that one: here $mistakes and $hints.
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
# During a game: what a win would now earn.
game-points-open =
    { $points ->
        [one] Playing for { $points } point ({ game-tally })
       *[other] Playing for { $points } points ({ game-tally })
    }
game-points-gave-up = No points ({ game-tally })
# A button that goes back to where the puzzle could still be won.
game-rewind =
    { $moves ->
        [1] Undo that move
       *[other] Undo { $moves } moves
    }

## What a move does

# The short ones label a cell before it is chosen. $sum is "red 4 + 3 → 7".
move-alone = { $stack }, no merge
move-sum-clears = { $sum }, clears
move-short-merge = { $colour } → { $height } on { $cell }
move-short-clear =
    { COUNT($colours) ->
        [1] { $colours } clears
       *[other] { $colours } clear
    }
# One step of a chain of merges. $sources is a list of move-source.
move-merge = { $colour } on { $cell } takes { $sources }, making { $height }
move-source = { $height } from { $cell }
move-clear = { $stack } on { $cell } clears
move-clear-uncovers = { $stack } on { $cell } clears, uncovering { $under }
move-placement = { $stack } on { $cell }
move-placement-numbered = stack { $number } ({ $stack }) on { $cell }
move-sentence = { CAPITAL($clause) }.

## Names within the sentences on losses and hints

# Stacks are numbered in the order in which they come. The picture labels them in the same way.
name-number = #{ $number }
name-next = next
# "red 5 (#9)" or "red 5 (next)"
name-stack = { $stack } ({ $label })
# The end of a list that is cut: "A, B, C and 12 more".
name-others = { $count } more
name-on-cells = on { $cells }
name-in-stacks = in { $stacks }
name-on-cells-in-stacks = on { $cells } and in { $stacks }
# These two open a sentence, as $whatever.
name-wherever = wherever you place { $stacks }
name-whatever-moves =
    { $moves ->
        [1] whichever of { $stacks } you place next
       *[other] whatever you do in the next { $moves } moves (with { $stacks })
    }

## Why a puzzle can no longer be won: one colour

# From here on, name every value in every variant: a player looks for each on the board. $cells is a list of
# letters, $stack is "red 5 (#9)", $last is "#9" or "next", and $threshold is the height at which a stack clears.
loss-left-over = { CAPITAL($colour) } is left on { $cells }, and no more { $colour } is coming.
loss-too-low =
    { $tiles ->
        [one] { CAPITAL($colour) } can no longer reach { $threshold }. Its last merge can gather only { $tiles } tile.
       *[other] { CAPITAL($colour) } can no longer reach { $threshold }. Its last merge can gather only { $tiles } tiles.
    }
# $places is "on A and in #5".
loss-too-few =
    { $tiles ->
        [one] { CAPITAL($colour) } can no longer reach { $threshold }. It has only { $tiles } tile left, { $places }.
       *[other] { CAPITAL($colour) } can no longer reach { $threshold }. It has only { $tiles } tiles left, { $places }.
    }
loss-out-of-reach =
    { COUNT($cells) ->
        [1] The last { $colour } stack ({ $last }) has to merge with { $cells }, but no cell touches it.
        [2] The last { $colour } stack ({ $last }) has to merge with { $cells }, but no cell touches both.
       *[other] The last { $colour } stack ({ $last }) has to merge with { $cells }, but no cell touches them all.
    }
# $first, $second and $last are numbers of tiles, as is each of $heights below.
loss-three-merge = If { $colour } { $first } and { $colour } { $second } merge, they clear and leave { $colour } { $last } behind. So they have to stand apart, with a cell that touches both, and there is no such place.
loss-four-merge = The { $colour } stacks of { $heights } have to clear in pairs, a tall one with a low one, or all at once. There is no place for either.
loss-standing = { CAPITAL($colour) } is on { $cells }.
loss-stranded = { CAPITAL($colour) } cannot be cleared, even if no other colour gets in its way.
loss-too-soon = Wherever you place { $stacks }, it clears too soon, and the rest of { $colour } cannot reach { $threshold }.
loss-apart = Wherever you place { $stacks }, the last { $colour } stack ({ $last }) cannot touch all the other { $colour } stacks.
loss-no-good-cell = There is no good cell for { $stacks }. On { OR($cells) } it clears too soon, and the rest of { $colour } cannot reach { $threshold }. Anywhere else, the last { $colour } stack ({ $last }) cannot touch all the other { $colour } stacks.
loss-too-soon-or-apart = Wherever you place { $stacks }, some { $colour } is left over. Either it clears too soon and the rest cannot reach { $threshold }, or its last stack ({ $last }) cannot touch all the others.
loss-some-colour = One of the colours can no longer be cleared.

## Why a puzzle can no longer be won: colours in each other's way

loss-in-the-way =
    { COUNT($colours) ->
        [2] { CAPITAL($colours) } get in each other's way. Wherever you place them, they cannot both be cleared.
       *[other] { CAPITAL($colours) } get in each other's way. Wherever you place them, they cannot all be cleared.
    }
loss-only-bad-cells = { CAPITAL($stack) } can only go on { OR($cells) }, and from there { $colour } cannot be cleared.
loss-forced = { CAPITAL($stack) } has to go on { $cell }.
loss-needs = To clear { $colour }, you need to place { $stack } on { OR($cells) }.
# $joined is a list of cells.
loss-needs-to-merge = To clear { $colour }, you need to place { $stack } on { OR($cells) }, where it merges with { $joined }.
loss-cannot-leave = But { $colours } will still be in the way.
loss-cells-held = To clear { $colour }, you will need { OR($cells) } for { $stack }. But { OR($colours) } will be on the cell that you need.
loss-all-cells-held = To clear { $colour }, you need the right cell for { $stack }. But { OR($colours) } will be on every cell that would do.
loss-no-difference = It makes no difference where you place { $stacks }.
# $obstacles is a list of the clauses below.
loss-but = But { $obstacles }.
# Here and in the next, $colours is one colour.
loss-obstacle-is = { $colours } is on { $cells }
loss-obstacle-stays = { $colours } will still be on { $cells }
loss-obstacle-bound-to-hold = { OR($colours) } will be on { $cells } by then
loss-obstacle-each-takes =
    { COUNT($stacks) ->
        [1] { $stacks } has to go on { $cells } first
       *[other] { $stacks } have to fill { $cells } first
    }
loss-obstacle-some-take = { OR($stacks) } will have filled { $cells } by then
loss-obstacle-last-free-cell = { $stacks } has to go on { $cells } first, as no other cell is free
loss-obstacle-only-good-cell = { $stacks } has to go on { $cells } first, or else { $colours } cannot be cleared

## Why a puzzle can no longer be won: no room

loss-board-full = The board is full, so there is no room for { OR($stacks) }.
loss-no-room = There will be no room for { $stack }.
loss-no-room-if-cleared = If every colour is to be cleared, there will be no room for { $stack }.
# $shares is a list of loss-share.
loss-crowded =
    { $count ->
        [one] The board has { $count } cell, and by then you need at least { $shares }.
       *[other] The board has { $count } cells, and by then you need at least { $shares }.
    }
# So many cells for that colour.
loss-share = { $count } for { $colour }
loss-full-before = However you play, the board fills up before you can place { $stack }.
loss-stuck = { $cells } cannot be emptied in time.
loss-free-cells =
    { COUNT($cells) ->
        [1] Only { $cells } is free.
       *[other] Only { $cells } are free.
    }
loss-frees-few =
    { $count ->
        [one] { CAPITAL($stacks) } can free only { $count } more cell.
       *[other] { CAPITAL($stacks) } can free only { $count } more cells.
    }
loss-cannot-merge = { CAPITAL($stacks) } cannot merge with anything.
loss-cannot-merge-safely = { CAPITAL($stacks) } cannot merge in any way that still lets you clear every colour.
loss-cannot-reach = { CAPITAL($stacks) } cannot merge with anything, as you cannot get next to { OR($cells) }.
loss-few-merge =
    { $count ->
        [0] None of { $stacks } can merge.
       *[other] Only { $count } of { $stacks } can merge.
    }
loss-fills-up = { CAPITAL($whatever) }, the board fills up with stacks still to place.

## Why a puzzle can no longer be won: layers, and the rest

loss-out-of-stacks = You have no stacks left to place, and there are still tiles on { $cells }.
loss-never-emptied = { CAPITAL($whatever) }, tiles are left on { $cells }.
loss-clears-short = { CAPITAL($whatever) }, { OR($colours) } clears too soon, and the rest of it cannot reach { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }, either the board fills up, or { OR($colours) } clears too soon and the rest of it cannot reach { $threshold }.
loss-some-left = { CAPITAL($whatever) }, some { OR($colours) } is left over.
loss-some-left-or-fills = { CAPITAL($whatever) }, either the board fills up, or some { OR($colours) } is left over.
loss-now = Right now there is { $colours } { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }, either the board fills up, or one of the colours can no longer be cleared.
loss-every-line-loses = However you place the remaining stacks, some tiles stay on the board.
loss-already-lost = It was already lost before this move.

## "Why?": a walk through a loss, one picture at a time

# $placement is "red 6 on C". The sentences on the loss follow each of these.
walk-best = Suppose you place { $placement }.
walk-only = Your only move is { $placement }.
walk-aside = Or go back, and suppose you place { $placement }.
walk-imagined = Suppose { $stack } could go on { $cell }.
walk-too-deep = This loss is too far ahead to show move by move.
walk-out-of-time = I ran out of time to work this out move by move. You can ask again.
# $moves is a list of cells, or of "#2 on G".
walk-no-better = Choosing { OR($moves) } instead is no better.
walk-worse = If you choose { OR($moves) } instead, { OR($colours) } cannot be cleared.
walk-wasted =
    { $tiles ->
        [one] Your last move cleared { $tiles } tile of { $colour }, when { $threshold } would have been enough.
       *[other] Your last move cleared { $tiles } tiles of { $colour }, when { $threshold } would have been enough.
    }
walk-last-merge = To clear { $colour }, its last merge has to gather all that is left of it, and reach { $threshold }.

## Hints

advice-place = Place { $placement }.
advice-clears-at-once = It clears at once.
advice-merges = It merges with { $cells } to make { $height }.
advice-merges-and-clears = It merges with { $cells } to make { $height }, and clears.
advice-keeps-apart = That keeps { $cells } apart for now. Later, another { $colour } stack on { OR($from) } can merge with them in one go.
advice-leaves-free = That leaves { $cells } free next to it, and { $stack } is still to come.
advice-walled-in = No free cell touches it there, so it blocks nothing.
advice-least-in-the-way = It does not merge, but there it touches the fewest free cells.
advice-no-merge = It does not merge, but the puzzle can still be won.
# $move is a cell, or "#2 on G". The sentences on the loss follow the first two.
advice-tempting = { $move } looks good, but would lose like this:
advice-avoid = Avoid { $move }, which would lose like this:
advice-avoid-unseen = Avoid { $move }: it loses, though too far ahead to see.

## The review of a finished game

refusal-nothing-to-review = There is nothing to review yet. Finish a game first.
refusal-review-open-game = Your game is not over yet. Win it or give up, and then you can review it.
server-review-title = Review: { $title }
# $points is "8 points (1 mistake, 1 hint)".
server-review-won = You won. { $points }.
server-review-gave-up = You gave up. { $points }.
server-review-no-moves = You placed no stack.
server-review-key = 🟩 safe: the puzzle could still be won · 🍀 safe, past a trap too far ahead to see · 🟥 mistake · 🎲 bad luck · 💡 hint
server-review-safety =
    { $choices ->
        [one] { $safe } of { $choices } choice was safe
       *[other] { $safe ->
            [one] { $safe } of { $choices } choices was safe
           *[other] { $safe } of { $choices } choices were safe
        }
    }
server-review-safety-unsure = { server-review-safety }, and I could not work out { $undecided }
# $placement is "red 4 on C", and $safety one of the two above.
server-review-move = { CAPITAL($placement) }: { $safety }.
server-review-hint-unplayed = The hint was { $placement }, and you did not play it.
server-review-bad-luck = Bad luck: that was too far ahead to see.
server-review-not-charged = I could not work that out in time, so it cost you nothing.
server-review-seen-at-once = You could have seen that at once.
server-review-seen-ahead =
    { $stacks ->
        [one] You could have seen that by planning { $stacks } stack ahead.
       *[other] You could have seen that by planning { $stacks } stacks ahead.
    }
# $moves is a list of cells, or of "#2 on G".
server-review-better = { OR($moves) } would have been safe.
# $own and $moves are moves in their order: "A → C", or "#2 on G → #1 on B".
server-review-way = A way to win: { $moves }.
server-review-way-on = A way to win: after your { $own }, play { $moves }.
server-review-way-move = A way to win, move { $number }: { $placement }.
# A trap is a point in the game at which some moves lose.
server-review-skill =
    { $traps ->
        [0] Skill: there was no trap that you could have seen.
        [one] Skill: you avoided { $avoided } of { $traps } trap that you could see.
       *[other] Skill: you avoided { $avoided } of { $traps } traps that you could see.
    }
server-review-no-luck = Luck played no part.
server-review-unlucky =
    { $moves ->
        [one] Bad luck: { $moves } move lost in a way that was too far ahead to see.
       *[other] Bad luck: { $moves } moves lost in a way that was too far ahead to see.
    }
server-review-lucky =
    { $traps ->
        [one] Good luck: you got past { $traps } trap that was too far ahead to see.
       *[other] Good luck: you got past { $traps } traps that were too far ahead to see.
    }
server-review-nobody-won = Nobody on this server has won it yet.
server-review-rank =
    { $winners ->
        [1] So far you are the only winner on this server.
        [one] On this server your rank is { $rank } of { $winners } winner.
       *[other] On this server your rank is { $rank } of { $winners } winners.
    }
server-review-winners =
    { $winners ->
        [one] On this server { $winners } player has won it.
       *[other] On this server { $winners } players have won it.
    }
server-review-average =
    { $points ->
        [one] The average win earned { $points } point.
       *[other] The average win earned { $points } points.
    }
server-review-quitters =
    { $players ->
        [one] { $players } player gave up.
       *[other] { $players } players gave up.
    }
# Buttons that turn the review's pages.
chat-review-earlier = Earlier
chat-review-later = Later

## The review: how the others on the server did

server-others-title = How the others did
# $choices is a list of the three clauses below: "7 of 12 fell for D, 4 of 12 chose C and 1 chose something else".
server-others-here = Of the others who had this board, { $choices }.
# $move is a cell, or "#2 on G". It loses.
server-others-fell = { $count } of { $players } fell for { $move }
server-others-chose = { $count } of { $players } chose { $move }
server-others-rest = { $count } chose something else
server-others-none-here = Nobody else had this same board.
server-others-too-few =
    { $players ->
        [one] Once { $players } other player here has finished, the review also shows how they did.
       *[other] Once { $players } other players here have finished, the review also shows how they did.
    }
server-others-no-hardest = Nobody on this server has made a losing move.
server-others-hardest =
    { $players ->
        [one] The hardest was move { $number }: { $count } of { $players } player went wrong there.
       *[other] The hardest was move { $number }: { $count } of { $players } players went wrong there.
    }
server-others-hardest-stack =
    { $players ->
        [one] The hardest was move { $number } ({ $stack }): { $count } of { $players } player went wrong there.
       *[other] The hardest was move { $number } ({ $stack }): { $count } of { $players } players went wrong there.
    }
chat-others-move = Move { $number }
# $placement is "red 4 on C".
chat-others-yours = You placed { $placement }.
chat-others-key = The yellow numbers say how many players tried each cell first. A move on a cell marked ! loses.
refusal-no-others = There are too few other results on this server to compare with.
# The list in alt text of how many players chose each cell: "C 4, D 7".
picture-alt-chosen = Players who chose each cell: { $items }.

## Commands. A description or a choice has at most 100 characters. The commands' names are never translated.

command-place = Place the next stack on a cell
command-place-cell = The letter of an empty cell. With a hand of stacks, a stack's number and a letter, such as 2G
command-place-stack = The number of a stack in your hand. Leave it out for the first
command-hint = Show a winning move (costs 1 point)
command-undo = Undo your last move (free)
command-giveup = Give up your current game (asks first)
command-review = Go through the game that you have just finished, move by move
command-rules = How to play, in pictures, and a short tutorial
command-rules-stacks = Which rules to show. Leave it out for the basics
command-rules-solid = The basics: solid stacks
command-rules-layered = Layered stacks
command-privacy = Export or delete all that is stored about you
command-privacy-export = Get all that is stored about you, as a file
command-privacy-delete = Delete all that is stored about you (asks first)
command-launch = Open the board
command-language = Choose the language that you play in
command-language-option = The language of your boards, replies and reminders
command-language-automatic = Automatic: the same as my Discord

## /language

# $language is this file's language-name.
chat-language-chosen = 🌐 Your language is now **{ $language }**. To follow your Discord setting again, use /language and choose “Automatic”.
chat-language-automatic = 🌐 Your language follows your Discord setting, as far as I speak it. For now that means **{ $language }**.

## Refusals in a game

refusal-no-such-lesson = There is no such lesson or classic. Choose one from the list.
refusal-game-gone = That game no longer exists. Use /play to start one.
refusal-not-your-board = That is someone else's board. Use /play to open yours.
refusal-other-server = That puzzle belongs to another server. Use /play to open one here.
refusal-no-such-daily = There is no daily #{ $number } yet. Today's is #{ $latest }.
refusal-still-today =
    { $hours ->
        [one] That is still today's puzzle in other time zones. It opens for practice in { $hours } hour.
       *[other] That is still today's puzzle in other time zones. It opens for practice in { $hours } hours.
    }
refusal-scheduled = That puzzle is scheduled as this server's daily. You can play it on its day.
refusal-copies-scheduled = That puzzle has the same stacks as one that is scheduled as this server's daily. You can play it once you have played that daily.
refusal-finish-daily-first = You began that puzzle as a daily. Finish that game first: choose the puzzle by its name to go on with it.
refusal-game-over = That game is finished. Use /review to look back at it, or /play for today's puzzle or for practice.
refusal-nothing-to-undo = There is no move to undo yet.
refusal-no-hint = I found no winning move in time, so that cost you nothing. Try again, or undo a move.
refusal-not-lost = This game is not lost, so there is nothing to explain.
refusal-too-far-to-show = That loss is too far ahead to show in a few moves. Undo, and try another move.
refusal-game-too-long =
    { $most ->
        [one] A game holds at most { $most } move, undo or hint. Give up to end this one.
       *[other] A game holds at most { $most } moves, undos and hints. Give up to end this one.
    }
refusal-not-in-hand = That stack is not in your hand. Choose stack { OR($numbers) }.
refusal-no-stack-left = Every stack is placed, but the board is not empty. Undo to go back.
refusal-two-stacks = That names two stacks, { $first } and { $second }. Give just one.
refusal-board-full = The board is full. Undo to go back.
# $free is a list of cells.
refusal-no-such-cell = There is no such cell. Choose { OR($free) }.
refusal-cell-taken = { $cell } is occupied. Choose { OR($free) }.
refusal-no-game = You have no game open. Use /play to start one.

## Refusals of a link to the page

refusal-link-missing = This page opens by a personal link. In Discord, use /play for a new link. Your games are safe.
refusal-link-invalid = This link is not valid. In Discord, use /play for a new link. Your games are safe.
refusal-link-expired = This link has expired. In Discord, use /play for a new link. Your games are safe.
refusal-session-expired = This session has expired. In Discord, use /play for a new link. Your games are safe.
refusal-editor-expired = This link has expired. In Discord, use /puzzle create for a new link.
refusal-link-taken = This link has already been used. It works only in the browser that opened it first. In Discord, use /play for a new link. Your games are safe.
refusal-editor-taken = This link has already been used. It works only in the browser that opened it first. In Discord, use /puzzle create for a new link.
refusal-link-void = This link ended when you deleted your data. In Discord, use /play to start anew.

## How a game stands

game-start = This puzzle can be won.
game-going = You can still win.
game-unchecked = That move could not be checked in time.
game-unchecked-free = It cost you nothing.
game-lost = You can no longer win from here. Undo to go on.
game-lost-by-mistake = Mistake: you can no longer win from here. Undo to go on.
game-counts = counts for the leaderboard
game-just-practice = just for practice

## A game's buttons. Three share a line on a phone: game-undo, game-why and game-rewind have 24 letters together at most.

game-undo = Undo
game-hint = Hint
game-why = Why?
game-give-up = Give up
game-give-up-yes = Yes, give up
game-keep-playing = Keep playing
game-share = Share
game-review = Review

## Buttons and titles that chat and the page share

# These two turn pages or steps.
game-next = Next
game-previous = Previous
game-start-tutorial = Start the tutorial
game-skip-tutorial = Skip to today's puzzle
game-play = Play
# These two stand under the kind of mistake that a player makes most.
game-see-lesson = See the lesson
game-drill = Practise this
game-daily = Daily #{ $number }
# A chart's title: how many wins earned 10 points, how many 9, and so on.
game-wins-by-points = Wins by points

## The end of a game

game-give-up-counts = Only this attempt counts for the leaderboard, and giving up earns no points.
game-give-up-rated = Giving up lowers your rating.
game-give-up-advice = Undo is free, and hints always lead to a win.
game-gave-up = You gave up.
game-gave-up-review = The review shows where it could have gone otherwise.
game-won = You won { game-points }!
game-won-perfectly = Perfect! You won { game-points }!
# $time is "2:05", or game-time-long.
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } h { $minutes } min
game-rank = Rank { $place } of { $winners } on this server so far
game-rank-alone = You are the first on this server to win it
server-unranked-late = Finished too late for a rank or points
server-unranked-struck = An admin has removed this result
server-closing =
    { $minutes ->
        [one] ⏳ Finish within { $minutes } minute to be ranked.
       *[other] ⏳ Finish within { $minutes } minutes to be ranked.
    }
server-late-stake = too late to be ranked
server-daily-closed = ⌛ This daily has closed. A win still keeps your streak, but earns no rank or points.
server-challenge-closed = ⌛ This challenge has closed. You can still finish your game, but it will not be ranked.
server-own-daily-stake = counts for your streak only
server-own-daily = You have seen this puzzle as an admin, so it earns you no rank or points. A win still keeps your streak.
game-streak =
    { $days ->
        [one] Streak: { $days } day
       *[other] Streak: { $days } days in a row
    }
# A freeze is a token that a player earns. It keeps a streak going through one missed day.
game-freezes =
    { $freezes ->
        [one] You have { $freezes } freeze. It saves your streak if you miss a day.
       *[other] You have { $freezes } freezes. Each saves your streak if you miss a day.
    }
game-freeze-earned = Seven wins in a row have earned you a freeze! { game-freezes }
game-freeze-used =
    { $days ->
        [1] A freeze saved your streak on the day that you missed.
       *[other] Freezes saved your streak on the { $days } days that you missed.
    } Freezes left: { $freezes }.
# $change is "+12" or "−7".
game-rating-change = Rating: { $rating } ({ $change })
# $when is chat-at-time, or on the page "in 3 hours", which the browser translates.
game-next-daily = Next puzzle { $when }

## Titles, the shared line, and the buttons that lead on from a finished game

server-title-daily = Hexasort #{ $number }
server-title-practice = Hexasort practice
# Stands where a practice puzzle's difficulty would.
server-title-rated = rated
server-rated-rule = Win with no mistake and no hint, and your rating goes up. Otherwise it goes down.
# "Tutorial 2 of 6 · Clearing". $course is one of the three below.
server-title-lesson = { $course } { $number } of { $count } · { $title }
server-course-tutorial = Tutorial
server-course-layers = Layers
server-course-classics = Classics
# $score is mistakes plus hints. $grid is a row of emoji.
server-share-won = { $title } · score { $score } { $grid }
server-share-gave-up = { $title } · gave up { $grid }
server-share-unranked = { $title } (unranked)
server-onward-lesson = Next lesson
server-onward-today = Play today's puzzle
# A verb. "Another one" is another practice puzzle; the two kinds of stacks open one of that kind.
server-onward-practise = Practise
server-onward-another = Another one
server-onward-solid = Solid stacks
server-onward-layered = Layered stacks
server-onward-learn-layers = Learn layers
server-onward-practise-layers = Practise with layers

## Refusals in chat. Name permissions as Discord does in your language.

refusal-one-at-a-time = One at a time, please: I am still on your last requests.
refusal-too-often =
    { $activity ->
        [reviews] That is too many reviews in a short time.
        [practice-puzzles] That is too many practice puzzles in a short time.
        [uploads] That is too many uploads in a short time.
       *[other] That is too many requests in a short time.
    } Try again in { $seconds } s.
refusal-servers-only = That works only on a server that has added the bot. Here you can /play and see your /stats.
refusal-no-activity = The board cannot open inside Discord just now. Use /play, which has the same game.
refusal-may-not-launch = You lack the permission “Use Activities” in this channel. Use /play, which has the same game.
refusal-unknown-command = I do not know that command. Reload Discord and try again.
refusal-needs-manage-server = That needs the Manage Server permission. Ask one of this server's admins.
refusal-not-acknowledged = Discord did not take my answer. Your game is safe, and nothing was changed: try again.
refusal-unknown-button = That button no longer works. Use /play to open your board.
refusal-not-your-data = That is someone else's button. Use /privacy for your own data.
refusal-share-unfinished = Finish the game first, and then you can share it.

## When something goes wrong in chat

chat-restarting = I am restarting. Nothing was changed: try again in a minute.
chat-database-fault = I cannot use my database just now. Your game is safe: try again in a minute.
chat-fault = Something went wrong on my side. Your game is safe: /play shows it as it stands.
chat-not-taken = Discord did not take my answer. Your game is safe: /play shows it as it stands.
chat-outdated = That board was out of date, so nothing changed. This is the current one.
chat-cannot-send-file = I cannot send the file `{ $name }` here.
chat-lack-files = I lack Attach Files in this channel. { chat-lack-remedy }
chat-lack-embeds = I lack Embed Links in this channel. { chat-lack-remedy }
chat-lack-both = I lack Attach Files and Embed Links in this channel. { chat-lack-remedy }
chat-lack-remedy = An admin can give me that permission, or you can play in a DM with me.
chat-reminder-ended = 🔕 I could not send you a DM, so your reminder was ended. Allow DMs from this server, and turn it on again with /remind.
chat-reminder-ended-on-again = 🔕 I could not send you a DM, so your reminder was ended. It is on again now: see that you allow DMs from this server.

## The welcome and the rules, in Discord's markdown. A line cannot begin with a star, hence the braces.

chat-welcome =
    {"**"}Welcome to Hexasort!**
    Place stacks of tiles on the board. A stack's number says how many tiles it has. Touching stacks of one colour merge, and at 10 tiles or more they clear off the board.
    There is a new puzzle every day. You get one attempt at it, with as many undos as you like, and a perfect game earns 10 points. Your clock starts when you open it, but time only breaks ties.
    { $lessons ->
        [one] First time? The tutorial is { $lessons } tiny puzzle, and is not timed.
       *[other] First time? The tutorial is { $lessons } tiny puzzles, and is not timed.
    }
chat-start-lessons = Start the lessons
chat-basics = The basics
chat-rules-solid =
    {"**"}How to play Hexasort**
    1. Place the next stack on any empty cell. You can see all the stacks to come.
    2. Every touching stack of the same colour merges into it.
    3. If it now has enough tiles (10 or more in the dailies), it clears, and its cell is free again. Nothing else moves.

    Most days you must leave the board empty. On some you only need to place every stack without running out of room.

    {"**"}Points**
    A perfect game earns **10 points**. Each mistake and each hint costs 1, and a win always earns at least 1.
    After each move I tell you whether you can still win. A move that leaves no way to win is a **mistake**: undo it, which is free, and go on.
    Each daily says how far ahead to look 👀. If a move loses for a reason further ahead than that, it is **bad luck** 🎲, and costs nothing.
chat-rules-layered =
    {"**"}Layered stacks**
    1. You hold a hand of up to three stacks. Pick one, and place it on an empty cell.
    2. Touching stacks with the same colour on top **merge** their top layers onto one of them. A stack of one colour is chosen first, then the nearest to your move, then the first by letter.
    3. The layers that this **uncovers** merge in their turn.
    4. When nothing can merge, each top layer of 10 or more clears, and the merging goes on.

    The next hand comes when this one is used up. Type `/place` to see what each move would do. Goals and points are as with solid stacks.

## A board in chat

# $what is a stack, or a sum such as "red 4 + 3 → 7".
chat-played = Placed on { $cell }: { $what }.
chat-more-steps =
    { $steps ->
        [one] … and { $steps } more step.
       *[other] … and { $steps } more steps.
    }
chat-next = Next: **{ $stack }** (stack { $number } of { $count })
chat-picked = Picked: **{ $stack }** (stack { $number } of { $count })
chat-how-to-place = Tap a letter below to place it on that cell.
chat-how-to-pick = Tap a number to pick another stack, and a letter to place it on that cell.
chat-costs = A mistake (a move that leaves no way to win) or a hint costs 1 point. Undo is free.
chat-see-rules = New here? See `/rules`
chat-see-layers = New to layers? See `/rules stacks:layered`
chat-no-hint-when-lost = No move wins from here, so there is no hint, and it cost you nothing. Undo first.
# Stands above the shared line. "Share" is game-share.
chat-share-explained = “Share” posts this line, in which the score is your mistakes plus your hints:
chat-give-up-question = Give up **{ $title }**?
# The prompt of a list of cells.
chat-place-on = Place on { $first } to { $last }
# Follows a cell's letter in the suggestions of /place. At most 90 characters.
chat-place-unseen = starts today's puzzle without showing it (/play shows it first)
# Buttons of at most 8 letters. The first shows the last move's merges again.
chat-replay = Replay
chat-more = More…
# These two buttons share a line on a phone: 28 letters together at most. The first opens a browser.
chat-open-board = Open board
chat-open-activity = Open in Discord

## "Why?"

chat-why-title =
    { $steps ->
        [1] **Why you can no longer win**
       *[other] **Why you can no longer win · { $step } of { $steps }**
    }
chat-why-only-shows = This only shows what would happen. Your game stays as it is.
chat-why-back = My board

## /privacy

chat-export = This is all that I store about you: your Discord id, your name on each server where you are on a leaderboard, your moves and results, your rating, your language and your reminder.
chat-export-alt = Your data
chat-delete-question = Delete all your games, points, streaks, names and settings, on every server? This cannot be undone. If you have begun today's puzzle, playing it again will not count for the leaderboard.
chat-delete-yes = Delete everything
chat-delete-no = Keep it
chat-deleted = Your games, points, streak, names and settings are deleted.
chat-not-deleted = Nothing was deleted.

## Challenges: several players race at the same new puzzle

command-challenge = Challenge everybody here to the same new puzzle. It is open for a day
command-challenge-difficulty = How hard the puzzle is. Leave it out for medium
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = The kind of stacks. Leave it out for solid
server-title-challenge = Hexasort challenge
server-challenge-rule = Most points wins, then fewest hints, then least time. It does not count for the leaderboard.
game-counts-challenge = counts for this challenge only
game-rank-challenge = Rank { $place } in this challenge so far
chat-challenge-title = ⚔️ **Hexasort challenge** · { $difficulty } · { $style }
# $when is chat-on-date. "Join" is chat-challenge-join.
chat-challenge-open = Everybody gets one attempt at the same new puzzle, on their own board. Your time starts when you press “Join”. The challenge closes { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 { $names } won this challenge!
       *[other] 🏆 { $names } share the win!
    }
# At least three.
chat-challenge-tie = 🏆 { $players } players share the win!
chat-challenge-no-winner = This challenge has closed, and nobody won.
chat-challenge-playing = ⏳ { $name } · { $placed } of { $stacks } stacks placed
chat-challenge-gave-up = 🏳️ { $name } · gave up
chat-challenge-more =
    { $players ->
        [one] … and { $players } more player
       *[other] … and { $players } more players
    }
# In place of the name of somebody who has deleted their data.
chat-former-player = A former player
chat-challenge-by-hand = Here I can change this message only when somebody presses a button. Press “Update” for the latest.
# Three buttons, which share a line on a phone.
chat-challenge-join = Join
chat-challenge-rematch = Rematch
chat-challenge-update = Update
chat-challenge-closed = That challenge has closed. Press “Rematch”, or use /challenge, to start a new one.
refusal-challenge-gone = That challenge no longer exists. Use /challenge to start a new one.
refusal-challenge-deleted = You had begun this challenge before you deleted your data, and everybody has one attempt.
refusal-rematch-early = Somebody is still playing. The rematch can begin when they have finished.
refusal-rematch-posted = The rematch has been posted already. Look further down in this channel.
refusal-challenge-private = Nobody else would see a challenge here, because this channel does not let you use external apps. Ask an admin to add me to the server, or use a DM.
refusal-rematch-elsewhere = Ask for the rematch in the channel where the challenge was posted.
refusal-challenges-of-player = You have { $most } challenges open, which is the most. Each closes after a day.
refusal-challenges-in-channel = This channel has { $most } challenges open, which is the most. Join one of those.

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
chat-stats-common-mistake = **What trips you up most**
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

server-common-mistake-too-soon = A colour clears too soon, and too few of its tiles are left to reach 10. Before you merge, count the tiles still to come.
server-common-mistake-apart = Tiles of one colour end up too far apart to merge. Keep them where one move can bring them all together.
server-common-mistake-blocked = One colour takes a cell that another needs. Before you place a stack, see where the next ones have to go.
server-common-mistake-no-room = The board fills up. Leave a free cell beside each stack whose colour is coming soon.
# It follows one of the four above.
server-common-mistake-count =
    { $of ->
        [1] That is what went wrong in your latest mistake.
       *[other] That accounts for { $count } of your last { $of } mistakes.
    }

## The daily post and its recap. Everybody in the channel reads these.

# A server's own puzzle that stands in for the daily.
chat-post-own = This server's own puzzle: **{ $title }**
chat-post-about =
    { $cells ->
        [one] **{ CAPITAL($difficulty) }** · { $cells } cell
       *[other] **{ CAPITAL($difficulty) }** · { $cells } cells
    }
chat-post-about-layered = { chat-post-about } · stacks with layers
# In place of a difficulty.
server-unrated = difficulty unknown
# $when is chat-at-time.
chat-post-next = The next puzzle comes { $when }.
chat-post-over = This day is over. `/play daily:{ $number }` opens its puzzle for practice.
chat-post-moved = The daily post has moved to another channel. /play opens today's puzzle anywhere.
# In this and the next, Discord fills in digits, such as 21:00 and 04/01/2027.
chat-at-time = at { $time }
chat-on-date = on { $date } at { $time }
chat-post-learn = Learn to play
picture-post-caption-rated = Daily #{ $number } · { $difficulty }
chat-recap-title = Yesterday: Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 { $names } won the day.
       *[other] 👑 { $names } share first place.
    }
chat-recap-nobody = Nobody on this server won it.
# Under a list of winners.
chat-and-more = and { $count } more
chat-recap-streak =
    { $days ->
        [one] 🔥 This server's streak: **{ $days } day** with a win
       *[other] 🔥 This server's streak: **{ $days } days** in a row with a win
    }
chat-recap-frozen = ❄️ A freeze saved the server's streak. Seven days in a row with a win earn a new freeze.

## Who has won and who is playing, in the daily post

chat-today-title = Today so far
chat-today-playing = ⏳ Still playing: { $names }
# The next two count players. Together they have at most 24 letters.
picture-today-won = { $count } won
picture-today-playing = { $count } playing
# After a player's name.
picture-today-at-it = still playing…
# Stands for a name in a script that the picture cannot draw. The post's text lists it. At most 20 letters.
picture-today-unnamed = No. { $rank } in the list
picture-today-be-first = Be the first to win it!
picture-today-beat =
    { $points ->
        [one] Can you beat { $points } point?
       *[other] Can you beat { $points } points?
    }
picture-today-match =
    { $points ->
        [one] Can you get all { $points } point too?
       *[other] Can you get all { $points } points too?
    }
picture-today-chart = How many won with 1 to 10 points
picture-today-alt = { $caption }. The best players so far and their points, as in the text above. Won: { $winners }. Still playing: { $playing }.

## The champion of a month

# Add attributes for cases, and ask for them with FORM.
server-month =
    { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    } { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 Champion of { $month }
       *[other] 🏆 Champions of { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 **{ $names }** won the month, with { game-points } from { chat-board-wins }.
       *[other] 👑 **{ $names }** share the month, each with { game-points } from { chat-board-wins }.
    } A new month begins at 0 points: see /leaderboard.

## Reminders

command-remind = Turn on or off a DM that reminds you of the daily puzzle
command-remind-on = True turns it on, False turns it off. Leave it out to switch
command-remind-hours = How many hours before the day ends ({ $hours } if you leave it out)
chat-remind-off = 🔕 Your reminder is off.
# $time is a time of day.
chat-remind-on =
    { $hours ->
        [one] 🔔 Your reminder is on. If you have not finished the daily { $hours } hour before it ends, I send you a DM, at { $time }.
       *[other] 🔔 Your reminder is on. If you have not finished the daily { $hours } hours before it ends, I send you a DM, at { $time }.
    }
chat-remind-how = Use /remind again to stop it. It also stops if you do not allow DMs from me; I will tell you if so.
# $when is chat-at-time.
chat-reminder = **Hexasort #{ $number }** is waiting for you, and ends { $when }.
chat-reminder-why = You asked for this reminder. /remind turns it off.
chat-reminder-server = Play on your server

## Leaderboards

command-leaderboard = This server's best players
command-leaderboard-period = Today, unless you choose another
command-leaderboard-today = Today
command-leaderboard-week = This week
command-leaderboard-month = This month
command-leaderboard-all = All time
command-leaderboard-puzzle = The leaderboard of one of this server's own puzzles
# $date is as in 2027-01-04.
chat-board-week = The week from Monday { $date }
# A title, and a button that leads to that month.
# $month is server-month.
chat-board-month = { CAPITAL($month) }
chat-board-gone = A puzzle that is gone
# A button. It leads from a puzzle's results as a daily to its results on other days.
chat-board-not-as-daily = Other games
chat-board-empty = Nobody has won yet. Be the first: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } win
       *[other] { $wins } wins
    }
# The next four count players.
chat-board-struck = { $count } removed by an admin
chat-board-playing = { $count } still playing
chat-board-gave-up = { $count } gave up
chat-board-late = { $count } did not finish in time
# The next six follow the name of the player who asked.
chat-board-own-struck = result removed by an admin
chat-board-own-playing = still playing
chat-board-own-gave-up = gave up
chat-board-own-late = did not finish in time
chat-board-own-absent = has not played it here
chat-board-own-no-points = no points yet
chat-board-page = Page { $page } of { $pages }
chat-board-rule = A win earns 10 points, less 1 for each mistake 🟥 and each hint 💡, and never less than 1.
chat-board-rule-results = { chat-board-rule } Ties go to fewer hints, then to less time.
chat-board-rule-totals = These are the points from all dailies in that time. { chat-board-rule }

## /setup. Use the names that Discord's own settings have in your language.

command-setup = Set up the daily puzzle on this server. With no option, shows the settings
command-setup-channel = Where each day's puzzle and yesterday's results are posted
command-setup-timezone = A city, country, abbreviation or offset: Mumbai, Japan, CET, UTC+2
command-setup-hour = The hour at which each new puzzle comes, from 0 to 23
command-setup-role = A role to ping with each daily post
command-setup-stacks = The kind of daily, from tomorrow on
command-setup-solid = Solid: each stack has one colour
command-setup-layered = Layered: stacks of several colours, three in your hand
command-setup-alternating = Alternating: solid and layered by turns
command-setup-language = The language of messages that everybody sees
command-setup-live = Whether the daily post shows who is playing and who has won. It never pings for that
command-setup-champion = A role without permissions, which each month's winner holds for the next month
command-setup-stop = Turn something off
command-setup-stop-ping = The ping
command-setup-stop-posts = Daily posts
command-setup-stop-champion = The champion's role
chat-setup-saved = ✅ **Saved.**
chat-setup-kept = ⚠️ **I have noted that, but the daily post has a problem.**
chat-setup-title = **This server's settings**
# $time is "06:00", $zone "Europe/Berlin" or "UTC+2", and $when chat-on-date.
chat-setup-clock = A new puzzle comes at **{ $time }** in **{ $zone }**, next { $when }.
chat-setup-clock-offset = A new puzzle comes at **{ $time }** in **{ $zone }** (which has no daylight saving), next { $when }.
# $style, $today and $next are game-style-solid or game-style-layered.
chat-setup-stacks = The dailies' stacks are **{ $style }**.
chat-setup-stacks-alternating = The dailies' stacks are **alternating**: { $today } today, { $next } tomorrow, and then by turns.
chat-setup-stacks-changing = The dailies' stacks are **{ $next }** from tomorrow, { $date }. Today's stay { $today }.
# $language is a language's name for itself.
chat-setup-language = The language of public messages is **{ $language }**. Each player's own replies are in their own language.
chat-setup-no-posts = There are no daily posts. Choose a channel for them with `/setup channel:`.
chat-setup-posts = The new puzzle and yesterday's results are posted in { $channel }.
chat-setup-posts-ping = The new puzzle and yesterday's results are posted in { $channel }, with a ping for { $role }.
chat-setup-posting-soon = Today's puzzle will be posted in a moment.
chat-setup-gone = ⚠️ The channel for daily posts was deleted. Choose another with `/setup channel:`.
chat-setup-forbidden = ⚠️ Discord refused the last post. Run /setup with that channel to see which permission is missing.
chat-setup-blocked = ⚠️ Discord refused the last post: AutoMod or a filter blocked it. Exempt my role or that channel in Server Settings → AutoMod.
chat-setup-refused = ⚠️ Discord refused the last post for good. The bot's log has the reason.
chat-setup-stopped = I have stopped trying. To try again, run /setup with a channel.
chat-setup-tomorrow = I will try the next day's. To try today's again, run /setup with a channel.
chat-setup-plain = ⚠️ The last post went out as text. Allow me Attach Files and Embed Links in that channel.
chat-setup-unanswered =
    { $tries ->
        [one] ⚠️ Discord has not answered my last { $tries } try to post. I keep trying.
       *[other] ⚠️ Discord has not answered my last { $tries } tries to post. I keep trying.
    }
chat-setup-live = The post is updated through the day with who is playing and who has won.
chat-setup-not-live = The post does not show who is playing today. `/setup live:` turns that on.
chat-setup-champion = Each month's winner holds { $role } for the next month.
# $problem is one of the sentences below.
chat-setup-champion-problem = ⚠️ I could not give or take the champion's role. { $problem }
refusal-champion = Nothing was saved. { $problem }
server-role-gone = That role was deleted. Choose another with /setup champion:.
server-role-managed = Discord or an app decides who has that role. Make a new role for champions.
server-role-has-rights = That role has permissions, and winning must not give anybody rights. Clear them all in Server Settings → Roles, or make a new role without any.
server-role-opens-channels = A channel gives that role permissions, and winning must not give anybody rights. Remove the role from that channel's permissions, or make a new role.
server-role-hidden-channels = Some channels are hidden from me, so I cannot check that this role opens none of them. I can make a new role for champions.
server-role-no-room = This server has as many roles as Discord allows. Delete one, and try again.
server-role-name = Hexasort champion
chat-setup-make-role = Make a role for champions
server-role-bot-cannot = I need Manage Roles, and my own role must be above the champion's in Server Settings → Roles.
server-role-you-cannot = You could not give that role yourself: that needs Manage Roles, and a role of your own above it.
server-role-admin-cannot = The admin who chose it can no longer give that role. An admin who can must choose it again with /setup champion:.
server-right-view = View Channel
server-right-send = Send Messages
server-right-threads = Send Messages in Threads
server-right-embed = Embed Links
server-right-attach = Attach Files
server-right-history = Read Message History
refusal-setup-everyone = Choose a role that members can take or leave, not everyone.
# $option and $stop are names from the command, such as "channel" and "posts".
refusal-setup-contradiction = Nothing was saved: { $option }: and stop:{ $stop } contradict each other. Give only one of them.
# In this and the next, $problem is one of the server-posting messages below.
refusal-setup = Nothing was saved: { $problem }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = the role for the ping was deleted. Choose another with /setup role:.
server-posting-locked = that thread is locked. Unlock it, or choose another channel.
server-posting-timed-out = I am timed out on this server, so I cannot post. Remove my timeout, and run /setup again.
server-posting-gone = the channel for daily posts was deleted. Choose another with /setup channel:.
server-posting-hidden = I cannot see that channel. Let me view it, add me if it is a private thread, or choose another.
server-posting-rights = in #{ $channel } I lack { $rights }. Allow that in the channel's permissions, and run /setup again.
server-posting-ping = I cannot ping { $role }. Let anyone mention that role, or give me Mention Everyone in #{ $channel }.
refusal-zone-ambiguous = Nothing was saved: that could mean more than one time zone. Choose one from the list: { $zones }.
refusal-zone-unknown = I do not know that time zone. Type the English name of a large city near you or of your country, or an offset such as UTC+2, and choose from the list.

## /puzzle: a server's own puzzles. Dates are as in 2027-01-04.

command-puzzle = This server's own puzzles
command-puzzle-title = The puzzle's title
command-puzzle-upload = Add a puzzle from a JSON or YAML file
command-puzzle-file = The puzzle file
command-puzzle-create = Draw a puzzle, or change one, in the editor
command-puzzle-list = This server's puzzles, and their dates
command-puzzle-export = Get a puzzle's file
command-puzzle-remove = Take a puzzle off the list. Its games and its leaderboard are kept
command-puzzle-schedule = Make a puzzle this server's daily on a future date
command-puzzle-date = Year-month-day
command-puzzle-unschedule = Give a puzzle's date back to the usual daily
chat-editor-absent = The editor is a web page, and this bot serves none. Whoever hosts it can turn it on by setting `PUBLIC_URL`: see docs/web.md. Until then, write the puzzle as a file and use `/puzzle upload`.
chat-editor = 🎨 Draw a puzzle, see at once whether it can be won, and save it to this server.
chat-editor-link =
    The link is yours alone, so do not pass it on. { $minutes ->
        [one] Open it within { $minutes } minute.
       *[other] Open it within { $minutes } minutes.
    } { $saving ->
        [one] You can then save for { $saving } minute.
       *[other] You can then save for { $saving } minutes.
    }
chat-editor-open = Open editor
chat-puzzle-removed = **{ $title }** is off the list, and off any coming date. Its games and its leaderboard are kept.
chat-puzzle-scheduled = 📅 **{ $title }** is this server's daily on **{ $date }**. Until then nobody can open it.
chat-puzzle-you-unranked = Whoever has uploaded, opened or scheduled it plays it unranked, and keeps their streak.
chat-puzzle-head-start =
    { $members ->
        [one] ⚠️ { $members } member opened it before, and will have a head start.
       *[other] ⚠️ { $members } members opened it before, and will have a head start.
    }
chat-puzzle-unscheduled = **{ $title }** is no longer scheduled, and members can open it again.
chat-library-empty = This server has no puzzles of its own yet. Add one with `/puzzle upload`.
chat-library-title = This server's puzzles
chat-library-count = { $count } of at most { $most }
# The next two follow a puzzle's title in a list.
chat-library-date = daily on { $date }
chat-library-removed = removed
refusal-own-puzzles-elsewhere = A server's own puzzles are played on that server.
refusal-no-such-puzzle = This server has no puzzle of that name. Choose one from the list.
refusal-library-full =
    { $most ->
        [one] A server can have { $most } puzzle. Use /puzzle remove to make room.
       *[other] A server can have { $most } puzzles. Use /puzzle remove to make room.
    }
refusal-title-taken = Another puzzle has taken that title meanwhile. Nothing was changed: upload yours again.
refusal-date-form = Write the date as year-month-day, such as { $date }.
refusal-date-begun = Choose a day that has not begun here: { $date } or later.
refusal-date-far = Choose a date within a year from now.
refusal-date-taken = { $date } has a puzzle already. Free the date with /puzzle unschedule.
refusal-is-todays-daily = That puzzle is today's daily. Schedule it again once the day is over.
refusal-not-scheduled = That puzzle has no coming date. /puzzle list shows those that have.

## Uploads. “sight” and “played” are words in a puzzle's file: do not translate them.

chat-upload-size =
    { $cells ->
        [one] { $cells } cell
       *[other] { $cells } cells
    }, { $stacks ->
        [one] { $stacks } stack
       *[other] { $stacks } stacks
    }, { $colours ->
        [one] { $colours } colour
       *[other] { $colours } colours
    }
chat-upload-size-hand = { chat-upload-size }, a hand of { $hand }
chat-upload-saved = ✅ **It can be won, and is saved.**
chat-upload-waiting = ✅ **It can be won**, but is not saved yet.
chat-upload-lost = ❌ **Not saved: it cannot be won.**
chat-upload-undecided =
    { $seconds ->
        [one] ❔ **Not saved: I could not tell in { $seconds } second whether it can be won.** Try fewer stacks or more room.
       *[other] ❔ **Not saved: I could not tell in { $seconds } seconds whether it can be won.** Try fewer stacks or more room.
    }
chat-upload-how = Members open it with `/play puzzle:`, and `/puzzle schedule` makes it a daily.
chat-upload-unchanged = This very puzzle was on the list already, so it replaces nothing.
chat-upload-ask = ⚠️ This server has a puzzle called **{ $title }**. **Replace it?** The new one would take its place. The old one's games and leaderboard are kept.
chat-upload-ask-dated = ⚠️ This server has a puzzle called **{ $title }**. **Replace it?** The new one would take its place and its date, { $date }. The old one's games and leaderboard are kept.
chat-upload-replace = Replace it
chat-upload-both = Keep both
chat-upload-cancel = Cancel
chat-upload-dropped = The upload is cancelled. Nothing was changed.
chat-upload-beside = ✅ **{ $title }** is saved, beside the other puzzle.
chat-upload-replaced = ✅ **{ $title }** is saved, and replaces the puzzle of the same title, whose games and leaderboard are kept.
server-appraisal-undecided = It was not decided in time. A puzzle is kept only if it can surely be won. Try fewer stacks or more room.
# $reason is a clause on why not.
server-appraisal-lost = It cannot be won: { $reason }.
# $greedy and $planner are the average mistakes of two kinds of player.
server-appraisal-rated = Difficulty: { $difficulty }. Mistakes to expect: { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } without planning, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } planning ahead.
server-appraisal-unrated = Difficulty: unknown, as it was too large to measure in time.
server-luck-unmeasured = Luck: not measured, as it was too large to do in time.
server-luck-easy = Luck: next to none, since it is hard to go wrong.
server-luck-none =
    { $sight ->
        [0] Luck: next to none. A player who checks only that no colour has tiles left over can see the losing moves coming.
        [one] Luck: next to none. A player who plans { $sight } stack ahead can see the losing moves coming.
       *[other] Luck: next to none. A player who plans { $sight } stacks ahead can see the losing moves coming.
    }
# $moves is an average, always with one decimal.
server-luck-some =
    { $sight ->
        [0] Luck: a player who checks only that no colour has tiles left over, and never slips, still makes { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } losing moves a game.
        [one] Luck: a player who plans { $sight } stack ahead, and never slips, still makes { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } losing moves a game.
       *[other] Luck: a player who plans { $sight } stacks ahead, and never slips, still makes { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } losing moves a game.
    }
server-sight-suggested = Every losing move costs a point. Set sight: { $sight } in the puzzle, and a loss too far ahead to see is bad luck, which costs nothing.
server-sight-possible = Every losing move costs a point. Set sight (0 to { $most }) in the puzzle, and a loss too far ahead to see is bad luck, which costs nothing.
server-sight-set = With sight: { $sight }, a loss that lies further ahead is bad luck, which costs nothing.
server-sight-better = { server-sight-set } I would set sight: { $suggested }.
refusal-file-too-large = A puzzle file can be at most { $kibibytes } KiB.
refusal-file-elsewhere = That file is not stored on Discord. Attach it to the command.
refusal-file-unfetched = I could not fetch that file from Discord. Upload it again.
# $problem is in English.
refusal-file-faulty = That file was not accepted ({ $problem }). Fix it and try again.
# $example is the text of a puzzle file.
refusal-file-other = That is not a Hexasort puzzle file. Here is an example to save as a text file: { $example }
refusal-file-other-editor = That is not a Hexasort puzzle file. You can draw a puzzle in the editor, which /puzzle create opens. Here is an example to save as a text file: { $example }
refusal-file-played = That file was not accepted: a puzzle begins before the first move, so take out "played".
refusal-upload-running = I am still checking this server's last upload. Wait for its answer.
refusal-upload-copies-daily = That puzzle was not accepted: it has the stacks of a daily that is still being played, or is yet to come.
refusal-draft-gone = That question has been answered, or is over a day old. Nothing was changed.

## Striking a result

command-result = Take a player's result off this server's leaderboards, or put it back
command-result-strike = Take a result and its points off this server's leaderboards
command-result-restore = Put a struck result back on this server's leaderboards
command-result-player = Whose result it is
command-result-daily = The daily's number (today's if you leave it out)
command-result-puzzle = One of this server's own puzzles, in place of a daily
chat-result-struck = The result of { $player } in **{ $title }** is off this server's leaderboards, with its points. They keep their game and their streak. `/result restore` puts it back.
chat-result-restored = The result of { $player } in **{ $title }** is back on this server's leaderboards.
server-notice-struck = 🚫 An admin has removed your result in { $title } from this server's leaderboards. You keep your streak.
chat-result-crown = 👑 The crown of { $month } now belongs to { $names }. The post that announced it and the role will follow.
chat-result-no-crown = 👑 Nobody is champion of { $month } now.
refusal-strike-both = Give either a daily's number or a puzzle, not both.
refusal-strike-no-result = That player has no result for that puzzle on this server. Nothing was changed.
refusal-strike-still-playing = That player is still playing. You can strike their result once they have finished.
refusal-struck-already = That result is struck already. /result restore puts it back.
refusal-not-struck = That result is not struck, so there is nothing to restore.

## Words drawn in pictures. There is little room: longer text is set smaller.

# At most 20 letters.
picture-goal-empty = Empty the board
# At most 20 letters.
picture-goal-fitting = Place every stack
# At most 18 letters, as for the next three.
picture-status-winnable = Can still be won
picture-status-lost = Cannot be won
picture-status-unknown = Too hard to tell
picture-status-won = You won!
picture-stacks-clear = Stacks clear at { $threshold }
picture-layers-clear = Top layers clear at { $threshold }
# How many stacks ahead. At most 16 letters.
picture-look-ahead = Plan { $count } ahead
picture-has-layers = Layers
# How many stacks there are to pick from.
picture-has-hand = Hand of { $count }
picture-stacks =
    { $count ->
        [one] { $count } stack
       *[other] { $count } stacks
    }
# $sum is "4 + 3 = 7" or just "4". $cell is a letter.
picture-merged = { $sum } on { $cell }
picture-cleared = { $sum } cleared on { $cell }
# $number is a stack's number, and $cell a letter.
picture-placed = #{ $number } on { $cell }
# How many merges and clears one move set off.
picture-chain =
    { $count ->
        [one] { $count } step
       *[other] { $count } steps
    }
picture-many-merge =
    { $count ->
        [one] { $count } merge
       *[other] { $count } merges
    }
picture-many-clear =
    { $count ->
        [one] { $count } layer cleared
       *[other] { $count } layers cleared
    }
# On a cell. At most 6 letters.
picture-hint = HINT
# Under the stack that is placed next. At most 6 letters.
picture-next = NEXT
picture-new-puzzle = A new puzzle
picture-chart-empty = No wins yet

## The pictures of /rules

picture-rule-on = on { $cell }
# Stands between the pictures of the two goals.
picture-rule-or = or
picture-rule-merge-title = Same colours merge
picture-rule-merge-moral = 4 + 3 = 7. Other colours stay put.
picture-rule-merge-alt = Red 4 is placed next to red 3 and blue 5. The red 3 moves onto it and makes red 7; the blue stays.
picture-rule-clear-title = Reach 10 and it clears
picture-rule-clear-moral = 5 + 7 = 12, and 10 is enough.
picture-rule-clear-alt = Blue 5 is placed next to blue 7. Together they reach 10 or more, so the whole stack clears.
picture-rule-three-title = Keep apart, then merge three
picture-rule-three-moral = Side by side, 6 + 6 would leave the 3 behind.
picture-rule-three-alt = Two green 6s stand apart. Green 3 is placed between them, and all three merge and clear. Had the 6s met first, they would have cleared and left the 3 behind.
picture-rule-goals-title = Each puzzle has one of two goals
picture-rule-goals-alt = The two goals. Empty the board: place every stack and leave the board empty. Place every stack: some may be left standing at the end.
picture-rule-uncover-title = A merge uncovers the next colour
picture-rule-uncover-moral = One merge can set off another.
picture-rule-uncover-alt = Red 3 on blue 2 is placed next to red 4 and blue 5. The red 3 moves off and makes red 7. That uncovers the blue 2, which takes the blue 5 and makes blue 7.
picture-rule-uncover-first = Place on B
picture-rule-uncover-second = Red moves off
picture-rule-uncover-third = Blue joins in
picture-rule-gather-title = Where do the tiles go?
picture-rule-gather-moral = To a one-colour stack, else the nearest.
picture-rule-gather-alt = Green 2 on yellow 3 is placed on B, touching green 3 on purple 4 and, through it, a stack of just green 1. All the green goes to that stack and makes 6. Tiles go to a one-colour stack before a layered one, then to the one nearest to your move, then to the first by letter.
picture-rule-gather-first = Three greens in a chain
picture-rule-gather-second = They go to the all-green one
picture-rule-hand-title = Pick any stack in your hand
picture-rule-hand-moral = Place all three, in any order, to get three more.
picture-rule-hand-alt = Stacks come in hands of three. Of stacks 1, 2 and 3, stack 2 has been placed and stack 3 is picked. A hand is placed in any order, and the next hand, stacks 4 to 6, comes when it is used up.
picture-rule-hand-first = In hand
picture-rule-hand-second = Next hand

## Alt text: a picture in words, for screen readers. $items is a finished list.

# $caption is "Daily #12 · easy".
picture-alt-teaser =
    { $count ->
        [one] { $caption }: an empty board of { $count } cell.
       *[other] { $caption }: an empty board of { $count } cells.
    }
picture-alt-replay = An animated replay of the game, move by move.
# One bar of a chart: $count wins earned $points points each.
picture-alt-bar = Points { $points }: { $count }
picture-alt-more = { $items } and { $count } more
# Each of these heads a list of cells or stacks. "Touching" lists each cell with its neighbours.
picture-alt-standing = On the board: { $items }.
picture-alt-empty = Empty: { $items }.
picture-alt-coming = Coming: { $items }.
picture-alt-coming-hands = Coming, in hands of { $count }: { $items }.
picture-alt-touching = Touching: { $items }.
picture-alt-marked-cells = Marked cells: { $items }.
picture-alt-marked-stacks = Marked stacks: { $items }.
picture-alt-none-left = No stack is left.
picture-alt-next = Next, stack { $number } of { $count }: { $stack }.
picture-alt-hand = In hand: { $items }.
picture-alt-picked = { $stack } (picked)
# $move is a cell, or "#2 on C".
picture-alt-hint = Hint: { $move }.
picture-alt-last-move = Last move: { $move }.
picture-alt-last-chain =
    { $count ->
        [one] Last move: { $move }, then { $count } step.
       *[other] Last move: { $move }, then { $count } steps.
    }

## The tutorial

lesson-merge-title = Merging
lesson-merge-text = Place each stack on an empty cell. Touching stacks of its colour merge into it. Here four stacks must fit on three cells, so put the two reds side by side.
lesson-vanish-title = Clearing
lesson-vanish-text = A stack that reaches 10 tiles clears, and its cell is free again. To empty the board, keep a free cell beside each stack, so that its partner can reach it.
lesson-wait-title = Not too early
lesson-wait-text = Tiles above 10 are wasted. If the two sixes clear together, the fours make only 8 and stay for ever. Look at the coming stacks before you merge.
lesson-three-merge-title = Three at once
lesson-three-merge-text = A new stack pulls in all its neighbours of that colour at once. The 3 cannot clear with just one six: keep the sixes apart, with a free cell that touches both.
lesson-walk-title = Walking a stack
lesson-walk-text = A merged stack stands where you put the new one, so small stacks can walk a tall one along. Blue needs the three cells in the middle; when it is gone, walk the reds towards each other.
lesson-look-ahead-title = Planning ahead
lesson-look-ahead-text = Before you place a stack, play the next two in your head: will each have the cell that it needs? The last red needs a free cell between the sixes, and blue must not take it. A daily says how far ahead to plan. Trouble further off than that is bad luck, and costs no point.
lesson-uncover-title = Uncovering
lesson-uncover-text = Only a stack's top layer merges. When it leaves, the colour beneath comes to light, and merges in its turn. Find the cell on which red and blue both meet their partners.
lesson-gather-title = Where tiles go
lesson-gather-text = Touching top layers of one colour all go to one stack: a one-colour stack if there is one, else the one nearest to your move. Here the reds must go to your all-red stack, which frees the blues beneath them.
lesson-hand-title = The hand
lesson-hand-text = You hold three stacks, and place them in any order: pick a stack, then a cell. There is just one free cell, so begin with the stack that makes room.

## The classics: puzzles from the proofs that the game is hard. Partition is the name of a problem in mathematics.

lesson-two-edges-title = Two edges
lesson-two-edges-text = The stacks add up to exactly two clears, so each pair of cells must collect exactly half, with nothing wasted. That is the Partition problem, for which nobody knows a method that stays fast as the numbers grow.
lesson-spider-title = The spider
lesson-spider-text = Red and blue must each wait to merge three at once, and green fits only if they leave it two separate legs. Yellow then has to split exactly in half on those legs: the Partition problem, on a board that is all one piece.
lesson-gadget-title = The 3-Partition gadget
lesson-gadget-text = Three colours each wait to merge three at once, and leave yellow only three tips, which the last four stacks must pull together without waste. With many such boards you would have to sort the numbers into threes of equal sum, which is hard even when the numbers are small.

## Signing in to the Activity, which is Discord's name for a game that opens inside it

refusal-sign-in-refused = Discord did not accept the sign-in. Close the Activity and open it again.
refusal-sign-in-absent = Discord does not see you in this Activity. Close it and open it again.
refusal-sign-in-secret = The Activity is not set up right: tell the bot's operator. /play works in chat.
page-activity-silent = Discord does not answer. Close the Activity and open it again, or use /play in chat.
page-activity-permission = The game needs your permission to know who you are. Close the Activity and open it again, or use /play in chat.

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
# The browser cannot store the moves. $problem is page-moves-kept.
page-keep-open = { $problem } Keep this page open.
# A dialog's title. The game's title and the reason follow.
page-not-counted =
    { $moves ->
        [one] { $moves } move did not count
       *[other] { $moves } moves did not count
    }
page-went-on = This game went on in chat or another tab.
page-went-back = The latest moves of this game were lost on the server.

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
page-common-mistake = What trips you up

## The page: the board and the stacks to come

page-board = Board
page-zoom-in = Zoom in
page-zoom-out = Zoom out
# A screen reader says these of a cell, one after another: "B, empty. Hinted. Red 6 + 6 → 12, clears. Touches A and C".
page-cell-empty = { $cell }, empty
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Hinted
# An explanation points at this cell.
page-cell-marked = Marked
# In a review: how many of the server's players put their stack here.
page-cell-chosen-by =
    { $players ->
        [one] Chosen by { $players } player
       *[other] Chosen by { $players } players
    }
# $effect is what a move would do here, such as move-alone. It is also shown above the board.
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Touches { $cells }
page-cell-touches-none = Touches no cell
# These are for screen readers too.
page-hand = Your hand
page-next-stack = Next stack
page-stacks-to-come = Stacks to come
page-stack-in-hand = Stack { $number } of { $total }: { $stack }
page-stack-to-come = Stack { $number }: { $stack }
