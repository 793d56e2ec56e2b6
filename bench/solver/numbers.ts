import { partitionPuzzle, ReductionError, threePartitionPuzzle } from "../../src/generate/reductions.js";
import type { Random } from "../../src/rules/random.js";

const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

function hasPartition(numbers: readonly number[]): boolean {
  const sums = numbers.reduce((bits, number) => bits | (bits << BigInt(number)), 1n);
  return ((sums >> BigInt(sumOf(numbers) / 2)) & 1n) === 1n;
}

function hasThreePartition(numbers: readonly number[]): boolean {
  const [first, ...rest] = numbers;
  if (first === undefined) return true;
  const target = (3 * sumOf(numbers)) / numbers.length;
  return rest.some((second, i) =>
    rest.some(
      (third, j) =>
        i < j &&
        first + second + third === target &&
        hasThreePartition(rest.filter((_, k) => k !== i && k !== j)),
    ),
  );
}

/** Numbers that meet the preconditions and have this answer. */
export function drawPartition(random: Random, count: number, most: number, answer: boolean): number[] {
  return drawUntil(partitionPuzzle, hasPartition, answer, () => {
    if (answer) return Array.from({ length: count }, () => random.int(1, most));
    // Many random numbers nearly always split, but multiples of 3 with one that is not never do.
    const numbers = Array.from({ length: count }, () => 3 * random.int(1, Math.floor(most / 3)));
    numbers[random.int(0, count - 1)]! += 2;
    return numbers;
  });
}

export function drawThreePartition(random: Random, triplets: number, answer: boolean): number[] {
  return drawUntil(threePartitionPuzzle, hasThreePartition, answer, () => {
    const target = random.int(30, 50);
    const numbers = Array.from({ length: 3 * triplets - 1 }, () =>
      random.int((target >> 2) + 1, target >> 1),
    );
    return random.shuffled([...numbers, triplets * target - sumOf(numbers)]);
  });
}

function drawUntil(
  reduce: (numbers: number[]) => unknown,
  decide: (numbers: number[]) => boolean,
  answer: boolean,
  draw: () => number[],
): number[] {
  for (;;) {
    const numbers = draw();
    try {
      reduce(numbers);
      if (decide(numbers) === answer) return numbers;
    } catch (error) {
      if (!(error instanceof ReductionError)) throw error;
    }
  }
}
