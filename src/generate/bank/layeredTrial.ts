import { startPosition } from "../../rules/position.js";
import { layersOf, type Puzzle } from "../../rules/puzzle.js";
import { Islands } from "../../solver/layered/islands.js";
import { Keys } from "../../solver/layered/keys.js";
import { Mover, type SlotMove, slotIn } from "../../solver/layered/mover.js";
import { Search } from "../../solver/layered/search.js";
import { State } from "../../solver/layered/state.js";
import { Wins } from "../../solver/layered/wins.js";
import { Meter } from "../../solver/meter.js";
import { LostTable } from "../../solver/tables/lostTable.js";

const TABLE_BYTES = 8 * 1024 * 1024;

/** Mean numbers of mistakes in a game. */
export interface Mistakes {
  greedy: number;
  withSight: number;
  withOneLess: number;
}

/**
 * Plays crowds of greedy games of one small layered puzzle, as `turnsOfCrowd` does, but on the solver's packed state,
 * which is many times faster. It asks only for exact verdicts, so how the search finds them changes no figure.
 */
export class LayeredTrial {
  private readonly state: State;
  private readonly mover: Mover;
  private readonly wins: Wins;
  private readonly search: Search;

  constructor(private readonly puzzle: Puzzle) {
    const state = new State(puzzle);
    const keys = new Keys(state);
    this.state = state;
    this.mover = new Mover(state);
    this.wins = new Wins(state, this.mover, keys, TABLE_BYTES);
    const lost = new LostTable(TABLE_BYTES);
    this.search = new Search(state, this.mover, keys, new Islands(state), new Meter(), lost, this.wins);
  }

  /** Undefined if the puzzle cannot be won, or as soon as `isHopeless` says so of the mistakes so far. */
  run(games: number, isHopeless: (soFar: Mistakes) => boolean): Mistakes | undefined {
    const { state, mover } = this;
    const mistakes = { greedy: 0, withSight: 0, withOneLess: 0 };
    let rotation = 0;
    const playOn = (count: number): boolean => {
      if (state.hand === 0) return true;
      const choices = this.takeTurn(mistakes, count / games);
      if (isHopeless(mistakes)) return false;
      // The games that do not divide evenly go to moves that change from turn to turn.
      rotation = (Math.imul(rotation, 1103515245) + 12345) >>> 1;
      const first = rotation >>> 8;
      const { mark } = state;
      for (let index = 0; index < Math.min(choices.length, count); index++) {
        mover.play(choices[(first + index) % choices.length]!);
        if (!playOn(Math.ceil((count - index) / choices.length))) return false;
        state.undo(mark);
      }
      return true;
    };
    state.load(startPosition(this.puzzle));
    return this.isWinnable() && playOn(games) ? mistakes : undefined;
  }

  /** Adds the turn's mistakes, and gives the winning moves that leave the fewest layers. */
  private takeTurn(mistakes: Mistakes, weight: number): SlotMove[] {
    const { state, mover, search } = this;
    const { mark } = state;
    const sight = this.puzzle.sight!;
    for (const tier of this.byLayersLeft()) {
      const winning: SlotMove[] = [];
      let [unseen, unseenWithLess] = [0, 0];
      for (const move of tier) {
        mover.play(move);
        if (sight === 0 || !search.isLostWithin(sight - 1)) {
          if (this.isWinnable()) winning.push(move);
          else {
            unseenWithLess++;
            if (!search.isLostWithin(sight)) unseen++;
          }
        }
        state.undo(mark);
      }
      const chance = weight / (winning.length + 1);
      mistakes.greedy += chance * (tier.length - winning.length);
      mistakes.withOneLess += chance * unseenWithLess;
      mistakes.withSight += chance * unseen;
      if (winning.length > 0) return winning;
    }
    throw new Error("a winnable position has no winning move");
  }

  /** The moves, in groups by the layers that they leave on the board, the fewest first. */
  private byLayersLeft(): SlotMove[][] {
    const { state, mover } = this;
    const { mark } = state;
    const moves = new Int32Array(state.handSize * state.freeCells);
    const tiers: SlotMove[][] = [];
    for (const move of moves.subarray(0, mover.list(moves, 0))) {
      const dealt = layersOf(this.puzzle.stacks[state.firstInHand + slotIn(move)]!).length;
      if (!mover.isQuiet(move)) mover.play(move);
      // The state also counts the layers to come, of which a move with more layers leaves fewer.
      const layers = state.layersLeft + dealt;
      state.undo(mark);
      tiers[layers] ??= [];
      tiers[layers].push(move);
    }
    return tiers.filter(Boolean);
  }

  private isWinnable(): boolean {
    if (this.search.run() !== "solvable") return false;
    this.wins.complete(this.search.backwards.toReversed());
    return true;
  }
}
