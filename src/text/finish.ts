import type { Say } from "./say.js";

/** What a finished game has done for its player. */
export interface Finish {
  /** Whether to offer the leaderboard of the game's puzzle. */
  readonly hasLeaderboard?: boolean | undefined;
  /** Among the winners so far, on this server. */
  readonly rank?: { readonly place: number; readonly winners: number } | undefined;
  /** Why a game that was played for a rank has none. */
  readonly whyUnranked?: string | undefined;
  /** Among the winners of its challenge so far. */
  readonly race?: { readonly place: number } | undefined;
  readonly streak?: Streak | undefined;
  /** Until the next daily, once today's is over. */
  readonly secondsToNext?: number | undefined;
  readonly rating?: { readonly now: number; readonly change: number } | undefined;
}

interface Streak {
  readonly days: number;
  readonly freezes: number;
  /** The missed days just before this one that freezes covered. */
  readonly frozenDays: number;
  readonly earnedFreeze: boolean;
}

export interface FinishLine {
  readonly kind: "rank" | "streak" | "freeze" | "rating" | "next";
  readonly emoji: string;
  readonly text: string;
}

function freezeWords(say: Say, { freezes, frozenDays, earnedFreeze }: Streak): string | undefined {
  if (earnedFreeze) return say("game-freeze-earned", { freezes });
  if (frozenDays > 0) return say("game-freeze-used", { days: frozenDays, freezes });
  return freezes > 0 ? say("game-freezes", { freezes }) : undefined;
}

/** `fromNow` words a time to come: "in 3 hours" or "at 21:00". */
export function finishLines(say: Say, finish: Finish, fromNow: (seconds: number) => string): FinishLine[] {
  const { rank, whyUnranked, race, streak, rating, secondsToNext } = finish;
  const line = (kind: FinishLine["kind"], emoji: string, text: string | false | undefined): FinishLine[] =>
    text ? [{ kind, emoji, text }] : [];
  const change = rating && `${rating.change < 0 ? "−" : "+"}${Math.abs(rating.change)}`;
  return [
    ...line("rank", "🏆", rank && (rank.winners > 1 ? say("game-rank", rank) : say("game-rank-alone"))),
    ...line("rank", "⚔️", race && say("game-rank-challenge", race)),
    ...line("rank", "🚫", whyUnranked),
    ...line("streak", "🔥", streak && say("game-streak", { days: streak.days })),
    ...line("freeze", "🧊", streak && freezeWords(say, streak)),
    ...line("rating", "📈", change && say("game-rating-change", { rating: String(rating.now), change })),
    ...line(
      "next",
      "⏳",
      secondsToNext !== undefined && say("game-next-daily", { when: fromNow(secondsToNext) }),
    ),
  ];
}
