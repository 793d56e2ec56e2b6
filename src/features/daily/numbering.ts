import { type Day, utcDay } from "./calendar.js";

/** A stretch of days that are numbered from 1: from daily #1 to the day that the clock last showed. */
export interface NumberedDays {
  readonly firstDay: Day;
  readonly lastDay: Day;
}

export interface Numbering {
  readonly current: NumberedDays;
  /** The numbering from before the clock jumped. It is used again if the clock comes back. */
  readonly former: NumberedDays | undefined;
}

/** The first release. A clock that shows an earlier day is wrong. */
export const EARLIEST_DAY = utcDay(Date.parse("2026-12-20"));

/** More days than this between two looks at the clock are a leap: a wrong clock, or a very long outage. */
const LONGEST_STEP = 35;

/** The former numbering is forgotten once the current one has run this many days longer than it did. */
const DAYS_UNTIL_FORGOTTEN = 7;

export function isLeap(from: Day, to: Day): boolean {
  return Math.abs(to - from) > LONGEST_STEP;
}

function length({ firstDay, lastDay }: NumberedDays): number {
  return lastDay - firstDay;
}

/** A clock that slips back over the first midnight renumbers nothing. */
function canNumber({ firstDay }: NumberedDays, today: Day): boolean {
  return today >= firstDay - 1;
}

/** How dailies are numbered once the clock has shown `today`. An outage, however long, changes nothing. */
export function numberingOn({ current, former }: Numbering, today: Day): Numbering {
  const distance = ({ lastDay }: NumberedDays): number => Math.abs(today - lastDay);
  if (former && canNumber(former, today) && distance(current) > 1 && distance(former) < distance(current)) {
    return { current: { ...former, lastDay: today }, former: current };
  }
  const wasNeverSet =
    current.lastDay < EARLIEST_DAY && today >= EARLIEST_DAY && isLeap(current.lastDay, today);
  if (wasNeverSet || !canNumber(current, today)) {
    const longer = former && length(former) > length(current) ? former : current;
    return { current: { firstDay: today, lastDay: today }, former: longer };
  }
  const continued = { ...current, lastDay: today };
  const isFormerForgotten =
    former && today >= EARLIEST_DAY && length(current) > length(former) + DAYS_UNTIL_FORGOTTEN;
  return { current: continued, former: isFormerForgotten ? undefined : former };
}
