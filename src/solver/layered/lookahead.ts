import type { Position } from "../../rules/position.js";
import type { LayeredSolver } from "./layeredSolver.js";
import type { Meter } from "../meter.js";
import type { Budget } from "../verdict.js";
import { Lookahead, OutOfBudget } from "../explain/lookahead.js";
import { strandsByCount } from "../explain/tiles.js";

/** With a hand there are many more moves to try, so the search is left to the layered solver's packed stacks. */
export class LayeredLookahead extends Lookahead {
  private readonly deadline: number | undefined;
  private readonly lastNode: number | undefined;

  /** The meter must have been started with this budget. */
  constructor(
    meter: Meter,
    private readonly solver: LayeredSolver,
    { ms, nodes }: Budget,
  ) {
    super(meter, strandsByCount);
    this.deadline = ms === undefined ? undefined : performance.now() + ms;
    this.lastNode = nodes === undefined ? undefined : meter.nodes + solver.nodes + nodes;
  }

  override sightOf(position: Position, deepest: number): number | null {
    for (let sight = 0; sight <= deepest; sight++) {
      const isLost = this.solver.isLostWithin(position, sight, this.budgetLeft());
      if (isLost === undefined) throw new OutOfBudget();
      if (isLost) return sight;
    }
    return null;
  }

  private budgetLeft(): Budget {
    const { deadline, lastNode, meter, solver } = this;
    return {
      ms: deadline === undefined ? undefined : deadline - performance.now(),
      nodes: lastNode === undefined ? undefined : lastNode - meter.nodes - solver.nodes,
    };
  }
}
