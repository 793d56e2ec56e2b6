import { useState } from "preact/hooks";
import { type Finish, finishLines } from "../../../text/finish.js";
import { summariseGame } from "../../../text/gameStatus.js";
import type { Host } from "../host.js";
import { Button } from "../parts/buttons.js";
import { useFocusOnMount, useSecondsSince } from "../parts/hooks.js";
import { fromNow, say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

interface ResultProps {
  readonly game: LiveGame;
  readonly host: Host;
  readonly onLeaderboard: (() => void) | undefined;
  onReview(): void;
  onOnward(): void;
}

/** Each has a sign as well as a colour. */
const SQUARES: Record<string, [tone: string, sign?: string]> = {
  "🟩": ["good"],
  "🟥": ["bad", "✕"],
  "💡": ["bare", "💡"],
  "🎲": ["bare", "🎲"],
};

type ShareResult = "sent" | "copied" | "by hand" | "called off";

async function share(host: Host, text: string): Promise<ShareResult> {
  if (await host.share?.(text).catch(() => false)) return "sent";
  try {
    if (matchMedia("(pointer: coarse)").matches && navigator.share) {
      await navigator.share({ text });
      return "sent";
    }
  } catch (error) {
    if ((error as Error).name === "AbortError") return "called off";
  }
  try {
    await navigator.clipboard.writeText(text);
    return "copied";
  } catch {
    return "by hand";
  }
}

function FinishLines({ finish, receivedAt }: { finish: Finish; receivedAt: number }) {
  const left = (finish.secondsToNext ?? 0) - useSecondsSince(receivedAt);
  return (
    <ul class="finish">
      {finishLines(say, finish, () => fromNow(left)).map(({ kind, emoji, text }) => (
        <li key={kind}>
          <span aria-hidden="true">{emoji}</span>{" "}
          {kind === "next" && left <= 0 ? say("page-next-is-out") : text}
        </li>
      ))}
    </ul>
  );
}

export function ResultCard({ game, host, onLeaderboard, onReview, onOnward }: ResultProps) {
  const { stored, sent, receivedAt } = game;
  const heading = useFocusOnMount<HTMLHeadingElement>();
  const [sharing, setSharing] = useState<ShareResult>();
  const { resultLine, finish } = sent;
  const { head, detail, squares } = summariseGame(say, stored, sent.seconds);
  return (
    <section class="result card" aria-labelledby="outcome">
      <h2 id="outcome" ref={heading} tabIndex={-1} class={stored.state}>
        {head}
      </h2>
      <p>{detail}</p>
      <div class="squares" style={{ "--count": Math.min(squares.length, 24) }} aria-hidden="true">
        {squares.map((square, index) => (
          <span key={index} class={SQUARES[square]?.[0]} style={{ "--nth": Math.min(index, 20) }}>
            {SQUARES[square]?.[1]}
          </span>
        ))}
      </div>
      {squares.includes("🎲") && <p class="muted">{say("page-die-means")}</p>}
      {finish && <FinishLines finish={finish} receivedAt={receivedAt} />}
      <div class="controls even">
        <p role="status" class="shared">
          {sharing === "copied" && say("page-copied")}
          {sharing === "by hand" && (
            <span>
              {say("page-copy-this")} <samp translate={false}>{resultLine}</samp>
            </span>
          )}
        </p>
        {resultLine && (
          <Button icon="share" tone="primary" onClick={() => share(host, resultLine).then(setSharing)}>
            {say("game-share")}
          </Button>
        )}
        <Button icon="steps" onClick={onReview}>
          {say("game-review")}
        </Button>
        {onLeaderboard && (
          <Button icon="cup" onClick={onLeaderboard}>
            {say("page-leaderboard")}
          </Button>
        )}
        <Button icon="next" tone={resultLine ? undefined : "primary"} onClick={onOnward}>
          {sent.nextGame.label}
        </Button>
      </div>
    </section>
  );
}
