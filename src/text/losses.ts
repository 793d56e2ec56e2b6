import { cellCount } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { LossFact, Need, NoGoodCell, Obstacle, RunsOutOfRoom } from "../rules/facts.js";
import { mustClear } from "../rules/goals.js";
import type { Stack } from "../rules/puzzle.js";
import { cutList, type PuzzleNames } from "./names.js";
import { type Phrase, phrase } from "./say.js";

/** Each item is one or more whole sentences. Falsy items are skipped. */
export type Sentences = readonly (Phrase | false | undefined)[];

export function lossSentences(fact: LossFact, names: PuzzleNames): Sentences {
  const { puzzle } = names;
  // The values that most messages take. If a fact lacks a field, its messages do not use that value.
  const values = {
    threshold: puzzle.threshold,
    colour: "colour" in fact ? names.colour(fact.colour) : "",
    colours: "colours" in fact ? names.colours(fact.colours) : [],
    cells: "cells" in fact ? names.cells(fact.cells) : [],
    stack: "turn" in fact && fact.turn !== undefined ? names.stack(fact.turn) : "",
    whatever: "span" in fact && fact.span ? names.span(fact.span) : "",
  };
  switch (fact.kind) {
    case "left-over":
    case "in-the-way":
    case "every-line-loses":
    case "only-bad-cells":
    case "out-of-stacks":
    case "never-emptied":
    case "already-lost":
      return [phrase(`loss-${fact.kind}`, values)];
    case "too-low":
      return [phrase("loss-too-low", { ...values, tiles: fact.total })];
    case "too-few":
      return [phrase("loss-too-few", { ...values, tiles: fact.total, places: names.places(fact) })];
    case "out-of-reach": {
      const last = names.label(
        fact.turn ?? puzzle.stacks.findLastIndex(({ colour }) => colour === fact.colour),
      );
      return [phrase("loss-out-of-reach", { ...values, last })];
    }
    case "three-merge": {
      const [first = 0, second = 0, last = 0] = fact.heights;
      return [phrase("loss-three-merge", { ...values, first, second, last })];
    }
    case "four-merge":
      return [phrase("loss-four-merge", { ...values, heights: fact.heights })];
    case "stranded":
      return [fact.cells.length > 0 && phrase("loss-standing", values), phrase("loss-stranded", values)];
    case "no-good-cell":
      return [fact.cells.length > 0 && phrase("loss-standing", values), noGoodCell(fact, names)];
    case "blocked": {
      const colour = names.colour((puzzle.stacks[fact.turn] as Stack).colour);
      const colours = names.colours([...new Set(fact.holders.map((holder) => holder.colour))]);
      const cells = names.cells(fact.holders.map(({ cell }) => cell));
      return [phrase("loss-needs", { ...values, colour, cells }), phrase("loss-cannot-leave", { colours })];
    }
    case "cells-held":
      return aroundNeed(
        fact,
        names,
        phrase(fact.cells.length > 0 ? "loss-cells-held" : "loss-all-cells-held", values),
      );
    case "needs-cells": {
      const joined = names.cells(fact.joinedCells);
      const needs = phrase(joined.length > 0 ? "loss-needs-to-merge" : "loss-needs", { ...values, joined });
      const obstacles = fact.obstacles.map((obstacle) =>
        obstacleClause(obstacle, fact.turn === names.next, names),
      );
      return aroundNeed(fact, names, needs, phrase("loss-but", { obstacles: cutList(obstacles) }));
    }
    case "board-full":
      return [phrase("loss-board-full", { stacks: names.stacks(fact.turns) })];
    case "crowded": {
      const shares = fact.standing.map(({ colour, count }) =>
        phrase("loss-share", { count, colour: names.colour(colour) }),
      );
      return [
        phrase(mustClear(puzzle) ? "loss-no-room-if-cleared" : "loss-no-room", values),
        phrase("loss-crowded", { count: cellCount(puzzle.board), shares: cutList(shares) }),
      ];
    }
    case "no-room":
      if (fact.stuck.length === cellCount(puzzle.board))
        return [phrase("loss-board-full", { stacks: [values.stack] })];
      return [
        phrase("loss-full-before", values),
        fact.stuck.length > 0 && phrase("loss-stuck", { cells: names.cells(fact.stuck) }),
      ];
    case "runs-out":
      return runsOutOfRoom(fact, names);
    case "fills-up":
      return [
        phrase("loss-free-cells", { cells: names.cells(fact.freeCells) }),
        phrase("loss-fills-up", values),
      ];
    case "clears-short":
      return [phrase(fact.orFillsUp ? "loss-clears-short-or-fills" : "loss-clears-short", values)];
    case "some-left":
      return [
        phrase(fact.orFillsUp ? "loss-some-left-or-fills" : "loss-some-left", values),
        fact.now && phrase("loss-now", { ...values, places: names.places(fact.now) }),
      ];
    case "general":
      if (!fact.span) return [phrase("loss-some-colour")];
      return [phrase(mustClear(puzzle) ? "loss-some-colour-or-fills" : "loss-fills-up", values)];
  }
}

function noGoodCell({ colour, turns, lastTurn, earlyCells }: NoGoodCell, names: PuzzleNames): Phrase {
  const values = {
    colour: names.colour(colour),
    stacks: names.stacks(turns),
    threshold: names.puzzle.threshold,
  };
  if (lastTurn === undefined) return phrase("loss-too-soon", values);
  const more = { ...values, last: names.label(lastTurn), cells: names.cells(earlyCells ?? []) };
  if (!earlyCells) return phrase("loss-too-soon-or-apart", more);
  return phrase(earlyCells.length > 0 ? "loss-no-good-cell" : "loss-apart", more);
}

/** Adds sentences about the colour's earlier stacks before and after those about the stack that needs a cell. */
function aroundNeed({ forced, earlierTurns }: Need, names: PuzzleNames, ...sentences: Sentences): Sentences {
  return [
    ...forced.map(({ turn, cell }) =>
      phrase("loss-forced", { stack: names.stack(turn), cell: cellName(cell) }),
    ),
    ...sentences,
    earlierTurns.length > 0 && phrase("loss-no-difference", { stacks: names.stacks(earlierTurns) }),
  ];
}

function obstacleClause(obstacle: Obstacle, isNow: boolean, names: PuzzleNames): Phrase {
  return phrase(isNow && obstacle.kind === "stays" ? "loss-obstacle-is" : `loss-obstacle-${obstacle.kind}`, {
    cells: names.cells("cells" in obstacle ? obstacle.cells : [obstacle.cell]),
    stacks: names.stacks("turns" in obstacle ? obstacle.turns : "turn" in obstacle ? [obstacle.turn] : []),
    colours: names.colours(
      "colours" in obstacle ? obstacle.colours : "colour" in obstacle ? [obstacle.colour] : [],
    ),
  });
}

function runsOutOfRoom(fact: RunsOutOfRoom, names: PuzzleNames): Sentences {
  const { freeing, loners, rivals, earlierTurns } = fact;
  const cannotMerge = fact.ifAllCleared ? "loss-cannot-merge-safely" : "loss-cannot-merge";
  return [
    phrase(fact.ifAllCleared ? "loss-no-room-if-cleared" : "loss-no-room", { stack: names.stack(fact.turn) }),
    phrase("loss-free-cells", { cells: names.cells(fact.freeCells) }),
    freeing && phrase("loss-frees-few", { stacks: names.stacks(freeing.turns), count: freeing.count }),
    loners &&
      phrase(loners.cells.length > 0 ? "loss-cannot-reach" : cannotMerge, {
        stacks: names.stacks(loners.turns),
        cells: names.cells(loners.cells),
      }),
    rivals && phrase("loss-few-merge", { stacks: names.stacks(rivals.turns), count: rivals.count }),
    earlierTurns &&
      phrase("loss-fills-up", { whatever: phrase("name-wherever", { stacks: names.stacks(earlierTurns) }) }),
  ];
}
