import { z } from "zod";
import { capitalised, counted } from "../../game/grammar.js";
import { type GameState, moveIn } from "../../game/log.js";
import { isLayered } from "../../game/puzzle.js";
import { placementWords, sightWords } from "../../game/words.js";
import { LAYER_LESSONS, TUTORIAL } from "../../puzzles/tutorial.js";
import { dailyNumber } from "../../services/days/installation.js";
import type { ReviewedMove } from "../../services/play/reviews.js";
import {
  betterMoves,
  comparisonLine,
  foresightWords,
  safetyWords,
  skillAndLuck,
} from "../../services/play/reviewWords.js";
import { gameTitle } from "../../services/play/titles.js";
import { Refusal } from "../../services/refusal.js";
import { boards } from "../../services/results/record.js";
import { streaksOf } from "../../services/results/streaks.js";
import type { ReviewStep } from "../api.js";
import { type Handlers, ID, taking } from "./route.js";
import { layoutFor } from "./sentGame.js";

const COURSES = Object.entries({ Tutorial: TUTORIAL, Layers: LAYER_LESSONS }).map(([name, lessons]) => ({
  name,
  lessons: lessons.map(({ key, title }) => ({ key, title })),
}));

function reviewStep(reviewed: ReviewedMove): ReviewStep {
  const { position, mistake, unlucky, hinted, safe, marks } = reviewed;
  const move = moveIn(reviewed);
  const reason = mistake ?? unlucky;
  const better = betterMoves(reviewed);
  const sentences = [
    `${capitalised(placementWords(position, move))}: ${safetyWords(reviewed)}.`,
    reason && `${capitalised(reason)}.`,
    reason && foresightWords(reviewed),
    reason && better && `${mistake ? "Better" : "Safe"}: ${better}.`,
  ];
  const kind = mistake
    ? "mistake"
    : unlucky
      ? "unlucky"
      : hinted
        ? "hinted"
        : safe.includes(move)
          ? "good"
          : "undecided";
  return { played: position.played, move, kind, safe, marks, text: sentences.filter(Boolean).join(" ") };
}

export const RESULTS: Handlers<"home" | "review" | "leaderboard"> = {
  async home({ services, player }) {
    const { context, dailies, days, games, installation, lobby } = services;
    const { day, endsAt } = await days.ofPlayer(player);
    const { stored, attempt } = await dailies.onServer(player.guildId, day);
    const { puzzle } = stored;
    const begun = await games.findAttempt(player.userId, attempt);
    const latest = await games.latest(player);
    const kind = `${counted(puzzle.stacks.length, isLayered(puzzle) ? "layered stack" : "stack")}`;
    const facts = [stored.guildId && puzzle.title, stored.difficulty && capitalised(stored.difficulty), kind];
    return {
      isNewcomer: !latest && (await lobby.isNewcomer(player)),
      onServer: player.guildId !== undefined,
      today: {
        number: dailyNumber(installation, day),
        state: begun && !begun.unseen ? (begun.state as GameState) : "new",
        score: begun?.score ?? 0,
        about: `${facts.filter(Boolean).join(" · ")}. ${sightWords(puzzle) ?? ""}`.trim(),
        layout: await layoutFor(puzzle.board),
        secondsLeft: Math.ceil((endsAt - context.now()) / 1000),
      },
      streak: (await streaksOf(context.db, player.userId, await days.ofStreak(player))).current,
      unfinished:
        latest?.progress.state === "open"
          ? { gameId: latest.row.id, title: gameTitle(latest), isToday: latest.row.id === begun?.id }
          : undefined,
      courses: COURSES,
    };
  },

  review: taking(z.object({ gameId: ID }), async ({ services: { reviews }, player }, { gameId }) => {
    const game = await reviews.finishedGame(player, gameId);
    const moves = await reviews.movesAgain(game);
    const comparison = await reviews.comparison(player, game);
    return {
      summary: [
        moves.length > 0 ? skillAndLuck(moves) : "You placed no stack.",
        ...(comparison ? [comparisonLine(comparison)] : []),
      ],
      steps: moves.map(reviewStep),
    };
  }),

  async leaderboard({ services: { days, installation, leaderboards, names }, player: { guildId, userId } }) {
    if (!guildId) throw new Refusal("Leaderboards belong to servers. Open your board on one to see its own.");
    const { day } = await days.today(guildId);
    const results = await leaderboards.results({ guildId, board: boards.day(day), userId });
    const { rows, own } = await names.on(guildId, results);
    const all = own && rows.every((row) => row.userId !== userId) ? [...rows, own] : rows;
    return {
      number: dailyNumber(installation, day),
      rows: all.map(({ userId: id, name, rank, score, hints, seconds }) => ({
        rank,
        name: name ?? (id === userId ? "You" : "A player"),
        isOwn: id === userId,
        score,
        hints,
        seconds,
      })),
      winners: results.winners,
      playing: results.playing,
      gaveUp: results.gaveUp,
    };
  },
};
