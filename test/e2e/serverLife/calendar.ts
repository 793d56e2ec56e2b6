// The server's days, worked out without the bot's calendar. A day is counted from 1970-01-01.
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const GRACE = 30 * MINUTE;

export const dateOf = (day) => new Date(day * DAY).toISOString().slice(0, 10);
export const monthOf = (day) => Date.parse(`${dateOf(day).slice(0, 8)}01`) / DAY;
export const monthBefore = (day) => monthOf(monthOf(day) - 1);
export const mondayOf = (day) => day - ((new Date(day * DAY).getUTCDay() + 6) % 7);

/** The first quarter of an hour at which the zone's clocks show the hour, or are past it. */
function startOf(day, timeZone, hour) {
  const local = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" });
  const wanted = `${dateOf(day)} ${String(hour).padStart(2, "0")}:00`;
  let time = day * DAY + (hour - 14) * HOUR;
  while (local.format(time) < wanted) time += 15 * MINUTE;
  return time;
}

/** Keeps the moment at which each past day ended, so that no later clock can move it. */
export class Calendar {
  zone = "UTC";
  hour = 0;
  /** Days that a change of the clock cut short or skipped. */
  cutShort = new Set();
  #ended = new Map();
  #today;
  #endsAt;

  constructor(private readonly clock) {
    this.firstDay = Math.floor(clock.now / DAY);
    this.#today = this.firstDay;
    this.#endsAt = startOf(this.#today + 1, this.zone, this.hour);
  }

  get today() {
    while (this.clock.now >= this.#endsAt) this.#turn(this.#endsAt);
    return this.#today;
  }

  get isLastOfMonth() {
    return monthOf(this.today + 1) !== monthOf(this.today);
  }

  endOf(day) {
    return day === this.today ? this.#endsAt : this.#ended.get(day);
  }

  numberOf(day) {
    return day - this.firstDay + 1;
  }

  /** The day that such a clock shows now, whichever days have been. */
  dayBy(zone, hour) {
    let day = Math.floor(this.clock.now / DAY) + 1;
    while (startOf(day, zone, hour) > this.clock.now) day--;
    return day;
  }

  change(zone, hour) {
    const before = this.today;
    const oldEnd = this.#endsAt;
    Object.assign(this, { zone, hour });
    this.#endsAt = startOf(before + 1, zone, hour);
    if (this.#endsAt >= oldEnd) return;
    while (this.clock.now >= this.#endsAt) this.#turn(this.clock.now);
    for (let day = before; day <= this.#today; day++) this.cutShort.add(day);
  }

  #turn(at) {
    this.#ended.set(this.#today++, at);
    this.#endsAt = startOf(this.#today + 1, this.zone, this.hour);
  }
}
