import { cellName, parseCellName } from "../../src/game/cellName.js";
import { type Action, advance, type Progress, startProgress } from "../../src/game/log.js";
import { place } from "../../src/game/position.js";
import type { Puzzle } from "../../src/game/puzzle.js";
import type { Random } from "../../src/game/random.js";
import { scoreOf } from "../../src/game/score.js";
import type { Player } from "../../src/playground/player.js";
import type { Game } from "../../src/services/play/games.js";
import type { Solver } from "../../src/solver/solver.js";
import { type Intent, nextIntent } from "./human.js";

type Reply = Awaited<ReturnType<Player["command"]>>;

export interface Seat {
  readonly player: Player;
  progress: Progress;
  board: Reply;
}

/** A game played to a random point, so that the crowd is spread over the whole puzzle and not all at its start. */
export function gameInProgress(
  puzzle: Puzzle,
  solver: Solver,
  random: Random,
): Pick<Game, "log" | "progress"> {
  const log: Action[] = [];
  const states = [startProgress(puzzle)];
  for (let progress = states[0]!; progress.state === "open"; progress = states.at(-1)!) {
    const intent = nextIntent(progress, random);
    const { position } = progress.current;
    if (intent.type === "undo") log.push(intent);
    else if (intent.type === "hint") log.push({ ...intent, cell: solver.hint(position, {})! });
    else if (solver.decide(place(position, intent.cell), {}) === "solvable")
      log.push({ ...intent, status: "winnable" });
    else log.push({ ...intent, status: "lost", reason: "the solver proved it" });
    states.push(advance(progress, log.at(-1)!));
  }
  const length = random.int(0, log.length - 1);
  return { log: log.slice(0, length), progress: states[length]! };
}

function actionShown(intent: Intent, { content }: Reply): Action {
  if (intent.type === "undo") return intent;
  if (intent.type === "hint")
    return { ...intent, cell: parseCellName(/💡 Put .*? on (\w+)/u.exec(content)?.[1] ?? "")! };
  return content.includes("Lost:")
    ? { ...intent, status: "lost", reason: "" }
    : { ...intent, status: "winnable" };
}

/** One tap. Throws unless the answer is a board with a picture and the score that the player expects. */
export async function tap(seat: Seat, random: Random): Promise<Reply> {
  const intent = nextIntent(seat.progress, random);
  const label =
    intent.type === "place" ? cellName(intent.cell) : { hint: "Hint", undo: /^Back/ }[intent.type];
  const reply = await seat.player.press(seat.board, label);
  seat.progress = advance(seat.progress, actionShown(intent, reply));
  seat.board = reply;
  if (reply.files.length !== 1 || !reply.content.includes(`Score ${scoreOf(seat.progress)} `)) {
    throw new Error(`Not the expected board: ${reply.content}`);
  }
  return reply;
}
