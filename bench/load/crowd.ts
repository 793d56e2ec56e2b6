import { ButtonStyle } from "discord.js";
import type { Game } from "../../src/features/play/game.js";
import type { BotReply, SimulatedUser } from "../../src/playground/standIn.js";
import { cellName, parseCellName } from "../../src/rules/cellName.js";
import { advance, type LogEntry, type Progress, startProgress } from "../../src/rules/log.js";
import { place } from "../../src/rules/position.js";
import type { Puzzle } from "../../src/rules/puzzle.js";
import type { Random } from "../../src/rules/random.js";
import { Busy } from "../../src/runtime/refusal.js";
import type { Solver } from "../../src/solver/solver.js";
import { english } from "../../src/text/english.js";
import { type Intent, nextIntent } from "./human.js";

const BUSY = new Busy().message;

/** The bot answered "busy". */
export class TurnedAway extends Error {
  constructor(readonly ackMs: number) {
    super("The bot is busy");
  }
}

export interface Seat {
  readonly player: SimulatedUser;
  progress: Progress;
  board: BotReply;
}

/** A game played to a random point, so that the crowd is spread over the whole puzzle and not all at its start. */
export function gameInProgress(
  puzzle: Puzzle,
  solver: Solver,
  random: Random,
): Pick<Game, "log" | "progress"> {
  const log: LogEntry[] = [];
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

function actionShown(intent: Intent, { content, buttons }: BotReply): LogEntry {
  if (intent.type === "undo") return intent;
  const marked = buttons.find(({ style }) => style === ButtonStyle.Success)?.label ?? "";
  if (intent.type === "hint") return { ...intent, cell: parseCellName(marked)! };
  return content.includes("no longer win from here")
    ? {
        ...intent,
        status: "lost",
        reason: "",
        ...(content.includes(english()("game-bad-luck")) && { tooDeep: true }),
      }
    : { ...intent, status: "winnable" };
}

function unlessBusy(reply: BotReply): BotReply {
  if (reply.content === BUSY) throw new TurnedAway(reply.ackMs);
  return reply;
}

function checkBoard({ files, content }: BotReply, words: string): void {
  if (files.length !== 1 || !content.includes(words)) throw new Error(`Not the expected board: ${content}`);
}

/** A player's first `/play` of the day. A newcomer is offered the tutorial, and skips it. */
export async function firstBoard(player: SimulatedUser, isNewcomer: boolean): Promise<BotReply> {
  const first = unlessBusy(await player.command("play"));
  const board = isNewcomer ? unlessBusy(await player.press(first, { customId: "begin" })) : first;
  checkBoard(board, "stack 1 of");
  return { ...board, ackMs: Math.max(first.ackMs, board.ackMs) };
}

/** One tap. Throws unless the answer is a board with a picture and the score that the player expects. */
export async function tap(seat: Seat, random: Random): Promise<BotReply> {
  const intent = nextIntent(seat.progress, random);
  const label =
    intent.type === "place"
      ? cellName(intent.cell)
      : { hint: "Hint", undo: intent.type === "undo" && intent.moves > 1 ? /^Undo \d/ : "Undo" }[intent.type];
  const reply = unlessBusy(await seat.player.press(seat.board, label));
  seat.progress = advance(seat.progress, actionShown(intent, reply));
  seat.board = reply;
  const { mistakes, hints } = seat.progress;
  checkBoard(reply, english()("game-tally", { mistakes: mistakes.size, hints: hints.size }));
  return reply;
}
