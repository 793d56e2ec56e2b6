import { layeredReferenceVerdict } from "../../../bench/reference/layered.js";
import { puzzleFromFile } from "../../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../../src/rules/cellName.js";
import { cellOf, pickOf } from "../../../src/rules/move.js";
import { handOf, legalMoves, place, startPosition, winsFrom } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { BudgetTracker } from "../../../src/solver/budgetTracker.js";
import { LayeredEngine } from "../../../src/solver/layered/engine.js";
import { Islands } from "../../../src/solver/layered/islands.js";
import { slotMove } from "../../../src/solver/layered/mover.js";
import { LayeredState } from "../../../src/solver/layered/state.js";
import { drawEdges, times } from "../draws.js";

/** Any mix of layers, standing stacks and a hand, on a random graph. */
function drawLayered(random, options = {}) {
  const {
    goal = random.pick(["empty", "fitting"]),
    cells = random.int(2, 5),
    stacks = random.int(3, 6),
    colours = goal === "empty" ? random.int(2, 3) : random.int(3, 5),
    threshold = random.pick([1, 2, 3, 4, 5, 8, 10, 1_000_000]),
    mostLayers = random.pick([1, 2, 3, 3, 8]),
    hand = random.int(1, 3),
    standing = random.int(0, cells >> 1),
    edges = drawEdges(random, cells),
  } = options;
  const tallest = random.pick([threshold, Math.ceil(0.7 * threshold), Math.ceil(threshold / 2)]);
  const drawStack = () => ({
    layers: times(random.int(1, mostLayers), () => [`c${random.int(1, colours)}`, random.int(1, tallest)]),
  });
  const board = { vertices: cells, edges };
  const start = {};
  const tops = [];
  for (const cell of random.shuffled(times(cells, (cell) => cell)).slice(0, standing)) {
    const stack = drawStack();
    const [[colour, height], second] = stack.layers;
    const touches = edges.some((edge) => edge.includes(cell) && edge.some((other) => tops[other] === colour));
    if (touches || height >= threshold || second?.[0] === colour) continue;
    tops[cell] = colour;
    start[cellName(cell)] = stack;
  }
  return puzzleFromFile({ goal, threshold, hand, board, start, stacks: times(stacks, drawStack) });
}

/** The positions of one game of random moves, from the start. */
export function randomGame(random, puzzle) {
  const game = [startPosition(puzzle)];
  for (let moves = legalMoves(game[0]); moves.length > 0; moves = legalMoves(game.at(-1))) {
    game.push(place(game.at(-1), random.pick(moves)));
  }
  return game;
}

export function forPuzzles(seed, count, options, check) {
  const random = seededRandom(seed);
  for (let round = 0; round < count; round++) check(drawLayered(random, options), random);
}

export function stateOf(position) {
  const state = new LayeredState(position.puzzle);
  state.load(position);
  return state;
}

export const inSlots = (position, move) =>
  slotMove(cellOf(move), handOf(position)[pickOf(move)] % (position.puzzle.hand ?? 1));

/** `Solver` would give a draw that happens to have only solid stacks to the other engine. */
export const engineOf = (puzzle, tableBytes = 96 << 20) =>
  new LayeredEngine(puzzle, new BudgetTracker(), tableBytes);

export function answerOf(engine, position, limits = {}) {
  engine.budget.start(limits);
  const result = engine.run(position);
  if (typeof result === "string") return result;
  return winsFrom(position, result) ? "solvable" : "a false line";
}

export const isCutOff = (position) => new Islands(stateOf(position)).areCutOff();

export const isLost = (position) => layeredReferenceVerdict(position) === "unsolvable";

/** A position on a row of cells, with stacks written as `"red 3 on blue 3"`. */
export function inARow(cells, start, stacks, more = {}) {
  const read = (text) => ({
    layers: text.split(" on ").map((layer) => [layer.split(" ")[0], Number(layer.split(" ")[1])]),
  });
  return startPosition(
    puzzleFromFile({
      goal: "empty",
      threshold: 10,
      board: { rows: ["o ".repeat(cells)] },
      start: Object.fromEntries(Object.entries(start).map(([name, text]) => [name, read(text)])),
      stacks: stacks.map(read),
      ...more,
    }),
  );
}
