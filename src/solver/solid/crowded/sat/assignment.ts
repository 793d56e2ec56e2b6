import { withRoom } from "../../../tables/arrays.js";

/** 2v says that variable v is true, and 2v + 1 that it is false. */
export type Literal = number;
/** The address of a clause's first literal in `Assignment.words`. */
export type Clause = number;

export const NO_CLAUSE = 0;
export const TRUE = 1;
export const FALSE = -1;
/** The offsets of a clause's header, which comes before its first literal. */
export const SIZE = -1;
export const IS_LEARNT = -2;
export const HEADER_WORDS = 2;

export const not = (literal: Literal): Literal => literal ^ 1;

/**
 * Clauses, the literals that are taken to be true, and all that follows from them. A clause is looked at only when
 * one of its first two literals, which *watch* it, becomes false.
 */
export class Assignment {
  words: Int32Array = new Int32Array(1 << 12);
  used = 0;
  /** By literal. */
  readonly value: Int8Array;
  /** By variable: how many decisions had been made when it was set, and the clause that forced it. */
  readonly level: Int32Array;
  readonly cause: Int32Array;
  /** The true literals, in the order in which they were set. */
  readonly trail: Int32Array;
  length = 0;
  decisions = 0;
  /** Counts the clauses visited, as a measure of work. */
  visits = 0;
  private propagated = 0;
  /**
   * By literal, two words for each clause that it watches. The first is another literal of the clause: if that is true,
   * the clause can be skipped. The second is the clause, negated if it has only two literals.
   */
  private readonly watches: number[][];
  private readonly watchCount: Int32Array;

  constructor(variables: number) {
    this.value = new Int8Array(2 * variables);
    this.level = new Int32Array(variables);
    this.cause = new Int32Array(variables);
    this.trail = new Int32Array(variables);
    this.watches = Array.from(this.value, () => [0, 0]);
    this.watchCount = new Int32Array(2 * variables);
  }

  /** It needs two literals or more. */
  store(literals: ArrayLike<Literal>, from: number, size: number, isLearnt: boolean): Clause {
    const clause = this.used + HEADER_WORDS;
    this.used = clause + size;
    this.words = withRoom(this.words, this.used);
    const { words } = this;
    words[clause + IS_LEARNT] = Number(isLearnt);
    words[clause + SIZE] = size;
    for (let at = 0; at < size; at++) words[clause + at] = literals[from + at]!;
    this.watch(words[clause]!, words[clause + 1]!, size === 2 ? -clause : clause);
    this.watch(words[clause + 1]!, words[clause]!, size === 2 ? -clause : clause);
    return clause;
  }

  /** Clauses move in memory, so call this only before the first decision or after backtracking to it. */
  keepOnly(isKept: (clause: Clause) => boolean): void {
    const { words, used } = this;
    this.used = 0;
    this.watchCount.fill(0);
    for (let clause = HEADER_WORDS; clause < used; ) {
      const size = words[clause + SIZE]!;
      if (isKept(clause)) this.store(words, clause, size, words[clause + IS_LEARNT] === 1);
      clause += size + HEADER_WORDS;
    }
  }

  set(literal: Literal, cause: Clause): void {
    this.value[literal] = TRUE;
    this.value[literal ^ 1] = FALSE;
    this.level[literal >> 1] = this.decisions;
    this.cause[literal >> 1] = cause;
    this.trail[this.length++] = literal;
  }

  unsetLast(): Literal {
    const literal = this.trail[--this.length]!;
    this.value[literal] = this.value[literal ^ 1] = 0;
    this.propagated = this.length;
    return literal;
  }

  /** Sets every literal that is forced. Returns a clause that has become false, or `NO_CLAUSE`. */
  propagate(): Clause {
    const { value, words, watchCount } = this;
    let conflict = NO_CLAUSE;
    while (this.propagated < this.length && conflict === NO_CLAUSE) {
      const failed = this.trail[this.propagated++]! ^ 1;
      const list = this.watches[failed]!;
      const count = watchCount[failed]!;
      this.visits += count;
      let kept = 0;
      for (let at = 0; at < count; at += 2) {
        let other = list[at]!;
        const clause = list[at + 1]!;
        if (value[other] !== TRUE && conflict === NO_CLAUSE) {
          if (clause > 0) {
            other = words[clause]! ^ words[clause + 1]! ^ failed;
            if (value[other] !== TRUE && this.moveWatch(clause, failed, other)) continue;
          }
          if (value[other] === FALSE) conflict = Math.abs(clause);
          else if (value[other] === 0) this.set(other, Math.abs(clause));
        }
        list[kept++] = other;
        list[kept++] = clause;
      }
      watchCount[failed] = kept;
    }
    return conflict;
  }

  /** False if the clause has no further literal that could still be true. */
  private moveWatch(clause: Clause, failed: Literal, other: Literal): boolean {
    const { words, value } = this;
    this.visits += 8;
    for (let at = clause + 2, end = clause + words[clause + SIZE]!; at < end; at++) {
      const literal = words[at]!;
      if (value[literal] === FALSE) continue;
      words[clause] = other;
      words[clause + 1] = literal;
      words[at] = failed;
      this.watch(literal, other, clause);
      return true;
    }
    return false;
  }

  private watch(literal: Literal, other: Literal, clause: Clause): void {
    const list = this.watches[literal]!;
    const count = this.watchCount[literal]!;
    list[count] = other;
    list[count + 1] = clause;
    this.watchCount[literal] = count + 2;
  }
}
