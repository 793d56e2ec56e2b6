import { cellName } from "../../game/cellName.js";
import type { WhyStep } from "../../game/explanation.js";
import { capitalised } from "../../game/grammar.js";
import { moveName } from "../../game/moveName.js";
import { lastChain, type Position, place } from "../../game/position.js";
import { type Colour, isLayered } from "../../game/puzzle.js";
import { placementWords } from "../../game/words.js";
import { shortList } from "../reason.js";
import { forkWords, generalWords, plainestOf, plainWords } from "./explain.js";
import { allLines, type Fork, sightAfter, type Try } from "./lines.js";
import { inBudget, type Lookahead } from "./lookahead.js";
import { type Alone, aloneIn, isTooLow, type LoneMove, loneMoves, strandedWords } from "./words/alone.js";
import { agreeing, Pointer } from "./words/pointer.js";

/** Pictures of other tries than the one that is followed. */
const MOST_ASIDES = 2;
const MOST_CASES = 4;

/** A position, and whole sentences about it. */
type Scene = [shown: Position, say: (point: Pointer) => string];

/** The walk through a position that is lost within exactly this sight. Without the budget for more, it has one step. */
export function walkThrough(lookahead: Lookahead, lost: Position, sight: number): WhyStep[] {
  const stepOf = ([shown, say]: Scene): WhyStep => {
    const point = new Pointer(shown);
    const text = say(point);
    return { moves: shown.played.slice(lost.played.length), text, marks: point.marks };
  };
  const scenes = (): Scene[] =>
    sight === 0 ? plainScenes(lookahead, lost) : lineScenes(lookahead, allLines(lookahead, lost));
  return (
    inBudget(() => scenes().map(stepOf)) ?? [
      stepOf([lost, (point) => `${capitalised(generalWords(lost, sight, point))}.`]),
    ]
  );
}

/** Follows the line that lasts longest and names every move that it passes over. Then it shows some that end otherwise. */
function lineScenes(lookahead: Lookahead, root: Fork): Scene[] {
  const outlook = ({ after, fork, stranded }: Try, point = new Pointer(after)): string =>
    fork ? forkWords(lookahead, fork, point) : plainWords(after, stranded, point);
  const sceneOf = (from: Position, tried: Try, opening: string, others = ""): Scene => [
    place(from, tried.move),
    (point) => `${opening} ${placementWords(from, tried.move)}${others}. Now ${outlook(tried, point)}.`,
  ];
  const scenes: Scene[] = [[root.position, (point) => `${capitalised(forkWords(lookahead, root, point))}.`]];
  const asides: Scene[] = [];
  for (let fork: Fork | undefined = root; fork?.tries.length; ) {
    const [from] = scenes.at(-1)!;
    const [best, ...rest] = fork.tries.toSorted((a, b) => sightAfter(b) - sightAfter(a)) as [Try, ...Try[]];
    const passed = rest.length > 0 ? ` (${passedOver(from, best, rest)})` : "";
    scenes.push(sceneOf(from, best, passed ? "Try" : "The only move is", passed));
    if (asides.length === 0) {
      const said = new Set([outlook(best)]);
      for (const other of rest.filter((tried) => tried.fork || root.sight === 1)) {
        if (said.size > MOST_ASIDES || said.has(outlook(other))) continue;
        said.add(outlook(other));
        asides.push(sceneOf(from, other, "Or go back, and try"));
      }
    }
    fork = best.fork;
  }
  return [...scenes, ...asides];
}

function passedOver(from: Position, best: Try, rest: readonly Try[]): string {
  const names = (tries: readonly Try[], conjunction: string): string =>
    shortList(
      tries.map(({ move }) => moveName(from, move)),
      conjunction,
    );
  const lasting = rest.filter(({ fork }) => fork || !best.fork);
  const stranding = rest.filter((other) => !lasting.includes(other));
  const clauses =
    lasting.length > 0 ? [`${names(lasting, "and")} ${agreeing(lasting, "is", "are")} no better`] : [];
  if (stranding.length > 0) {
    const colours = new Pointer(from).colours(stranding.map(({ stranded }) => stranded[0]!));
    clauses.push(`after ${names(stranding, "or")}, ${colours} cannot be cleared`);
  }
  return clauses.join("; ");
}

function plainScenes(lookahead: Lookahead, lost: Position): Scene[] {
  const stranded = lookahead.stranded(lost);
  const colour = plainestOf(lost, stranded);
  const opening: Scene = [
    lost,
    (point) => `${capitalised(plainWords(lost, stranded, point))}.${lesson(lost, colour, point)}`,
  ];
  if (isLayered(lost.puzzle)) return [opening];
  const alone = aloneIn(lost, colour);
  return alone.coming.length === 0 || isTooLow(alone) ? [opening] : [opening, ...caseScenes(lost, alone)];
}

/** What the last move wasted of the colour, or else the rule that strands it. */
function lesson(lost: Position, colour: Colour, point: Pointer): string {
  const { threshold } = lost.puzzle;
  const name = point.colour(colour);
  const cleared = lastChain(lost)?.steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
  const height = cleared?.findLast((top) => top.colour === colour)?.height ?? 0;
  const waste =
    height > threshold
      ? ` The last move made ${height} ${name} vanish, where ${threshold} would have done.`
      : "";
  return `${waste} To clear ${name}, its last merge has to gather all that is left of it, and reach ${threshold}.`;
}

/** The places for a stranded colour's next stack, grouped by what it takes there. Other colours are left aside. */
function caseScenes(lost: Position, alone: Alone): Scene[] {
  const groups = new Map<string, LoneMove[]>();
  const freeFirst = loneMoves(alone).toSorted(
    (a, b) => Number(!lost.cells[b.cell]) - Number(!lost.cells[a.cell]),
  );
  for (const move of freeFirst) groups.set(`${move.taken}`, [...(groups.get(`${move.taken}`) ?? []), move]);
  const cases = [...groups.values()].sort((a, b) => b[0]!.taken.length - a[0]!.taken.length);
  const turn = alone.coming[0]!;
  // For the colour's last stack every case ends alike, so the best one stands for all.
  const shown = alone.coming.length === 1 ? 1 : MOST_CASES;
  return cases.slice(0, shown).map((moves, at): Scene => {
    const [{ cell, taken, height, after }, ...alike] = moves as [LoneMove, ...LoneMove[]];
    const isPlayable = turn === lost.played.length && !lost.cells[cell];
    const others = [...alike, ...(at === shown - 1 ? cases.slice(shown).flat() : [])];
    const otherCells = others.map((other) => other.cell).sort((a, b) => a - b);
    const rest = others.length > 0 ? ` It is no better on ${shortList(otherCells.map(cellName), "or")}.` : "";
    const sum = taken.length > 0 ? `, taking ${shortList(taken.map(cellName))} to make ${height}` : "";
    const vanishes = height >= lost.puzzle.threshold ? ", which vanishes" : "";
    return [
      isPlayable ? place(lost, cell) : lost,
      (point) => {
        const put = isPlayable
          ? `Try ${placementWords(lost, cell)}`
          : `Suppose that ${point.stack(turn)} gets ${point.cells([cell])}`;
        return `${put}${sum}${vanishes}. ${isPlayable ? "Now" : "Then"} ${strandedWords(after, point)}.${rest}`;
      },
    ];
  });
}
