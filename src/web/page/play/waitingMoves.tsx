import { useLayoutEffect, useState } from "preact/hooks";
import { Dialog } from "../parts/dialog.js";
import { useAnswer, useEvent } from "../parts/hooks.js";
import { say, speak } from "../say.js";
import type { LiveGames } from "./liveGames.js";
import { readDropped, writeDropped } from "./outbox.js";
import { problemOf } from "./verdict.js";

/** Each tab that sent another's moves at once would draw on the player's limit again. */
const SEND_EVERY_MS = 4000;

/** Beside every screen: sends the moves that wait in the browser, and tells of those that still wait or did not count. */
export function WaitingMoves({ games }: { games: LiveGames }) {
  const [, redraw] = useState(0);
  const { value: hasWords } = useAnswer(() => speak().then(() => true));
  useLayoutEffect(() => {
    games.onChange = () => redraw((count) => count + 1);
    games.onDelivered = () => dispatchEvent(new Event("delivered"));
    games.sendWaiting();
    const timer = setInterval(() => games.sendWaiting(), SEND_EVERY_MS);
    return () => clearInterval(timer);
  }, [games]);
  useEvent(["online", "focus", "pageshow", "visibilitychange"], () => games.sendWaiting());
  useEvent("storage", () => {
    for (const game of games.byId.values()) game.readWaiting();
    games.onChange();
  });

  const all = [...games.byId.values()];
  const unsent = all.filter(({ waiting }) => waiting.length > 0);
  useEvent("beforeunload", (event) => {
    if (unsent.some(({ isInStorage }) => !isInStorage)) event.preventDefault();
  });
  if (!hasWords) return null;

  // A game's screen has a place of its own for this.
  const kept = !all.some(({ redraw }) => redraw) && unsent.map(problemOf).find(Boolean);
  const [gameId, dropped] = Object.entries(readDropped(games.identity))[0] ?? [""];
  const close = (): void => {
    writeDropped(games.identity, gameId, undefined);
    games.onChange();
  };
  return (
    <>
      {kept && (
        <p class="kept" role="status">
          {say.value(kept)}
        </p>
      )}
      {dropped && (
        <Dialog key={gameId} title={say("page-not-counted", { moves: dropped.moves })} onClose={close}>
          <h3 dir="auto">{dropped.title}</h3>
          <p>{say.value(dropped.reason)}</p>
        </Dialog>
      )}
    </>
  );
}
