import { useState } from "preact/hooks";
import { duration } from "../../../game/grammar.js";
import { scoreOf, shareGrid } from "../../../game/score.js";
import { scoreWords } from "../../../game/words.js";
import type { Host } from "../host.js";
import { useFocusOnArrival } from "../parts/hooks.js";
import { Button } from "../parts/icons.js";
import type { LiveGame } from "./liveGame.js";

interface ResultProps {
  readonly game: LiveGame;
  readonly host: Host;
  readonly onLeaderboard: (() => void) | undefined;
  onReview(): void;
  onOnward(): void;
}

const SQUARES: Record<string, string> = { "🟩": "good", "🟥": "bad", "💡": "gold" };

type Sharing = "sent" | "copied" | "by hand" | "called off";

async function share(host: Host, text: string): Promise<Sharing> {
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

export function Result({ game: { stored, sent }, host, onLeaderboard, onReview, onOnward }: ResultProps) {
  const heading = useFocusOnArrival<HTMLHeadingElement>();
  const [sharing, setSharing] = useState<Sharing>();
  const { resultLine } = sent;
  const squares = [...shareGrid(stored)];
  const isWin = stored.state === "won";
  return (
    <section class="result card" aria-labelledby="outcome">
      <h2 id="outcome" ref={heading} tabIndex={-1} class={isWin ? "won" : ""}>
        {isWin ? (scoreOf(stored) === 0 ? "Perfect!" : "You won!") : "You gave up"}
      </h2>
      <p>
        {isWin
          ? `${scoreWords(stored)} in ${duration(sent.seconds)}`
          : "The review shows where it could have gone otherwise."}
      </p>
      <div class="squares" style={{ "--count": Math.min(squares.length, 24) }} aria-hidden="true">
        {" "}
        {squares.map((square, index) => (
          <span key={index} class={SQUARES[square]} style={{ "--nth": Math.min(index, 20) }} />
        ))}
      </div>
      <p role="status" class="shared">
        {sharing === "copied" && "Copied. Paste it into the chat."}
        {sharing === "by hand" && (
          <>
            Copy this into the chat: <samp>{resultLine}</samp>
          </>
        )}
      </p>
      <div class="controls">
        {resultLine && (
          <Button icon="share" tone="primary" onClick={() => share(host, resultLine).then(setSharing)}>
            Share
          </Button>
        )}
        <Button icon="steps" onClick={onReview}>
          Review
        </Button>
        {onLeaderboard && (
          <Button icon="cup" onClick={onLeaderboard}>
            Leaderboard
          </Button>
        )}
        <Button icon="next" tone={resultLine ? undefined : "primary"} onClick={onOnward}>
          {sent.onward.label}
        </Button>
      </div>
    </section>
  );
}
