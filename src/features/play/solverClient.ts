import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import type { WalkStep } from "../../rules/explanation.js";
import type { Outlook } from "../../rules/log.js";
import type { Move } from "../../rules/move.js";
import { isWon, type Position, positionKey } from "../../rules/position.js";
import { upTo } from "../../runtime/cacheSize.js";
import { Busy } from "../../runtime/refusal.js";
import type { Lane, Workers } from "../workers/workers.js";
import type { StoredPuzzle } from "./puzzleStore.js";
import type { Advised, PositionQuestion, PuzzleRef } from "./workerTasks.js";

const DEEP_MS = 1500;
const WINNABLE: Outlook = { status: "winnable" };

/** A question that the quick lane leaves open, or dies on, goes to the deep one. */
const ATTEMPTS: readonly { lane: Lane; ms: number }[] = [
  { lane: "quick", ms: 50 },
  { lane: "deep", ms: DEEP_MS },
];

/** The solver as a game asks it: off the main thread, with answers shared among the players of a puzzle. */
export class SolverClient {
  private readonly outlooks: LRUCache<string, Outlook> | undefined;
  /** Each step of a walk is a request of its own. */
  private readonly walks = new LRUCache<string, readonly WalkStep[]>({ max: 500 });

  constructor(
    private readonly workers: Workers,
    private readonly log: Logger,
    private readonly shareAnswers: boolean,
  ) {
    this.outlooks = shareAnswers ? new LRUCache(upTo(20_000)) : undefined;
  }

  async outlook(stored: StoredPuzzle, position: Position): Promise<Outlook> {
    if (isWon(position)) return { status: "winnable" };
    const key = `${stored.id} ${positionKey(position)}`;
    const known = this.outlooks?.get(key);
    if (known) return known;

    let benefitOfDoubt: Outlook = { status: "unknown" };
    const outlook = await this.ask(stored, position, async (lane, question) => {
      const { inDoubt, rushed, ...answer } = await this.workers.run(lane, "outlook", question);
      if (inDoubt) benefitOfDoubt = answer;
      const isDecided = !inDoubt && answer.status !== "unknown";
      const found = isDecided ? answer : followsLine(stored, position) ? WINNABLE : undefined;
      if (found && !rushed) this.outlooks?.set(key, found);
      return found;
    });
    return outlook ?? benefitOfDoubt;
  }

  async advice(stored: StoredPuzzle, position: Position): Promise<Advised | undefined> {
    const move = followsLine(stored, position) ? stored.line[position.played.length] : undefined;
    const fromLine = move === undefined ? undefined : { move };
    try {
      return (
        (await this.ask(stored, position, (lane, question) => this.workers.run(lane, "advice", question))) ??
        fromLine
      );
    } catch (error) {
      if (fromLine) return fromLine;
      throw error;
    }
  }

  async why(stored: StoredPuzzle, lost: Position): Promise<readonly WalkStep[]> {
    const key = `${stored.id} ${positionKey(lost)}`;
    const known = this.walks.get(key);
    const { steps, rushed } = known
      ? { steps: known, rushed: false }
      : await this.workers.run("deep", "walk", { ...this.refTo(stored), played: lost.played, ms: DEEP_MS });
    if (!rushed) this.walks.set(key, steps);
    return steps;
  }

  /** A win from the bare board. It passes through this position, unless the solver finds none from there in time. */
  async lineThrough(stored: StoredPuzzle, position: Position): Promise<readonly Move[]> {
    if (followsLine(stored, position)) return stored.line;
    const { played } = position;
    const rest = await this.workers.run("deep", "winningLine", {
      ...this.refTo(stored),
      played,
      ms: DEEP_MS,
    });
    return rest ? [...played, ...rest] : stored.line;
  }

  refTo({ id, file }: StoredPuzzle): PuzzleRef {
    return { file, id: this.shareAnswers ? id : undefined };
  }

  private async ask<T>(
    stored: StoredPuzzle,
    { played }: Position,
    attempt: (lane: Lane, question: PositionQuestion) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for (const { lane, ms } of ATTEMPTS) {
      try {
        const answer = await attempt(lane, { ...this.refTo(stored), played, ms });
        if (answer !== undefined) return answer;
      } catch (err) {
        // An undecided move is free, so overload must refuse the move and not wave it through.
        if (err instanceof Busy) throw err;
        if (lane === "deep" && wasGivenUp(err)) throw new Busy();
        this.log.warn({ err, lane }, "the solver gave no answer");
      }
    }
    return undefined;
  }
}

/** The stored line is a proof that took longer to find than a move may. */
function followsLine({ line }: StoredPuzzle, { played }: Position): boolean {
  return played.every((move, index) => line[index] === move);
}

/** The solver keeps to its budget, so a task that its lane gave up on has waited behind others. */
function wasGivenUp(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}
