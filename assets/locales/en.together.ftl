## Striking a result

refusal-strike-no-result = That player has no result for that puzzle on this server. Nothing was changed.
refusal-strike-still-playing = That player is still playing. You can strike their result once they have finished.
refusal-struck-already = That result is struck already. /result restore puts it back.
refusal-not-struck = That result is not struck, so there is nothing to restore.
