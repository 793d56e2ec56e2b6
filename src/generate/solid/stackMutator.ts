import { mustClear } from "../../rules/goals.js";
import type { Colour, Goal, Stack } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { MIN_STACKS_PER_COLOUR } from "../recipe.js";
import type { SolidRecipe } from "./week.js";

export type StackList = readonly Stack[];

/** A tight board needs stacks that vanish in pairs, so `fitting` draws the tall ones more often. */
const HEIGHTS: Record<Goal, readonly number[]> = {
  empty: [2, 3, 4, 5, 6, 7],
  fitting: [2, 3, 4, 5, 5, 6, 6, 7, 7, 8],
};
/** Even at sight 0, a player must see whether a colour can still be cleared. With more stacks, that is too hard. */
const MAX_STACKS_TO_CLEAR = 4;
const MAX_SHIFT = 4;
const RESIZES_IN_TEN = 4;
/** A list that grows at its end is changed only in this many of its last stacks. */
const TAIL = 7;

/** Random changes to a list of stacks. Each returns a new list that differs from the old one and is well mixed. */
export class StackMutator {
  constructor(
    private readonly random: Random,
    private readonly recipe: SolidRecipe,
  ) {}

  mutateWhileGrowing(stacks: StackList): StackList {
    return this.mutate(stacks, mustClear(this.recipe) ? 0 : Math.max(0, stacks.length - TAIL));
  }

  /** Changes a stack, moves one or swaps two, at or after the index `from`. */
  private mutate(stacks: StackList, from = 0): StackList {
    const { random } = this;
    const last = stacks.length - 1;
    return this.drawUntilValid(stacks, () => {
      const at = random.int(from, last);
      const stack = stacks[at]!;
      switch (random.pick(["height", "height", "stack", "swap", "shift", "shift"] as const)) {
        case "height":
          return stacks.with(at, this.stack(stack.colour));
        case "stack":
          return stacks.with(at, this.stack());
        case "swap": {
          const other = random.int(from, last);
          return stacks.with(at, stacks[other]!).with(other, stack);
        }
        case "shift": {
          const to = random.int(Math.max(from, at - MAX_SHIFT), Math.min(last, at + MAX_SHIFT));
          return stacks.toSpliced(at, 1).toSpliced(to, 0, stack);
        }
      }
    });
  }

  /** Like `mutate`, but it may instead add or drop one or two stacks, within the recipe's range. */
  mutateOrResize(stacks: StackList): StackList {
    const { random } = this;
    const [min, max] = this.recipe.stacks;
    return this.drawUntilValid(stacks, () => {
      if (random.int(1, 10) > RESIZES_IN_TEN) return this.mutate(stacks);
      const count = random.int(1, 2);
      const at = random.int(0, stacks.length - count);
      if (random.int(0, 1) === 0) return stacks.length - count < min ? stacks : stacks.toSpliced(at, count);
      if (stacks.length + count > max) return stacks;
      const added = this.stack();
      const longer = stacks.toSpliced(at, 0, added);
      return count === 1 ? longer : longer.toSpliced(at + random.int(1, 3), 0, this.stack(added.colour));
    });
  }

  /** If the board must be cleared, the new stacks go anywhere and usually share a colour. Otherwise they go at the end. */
  addTwo(stacks: StackList): StackList {
    const { random } = this;
    const inserted = (into: StackList, stack: Stack): StackList =>
      into.toSpliced(random.int(0, into.length), 0, stack);
    return this.drawUntilValid(stacks, () => {
      const first = this.stack();
      if (!mustClear(this.recipe)) return [...stacks, first, this.stack()];
      // The colours must sometimes differ, in case no colour has room for two more stacks.
      return inserted(
        inserted(stacks, first),
        random.int(1, 10) > 1 ? this.stack(first.colour) : this.stack(),
      );
    });
  }

  /** A short list to grow from. Colours that must be cleared start with three stacks, since a pair sets no trap. */
  initial(): StackList {
    if (!mustClear(this.recipe)) return this.addTwo(this.addTwo([]));
    return this.drawUntilValid([], () =>
      this.random.shuffled([0, 0, 0, 1, 1, 1]).map((colour) => this.stack(colour)),
    );
  }

  private stack(colour: Colour = this.random.int(0, this.recipe.colours - 1)): Stack {
    return { colour, height: this.random.pick(HEIGHTS[this.recipe.goal]) };
  }

  private drawUntilValid(before: StackList, draw: () => StackList): StackList {
    const differs = ({ colour, height }: Stack, at: number): boolean =>
      colour !== before[at]?.colour || height !== before[at]?.height;
    for (;;) {
      const stacks = draw();
      if ((stacks.length < before.length || stacks.some(differs)) && this.isWellMixed(stacks)) return stacks;
    }
  }

  /** No colour comes three times in a row, and none that must be cleared has too few or too many stacks. */
  private isWellMixed(stacks: StackList): boolean {
    const counts = new Array<number>(this.recipe.colours).fill(0);
    for (const { colour } of stacks) counts[colour]!++;
    const fits = (count: number): boolean =>
      count === 0 || (count >= MIN_STACKS_PER_COLOUR && count <= MAX_STACKS_TO_CLEAR);
    return (
      (!mustClear(this.recipe) || counts.every(fits)) &&
      stacks.every(({ colour }, at) => colour !== stacks[at + 1]?.colour || colour !== stacks[at + 2]?.colour)
    );
  }
}
