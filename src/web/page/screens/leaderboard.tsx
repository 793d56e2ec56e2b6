import { counted, duration } from "../../../game/grammar.js";
import type { Leaderboard } from "../../api.js";
import type { Call } from "../call.js";
import { Dialog } from "../parts/dialog.js";
import { useAnswer } from "../parts/hooks.js";

function Standings({ rows, winners, playing, gaveUp }: Leaderboard) {
  const counts = [
    counted(winners, "winner"),
    playing > 0 && `${playing} playing`,
    gaveUp > 0 && `${gaveUp} gave up`,
  ];
  return (
    <>
      {rows.length === 0 ? (
        <p>Nobody on this server has won it yet.</p>
      ) : (
        <table class="standings">
          <thead>
            <tr>
              <th scope="col">Rank</th>
              <th scope="col">Player</th>
              <th scope="col">Score</th>
              <th scope="col">Time</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ rank, name, isOwn, score, hints, seconds }, index) => (
              <tr key={index} aria-current={isOwn || undefined}>
                <td>
                  <span class={`rank rank${rank}`}>{rank}</span>
                </td>
                <th scope="row">
                  <bdi>{name}</bdi>
                </th>
                <td>
                  {score}
                  {hints > 0 && <small>{counted(hints, "hint")}</small>}
                </td>
                <td>{duration(seconds)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="muted">{counts.filter(Boolean).join(" · ")}. The lowest score leads.</p>
    </>
  );
}

export function LeaderboardDialog({ call, onClose }: { call: Call; onClose(): void }) {
  const { value, problem } = useAnswer(() => call("leaderboard", {}));
  return (
    <Dialog title={value ? `Leaderboard #${value.number}` : "Leaderboard"} onClose={onClose}>
      {value ? <Standings {...value} /> : <p role="status">{problem ?? "Loading…"}</p>}
    </Dialog>
  );
}
