import { parseArgs } from "node:util";
import { type Database, openDatabase } from "../src/db/database.js";
import { utcDay } from "../src/features/daily/calendar.js";
import { jobs } from "../src/features/jobs/ids.js";
import { scheduleJob } from "../src/runtime/jobs/queue.js";
import { oweEdits, stockLiveServers } from "./live/stock.js";
import { Arena, sundayDaily } from "./load/arena.js";
import { type Fate, fateOf, tally, those, waitsOf } from "./rush/fates.js";
import { type Figures, percentile, printColumns } from "./support/figures.js";
import { atRate } from "./support/pace.js";

const SERVERS = 2000;
const PLAYERS = 250;
const RATE = 100;
/** The stand-in answers 429 from half of Discord's 50 on. */
const REQUESTS_A_SECOND = 24;
const TICK_MS = 10_000;
/** Or the first half would pay for compiling the bot. */
const WARM_UP_SECONDS = 20;

interface Sent {
  readonly at: number;
  readonly isEdit: boolean;
}

function moves(arena: Arena, seconds: number): Promise<Fate[]> {
  return atRate(Math.round(seconds * RATE), RATE, (due) => fateOf(due, arena.move()));
}

/** Plays on until just before one of the bot's ticks. */
function movesUntilTick(arena: Arena, leastSeconds = 0): Promise<Fate[]> {
  const from = Date.now() + 1000 * leastSeconds + 300;
  return moves(arena, leastSeconds + (TICK_MS - (from % TICK_MS)) / 1000);
}

function moveFigures(fates: readonly Fate[]): Figures {
  const times = waitsOf(those(fates, "served"));
  return {
    "a move: median, p95, p99": [0.5, 0.95, 0.99]
      .map((share) => `${percentile(times, share).toFixed(1)} ms`)
      .join(", "),
    "served, busy, missed, wrong": tally(fates),
  };
}

/** One bot has a tick with every post owed an edit, then a tick with none, so that both meet the same machine. */
async function withAndWithoutEdits(
  arena: Arena,
  db: Database,
  sent: readonly Sent[],
  rounds: number,
): Promise<void> {
  const halves = [true, false].map((live) => ({ live, fates: [] as Fate[], edits: 0, cpuMs: 0 }));
  for (let round = 0; round < rounds; round++) {
    for (const half of halves) {
      await oweEdits(db, half.live);
      const [before, sentBefore] = [await arena.usage(), sent.length];
      half.fates.push(...(await movesUntilTick(arena, 1)));
      half.cpuMs += (await arena.usage()).cpuMs - before.cpuMs;
      half.edits += sent.length - sentBefore;
    }
  }
  const columns = halves.map(({ live, fates, edits, cpuMs }) => [
    live ? "with edits" : "without",
    {
      ...moveFigures(fates),
      "CPU for each move": `${(cpuMs / fates.length).toFixed(2)} ms`,
      "edits a second": ((edits * RATE) / fates.length).toFixed(1),
    },
  ]);
  printColumns(`${SERVERS} servers, ${RATE} moves a second`, Object.fromEntries(columns));
  const [withEdits = 0, without = 0] = halves.map(({ fates }) =>
    percentile(waitsOf(those(fates, "served")), 0.99),
  );
  const isOverloaded = halves.some(({ fates }) => those(fates, "served").length < fates.length);
  if (isOverloaded)
    console.log("The bot was overloaded, so the ratio says nothing. Use a quieter or faster machine.");
  console.log(`p99 with edits is ${(withEdits / without).toFixed(2)} times that without (aim: 1.2).\n`);
}

/** The day turns on some servers while all the others are owed an edit. */
async function morning(arena: Arena, db: Database, sent: Sent[], servers: number): Promise<void> {
  const id = { in: arena.channels.slice(0, servers).map(({ guild }) => guild.id) };
  await oweEdits(db, true);
  const fates = await movesUntilTick(arena, 1);
  await db.server.updateMany({
    where: { id },
    data: { postedDay: utcDay(Date.now()) - 1 },
  });
  await db.$transaction(async (tx) => {
    await tx.post.deleteMany({ where: { guildId: id, day: utcDay(Date.now()) } });
    for (const guildId of id.in) await scheduleJob(tx, jobs.post(guildId));
  });
  const posts = (): Sent[] => sent.filter(({ isEdit }) => !isEdit);
  for (let ticks = 0; posts().length < servers && ticks < servers / 20; ticks++)
    fates.push(...(await movesUntilTick(arena, 1)));
  const [first = 0, last = 0] = [posts()[0]?.at, posts().at(-1)?.at];
  const inASecond = sent.map(
    ({ at }) => sent.filter((other) => other.at >= at && other.at < at + 1000).length,
  );
  printColumns("a morning amid edits", {
    [`${servers} of the servers`]: {
      posts: `${posts().length} in ${((last - first) / 1000).toFixed(0)} s`,
      "edits between the first post and the last": String(
        sent.filter(({ at, isEdit }) => isEdit && at > first && at < last).length,
      ),
      "most posts and edits in one second": String(Math.max(...inASecond)),
      ...moveFigures(fates),
    },
  });
  if (posts().length !== servers) process.exitCode = 1;
}

/** `--rounds 3` of 20 s, `--morning 300` servers (either may be 0), `--node=FLAG` for the bot. */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      rounds: { type: "string", default: "3" },
      morning: { type: "string", default: "300" },
      node: { type: "string", multiple: true, default: [] },
    },
  });
  const arena = await Arena.open(sundayDaily(), {
    players: PLAYERS,
    servers: SERVERS,
    caches: true,
    limits: { requestsPerSecond: REQUESTS_A_SECOND },
    nodeArguments: values.node,
    prepare: (db, { discord, channels }) => stockLiveServers(db, discord, channels),
  });
  const db = await openDatabase(arena.database);
  try {
    const sent: Sent[] = [];
    arena.discord.messages.on("change", ({ cause, editedAt }) => {
      if (!cause) sent.push({ at: performance.now(), isEdit: editedAt !== undefined });
    });
    await movesUntilTick(arena, WARM_UP_SECONDS);
    if (Number(values.rounds) > 0) await withAndWithoutEdits(arena, db, sent, Number(values.rounds));
    if (Number(values.morning) > 0) await morning(arena, db, sent, Number(values.morning));
    const refused = arena.discord.refusals.filter(({ status }) => status === 429).length;
    console.log(`Requests over ${REQUESTS_A_SECOND} a second: ${refused}.`);
    if (refused > 0) process.exitCode = 1;
  } finally {
    await db.$disconnect();
    await arena.close();
  }
}
