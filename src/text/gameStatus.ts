import { givenHint, movesSinceWinnable, type Progress } from "../rules/log.js";
import { pointsFor, scoreOf, shareGrid } from "../rules/score.js";
import type { hintWords, lossWords } from "./facts.js";
import { pointsWords, rewindWords } from "./game.js";
import type { Say } from "./say.js";

// What a game shows and offers. Chat and the page only lay it out. All is plain text, and may hold an admin's names.

export interface MoveVerdict {
  /** `lost`: the last move was not the one that lost, or was not charged. */
  readonly kind: "good" | "unknown" | "mistake" | "unlucky" | "lost";
  readonly emoji: string;
  readonly head: string;
  readonly text?: string;
}

export interface Offer {
  readonly action: "undo" | "rewind" | "hint" | "why" | "give-up";
  readonly label: string;
  readonly off?: boolean;
  /** The way back from a loss. */
  readonly isMain?: boolean;
}

export interface OpenGame {
  readonly verdict: MoveVerdict;
  /** What a win would now earn. */
  readonly points: number;
  /** The same, with mistakes and hints. */
  readonly pointsLine: string;
  /** The hint that was given for this board. */
  readonly hint: string | undefined;
  /** Always three, so that no button moves. */
  readonly offers: readonly [undo: Offer, help: Offer, last: Offer];
}

export interface GameSummary {
  readonly emoji: string;
  /** It leads with the points. */
  readonly head: string;
  readonly points: number;
  readonly detail: string;
  /** An emoji for each stack. */
  readonly squares: readonly string[];
}

/** Words what the solver found. The page has the server do that, and so loads neither its code nor its messages. */
export interface Explainer {
  readonly lossWords: typeof lossWords;
  readonly hintWords: typeof hintWords;
}

export function verdictOf(say: Say, progress: Progress, explainer: Explainer): MoveVerdict {
  const { outlook, position } = progress.current;
  if (outlook.status === "unknown")
    return { kind: "unknown", emoji: "❔", head: say("game-unchecked"), text: say("game-unchecked-free") };
  if (outlook.status !== "lost")
    return { kind: "good", emoji: "✅", head: say(position.played.length > 0 ? "game-going" : "game-start") };

  const lostJustNow = movesSinceWinnable(progress) === 1;
  const reason = explainer.lossWords(say, position, outlook);
  if (lostJustNow && outlook.tooDeep)
    return {
      kind: "unlucky",
      emoji: "🎲",
      head: say("game-lost"),
      text: `${say("game-bad-luck")} ${reason}`,
    };
  return lostJustNow
    ? { kind: "mistake", emoji: "❌", head: say("game-lost-by-mistake"), text: reason }
    : { kind: "lost", emoji: "❌", head: say("game-lost"), text: reason };
}

export function offersOf(say: Say, progress: Progress): OpenGame["offers"] {
  const { outlook, position } = progress.current;
  const back = outlook.status === "lost" ? movesSinceWinnable(progress) : 0;
  return [
    { action: "undo", label: say("game-undo"), off: position.played.length === 0, isMain: back === 1 },
    back > 0 ? { action: "why", label: say("game-why") } : { action: "hint", label: say("game-hint") },
    back > 1
      ? { action: "rewind", label: rewindWords(say, progress), isMain: true }
      : { action: "give-up", label: say("game-give-up") },
  ];
}

export function presentOpen(say: Say, progress: Progress, explainer: Explainer): OpenGame {
  const hint = givenHint(progress);
  return {
    verdict: verdictOf(say, progress, explainer),
    points: pointsFor(scoreOf(progress)),
    pointsLine: pointsWords(say, progress),
    hint: hint && explainer.hintWords(say, hint),
    offers: offersOf(say, progress),
  };
}

export function summariseGame(say: Say, progress: Progress, seconds: number): GameSummary {
  const squares = [...shareGrid(progress)];
  if (progress.state !== "won")
    return { emoji: "🏳️", head: say("game-gave-up"), points: 0, detail: say("game-gave-up-review"), squares };
  const points = pointsFor(scoreOf(progress));
  const tally = { mistakes: progress.mistakes.size, hints: progress.hints.size };
  return {
    emoji: "🎉",
    head: say(scoreOf(progress) === 0 ? "game-won-perfectly" : "game-won", { points }),
    points,
    detail: say("game-won-detail", { ...tally, time: timeWords(say, seconds) }),
    squares,
  };
}

/** "2:05", or from an hour on "1 h 5 min". */
export function timeWords(say: Say, seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes}:${String(seconds % 60).padStart(2, "0")}`;
  return say("game-time-long", { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}
