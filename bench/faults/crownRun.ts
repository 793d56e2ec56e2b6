import { setTimeout as sleep } from "node:timers/promises";
import { DAY_MS, HOUR_MS, monthOf, utcDay } from "../../src/features/daily/calendar.js";
import { permissionBits } from "../../src/playground/discord/world.js";
import { seededRandom } from "../../src/rules/random.js";
import { pointsFor } from "../../src/rules/score.js";
import { audit } from "./audit.js";
import { Gamer, type Sighting } from "./gamer.js";
import { LONGEST_DELAY_MS } from "./postWatch.js";
import { Rig } from "./rig.js";
import { until } from "./until.js";

const PLAYERS = 3;
const PATIENCE_MS = 60_000;
/** Past every job's lock, and past a nonce's life. */
const BETWEEN_LIVES_MS = 600_000;

export interface CrownReport {
  readonly crowns: number;
  readonly kills: number;
  readonly violations: readonly string[];
}

/** Each month has one day of play. Its crowning is killed twice: when the post has landed, and when the role has. */
export async function crownRun(months: number, seed: string): Promise<CrownReport> {
  const rig = await Rig.open({ limits: { acknowledgeMs: PATIENCE_MS, finishMs: PATIENCE_MS } });
  const { discord } = rig;
  const server = discord.addGuild();
  const admin = discord.addPlayer(server.general, { admin: true });
  const champion = discord.addRole(server, "Champion");
  const managers = discord.addRole(server, "Managers", {
    position: 2,
    permissions: permissionBits(["ManageRoles"]),
  });
  for (const member of ["bot", admin.user] as const) discord.setRole(server, member, managers);

  const sightings: Sighting[] = [];
  const violations: string[] = [];
  let kills = 0;
  const crowns = () => discord.messagesIn(server.general).filter(({ text }) => text.includes("Champion"));
  const holders = (): string =>
    discord
      .holdersOf(server, champion)
      .map(({ name }) => name)
      .join();

  /** Returns the names of those with the most points. */
  async function play(month: number): Promise<string[]> {
    const points = new Map<string, number>();
    for (let seat = 0; seat < PLAYERS || points.size === 0; seat++) {
      const player = discord.addPlayer(server.general);
      const gamer = new Gamer(player, seededRandom(`${seed} ${month} ${seat}`), (seen) =>
        sightings.push(seen),
      );
      while (!gamer.isDone) await gamer.step();
      const { state, score = 0 } = sightings.at(-1)!;
      if (state === "won") points.set(player.user.name, pointsFor(score));
    }
    return [...points.keys()].filter((name) => points.get(name) === Math.max(...points.values()));
  }

  async function killOnceLanded(route: "post" | "giveRole", hasLanded: () => boolean): Promise<void> {
    // discord.js repeats the request after the 500.
    for (const answer of ["500-after", "hang"] as const) discord.injectFault({ route, answer });
    const bot = rig.start();
    if (!(await until(hasLanded, PATIENCE_MS))) violations.push(`no ${route} came`);
    await bot.stop("SIGKILL");
    kills++;
    await sleep(LONGEST_DELAY_MS);
    discord.clearFaults();
    rig.passTime(BETWEEN_LIVES_MS);
  }

  try {
    let bot = await rig.start().ready();
    await admin.command("setup", { channel: server.general, champion });
    for (let month = 1; month <= months; month++) {
      const best = await play(month);
      await bot.stop();
      rig.passTime(monthOf(monthOf(utcDay(rig.now())) + 31) * DAY_MS + HOUR_MS - rig.now());
      await killOnceLanded("post", () => crowns().length >= month);
      await killOnceLanded("giveRole", () => best.some((name) => holders().split(",").includes(name)));
      bot = await rig.start().ready();
      if (!(await until(() => holders() === best.join(), PATIENCE_MS)))
        violations.push(`month ${month}: the role is with [${holders()}], not [${best}]`);
      if (!best.every((name) => crowns().at(-1)?.embeds[0]?.description?.includes(name)))
        violations.push(`month ${month}: the post does not crown ${best}`);
    }
    await bot.stop();
    if (crowns().length !== months) violations.push(`${crowns().length} crowns for ${months} months`);
    return {
      crowns: crowns().length,
      kills,
      violations: [...violations, ...audit(rig.databasePath, sightings)],
    };
  } finally {
    await rig.close();
  }
}
