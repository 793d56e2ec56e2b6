import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import type { Cell } from "../../game/board.js";
import type { Outlook } from "../../game/log.js";
import { isWon, type Position, positionKey } from "../../game/position.js";
import { Busy } from "../refusal.js";
import type { StoredPuzzle } from "../shelf.js";
import type { PuzzleRef } from "../workers/tasks.js";
import type { Lane, Workers } from "../workers/workers.js";

/** A question that the quick lane leaves open, or dies on, goes to the deep one. */
const ATTEMPTS: readonly { lane: Lane; ms: number }[] = [
  { lane: "quick", ms: 50 },
  { lane: "deep", ms: 1500 },
];

/** The solver as a game asks it: off the main thread, with answers shared among the players of a puzzle. */
export class Oracle {
  private readonly outlooks: LRUCache<string, Outlook> | undefined;

  constructor(
    private readonly workers: Workers,
    private readonly log: Logger,
    private readonly shareAnswers: boolean,
  ) {
    this.outlooks = shareAnswers ? new LRUCache({ max: 20_000 }) : undefined;
  }

  async assess(stored: StoredPuzzle, position: Position): Promise<Outlook> {
    if (isWon(position)) return { status: "winnable" };
    const key = `${stored.id} ${positionKey(position)}`;
    const known = this.outlooks?.get(key);
    if (known) return known;

    const question = { ...this.refTo(stored), played: position.played };
    const outlook = await this.ask(async (lane, ms) => {
      const answer = await this.workers.run(lane, "assess", { ...question, ms });
      if (answer.status !== "unknown") return answer;
      return followsLine(stored, position) ? { status: "winnable" as const } : undefined;
    });
    if (outlook) this.outlooks?.set(key, outlook);
    return outlook ?? { status: "unknown" };
  }

  async hint(stored: StoredPuzzle, position: Position): Promise<Cell | undefined> {
    const question = { ...this.refTo(stored), played: position.played };
    const cell = await this.ask((lane, ms) => this.workers.run(lane, "hint", { ...question, ms }));
    return cell ?? (followsLine(stored, position) ? stored.line[position.played.length] : undefined);
  }

  refTo({ id, file }: StoredPuzzle): PuzzleRef {
    return { file, id: this.shareAnswers ? id : undefined };
  }

  private async ask<T>(attempt: (lane: Lane, ms: number) => Promise<T | undefined>): Promise<T | undefined> {
    for (const { lane, ms } of ATTEMPTS) {
      try {
        const answer = await attempt(lane, ms);
        if (answer !== undefined) return answer;
      } catch (err) {
        // An undecided move is free, so overload must refuse the move and not wave it through.
        if (err instanceof Busy && lane === "quick") throw err;
        this.log.warn({ err, lane }, "the solver gave no answer");
      }
    }
    return undefined;
  }
}

/** The stored line is a proof that took longer to find than a move may. */
function followsLine({ line }: StoredPuzzle, { played }: Position): boolean {
  return played.every((cell, index) => line[index] === cell);
}
