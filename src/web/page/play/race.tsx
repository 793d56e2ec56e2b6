import { useEffect, useState } from "preact/hooks";
import type { Rival } from "../../api.js";
import type { Call } from "../call.js";
import { say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

const LOOK_EVERY_MS = 2500;
/** A race in which nothing has happened for so many looks gets a tenth as many. */
const IDLE_LOOKS = 50;
/** The names of more would not fit on a phone. */
const MOST_SHOWN = 4;
const SIGNS = { open: "", won: "✓", "gave-up": "🏳️" };

function useRivals(game: LiveGame, call: Call): readonly Rival[] | undefined {
  const [rivals, setRivals] = useState<readonly Rival[]>();
  useEffect(() => {
    let [known, quietLooks, isAsking] = ["", 0, false];
    const look = async (): Promise<void> => {
      if (document.hidden || game.ending || isAsking) return;
      if (++quietLooks > IDLE_LOOKS && quietLooks % 10 > 0) return;
      isAsking = true;
      const now = await call("rivals", { gameId: game.sent.id }).catch(() => undefined);
      isAsking = false;
      if (!now || JSON.stringify(now) === known) return;
      [known, quietLooks] = [JSON.stringify(now), 0];
      // By name, so that each keeps their place.
      setRivals(now.slice(0, MOST_SHOWN).sort((a, b) => a.name.localeCompare(b.name)));
      // Another's win may change the player's rank.
      if (game.stored.state === "won") void game.refresh();
    };
    void look();
    const timer = setInterval(look, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, [game]);
  return rivals;
}

/** How far a challenge's other players have come. It is one line high for any number, so the board stays put. */
export function Race({ game, call }: { game: LiveGame; call: Call }) {
  const rivals = useRivals(game, call);
  const stacks = game.sent.file.stacks.length;
  return (
    <ul class="race" aria-label={say("page-race")}>
      {rivals?.length === 0 && <li class="muted">{say("page-race-alone")}</li>}
      {rivals?.map(({ name, placed, state }, index) => (
        <li key={index} class={state} aria-label={say(`page-race-${state}`, { name, placed, stacks })}>
          <bdi translate={false}>{name}</bdi>
          <b>{SIGNS[state] || `${placed}/${stacks}`}</b>
          <i style={{ "--share": placed / stacks }} />
        </li>
      ))}
    </ul>
  );
}
