const ABSENT = -1;
const GROWTH = 1.05;
const LARGEST = 1e100;

/** A heap of variables, with the one that was most active in recent conflicts on top (the VSIDS heuristic). */
export class ActivityHeap {
  private readonly activity: Float64Array;
  private readonly heap: Int32Array;
  private readonly placeOf: Int32Array;
  private size: number;
  private step = 1;

  constructor(variables: number) {
    this.activity = new Float64Array(variables);
    this.heap = Int32Array.from(this.activity.keys());
    this.placeOf = this.heap.slice();
    this.size = variables;
  }

  bump(variable: number): void {
    this.activity[variable]! += this.step;
    if (this.placeOf[variable] !== ABSENT) this.raise(variable, this.placeOf[variable]!);
  }

  /** Makes all bumps so far count for less than those to come. */
  decay(): void {
    this.step *= GROWTH;
    if (this.step < LARGEST) return;
    for (let variable = 0; variable < this.activity.length; variable++) this.activity[variable]! /= LARGEST;
    this.step /= LARGEST;
  }

  add(variable: number): void {
    if (this.placeOf[variable] === ABSENT) this.raise(variable, this.size++);
  }

  /** -1 if there is none. */
  takeTop(): number {
    const { heap, placeOf, activity } = this;
    if (this.size === 0) return ABSENT;
    const top = heap[0]!;
    const last = heap[--this.size]!;
    let place = 0;
    for (let child = 1; child < this.size; place = child, child = 2 * child + 1) {
      if (child + 1 < this.size && activity[heap[child + 1]!]! > activity[heap[child]!]!) child++;
      if (activity[heap[child]!]! <= activity[last]!) break;
      heap[place] = heap[child]!;
      placeOf[heap[child]!] = place;
    }
    heap[place] = last;
    placeOf[last] = place;
    placeOf[top] = ABSENT;
    return top;
  }

  private raise(variable: number, from: number): void {
    const { heap, placeOf, activity } = this;
    let place = from;
    while (place > 0 && activity[heap[(place - 1) >> 1]!]! < activity[variable]!) {
      heap[place] = heap[(place - 1) >> 1]!;
      placeOf[heap[place]!] = place;
      place = (place - 1) >> 1;
    }
    heap[place] = variable;
    placeOf[variable] = place;
  }
}
