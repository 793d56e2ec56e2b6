import { Command, InvalidArgumentError, Option } from "commander";
import {
  GADGET_SHAPES,
  type GadgetShape,
  partitionPuzzle,
  ReductionError,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "../generate/reductions.js";
import { PuzzleFileError } from "../puzzle-file/error.js";
import { MAX_PUZZLE_FILE_BYTES, SOLVER_LIMITS } from "../puzzle-file/limits.js";
import { positionToFile } from "../puzzle-file/puzzleFile.js";
import { cellCount } from "../rules/board.js";
import { type Position, positionAfter, startPosition } from "../rules/position.js";
import { readPuzzlePath } from "./puzzleInput.js";

const PARTITION_RULES = `
The sum must be even, each number less than half of it, and no prefix of the numbers exactly half.`;

const THREE_PARTITION_RULES = `
There must be 3m numbers with a sum of mB, each more than B/4 and less than B/2.
The shape "star" is a tree of bounded height, and "path" one of bounded degree.`;

const SIGHT_LEFT_OUT = 'note: "sight" is left out, since under the goal "fitting" the same losses lie deeper';

const EXAMPLES = `
Examples:
  hexasort reduce partition 3 1 4 2 2 > partition.json
  hexasort reduce three-partition --shape path 4 4 5 4 4 5
  hexasort reduce to-fitting partition.json`;

export function reduceCommand(): Command {
  const reduce = new Command("reduce")
    .description("Print one of the paper's hardness constructions as a puzzle file")
    .addHelpText("after", EXAMPLES);
  const ofNumbers = (name: string, description: string, rules: string): Command =>
    reduce
      .command(name)
      .description(description)
      .argument("<number...>", "positive whole numbers, with spaces or commas between them", collectNumbers)
      .addHelpText("after", rules);

  ofNumbers("partition", "Partition, as one colour on two edges", PARTITION_RULES).action(
    (numbers: number[]) => print(reduce, () => startPosition(partitionPuzzle(numbers))),
  );
  ofNumbers("spider", "Partition, as four colours on a nine-cell spider", PARTITION_RULES).action(
    (numbers: number[]) => print(reduce, () => startPosition(spiderPuzzle(numbers))),
  );
  ofNumbers("three-partition", "3-Partition, as a ten-cell gadget for each triplet", THREE_PARTITION_RULES)
    .addOption(
      new Option("--shape <shape>", "how the gadgets are joined").choices(GADGET_SHAPES).default("forest"),
    )
    .action((numbers: number[], { shape }: { shape: GadgetShape }) =>
      print(reduce, () => startPosition(threePartitionPuzzle(numbers, shape))),
    );
  reduce
    .command("to-fitting")
    .description('A puzzle with the goal "empty", as one with the goal "fitting" and the same answer')
    .argument("<file>", "a puzzle file without layers, `start` or `hand`; `played` is kept")
    .action((file: string) =>
      print(reduce, async () => {
        const { puzzle, played } = await readPuzzlePath(file, SOLVER_LIMITS);
        const fitting = toFitting(puzzle);
        if (puzzle.sight !== undefined) console.error(SIGHT_LEFT_OUT);
        return positionAfter(fitting, played);
      }),
    );
  return reduce;
}

function collectNumbers(text: string, earlier: number[] = []): number[] {
  for (const word of text.split(/[\s,]+/).filter(Boolean)) {
    if (!/^\d+$/.test(word)) throw new InvalidArgumentError("Give positive whole numbers.");
    if (earlier.push(Number(word)) > SOLVER_LIMITS.stacks) {
      throw new InvalidArgumentError(`Give at most ${SOLVER_LIMITS.stacks} numbers.`);
    }
  }
  return earlier;
}

async function print(command: Command, build: () => Position | Promise<Position>): Promise<void> {
  try {
    console.log(readableFile(await build()));
  } catch (error) {
    if (!(error instanceof ReductionError || error instanceof PuzzleFileError)) throw error;
    command.error(`error: ${error.message}`);
  }
}

/** Refuses a puzzle that the other commands would not read. */
function readableFile(position: Position): string {
  const { board, stacks, threshold } = position.puzzle;
  const text = JSON.stringify(positionToFile(position));
  const sizes = [
    ["threshold", threshold, SOLVER_LIMITS.threshold],
    ["number of cells", cellCount(board), SOLVER_LIMITS.cells],
    ["number of stacks", stacks.length, SOLVER_LIMITS.stacks],
    ["size in bytes", Buffer.byteLength(`${text}\n`), MAX_PUZZLE_FILE_BYTES],
  ] as const;
  for (const [name, size, limit] of sizes) {
    if (size > limit)
      throw new ReductionError(`the puzzle's ${name} would be ${size}, and the limit is ${limit}`);
  }
  return text;
}
