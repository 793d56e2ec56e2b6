import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { SentGame } from "../../api.js";
import { useEvent, useReturn } from "../parts/hooks.js";
import type { LiveGame } from "./liveGame.js";
import type { LiveGames } from "./liveGames.js";

const LOOK_EVERY_MS = 4000;
/** A page that has heard nothing new for this long looks a fifth as often. */
const IDLE_MS = 120_000;

/** The game, kept up with the server while it is in view. */
export function useLiveGame(sent: SentGame, games: LiveGames): LiveGame {
  const game = useMemo(() => games.open(sent), [sent, games]);
  const [, redraw] = useState(0);
  useLayoutEffect(() => {
    game.redraw = () => redraw((count) => count + 1);
    return () => {
      [game.redraw, game.wantsHint] = [undefined, false];
      games.onChange();
    };
  }, [game]);
  useEvent("visibilitychange", () => {
    game.wantsHint &&= !document.hidden;
  });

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
