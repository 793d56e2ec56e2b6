// The library. Nothing here may load discord.js, Prisma or canvas.

export { type Board, type Cell, graphBoard, hexBoard } from "./game/board.js";
export { cellName, parseCellName } from "./game/cellName.js";
export type { Explanation, Marks, WalkStep, WhyStep } from "./game/explanation.js";
export type { AdviceFact, Fact, LossFact, Reason, WalkFact } from "./game/facts.js";
export { PuzzleFileError } from "./game/file/error.js";
export { PLAY_LIMITS, type PuzzleLimits, SOLVER_LIMITS } from "./game/file/limits.js";
export { readPuzzleFile } from "./game/file/read.js";
export { cellOf, type Move, moveOf, pickOf } from "./game/move.js";
export { lineNames, moveName, parseMoveName, resolveMove } from "./game/moveName.js";
export {
  type Chain,
  chainOf,
  emptyCells,
  handOf,
  IllegalMove,
  isWon,
  legalMoves,
  type MoveEffect,
  moveEffect,
  nextStack,
  type Position,
  place,
  playAll,
  positionAfter,
  positionKey,
  startPosition,
  winsFrom,
} from "./game/position.js";
export { type Goal, isLayered, type Layer, layersOf, type Puzzle, type Stack } from "./game/puzzle.js";
export {
  type PuzzleFile,
  positionFromFile,
  positionToFile,
  puzzleFromFile,
  puzzleToFile,
} from "./game/puzzleFile.js";
export type { ChainStep } from "./game/settle.js";
export { type Generated, generateDaily, generatePractice } from "./puzzles/daily.js";
export { fairDaily, fairPractice, type StackStyle } from "./puzzles/fair.js";
export type { Difficulty } from "./puzzles/ladder.js";
export { type Luck, measureLuck } from "./puzzles/luck.js";
export { type Rating, ratePuzzle } from "./puzzles/rating.js";
export {
  type GadgetShape,
  partitionPuzzle,
  ReductionError,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "./puzzles/reductions.js";
export { describeReason } from "./solver/reason.js";
export { shortcutLine } from "./solver/shortcuts.js";
export { Solver } from "./solver/solver.js";
export { isStranded } from "./solver/stranded.js";
export type { Answer, Budget, Verdict } from "./solver/verdict.js";
export { warmUp } from "./solver/warmUp.js";
