import { type Day, mondayOf, monthOf } from "../daily/calendar.js";

/** The names of boards, as they are stored. */
export const boards = {
  day: (day: Day): string => `day:${day}`,
  week: (day: Day): string => `week:${mondayOf(day)}`,
  month: (day: Day): string => `month:${monthOf(day)}`,
  puzzle: (id: string): string => `puzzle:${id}`,
  allTime: "all",
};

/** The state of an entry that an admin has taken off the server's boards. */
export const STRUCK = "struck";

/** The state of an entry whose game ended after its board had closed. */
export const LATE = "late";

/** Undefined unless it is the board of a day. */
export function dayOfBoard(board: string): Day | undefined {
  return board.startsWith("day:") ? Number(board.slice("day:".length)) : undefined;
}
