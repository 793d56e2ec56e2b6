import type { MistakeKind } from "../../rules/mistakeKind.js";
import type { Move } from "../../rules/move.js";

// What chat and the page ask for. The page imports these types, so this file imports only the rules.

/** A game to start or resume. */
export type OpenRequest =
  | { readonly kind: "today" }
  | { readonly kind: "daily"; readonly number: number }
  | {
      readonly kind: "practice";
      readonly level: "easy" | "medium" | "hard" | "auto" | MistakeKind;
      readonly stacks: "solid" | "layered";
    }
  | { readonly kind: "lesson" | "classic"; readonly key: string }
  /** One of the server's own puzzles, by its id or its title. */
  | { readonly kind: "own"; readonly id: string }
  | { readonly kind: "game"; readonly gameId: string };

/** What a player does in a game. It becomes an entry of the game's log. */
export type GameAction =
  { readonly type: "place"; readonly move: Move } | { readonly type: "undo" | "rewind" | "hint" | "give-up" };

/** A button that leads from a finished game to another. */
export interface NextGame {
  readonly label: string;
  readonly open: Extract<OpenRequest, { kind: "today" | "practice" | "lesson" | "classic" }>;
}
