import { marksOf, type WalkStep } from "../../rules/explanation.js";
import type { LossFact, Placed, TriedMove, WalkFact } from "../../rules/facts.js";
import { placed } from "../../rules/moveName.js";
import { lastChain, type Position } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { type Alone, aloneIn, isTooLow, type LoneMove, loneMoves, strandedFact } from "./loneColour.js";
import { forkFact, generalFact, plainestOf, plainFact } from "./lossFact.js";
import { allLines, ascending, type Fork, sightAfter, type Try } from "./lossTree.js";
import { inBudget, type Lookahead } from "./lookahead.js";

/** Pictures of other tries than the one that is followed. */
const MOST_ASIDES = 2;
const MOST_CASES = 4;

type Scene = Omit<WalkStep, "marks">;

/** The walk through a position that is lost within exactly this sight. Without the budget for more, it has one step. */
export function walkOf(lookahead: Lookahead, lost: Position, sight: number): WalkStep[] {
  const scenes = inBudget(() =>
    sight === 0 ? plainScenes(lookahead, lost) : lineScenes(lookahead, allLines(lookahead, lost)),
  ) ?? [{ moves: [], fact: generalFact(lost, sight) }];
  // A move that is played shows on the picture by itself, and those that are passed over are not worth a mark.
  const marked = (fact: Scene["fact"]): object[] =>
    fact.kind === "tried" ? [fact.loss, fact.role === "imagined" ? fact.move : {}] : [fact];
  return scenes.map((scene) => ({ ...scene, marks: marksOf(...marked(scene.fact)) }));
}

/** Follows the line that lasts longest and names every move that it passes over. Then it shows some that end otherwise. */
function lineScenes(lookahead: Lookahead, root: Fork): Scene[] {
  const lossAfter = ({ after, fork, stranded }: Try): LossFact =>
    fork ? forkFact(lookahead, fork) : plainFact(after, stranded);
  const scenes: Scene[] = [{ moves: [], fact: forkFact(lookahead, root) }];
  const asides: Scene[] = [];
  for (let fork: Fork | undefined = root; fork?.tries.length; ) {
    const from = fork.position;
    const { moves } = scenes.at(-1)!;
    const sceneOf = (
      tried: Try,
      role: TriedMove["role"],
      loss: LossFact,
      rest: readonly Try[] = [],
    ): Scene => ({
      moves: [...moves, tried.move],
      fact: { kind: "tried", role, move: placed(from, tried.move), loss, ...passedOver(from, tried, rest) },
    });
    const [best, ...rest] = fork.tries.toSorted((a, b) => sightAfter(b) - sightAfter(a)) as [Try, ...Try[]];
    const bestLoss = lossAfter(best);
    scenes.push(sceneOf(best, rest.length > 0 ? "best" : "only", bestLoss, rest));
    const shown = new Set([JSON.stringify(bestLoss)]);
    for (const other of asides.length > 0 ? [] : rest.filter((tried) => tried.fork || root.sight === 1)) {
      if (asides.length === MOST_ASIDES) break;
      const loss = lossAfter(other);
      if (!shown.has(JSON.stringify(loss))) asides.push(sceneOf(other, "aside", loss));
      shown.add(JSON.stringify(loss));
    }
    fork = best.fork;
  }
  return [...scenes, ...asides];
}

function passedOver(
  from: Position,
  best: Try,
  rest: readonly Try[],
): Pick<TriedMove, "noBetter" | "stranding"> {
  const movesOf = (tries: readonly Try[]): Placed[] => tries.map(({ move }) => placed(from, move));
  const worse = rest.filter(({ fork }) => !fork && best.fork);
  const stranding = { moves: movesOf(worse), colours: ascending(worse.map(({ stranded }) => stranded[0]!)) };
  return {
    noBetter: movesOf(rest.filter((other) => !worse.includes(other))),
    ...(worse.length > 0 && { stranding }),
  };
}

function plainScenes(lookahead: Lookahead, lost: Position): Scene[] {
  const stranded = lookahead.stranded(lost);
  const colour = plainestOf(lost, stranded);
  const cleared = lastChain(lost)?.steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
  const wasted = cleared?.findLast((top) => top.colour === colour)?.height ?? 0;
  const fact: WalkFact = { kind: "last-merge", loss: plainFact(lost, stranded), colour };
  const opening = { moves: [], fact: wasted > lost.puzzle.threshold ? { ...fact, wasted } : fact };
  if (isLayered(lost.puzzle)) return [opening];
  const alone = aloneIn(lost, colour);
  return alone.coming.length === 0 || isTooLow(alone) ? [opening] : [opening, ...caseScenes(lost, alone)];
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
    const fact: TriedMove = {
      kind: "tried",
      role: isPlayable ? "best" : "imagined",
      move: { turn, cell },
      merge: { cells: [...taken], height },
      loss: strandedFact(after),
      noBetter: ascending(others.map((other) => other.cell)).map((other) => ({ turn, cell: other })),
    };
    return { moves: isPlayable ? [cell] : [], fact };
  });
}
