import { marksOf, type WalkStep } from "../../rules/explanation.js";
import type { LossFact, Placed, TriedMove, WalkFact } from "../../rules/facts.js";
import { placed } from "../../rules/moveName.js";
import { lastChain, type Position } from "../../rules/position.js";
import { isLayered } from "../../rules/puzzle.js";
import { type ColourAlone, colourAloneIn, isTooLow, type LoneMove, loneMoves } from "../colourAlone.js";
import { type Lookahead, withinBudget } from "./lookahead.js";
import { generalFact, plainestOf, plainFact, treeFact } from "./lossFact.js";
import { ascending, type Branch, type LossTree, lossTreeOf, sightAfter } from "./lossTree.js";
import { strandedFact } from "./strandedFact.js";

/** An *aside* is a step that shows another move than the one that the walk follows. */
const MOST_ASIDES = 2;
const MOST_CASES = 4;

type UnmarkedStep = Omit<WalkStep, "marks">;

/**
 * A *walk* shows step by step why a position is lost. `sight` must be the least that shows the loss. If the budget runs
 * out, the walk has a single, general step.
 */
export function walkOf(lookahead: Lookahead, lost: Position, sight: number): WalkStep[] {
  const steps = withinBudget(() =>
    sight === 0 ? plainSteps(lookahead, lost) : lineSteps(lookahead, lossTreeOf(lookahead, lost)),
  ) ?? [{ moves: [], fact: generalFact(lost, sight) }];
  // A move that is played shows on the picture by itself, and those that are passed over are not worth a mark.
  const marked = (fact: UnmarkedStep["fact"]): object[] =>
    fact.kind === "tried" ? [fact.loss, fact.role === "imagined" ? fact.move : {}] : [fact];
  return steps.map((step) => ({ ...step, marks: marksOf(...marked(step.fact)) }));
}

/**
 * Follows the longest line and names every move that it passes over. Then it shows a few moves that end differently.
 */
function lineSteps(lookahead: Lookahead, root: LossTree): UnmarkedStep[] {
  const lossAfter = ({ after, tree, stranded }: Branch): LossFact =>
    tree ? treeFact(lookahead, tree) : plainFact(after, stranded);
  const steps: UnmarkedStep[] = [{ moves: [], fact: treeFact(lookahead, root) }];
  const asides: UnmarkedStep[] = [];
  for (let tree: LossTree | undefined = root; tree?.branches.length; ) {
    const from = tree.position;
    const { moves } = steps.at(-1)!;
    const stepOf = (
      tried: Branch,
      role: TriedMove["role"],
      loss: LossFact,
      rest: readonly Branch[] = [],
    ): UnmarkedStep => ({
      moves: [...moves, tried.move],
      fact: { kind: "tried", role, move: placed(from, tried.move), loss, ...passedOver(from, tried, rest) },
    });
    const [best, ...rest] = tree.branches.toSorted((a, b) => sightAfter(b) - sightAfter(a)) as [
      Branch,
      ...Branch[],
    ];
    const bestLoss = lossAfter(best);
    steps.push(stepOf(best, rest.length > 0 ? "best" : "only", bestLoss, rest));
    const shown = new Set([JSON.stringify(bestLoss)]);
    for (const other of asides.length > 0 ? [] : rest.filter((tried) => tried.tree || root.sight === 1)) {
      if (asides.length === MOST_ASIDES) break;
      const loss = lossAfter(other);
      if (!shown.has(JSON.stringify(loss))) asides.push(stepOf(other, "aside", loss));
      shown.add(JSON.stringify(loss));
    }
    tree = best.tree;
  }
  return [...steps, ...asides];
}

function passedOver(
  from: Position,
  best: Branch,
  rest: readonly Branch[],
): Pick<TriedMove, "noBetter" | "stranding"> {
  const movesOf = (branches: readonly Branch[]): Placed[] => branches.map(({ move }) => placed(from, move));
  const worse = rest.filter(({ tree }) => !tree && best.tree);
  const stranding = { moves: movesOf(worse), colours: ascending(worse.map(({ stranded }) => stranded[0]!)) };
  return {
    noBetter: movesOf(rest.filter((other) => !worse.includes(other))),
    ...(worse.length > 0 && { stranding }),
  };
}

/** The walk through a position that is plainly lost. */
function plainSteps(lookahead: Lookahead, lost: Position): UnmarkedStep[] {
  const stranded = lookahead.stranded(lost);
  const colour = plainestOf(lost, stranded);
  const cleared = lastChain(lost)?.steps.flatMap((step) => (step.kind === "clear" ? step.cleared : []));
  const wasted = cleared?.findLast((top) => top.colour === colour)?.height ?? 0;
  const fact: WalkFact = { kind: "last-merge", loss: plainFact(lost, stranded), colour };
  const opening = { moves: [], fact: wasted > lost.puzzle.threshold ? { ...fact, wasted } : fact };
  if (isLayered(lost.puzzle)) return [opening];
  const alone = colourAloneIn(lost, colour);
  return alone.coming.length === 0 || isTooLow(alone) ? [opening] : [opening, ...caseSteps(lost, alone)];
}

/** One step for each way in which a stranded colour's next stack can merge. Other colours are ignored. */
function caseSteps(lost: Position, alone: ColourAlone): UnmarkedStep[] {
  const groups = new Map<string, LoneMove[]>();
  const freeFirst = loneMoves(alone).toSorted(
    (a, b) => Number(!lost.cells[b.cell]) - Number(!lost.cells[a.cell]),
  );
  for (const move of freeFirst) groups.set(`${move.taken}`, [...(groups.get(`${move.taken}`) ?? []), move]);
  const cases = [...groups.values()].sort((a, b) => b[0]!.taken.length - a[0]!.taken.length);
  const turn = alone.coming[0]!;
  // For the colour's last stack every case ends alike, so the best one stands for all.
  const shown = alone.coming.length === 1 ? 1 : MOST_CASES;
  return cases.slice(0, shown).map((moves, at): UnmarkedStep => {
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
