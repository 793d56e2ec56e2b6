import type { Progress } from "../../../game/log.js";
import { lastChain } from "../../../game/position.js";
import type { OpenGame } from "../../../presenter/play.js";
import { chainWords, placementPhrase } from "../../../text/game.js";
import { phrase } from "../../../text/say.js";
import { Icon, type IconName } from "../parts/icons.js";
import { say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

export interface Saying {
  readonly tone: "good" | "bad" | "gold" | "plain";
  readonly icon?: IconName;
  readonly head: string;
  readonly text?: string | undefined;
}

export const LOOKS = {
  good: { tone: "good", icon: "tick" },
  hinted: { tone: "gold", icon: "bulb" },
  unknown: { tone: "plain", icon: "query" },
  mistake: { tone: "bad", icon: "close" },
  lost: { tone: "bad", icon: "close" },
  unlucky: { tone: "bad", icon: "die" },
} as const;

function sayingOf({ shown, waiting, trouble, sent }: LiveGame, { verdict, hint }: OpenGame): Saying {
  const { played, puzzle } = shown.current.position;
  if (waiting.some(({ type }) => type === "hint"))
    return { tone: "plain", icon: "bulb", head: say("page-finding-hint") };
  if (hint) return { ...LOOKS.hinted, head: say("page-hint-head"), text: hint };
  if (verdict.kind === "unknown" && waiting.length > 0)
    return {
      tone: "plain",
      head: say(trouble ? "page-not-checked-yet" : "page-checking"),
      text: sent.lesson,
    };
  const how = played.length > 0 ? undefined : say(puzzle.hand ? "page-how-hand" : "page-how-single");
  return { ...LOOKS[verdict.kind], head: verdict.head, text: verdict.text ?? sent.lesson ?? how };
}

export function Say({ tone, icon, head, text }: Saying) {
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
function moveStory({ path, current }: Progress): string {
  const [before, chain, move] = [path.at(-2), lastChain(current.position), current.position.played.at(-1)];
  if (!before || !chain || move === undefined) return "";
  const steps = chainWords(say, before.position.puzzle, chain).map((step) =>
    say("move-sentence", { clause: step }),
  );
  return [say("page-story-played", { placement: placementPhrase(before.position, move) }), ...steps].join(
    " ",
  );
}

export function Verdict({ game, open }: { game: LiveGame; open: OpenGame }) {
  return (
    <div
      class="verdict"
      role="status"
      aria-atomic="false"
      aria-busy={game.waiting.length > 0 && !game.trouble}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do
      tabIndex={0}
    >
      <p class="unseen">{moveStory(game.shown)}</p>
      <Say {...sayingOf(game, open)} />
    </div>
  );
}

/** How things stand with the server, if there is anything to say. */
export function Connection({ game: { ending, trouble, notice, waiting, revision } }: { game: LiveGame }) {
  const cause = ending ?? (trouble?.status === 0 ? phrase("page-offline") : trouble?.reason);
  const problem =
    cause && waiting.length > 0 ? phrase("page-moves-kept", { cause, moves: waiting.length }) : cause;
  const text = problem ? (ending ? problem : phrase("page-trying-again", { problem })) : notice;
  return (
    <div class="connection" role="alert">
      {text && (
        <p key={text === notice && revision} class={text === notice ? "passing" : ""}>
          {say.value(text)}
        </p>
      )}
    </div>
  );
}
