import { Busy } from "./refusal.js";

/** A player in a game is on the clock and waits for each move. Anything else is asked for once, and can wait longer. */
const LINES = {
  moves: { patienceMs: 2500, standingPatienceMs: 400, alwaysRoomFor: 32 },
  others: { patienceMs: 15_000, standingPatienceMs: 15_000, alwaysRoomFor: 1200 },
};

export type LineName = keyof typeof LINES;

/** A queue that has not been empty for this long is overloaded. Longer waits would then serve no more people. */
const STANDING_MS = 4000;
const LONGEST_WAIT_MS = 25_000;
const AT_ONCE = 32;
/** After this long a request gives up its slot. It is waiting for a worker thread, whose queue has its own limit. */
const SLOT_MS = 2000;
const PACE_MEMORY = 50;

interface Waiter {
  readonly since: number;
  begin(): void;
  refuse(): void;
}

class Line {
  readonly waiters: Waiter[] = [];
  /** Requests that were let in, and will join once Discord has accepted their acknowledgement. */
  expected = 0;
  /** The mean time from one turn to the next, while there is somebody waiting. */
  private paceMs = 10;
  private lastTurn = 0;
  private lastEmpty = 0;

  constructor(private readonly settings: (typeof LINES)[LineName]) {}

  get waitMs(): number {
    return (this.waiters.length + this.expected) * this.paceMs;
  }

  hasRoom(now: number): boolean {
    const { patienceMs, standingPatienceMs, alwaysRoomFor } = this.settings;
    if (this.waiters.length + this.expected < alwaysRoomFor) return true;
    const isStanding = this.waiters.length > 0 && now - this.lastEmpty > STANDING_MS;
    return this.waitMs < (isStanding ? standingPatienceMs : patienceMs);
  }

  join(waiter: Waiter): void {
    if (this.waiters.push(waiter) === 1) this.lastEmpty = waiter.since;
  }

  next(now: number): Waiter | undefined {
    while (this.waiters[0] && now - this.waiters[0].since > LONGEST_WAIT_MS) this.waiters.shift()?.refuse();
    const waiter = this.waiters.shift();
    if (waiter && waiter.since < this.lastTurn)
      this.paceMs += (now - this.lastTurn - this.paceMs) / PACE_MEMORY;
    this.lastTurn = now;
    return waiter;
  }
}

/**
 * Lets work in at the rate at which it is done. One job begins in each turn of the event loop, so that everything
 * that has arrived meanwhile is read and acknowledged first. The lines take turns.
 * p-queue starts one job straight after another: 1,000 short ones held the thread for 5 s, past Discord's deadline.
 */
export class RequestQueue {
  /** How many requests have had their turn. */
  begun = 0;
  private readonly lines: Record<LineName, Line> = {
    moves: new Line(LINES.moves),
    others: new Line(LINES.others),
  };
  private readonly rota = Object.values(this.lines);
  private running = 0;
  private isScheduled = false;
  private closed = false;

  constructor(private readonly now: () => number) {}

  /** How long a job would wait if it came now. */
  waitMs(name: LineName): number {
    return this.lines[name].waitMs;
  }

  hasRoom(name: LineName): boolean {
    return this.lines[name].hasRoom(this.now());
  }

  /** Runs the job in its turn, or rejects with `Busy` at once if that is too far off. */
  admit<T>(name: LineName, job: () => Promise<T>): Promise<T> {
    return this.hasRoom(name) ? this.run(name, job) : Promise.reject(new Busy());
  }

  /** Runs the job in its turn, once `ready` has resolved. Rejects with `Busy` if that turn does not come. */
  async run<T>(name: LineName, job: () => Promise<T>, ready?: Promise<void>): Promise<T> {
    const line = this.lines[name];
    if (ready) {
      line.expected++;
      await ready.finally(() => line.expected--);
    }
    if (this.closed) throw new Busy();
    await new Promise<void>((begin, reject) => {
      line.join({ since: this.now(), begin, refuse: () => reject(new Busy()) });
      this.schedule();
    });
    this.begun++;
    const free = this.holdSlot();
    try {
      return await job();
    } finally {
      free();
    }
  }

  /** Refuses all that have not begun. */
  close(): void {
    this.closed = true;
    for (const { waiters } of this.rota) for (const waiter of waiters.splice(0)) waiter.refuse();
  }

  private holdSlot(): () => void {
    let isHeld = true;
    const free = (): void => {
      clearTimeout(timer);
      if (isHeld) this.running--;
      isHeld = false;
      this.schedule();
    };
    const timer = setTimeout(free, SLOT_MS);
    return free;
  }

  private schedule(): void {
    if (this.isScheduled || this.running >= AT_ONCE || this.rota.every(({ waiters }) => waiters.length === 0))
      return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      this.rota.reverse();
      const waiter = this.rota.find(({ waiters }) => waiters.length > 0)?.next(this.now());
      if (waiter) this.running++;
      waiter?.begin();
      this.schedule();
    });
  }
}
