import { cellName } from "../../game/cellName.js";
import type { Progress } from "../../game/log.js";
import { type MoveEffect, moveEffect, nextStack, type Position } from "../../game/position.js";
import { colourName, type Puzzle, type Stack } from "../../game/puzzle.js";
import { scoreOf } from "../../game/score.js";
import type { Game } from "../../services/play/games.js";
import { lessonOf } from "../../services/play/lessons.js";
import { counted, listed } from "../text.js";

// These return plain text, which may hold users' words: pass it through `plain` on its way into markdown.

export function stackWords(puzzle: Puzzle, { colour, height }: Stack): string {
  return `${colourName(puzzle, colour)} ${height}`;
}

export function goalWords({ goal, threshold }: Puzzle): string {
  return `${goal === "empty" ? "Place every stack and leave the board bare" : "Find room for every stack"}. A stack of ${threshold} or more vanishes.`;
}

/** "red 4 + 3 → 7" */
export function effectSum(puzzle: Puzzle, { stack, merged, height, vanishes }: MoveEffect): string {
  const sum = [stackWords(puzzle, stack), ...merged.map((source) => source.height)].join(" + ");
  return `${sum}${merged.length > 0 ? ` → ${height}` : ""}${vanishes ? ", vanishes" : ""}`;
}

export function hintWords(position: Position, cell: number): string {
  const effect = moveEffect(position, cell);
  const move = `Put ${stackWords(position.puzzle, effect.stack)} on ${cellName(cell)}`;
  const sources = listed(effect.merged.map((source) => `the ${source.height} from ${cellName(source.cell)}`));
  if (effect.merged.length > 0) {
    return `${move}: it takes in ${sources}, ${effect.vanishes ? `reaches ${effect.height} and vanishes` : `making ${effect.height}`}.`;
  }
  if (effect.vanishes) return `${move}: it is tall enough to vanish alone.`;
  const kin = position.cells.flatMap((stack, at) =>
    stack?.colour === nextStack(position)?.colour ? [cellName(at)] : [],
  );
  return kin.length > 0
    ? `${move}, where it does not yet merge with ${listed(kin)}.`
    : `${move}, where it can wait without being in the way.`;
}

export function scoreWords(progress: Progress): string {
  return `Score ${scoreOf(progress)} (${counted(progress.mistakes.size, "mistake")}, ${counted(progress.hints.size, "hint")})`;
}

export function gameTitle({ stored, dailyNumber }: Game): string {
  const { title } = stored.puzzle;
  if (dailyNumber !== undefined) return `Hexasort #${dailyNumber}${stored.guildId ? ` · ${title}` : ""}`;
  if (stored.kind === "practice") return `Hexasort practice · ${stored.difficulty}`;
  const place = lessonOf(stored);
  if (place && stored.kind === "tutorial")
    return `Tutorial ${place.number} of ${place.count} · ${place.lesson.title}`;
  return `Hexasort · ${place?.lesson.title ?? title ?? stored.kind}`;
}
