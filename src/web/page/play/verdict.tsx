import type { OpenGame } from "../../../presenter/play.js";
import type { Progress } from "../../../rules/log.js";
import { lastChain } from "../../../rules/position.js";
import { chainWords, placementPhrase } from "../../../text/game.js";
import { type Phrase, phrase } from "../../../text/say.js";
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

function sayingOf(
  { shown, waiting, trouble, sent, wantsHint, isBehind }: LiveGame,
  { verdict, hint }: OpenGame,
): Saying {
  const { played, puzzle } = shown.current.position;
  if (isBehind) return { tone: "plain", head: say("page-went-on") };
  if (wantsHint) return { tone: "plain", icon: "bulb", head: say("page-finding-hint") };
  if (hint) return { ...LOOKS.hinted, head: say("page-hint-head"), text: hint };
  if (verdict.kind === "unknown" && waiting.length > 0)
    return {
      tone: "plain",
      head: say(trouble ? "page-not-checked-yet" : "page-checking"),
      text: sent.intro,
    };
  const how = played.length > 0 ? undefined : say(puzzle.hand ? "page-how-hand" : "page-how-single");
  return { ...LOOKS[verdict.kind], head: verdict.head, text: verdict.text ?? sent.intro ?? how };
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
      aria-busy={(game.waiting.length > 0 || game.wantsHint) && !game.trouble}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do
      tabIndex={0}
    >
      <p class="unseen">{moveStory(game.shown)}</p>
      <Say {...sayingOf(game, open)} />
    </div>
  );
}

/** Why the game does not reach the server, and what becomes of its waiting moves. */
export function problemOf({ ending, trouble, waiting, isInStorage }: LiveGame): Phrase | string | undefined {
  const cause = ending ?? (trouble?.status === 0 ? phrase("page-offline") : trouble?.reason);
  if (!cause) return undefined;
  const problem = waiting.length > 0 ? phrase("page-moves-kept", { cause, moves: waiting.length }) : cause;
  if (ending) return problem;
  return phrase(waiting.length > 0 && !isInStorage ? "page-keep-open" : "page-trying-again", { problem });
}

/** How things stand with the server, if there is anything to say. */
export function Connection({ game }: { game: LiveGame }) {
  const { notice, revision } = game;
  const text = problemOf(game) ?? notice;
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
