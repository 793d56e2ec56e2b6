import { useLayoutEffect } from "preact/hooks";
import { Dialog } from "../parts/dialog.js";
import { useEvent, useInterval, useLoad, useRedraw } from "../parts/hooks.js";
import { loadMessages, say } from "../say.js";
import { connectionProblem } from "./connection.js";
import type { LiveGames } from "./liveGames.js";
import { readDropped, writeDropped } from "./outbox.js";

/** Other tabs' moves are sent on a timer. If every tab sent them at once, each would count against the rate limit. */
const SEND_EVERY_MS = 4000;

/** Rendered with every screen. It sends waiting moves, and reports those that still wait or were dropped. */
export function WaitingMoves({ games }: { games: LiveGames }) {
  const redraw = useRedraw();
  const { value: hasMessages } = useLoad(() => loadMessages().then(() => true));
  useLayoutEffect(() => {
    games.onChange = redraw;
    games.onDelivered = () => dispatchEvent(new Event("delivered"));
    games.sendWaiting();
  }, [games]);
  useInterval(() => games.sendWaiting(), SEND_EVERY_MS);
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
  if (!hasMessages) return null;

  // The game screen shows this in its own banner.
  const problem = !all.some(({ redraw }) => redraw) && unsent.map(connectionProblem).find(Boolean);
  const [gameId, dropped] = Object.entries(readDropped(games.identity))[0] ?? [""];
  const close = (): void => {
    writeDropped(games.identity, gameId, undefined);
    games.onChange();
  };
  return (
    <>
      {problem && (
        <p class="kept" role="status">
          {say.value(problem)}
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
