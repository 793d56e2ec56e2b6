import { graphBoard } from "../../src/rules/board.js";
import { parseCellName } from "../../src/rules/cellName.js";

// Facts that need not be true, on a puzzle where no name or number can be taken for another or for a word.

export const THRESHOLD = 900;
const CELLS = 700;
const [QA, QB, QC, QD, QF, QG, QH] = ["QA", "QB", "QC", "QD", "QF", "QG", "QH"].map(parseCellName);
/** The turn that comes next in `positionWith`. */
export const NEXT = 20;

export function positionWith(colours, more = {}) {
  const puzzle = {
    goal: "empty",
    threshold: THRESHOLD,
    board: graphBoard(CELLS, [[QA, QB]]),
    colours,
    stacks: Array.from({ length: 60 }, (_, turn) => ({ colour: turn % 4, height: 300 + turn })),
    ...more,
  };
  return { puzzle, cells: Array(CELLS).fill(null), played: Array(NEXT).fill(0) };
}

const colour = 0;
const turn = 32;
const oneAndMany = (one, many, sample) => [one, many].flatMap(sample);
const withCells = (sample) => [[QA], [QA, QB], [QA, QB, QC]].flatMap(sample);
const withTurns = (sample) => [[24], [24, 28], [24, 28, 36, 40]].flatMap(sample);
const withColours = (sample) => oneAndMany([1], [1, 2], sample);
const SPANS = [
  { moves: 1, turns: [24] },
  { moves: 1, turns: [24, 25] },
  { moves: 2, turns: [24, 25] },
  { moves: 2, turns: [24, 25, 26] },
];
const PLACES = [
  { cells: [QA], turns: [] },
  { cells: [], turns: [24] },
  { cells: [QA, QB], turns: [24, 28] },
];
const NEEDS = [
  { turn, colour, cells: [QA], forced: [], earlierTurns: [] },
  { turn: NEXT, colour, cells: [QA, QB], forced: [], earlierTurns: [] },
  { turn, colour, cells: [QA, QB], forced: [{ turn: 24, cell: QD }], earlierTurns: [] },
  { turn, colour, cells: [QA], forced: [], earlierTurns: [24] },
  { turn, colour, cells: [QA], forced: [], earlierTurns: [24, 28] },
];
const OBSTACLES = oneAndMany([QF], [QF, QG], (cells) => [
  { kind: "stays", colour: 1, cells },
  ...withColours((colours) => ({ kind: "bound-to-hold", colours, cells })),
  { kind: "each-takes", turns: [25, 26].slice(0, cells.length), cells },
  { kind: "some-take", turns: [25, 26, 27], cells },
  { kind: "last-free-cell", turn: 25, cell: QF },
  { kind: "only-good-cell", turn: 25, cell: QF, colour: 1 },
]);
/** They meet each plural form of the languages that have the most. */
const COUNTS = [1, 2, 5, 21];

// biome-ignore format: a table
export const LOSSES = [
  ...withCells((cells) => [
    { kind: "left-over", colour, cells },
    { kind: "out-of-reach", colour, cells, turn },
    { kind: "stranded", colour, cells },
    { kind: "no-room", turn, stuck: cells },
    { kind: "only-bad-cells", turn, colour, cells },
    { kind: "out-of-stacks", cells },
    { kind: "no-good-cell", colour, cells: [QD], turns: [24], lastTurn: turn, earlyCells: cells },
    { kind: "runs-out", turn, freeCells: cells, earlierTurns: [24, 28] },
    ...withTurns((turns) => ({ kind: "runs-out", turn, freeCells: [QD], loners: { turns, cells } })),
    ...SPANS.flatMap((span) => [{ kind: "fills-up", span, freeCells: cells }, { kind: "never-emptied", span, cells }]),
  ]),
  ...withTurns((turns) => [
    { kind: "board-full", turns },
    { kind: "no-good-cell", colour, cells: [], turns, lastTurn: turn },
    { kind: "runs-out", turn, freeCells: [QD], loners: { turns, cells: [] } },
    { kind: "runs-out", turn, freeCells: [QD], ifAllCleared: true, loners: { turns, cells: [] } },
    ...COUNTS.map((count) => ({ kind: "runs-out", turn, freeCells: [QD], freeing: { turns, count } })),
  ]),
  ...COUNTS.flatMap((count) => [
    { kind: "too-low", colour, total: count },
    { kind: "crowded", turn, standing: [{ colour: 1, count }, { colour: 2, count: 7 }] },
    ...PLACES.map((places) => ({ kind: "too-few", colour, total: count, ...places })),
  ]),
  ...[0, ...COUNTS].map((count) => ({ kind: "runs-out", turn, freeCells: [QD], rivals: { turns: [24, 28], count } })),
  { kind: "three-merge", colour, heights: [71, 72, 73] },
  { kind: "four-merge", colour, heights: [71, 72, 73, 74] },
  { kind: "stranded", colour, cells: [] },
  { kind: "no-room", turn, stuck: [] },
  { kind: "no-good-cell", colour, cells: [QA], turns: [24] },
  { kind: "no-good-cell", colour, cells: [QA], turns: [24], lastTurn: turn, earlyCells: [] },
  ...withColours((colours) => [
    { kind: "blocked", turn, holders: colours.map((holder) => ({ cell: QA + holder, colour: holder })) },
    { kind: "in-the-way", colours: [0, ...colours] },
    { kind: "cells-held", ...NEEDS[0], colours, cells: [] },
    ...NEEDS.map((need) => ({ kind: "cells-held", ...need, colours })),
    ...[true, false].flatMap((orFillsUp) => ["clears-short", "some-left"].map((kind) => ({ kind, span: SPANS[3], colours, orFillsUp }))),
  ]),
  ...PLACES.map((now) => ({ kind: "some-left", span: SPANS[2], colours: [1], orFillsUp: false, now })),
  ...NEEDS.flatMap((need) => OBSTACLES.map((obstacle) => ({ kind: "needs-cells", ...need, joinedCells: [], obstacles: [obstacle] }))),
  ...oneAndMany([QC], [QC, QH], (joinedCells) => ({ kind: "needs-cells", ...NEEDS[0], joinedCells, obstacles: OBSTACLES.slice(0, 2) })),
  { kind: "general" },
  { kind: "general", span: SPANS[2] },
  { kind: "every-line-loses" },
  { kind: "already-lost" },
];

const loss = { kind: "left-over", colour: 3, cells: [QH] };
const move = { turn: NEXT, cell: QA };
const moves = (...cells) => cells.map((cell) => ({ turn: NEXT, cell }));
const tried = { kind: "tried", role: "best", move, loss, noBetter: [] };

// biome-ignore format: a table
export const WALKS_AND_ADVICE = [
  { kind: "last-merge", loss, colour: 3 },
  ...COUNTS.map((count) => ({ kind: "last-merge", loss, colour: 3, wasted: THRESHOLD + count })),
  { kind: "too-deep", loss },
  { kind: "out-of-time", loss },
  ...["only", "aside"].map((role) => ({ ...tried, role })),
  { ...tried, role: "imagined", move: { turn, cell: QA } },
  ...oneAndMany([QB], [QB, QC], (cells) => [
    { ...tried, noBetter: moves(...cells) },
    ...withColours((colours) => ({ ...tried, stranding: { moves: moves(...cells), colours } })),
    ...[77, THRESHOLD + 7].map((height) => ({ ...tried, merge: { cells, height } })),
    { kind: "advice", move, purpose: { kind: "keeps-apart", colour, cells: [QA, QD], gatheringCells: cells } },
    { kind: "advice", move, purpose: { kind: "leaves-free", cells, turn } },
  ]),
  { ...tried, merge: { cells: [], height: THRESHOLD } },
  { kind: "advice", move },
  ...["walled-in", "least-in-the-way"].map((kind) => ({ kind: "advice", move, purpose: { kind } })),
  ...[{}, { loss }, { loss, isTempting: true }].map((more) => ({ kind: "advice", move, warning: { move: moves(QB)[0], ...more } })),
];
