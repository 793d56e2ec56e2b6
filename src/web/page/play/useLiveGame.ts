import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { SentGame } from "../../api.js";
import type { Call } from "../call.js";
import { useReturn } from "../parts/hooks.js";
import { LiveGame } from "./liveGame.js";

const LOOK_EVERY_MS = 4000;
/** A page that has heard nothing new for this long looks a fifth as often. */
const IDLE_MS = 120_000;

/** The game, kept up with the server while it is in view. */
export function useLiveGame(sent: SentGame, call: Call): LiveGame {
  const game = useMemo(() => new LiveGame(sent, call), [sent, call]);
  const [, redraw] = useState(0);
  useLayoutEffect(() => {
    game.onChange = () => redraw((count) => count + 1);
    return () => game.close();
  }, [game]);

  const look = (): void => {
    if (!document.hidden && game.stored.state === "open") void game.refresh();
  };
  useReturn(() => game.refresh());
  useEffect(() => {
    let ticks = 0;
    const timer = setInterval(() => {
      const isIdle = Date.now() - game.heardAt > IDLE_MS && !game.trouble;
      if (game.waiting.length === 0 && (!isIdle || ++ticks % 5 === 0)) look();
    }, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, [game]);
  return game;
}
