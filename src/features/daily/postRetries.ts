import type { Server } from "../../db/database.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import type { Delivery } from "../discordSender.js";
import { HOUR_MS } from "./calendar.js";

/** A week of hourly tries. */
const MOST_FAILURES_WITHOUT_RIGHTS = 7 * 24;
/** A post that is refused for its content is not sent again. The next days' posts differ, and get one try each. */
const MOST_DAYS_REFUSED = 3;

type PostTrouble = Pick<Server, "postProblem" | "postFailures">;

function isContentRefused(problem: string | null): boolean {
  return problem === "blocked" || problem === "refused";
}

/** Whether the bot has given up on a server's posts, until an admin uses `/setup` again. */
export function hasStoppedPosting({ postProblem, postFailures }: PostTrouble): boolean {
  if (isContentRefused(postProblem)) return postFailures >= MOST_DAYS_REFUSED;
  return postProblem === "forbidden" && postFailures >= MOST_FAILURES_WITHOUT_RIGHTS;
}

/** What to store about a post that did not go out, and when to try again. */
export function afterFailedPost(
  before: PostTrouble,
  delivery: Exclude<Delivery, "sent" | "plain">,
  now: number,
  dayEndsAt: number,
): { changes: Partial<Server>; next: JobResult } {
  if (delivery === "gone")
    return { changes: { channelId: null, postUnsureAt: null, postProblem: delivery }, next: {} };

  // Refused content is counted in days and other failures in tries, so the count starts again when the sort changes.
  const isSameSort = isContentRefused(delivery) === isContentRefused(before.postProblem);
  const postFailures = isSameSort ? before.postFailures + 1 : 1;
  if (delivery === "unsure") {
    const postProblem = isSameSort ? before.postProblem : null;
    // The job's own retry delays apply, but none may reach past the day's end.
    return { changes: { postFailures, postProblem }, next: { failed: true, runAgainAt: dayEndsAt } };
  }
  const changes = { postFailures, postProblem: delivery };
  const runAgainAt = isContentRefused(delivery) ? dayEndsAt : Math.min(now + HOUR_MS, dayEndsAt);
  return { changes, next: hasStoppedPosting(changes) ? {} : { runAgainAt } };
}
