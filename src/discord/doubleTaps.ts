import { LRUCache } from "lru-cache";
import { cellOf } from "../game/move.js";
import { type Meaning, parseCustomId } from "./customId.js";

/** From an answer to the next press. Nobody reads a new message and taps it this soon. */
export const DOUBLE_TAP_MS = 500;

/** These cost a point, end the game or post in the channel. Their first argument is the game. */
const COSTLY: readonly string[] = ["place", "hint", "giveup", "share"] satisfies Meaning[];
/** After these, no other button has come under the finger. */
const KEEP_THE_LAYOUT: readonly string[] = ["hold", "chain", "undo", "hint", "pick"] satisfies Meaning[];

/**
 * The second half of a double tap either names the old board, and is turned away as out of date, or lands on whatever
 * the first half has put under the finger. This knows the second kind.
 */
export class DoubleTaps {
  private readonly answered = new LRUCache<string, { id: string; at: number }>({ max: 5000 });

  constructor(private readonly now: () => number) {}

  noteAnswer(userId: string, id: string): void {
    this.answered.set(userId, { id, at: this.now() });
  }

  isUnmeant(userId: string, id: string): boolean {
    const last = this.answered.get(userId);
    const gap = last ? this.now() - last.at : 0;
    if (!last || gap <= 0 || gap >= DOUBLE_TAP_MS) return false;
    const [first, second] = [parseCustomId(last.id), parseCustomId(id)];
    if (!COSTLY.includes(second.meaning)) return false;
    if (second.meaning === "share") return true;
    if (last.id === id) return false;
    if (first.meaning !== "place") return !KEEP_THE_LAYOUT.includes(first.meaning);
    // A quick move on another cell is meant. The same cell is free again only if its stack has cleared.
    return second.meaning === "place" && cellOf(Number(first.args[2])) === cellOf(Number(second.args[2]));
  }
}
