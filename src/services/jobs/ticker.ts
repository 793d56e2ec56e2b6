import cron, { type ScheduledTask } from "node-cron";
import type { Logger } from "pino";

const PERIOD_MS = 10_000;
const EVERY_TEN_SECONDS = "*/10 * * * * *";
/** How long before node-cron wakes the guard looks at the clock. */
const GUARD_LEAD_MS = 25;
const LARGEST_DRIFT_MS = 2000;

/**
 * Calls `tick` every ten seconds, whatever the host's clock does. After a step back node-cron would sleep until the
 * old time came round again, and after a step forward it would go through each missed tick with the thread held. So a
 * guard, on a timer that no clock moves, wakes just before it and replaces it if the clock has been stepped.
 */
export class Ticker {
  private task: ScheduledTask | undefined;
  private guard: NodeJS.Timeout | undefined;

  constructor(
    private readonly tick: () => void,
    private readonly log: Logger,
  ) {}

  start(): void {
    const note = (message: string | Error): void => this.log.debug(String(message));
    this.task = cron.schedule(EVERY_TEN_SECONDS, this.tick, {
      // UTC has no hour that comes twice.
      timezone: "UTC",
      // A busy thread makes a tick late, not void.
      missedExecutionTolerance: PERIOD_MS,
      // Its own logger would write plain text among ours.
      logger: { info: note, warn: note, error: note, debug: note },
    });
    this.armGuard(Date.now());
  }

  stop(): void {
    clearTimeout(this.guard);
    void this.task?.destroy();
  }

  private armGuard(after: number): void {
    const nextTick = after - (after % PERIOD_MS) + PERIOD_MS;
    const wakeAt = nextTick - GUARD_LEAD_MS;
    this.guard = setTimeout(
      () => {
        if (Math.abs(Date.now() - wakeAt) <= LARGEST_DRIFT_MS) return this.armGuard(nextTick);
        this.stop();
        this.start();
        this.tick();
      },
      Math.max(0, wakeAt - Date.now()),
    );
  }
}
