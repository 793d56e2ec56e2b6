import type { Colour, Goal, Stack } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { LEAST_STACKS_OF_A_COLOUR } from "../deal.js";
import type { Recipe } from "../ladder.js";

export type Stacks = readonly Stack[];

/** A tight board needs stacks that vanish in pairs, so `fitting` draws the tall ones more often. */
const HEIGHTS: Record<Goal, readonly number[]> = {
  empty: [2, 3, 4, 5, 6, 7],
  fitting: [2, 3, 4, 5, 5, 6, 6, 7, 7, 8],
};
/** Even with no sight, a player is asked to see whether a colour can be cleared. With more stacks, that is not plain. */
const MOST_STACKS_TO_CLEAR = 4;
const FARTHEST_SHIFT = 4;
const RESIZES_IN_TEN = 4;

/** Random changes to a list of stacks. Each gives one that is well mixed, and differs from the one before. */
export class Varier {
  constructor(
    private readonly random: Random,
    private readonly recipe: Recipe,
  ) {}

  /** Changes a stack, or the place of one or two, from this index on. */
  varied(stacks: Stacks, from = 0): Stacks {
    const { random } = this;
    const last = stacks.length - 1;
    return this.drawn(stacks, () => {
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
          const to = random.int(Math.max(from, at - FARTHEST_SHIFT), Math.min(last, at + FARTHEST_SHIFT));
          return stacks.toSpliced(at, 1).toSpliced(to, 0, stack);
        }
      }
    });
  }

  /** As `varied`, but it may also add or drop a stack or a pair, within the recipe's range. */
  variedOrResized(stacks: Stacks): Stacks {
    const { random } = this;
    const [least, most] = this.recipe.stacks;
    return this.drawn(stacks, () => {
      if (random.int(1, 10) > RESIZES_IN_TEN) return this.varied(stacks);
      const count = random.int(1, 2);
      const at = random.int(0, stacks.length - count);
      if (random.int(0, 1) === 0) return stacks.length - count < least ? stacks : stacks.toSpliced(at, count);
      if (stacks.length + count > most) return stacks;
      const added = this.stack();
      const longer = stacks.toSpliced(at, 0, added);
      return count === 1 ? longer : longer.toSpliced(at + random.int(1, 3), 0, this.stack(added.colour));
    });
  }

  /** Two more stacks: for `fitting` at the end, and for `empty` anywhere, mostly of one colour. */
  grown(stacks: Stacks): Stacks {
    const { random } = this;
    const inserted = (into: Stacks, stack: Stack): Stacks =>
      into.toSpliced(random.int(0, into.length), 0, stack);
    return this.drawn(stacks, () => {
      const first = this.stack();
      if (this.recipe.goal === "fitting") return [...stacks, first, this.stack()];
      // Not always of one colour: there may be none with room for two more.
      return inserted(
        inserted(stacks, first),
        random.int(1, 10) > 1 ? this.stack(first.colour) : this.stack(),
      );
    });
  }

  /** A short list to grow from. For `empty` it has two colours of three stacks, as a pair alone sets no trap. */
  seedling(): Stacks {
    if (this.recipe.goal === "fitting") return this.grown(this.grown([]));
    return this.drawn([], () => this.random.shuffled([0, 0, 0, 1, 1, 1]).map((colour) => this.stack(colour)));
  }

  private stack(colour: Colour = this.random.int(0, this.recipe.colours - 1)): Stack {
    return { colour, height: this.random.pick(HEIGHTS[this.recipe.goal]) };
  }

  private drawn(before: Stacks, draw: () => Stacks): Stacks {
    const differs = ({ colour, height }: Stack, at: number): boolean =>
      colour !== before[at]?.colour || height !== before[at]?.height;
    for (;;) {
      const stacks = draw();
      if ((stacks.length < before.length || stacks.some(differs)) && this.isWellMixed(stacks)) return stacks;
    }
  }

  /** No colour comes three times running, and one that must be cleared has a fitting number of stacks. */
  private isWellMixed(stacks: Stacks): boolean {
    const counts = new Array<number>(this.recipe.colours).fill(0);
    for (const { colour } of stacks) counts[colour]!++;
    const fits = (count: number): boolean =>
      count === 0 || (count >= LEAST_STACKS_OF_A_COLOUR && count <= MOST_STACKS_TO_CLEAR);
    return (
      (this.recipe.goal === "fitting" || counts.every(fits)) &&
      stacks.every(({ colour }, at) => colour !== stacks[at + 1]?.colour || colour !== stacks[at + 2]?.colour)
    );
  }
}
