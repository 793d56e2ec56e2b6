import type { LossFact } from "./facts.js";

/**
 * What went wrong, as a player would put it: a colour cleared too soon and left too little of itself, its stacks
 * ended up too far apart, another colour was in its way, or the board filled up.
 */
export const MISTAKE_KINDS = ["too-soon", "apart", "blocked", "no-room"] as const;

export type MistakeKind = (typeof MISTAKE_KINDS)[number];

const KIND_OF: Record<LossFact["kind"], MistakeKind | undefined> = {
  "too-low": "too-soon",
  "too-few": "too-soon",
  "clears-short": "too-soon",
  "left-over": "apart",
  "out-of-reach": "apart",
  "three-merge": "apart",
  "four-merge": "apart",
  stranded: "apart",
  "no-good-cell": "apart",
  "out-of-stacks": "apart",
  "never-emptied": "apart",
  "some-left": "apart",
  blocked: "blocked",
  "in-the-way": "blocked",
  "only-bad-cells": "blocked",
  "cells-held": "blocked",
  "needs-cells": "blocked",
  crowded: "no-room",
  "no-room": "no-room",
  "board-full": "no-room",
  "runs-out": "no-room",
  "fills-up": "no-room",
  "every-line-loses": undefined,
  general: undefined,
  "already-lost": undefined,
};

/** Undefined if the fact names no cause, or if the log holds only words. */
export function mistakeKind(fact: LossFact | undefined): MistakeKind | undefined {
  if (fact?.kind === "no-good-cell" && fact.lastTurn === undefined) return "too-soon";
  return fact && KIND_OF[fact.kind];
}
