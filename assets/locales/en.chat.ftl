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

refusal-no-game = You have no game open. Use /play to start one.

## Refusals of a link to the page

refusal-link-missing = This page opens by a personal link. In Discord, use /play for a new link. Your games are safe.
refusal-link-invalid = This link is not valid. In Discord, use /play for a new link. Your games are safe.
refusal-link-expired = This link has expired. In Discord, use /play for a new link. Your games are safe.
refusal-session-expired = This session has expired. In Discord, use /play for a new link. Your games are safe.
refusal-editor-expired = This link has expired. In Discord, use /puzzle create for a new link.
refusal-link-void = This link ended when you deleted your data. In Discord, use /play to start anew.
