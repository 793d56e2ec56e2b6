// The two statements that every move runs. Through Prisma's models they take a tenth of a move's CPU time.
import type { GameRow, Transaction } from "../../db/database.js";

export async function readGameRow(db: Transaction, id: string): Promise<GameRow | undefined> {
  const [row] = await db.$queryRaw<GameRow[]>`SELECT * FROM "Game" WHERE "id" = ${id}`;
  return row;
}

/** Stores the fields that an action changes. Returns false if the game is no longer at `revision`. */
export async function writeAction(db: Transaction, row: GameRow, revision: number): Promise<boolean> {
  const count = await db.$executeRaw`
    UPDATE "Game" SET "log" = ${row.log}, "revision" = ${row.revision}, "state" = ${row.state}, "score" = ${row.score},
      "hints" = ${row.hints}, "unseen" = ${row.unseen}, "activeAt" = ${row.activeAt}, "finishedAt" = ${row.finishedAt}
    WHERE "id" = ${row.id} AND "revision" = ${revision}`;
  return count > 0;
}
