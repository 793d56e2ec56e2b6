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
