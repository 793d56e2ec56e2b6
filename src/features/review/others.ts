import type { Database } from "../../db/database.js";
import type { Move } from "../../rules/move.js";
import type { Position } from "../../rules/position.js";
import type { StoredPuzzle } from "../play/puzzleStore.js";
import {
  type FirstTries,
  positionTag,
  puzzleTag,
  readFirstTries,
  storeFirstTries,
  writeFirstTries,
} from "./firstTries.js";

/** With fewer, a count would tell what one player did. */
export const FEWEST_OTHERS = 3;
/** A struck result has another state, so it is left out. */
const FINISHED = ["won", "gave-up"];
/** Each means replaying a log, so one review fills in only this many. Later reviews fill in the rest. */
const LOGS_REPLAYED_FOR_A_REVIEW = 200;

/** How many others tried this move first in a position. */
export interface MoveCount {
  readonly move: Move;
  readonly count: number;
  readonly loses: boolean;
}

/** The move, by how many came before it, at which the most players went wrong. The reviewer counts too. */
export interface HardestMove {
  readonly turn: number;
  readonly fell: number;
  readonly reached: number;
}

export interface Others {
  /** For each position asked about, the most common move first. */
  readonly tallies: readonly (readonly MoveCount[])[];
  readonly hardest: HardestMove | undefined;
}

export interface ServerBoard {
  readonly guildId: string;
  readonly board: string;
}

/** What the players of one board did. Nothing is kept in memory, so a deleted or struck result is gone at once. */
export class OthersOnBoard {
  constructor(private readonly db: Database) {}

  /** Undefined while too few others have finished. */
  async at(
    board: ServerBoard,
    stored: StoredPuzzle,
    userId: string,
    positions: readonly Position[],
  ): Promise<Others | undefined> {
    const read = () =>
      this.db.entry.findMany({
        where: { ...board, state: { in: FINISHED } },
        select: { userId: true, trail: true },
      });
    let entries = await read();
    if (entries.some(({ trail }) => trail === null)) entries = await this.catchUp(board, stored).then(read);
    const puzzle = puzzleTag(stored);
    const tags = positions.map(positionTag);
    const tallies = new Map(tags.map((tag) => [tag, new Map<Move, MoveCount>()]));
    const courses: Course[] = [];
    let others = 0;
    for (const entry of entries) {
      const firstTries = readFirstTries(entry.trail ?? "", puzzle);
      if (!firstTries) continue;
      courses.push({ reached: firstTries.reached, wrongTurns: firstTries.wrongTurns });
      if (entry.userId === userId) continue;
      others++;
      for (const { position, move, loses } of firstTries.tries) {
        const here = tallies.get(position);
        const before = here?.get(move);
        here?.set(move, { move, count: (before?.count ?? 0) + 1, loses: loses || !!before?.loses });
      }
    }
    if (others < FEWEST_OTHERS) return undefined;
    const ranked = (tag: string): MoveCount[] =>
      [...(tallies.get(tag)?.values() ?? [])].sort((a, b) => b.count - a.count || a.move - b.move);
    return { tallies: tags.map(ranked), hardest: hardestMove(courses, stored.puzzle.stacks.length) };
  }

  /** For games that ended before first tries were stored, or before they came onto this board. */
  private async catchUp(board: ServerBoard, stored: StoredPuzzle): Promise<void> {
    const lacking = await this.db.entry.findMany({
      where: { ...board, state: { in: FINISHED }, trail: null, game: { puzzleId: stored.id } },
      select: { game: { select: { id: true, log: true } } },
      take: LOGS_REPLAYED_FOR_A_REVIEW,
    });
    // One write each, so that moves get their turn between them.
    for (const { game } of lacking)
      await storeFirstTries(this.db, game.id, writeFirstTries(stored, JSON.parse(game.log)));
  }
}

type Course = Omit<FirstTries, "tries">;

/** Among equals, the one that fewer reached, and then the first. */
function hardestMove(courses: readonly Course[], turns: number): HardestMove | undefined {
  const moves = Array.from({ length: turns }, (_, turn) => ({ turn, fell: 0, reached: 0 }));
  for (const { reached, wrongTurns } of courses) {
    for (const move of moves.slice(0, reached)) {
      move.reached++;
      if (wrongTurns.includes(move.turn)) move.fell++;
    }
  }
  return moves.filter(({ fell }) => fell > 0).sort((a, b) => b.fell - a.fell || a.reached - b.reached)[0];
}
