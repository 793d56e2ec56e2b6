import { useState } from "preact/hooks";
import { timeWords } from "../../../presenter/play.js";
import { pointsFor } from "../../../rules/score.js";
import type { Paged, Period, Placed } from "../../api.js";
import type { Call } from "../call.js";
import { Awaited, Pager, Switch } from "../parts/choice.js";
import { Dialog } from "../parts/dialog.js";
import { useAnswer } from "../parts/hooks.js";
import { dateWords, say } from "../say.js";

const PERIODS = ["day", "week", "month", "all"] as const;

/** Either kind of leaderboard, in words. */
interface Standings
  extends Paged<Placed & { points: number; small?: string | undefined; last: string | number }> {
  readonly caption: string;
  readonly lastColumn: string;
  readonly rule: string;
}

async function ofPuzzle(call: Call, page: number, gameId?: string): Promise<Standings> {
  const { rows, number, title, winners, playing, gaveUp, ...paged } = await call("leaderboard", {
    page,
    ...(gameId && { gameId }),
  });
  return {
    ...paged,
    rows: rows.map(({ score, hints, seconds, ...placed }) => ({
      ...placed,
      points: pointsFor(score),
      small: hints > 0 ? say("game-hints", { hints }) : undefined,
      last: timeWords(say, seconds),
    })),
    caption: title ?? say("game-daily", { number: String(number) }),
    lastColumn: say("page-column-time"),
    rule: `${say("page-players-count", { winners, playing, gaveUp })} ${say("page-rank-rule")}`,
  };
}

async function ofPeriod(call: Call, page: number, period: Period): Promise<Standings> {
  const { rows, date, ...paged } = await call("totals", { period, page });
  const captions = {
    week: say("page-week-from", { date: dateWords(date) }),
    month: dateWords(date, { month: "long", year: "numeric" }),
    all: say("page-period-all"),
  };
  return {
    ...paged,
    rows: rows.map((row) => ({ ...row, last: row.wins })),
    caption: captions[period],
    lastColumn: say("page-column-wins"),
    rule: say("page-total-rule"),
  };
}

function Table({ rows, lastColumn }: Standings) {
  return (
    <table class="standings">
      <thead>
        <tr>
          {[say("page-column-rank"), say("page-column-player"), say("page-column-points"), lastColumn].map(
            (name) => (
              <th scope="col" key={name}>
                {name}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ rank, name, isOwn, points, small, last }, index) => (
          <tr key={index} aria-current={isOwn || undefined}>
            <td>
              <span class={`rank rank${rank}`}>{rank}</span>
            </td>
            <th scope="row">
              <bdi translate={false}>{name}</bdi>
            </th>
            <td>
              <b>{say.value(points)}</b>
              {small && <small>{small}</small>}
            </td>
            <td>{last}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface LeaderboardProps {
  readonly call: Call;
  /** The game whose puzzle comes first. Without one it is today's. */
  readonly gameId?: string;
  onClose(): void;
}

export function LeaderboardDialog({ call, gameId, onClose }: LeaderboardProps) {
  const [wanted, want] = useState({ period: "day" as (typeof PERIODS)[number], page: 0 });
  const { period, page } = wanted;
  const answer = useAnswer(
    () => (period === "day" ? ofPuzzle(call, page, gameId) : ofPeriod(call, page, period)),
    wanted,
  );
  const { value } = answer;
  return (
    <Dialog title={say("page-leaderboard")} class="list" onClose={onClose}>
      <Switch
        label={say("page-leaderboard")}
        options={PERIODS.map((one) => [
          one,
          say(gameId && one === "day" ? "page-period-puzzle" : `page-period-${one}`),
        ])}
        chosen={period}
        onChoose={(period) => want({ period, page: 0 })}
      />
      {value ? (
        <>
          <h3 dir="auto">{value.caption}</h3>
          {value.rows.length > 0 ? <Table {...value} /> : <p>{say("page-no-winner")}</p>}
          <Pager paged={value} onTurn={(page) => want({ period, page })} />
          <p class="muted small">{value.rule}</p>
        </>
      ) : (
        <Awaited answer={answer} />
      )}
    </Dialog>
  );
}
