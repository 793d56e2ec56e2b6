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
