import { boards } from "../leaderboard/boards.js";
import { type Mode, SOLO_PUZZLE } from "../play/mode.js";

/** One of a server's own puzzles. Each has a leaderboard of its players' first games. */
export const UPLOAD_MODE: Mode = {
  ...SOLO_PUZZLE,
  ranking: { board: ({ puzzleId }) => boards.puzzle(puzzleId) },
  finish: async ({ leaderboards }, { row }, player) => ({
    hasLeaderboard: true,
    ...(await leaderboards.placeOf(row, player)),
  }),
};
