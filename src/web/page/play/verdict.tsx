import { capitalised, counted } from "../../../game/grammar.js";
import { choiceKey, givenHint, type Progress, placementOf } from "../../../game/log.js";
import { lastChain } from "../../../game/position.js";
import { chainWords, hintText, placementWords, TOO_DEEP } from "../../../game/words.js";
import { messageOf } from "../call.js";
import { Icon, type IconName } from "../parts/icons.js";
import type { LiveGame } from "./liveGame.js";

export interface Saying {
  readonly tone: "good" | "bad" | "gold" | "plain";
  readonly icon?: IconName;
  readonly head: string;
  readonly text?: string | undefined;
}

function wasCharged({ path, mistakes }: Progress): boolean {
  const [before, move] = [path.at(-2), path.at(-1)?.position.played.at(-1)];
  return (
    !!before &&
    move !== undefined &&
    mistakes.has(choiceKey({ position: before.position, ...placementOf(move) }))
  );
}

function sayingOf({ shown, waiting, trouble, sent }: LiveGame): Saying {
  const { outlook, position } = shown.current;
  const hint = givenHint(shown);
  if (waiting.some(({ type }) => type === "hint"))
    return { tone: "plain", icon: "bulb", head: "Looking for a hint…" };
  if (outlook.status === "lost") {
    const cost = outlook.tooDeep ? ` ${TOO_DEEP}` : "";
    const head = wasCharged(shown) ? "Lost: a mistake." : "Lost.";
    return { tone: "bad", icon: "close", head, text: `${capitalised(outlook.reason ?? "")}.${cost}` };
  }
  if (hint) return { tone: "gold", icon: "bulb", head: "Hint.", text: hintText(hint) };
  if (outlook.status === "unknown") {
    return waiting.length > 0
      ? { tone: "plain", head: trouble ? "Not judged yet." : "Checking…", text: sent.lesson }
      : { tone: "plain", icon: "query", head: "Not decided in time.", text: "That move cost you nothing." };
  }

  const isStart = position.played.length === 0;
  const how = position.puzzle.hand
    ? "Pick a stack, then tap a cell. Or drag it there."
    : "Tap a cell, or drag the stack there.";
  const text = sent.lesson ?? (isStart ? how : undefined);
  return { tone: "good", icon: "tick", head: isStart ? "Proven winnable." : "Still winnable.", text };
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
  const steps = chainWords(before.position.puzzle, chain).map((step) => ` ${capitalised(step)}.`);
  return `Played ${placementWords(before.position, move)}.${steps.join("")}`;
}

export function Verdict({ game }: { game: LiveGame }) {
  return (
    <div
      class="verdict"
      role="status"
      aria-atomic="false"
      aria-busy={game.waiting.length > 0 && !game.trouble}
    >
      <p class="unseen">{moveStory(game.shown)}</p>
      <Say {...sayingOf(game)} />
    </div>
  );
}

/** How things stand with the server, if there is anything to say. */
export function Connection({ game: { ending, trouble, notice, waiting, revision } }: { game: LiveGame }) {
  const cause = trouble?.status === 0 ? "No connection." : trouble && messageOf(trouble);
  const kept =
    waiting.length > 0
      ? ` ${counted(waiting.length, "move")} ${waiting.length > 1 ? "are" : "is"} kept here.`
      : "";
  const text = ending ? `${ending}${kept}` : trouble ? `${cause}${kept} Trying again…` : notice;
  return (
    <div class="connection" role="alert">
      {text && (
        <p key={text === notice && revision} class={text === notice ? "passing" : ""}>
          {text}
        </p>
      )}
    </div>
  );
}
