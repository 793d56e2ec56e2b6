// Each rule is compared with the reference wherever it fires, and has to fire often enough to mean something.
import { expect, test } from "vitest";
import { toFitting } from "../../../src/generate/reductions.js";
import { emptyCells, nextStack, place, positionAfter, startPosition } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { NO_CELL } from "../../../src/solver/solid/colour/colourSolver.js";
import { CANNOT_CLEAR } from "../../../src/solver/solid/colour/heightRelaxation.js";
import { Moats } from "../../../src/solver/solid/colour/moats.js";
import { NO_TURN, Occupancy } from "../../../src/solver/solid/search/occupancy.js";
import { SolidSearch } from "../../../src/solver/solid/search/search.js";
import {
  cellsOf,
  colourSolverOf,
  drawEdges,
  drawPositions,
  drawPuzzle,
  drawPuzzleWithSleepers,
  isLost,
  keepColours,
  playAtRandom,
  puzzleOf,
  sampleSize,
  times,
} from "../draws.js";

const anyGoal = drawPositions("pruning", 500);
const toEmpty = drawPositions("pruning empty", 700, { goal: "empty" });

function layoutOf(position) {
  const colourSolver = colourSolverOf(position.puzzle);
  const occupancy = new Occupancy(colourSolver);
  occupancy.clear();
  const fullTurns = position.puzzle.colours.map((_, colour) => occupancy.add(position, colour));
  return {
    colourSolver,
    occupancy,
    states: colourSolver.states,
    isCrowded: fullTurns.some((turn) => turn !== NO_TURN),
  };
}

function expectAllLost(positions, atLeast) {
  expect(positions.length).toBeGreaterThanOrEqual(atLeast);
  expect(positions.filter((position) => !isLost(position))).toEqual([]);
}

/** The positions in which the rule says that the first colour is lost, with the others taken away or not. */
function condemned(positions, rule) {
  return positions.filter((position) => {
    const parts = layoutOf(position);
    return rule({ ...parts, position, state: parts.occupancy.current[0] });
  });
}

const alone = (position) => keepColours(position, [0]);

function oneColourPositions(seed, count, { cells, threshold, stacks, heights, moves }) {
  const random = seededRandom(seed);
  return times(count, () => {
    const size = random.int(...cells);
    const sequence = times(random.int(...stacks), () => `red ${random.int(...heights)}`).join(", ");
    const edges = drawEdges(random, size).filter(() => random.int(0, 3) > 0);
    return playAtRandom(random, puzzleOf("empty", threshold, size, edges, sequence), random.int(...moves));
  });
}

test("heights that cannot be cleared without a board cannot be cleared on one", () => {
  expectAllLost(
    condemned(toEmpty, ({ colourSolver, state }) => colourSolver.forecast(state) === CANNOT_CLEAR).map(alone),
    100,
  );
});

test("stacks with too many moats between them cannot be cleared", () => {
  const sizes = { cells: [6, 9], threshold: 12, stacks: [5, 6], heights: [1, 6], moves: [3, 4] };
  const tooFar = condemned(
    oneColourPositions("moats", sampleSize(600), sizes),
    ({ colourSolver, states, state, position }) => {
      const cells = cellsOf(position, 0);
      const heights = cells.map((cell) => position.cells[cell].height);
      const moats = new Moats(position.puzzle, states.schedule);
      return (
        colourSolver.forecast(state) !== CANNOT_CLEAR &&
        moats.tooFarApart(states.turn(state), cells, heights, cells.length)
      );
    },
  );
  expectAllLost(tooFar, sampleSize(100));
});

test("a colour that has to waste too much cannot be cleared", () => {
  const sizes = { cells: [3, 4], threshold: 100, stacks: [6, 7], heights: [22, 42], moves: [1, 2] };
  const wasteful = condemned(
    oneColourPositions("waste", sampleSize(500), sizes),
    ({ colourSolver, occupancy, state }) =>
      // The sums are built a stack at a time.
      times(8, () => colourSolver.waste.isTooGreat(state, occupancy.heldUntil)).at(-1),
  );
  expectAllLost(wasteful, sampleSize(80));
});

test("cells that another colour will leave in time are not counted as cramped", () => {
  const puzzle = puzzleOf(
    "empty",
    10,
    4,
    [
      [0, 1],
      [0, 2],
      [0, 3],
    ],
    "blue 5, red 3, blue 5, red 3, red 3, red 3, red 3, red 1",
  );
  const position = positionAfter(puzzle, [1, 2]);
  const { colourSolver, occupancy } = layoutOf(position);
  expect(isLost(position)).toBe(false);
  expect(
    times(8, () => colourSolver.waste.isTooGreat(occupancy.current[1], occupancy.heldUntil)).at(-1),
  ).toBe(false);
});

test("the first stack that cannot be placed is the reference's", () => {
  let early = 0;
  for (const position of drawPositions("unplaceable", sampleSize(300), {
    goal: "fitting",
    mostCells: 4,
    mostStacks: 12,
  })) {
    const { puzzle } = position;
    const colourSolver = colourSolverOf(puzzle);
    if (colourSolver.states.schedule.mustClear.includes(true)) continue;
    const overflows = (turn) =>
      turn >= position.played.length &&
      isLost({ ...position, puzzle: { ...puzzle, stacks: puzzle.stacks.slice(0, turn + 1) } });
    const first = new SolidSearch(colourSolver, [...puzzle.colours.keys()], 1 << 20).firstUnplaceable(
      position,
    );
    expect(first).toBe([...puzzle.stacks.keys()].find(overflows));
    if (first < puzzle.stacks.length - 1) early++;
  }
  expect(early).toBeGreaterThan(sampleSize(20));
});

test("positions whose colours have the same states have the same answer, whatever their heights", () => {
  const random = seededRandom("heights");
  let changed = 0;
  for (const position of anyGoal) {
    const { states, occupancy } = layoutOf(position);
    const cells = position.cells.map(
      (stack) => stack && { ...stack, height: random.int(1, position.puzzle.threshold - 1) },
    );
    const twin = { ...position, cells };
    if (cells.every((stack, cell) => stack?.height === position.cells[cell]?.height)) continue;
    if (occupancy.current.some((state, colour) => states.stateIn(twin, colour) !== state)) continue;
    expect(isLost(twin)).toBe(isLost(position));
    changed++;
  }
  expect(changed).toBeGreaterThan(20);
});

test("forecasts that fill the board mean a loss", () => {
  expectAllLost(
    condemned(anyGoal, ({ isCrowded }) => isCrowded),
    30,
  );
});

test("a colour whose cells are all held cannot be cleared", () => {
  const random = seededRandom("blocked");
  const positions = times(sampleSize(1200), () => playAtRandom(random, drawPuzzleWithSleepers(random, 6), 4));
  const blocked = condemned(
    positions,
    ({ colourSolver, occupancy, states, state }) =>
      states.turn(state) < states.schedule.end &&
      !colourSolver.isStranded(state) &&
      occupancy.isBlocked(state, 2),
  );
  expectAllLost(blocked, sampleSize(30));
});

test("no line moves a stack before its earliest departure", () => {
  const random = seededRandom("departure");
  let delayed = 0;
  for (const start of anyGoal) {
    const { occupancy } = layoutOf(start);
    for (const cell of cellsOf(start, 0)) {
      const departure = occupancy.earliestDeparture(cell);
      if (departure > occupancy.heldUntil[cell]) delayed++;
      let position = start;
      while (position.played.length < departure && nextStack(position) && emptyCells(position).length > 0) {
        position = place(position, random.pick(emptyCells(position)));
        expect(position.cells[cell]).toBe(start.cells[cell]);
      }
    }
  }
  expect(delayed).toBeGreaterThan(30);
});

test("a colour's only cell is the only one that does not strand it", () => {
  const elsewhere = toEmpty.flatMap((position) => {
    const { colourSolver, occupancy } = layoutOf(position);
    const single = alone(position);
    const only = nextStack(single) ? colourSolver.onlyCell(occupancy.current[0]) : NO_CELL;
    const others = only === NO_CELL ? [] : emptyCells(single).filter((cell) => cell !== only);
    return others.map((cell) => place(single, cell));
  });
  expectAllLost(elsewhere, 50);
});

/** Runs one search on each of the positions in turn. Returns all that it gives up on, deep inside it too. */
function givenUpBy(positions) {
  const { puzzle } = positions[0];
  const colourSolver = colourSolverOf(puzzle);
  const search = new SolidSearch(colourSolver, [...puzzle.colours.keys()], 1 << 20);
  const givenUp = [];
  search.visit = (turn) => {
    const { heldUntil, heights } = search.occupancy;
    const cells = [...heldUntil].map((until, cell) =>
      until < 0 ? null : { colour: colourSolver.states.schedule.colour[until], height: heights[cell] },
    );
    const answer = SolidSearch.prototype.visit.call(search, turn);
    if (answer === "unsolvable") givenUp.push({ puzzle, cells, played: Array(turn).fill(0) });
    return answer;
  };
  const lost = positions.filter((position) => search.run(position) === "unsolvable");
  return [...givenUp, ...lost];
}

test("every position that the search gives up on is lost", () => {
  const random = seededRandom("every node");
  const puzzles = [
    ...times(sampleSize(200), () => drawPuzzleWithSleepers(random, random.int(4, 6))),
    ...times(sampleSize(200), () => drawPuzzle(random, { goal: "fitting", mostCells: 4, mostStacks: 12 })),
    ...times(sampleSize(60), () => toFitting(drawPuzzleWithSleepers(random, 4))),
  ];
  const givenUp = puzzles.flatMap((puzzle) =>
    givenUpBy([startPosition(puzzle), playAtRandom(random, puzzle, 2)]),
  );
  expectAllLost(givenUp, sampleSize(1000));
});

// Sleepers only stand in for each other on boards too large for the reference.
test("what is lost with sleepers left out of the keys is lost with whole keys", () => {
  const random = seededRandom("sleepers");
  let checked = 0;
  for (const puzzle of times(sampleSize(500), () => drawPuzzleWithSleepers(random, random.int(7, 9), 4))) {
    const whole = new SolidSearch(colourSolverOf(puzzle), [...puzzle.colours.keys()], 1 << 20);
    whole.keys.horizon = puzzle.stacks.length - 1;
    const givenUp = givenUpBy(times(10, () => playAtRandom(random, puzzle, random.int(2, 6))));
    expect(givenUp.filter((position) => whole.run(position) !== "unsolvable")).toEqual([]);
    checked += givenUp.length;
  }
  expect(checked).toBeGreaterThan(sampleSize(5000));
});
