import type { Progress } from "../../../rules/log.js";
import { lastChain } from "../../../rules/position.js";
import { chainWords, placementPhrase } from "../../../text/game.js";
import type { OpenGame } from "../../../text/gameStatus.js";
import { Icon, type IconName } from "../parts/icon.js";
import { say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

export interface StatusMessage {
  readonly tone: "good" | "bad" | "gold" | "plain";
  readonly icon?: IconName;
  readonly head: string;
  readonly text?: string | undefined;
}

export const STATUS_STYLES = {
  good: { tone: "good", icon: "tick" },
  hinted: { tone: "gold", icon: "bulb" },
  unknown: { tone: "plain", icon: "query" },
  mistake: { tone: "bad", icon: "close" },
  lost: { tone: "bad", icon: "close" },
  unlucky: { tone: "bad", icon: "die" },
} as const;

function statusOf(
  { shown, waiting, retryError, sent, wantsHint, isBehind }: LiveGame,
  { verdict, hint }: OpenGame,
): StatusMessage {
  const { played, puzzle } = shown.current.position;
  if (isBehind) return { tone: "plain", head: say("page-went-on") };
  if (wantsHint) return { tone: "plain", icon: "bulb", head: say("page-finding-hint") };
  if (hint) return { ...STATUS_STYLES.hinted, head: say("page-hint-head"), text: hint };
  if (verdict.kind === "unknown" && waiting.length > 0)
    return {
      tone: "plain",
      head: say(retryError ? "page-not-checked-yet" : "page-checking"),
      text: sent.intro,
    };
  const how = played.length > 0 ? undefined : say(puzzle.hand ? "page-how-hand" : "page-how-single");
  return { ...STATUS_STYLES[verdict.kind], head: verdict.head, text: verdict.text ?? sent.intro ?? how };
}

export function StatusText({ tone, icon, head, text }: StatusMessage) {
  return (
    <p class={`saying ${tone}`}>
      <strong>
        {icon && <Icon name={icon} />}
        {head}
      </strong>{" "}
      {text}
    </p>
  );
}

/** What the animation shows, for a screen reader. */
function describeLastMove({ path, current }: Progress): string {
  const [before, chain, move] = [path.at(-2), lastChain(current.position), current.position.played.at(-1)];
  if (!before || !chain || move === undefined) return "";
  const steps = chainWords(say, before.position.puzzle, chain).map((step) =>
    say("move-sentence", { clause: step }),
  );
  return [say("page-story-played", { placement: placementPhrase(before.position, move) }), ...steps].join(
    " ",
  );
}

export function VerdictLine({ game, open }: { game: LiveGame; open: OpenGame }) {
  return (
    <div
      class="verdict"
      role="status"
      aria-atomic="false"
      aria-busy={(game.waiting.length > 0 || game.wantsHint) && !game.retryError}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do
      tabIndex={0}
    >
      <p class="unseen">{describeLastMove(game.shown)}</p>
      <StatusText {...statusOf(game, open)} />
    </div>
  );
}
