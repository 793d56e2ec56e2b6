import type { Context } from "../../runtime/context.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { modeOf } from "../modes.js";
import { STRUCK } from "./boards.js";

/** One player's result on one of a server's boards: a day's or a puzzle's. */
export interface ResultKey {
  readonly guildId: string;
  readonly board: string;
  readonly userId: string;
}

/**
 * Takes a finished game off a server's boards, with its points, or puts it back. The game itself, the player's streak
 * and other servers stay as they are. Throws a `Refusal` if there is nothing to change.
 */
export async function setStruck({ db }: Context, key: ResultKey, struck: boolean): Promise<void> {
  const { guildId } = key;
  await db.$transaction(async (tx) => {
    const entry = await tx.entry.findUnique({
      where: { guildId_board_userId: key },
      include: { game: true },
    });
    if (!entry) throw new Refusal(phrase("refusal-strike-no-result"));
    if (entry.state === "open") throw new Refusal(phrase("refusal-strike-still-playing"));
    const { game } = entry;
    // Of two admins at once, one matches.
    const { count } = await tx.entry.updateMany({
      where: { ...key, state: struck ? game.state : STRUCK },
      data: { state: struck ? STRUCK : game.state },
    });
    if (count === 0) throw new Refusal(phrase(struck ? "refusal-struck-already" : "refusal-not-struck"));
    await modeOf(game).ranking?.count?.(tx, guildId, game, struck ? "struck" : "restored");
  });
}
