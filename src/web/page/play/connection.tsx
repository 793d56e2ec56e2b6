import { type Phrase, phrase } from "../../../text/say.js";
import { say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

/** Says why the server cannot be reached, and what will happen to the waiting moves. */
export function connectionProblem({
  sessionError,
  retryError,
  waiting,
  isInStorage,
}: LiveGame): Phrase | string | undefined {
  const cause = sessionError ?? (retryError?.status === 0 ? phrase("page-offline") : retryError?.reason);
  if (!cause) return undefined;
  const problem = waiting.length > 0 ? phrase("page-moves-kept", { cause, moves: waiting.length }) : cause;
  if (sessionError) return problem;
  return phrase(waiting.length > 0 && !isInStorage ? "page-keep-open" : "page-trying-again", { problem });
}

/** Shows a connection problem, or else the notice about the last response. */
export function ConnectionBanner({ game }: { game: LiveGame }) {
  const { notice, revision } = game;
  const text = connectionProblem(game) ?? notice;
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
