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
