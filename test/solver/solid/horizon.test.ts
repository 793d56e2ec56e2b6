// A wrong key spreads a loss to a position that is not lost, but so rarely that no fuzzing sees it. So these tests
// check the two halves of the contract in `PositionKeys` directly: what a key keeps, and what a proof may use.
import { expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { emptyCells, place, startPosition } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { Occupancy } from "../../../src/solver/solid/search/occupancy.js";
import { PositionKeys } from "../../../src/solver/solid/search/positionKeys.js";
import { SolidSearch } from "../../../src/solver/solid/search/search.js";
import {
  colourSolverOf,
  drawPuzzle,
  drawPuzzleWithSleepers,
  isLost,
  playAtRandom,
  puzzleOf,
  times,
} from "../draws.js";

const searchOf = (puzzle, colourSolver = colourSolverOf(puzzle)) =>
  new SolidSearch(colourSolver, [...puzzle.colours.keys()], 1 << 20);

/** All that a proof within the horizon may know of each cell. */
function factsOf(colourSolver, position, horizon) {
  const { states } = colourSolver;
  const { colours, stacks } = position.puzzle;
  const stateOf = colours.map((_, colour) => states.stateIn(position, colour));
  const isAwake = (colour) => states.turn(stateOf[colour]) <= horizon;
  const awakeTurnsBefore = (colour) =>
    stacks.slice(0, states.turn(stateOf[colour])).filter((stack) => isAwake(stack.colour)).length;
  return position.cells.map((stack, cell) => {
    if (stack && !isAwake(stack.colour)) return `wall ${awakeTurnsBefore(stack.colour)}`;
    const claims = [...colours.keys()].filter(
      (colour) =>
        !isAwake(colour) &&
        states.count(stateOf[colour]) > 0 &&
        colourSolver.onlyCell(stateOf[colour]) === cell,
    );
    return `${stack ? stateOf[stack.colour] : "free"}, claimed ${Math.min(...claims.map(awakeTurnsBefore))}`;
  });
}

/** Every way to place the first stacks that strands no colour. */
function openings(colourSolver, position, moves) {
  if (moves === 0) return [position];
  const { colour } = position.puzzle.stacks[position.played.length];
  return emptyCells(position)
    .map((cell) => place(position, cell))
    .filter((next) => !colourSolver.isStranded(colourSolver.states.stateIn(next, colour)))
    .flatMap((next) => openings(colourSolver, next, moves - 1));
}

// biome-ignore format: a table
test.each([
  ["a colour wakes on the horizon", "fitting", "01 12 23 34 40", "a 5, b 5, c 5, a 5, b 5, c 5", 3, 4],
  ["the same, with colours to clear", "empty", "01 02 13 04 25 36", "a 4, a 4, b 4, b 4, c 5, m 10, b 2, c 5, a 2", 5, 6],
  ["claims fall due at different times", "empty", "01 02 13 14 05 36 60 12", "a 5, b 5, c 4, c 4, d 5, m 10, b 5, c 2, a 5, m 10, d 5", 5, 5],
  ["a claimed cell is taken", "empty", "01 12 03 24 05 26", "a 5, b 5, c 4, c 4, d 5, m 10, d 5, m 10, m 10, c 2, a 5, b 5", 5, 6],
])("positions with one key are alike to a proof: %s", (_, goal, links, stacks, moves, horizon) => {
  const edges = links.split(" ").map((link) => [...link].map(Number));
  const puzzle = puzzleOf(goal, 10, Math.max(...edges.flat()) + 1, edges, stacks);
  const colourSolver = colourSolverOf(puzzle);
  const occupancy = new Occupancy(colourSolver);
  const keys = new PositionKeys(colourSolver, occupancy, new Uint8Array(puzzle.stacks.length).fill(1));
  keys.horizon = horizon;
  const factsByKey = new Map();
  const positions = openings(colourSolver, startPosition(puzzle), moves);
  for (const position of positions) {
    occupancy.clear();
    for (const colour of puzzle.colours.keys()) occupancy.add(position, colour);
    const facts = factsOf(colourSolver, position, horizon).join();
    // Before much work is done, keys apply no symmetry.
    colourSolver.budget.nodes = 0;
    const key = keys.pack(moves).join();
    expect(factsByKey.get(key) ?? facts).toBe(facts);
    factsByKey.set(key, facts);
  }
  expect(positions.length).toBeGreaterThan(50);
});

test("a lack of room that is proven lies within the horizon", () => {
  const random = seededRandom("within");
  let early = 0;
  for (const puzzle of times(300, () =>
    drawPuzzle(random, { goal: "fitting", mostCells: 4, mostStacks: 12 }),
  )) {
    const colourSolver = colourSolverOf(puzzle);
    const search = searchOf(puzzle, colourSolver);
    if (
      colourSolver.states.schedule.mustClear.includes(true) ||
      search.run(startPosition(puzzle)) !== "unsolvable"
    )
      continue;
    if (search.lost.isEmpty) continue;
    expect(
      isLost(startPosition({ ...puzzle, stacks: puzzle.stacks.slice(0, search.keys.horizon + 1) })),
    ).toBe(true);
    if (search.keys.horizon < puzzle.stacks.length - 1) early++;
  }
  expect(early).toBeGreaterThan(5);
});

test("of a sleeper, a proof looks at the next stack only", () => {
  const random = seededRandom("one stack");
  const looks = [];
  for (const puzzle of times(100, () => drawPuzzleWithSleepers(random, 7, 4))) {
    const colourSolver = colourSolverOf(puzzle);
    const search = searchOf(puzzle, colourSolver);
    search.blocksAnother = (...args) => {
      search.occupancy.isBlocked = (state, turns) => {
        if (search.occupancy.current.includes(state) && colourSolver.states.turn(state) > search.keys.horizon)
          looks.push(turns);
        return Occupancy.prototype.isBlocked.call(search.occupancy, state, turns);
      };
      const blocks = SolidSearch.prototype.blocksAnother.apply(search, args);
      delete search.occupancy.isBlocked;
      return blocks;
    };
    search.run(playAtRandom(random, puzzle, 1));
  }
  expect(new Set(looks)).toEqual(new Set([1]));
});

test("a loss is stored only by a run that proved all of it, and has budget left", () => {
  const lost = readCorpus("positions").filter(({ answer }) => answer === "unsolvable");
  let resumed = 0;
  for (const { position } of lost) {
    const colourSolver = colourSolverOf(position.puzzle);
    const search = searchOf(position.puzzle, colourSolver);
    const storedTurns = [];
    const add = search.lost.add.bind(search.lost);
    search.lost.add = (key, length) => {
      expect(colourSolver.budget.spend(0)).toBe(true);
      storedTurns.push(key[0]);
      add(key, length);
    };
    let isResumed = false;
    do {
      isResumed = search.pathEnd > 0;
      colourSolver.budget.start({ nodes: 30 });
    } while (search.run(position) === "unknown");
    if (!isResumed) continue;
    expect(storedTurns.includes(position.played.length)).toBe(false);
    resumed++;
  }
  expect(resumed).toBeGreaterThan(20);
});
