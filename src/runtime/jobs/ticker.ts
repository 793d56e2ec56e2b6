import cron, { type ScheduledTask } from "node-cron";
import type { Logger } from "pino";

export const TICK_MS = 10_000;
const EVERY_TEN_SECONDS = "*/10 * * * * *";
/** How long before node-cron wakes the guard looks at the clock. */
const GUARD_LEAD_MS = 25;
const LARGEST_DRIFT_MS = 2000;

function tickAfter(time: number): number {
  return time - (time % TICK_MS) + TICK_MS;
}

/** Whether the host's zone is going through an hour for the second time. Its local time then names the first. */
function isRepeated(time: number): boolean {
  const date = new Date(time);
  return date.setMilliseconds(date.getMilliseconds()) !== time;
}

/**
 * Calls `tick` every ten seconds, whatever the host's clock does. Left alone, node-cron sleeps after a step back until
 * the old time comes round again, holds the thread after a step forward (1.5 s for each day skipped), and spins
 * without a tick through the hour that comes twice in autumn, whichever zone it is given. So a guard, on a timer that
 * no clock moves, wakes just before it. In those cases it stops node-cron, ticks in its place, and restarts it later.
 */
export class Ticker {
  private task: ScheduledTask | undefined;
  private guard: NodeJS.Timeout | undefined;

  constructor(
    private readonly tick: () => void,
    private readonly log: Logger,
  ) {}

  start(): void {
    const nextTick = tickAfter(Date.now());
    if (!isRepeated(Date.now()) && !isRepeated(nextTick)) this.schedule();
    this.armGuard(nextTick);
  }

  stop(): void {
    clearTimeout(this.guard);
    void this.task?.destroy();
    this.task = undefined;
  }

  private schedule(): void {
    const note = (message: string | Error): void => this.log.debug(String(message));
    this.task = cron.schedule(EVERY_TEN_SECONDS, this.tick, {
      timezone: "UTC",
      // A busy thread makes a tick late, not void.
      missedExecutionTolerance: TICK_MS,
      // Its own logger would write plain text among ours.
      logger: { info: note, warn: note, error: note, debug: note },
    });
  }

  private armGuard(nextTick: number): void {
    // With node-cron off, the guard keeps the beat itself.
    const wakeAt = this.task ? nextTick - GUARD_LEAD_MS : nextTick + GUARD_LEAD_MS;
    const look = (): void => {
      const isSteady = Math.abs(Date.now() - wakeAt) <= LARGEST_DRIFT_MS;
      if (this.task && isSteady && !isRepeated(nextTick)) {
        this.armGuard(nextTick + TICK_MS);
        return;
      }
      this.stop();
      this.start();
      this.tick();
    };
    this.guard = setTimeout(look, Math.max(0, wakeAt - Date.now()));
  }
}
