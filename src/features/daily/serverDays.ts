import { LRUCache } from "lru-cache";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context } from "../../runtime/context.js";
import type { Player } from "../player.js";
import { closingTime, type Day, type DayClock, dayAt, dayStart, MINUTE_MS, utcDay } from "./calendar.js";
import { HostClock } from "./hostClock.js";
import type { Installation } from "./installation.js";

export interface Today {
  readonly day: Day;
  readonly endsAt: number;
  readonly clock: DayClock;
}

/** Which day it is for a server or a player. */
export class ServerDays {
  readonly hostClock: HostClock;
  private readonly recentClocks = new LRUCache<string, { clock: DayClock; readAt: number }>(upTo(20_000));

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
  ) {
    this.hostClock = new HostClock(context, installation);
  }

  get defaultClock(): Omit<DayClock, "earlierEnds"> {
    return { timeZone: "UTC", hour: 0, floorDay: this.installation.firstDay };
  }

  async today(guildId: string | null | undefined): Promise<Today> {
    await this.hostClock.keepUp();
    const server = guildId ? await this.context.db.server.findUnique({ where: { id: guildId } }) : null;
    return this.todayBy(server ?? this.defaultClock);
  }

  /** On a server, its day. Elsewhere, the day of the server where the player last played a daily. */
  async ofPlayer({ userId, guildId }: Player): Promise<Today> {
    return (guildId ? undefined : await this.onHomeServer(userId)) ?? this.today(guildId);
  }

  /** The earlier of the day here and on the player's home server, since a streak can be continued on either. */
  async ofStreak(player: Player): Promise<Day> {
    const { day } = await this.ofPlayer(player);
    return Math.min(day, (await this.onHomeServer(player.userId))?.day ?? day);
  }

  todayBy({ timeZone, hour, floorDay, earlierEnds = null }: DayClock): Today {
    const now = this.context.now();
    // A floor that no zone has reached yet was set by a wrong clock.
    const floor = floorDay > utcDay(now) + 1 ? 0 : floorDay;
    const firstShown = Math.max(floor, this.installation.firstDay);
    const clock = {
      timeZone,
      hour,
      floorDay: firstShown,
      earlierEnds: firstShown === floorDay ? earlierEnds : null,
    };
    const day = dayAt(clock, now);
    return { day, endsAt: dayStart(clock, day + 1), clock };
  }

  /** For showing on a board, so the server's clock may be a minute old. Every move asks for it. */
  async closingTimeFor(player: Player, day: Day): Promise<number> {
    const { now } = this.context;
    const key = player.guildId ?? player.userId;
    let recent = this.recentClocks.get(key);
    if (!recent || Math.abs(now() - recent.readAt) > MINUTE_MS) {
      recent = { clock: (await this.ofPlayer(player)).clock, readAt: now() };
      this.recentClocks.set(key, recent);
    }
    return closingTime(recent.clock, day);
  }

  /** When the day ends on the last server to leave it. Until then, somebody can still begin it ranked. */
  async endsEverywhere(day: Day): Promise<number> {
    const clocks = await this.context.db.server.groupBy({ by: ["timeZone", "hour"] });
    return Math.max(...[this.defaultClock, ...clocks].map((clock) => dayStart(clock, day + 1)));
  }

  /** The home server is where the player last played a daily. In a tie it is the one whose day turns last. */
  private async onHomeServer(userId: string): Promise<Today | undefined> {
    const { db, now } = this.context;
    await this.hostClock.keepUp();
    const members = await db.member.findMany({ where: { userId } });
    const reminder = await db.reminder.findUnique({ where: { userId } });
    const ids = [...members.map(({ guildId }) => guildId), ...(reminder?.guildId ? [reminder.guildId] : [])];
    if (ids.length === 0) return undefined;
    const servers = await db.server.findMany({ where: { id: { in: ids }, removedAt: null } });
    const lastPlayed = (id: string): Day => {
      const day = members.find(({ guildId }) => guildId === id)?.lastDay ?? 0;
      return day > utcDay(now()) + 1 ? 0 : day;
    };
    return servers
      .map((server) => ({ played: lastPlayed(server.id), today: this.todayBy(server) }))
      .sort((a, b) => b.played - a.played || a.today.day - b.today.day || b.today.endsAt - a.today.endsAt)[0]
      ?.today;
  }
}
