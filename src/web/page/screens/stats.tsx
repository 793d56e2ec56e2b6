import { stylePhrase } from "../../../text/game.js";
import type { SentStats } from "../../api.js";
import { Button } from "../parts/buttons.js";
import { Dialog } from "../parts/dialog.js";
import { useLoad } from "../parts/hooks.js";
import { LoadingText } from "../parts/lists.js";
import { say } from "../say.js";
import type { MenuDialogProps } from "./puzzles.js";

const CURVE = { width: 300, height: 56 };

function Dailies({ played, won, current, best, points, freezes }: SentStats) {
  const figures = { played, won, streak: current, best };
  const most = Math.max(1, ...points.map(({ wins }) => wins));
  return (
    <>
      <dl class="figures">
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt class="muted small">{say(`page-stats-${name as keyof typeof figures}`)}</dt>
            <dd>{say.value(figure)}</dd>
          </div>
        ))}
      </dl>
      {freezes && <p class="small">{`🧊 ${freezes}`}</p>}
      <h3>{say("game-wins-by-points")}</h3>
      <ol class="bars">
        {points.map(({ points, wins }) => (
          <li key={points} aria-label={say("page-stats-bar", { wins, points })}>
            <small>{wins || ""}</small>
            <i style={{ height: `${(3.5 * wins) / most}em` }} />
            {points}
          </li>
        ))}
      </ol>
    </>
  );
}

function Rating({ stacks, rating, games, curve }: SentStats["ratings"][number]) {
  const [low, high] = [Math.min(...curve), Math.max(...curve)];
  const { width, height } = CURVE;
  const line = curve.map((value, at) => [
    (width * at) / (curve.length - 1),
    high > low ? (height * (high - value)) / (high - low) : height / 2,
  ]);
  return (
    <>
      <h3>{say("page-stats-rating", { stacks: stylePhrase(stacks), rating: String(rating) })}</h3>
      {curve.length > 1 && (
        <svg class="curve" viewBox={`-3 -3 ${width + 6} ${height + 6}`} aria-hidden="true">
          <polyline points={line.join(" ")} />
        </svg>
      )}
      <p class="muted small">{say("page-stats-range", { games, low: String(low), high: String(high) })}</p>
    </>
  );
}

export function StatsDialog({ call, go, onClose }: MenuDialogProps) {
  const result = useLoad(() => call("stats", {}));
  const { value } = result;
  const commonMistake = value?.commonMistake;
  return (
    <Dialog title={say("page-stats")} class="list" onClose={onClose}>
      {!value ? (
        <LoadingText result={result} />
      ) : value.played > 0 ? (
        <Dailies {...value} />
      ) : (
        <p>{say("page-stats-none")}</p>
      )}
      {value?.ratings.map((rating) => (
        <Rating key={rating.stacks} {...rating} />
      ))}
      {commonMistake && (
        <>
          <h3>{say("page-common-mistake")}</h3>
          <p>{commonMistake.text}</p>
          <div class="controls even">
            <Button onClick={() => go(commonMistake.lesson)}>{say("game-see-lesson")}</Button>
            <Button tone="primary" onClick={() => go(commonMistake.puzzle)}>
              {say("game-drill")}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
