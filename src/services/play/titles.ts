import { isLayered } from "../../game/puzzle.js";
import { scoreOf, shareGrid } from "../../game/score.js";
import type { Game } from "./games.js";
import { lessonOf } from "./lessons.js";

// Plain text, which may hold users' words.

export function gameTitle({ stored, dailyNumber }: Game): string {
  const { title } = stored.puzzle;
  const layered = isLayered(stored.puzzle) ? " · layered" : "";
  if (dailyNumber !== undefined) return `Hexasort #${dailyNumber}${stored.guildId ? ` · ${title}` : layered}`;
  if (stored.kind === "practice") return `Hexasort practice · ${stored.difficulty}${layered}`;
  const place = lessonOf(stored);
  if (place && stored.kind === "tutorial")
    return `${place.course} ${place.number} of ${place.count} · ${place.lesson.title}`;
  return `Hexasort · ${place?.lesson.title ?? title ?? stored.kind}`;
}

/** The result to share. It spoils nothing: it names no cell and no stack. */
export function resultLine(game: Game, escaped = (title: string): string => title): string {
  const { progress, row, dailyNumber } = game;
  const result = progress.state === "won" ? `score ${scoreOf(progress)}` : "gave up";
  const unranked = dailyNumber !== undefined && !row.ranked ? " (unranked)" : "";
  return `${escaped(gameTitle(game))}${unranked} · ${result} ${shareGrid(progress)}`;
}
