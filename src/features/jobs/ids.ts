import type { JobId } from "../../runtime/jobs/queue.js";

/** Names a job for `scheduleJob` and `cancelJob`. Each kind needs a row in `table.ts`. */
export const jobs = {
  post: (guildId: string) => ({ kind: "post", key: guildId, guildId }) as const,
  edit: (liveKey: string, guildId?: string) =>
    ({ kind: "edit", key: liveKey, guildId: guildId ?? null }) as const,
  members: (guildId: string) => ({ kind: "members", key: guildId, guildId }) as const,
  reminder: (userId: string) => ({ kind: "reminder", key: userId }) as const,
  closeChallenge: (challengeId: string) => ({ kind: "closeChallenge", key: challengeId }) as const,
  pregenerate: () => ({ kind: "pregenerate", key: "" }) as const,
} satisfies Record<string, (...parts: string[]) => JobId>;

export type ScheduledKind = ReturnType<(typeof jobs)[keyof typeof jobs]>["kind"];
