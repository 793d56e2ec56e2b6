## Commands. A description or a choice has at most 100 characters. The commands' names are never translated.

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
refusal-no-game = You have no game open. Use /play to start one.

## Refusals of a link to the page

refusal-link-missing = This page opens by a personal link. In Discord, use /play for a new link. Your games are safe.
refusal-link-invalid = This link is not valid. In Discord, use /play for a new link. Your games are safe.
refusal-link-expired = This link has expired. In Discord, use /play for a new link. Your games are safe.
refusal-session-expired = This session has expired. In Discord, use /play for a new link. Your games are safe.
refusal-editor-expired = This link has expired. In Discord, use /puzzle create for a new link.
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

## A game's buttons. Three share a line on a phone, so keep each to 8 letters if you can, and game-rewind to 13.

game-undo = Undo
game-hint = Hint
game-why = Why?
game-give-up = Give up
game-give-up-yes = Yes, give up
game-keep-playing = Keep playing
game-share = Share
game-review = Review

## The end of a game

game-give-up-counts = Only this attempt counts for the leaderboard, and giving up earns no points.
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
game-streak =
    { $days ->
        [one] Streak: { $days } day
       *[other] Streak: { $days } days in a row
    }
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
# $when is "in 3 hours", which Discord or the browser translates.
game-next-daily = Next puzzle { $when }

## Titles, the shared line, and the buttons that lead on from a finished game

server-title-daily = Hexasort #{ $number }
server-title-practice = Hexasort practice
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
server-onward-practise = Practise
server-onward-another = Another one
server-onward-solid = Solid stacks
server-onward-layered = Layered stacks
server-onward-learn-layers = Learn layers
server-onward-practise-layers = Practise with layers
