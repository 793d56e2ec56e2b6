## The page: waiting and trouble

page-loading = Loading…
page-unreachable = The server cannot be reached.
page-fault = Something went wrong.
# $problem is a whole sentence.
page-trying-again = { $problem } Trying again…
page-try-again = Try again
page-to-menu = To the menu
