// The library. Nothing here may load discord.js, Prisma or canvas.

export type { Difficulty } from "./generate/difficulty.js";
export { fairDaily, fairPractice, type StackStyle } from "./generate/fair.js";
export type { Generated } from "./generate/generated.js";
export { type Luck, measureLuck } from "./generate/measure/luck.js";
export { type Rating, ratePuzzle } from "./generate/measure/rating.js";
export { generateDaily, generatePractice } from "./generate/quick/quickDealer.js";
export {
  type GadgetShape,
  partitionPuzzle,
  ReductionError,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "./generate/reductions.js";
export { PuzzleFileError } from "./puzzle-file/error.js";
export { PLAY_LIMITS, type PuzzleLimits, SOLVER_LIMITS } from "./puzzle-file/limits.js";
export {
  type PuzzleFile,
  positionFromFile,
  positionToFile,
  puzzleFromFile,
  puzzleToFile,
} from "./puzzle-file/puzzleFile.js";
export { readPuzzleFile } from "./puzzle-file/read.js";
export { type Board, type Cell, graphBoard, hexBoard } from "./rules/board.js";
export { cellName, parseCellName } from "./rules/cellName.js";
export type { Explanation, Marks, WalkStep, WhyStep } from "./rules/explanation.js";
export type { AdviceFact, Fact, LossFact, Reason, WalkFact } from "./rules/facts.js";
export { cellOf, type Move, moveOf, pickOf } from "./rules/move.js";
export { lineNames, moveName, parseMoveName, resolveMove } from "./rules/moveName.js";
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
} from "./rules/position.js";
export { type Goal, isLayered, type Layer, layersOf, type Puzzle, type Stack } from "./rules/puzzle.js";
export type { ChainStep } from "./rules/settle.js";
export { describeReason } from "./solver/explain/describeReason.js";
export { shortcutLine } from "./solver/solid/shortcuts/shortcutLine.js";
export { isStranded } from "./solver/solid/stranded.js";
export { Solver } from "./solver/solver.js";
export type { Answer, Budget, Verdict } from "./solver/verdict.js";
export { warmUp } from "./solver/warmUp.js";
