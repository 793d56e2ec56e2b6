### Model-translated; no native speaker has checked it.

language-name = Deutsch

refusal-busy = Ich habe gerade sehr viel zu tun. Es wurde nichts geändert: Versuch es gleich noch einmal.

page-board = Brett
page-zoom-in = Vergrößern
page-zoom-out = Verkleinern
page-cell-empty = { $cell }, frei
page-cell-taken = { $cell }, { $stack }
page-cell-hinted = Tipp
page-cell-marked = Markiert
page-cell-chosen-by =
    Von { $players ->
        [one] { $players } Person
       *[other] { $players } Personen
    } gewählt
page-cell-effect = { CAPITAL($effect) }
page-cell-touches = Grenzt an { $cells }
page-cell-touches-none = Grenzt an kein Feld
page-hand = Deine Hand
page-next-stack = Nächster Stapel
page-stacks-to-come = Kommende Stapel
page-stack-in-hand = Stapel { $number } von { $total }: { $stack }
page-stack-to-come = Stapel { $number }: { $stack }

command-place = Den nächsten Stapel auf ein Feld legen
command-place-cell = Der Buchstabe eines freien Felds. Mit mehreren Stapeln auf der Hand: Nummer und Buchstabe, z. B. 2G
command-place-stack = Die Nummer eines Stapels auf deiner Hand. Ohne Angabe der erste
command-hint = Einen Zug zeigen, der zum Sieg führt (kostet 1 Punkt)
command-undo = Deinen letzten Zug zurücknehmen (kostenlos)
command-giveup = Dein laufendes Spiel aufgeben (mit Rückfrage)
command-review = Dein zuletzt beendetes Spiel Zug für Zug durchgehen
command-rules = Die Regeln in Bildern und ein kurzes Tutorial
command-rules-stacks = Welche Regeln du sehen willst. Ohne Angabe die Grundregeln
command-rules-solid = Grundregeln: einfarbige Stapel
command-rules-layered = Bunte Stapel
command-privacy = Alles exportieren oder löschen, was über dich gespeichert ist
command-privacy-export = Alles, was über dich gespeichert ist, als Datei erhalten
command-privacy-delete = Alles löschen, was über dich gespeichert ist (mit Rückfrage)
command-launch = Das Brett öffnen
command-language = Die Sprache wählen, in der du spielst
command-language-option = Die Sprache deiner Bretter, Antworten und Erinnerungen
command-language-automatic = Automatisch: wie in meinem Discord

chat-language-chosen = 🌐 Deine Sprache ist jetzt **{ $language }**. Soll wieder deine Discord-Einstellung gelten, wähle bei /language „Automatisch“.
chat-language-automatic = 🌐 Deine Sprache richtet sich nach deiner Discord-Einstellung, sofern ich sie spreche. Zurzeit ist das **{ $language }**.

refusal-no-such-lesson = Diese Lektion oder diesen Klassiker gibt es nicht. Wähle aus der Liste.
refusal-game-gone = Dieses Spiel gibt es nicht mehr. Mit /play startest du ein neues.
refusal-not-your-board = Dieses Brett gehört jemand anderem. Mit /play öffnest du deins.
refusal-other-server = Dieses Rätsel gehört zu einem anderen Server. Mit /play öffnest du hier eins.
refusal-no-such-daily = Tagesrätsel #{ $number } gibt es noch nicht. Heute ist #{ $latest } dran.
refusal-still-today =
    In anderen Zeitzonen ist das noch das heutige Rätsel. In { $hours ->
        [one] { $hours } Stunde
       *[other] { $hours } Stunden
    } kannst du damit trainieren.
refusal-scheduled = Dieses Rätsel ist hier als Tagesrätsel eingeplant. An seinem Tag kannst du es spielen.
refusal-copies-scheduled = Dieses Rätsel hat dieselben Stapel wie ein hier eingeplantes Tagesrätsel. Du kannst es spielen, sobald du jenes gespielt hast.
refusal-finish-daily-first = Du hast dieses Rätsel als Tagesrätsel begonnen. Beende erst dieses Spiel: Wähle das Rätsel über seinen Namen, um weiterzuspielen.
refusal-game-over = Dieses Spiel ist vorbei. Mit /review siehst du die Analyse, mit /play geht es zum Tagesrätsel oder zum Training.
refusal-nothing-to-undo = Es gibt noch keinen Zug zum Zurücknehmen.
refusal-no-hint = Ich habe nicht rechtzeitig einen Zug zum Sieg gefunden, also kostet dich das nichts. Versuch es noch einmal oder nimm einen Zug zurück.
refusal-not-lost = Dieses Spiel ist nicht verloren, es gibt also nichts zu erklären.
refusal-too-far-to-show = Das Problem liegt zu weit voraus, um es in wenigen Zügen zu zeigen. Nimm den Zug zurück und probier einen anderen.
refusal-game-too-long =
    Ein Spiel fasst höchstens { $most ->
        [one] { $most } Aktion
       *[other] { $most } Aktionen
    } (Züge, Rücknahmen und Tipps). Gib auf, um dieses zu beenden.
refusal-not-in-hand = Diesen Stapel hast du nicht auf der Hand. Wähle Stapel { OR($numbers) }.
refusal-no-stack-left = Alle Stapel sind gelegt, aber das Brett ist nicht leer. Nimm einen Zug zurück.
refusal-two-stacks = Das sind zwei Stapel, { $first } und { $second }. Nenne nur einen.
refusal-board-full = Das Brett ist voll. Nimm einen Zug zurück.
refusal-no-such-cell = Dieses Feld gibt es nicht. Wähle { OR($free) }.
refusal-cell-taken = { $cell } ist besetzt. Wähle { OR($free) }.
refusal-no-game = Du hast kein laufendes Spiel. Mit /play startest du eins.

refusal-link-missing = Diese Seite öffnet sich nur über einen persönlichen Link. Hol dir in Discord mit /play einen neuen. Deine Spiele bleiben erhalten.
refusal-link-invalid = Dieser Link ist ungültig. Hol dir in Discord mit /play einen neuen. Deine Spiele bleiben erhalten.
refusal-link-expired = Dieser Link ist abgelaufen. Hol dir in Discord mit /play einen neuen. Deine Spiele bleiben erhalten.
refusal-session-expired = Diese Sitzung ist abgelaufen. Hol dir in Discord mit /play einen neuen Link. Deine Spiele bleiben erhalten.
refusal-editor-expired = Dieser Link ist abgelaufen. Hol dir in Discord mit /puzzle create einen neuen.
refusal-link-taken = Dieser Link wurde schon benutzt. Er funktioniert nur in dem Browser, der ihn zuerst geöffnet hat. Hol dir in Discord mit /play einen neuen. Deine Spiele bleiben erhalten.
refusal-editor-taken = Dieser Link wurde schon benutzt. Er funktioniert nur in dem Browser, der ihn zuerst geöffnet hat. Hol dir in Discord mit /puzzle create einen neuen.
refusal-link-void = Dieser Link gilt nicht mehr, seit du deine Daten gelöscht hast. Mit /play fängst du in Discord neu an.

game-start = Dieses Rätsel ist zu schaffen.
game-going = Du kannst noch gewinnen.
game-unchecked = Dieser Zug ließ sich nicht rechtzeitig prüfen.
game-unchecked-free = Er kostet dich nichts.
game-lost = So kannst du nicht mehr gewinnen. Geh zurück, um weiterzuspielen.
game-lost-by-mistake = Fehler: So kannst du nicht mehr gewinnen. Geh zurück, um weiterzuspielen.
game-counts = zählt für die Rangliste
game-just-practice = nur zum Training

game-undo = Zurück
game-hint = Tipp
game-why = Warum?
game-give-up = Aufgeben
game-give-up-yes = Ja, aufgeben
game-keep-playing = Weiterspielen
game-share = Teilen
game-review = Analyse

game-next = Weiter
game-previous = Vorherige
game-start-tutorial = Tutorial starten
game-skip-tutorial = Gleich zum Tagesrätsel
game-play = Spielen
game-see-lesson = Zur Lektion
game-drill = Das trainieren
game-daily = Tagesrätsel #{ $number }
game-wins-by-points = Siege nach Punkten

game-give-up-counts = Nur dieser Versuch zählt für die Rangliste, und wer aufgibt, bekommt keine Punkte.
game-give-up-rated = Wenn du aufgibst, sinkt deine Wertung.
game-give-up-advice = Züge zurückzunehmen kostet nichts, und Tipps führen immer zum Sieg.
game-gave-up = Du hast aufgegeben.
game-gave-up-review = Die Analyse zeigt, wo es anders hätte laufen können.
game-won = Gewonnen: { game-points }!
game-won-perfectly = Perfekt: { game-points }!
game-won-detail = { game-tally } · { $time }
game-time-long = { $hours } Std. { $minutes } Min.
game-rank = Bisher Platz { $place } von { $winners } auf diesem Server
game-rank-alone = Vor dir hat es auf diesem Server niemand geschafft
server-unranked-late = Zu spät für Rang und Punkte
server-unranked-struck = Ein Admin hat dieses Ergebnis gestrichen
server-closing = ⏳ Für die Wertung bleiben dir noch { $minutes } Min.
server-late-stake = zu spät für die Wertung
server-daily-closed = ⌛ Dieses Tagesrätsel ist geschlossen. Ein Sieg erhält deine Serie, bringt aber weder Rang noch Punkte.
server-challenge-closed = ⌛ Diese Challenge ist beendet. Du kannst zu Ende spielen, wirst aber nicht gewertet.
server-own-daily-stake = zählt nur für deine Serie
server-own-daily = Du kennst dieses Rätsel als Admin, daher bringt es dir weder Rang noch Punkte. Ein Sieg erhält trotzdem deine Serie.
game-streak =
    Serie: { $days ->
        [one] { $days } Tag
       *[other] { $days } Tage in Folge
    }
game-freezes =
    { $freezes ->
        [one] Du hast { $freezes } Joker. Er rettet deine Serie, wenn du einen Tag verpasst.
       *[other] Du hast { $freezes } Joker. Jeder rettet deine Serie, wenn du einen Tag verpasst.
    }
game-freeze-earned = Für sieben Siege in Folge bekommst du einen Joker! { game-freezes }
game-freeze-used =
    { $days ->
        [1] Ein Joker hat deine Serie an dem verpassten Tag gerettet.
       *[other] Joker haben deine Serie an den { $days } verpassten Tagen gerettet.
    } Übrige Joker: { $freezes }.
game-rating-change = Wertung: { $rating } ({ $change })
game-next-daily = Nächstes Rätsel { $when }

server-title-daily = Hexasort #{ $number }
server-title-practice = Hexasort-Training
server-title-rated = gewertet
server-rated-rule = Gewinnst du ohne Fehler und ohne Tipp, steigt deine Wertung. Sonst sinkt sie.
server-title-lesson = { $course } { $number } von { $count } · { $title }
server-course-tutorial = Tutorial
server-course-layers = Schichten
server-course-classics = Klassiker
server-share-won = { $title } · Score { $score } { $grid }
server-share-gave-up = { $title } · aufgegeben { $grid }
server-share-unranked = { $title } (außer Konkurrenz)
server-onward-lesson = Nächste Lektion
server-onward-today = Zum Tagesrätsel
server-onward-practise = Trainieren
server-onward-another = Noch eins
server-onward-solid = Einfarbige Stapel
server-onward-layered = Bunte Stapel
server-onward-learn-layers = Schichten lernen
server-onward-practise-layers = Mit Schichten trainieren

refusal-one-at-a-time = Eins nach dem anderen, bitte: Ich bin noch bei deinen letzten Anfragen.
refusal-too-often =
    { $activity ->
        [reviews] Das waren zu viele Analysen in kurzer Zeit.
        [practice-puzzles] Das waren zu viele Trainingsrätsel in kurzer Zeit.
        [uploads] Das waren zu viele Uploads in kurzer Zeit.
       *[other] Das waren zu viele Anfragen in kurzer Zeit.
    } Versuch es in { $seconds } s noch einmal.
refusal-servers-only = Das geht nur auf einem Server, der den Bot hinzugefügt hat. Hier kannst du /play und /stats nutzen.
refusal-no-activity = Das Brett lässt sich gerade nicht in Discord öffnen. Mit /play spielst du dasselbe Spiel.
refusal-may-not-launch = Dir fehlt in diesem Kanal die Berechtigung „Aktivitäten nutzen“. Mit /play spielst du dasselbe Spiel.
refusal-unknown-command = Diesen Befehl kenne ich nicht. Lade Discord neu und versuch es noch einmal.
refusal-needs-manage-server = Dafür brauchst du die Berechtigung „Server verwalten“. Frag die Admins dieses Servers.
refusal-not-acknowledged = Discord hat meine Antwort nicht angenommen. Dein Spiel ist gespeichert und unverändert: Versuch es noch einmal.
refusal-unknown-button = Dieser Button funktioniert nicht mehr. Mit /play öffnest du dein Brett.
refusal-not-your-data = Dieser Button gehört jemand anderem. Deine eigenen Daten findest du mit /privacy.
refusal-share-unfinished = Beende erst das Spiel, dann kannst du es teilen.

chat-restarting = Ich starte gerade neu. Es wurde nichts geändert: Versuch es in einer Minute noch einmal.
chat-database-fault = Ich komme gerade nicht an meine Datenbank. Dein Spiel bleibt erhalten: Versuch es in einer Minute noch einmal.
chat-fault = Bei mir ist etwas schiefgegangen. Dein Spiel bleibt erhalten: /play zeigt den aktuellen Stand.
chat-not-taken = Discord hat meine Antwort nicht angenommen. Dein Spiel bleibt erhalten: /play zeigt den aktuellen Stand.
chat-outdated = Dieses Brett war veraltet, daher hat sich nichts geändert. Hier ist das aktuelle.
chat-cannot-send-file = Ich kann die Datei `{ $name }` hier nicht senden.
chat-lack-files = Mir fehlt in diesem Kanal „Dateien anhängen“. { chat-lack-remedy }
chat-lack-embeds = Mir fehlt in diesem Kanal „Links einbetten“. { chat-lack-remedy }
chat-lack-both = Mir fehlen in diesem Kanal „Dateien anhängen“ und „Links einbetten“. { chat-lack-remedy }
chat-lack-remedy = Ein Admin kann mir das erlauben, oder du spielst per Direktnachricht mit mir.
chat-reminder-ended = 🔕 Ich konnte dir keine Direktnachricht senden, daher ist deine Erinnerung aus. Erlaube Direktnachrichten von diesem Server und schalte sie mit /remind wieder ein.
chat-reminder-ended-on-again = 🔕 Ich konnte dir keine Direktnachricht senden, daher war deine Erinnerung aus. Jetzt ist sie wieder an: Erlaube bitte Direktnachrichten von diesem Server.

chat-welcome =
    {"**"}Willkommen bei Hexasort!**
    Lege Stapel aus Steinen aufs Brett. Die Zahl auf einem Stapel sagt, wie viele Steine er hat. Benachbarte Stapel gleicher Farbe verschmelzen, und ab 10 Steinen lösen sie sich auf.
    Jeden Tag gibt es ein neues Rätsel. Du hast einen Versuch, darfst aber beliebig viele Züge zurücknehmen. Ein perfektes Spiel bringt 10 Punkte. Deine Zeit läuft ab dem Öffnen, zählt aber nur bei Gleichstand.
    Zum ersten Mal hier? Das Tutorial hat { $lessons ->
        [one] { $lessons } kleines Rätsel
       *[other] { $lessons } kleine Rätsel
    } und keine Uhr.
chat-start-lessons = Lektionen starten
chat-basics = Grundregeln
chat-rules-solid =
    {"**"}So geht Hexasort**
    1. Lege den nächsten Stapel auf ein freies Feld. Du siehst alle Stapel, die noch kommen.
    2. Jeder benachbarte Stapel derselben Farbe verschmilzt mit ihm.
    3. Hat er nun genug Steine (im Tagesrätsel mindestens 10), löst er sich auf, und sein Feld ist wieder frei. Sonst bewegt sich nichts.

    An den meisten Tagen muss das Brett am Ende leer sein. An manchen musst du nur alle Stapel unterbringen.

    {"**"}Punkte**
    Ein perfektes Spiel bringt **10 Punkte**. Jeder Fehler und jeder Tipp kostet 1, und ein Sieg bringt immer mindestens 1.
    Nach jedem Zug sage ich dir, ob du noch gewinnen kannst. Ein Zug, nach dem das nicht mehr geht, ist ein **Fehler**: Nimm ihn zurück, das kostet nichts, und spiel weiter.
    Jedes Tagesrätsel sagt dir, wie weit du vorausplanen musst 👀. Scheitert ein Zug an etwas, das weiter voraus liegt, ist das **Pech** 🎲 und kostet nichts.
chat-rules-layered =
    {"**"}Bunte Stapel**
    1. Du hast bis zu drei Stapel auf der Hand. Wähle einen und lege ihn auf ein freies Feld.
    2. Haben benachbarte Stapel oben dieselbe Farbe, **verschmelzen** ihre obersten Schichten auf einem von ihnen. Vorrang hat ein einfarbiger Stapel, dann der, der deinem Zug am nächsten ist, dann der erste im Alphabet.
    3. Die Schichten, die dabei **frei werden**, verschmelzen ebenfalls.
    4. Kann nichts mehr verschmelzen, löst sich jede oberste Schicht ab 10 Steinen auf, und es geht weiter.

    Ist die Hand leer, bekommst du die nächste. Tippe `/place` ein, um zu sehen, was jeder Zug bewirken würde. Ziele und Punkte sind wie bei einfarbigen Stapeln.

chat-played = Auf { $cell } gelegt: { $what }.
chat-more-steps =
    … und { $steps ->
        [one] { $steps } weiterer Schritt
       *[other] { $steps } weitere Schritte
    }.
chat-next = Jetzt: **{ $stack }** (Stapel { $number } von { $count })
chat-picked = Gewählt: **{ $stack }** (Stapel { $number } von { $count })
chat-how-to-place = Tippe unten auf einen Buchstaben, um ihn auf dieses Feld zu legen.
chat-how-to-pick = Mit einer Zahl wählst du einen anderen Stapel, mit einem Buchstaben legst du ihn auf dieses Feld.
chat-costs = Ein Fehler (ein Zug, nach dem kein Sieg mehr möglich ist) oder ein Tipp kostet 1 Punkt. Zurücknehmen kostet nichts.
chat-see-rules = Neu hier? Siehe `/rules`
chat-see-layers = Schichten sind dir neu? Siehe `/rules stacks:layered`
chat-no-hint-when-lost = Von hier aus gewinnt kein Zug, also gibt es keinen Tipp, und es kostet dich nichts. Geh erst zurück.
chat-share-explained = „Teilen“ postet diese Zeile. Der Score ist die Summe deiner Fehler und Tipps:
chat-give-up-question = **{ $title }** aufgeben?
chat-place-on = Auf { $first } bis { $last } legen
chat-place-unseen = startet das Tagesrätsel, ohne es zu zeigen (/play zeigt es zuerst)
chat-replay = Nochmal
chat-more = Mehr…
chat-open-board = Brett öffnen
chat-open-activity = In Discord

chat-why-title =
    { $steps ->
        [1] **Warum du nicht mehr gewinnen kannst**
       *[other] **Warum du nicht mehr gewinnen kannst · { $step } von { $steps }**
    }
chat-why-only-shows = Das zeigt nur, was passieren würde. Dein Spiel bleibt, wie es ist.
chat-why-back = Mein Brett

chat-export = Das ist alles, was ich über dich speichere: deine Discord-ID, deinen Namen auf jedem Server, in dessen Rangliste du stehst, deine Züge und Ergebnisse, deine Wertung, deine Sprache und deine Erinnerung.
chat-export-alt = Deine Daten
chat-delete-question = Alle deine Spiele, Punkte, Serien, Namen und Einstellungen auf allen Servern löschen? Das lässt sich nicht rückgängig machen. Hast du das heutige Rätsel schon begonnen, zählt ein neuer Versuch nicht für die Rangliste.
chat-delete-yes = Alles löschen
chat-delete-no = Behalten
chat-deleted = Deine Spiele, Punkte, Serien, Namen und Einstellungen sind gelöscht.
chat-not-deleted = Es wurde nichts gelöscht.

command-challenge = Fordere alle hier zum selben neuen Rätsel heraus. Es bleibt einen Tag offen
command-challenge-difficulty = Wie schwer das Rätsel ist. Ohne Angabe mittel
command-challenge-level = { CAPITAL($difficulty) }
command-challenge-stacks = Die Art der Stapel. Ohne Angabe einfarbig
server-title-challenge = Hexasort-Challenge
server-challenge-rule = Es zählen die meisten Punkte, dann die wenigsten Tipps, dann die kürzeste Zeit. Für die Rangliste zählt das Spiel nicht.
game-counts-challenge = zählt nur für diese Challenge
game-rank-challenge = Bisher Platz { $place } in dieser Challenge
chat-challenge-title = ⚔️ **Hexasort-Challenge** · { $difficulty } · { $style }
chat-challenge-open = Alle haben einen Versuch am selben neuen Rätsel, auf dem eigenen Brett. Deine Zeit läuft, sobald du auf „Mitspielen“ tippst. Die Challenge endet { $when }.
chat-challenge-won =
    { COUNT($names) ->
        [1] 🏆 { $names } gewinnt diese Challenge!
       *[other] 🏆 { $names } teilen sich den Sieg!
    }
chat-challenge-tie = 🏆 { $players } Leute teilen sich den Sieg!
chat-challenge-no-winner = Diese Challenge ist vorbei, und niemand hat gewonnen.
chat-challenge-playing = ⏳ { $name } · { $placed } von { $stacks } Stapeln gelegt
chat-challenge-gave-up = 🏳️ { $name } · aufgegeben
chat-challenge-more =
    … und { $players ->
        [one] { $players } weitere Person
       *[other] { $players } weitere Personen
    }
chat-former-player = Ein ehemaliges Mitglied
chat-challenge-by-hand = Hier kann ich diese Nachricht nur ändern, wenn jemand auf einen Button tippt. „Neu laden“ zeigt den aktuellen Stand.
chat-challenge-join = Mitspielen
chat-challenge-rematch = Revanche
chat-challenge-update = Neu laden
chat-challenge-closed = Diese Challenge ist vorbei. Mit „Revanche“ oder /challenge startest du eine neue.
refusal-challenge-gone = Diese Challenge gibt es nicht mehr. Mit /challenge startest du eine neue.
refusal-challenge-deleted = Du hattest diese Challenge schon begonnen, bevor du deine Daten gelöscht hast, und alle haben nur einen Versuch.
refusal-rematch-early = Jemand spielt noch. Die Revanche kann beginnen, wenn alle fertig sind.
refusal-rematch-posted = Die Revanche läuft schon. Schau weiter unten in diesem Kanal.
refusal-challenge-private = Hier würde niemand sonst eine Challenge sehen, weil du in diesem Kanal keine externen Apps nutzen darfst. Bitte einen Admin, mich zum Server hinzuzufügen, oder nutze eine DM.
refusal-rematch-elsewhere = Fordere die Revanche in dem Kanal, in dem die Challenge gepostet wurde.
refusal-challenges-of-player = Du hast { $most } offene Challenges, mehr geht nicht. Jede endet nach einem Tag.
refusal-challenges-in-channel = In diesem Kanal sind { $most } Challenges offen, mehr geht nicht. Spiel bei einer davon mit.

colour-red = Rot
colour-blue = Blau
colour-green = Grün
colour-yellow = Gelb
colour-purple = Lila
colour-orange = Orange
colour-pink = Rosa
colour-teal = Türkis
game-stack = { $colour } { $height }
game-stack-layered = { $top } über { $under }
game-difficulty-easy = leicht
game-difficulty-medium = mittel
game-difficulty-hard = schwer
game-style-solid = einfarbig
game-style-layered = bunt

game-goal-empty = Lege alle Stapel so, dass das Brett am Ende leer ist.
game-goal-fitting = Lege alle Stapel, ohne dass dir der Platz ausgeht.
game-rule-solid =
    Benachbarte Stapel gleicher Farbe verschmelzen und lösen sich ab { $threshold ->
        [one] { $threshold } Stein
       *[other] { $threshold } Steinen
    } auf.
game-rule-layered =
    Benachbarte oberste Schichten gleicher Farbe verschmelzen und lösen sich ab { $threshold ->
        [one] { $threshold } Stein
       *[other] { $threshold } Steinen
    } auf.
game-look-nowhere = Du musst nicht vorausplanen.
game-look-colours = Achte bei jedem Zug darauf, dass von keiner Farbe Steine übrig bleiben.
game-look-ahead = Plane { $stacks } Stapel voraus.
game-look-ahead-colours = Plane { $stacks } Stapel voraus und achte darauf, dass von keiner Farbe Steine übrig bleiben.
game-bad-luck-rule = Scheitert ein Zug an etwas, das noch nicht abzusehen war, ist das Pech und kostet nichts.
game-bad-luck = Pech: Das war noch nicht abzusehen und kostet dich nichts.

game-points =
    { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
game-mistakes = { $mistakes } Fehler
game-hints =
    { $hints ->
        [one] { $hints } Tipp
       *[other] { $hints } Tipps
    }
game-tally = { game-mistakes }, { game-hints }
game-points-won = { game-points } ({ game-tally })
game-points-open =
    Du spielst um { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    } ({ game-tally })
game-points-gave-up = Keine Punkte ({ game-tally })
game-rewind =
    { $moves ->
        [1] Zug zurück
       *[other] { $moves } Züge zurück
    }

move-alone = { $stack }, verschmilzt nicht
move-sum-clears = { $sum }, löst sich auf
move-short-merge = { $colour } → { $height } auf { $cell }
move-short-clear =
    { COUNT($colours) ->
        [1] { $colours } löst sich auf
       *[other] { $colours } lösen sich auf
    }
move-merge = { $colour } auf { $cell } bekommt { $sources } und wächst auf { $height }
move-source = { $height } von { $cell }
move-clear = { $stack } auf { $cell } löst sich auf
move-clear-uncovers = { $stack } auf { $cell } löst sich auf und gibt { $under } frei
move-placement = { $stack } auf { $cell }
move-placement-numbered = Stapel { $number } ({ $stack }) auf { $cell }
move-sentence = { CAPITAL($clause) }.

name-number = #{ $number }
name-next = jetzt
name-stack = { $stack } ({ $label })
name-others = { $count } weitere
name-on-cells = auf { $cells }
name-in-stacks = in { $stacks }
name-on-cells-in-stacks = auf { $cells } und in { $stacks }
name-wherever = egal, wohin du { $stacks } legst
name-whatever-moves =
    { $moves ->
        [1] egal, welchen von { $stacks } du als Nächstes legst
       *[other] egal, was du in den nächsten { $moves } Zügen machst (mit { $stacks })
    }

loss-left-over = { CAPITAL($colour) } bleibt auf { $cells } liegen, und es kommt kein { $colour } mehr.
loss-too-low =
    { CAPITAL($colour) } kommt nicht mehr auf { $threshold }. Zuletzt { $tiles ->
        [one] kann nur noch { $tiles } Stein
       *[other] können nur noch { $tiles } Steine
    } zusammenkommen.
loss-too-few =
    { CAPITAL($colour) } kommt nicht mehr auf { $threshold }. Es hat nur noch { $tiles ->
        [one] { $tiles } Stein
       *[other] { $tiles } Steine
    }, { $places }.
loss-out-of-reach =
    Der letzte Stapel in { $colour } ({ $last }) muss mit { $cells } verschmelzen, aber kein Feld grenzt { COUNT($cells) ->
        [1] daran
        [2] an beide
       *[other] an alle
    }.
loss-three-merge = Wenn { $colour } { $first } und { $colour } { $second } verschmelzen, lösen sie sich auf, und { $colour } { $last } bleibt übrig. Sie müssen also getrennt liegen, mit einem Feld, das an beide grenzt. So eine Stelle gibt es nicht.
loss-four-merge = Die Stapel in { $colour } mit { $heights } Steinen müssen sich paarweise auflösen, je ein hoher mit einem niedrigen, oder alle auf einmal. Für beides fehlt der Platz.
loss-standing = { CAPITAL($colour) } liegt auf { $cells }.
loss-stranded = { CAPITAL($colour) } lässt sich nicht auflösen, selbst wenn keine andere Farbe im Weg ist.
loss-too-soon = Egal, wohin du { $stacks } legst: Die Farbe löst sich zu früh auf, und der Rest von { $colour } kommt nicht auf { $threshold }.
loss-apart = Egal, wohin du { $stacks } legst: Der letzte Stapel in { $colour } ({ $last }) kann nicht an alle anderen seiner Farbe grenzen.
loss-no-good-cell = Für { $stacks } gibt es kein gutes Feld. Auf { OR($cells) } löst sich die Farbe zu früh auf, und der Rest von { $colour } kommt nicht auf { $threshold }. Überall sonst kann der letzte Stapel in { $colour } ({ $last }) nicht an alle anderen seiner Farbe grenzen.
loss-too-soon-or-apart = Egal, wohin du { $stacks } legst: Von { $colour } bleibt etwas übrig. Entweder löst es sich zu früh auf und der Rest kommt nicht auf { $threshold }, oder sein letzter Stapel ({ $last }) kann nicht an alle anderen grenzen.
loss-some-colour = Eine der Farben lässt sich nicht mehr auflösen.

loss-in-the-way =
    { CAPITAL($colours) } sind sich gegenseitig im Weg. Egal, wohin du sie legst: Sie lassen sich nicht { COUNT($colours) ->
        [2] beide
       *[other] alle
    } auflösen.
loss-only-bad-cells = { CAPITAL($stack) } passt nur auf { OR($cells) }, und von dort lässt sich { $colour } nicht auflösen.
loss-forced = { CAPITAL($stack) } muss auf { $cell }.
loss-needs = Um { $colour } aufzulösen, musst du { $stack } auf { OR($cells) } legen.
loss-needs-to-merge = Um { $colour } aufzulösen, musst du { $stack } auf { OR($cells) } legen, wo der Stapel mit { $joined } verschmilzt.
loss-cannot-leave =
    Aber { $colours } { COUNT($colours) ->
        [1] ist
       *[other] sind
    } dann noch im Weg.
loss-cells-held = Um { $colour } aufzulösen, brauchst du { OR($cells) } für { $stack }. Aber auf dem Feld, das du brauchst, liegt dann { OR($colours) }.
loss-all-cells-held = Um { $colour } aufzulösen, brauchst du das richtige Feld für { $stack }. Aber auf jedem passenden Feld liegt dann { OR($colours) }.
loss-no-difference = Wohin du { $stacks } legst, ändert daran nichts.
loss-but = Aber { $obstacles }.
loss-obstacle-is = auf { $cells } liegt { $colours }
loss-obstacle-stays = auf { $cells } liegt dann noch { $colours }
loss-obstacle-bound-to-hold = auf { $cells } liegt bis dahin { OR($colours) }
loss-obstacle-each-takes =
    { COUNT($stacks) ->
        [1] { $stacks } muss vorher auf { $cells }
       *[other] { $stacks } müssen vorher { $cells } belegen
    }
loss-obstacle-some-take = { OR($stacks) } belegt bis dahin { $cells }
loss-obstacle-last-free-cell = { $stacks } muss vorher auf { $cells }, weil kein anderes Feld frei ist
loss-obstacle-only-good-cell = { $stacks } muss vorher auf { $cells }, sonst lässt sich { $colours } nicht auflösen

loss-board-full = Das Brett ist voll, für { OR($stacks) } ist kein Platz.
loss-no-room = Für { $stack } wird kein Platz sein.
loss-no-room-if-cleared = Wenn sich alle Farben auflösen sollen, wird für { $stack } kein Platz sein.
loss-crowded =
    Das Brett hat { $count ->
        [one] { $count } Feld
       *[other] { $count } Felder
    }, und bis dahin brauchst du mindestens { $shares }.
loss-share = { $count } für { $colour }
loss-full-before = Egal, wie du spielst: Das Brett ist voll, bevor du { $stack } legen kannst.
loss-stuck =
    { $cells } { COUNT($cells) ->
        [1] wird
       *[other] werden
    } nicht rechtzeitig frei.
loss-free-cells =
    Nur { $cells } { COUNT($cells) ->
        [1] ist
       *[other] sind
    } frei.
loss-frees-few =
    Mit { $stacks } { $count ->
        [one] wird nur { $count } weiteres Feld
       *[other] werden nur { $count } weitere Felder
    } frei.
loss-cannot-merge =
    { CAPITAL($stacks) } { COUNT($stacks) ->
        [1] kann
       *[other] können
    } mit nichts verschmelzen.
loss-cannot-merge-safely =
    { CAPITAL($stacks) } { COUNT($stacks) ->
        [1] kann
       *[other] können
    } nicht so verschmelzen, dass sich noch alle Farben auflösen lassen.
loss-cannot-reach =
    { CAPITAL($stacks) } { COUNT($stacks) ->
        [1] kann
       *[other] können
    } mit nichts verschmelzen, weil du nicht neben { OR($cells) } kommst.
loss-few-merge =
    { $count ->
        [0] Von { $stacks } kann keiner verschmelzen.
        [one] Von { $stacks } kann nur { $count } verschmelzen.
       *[other] Von { $stacks } können nur { $count } verschmelzen.
    }
loss-fills-up = { CAPITAL($whatever) }: Das Brett ist voll, bevor alle Stapel gelegt sind.

loss-out-of-stacks = Du hast keine Stapel mehr, und auf { $cells } liegen noch Steine.
loss-never-emptied = { CAPITAL($whatever) }: Auf { $cells } bleiben Steine liegen.
loss-clears-short = { CAPITAL($whatever) }: { OR($colours) } löst sich zu früh auf, und der Rest davon kommt nicht auf { $threshold }.
loss-clears-short-or-fills = { CAPITAL($whatever) }: Entweder wird das Brett voll, oder { OR($colours) } löst sich zu früh auf und der Rest davon kommt nicht auf { $threshold }.
loss-some-left = { CAPITAL($whatever) }: Von { OR($colours) } bleibt etwas übrig.
loss-some-left-or-fills = { CAPITAL($whatever) }: Entweder wird das Brett voll, oder von { OR($colours) } bleibt etwas übrig.
loss-now = Im Moment gibt es { $colours } { $places }.
loss-some-colour-or-fills = { CAPITAL($whatever) }: Entweder wird das Brett voll, oder eine der Farben lässt sich nicht mehr auflösen.
loss-every-line-loses = Egal, wie du die übrigen Stapel legst: Es bleiben Steine auf dem Brett.
loss-already-lost = Das Spiel war schon vor diesem Zug verloren.

walk-best = Angenommen, du legst { $placement }.
walk-only = Dein einziger Zug ist { $placement }.
walk-aside = Oder noch einmal zurück: Angenommen, du legst { $placement }.
walk-imagined = Angenommen, { $stack } könnte auf { $cell }.
walk-too-deep = Das Problem liegt zu weit voraus, um es Zug für Zug zu zeigen.
walk-out-of-time = Mir ist die Zeit ausgegangen, um das Zug für Zug durchzurechnen. Frag gern noch einmal.
walk-no-better = Stattdessen { OR($moves) } zu wählen ist nicht besser.
walk-worse = Wählst du stattdessen { OR($moves) }, lässt sich { OR($colours) } nicht auflösen.
walk-wasted =
    Dein letzter Zug hat { $tiles ->
        [one] { $tiles } Stein
       *[other] { $tiles } Steine
    } in { $colour } aufgelöst, obwohl { $threshold } gereicht hätten.
walk-last-merge = Damit sich { $colour } ganz auflöst, müssen zuletzt alle übrigen Steine verschmelzen und auf { $threshold } kommen.

advice-place = Lege { $placement }.
advice-clears-at-once = Der Stapel löst sich sofort auf.
advice-merges = Der Stapel verschmilzt mit { $cells } zu { $height }.
advice-merges-and-clears = Der Stapel verschmilzt mit { $cells } zu { $height } und löst sich auf.
advice-keeps-apart = So bleiben { $cells } vorerst getrennt. Später kann ein weiterer Stapel in { $colour } auf { OR($from) } auf einen Schlag mit ihnen verschmelzen.
advice-leaves-free =
    So { COUNT($cells) ->
        [1] bleibt
       *[other] bleiben
    } daneben { $cells } frei, und { $stack } kommt noch.
advice-walled-in = Dort grenzt er an kein freies Feld, ist also nicht im Weg.
advice-least-in-the-way = Er verschmilzt nicht, grenzt dort aber an die wenigsten freien Felder.
advice-no-merge = Er verschmilzt nicht, aber du kannst noch gewinnen.
advice-tempting = { $move } sieht gut aus, würde aber so verlieren:
advice-avoid = Vermeide { $move }, das würde so verlieren:
advice-avoid-unseen = Vermeide { $move }: Das verliert, auch wenn es noch nicht abzusehen ist.

refusal-nothing-to-review = Es gibt noch nichts zu analysieren. Beende erst ein Spiel.
refusal-review-open-game = Dein Spiel läuft noch. Gewinne es oder gib auf, dann gibt es die Analyse.
server-review-title = Analyse: { $title }
server-review-won = Du hast gewonnen. { $points }.
server-review-gave-up = Du hast aufgegeben. { $points }.
server-review-no-moves = Du hast keinen Stapel gelegt.
server-review-key = 🟩 sicher: Ein Sieg war noch möglich · 🍀 sicher, an einer unabsehbaren Falle vorbei · 🟥 Fehler · 🎲 Pech · 💡 Tipp
server-review-safety =
    { $safe } von { $choices ->
        [one] { $choices } Möglichkeit
       *[other] { $choices } Möglichkeiten
    } { $safe ->
        [one] war
       *[other] waren
    } sicher
server-review-safety-unsure = { server-review-safety }, und { $undecided } konnte ich nicht klären
server-review-move = { CAPITAL($placement) }: { $safety }.
server-review-hint-unplayed = Der Tipp war: { $placement }. Du bist ihm nicht gefolgt.
server-review-bad-luck = Pech: Das war noch nicht abzusehen.
server-review-not-charged = Ich konnte das nicht rechtzeitig klären, also hat es dich nichts gekostet.
server-review-seen-at-once = Das hättest du sofort sehen können.
server-review-seen-ahead = Das hättest du sehen können, wenn du { $stacks } Stapel vorausgeplant hättest.
server-review-better = { OR($moves) } wäre sicher gewesen.
server-review-way = Ein Weg zum Sieg: { $moves }.
server-review-way-on = Ein Weg zum Sieg: Beginne wie zuvor mit { $own } und spiel dann { $moves }.
server-review-way-move = Ein Weg zum Sieg, Zug { $number }: { $placement }.
server-review-skill =
    { $traps ->
        [0] Können: Es gab keine Falle, die du hättest sehen können.
        [one] Können: Du hast { $avoided } von { $traps } erkennbaren Falle umgangen.
       *[other] Können: Du hast { $avoided } von { $traps } erkennbaren Fallen umgangen.
    }
server-review-no-luck = Glück spielte keine Rolle.
server-review-unlucky =
    Pech: { $moves ->
        [one] { $moves } Zug scheiterte
       *[other] { $moves } Züge scheiterten
    } an etwas, das nicht abzusehen war.
server-review-lucky =
    Glück: Du bist an { $traps ->
        [one] { $traps } Falle
       *[other] { $traps } Fallen
    } vorbeigekommen, die nicht abzusehen { $traps ->
        [one] war
       *[other] waren
    }.
server-review-nobody-won = Auf diesem Server hat es noch niemand geschafft.
server-review-rank =
    { $winners ->
        [1] Bisher hast nur du es auf diesem Server geschafft.
       *[other] Auf diesem Server stehst du auf Platz { $rank } von { $winners }.
    }
server-review-winners =
    Auf diesem Server { $winners ->
        [one] hat es { $winners } Person
       *[other] haben es { $winners } Personen
    } geschafft.
server-review-average =
    Ein Sieg brachte im Schnitt { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }.
server-review-quitters =
    { $players ->
        [one] { $players } Person hat
       *[other] { $players } Personen haben
    } aufgegeben.
chat-review-earlier = Früher
chat-review-later = Später

server-others-title = So spielten die anderen
server-others-here = Die anderen in dieser Lage: { $choices }.
server-others-fell =
    { $count } von { $players } { $count ->
        [one] fiel
       *[other] fielen
    } auf { $move } herein
server-others-chose =
    { $count } von { $players } { $count ->
        [one] wählte
       *[other] wählten
    } { $move }
server-others-rest =
    { $count ->
        [one] { $count } wählte
       *[other] { $count } wählten
    } etwas anderes
server-others-none-here = Niemand sonst war in derselben Lage.
server-others-too-few =
    Sobald hier { $players ->
        [one] { $players } weitere Person fertig ist
       *[other] { $players } weitere Personen fertig sind
    }, zeigt die Analyse auch, wie die anderen gespielt haben.
server-others-no-hardest = Auf diesem Server hat niemand einen Zug gemacht, der verliert.
server-others-hardest =
    Am schwersten war Zug { $number }: { $count } von { $players } { $count ->
        [one] lag
       *[other] lagen
    } dort daneben.
server-others-hardest-stack =
    Am schwersten war Zug { $number } ({ $stack }): { $count } von { $players } { $count ->
        [one] lag
       *[other] lagen
    } dort daneben.
chat-others-move = Zug { $number }
chat-others-yours = Du hast { $placement } gelegt.
chat-others-key = Die gelben Zahlen zeigen, wie viele ein Feld zuerst probiert haben. Ein Zug auf ein Feld mit ! verliert.
refusal-no-others = Auf diesem Server gibt es zu wenige andere Ergebnisse für einen Vergleich.
picture-alt-chosen = So oft wurde jedes Feld gewählt: { $items }.

picture-goal-empty = Leere das Brett
picture-goal-fitting = Lege alle Stapel
picture-status-winnable = Noch zu gewinnen
picture-status-lost = Kein Sieg mehr
picture-status-unknown = Schwer zu sagen
picture-status-won = Gewonnen!
picture-stacks-clear = Stapel lösen sich ab { $threshold } auf
picture-layers-clear = Schichten lösen sich ab { $threshold } auf
picture-look-ahead = Plane { $count } voraus
picture-has-layers = Schichten
picture-has-hand = { $count } auf der Hand
picture-stacks = { $count } Stapel
picture-merged = { $sum } auf { $cell }
picture-cleared = { $sum } auf { $cell } aufgelöst
picture-placed = #{ $number } auf { $cell }
picture-chain =
    { $count ->
        [one] { $count } Schritt
       *[other] { $count } Schritte
    }
picture-many-merge = { $count }× verschmolzen
picture-many-clear =
    { $count ->
        [one] { $count } Schicht
       *[other] { $count } Schichten
    } aufgelöst
picture-hint = TIPP
picture-next = JETZT
picture-new-puzzle = Ein neues Rätsel
picture-chart-empty = Noch keine Siege

picture-rule-on = auf { $cell }
picture-rule-or = oder
picture-rule-merge-title = Gleiche Farben verschmelzen
picture-rule-merge-moral = 4 + 3 = 7. Andere Farben bleiben liegen.
picture-rule-merge-alt = Rot 4 wird neben Rot 3 und Blau 5 gelegt. Rot 3 wandert darauf und ergibt Rot 7; Blau bleibt liegen.
picture-rule-clear-title = Ab 10 löst sich ein Stapel auf
picture-rule-clear-moral = 5 + 7 = 12, und 10 reichen schon.
picture-rule-clear-alt = Blau 5 wird neben Blau 7 gelegt. Zusammen sind es mindestens 10, also löst sich der ganze Stapel auf.
picture-rule-three-title = Erst trennen, dann drei auf einmal
picture-rule-three-moral = Nebeneinander ließen 6 + 6 die 3 übrig.
picture-rule-three-alt = Zwei grüne Sechser liegen getrennt. Grün 3 wird dazwischen gelegt, und alle drei verschmelzen und lösen sich auf. Hätten sich die Sechser vorher getroffen, hätten sie sich aufgelöst und die 3 wäre übrig geblieben.
picture-rule-goals-title = Jedes Rätsel hat eins von zwei Zielen
picture-rule-goals-alt = Die zwei Ziele. Leere das Brett: Lege alle Stapel so, dass nichts übrig bleibt. Lege alle Stapel: Am Ende dürfen welche liegen bleiben.
picture-rule-uncover-title = Darunter wird die nächste Farbe frei
picture-rule-uncover-moral = So entstehen Kettenreaktionen.
picture-rule-uncover-alt = Rot 3 über Blau 2 wird neben Rot 4 und Blau 5 gelegt. Rot 3 wandert ab und ergibt Rot 7. Dadurch wird Blau 2 frei, bekommt Blau 5 dazu und wächst auf Blau 7.
picture-rule-uncover-first = Auf B legen
picture-rule-uncover-second = Rot wandert ab
picture-rule-uncover-third = Blau folgt
picture-rule-gather-title = Wohin wandern die Steine?
picture-rule-gather-moral = Zum einfarbigen Stapel, sonst zum nächsten.
picture-rule-gather-alt = Grün 2 über Gelb 3 wird auf B gelegt und grenzt an Grün 3 über Lila 4 und darüber an einen Stapel nur aus Grün 1. Alles Grün wandert zu diesem Stapel und ergibt 6. Steine wandern eher zu einem einfarbigen als zu einem bunten Stapel, dann zu dem, der deinem Zug am nächsten ist, dann zum ersten im Alphabet.
picture-rule-gather-first = Dreimal Grün in einer Kette
picture-rule-gather-second = Alles geht zum rein grünen
picture-rule-hand-title = Wähle einen Stapel aus deiner Hand
picture-rule-hand-moral = Sind alle drei gelegt, kommen drei neue.
picture-rule-hand-alt = Du bekommst immer drei Stapel auf die Hand. Von den Stapeln 1, 2 und 3 ist Stapel 2 gelegt und Stapel 3 gewählt. Die Reihenfolge ist frei, und die nächste Hand, Stapel 4 bis 6, kommt, wenn diese leer ist.
picture-rule-hand-first = Auf der Hand
picture-rule-hand-second = Nächste Hand

picture-alt-teaser =
    { $caption }: ein leeres Brett mit { $count ->
        [one] { $count } Feld
       *[other] { $count } Feldern
    }.
picture-alt-replay = Eine Animation des Spiels, Zug für Zug.
picture-alt-bar = Punkte { $points }: { $count }
picture-alt-more = { $items } und { $count } weitere
picture-alt-standing = Auf dem Brett: { $items }.
picture-alt-empty = Frei: { $items }.
picture-alt-coming = Es kommen: { $items }.
picture-alt-coming-hands = Es kommen, je { $count } auf die Hand: { $items }.
picture-alt-touching = Benachbart: { $items }.
picture-alt-marked-cells = Markierte Felder: { $items }.
picture-alt-marked-stacks = Markierte Stapel: { $items }.
picture-alt-none-left = Kein Stapel ist mehr übrig.
picture-alt-next = Jetzt Stapel { $number } von { $count }: { $stack }.
picture-alt-hand = Auf der Hand: { $items }.
picture-alt-picked = { $stack } (gewählt)
picture-alt-hint = Tipp: { $move }.
picture-alt-last-move = Letzter Zug: { $move }.
picture-alt-last-chain =
    Letzter Zug: { $move }, dann { $count ->
        [one] { $count } Schritt
       *[other] { $count } Schritte
    }.

lesson-merge-title = Verschmelzen
lesson-merge-text = Lege jeden Stapel auf ein freies Feld. Benachbarte Stapel seiner Farbe verschmelzen mit ihm. Hier müssen vier Stapel auf drei Felder passen, also leg die beiden roten nebeneinander.
lesson-vanish-title = Auflösen
lesson-vanish-text = Ab 10 Steinen löst sich ein Stapel auf, und sein Feld ist wieder frei. Um das Brett zu leeren, lass neben jedem Stapel ein Feld frei, damit sein Partner ihn erreicht.
lesson-wait-title = Nicht zu früh
lesson-wait-text = Steine über 10 sind verschenkt. Lösen sich die beiden Sechser zusammen auf, ergeben die Vierer nur 8 und bleiben für immer liegen. Schau dir erst die kommenden Stapel an.
lesson-three-merge-title = Drei auf einmal
lesson-three-merge-text = Ein neuer Stapel zieht alle Nachbarn seiner Farbe auf einmal an. Der 3 reicht ein Sechser nicht: Halte die Sechser getrennt, mit einem freien Feld, das an beide grenzt.
lesson-walk-title = Stapel wandern lassen
lesson-walk-text = Der verschmolzene Stapel liegt dort, wo du den neuen hinlegst. So können kleine Stapel einen hohen weiterziehen. Blau braucht die drei Felder in der Mitte; ist es weg, lass die roten aufeinander zuwandern.
lesson-look-ahead-title = Vorausplanen
lesson-look-ahead-text = Spiel vor jedem Zug die nächsten zwei Stapel im Kopf durch: Bekommt jeder das Feld, das er braucht? Das letzte Rot braucht ein freies Feld zwischen den Sechsern, Blau darf es nicht belegen. Ein Tagesrätsel sagt dir, wie weit du planen musst. Was weiter voraus schiefgeht, ist Pech und kostet keinen Punkt.
lesson-uncover-title = Freilegen
lesson-uncover-text = Nur die oberste Schicht eines Stapels verschmilzt. Ist sie weg, wird die Farbe darunter frei und verschmilzt ebenfalls. Finde das Feld, auf dem Rot und Blau beide ihre Partner treffen.
lesson-gather-title = Wohin Steine wandern
lesson-gather-text = Benachbarte oberste Schichten einer Farbe wandern alle zu einem Stapel: zu einem einfarbigen, wenn es einen gibt, sonst zu dem, der deinem Zug am nächsten ist. Hier muss Rot zu deinem rein roten Stapel, dann wird das Blau darunter frei.
lesson-hand-title = Die Hand
lesson-hand-text = Du hast drei Stapel auf der Hand und legst sie in beliebiger Reihenfolge: Wähle einen Stapel, dann ein Feld. Es ist nur ein Feld frei, also fang mit dem Stapel an, der Platz schafft.

lesson-two-edges-title = Zwei Kanten
lesson-two-edges-text = Die Steine reichen genau, um zweimal aufzulösen. Jedes Felderpaar muss also genau die Hälfte sammeln, ohne etwas zu verschenken. Das ist das Partitionsproblem, für das niemand ein Verfahren kennt, das bei großen Zahlen schnell bleibt.
lesson-spider-title = Die Spinne
lesson-spider-text = Rot und Blau müssen jeweils warten, bis drei auf einmal verschmelzen, und Grün passt nur, wenn sie ihm zwei getrennte Beine lassen. Gelb muss sich auf diesen Beinen dann genau halbieren: das Partitionsproblem auf einem zusammenhängenden Brett.
lesson-gadget-title = Das 3-Partition-Gadget
lesson-gadget-text = Drei Farben warten jeweils, bis drei auf einmal verschmelzen, und lassen Gelb nur drei Spitzen, die die letzten vier Stapel ohne Verlust zusammenziehen müssen. Bei vielen solchen Brettern müsstest du die Zahlen in Dreiergruppen gleicher Summe aufteilen, und das ist selbst bei kleinen Zahlen schwer.

refusal-sign-in-refused = Discord hat die Anmeldung nicht angenommen. Schließe die Aktivität und öffne sie neu.
refusal-sign-in-absent = Discord sieht dich nicht in dieser Aktivität. Schließe sie und öffne sie neu.
refusal-sign-in-secret = Die Aktivität ist nicht richtig eingerichtet: Sag denen Bescheid, die den Bot betreiben. Im Chat funktioniert /play.
page-activity-silent = Discord antwortet nicht. Schließe die Aktivität und öffne sie neu, oder nutze /play im Chat.
page-activity-permission = Das Spiel braucht deine Erlaubnis, um zu wissen, wer du bist. Schließe die Aktivität und öffne sie neu, oder nutze /play im Chat.

page-loading = Wird geladen…
page-unreachable = Der Server ist nicht erreichbar.
page-fault = Etwas ist schiefgegangen.
page-trying-again = { $problem } Neuer Versuch…
page-try-again = Erneut versuchen
page-close = Schließen
page-to-menu = Zum Menü

server-too-many-requests = Das waren zu viele Anfragen in kurzer Zeit.
server-page-no-database = Ich komme gerade nicht an meine Datenbank. Dein Spiel bleibt erhalten.
server-page-fault = Bei mir ist etwas schiefgegangen. Dein Spiel bleibt erhalten.
server-page-too-old = Dieser Browser ist zu alt für das Spiel. Es braucht mindestens Safari 15, Chrome 90 oder Firefox 90. Du kannst auch mit /play im Discord-Chat spielen.
server-page-no-script = Diese Seite braucht JavaScript. Du kannst auch mit /play im Discord-Chat spielen.
server-page-not-loaded = Das Spiel wurde nicht geladen. Prüfe deine Verbindung und öffne es neu.
refusal-page-went-on = Dieses Spiel wurde im Chat oder in einem anderen Tab fortgesetzt.

page-menu = Menü
page-sound = Ton
page-goal-empty = Leere das Brett. Auflösen ab { $threshold }.
page-goal-fitting = Lege alle Stapel. Auflösen ab { $threshold }.
page-rules = So geht's
page-rules-points = Ein perfektes Spiel bringt 10 Punkte, jeder Sieg mindestens 1. Jeder Tipp kostet 1 Punkt, jeder Fehler auch: ein Zug, nach dem du nicht mehr gewinnen kannst. Zurücknehmen kostet nichts.
page-keys = Mit der Tastatur: Auf dem Brett zielst du mit den Pfeiltasten oder dem Buchstaben eines Felds und legst mit Enter. 1 bis 3 wählen aus deiner Hand. Die Rücktaste nimmt einen Zug zurück.
page-how-single = Tippe auf ein Feld oder zieh den Stapel dorthin.
page-how-hand = Wähle einen Stapel und tippe auf ein Feld. Oder zieh ihn dorthin.
page-checking = Wird geprüft…
page-not-checked-yet = Noch nicht geprüft.
page-finding-hint = Ich suche einen Tipp…
page-hint-head = Tipp:
page-give-up-title = Aufgeben?
page-story-played = { CAPITAL($placement) } gelegt.
page-offline = Keine Verbindung.
page-moves-kept =
    { $cause } { $moves ->
        [one] { $moves } Zug ist
       *[other] { $moves } Züge sind
    } hier gespeichert.
page-keep-open = { $problem } Lass diese Seite offen.
page-not-counted =
    { $moves ->
        [one] { $moves } Zug zählt nicht
       *[other] { $moves } Züge zählen nicht
    }
page-went-on = Dieses Spiel wurde im Chat oder in einem anderen Tab fortgesetzt.
page-went-back = Die letzten Züge dieses Spiels sind auf dem Server verloren gegangen.

page-race = Die anderen
page-race-alone = Bisher spielt niemand sonst mit.
page-race-open = { $name }: { $placed } von { $stacks } gelegt
page-race-won = { $name } hat gewonnen
page-race-gave-up = { $name } hat aufgegeben

page-die-means = 🎲 ist Pech und hat dich nichts gekostet.
page-next-is-out = Im Menü wartet ein neues Tagesrätsel
page-leaderboard = Rangliste
page-copied = Kopiert. Füge es im Chat ein.
page-copy-this = Kopiere das in den Chat:
page-working = Wird berechnet…
page-place-of = { $place } von { $count }
page-previous = Zurück
page-done = Fertig
page-review-green = Die grünen Felder waren im jeweiligen Zug sicher.
page-review-others = Vor Zug { $move }.
page-review-hardest = Zug { $move }, der schwerste des Tages.
page-review-good = Sicher.
page-review-hinted = Mit Tipp.
page-review-mistake = Ein Fehler.
page-review-unlucky = Pech.
page-review-unchecked = Nicht geprüft.

page-outdated = Hexasort wurde aktualisiert. Schließe es und öffne es neu, um die neue Version zu bekommen. Deine Spiele bleiben erhalten.
page-level = { CAPITAL($level) }
server-page-layered-stacks =
    { $count ->
        [one] { $count } bunter Stapel
       *[other] { $count } bunte Stapel
    }
page-today-newcomer = Neu hier? Das Tutorial dauert nur ein paar Minuten, und das Tagesrätsel läuft nicht weg.
page-today-new = Deine Zeit läuft ab dem Öffnen, zählt aber nur bei Gleichstand.
page-today-open = Deine Zeit läuft.
page-go-on = Weiterspielen
page-go-on-with = Weiter: { $title }
page-see-result = Dein Ergebnis
page-practice = Training
page-practice-auto = Ein Rätsel für dein Niveau
page-stacks = Stapel
page-lessons = Lektionen
page-more = Mehr Rätsel
page-stats = Statistik

page-shelf-past = Archiv
page-shelf-classics = Klassiker
page-shelf-own = Server
page-past-about = Frühere Tagesrätsel sind nur zum Training: Sie zählen nicht für die Rangliste.
page-past-none = Heute gibt es das erste Tagesrätsel. Ab morgen findest du frühere hier.
page-classics-about = Drei schwere Rätsel aus dem Beweis, dass Hexasort selbst für Computer schwer ist.
page-own-about = Jedes davon hat eine eigene Rangliste. Dein erster Versuch zählt, und die Zeit läuft ab dem Öffnen.
page-own-none = Dieser Server hat noch keine eigenen Rätsel. Admins können mit /puzzle create eins erstellen.
page-own-scheduled = Tagesrätsel am { $date }
page-tried-open = Angefangen
page-tried-won = Gewonnen

refusal-page-no-server = Ranglisten gehören zu Servern. Öffne das Spiel auf einem Server, um seine zu sehen.
server-page-you = Du
server-page-somebody = Jemand
page-period-day = Heute
page-period-puzzle = Rätsel
page-period-week = Woche
page-period-month = Monat
page-period-all = Gesamt
page-week-from = Woche ab { $date }
page-column-rank = Platz
page-column-player = Name
page-column-points = Punkte
page-column-time = Zeit
page-column-wins = Siege
page-no-winner = Noch hat niemand gewonnen. Mach den Anfang!
page-players-count = Gewonnen: { $winners }. Noch im Spiel: { $playing }. Aufgegeben: { $gaveUp }.
page-rank-rule = Es zählen die Punkte. Bei Gleichstand entscheiden weniger Tipps, dann die kürzere Zeit.
page-total-rule = Die Summe der Punkte aus allen auf diesem Server gewonnenen Tagesrätseln.

page-stats-none = Du hast noch kein Tagesrätsel gespielt.
page-stats-played = Gespielt
page-stats-won = Gewonnen
page-stats-streak = Serie
page-stats-best = Beste Serie
page-stats-bar = { game-points }, Siege: { $wins }
page-stats-rating = Wertung ({ $stacks }): { $rating }
page-stats-range =
    Nach { $games ->
        [one] { $games } Spiel
       *[other] { $games } Spielen
    }. Tiefstwert { $low }, Höchstwert { $high }.
page-common-mistake = Worüber du stolperst

command-play = Das heutige Rätsel öffnen oder fortsetzen
command-play-practice = Ein Trainingsrätsel: passend zu deiner Wertung oder in dieser Schwierigkeit
command-play-auto = Auto: gewertet und passend zu deinem Niveau
command-play-difficulty = { CAPITAL($difficulty) }
command-play-stacks = Fürs Training: einfarbige Stapel oder bunte mit mehreren Schichten
command-play-solid = Einfarbig
command-play-layered = Bunt
command-play-daily = Ein früheres Tagesrätsel, nach seiner Nummer
command-play-classic = Eins der Rätsel, mit denen bewiesen wurde, dass Hexasort schwer ist
command-play-puzzle = Eins der eigenen Rätsel dieses Servers
refusal-play-one-option = Wähle nur eine der Optionen „practice“, „daily“, „classic“ und „puzzle“. Die Option „stacks“ gehört zu „practice“.

command-stats = Deine Tagesrätsel, Serie und Wertung, und worüber du stolperst
chat-stats-dailies = **Deine Tagesrätsel**
chat-stats-played = Gespielt **{ $played }** · gewonnen **{ $won }** ({ $percent } %)
chat-stats-streak =
    🔥 Aktuelle Serie **{ $current ->
        [one] { $current } Tag
       *[other] { $current } Tage
    }** · beste **{ $best ->
        [one] { $best } Tag
       *[other] { $best } Tage
    }**
chat-stats-no-daily = Du hast noch kein Tagesrätsel gespielt. Mit /play öffnest du das heutige.
chat-stats-rating = **Deine Wertung** (nur du siehst sie)
chat-stats-rating-of =
    📈 { CAPITAL($style) }: **{ $rating }** nach { $games ->
        [one] { $games } Rätsel
       *[other] { $games } Rätseln
    }
chat-stats-no-rating = Du hast noch keine. Du bekommst sie im gewerteten Training, das dir passende Rätsel aussucht.
chat-stats-common-mistake = **Worüber du am häufigsten stolperst**
chat-stats-rated = Gewertetes Training
picture-rating-solid = Wertung: einfarbige Stapel
picture-rating-layered = Wertung: bunte Stapel
picture-alt-rating =
    { $title }: von { $first } auf { $last } in { $games ->
        [one] { $games } Rätsel
       *[other] { $games } Rätseln
    }.

server-common-mistake-too-soon = Eine Farbe löst sich zu früh auf, und ihre übrigen Steine reichen nicht für 10. Zähle vor dem Verschmelzen die Steine, die noch kommen.
server-common-mistake-apart = Steine einer Farbe liegen am Ende zu weit auseinander. Lege sie so, dass ein Zug sie alle zusammenbringen kann.
server-common-mistake-blocked = Eine Farbe belegt ein Feld, das eine andere braucht. Schau vor jedem Zug, wohin die nächsten Stapel müssen.
server-common-mistake-no-room = Das Brett wird voll. Lass neben jedem Stapel, dessen Farbe bald kommt, ein Feld frei.
server-common-mistake-count =
    { $of ->
        [1] Daran lag dein letzter Fehler.
       *[other] Das betrifft { $count } deiner letzten { $of } Fehler.
    }

chat-post-own = Ein eigenes Rätsel dieses Servers: **{ $title }**
chat-post-about =
    {"**"}{ CAPITAL($difficulty) }** · { $cells ->
        [one] { $cells } Feld
       *[other] { $cells } Felder
    }
chat-post-about-layered = { chat-post-about } · bunte Stapel
server-unrated = Schwierigkeit unbekannt
chat-post-next = Das nächste Rätsel kommt { $when }.
chat-post-over = Dieser Tag ist vorbei. `/play daily:{ $number }` öffnet sein Rätsel zum Üben.
chat-post-moved = Der Tagespost ist in einen anderen Kanal umgezogen. /play öffnet das heutige Rätsel überall.
chat-at-time = um { $time }
chat-on-date = am { $date } um { $time }
chat-post-learn = Spielen lernen
picture-post-caption-rated = Tagesrätsel #{ $number } · { $difficulty }
chat-recap-title = Gestern: Hexasort #{ $number }
chat-recap-best =
    { COUNT($names) ->
        [1] 👑 Der Tagessieg geht an { $names }.
       *[other] 👑 { $names } teilen sich den ersten Platz.
    }
chat-recap-nobody = Auf diesem Server hat es niemand geschafft.
chat-and-more = und { $count } weitere
chat-recap-streak =
    🔥 Serie dieses Servers: { $days ->
        [one] **{ $days } Tag** mit einem Sieg
       *[other] **{ $days } Tage** in Folge mit einem Sieg
    }
chat-recap-frozen = ❄️ Ein Joker hat die Serie des Servers gerettet. Für sieben Tage in Folge mit einem Sieg gibt es einen neuen.

chat-today-title = Heute bisher
chat-today-playing = ⏳ Noch im Spiel: { $names }
picture-today-won =
    { $count ->
        [one] { $count } Sieg
       *[other] { $count } Siege
    }
picture-today-playing = { $count } im Spiel
picture-today-at-it = spielt noch…
picture-today-unnamed = Nr. { $rank } der Liste
picture-today-be-first = Hol dir den ersten Sieg!
picture-today-beat =
    Schaffst du mehr als { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }?
picture-today-match =
    Schaffst du auch alle { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }?
picture-today-chart = Siege mit 1 bis 10 Punkten
picture-today-alt = { $caption }. Die bisher Besten und ihre Punkte, wie im Text oben. Gewonnen: { $winners }. Noch im Spiel: { $playing }.

server-month =
    { $month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    } { $year }
chat-crown-title =
    { $champions ->
        [1] 🏆 Champion im { $month }
       *[other] 🏆 Champions im { $month }
    }
chat-crown =
    { $champions ->
        [1] 👑 **{ $names }** gewinnt den Monat: { game-points }, { chat-board-wins }.
       *[other] 👑 **{ $names }** teilen sich den Monat: je { game-points }, { chat-board-wins }.
    } Der neue Monat beginnt bei 0 Punkten: siehe /leaderboard.

command-remind = Die Erinnerung ans Tagesrätsel per Direktnachricht ein- oder ausschalten
command-remind-on = True schaltet sie ein, False aus. Ohne Angabe wird umgeschaltet
command-remind-hours = Wie viele Stunden vor Tagesende (ohne Angabe { $hours })
chat-remind-off = 🔕 Deine Erinnerung ist aus.
chat-remind-on =
    🔔 Deine Erinnerung ist an. Hast du das Tagesrätsel { $hours ->
        [one] { $hours } Stunde
       *[other] { $hours } Stunden
    } vor Schluss noch nicht beendet, schicke ich dir um { $time } eine Direktnachricht.
chat-remind-how = Mit /remind schaltest du sie wieder aus. Sie endet auch, wenn du keine Direktnachrichten von mir erlaubst; dann sage ich dir Bescheid.
chat-reminder = **Hexasort #{ $number }** wartet auf dich und endet { $when }.
chat-reminder-why = Du hast diese Erinnerung eingeschaltet. /remind schaltet sie aus.
chat-reminder-server = Auf deinem Server spielen

command-leaderboard = Die Besten dieses Servers
command-leaderboard-period = Der Zeitraum. Ohne Angabe heute
command-leaderboard-today = Heute
command-leaderboard-week = Diese Woche
command-leaderboard-month = Dieser Monat
command-leaderboard-all = Gesamt
command-leaderboard-puzzle = Die Rangliste eines eigenen Rätsels dieses Servers
chat-board-week = Woche ab Montag, { $date }
chat-board-month = { CAPITAL($month) }
chat-board-gone = Ein Rätsel, das es nicht mehr gibt
chat-board-not-as-daily = Andere Spiele
chat-board-empty = Noch hat niemand gewonnen. Mach den Anfang: /play
chat-board-wins =
    { $wins ->
        [one] { $wins } Sieg
       *[other] { $wins } Siege
    }
chat-board-struck = { $count } von einem Admin gestrichen
chat-board-playing = { $count } noch im Spiel
chat-board-gave-up = { $count } aufgegeben
chat-board-late = { $count } nicht rechtzeitig fertig
chat-board-own-struck = Ergebnis von einem Admin gestrichen
chat-board-own-playing = noch im Spiel
chat-board-own-gave-up = aufgegeben
chat-board-own-late = nicht rechtzeitig fertig
chat-board-own-absent = hat es hier nicht gespielt
chat-board-own-no-points = noch keine Punkte
chat-board-page = Seite { $page } von { $pages }
chat-board-rule = Ein Sieg bringt 10 Punkte, minus 1 für jeden Fehler 🟥 und jeden Tipp 💡, aber mindestens 1.
chat-board-rule-results = { chat-board-rule } Bei Gleichstand entscheiden weniger Tipps, dann die kürzere Zeit.
chat-board-rule-totals = Das sind die Punkte aus allen Tagesrätseln dieses Zeitraums. { chat-board-rule }

command-setup = Das Tagesrätsel auf diesem Server einrichten. Zeigt ohne Option die Einstellungen
command-setup-channel = Wo das Tagesrätsel und die Ergebnisse von gestern gepostet werden
command-setup-timezone = Stadt oder Land (englisch), Kürzel oder Abweichung: Vienna, Germany, CET, UTC+2
command-setup-hour = Die Stunde, zu der das neue Rätsel kommt, von 0 bis 23
command-setup-role = Eine Rolle, die bei jedem Tagespost gepingt wird
command-setup-stacks = Die Art des Tagesrätsels, ab morgen
command-setup-solid = Einfarbig: Jeder Stapel hat eine Farbe
command-setup-layered = Bunt: Stapel mit mehreren Schichten, drei auf der Hand
command-setup-alternating = Abwechselnd: mal einfarbig, mal bunt
command-setup-language = Die Sprache der Nachrichten, die alle sehen
command-setup-live = Ob der Tagespost zeigt, wer spielt und wer gewonnen hat. Dafür wird nie gepingt
command-setup-champion = Eine Rolle ohne Berechtigungen, die der Champion eines Monats im Folgemonat trägt
command-setup-stop = Etwas ausschalten
command-setup-stop-ping = Den Ping
command-setup-stop-posts = Die Tagesposts
command-setup-stop-champion = Die Champion-Rolle
chat-setup-saved = ✅ **Gespeichert.**
chat-setup-kept = ⚠️ **Das ist notiert, aber der Tagespost hat ein Problem.**
chat-setup-title = **Einstellungen dieses Servers**
chat-setup-clock = Ein neues Rätsel kommt um **{ $time }** (**{ $zone }**), das nächste { $when }.
chat-setup-clock-offset = Ein neues Rätsel kommt um **{ $time }** (**{ $zone }**, ohne Sommerzeit), das nächste { $when }.
chat-setup-stacks = Die Stapel der Tagesrätsel sind **{ $style }**.
chat-setup-stacks-alternating = Die Stapel der Tagesrätsel **wechseln sich ab**: heute { $today }, morgen { $next } und so weiter.
chat-setup-stacks-changing = Ab morgen, { $date }, sind die Stapel der Tagesrätsel **{ $next }**. Heute bleiben sie { $today }.
chat-setup-language = Die Sprache öffentlicher Nachrichten ist **{ $language }**. Persönliche Antworten bekommen alle in ihrer eigenen Sprache.
chat-setup-no-posts = Es gibt keine Tagesposts. Wähle mit `/setup channel:` einen Kanal dafür.
chat-setup-posts = Das neue Rätsel und die Ergebnisse von gestern werden in { $channel } gepostet.
chat-setup-posts-ping = Das neue Rätsel und die Ergebnisse von gestern werden in { $channel } gepostet, mit einem Ping an { $role }.
chat-setup-posting-soon = Das heutige Rätsel wird gleich gepostet.
chat-setup-gone = ⚠️ Der Kanal für die Tagesposts wurde gelöscht. Wähle mit `/setup channel:` einen anderen.
chat-setup-forbidden = ⚠️ Discord hat den letzten Post abgelehnt. Führe /setup mit diesem Kanal aus, um zu sehen, welche Berechtigung fehlt.
chat-setup-blocked = ⚠️ Discord hat den letzten Post abgelehnt: AutoMod oder ein Filter hat ihn blockiert. Nimm meine Rolle oder den Kanal unter Servereinstellungen → AutoMod davon aus.
chat-setup-refused = ⚠️ Discord hat den letzten Post endgültig abgelehnt. Der Grund steht im Log des Bots.
chat-setup-stopped = Ich versuche es nicht mehr. Für einen neuen Versuch führe /setup mit einem Kanal aus.
chat-setup-tomorrow = Morgen versuche ich es wieder. Für einen neuen Versuch heute führe /setup mit einem Kanal aus.
chat-setup-plain = ⚠️ Der letzte Post ging nur als Text raus. Erlaube mir in diesem Kanal „Dateien anhängen“ und „Links einbetten“.
chat-setup-unanswered =
    ⚠️ Discord hat zuletzt auf { $tries ->
        [one] { $tries } Versuch
       *[other] { $tries } Versuche
    } zu posten nicht geantwortet. Ich versuche es weiter.
chat-setup-live = Der Post zeigt den ganzen Tag über, wer spielt und wer gewonnen hat.
chat-setup-not-live = Der Post zeigt nicht, wer heute spielt. `/setup live:` schaltet das ein.
chat-setup-champion = Wer einen Monat gewinnt, trägt im Folgemonat { $role }.
chat-setup-champion-problem = ⚠️ Ich konnte die Champion-Rolle nicht vergeben oder entziehen. { $problem }
refusal-champion = Es wurde nichts gespeichert. { $problem }
server-role-gone = Diese Rolle wurde gelöscht. Wähle mit /setup champion: eine andere.
server-role-managed = Über diese Rolle bestimmt Discord oder eine App. Erstelle eine neue Rolle für Champions.
server-role-has-rights = Diese Rolle hat Berechtigungen, und ein Sieg darf niemandem Rechte verschaffen. Entferne alle unter Servereinstellungen → Rollen oder erstelle eine neue Rolle ohne.
server-role-opens-channels = Ein Kanal gibt dieser Rolle Berechtigungen, und ein Sieg darf niemandem Rechte verschaffen. Entferne die Rolle aus den Berechtigungen des Kanals oder erstelle eine neue.
server-role-hidden-channels = Einige Kanäle sind für mich verborgen, daher kann ich nicht prüfen, ob diese Rolle einen davon öffnet. Ich kann eine neue Rolle für Champions erstellen.
server-role-no-room = Dieser Server hat schon so viele Rollen, wie Discord erlaubt. Lösche eine und versuche es erneut.
server-role-name = Hexasort-Champion
chat-setup-make-role = Champion-Rolle erstellen
server-role-bot-cannot = Ich brauche „Rollen verwalten“, und meine Rolle muss unter Servereinstellungen → Rollen über der Champion-Rolle stehen.
server-role-you-cannot = Du dürftest diese Rolle selbst nicht vergeben: Dafür brauchst du „Rollen verwalten“ und eine eigene Rolle, die über ihr steht.
server-role-admin-cannot = Wer diese Rolle gewählt hat, darf sie nicht mehr vergeben. Ein Admin, der es darf, muss sie mit /setup champion: neu wählen.
server-right-view = Kanal ansehen
server-right-send = Nachrichten senden
server-right-threads = Nachrichten in Threads senden
server-right-embed = Links einbetten
server-right-attach = Dateien anhängen
server-right-history = Nachrichtenverlauf anzeigen
refusal-setup-everyone = Wähle eine Rolle, die Mitglieder annehmen oder ablegen können, nicht everyone.
refusal-setup-contradiction = Es wurde nichts gespeichert: { $option }: und stop:{ $stop } widersprechen sich. Gib nur eines davon an.
refusal-setup = Es wurde nichts gespeichert: { CAPITAL($problem) }
chat-setup-problem = ⚠️ { CAPITAL($problem) }
server-posting-role-gone = die Rolle für den Ping wurde gelöscht. Wähle mit /setup role: eine andere.
server-posting-locked = dieser Thread ist gesperrt. Entsperre ihn oder wähle einen anderen Kanal.
server-posting-timed-out = ich habe auf diesem Server ein Timeout und kann nicht posten. Hebe es auf und führe /setup erneut aus.
server-posting-gone = der Kanal für die Tagesposts wurde gelöscht. Wähle mit /setup channel: einen anderen.
server-posting-hidden = ich kann diesen Kanal nicht sehen. Erlaube es mir, füge mich hinzu, falls es ein privater Thread ist, oder wähle einen anderen.
server-posting-rights = in #{ $channel } fehlt mir: { $rights }. Erlaube das in den Berechtigungen des Kanals und führe /setup erneut aus.
server-posting-ping = ich kann { $role } nicht pingen. Erlaube allen, diese Rolle zu erwähnen, oder erlaube mir in #{ $channel }, alle Rollen zu erwähnen.
refusal-zone-ambiguous = Es wurde nichts gespeichert: Das passt zu mehreren Zeitzonen. Wähle eine aus der Liste: { $zones }.
refusal-zone-unknown = Diese Zeitzone kenne ich nicht. Gib den englischen Namen einer Großstadt in deiner Nähe oder deines Landes ein, oder eine Abweichung wie UTC+2, und wähle aus der Liste.

command-puzzle = Die eigenen Rätsel dieses Servers
command-puzzle-title = Der Titel des Rätsels
command-puzzle-upload = Ein Rätsel aus einer JSON- oder YAML-Datei hinzufügen
command-puzzle-file = Die Rätseldatei
command-puzzle-create = Ein Rätsel im Editor zeichnen oder ändern
command-puzzle-list = Die Rätsel dieses Servers und ihre Termine
command-puzzle-export = Die Datei eines Rätsels erhalten
command-puzzle-remove = Ein Rätsel von der Liste nehmen. Seine Spiele und seine Rangliste bleiben erhalten
command-puzzle-schedule = Ein Rätsel an einem künftigen Datum zum Tagesrätsel dieses Servers machen
command-puzzle-date = Jahr-Monat-Tag
command-puzzle-unschedule = Den Termin eines Rätsels wieder dem normalen Tagesrätsel überlassen
chat-editor-absent = Der Editor ist eine Webseite, und dieser Bot stellt keine bereit. Wer ihn betreibt, kann sie mit `PUBLIC_URL` einschalten: siehe docs/web.md. Bis dahin schreib das Rätsel als Datei und nutze `/puzzle upload`.
chat-editor = 🎨 Zeichne ein Rätsel, sieh sofort, ob es zu schaffen ist, und speichere es auf diesem Server.
chat-editor-link =
    Der Link ist nur für dich, gib ihn nicht weiter. Öffne ihn innerhalb von { $minutes ->
        [one] { $minutes } Minute
       *[other] { $minutes } Minuten
    }. Danach kannst du { $saving ->
        [one] { $saving } Minute
       *[other] { $saving } Minuten
    } lang speichern.
chat-editor-open = Editor öffnen
chat-puzzle-removed = **{ $title }** steht nicht mehr auf der Liste und hat keinen Termin mehr. Seine Spiele und seine Rangliste bleiben erhalten.
chat-puzzle-scheduled = 📅 **{ $title }** ist am **{ $date }** das Tagesrätsel dieses Servers. Bis dahin kann es niemand öffnen.
chat-puzzle-you-unranked = Wer es hochgeladen, geöffnet oder eingeplant hat, spielt es ohne Wertung und behält die Serie.
chat-puzzle-head-start =
    ⚠️ { $members ->
        [one] { $members } Mitglied hat
       *[other] { $members } Mitglieder haben
    } es schon geöffnet und damit einen Vorsprung.
chat-puzzle-unscheduled = **{ $title }** ist nicht mehr eingeplant, und Mitglieder können es wieder öffnen.
chat-library-empty = Dieser Server hat noch keine eigenen Rätsel. Füge mit `/puzzle upload` eins hinzu.
chat-library-title = Die Rätsel dieses Servers
chat-library-count = { $count } von höchstens { $most }
chat-library-date = Tagesrätsel am { $date }
chat-library-removed = entfernt
refusal-own-puzzles-elsewhere = Die eigenen Rätsel eines Servers spielt man auf diesem Server.
refusal-no-such-puzzle = Dieser Server hat kein Rätsel mit diesem Namen. Wähle eins aus der Liste.
refusal-library-full = Ein Server kann { $most } Rätsel haben. Schaffe mit /puzzle remove Platz.
refusal-title-taken = Inzwischen hat ein anderes Rätsel diesen Titel. Es wurde nichts geändert: Lade deins noch einmal hoch.
refusal-date-form = Schreib das Datum als Jahr-Monat-Tag, zum Beispiel { $date }.
refusal-date-begun = Wähle einen Tag, der hier noch nicht begonnen hat: { $date } oder später.
refusal-date-far = Wähle ein Datum innerhalb eines Jahres.
refusal-date-taken = Am { $date } ist schon ein Rätsel eingeplant. Gib den Termin mit /puzzle unschedule frei.
refusal-is-todays-daily = Das ist das heutige Tagesrätsel. Plane es neu ein, wenn der Tag vorbei ist.
refusal-not-scheduled = Dieses Rätsel hat keinen Termin. /puzzle list zeigt, welche einen haben.

chat-upload-size =
    { $cells ->
        [one] { $cells } Feld
       *[other] { $cells } Felder
    }, { $stacks } Stapel, { $colours ->
        [one] { $colours } Farbe
       *[other] { $colours } Farben
    }
chat-upload-size-hand = { chat-upload-size }, { $hand } auf der Hand
chat-upload-saved = ✅ **Es ist zu schaffen und gespeichert.**
chat-upload-waiting = ✅ **Es ist zu schaffen**, aber noch nicht gespeichert.
chat-upload-lost = ❌ **Nicht gespeichert: Es ist nicht zu schaffen.**
chat-upload-undecided =
    ❔ **Nicht gespeichert: Ich konnte in { $seconds ->
        [one] { $seconds } Sekunde
       *[other] { $seconds } Sekunden
    } nicht klären, ob es zu schaffen ist.** Versuch es mit weniger Stapeln oder mehr Platz.
chat-upload-how = Mitglieder öffnen es mit `/play puzzle:`, und `/puzzle schedule` macht es zum Tagesrätsel.
chat-upload-unchanged = Genau dieses Rätsel stand schon auf der Liste, es ersetzt also nichts.
chat-upload-ask = ⚠️ Dieser Server hat schon ein Rätsel namens **{ $title }**. **Ersetzen?** Das neue würde an seine Stelle treten. Spiele und Rangliste des alten bleiben erhalten.
chat-upload-ask-dated = ⚠️ Dieser Server hat schon ein Rätsel namens **{ $title }**. **Ersetzen?** Das neue würde an seine Stelle treten und seinen Termin am { $date } übernehmen. Spiele und Rangliste des alten bleiben erhalten.
chat-upload-replace = Ersetzen
chat-upload-both = Beide behalten
chat-upload-cancel = Abbrechen
chat-upload-dropped = Der Upload ist abgebrochen. Es wurde nichts geändert.
chat-upload-beside = ✅ **{ $title }** ist zusätzlich zum anderen Rätsel gespeichert.
chat-upload-replaced = ✅ **{ $title }** ist gespeichert und ersetzt das gleichnamige Rätsel, dessen Spiele und Rangliste erhalten bleiben.
server-appraisal-undecided = Das ließ sich nicht rechtzeitig klären. Ein Rätsel wird nur gespeichert, wenn es sicher zu schaffen ist. Versuch es mit weniger Stapeln oder mehr Platz.
server-appraisal-lost = Es ist nicht zu schaffen: { $reason }.
server-appraisal-rated = Schwierigkeit: { $difficulty }. Zu erwartende Fehler: { NUMBER($greedy, minimumFractionDigits: 1, maximumFractionDigits: 1) } ohne Planung, { NUMBER($planner, minimumFractionDigits: 1, maximumFractionDigits: 1) } mit Planung.
server-appraisal-unrated = Schwierigkeit: unbekannt, es war zu groß, um sie rechtzeitig zu messen.
server-luck-unmeasured = Glück: nicht gemessen, dafür war es zu groß.
server-luck-easy = Glück: spielt kaum eine Rolle, weil man wenig falsch machen kann.
server-luck-none =
    Glück: spielt kaum eine Rolle. Wer { $sight ->
        [0] nur darauf achtet, dass von keiner Farbe Steine übrig bleiben
       *[other] { $sight } Stapel vorausplant
    }, erkennt die Züge, die verlieren.
server-luck-some =
    Glück: Wer fehlerfrei { $sight ->
        [0] nur darauf achtet, dass von keiner Farbe Steine übrig bleiben
       *[other] { $sight } Stapel vorausplant
    }, macht pro Spiel trotzdem { NUMBER($moves, minimumFractionDigits: 1, maximumFractionDigits: 1) } Züge, die verlieren.
server-sight-suggested = Jeder Zug, der verliert, kostet einen Punkt. Mit sight: { $sight } im Rätsel ist alles, was nicht abzusehen war, Pech und kostet nichts.
server-sight-possible = Jeder Zug, der verliert, kostet einen Punkt. Mit sight (0 bis { $most }) im Rätsel ist alles, was nicht abzusehen war, Pech und kostet nichts.
server-sight-set = Mit sight: { $sight } ist alles, was weiter voraus schiefgeht, Pech und kostet nichts.
server-sight-better = { server-sight-set } Ich empfehle sight: { $suggested }.
refusal-file-too-large = Eine Rätseldatei darf höchstens { $kibibytes } KiB groß sein.
refusal-file-elsewhere = Diese Datei liegt nicht bei Discord. Hänge sie an den Befehl an.
refusal-file-unfetched = Ich konnte die Datei nicht von Discord abrufen. Lade sie noch einmal hoch.
refusal-file-faulty = Die Datei wurde nicht angenommen ({ $problem }). Korrigiere sie und versuch es noch einmal.
refusal-file-other = Das ist keine Rätseldatei für Hexasort. Dieses Beispiel kannst du als Textdatei speichern: { $example }
refusal-file-other-editor = Das ist keine Rätseldatei für Hexasort. Du kannst ein Rätsel im Editor zeichnen, den /puzzle create öffnet. Dieses Beispiel kannst du als Textdatei speichern: { $example }
refusal-file-played = Die Datei wurde nicht angenommen: Ein Rätsel beginnt vor dem ersten Zug, entferne also "played".
refusal-upload-running = Ich prüfe noch den letzten Upload dieses Servers. Warte auf die Antwort.
refusal-upload-copies-daily = Das Rätsel wurde nicht angenommen: Es hat die Stapel eines Tagesrätsels, das noch läuft oder noch kommt.
refusal-draft-gone = Diese Frage ist schon beantwortet oder älter als ein Tag. Es wurde nichts geändert.

command-result = Ein Ergebnis aus den Ranglisten dieses Servers streichen oder wieder aufnehmen
command-result-strike = Ein Ergebnis samt Punkten aus den Ranglisten dieses Servers streichen
command-result-restore = Ein gestrichenes Ergebnis wieder in die Ranglisten dieses Servers aufnehmen
command-result-player = Wessen Ergebnis es ist
command-result-daily = Die Nummer des Tagesrätsels (ohne Angabe das heutige)
command-result-puzzle = Ein eigenes Rätsel dieses Servers statt eines Tagesrätsels
chat-result-struck = Das Ergebnis von { $player } in **{ $title }** ist samt Punkten aus den Ranglisten dieses Servers gestrichen. Spiel und Serie bleiben erhalten. `/result restore` nimmt es wieder auf.
chat-result-restored = Das Ergebnis von { $player } in **{ $title }** steht wieder in den Ranglisten dieses Servers.
server-notice-struck = 🚫 Ein Admin hat dein Ergebnis in { $title } aus den Ranglisten dieses Servers gestrichen. Deine Serie bleibt.
chat-result-crown = 👑 Die Krone für { $month } gehört jetzt { $names }. Der Post dazu und die Rolle werden angepasst.
chat-result-no-crown = 👑 Für { $month } gibt es jetzt keinen Champion mehr.
refusal-strike-both = Gib entweder die Nummer eines Tagesrätsels oder ein Rätsel an, nicht beides.
refusal-strike-no-result = Diese Person hat auf diesem Server kein Ergebnis für dieses Rätsel. Es wurde nichts geändert.
refusal-strike-still-playing = Diese Person spielt noch. Du kannst ihr Ergebnis streichen, sobald sie fertig ist.
refusal-struck-already = Dieses Ergebnis ist schon gestrichen. /result restore nimmt es wieder auf.
refusal-not-struck = Dieses Ergebnis ist nicht gestrichen, es gibt also nichts wiederherzustellen.
