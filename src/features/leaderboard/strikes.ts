import type { Entry, GameRow } from "../../db/database.js";
import { lockUser } from "../../db/userLock.js";
import type { Context } from "../../runtime/context.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { modeOf } from "../modes.js";
import { type Notices, strikeNotice } from "../notices.js";
import { LATE, STRUCK } from "./boards.js";

/** One player's results on some of a server's boards. */
export interface ResultQuery {
  readonly guildId: string;
  readonly boards: readonly string[];
  readonly userId: string;
}

/** Throws a `Refusal` that says why none of these entries can be changed. */
function changeable<Some extends Entry & { game: GameRow }>(entries: Some[], struck: boolean): Some[] {
  const finished = entries.filter(({ state }) => state !== "open" && state !== LATE);
  const wanted = finished.filter(({ state }) => (state === STRUCK) !== struck);
  if (wanted.length > 0) return wanted;
  if (finished.length > 0)
    throw new Refusal(phrase(struck ? "refusal-struck-already" : "refusal-not-struck"));
  const isPlaying = entries.some(({ state }) => state === "open");
  throw new Refusal(phrase(isPlaying ? "refusal-strike-still-playing" : "refusal-strike-no-result"));
}

/**
 * Takes finished games off a server's boards, with their points, or puts them back. The games themselves, the player's
 * streak and other servers stay as they are. Throws a `Refusal` if there is nothing to change.
 */
export async function setStruck(
  { context: { db, location }, notices }: { context: Context; notices: Notices },
  { guildId, boards, userId }: ResultQuery,
  struck: boolean,
): Promise<void> {
  await db.$transaction(async (tx) => {
    await lockUser(tx, location, userId);
    const where = { guildId, userId, board: { in: [...boards] } };
    for (const { game } of changeable(await tx.entry.findMany({ where, include: { game: true } }), struck)) {
      const entry = await tx.entry.update({
        where: { gameId_guildId: { gameId: game.id, guildId } },
        data: { state: struck ? STRUCK : game.state },
      });
      const notice = strikeNotice(entry);
      await (struck ? notices.add(tx, notice) : tx.notice.deleteMany({ where: notice }));
      await modeOf(game).ranking?.count?.(tx, entry, game, struck ? "struck" : "restored");
    }
  });
}
