import type { Cell } from "./board.js";
import { isWon, type Position, place, positionKey, startPosition } from "./position.js";
import type { Puzzle } from "./puzzle.js";

/** What the player was told of a position. */
export type Outlook =
  { readonly status: "winnable" | "unknown" } | { readonly status: "lost"; readonly reason: string };

/** One thing that a player did. Logs are stored, so these shapes only ever gain new members. */
export type Action =
  | ({ readonly type: "place"; readonly cell: Cell } & Outlook)
  | { readonly type: "undo"; readonly moves: number }
  | { readonly type: "hint"; readonly cell: Cell }
  | { readonly type: "give-up" };

export type GameState = "open" | "won" | "gave-up";

export interface Step {
  readonly position: Position;
  readonly outlook: Outlook;
}

/** A cell that was played or hinted in a position. */
export interface Choice {
  readonly position: Position;
  readonly cell: Cell;
}

/** All that follows from a puzzle and a log. */
export interface Progress {
  /** From the bare board to the current position, without what was undone. */
  readonly path: readonly Step[];
  readonly current: Step;
  readonly state: GameState;
  /** By `choiceKey`, so that the same mistake counts once. */
  readonly mistakes: ReadonlyMap<string, Choice>;
  /** By `positionKey`, so that a hint in the same position counts once. */
  readonly hints: ReadonlyMap<string, Choice>;
}

const WINNABLE: Outlook = { status: "winnable" };

export function choiceKey({ position, cell }: Choice): string {
  return `${positionKey(position)}>${cell}`;
}

/** Only puzzles that are proven winnable are played, so the bare board is winnable. */
export function startProgress(puzzle: Puzzle): Progress {
  const current = { position: startPosition(puzzle), outlook: WINNABLE };
  return { path: [current], current, state: "open", mistakes: new Map(), hints: new Map() };
}

export function advance(progress: Progress, action: Action): Progress {
  const { position } = progress.current;
  switch (action.type) {
    case "place":
      return afterMove(progress, action.cell, action);
    case "undo": {
      const path = progress.path.slice(0, Math.max(1, progress.path.length - action.moves));
      return { ...progress, path, current: path.at(-1) ?? progress.current };
    }
    case "hint": {
      const hints = new Map(progress.hints).set(positionKey(position), { position, cell: action.cell });
      const path = allWinnable(progress.path);
      return { ...progress, hints, path, current: { position, outlook: WINNABLE } };
    }
    case "give-up":
      return { ...progress, state: "gave-up" };
  }
}

function afterMove(progress: Progress, cell: Cell, outlook: Outlook): Progress {
  const choice = { position: progress.current.position, cell };
  const current = { position: place(choice.position, cell), outlook };
  const isMistake = progress.current.outlook.status === "winnable" && outlook.status === "lost";
  return {
    ...progress,
    path: [...(outlook.status === "winnable" ? allWinnable(progress.path) : progress.path), current],
    current,
    state: isWon(current.position) ? "won" : "open",
    mistakes: isMistake ? new Map(progress.mistakes).set(choiceKey(choice), choice) : progress.mistakes,
  };
}

/** Whatever leads to a winnable position is winnable, though it was undecided at the time. */
function allWinnable(path: readonly Step[]): Step[] {
  return path.map((step) => (step.outlook.status === "winnable" ? step : { ...step, outlook: WINNABLE }));
}

export function replay(puzzle: Puzzle, log: readonly Action[]): Progress {
  return log.reduce(advance, startProgress(puzzle));
}

/** How many undos lead to the last position that is known to be winnable. */
export function movesSinceWinnable({ path }: Progress): number {
  return path.length - 1 - path.findLastIndex(({ outlook }) => outlook.status === "winnable");
}

/** The hint that the player has been given for the current position. */
export function currentHint({ hints, current }: Progress): Cell | undefined {
  return hints.size === 0 ? undefined : hints.get(positionKey(current.position))?.cell;
}
