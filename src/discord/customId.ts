/**
 * What a button or select means, and its arguments. All that it needs is in its id, so it works after a restart.
 * Messages outlive releases: never rename one of these, or reorder its arguments.
 */
interface Meanings {
  play: [day: number];
  begin: [];
  launch: [gameId: string];
  practice: [difficulty: string];
  layered: [difficulty: string];
  rules: [stacks: string];
  lesson: [kind: string, key: string];
  place: [gameId: string, revision: number, move: number];
  hold: [gameId: string, revision: number, pick: number];
  chain: [gameId: string, revision: number, pick: number];
  why: [gameId: string, revision: number, step: number];
  pick: [gameId: string, revision: number, menu: number];
  undo: [gameId: string, revision: number];
  rewind: [gameId: string, revision: number];
  hint: [gameId: string, revision: number];
  quit: [gameId: string, revision: number];
  giveup: [gameId: string, revision: number];
  show: [gameId: string];
  more: [gameId: string];
  share: [gameId: string];
  review: [gameId: string];
  others: [gameId: string, step: number | "open"];
  reviewPage: [gameId: string, page: number];
  board: [board: string, page: number, askerId: string];
  draft: [draftId: string, choice: "replace" | "both" | "cancel"];
  makeRole: [];
  join: [challengeId: string];
  race: [challengeId: string];
  rematch: [challengeId: string];
  forget: [userId: string];
  keep: [];
}

export type Meaning = keyof Meanings;

const SEPARATOR = "|";

export function customId<M extends Meaning>(meaning: M, ...args: Meanings[M]): string {
  return [meaning, ...args].join(SEPARATOR);
}

export function parseCustomId(id: string): { meaning: string; args: string[] } {
  const [meaning = "", ...args] = id.split(SEPARATOR);
  return { meaning, args };
}
