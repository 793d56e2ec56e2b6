/** What a handler says about its run. An empty result means that the job is done. */
export interface JobResult {
  readonly runAgainAt?: number | undefined;
  /** The job is retried after its kind's delay, or at `runAgainAt` if that is sooner. Throwing has the same effect. */
  readonly failed?: boolean;
  /** It sent a request, so the next job of its kind waits for the turn to end. */
  readonly usedTurn?: boolean;
}

/** How the jobs of one kind are run. */
export interface JobDefinition {
  /**
   * Reads the stored state and does what it calls for. A job can run early or twice, for instance after a crash or
   * a wrong clock, so the handler must check for itself whether there is anything to do.
   */
  run(key: string): Promise<JobResult>;
  /**
   * Other jobs wait while `high` ones are being started. `background` jobs can be cut off without loss, so a shutdown
   * does not wait for them. They run only once the runner has been started.
   */
  readonly priority: "high" | "normal" | "background";
  /** Over all processes, one job begins in each turn. One that takes longer goes on beside the next. */
  readonly turnMs: number;
  /** The turn while the main thread is busy. */
  readonly busyTurnMs?: number;
  /** The delay after a failure doubles from `firstMs` up to `longestMs`. Scheduling the job does not shorten it. */
  readonly retry: { readonly firstMs: number; readonly longestMs: number };
  /** How long a job waits after a run that sent a request, before it runs again. */
  readonly cooldownMs?: number;
  /** Set for a kind with one job that never ends. Each process schedules it for this long after its first tick. */
  readonly firstRunAfterMs?: number;
  /** While this is true, this process begins no job of the kind. */
  isPaused?(): boolean;
}
