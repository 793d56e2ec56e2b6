import type { Cell } from "./board.js";
import type { Marks } from "./explanation.js";
import type { AdviceFact, LossFact } from "./facts.js";
import { cellOf, type Move, moveOf, pickOf } from "./move.js";
import { isWon, type Position, place, positionKey, startPosition } from "./position.js";
import type { Puzzle } from "./puzzle.js";

export interface Loss {
  readonly status: "lost";
  readonly fact?: LossFact;
  /** An English clause, which logs held before they held facts. */
  readonly reason?: string;
  readonly marks?: Marks;
  /** The loss lies beyond the puzzle's sight, so the move that led to it is no mistake. */
  readonly tooDeep?: true;
}

/** What the player was told of a position. */
export type Outlook = { readonly status: "winnable" | "unknown" } | Loss;

/** A move as a log holds it. The pick is left out where it is 0. */
export interface Placement {
  readonly cell: Cell;
  readonly pick?: number;
}

export function placementOf(move: Move): Placement {
  return pickOf(move) > 0 ? { cell: cellOf(move), pick: pickOf(move) } : { cell: move };
}

export function moveIn({ cell, pick }: Placement): Move {
  return moveOf(cell, pick);
}

/** What makes a hinted move right. */
export interface Advice {
  readonly fact?: AdviceFact;
  /** English sentences, which logs held before they held facts. */
  readonly advice?: string;
}

/** One thing that a player did. Logs are stored, so these shapes only ever gain new members. */
export type LogEntry =
  | ({ readonly type: "place" } & Placement & Outlook)
  | { readonly type: "undo"; readonly moves: number }
  | ({ readonly type: "hint" } & Placement & Advice)
  | { readonly type: "give-up" };

export type GameState = "open" | "won" | "gave-up";

export interface Step {
  readonly position: Position;
  readonly outlook: Outlook;
}

/** A move that was played or hinted in a position. */
export interface Choice extends Placement {
  readonly position: Position;
}

export interface Hint extends Choice, Advice {}

/** All that follows from a puzzle and a log. */
export interface Progress {
  /** From the bare board to the current position, without what was undone. */
  readonly path: readonly Step[];
  readonly current: Step;
  readonly state: GameState;
  /** By `choiceKey`, so that the same mistake counts once. */
  readonly mistakes: ReadonlyMap<string, Choice>;
  /** By `choiceKey`: the losing moves that were too deep to see, and cost nothing. */
  readonly unlucky: ReadonlyMap<string, Choice>;
  /** By `positionKey`, so that a hint in the same position counts once. */
  readonly hints: ReadonlyMap<string, Hint>;
}

const WINNABLE: Outlook = { status: "winnable" };

export function choiceKey(choice: Choice): string {
  return `${positionKey(choice.position)}>${moveIn(choice)}`;
}

/** Only puzzles that are proven winnable are played, so the bare board is winnable. */
export function startProgress(puzzle: Puzzle): Progress {
  const current = { position: startPosition(puzzle), outlook: WINNABLE };
  return {
    path: [current],
    current,
    state: "open",
    mistakes: new Map(),
    unlucky: new Map(),
    hints: new Map(),
  };
}

export function advance(progress: Progress, action: LogEntry): Progress {
  const { position } = progress.current;
  switch (action.type) {
    case "place":
      return afterMove(progress, moveIn(action), action);
    case "undo": {
      const path = progress.path.slice(0, Math.max(1, progress.path.length - action.moves));
      return { ...progress, path, current: path.at(-1) ?? progress.current };
    }
    case "hint": {
      const { type: _, ...hint } = action;
      const hints = new Map(progress.hints).set(positionKey(position), { position, ...hint });
      const path = allWinnable(progress.path);
      return { ...progress, hints, path, current: { position, outlook: WINNABLE } };
    }
    case "give-up":
      return { ...progress, state: "gave-up" };
  }
}

function afterMove(progress: Progress, move: Move, outlook: Outlook): Progress {
  const choice = { position: progress.current.position, ...placementOf(move) };
  const current = { position: place(choice.position, move), outlook };
  const losesTheWin = progress.current.outlook.status === "winnable" && outlook.status === "lost";
  const tally = losesTheWin && (outlook.tooDeep ? "unlucky" : "mistakes");
  return {
    ...progress,
    path: [...(outlook.status === "winnable" ? allWinnable(progress.path) : progress.path), current],
    current,
    state: isWon(current.position) ? "won" : "open",
    ...(tally && { [tally]: new Map(progress[tally]).set(choiceKey(choice), choice) }),
  };
}

/** Whatever leads to a winnable position is winnable, though it was undecided at the time. */
function allWinnable(path: readonly Step[]): Step[] {
  return path.map((step) => (step.outlook.status === "winnable" ? step : { ...step, outlook: WINNABLE }));
}

export function replay(puzzle: Puzzle, log: readonly LogEntry[]): Progress {
  return log.reduce(advance, startProgress(puzzle));
}

/** How many undos lead to the last position that is known to be winnable. */
export function movesSinceWinnable({ path }: Progress): number {
  return path.length - 1 - path.findLastIndex(({ outlook }) => outlook.status === "winnable");
}

/** The hint that the player has been given for the current position. */
export function givenHint({ hints, current }: Progress): Hint | undefined {
  return hints.size === 0 ? undefined : hints.get(positionKey(current.position));
}

/** The move of `givenHint`. */
export function currentHint(progress: Progress): Move | undefined {
  const hint = givenHint(progress);
  return hint && moveIn(hint);
}
