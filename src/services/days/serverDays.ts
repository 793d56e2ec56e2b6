import type { Context } from "../context.js";
import { type Day, type DayClock, dayAt, dayStart } from "./calendar.js";
import type { Installation } from "./installation.js";

export interface Today {
  readonly day: Day;
  readonly endsAt: number;
  readonly clock: DayClock;
}

/** Which day it is, where. */
export class ServerDays {
  readonly defaultClock: DayClock;

  constructor(
    private readonly context: Context,
    installation: Installation,
  ) {
    this.defaultClock = { timeZone: "UTC", hour: 0, floorDay: installation.firstDay };
  }

  async today(guildId: string | null | undefined): Promise<Today> {
    const server = guildId ? await this.context.db.server.findUnique({ where: { id: guildId } }) : null;
    return this.todayBy(server ?? this.defaultClock);
  }

  todayBy(clock: DayClock): Today {
    const day = dayAt(clock, this.context.now());
    return { day, endsAt: dayStart(clock, day + 1), clock };
  }

  /** When the day ends on the last server to leave it. Until then, somebody can still begin it ranked. */
  async endsEverywhere(day: Day): Promise<number> {
    const clocks = await this.context.db.server.groupBy({ by: ["timeZone", "hour"] });
    return Math.max(...[this.defaultClock, ...clocks].map((clock) => dayStart(clock, day + 1)));
  }
}
