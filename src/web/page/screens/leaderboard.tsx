import { useState } from "preact/hooks";
import { pointsFor } from "../../../rules/score.js";
import { timeWords } from "../../../text/gameStatus.js";
import type { Paged, Period, RankedName } from "../../api.js";
import type { ApiCall } from "../apiClient.js";
import { Dialog } from "../parts/dialog.js";
import { useLoad } from "../parts/hooks.js";
import { LoadingText, Pager, Switch } from "../parts/lists.js";
import { formatDate, say } from "../say.js";

const PERIODS = ["day", "week", "month", "all"] as const;

/** A puzzle's leaderboard or a period's, ready to display. */
interface Standings
  extends Paged<RankedName & { points: number; small?: string | undefined; last: string | number }> {
  readonly caption: string;
  readonly lastColumn: string;
  readonly rule: string;
}

async function puzzleStandings(call: ApiCall, page: number, gameId?: string): Promise<Standings> {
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

async function periodStandings(call: ApiCall, page: number, period: Period): Promise<Standings> {
  const { rows, date, ...paged } = await call("totals", { period, page });
  const captions = {
    week: say("page-week-from", { date: formatDate(date) }),
    month: formatDate(date, { month: "long", year: "numeric" }),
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

function StandingsTable({ rows, lastColumn }: Standings) {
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
  readonly call: ApiCall;
  /** The game whose puzzle the first tab shows. The default is today's daily. */
  readonly gameId?: string;
  onClose(): void;
}

export function LeaderboardDialog({ call, gameId, onClose }: LeaderboardProps) {
  const [query, setQuery] = useState({ period: "day" as (typeof PERIODS)[number], page: 0 });
  const { period, page } = query;
  const result = useLoad(
    () => (period === "day" ? puzzleStandings(call, page, gameId) : periodStandings(call, page, period)),
    query,
  );
  const { value } = result;
  return (
    <Dialog title={say("page-leaderboard")} class="list" onClose={onClose}>
      <Switch
        label={say("page-leaderboard")}
        options={PERIODS.map((one) => [
          one,
          say(gameId && one === "day" ? "page-period-puzzle" : `page-period-${one}`),
        ])}
        chosen={period}
        onChoose={(period) => setQuery({ period, page: 0 })}
      />
      {value ? (
        <>
          <h3 dir="auto">{value.caption}</h3>
          {value.rows.length > 0 ? <StandingsTable {...value} /> : <p>{say("page-no-winner")}</p>}
          <Pager paged={value} onTurn={(page) => setQuery({ period, page })} />
          <p class="muted small">{value.rule}</p>
        </>
      ) : (
        <LoadingText result={result} />
      )}
    </Dialog>
  );
}
