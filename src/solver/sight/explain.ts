import { emptyCells, type Position } from "../../game/position.js";
import { type Colour, isLayered } from "../../game/puzzle.js";
import { allLines, type Fork, stagesOf } from "./lines.js";
import type { Lookahead } from "./lookahead.js";
import { aloneIn, strandedWords } from "./words/alone.js";
import { however, outcomeWords, shortWords } from "./words/layers.js";
import { needsWords } from "./words/needs.js";
import type { Pointer } from "./words/pointer.js";
import { roomWords } from "./words/room.js";

/** A clause on a position that is lost within exactly this sight. Throws `OutOfBudget`. */
export function lossWords(lookahead: Lookahead, lost: Position, sight: number, point: Pointer): string {
  return sight === 0
    ? plainWords(lost, lookahead.stranded(lost), point)
    : forkWords(lookahead, allLines(lookahead, lost), point);
}

/** What can be said of it without any work. */
export function generalWords(lost: Position, sight: number, point: Pointer): string {
  if (sight === 0) return "a colour can no longer be cleared";
  const stranding = lost.puzzle.goal === "empty" ? "a colour can no longer be cleared, or " : "";
  return `${however(lost, sight, point)}, ${stranding}a stack finds no room`;
}

export function plainWords(position: Position, stranded: readonly Colour[], point: Pointer): string {
  const colour = plainestOf(position, stranded);
  return isLayered(position.puzzle)
    ? shortWords(position, colour, point)
    : strandedWords(aloneIn(position, colour), point);
}

/** The fewer of a colour's stacks are to come, the less there is to think through. */
export function plainestOf(position: Position, stranded: readonly Colour[]): Colour {
  const toCome = (colour: Colour): number => aloneIn(position, colour).coming.length;
  return stranded.reduce((best, colour) => (toCome(colour) < toCome(best) ? colour : best));
}

export function forkWords(lookahead: Lookahead, root: Fork, point: Pointer): string {
  const { position, sight } = root;
  if (isLayered(position.puzzle)) return outcomeWords(root, point);
  if (position.puzzle.goal === "fitting") return roomWords(root, point);
  if (
    stagesOf(root)
      .at(-1)!
      .some((end) => emptyCells(end.position).length > 0)
  )
    return needsWords(lookahead, root, point);
  const careless = lookahead.forRoomAlone();
  if (careless.sightOf(position, sight) !== null) return roomWords(allLines(careless, position), point);
  return `if every colour is to be cleared, ${roomWords(root, point)}`;
}
