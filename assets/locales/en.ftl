### All that a player reads, in Fluent's syntax. docs/languages.md says how to translate it.

# The language's name for itself.
language-name = English

## Refusals that any request can meet

refusal-busy = I am very busy just now. Nothing was changed: try again in a moment.
