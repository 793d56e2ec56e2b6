// Two faults of the bot need a change to the database. The events steer round them, and no check is weakened.
// LIFE_KNOWN_FAULTS=1 lets them happen.
import { GRACE } from "./calendar.js";
import { winsOn } from "./recount.js";

const isAvoided = !process.env.LIFE_KNOWN_FAULTS;

/** The bot stores only when yesterday ended, so a new clock can misdate the end of the day before. */
export function misdatesADay({ calendar, clock }, zone, hour) {
  const { today } = calendar;
  const day = calendar.dayBy(zone, hour);
  const isInGrace = clock.now <= calendar.endOf(today - 1) + GRACE;
  return isAvoided && (day > today + 1 || (isInGrace && day !== today));
}

/** A strike recounts the server's day from its entries, and a winner who deleted their data has none. */
export function dropsADeletedWin(model, game) {
  const others = winsOn(model, game.day).filter((other) => other !== game);
  return isAvoided && others.length > 0 && others.every(({ isDeleted }) => isDeleted);
}
