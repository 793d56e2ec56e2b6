// What should be shown, by the rules and the test's own record.
import { GRACE, monthBefore, monthOf } from "./calendar.js";

const WINS_FOR_A_FREEZE = 7;
const MOST_FREEZES = 2;

// Nobody makes a mistake here, so only hints cost points.
const pointsOf = ({ hints }) => 10 - hints;
const secondsOf = ({ startedAt, finishedAt }) => Math.round((finishedAt - startedAt) / 1000);

function timeOf(game) {
  const seconds = secondsOf(game);
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return `${minutes}:${String(seconds % 60).padStart(2, "0")}`;
}

const rankAmong = (all, one, order) => 1 + all.filter((other) => order(other, one) < 0).length;

/** "won", "gave-up", "open", "late" or "struck". */
export function outcomeOf({ calendar, clock }, game) {
  if (game.isStruck) return "struck";
  return (game.finishedAt ?? clock.now) > calendar.endOf(game.day) + GRACE ? "late" : game.state;
}

function listedGames({ games }) {
  return games.filter(({ isRanked, isDeleted, player }) => isRanked && !isDeleted && player.isMember);
}

function resultRows(wins, nameOf) {
  const order = (a, b) => a.hints - b.hints || secondsOf(a) - secondsOf(b);
  return wins
    .map((game) => `${rankAmong(wins, game, order)} ${nameOf(game)}: ${pointsOf(game)}, ${timeOf(game)}`)
    .sort();
}

export function dayBoard(model, day) {
  const games = listedGames(model).filter((game) => game.day === day);
  const those = (outcome) => games.filter((game) => outcomeOf(model, game) === outcome);
  return {
    rows: resultRows(those("won"), ({ player }) => player.shownAs),
    playing: those("open").length,
    gaveUp: those("gave-up").length,
    late: those("late").length,
    struck: those("struck").length,
  };
}

function totals(model, isCounted) {
  const won = listedGames(model).filter((game) => isCounted(game.day) && outcomeOf(model, game) === "won");
  const all = [...new Set(won.map(({ player }) => player))].map((player) => {
    const own = won.filter((game) => game.player === player);
    return { player, points: own.reduce((sum, game) => sum + pointsOf(game), 0), wins: own.length };
  });
  const order = (a, b) => b.points - a.points || b.wins - a.wins;
  return all.map((total) => ({ ...total, rank: rankAmong(all, total, order) }));
}

export function totalRows(model, isCounted) {
  return totals(model, isCounted)
    .map(({ rank, player, points, wins }) => `${rank} ${player.shownAs}: ${points}, ${wins}`)
    .sort();
}

/** The leaders of the month before this day's. */
export function champions(model, day) {
  return totals(model, (played) => monthOf(played) === monthBefore(day)).filter(({ rank }) => rank === 1);
}

/** Also those of players who have left or deleted their data. */
export function winsOn(model, day) {
  return model.games.filter((game) => game.isRanked && game.day === day && outcomeOf(model, game) === "won");
}

export function serverStreak(model, lastDay) {
  let [days, inARow, freezes, isFrozen] = [0, 0, 0, false];
  for (let day = model.calendar.firstDay; day <= lastDay; day++) {
    isFrozen = false;
    if (winsOn(model, day).length > 0) {
      days++;
      if (++inARow % WINS_FOR_A_FREEZE === 0) freezes = Math.min(MOST_FREEZES, freezes + 1);
    } else if (!model.calendar.cutShort.has(day)) {
      inARow = 0;
      isFrozen = freezes > 0;
      if (isFrozen) freezes--;
      else days = 0;
    }
  }
  return { days, isFrozen };
}

export function race(model, challenge) {
  const isOver = model.clock.now >= challenge.closesAt;
  const games = model.gamesIn(challenge);
  const inTime = ({ finishedAt }) => finishedAt !== undefined && finishedAt < challenge.closesAt;
  const wins = games.filter((game) => inTime(game) && game.state === "won");
  const kept = games.filter(({ isDeleted }) => !isDeleted);
  const gaveUp = kept.filter((game) => inTime(game) && game.state === "gave-up").length;
  const unfinished = kept.filter((game) => !inTime(game)).length;
  const rows = resultRows(wins, ({ isDeleted, joinedAs }) => (isDeleted ? "A former player" : joinedAs));
  const leaders = rows.flatMap((row) => /^1 (.+?):/.exec(row)?.[1] ?? []);
  return {
    rows,
    gaveUp,
    playing: isOver ? 0 : unfinished,
    late: isOver ? unfinished : 0,
    // More than two are only counted.
    winners: isOver ? (leaders.length > 2 ? leaders.length : leaders.sort()) : undefined,
    hasJoin: !isOver,
    hasRematch: !challenge.rematch && (isOver || (unfinished === 0 && wins.length + gaveUp >= 2)),
  };
}
