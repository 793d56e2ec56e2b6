import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { SentGame } from "../../api.js";
import { useEvent, useInterval, usePageReturn, useRedraw } from "../parts/hooks.js";
import type { LiveGame } from "./liveGame.js";
import type { LiveGames } from "./liveGames.js";

const POLL_MS = 4000;
/** After this long without a change, only every fifth poll is made. */
const IDLE_MS = 120_000;

/** Returns the game, and polls the server for changes while it is visible. */
export function useLiveGame(sent: SentGame, games: LiveGames): LiveGame {
  const game = useMemo(() => games.open(sent), [sent, games]);
  const redraw = useRedraw();
  useLayoutEffect(() => {
    game.redraw = redraw;
    return () => {
      [game.redraw, game.wantsHint] = [undefined, false];
      games.onChange();
    };
  }, [game]);
  useEvent("visibilitychange", () => {
    game.wantsHint &&= !document.hidden;
  });

  usePageReturn(() => game.refresh());
  const idleTicks = useRef(0);
  useInterval(() => {
    if (document.hidden || game.stored.state !== "open" || game.waiting.length > 0) return;
    const isIdle = Date.now() - game.receivedAt > IDLE_MS && !game.retryError;
    if (!isIdle || ++idleTicks.current % 5 === 0) void game.refresh();
  }, POLL_MS);
  return game;
}
