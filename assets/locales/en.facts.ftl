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
game-rule-solid = Touching stacks of one colour merge, and clear at { $threshold } or more.
game-rule-layered = Touching top layers of one colour merge, and clear at { $threshold } or more.
game-look-nowhere = You need not plan ahead.
game-look-colours = Make sure that every colour can still be cleared.
game-look-ahead =
    { $stacks ->
        [one] Plan { $stacks } stack ahead.
       *[other] Plan { $stacks } stacks ahead.
    }
game-look-ahead-colours =
    { $stacks ->
        [one] Plan { $stacks } stack ahead, and make sure that every colour can still be cleared.
       *[other] Plan { $stacks } stacks ahead, and make sure that every colour can still be cleared.
    }
game-bad-luck-rule = A loss too far ahead to see is bad luck, and costs nothing.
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
