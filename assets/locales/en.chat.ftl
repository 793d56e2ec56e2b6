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
# $when is "in 3 hours", which Discord or the browser translates.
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
# $when is "in 23 hours", which Discord translates. "Join" is chat-challenge-join.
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
chat-challenge-late = ⌛ { $name } · not finished in time ({ $placed } of { $stacks } stacks)
chat-challenge-gave-up = 🏳️ { $name } · gave up
chat-challenge-more =
    { $players ->
        [one] … and { $players } more player
       *[other] … and { $players } more players
    }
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
refusal-challenges-of-player = You have { $most } challenges open, which is the most. Each closes after a day.
refusal-challenges-in-channel = This channel has { $most } challenges open, which is the most. Join one of those.
