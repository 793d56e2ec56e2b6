import { useRef } from "preact/hooks";
import type { Appraisal } from "../../api.js";
import { Button } from "../parts/buttons.js";
import { Icon } from "../parts/icon.js";

interface CheckResult {
  readonly appraisal?: Appraisal | undefined;
  /** Why there is no appraisal. If both fields are missing, the check is still running. */
  readonly problem?: string | undefined;
}

const HEADLINES = {
  winnable: { text: "Can be won", icon: "tick" },
  lost: { text: "Cannot be won", icon: "close" },
  undecided: { text: "Not decided", icon: "query" },
} as const;

/** A short verdict in the footer, which stays in view while the admin draws. */
export function VerdictBadge({ appraisal, problem }: CheckResult) {
  const headline = appraisal && HEADLINES[appraisal.verdict];
  const text = headline && [headline.text, appraisal.difficulty].filter(Boolean).join(" · ");
  const cause = appraisal?.verdict === "lost" ? appraisal.sentences[0] : problem;
  return (
    <p class={`judged ${appraisal?.verdict ?? (problem ? "lost" : "waiting")}`} role="status">
      {headline && <Icon name={headline.icon} />}
      {cause ? <span class="cause">{cause}</span> : (text ?? "Checking…")}
    </p>
  );
}

function LuckChart({ mistakes, sight }: { mistakes: readonly number[]; sight: number | undefined }) {
  const most = Math.max(1, ...mistakes);
  return (
    <figure>
      <figcaption class="muted">Losing moves a game, by how far a player looks ahead</figcaption>
      <ol class="luck">
        {mistakes.map((count, depth) => (
          <li key={depth} class={depth === sight ? "set" : undefined}>
            <span>{count.toFixed(1)}</span>
            <span class="bar" style={{ height: `${3 + (44 * count) / most}px` }} />
            <span>
              <span class="unseen">with sight </span>
              {depth}
            </span>
          </li>
        ))}
      </ol>
    </figure>
  );
}

export function VerdictPanel({
  check,
  sight,
  onSight,
}: {
  check: CheckResult;
  sight: number | undefined;
  onSight(sight: number): void;
}) {
  // The last answer stays until the next, so that the page does not jump with each change.
  const last = useRef(check);
  const isStale = !check.appraisal && !check.problem;
  if (!isStale) last.current = check;
  const { appraisal, problem } = last.current;
  const luck = appraisal?.luck;
  const suggested = luck?.suggestedSight ?? undefined;
  return (
    <section class={isStale ? "card stale" : "card"} aria-labelledby="verdict-heading" aria-busy={isStale}>
      <h2 id="verdict-heading">How it plays</h2>
      {(appraisal?.sentences ?? [problem ?? "Checking…"]).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {luck?.mistakesBySight.some((count) => count > 0) && (
        <LuckChart mistakes={luck.mistakesBySight} sight={sight} />
      )}
      {suggested !== undefined && (
        <div class="controls">
          <Button disabled={suggested === sight} onClick={() => onSight(suggested)}>
            {`Set sight to ${suggested}`}
          </Button>
        </div>
      )}
    </section>
  );
}
