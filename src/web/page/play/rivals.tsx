import { useEffect, useState } from "preact/hooks";
import type { SentRival } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { say } from "../say.js";
import type { LiveGame } from "./liveGame.js";

const POLL_MS = 2500;
/** After this many polls without a change, only every tenth poll is made. */
const POLLS_UNTIL_IDLE = 50;
/** The names of more would not fit on a phone. */
const MOST_SHOWN = 4;
const SIGNS = { open: "", won: "✓", "gave-up": "🏳️" };

function useRivals(game: LiveGame, call: ApiCall): readonly SentRival[] | undefined {
  const [rivals, setRivals] = useState<readonly SentRival[]>();
  useEffect(() => {
    let [known, quietPolls, isLoading] = ["", 0, false];
    const poll = async (): Promise<void> => {
      if (document.hidden || game.sessionError || isLoading) return;
      if (++quietPolls > POLLS_UNTIL_IDLE && quietPolls % 10 > 0) return;
      isLoading = true;
      const now = await call("rivals", { gameId: game.sent.id }).catch(() => undefined);
      isLoading = false;
      if (!now || JSON.stringify(now) === known) return;
      [known, quietPolls] = [JSON.stringify(now), 0];
      // By name, so that each keeps their place.
      setRivals(now.slice(0, MOST_SHOWN).sort((a, b) => a.name.localeCompare(b.name)));
      // A rival's win may change the player's rank.
      if (game.stored.state === "won") void game.refresh();
    };
    void poll();
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, [game]);
  return rivals;
}

/** How far a challenge's other players have come. It is one line high for any number, so the board stays put. */
export function RivalsStrip({ game, call }: { game: LiveGame; call: ApiCall }) {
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
