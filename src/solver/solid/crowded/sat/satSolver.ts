import type { Resumable } from "../resumable.js";
import { ActivityHeap } from "./activityHeap.js";
import {
  Assignment,
  type Clause,
  FALSE,
  HEADER_WORDS,
  IS_LEARNT,
  type Literal,
  NO_CLAUSE,
  SIZE,
  TRUE,
} from "./assignment.js";

const CONFLICTS_A_RESTART = 400;
/** Half of the learnt clauses are dropped when they reach a limit. It then grows by this step, up to `MOST_LEARNT`. */
const LIMIT_STEP = 300;
const FIRST_LIMIT = 5000;
const MOST_LEARNT = 10_000;
const MOST_STEPS_BACK = 100;
const VISITS_A_NODE = 80;

const UNSEEN = 0;
/** It is in the clause being learnt, or follows from literals that are. */
const COVERED = 1;
const NEEDED = 2;

/**
 * A SAT solver with conflict-driven clause learning: each dead end is traced back to the few choices that caused it,
 * which are then never made together again. Unlike a library's, it can pause and resume within a budget of nodes.
 */
export class SatSolver {
  private readonly assignment: Assignment;
  private readonly heap: ActivityHeap;
  private readonly marks: Uint8Array;
  private readonly marked: number[] = [];
  private readonly learnt: Literal[] = [];
  private isContradicted = false;
  private conflicts = 0;

  constructor(
    variables: number,
    private readonly firstLimit = FIRST_LIMIT,
  ) {
    this.assignment = new Assignment(variables);
    this.heap = new ActivityHeap(variables);
    this.marks = new Uint8Array(variables);
  }

  /** All clauses are added before `run`. None may have a literal twice. */
  add(literals: readonly Literal[]): void {
    const { assignment } = this;
    const [first] = literals;
    if (literals.length > 1) assignment.store(literals, 0, literals.length, false);
    else if (first === undefined || assignment.value[first] === FALSE) this.isContradicted = true;
    else if (assignment.value[first] !== TRUE) assignment.set(first, NO_CLAUSE);
  }

  isTrue(literal: Literal): boolean {
    return this.assignment.value[literal] === TRUE;
  }

  /** Returns true once all clauses are true, and false if they cannot be. */
  *run(): Resumable<boolean> {
    const { assignment } = this;
    if (this.isContradicted) return false;
    for (let limit = this.firstLimit, learntCount = 0, restartAt = CONFLICTS_A_RESTART; ; ) {
      const conflict = assignment.propagate();
      if (conflict !== NO_CLAUSE) {
        if (assignment.decisions === 0) return false;
        this.learn(conflict);
        learntCount++;
        yield 16 + Math.floor(assignment.visits / VISITS_A_NODE);
        assignment.visits = 0;
      } else if (this.conflicts >= restartAt || learntCount >= limit) {
        restartAt = this.conflicts + CONFLICTS_A_RESTART;
        this.backtrackTo(0);
        if (learntCount < limit) continue;
        learntCount = this.forgetHalf();
        limit = Math.min(MOST_LEARNT, limit + LIMIT_STEP);
      } else if (!this.decide()) return true;
    }
  }

  private decide(): boolean {
    const { assignment, heap } = this;
    let variable = heap.takeTop();
    while (variable >= 0 && assignment.value[2 * variable] !== 0) variable = heap.takeTop();
    if (variable < 0) return false;
    assignment.decisions++;
    // True is tried first: putting a pile on a cell forces much, and keeping it off one forces little.
    assignment.set(2 * variable, NO_CLAUSE);
    return true;
  }

  private backtrackTo(decisions: number): void {
    const { assignment } = this;
    while (
      assignment.length > 0 &&
      assignment.level[assignment.trail[assignment.length - 1]! >> 1]! > decisions
    ) {
      this.heap.add(assignment.unsetLast() >> 1);
    }
    assignment.decisions = decisions;
  }

  /** Learns a clause from a conflict, and backtracks to the earliest decision at which that clause forces a literal. */
  private learn(conflict: Clause): void {
    const { assignment, learnt } = this;
    const { level } = assignment;
    this.conflicts++;
    const analysed = this.analyse(conflict);
    let size = 1;
    for (let at = 1; at < analysed; at++) {
      const literal = learnt[at]!;
      if (this.followsFromCovered(literal >> 1)) continue;
      // The literal of the highest level goes second, so that it watches the clause.
      const isDeepest = size > 1 && level[literal >> 1]! > level[learnt[1]! >> 1]!;
      learnt[size++] = isDeepest ? learnt[1]! : literal;
      if (isDeepest) learnt[1] = literal;
    }
    while (this.marked.length > 0) this.marks[this.marked.pop()!] = UNSEEN;
    this.heap.decay();
    this.backtrackTo(size > 1 ? level[learnt[1]! >> 1]! : 0);
    assignment.set(learnt[0]!, size > 1 ? assignment.store(learnt, 0, size, true) : NO_CLAUSE);
  }

  /**
   * Replaces literals by their causes until only one was set since the last decision. Writes them to `learnt` with that
   * one first, and returns their number.
   */
  private analyse(conflict: Clause): number {
    const { marks, learnt } = this;
    const { words, trail, level, cause, decisions } = this.assignment;
    let size = 1;
    learnt[0] = 0;
    for (let clause = conflict, open = 0, place = this.assignment.length; ; ) {
      for (let at = clause; at < clause + words[clause + SIZE]!; at++) {
        const variable = words[at]! >> 1;
        if (marks[variable] !== UNSEEN || level[variable] === 0) continue;
        this.mark(variable, COVERED);
        this.heap.bump(variable);
        if (level[variable] === decisions) open++;
        else learnt[size++] = words[at]!;
      }
      do place--;
      while (marks[trail[place]! >> 1] === UNSEEN);
      learnt[0] = trail[place]! ^ 1;
      if (--open === 0) return size;
      clause = cause[trail[place]! >> 1]!;
    }
  }

  /** Whether the variable was forced by others of the learnt clause, which then does not need it. */
  private followsFromCovered(variable: number, steps = 0): boolean {
    const { words, level, cause } = this.assignment;
    const clause = cause[variable]!;
    if (clause === NO_CLAUSE || steps > MOST_STEPS_BACK) return false;
    this.assignment.visits += 8;
    for (let at = clause; at < clause + words[clause + SIZE]!; at++) {
      const other = words[at]! >> 1;
      if (other === variable || level[other] === 0) continue;
      if (this.marks[other] === UNSEEN)
        this.mark(other, this.followsFromCovered(other, steps + 1) ? COVERED : NEEDED);
      if (this.marks[other] === NEEDED) return false;
    }
    return true;
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.marked.push(variable);
  }

  /** Keeps the shorter half of the learnt clauses, and among equals the newer ones. Returns how many it kept. */
  private forgetHalf(): number {
    const { words, used } = this.assignment;
    const learnt: Clause[] = [];
    for (let clause = HEADER_WORDS; clause < used; clause += words[clause + SIZE]! + HEADER_WORDS) {
      if (words[clause + IS_LEARNT]) learnt.push(clause);
    }
    learnt.sort((a, b) => words[a + SIZE]! - words[b + SIZE]! || b - a);
    const kept = new Set(learnt.slice(0, learnt.length >> 1));
    this.assignment.keepOnly((clause) => !words[clause + IS_LEARNT] || kept.has(clause));
    return kept.size;
  }
}
