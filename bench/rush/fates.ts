import { type BotReply, InteractionFailed } from "../../src/playground/standIn.js";
import { TurnedAway } from "../load/crowd.js";

/** What came of one request. `missed` is Discord's "did not respond", or a deferral that was never answered. */
export interface Fate {
  readonly kind: "served" | "busy" | "missed" | "wrong";
  readonly due: number;
  readonly finishedAt: number;
  readonly ackMs: number;
  readonly deferred: boolean;
}

const reported = new Set<string>();

export async function fateOf(
  due: number,
  request: Promise<Pick<BotReply, "ackMs" | "deferred">>,
): Promise<Fate> {
  const fate = (kind: Fate["kind"], { ackMs = 0, deferred = false } = {}): Fate => ({
    kind,
    due,
    finishedAt: performance.now(),
    ackMs,
    deferred,
  });
  try {
    return fate("served", await request);
  } catch (error) {
    if (error instanceof TurnedAway) return fate("busy", error);
    const { message } = error as Error;
    if (reported.size < 5 && !reported.has(message)) console.error(message);
    reported.add(message);
    process.exitCode = 1;
    return fate(error instanceof InteractionFailed ? "missed" : "wrong");
  }
}

export const those = (fates: readonly Fate[], kind: Fate["kind"]): Fate[] =>
  fates.filter((fate) => fate.kind === kind);

export const waitsOf = (fates: readonly Fate[]): number[] =>
  fates.map(({ due, finishedAt }) => finishedAt - due);

export function tally(fates: readonly Fate[]): string {
  return (["served", "busy", "missed", "wrong"] as const).map((kind) => those(fates, kind).length).join(", ");
}

export function slowestAck(fates: readonly Fate[]): string {
  return `${fates.reduce((most, { ackMs }) => Math.max(most, ackMs), 0).toFixed(0)} ms`;
}
