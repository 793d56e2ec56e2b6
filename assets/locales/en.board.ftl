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
