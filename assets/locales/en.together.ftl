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
# $when is "in 3 hours", which Discord translates.
chat-post-next = The next puzzle comes { $when }.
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
# $when is "in 3 hours".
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
chat-board-empty = Nobody has won yet. Be the first: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } win
       *[other] { $wins } wins
    }
# The next three count players.
chat-board-struck = { $count } removed by an admin
chat-board-playing = { $count } still playing
chat-board-gave-up = { $count } gave up
# The next five follow the name of the player who asked.
chat-board-own-struck = result removed by an admin
chat-board-own-playing = still playing
chat-board-own-gave-up = gave up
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
chat-setup-title = **This server's settings**
# $time is "06:00", $zone "Europe/Berlin" or "UTC+2", and $when "in 3 hours".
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
chat-setup-champion-no-posts = Each month's winner should get { $role }, but that only happens while daily posts are on.
# $problem is one of the sentences below.
chat-setup-champion-problem = ⚠️ I could not give or take the champion's role. { $problem }
refusal-champion = Nothing was saved. { $problem }
server-role-gone = That role was deleted. Choose another with /setup champion:.
server-role-managed = Discord or an app decides who has that role. Make a new role for champions.
server-role-has-rights = That role has permissions, and winning must not give anybody rights. Clear them all in Server Settings → Roles, or make a new role without any.
server-role-opens-channels = A channel gives that role permissions, and winning must not give anybody rights. Remove the role from that channel's permissions, or make a new role.
server-role-bot-cannot = I need Manage Roles, and my own role must be above the champion's in Server Settings → Roles.
server-role-you-cannot = You could not give that role yourself: that needs Manage Roles, and a role of your own above it.
server-role-admin-cannot = The admin who chose it can no longer give that role. An admin who can must choose it again with /setup champion:.
server-right-view = View Channel
server-right-send = Send Messages
server-right-embed = Embed Links
server-right-attach = Attach Files
server-right-history = Read Message History
refusal-setup-channel = Nothing was saved: choose a text channel of this server that I can see.
refusal-setup-rights = Nothing was saved: in #{ $channel } I lack { $rights }. Allow that in the channel's permissions, and run /setup again.
refusal-setup-ping = Nothing was saved: I cannot ping { $role }. Let anyone mention that role, or give me Mention Everyone in #{ $channel }.
refusal-setup-everyone = Choose a role that members can take or leave, not everyone.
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
refusal-strike-both = Give either a daily's number or a puzzle, not both.
refusal-strike-no-result = That player has no result for that puzzle on this server. Nothing was changed.
refusal-strike-still-playing = That player is still playing. You can strike their result once they have finished.
refusal-struck-already = That result is struck already. /result restore puts it back.
refusal-not-struck = That result is not struck, so there is nothing to restore.
