import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { DAY_MS } from "../src/features/daily/calendar.js";
import { packagePath } from "../src/packageRoot.js";
import { type SimulatedUser, StandIn } from "../src/playground/standIn.js";
import { seededRandom } from "../src/rules/random.js";
import { Gamer, play } from "./faults/gamer.js";
import { Rig, type Server } from "./faults/rig.js";
import { type Usage, usageOf } from "./footprint/usage.js";
import { type Figures, percentile, printColumns } from "./support/figures.js";

const PLAYERS = 10;
const THINKING_MS = 1500;
/** Idle memory is the median of the run's last quarter, when everybody has left. */
const IDLE_SHARE = 0.25;

/** An admin sets the time zone and the channel, which loads the names of the world's cities and posts the daily. */
async function setUp(admin: SimulatedUser, { general }: Server): Promise<void> {
  for (const typed of ["b", "ber", "berlin"]) await admin.autocomplete("setup", "timezone", typed);
  await admin.command("setup", { timezone: "Berlin", channel: general, hour: 0 });
}

/** Plays the daily to its end, with mistakes and hints, and then looks at all that there is to see. */
async function visit(player: SimulatedUser, seed: string): Promise<void> {
  const gamer = new Gamer(player, seededRandom(seed));
  while (!gamer.isDone) await Promise.all([gamer.step(), sleep(THINKING_MS)]);
  for (const [name, options] of [
    ["review"],
    ["stats"],
    ["leaderboard"],
    ["play", { practice: "hard" }],
  ] as const) {
    await sleep(THINKING_MS);
    await player.command(name, options);
  }
}

function figuresOf(readings: readonly Usage[]): Figures & { idle: string } {
  const idle = readings.slice(-Math.ceil(IDLE_SHARE * readings.length)).map(({ residentMb }) => residentMb);
  const { peakMb, cpuSeconds } = readings.at(-1)!;
  return {
    peak: `${peakMb.toFixed(0)} MB`,
    idle: `${percentile(idle, 0.5).toFixed(0)} MB`,
    CPU: `${cpuSeconds.toFixed(1)} s`,
  };
}

/** `--seconds 240 --seed TEXT`; `--weekday 2` starts on a Wednesday, before the dearest daily; `--trace` prints each five seconds' readings. */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      seconds: { type: "string", default: "240" },
      weekday: { type: "string", default: "0" },
      seed: { type: "string", default: "footprint" },
      trace: { type: "boolean", default: false },
    },
  });
  const [rig, elsewhere] = await Promise.all([
    Rig.open({ record: false, limits: { acknowledgeMs: 30_000 } }),
    StandIn.start(),
  ]);
  const server = rig.discord.addGuild();
  elsewhere.addGuild();
  const script = packagePath("dist/bench/footprint/bareClient.js");
  const bare = spawn(process.execPath, [script, elsewhere.token, elsewhere.apiUrl], { stdio: "inherit" });
  rig.passTime(Number(values.weekday) * DAY_MS);
  const bot = rig.start({ settings: { SECRET_SEED: values.seed } });
  const readings = { bot: [] as Usage[], bare: [] as Usage[] };
  const began = performance.now();

  const watch = async (): Promise<void> => {
    for (let second = 1; second <= Number(values.seconds); second++) {
      await sleep(began + 1000 * second - performance.now());
      const usage = usageOf(bot.child.pid!);
      readings.bot.push(usage);
      readings.bare.push(usageOf(bare.pid!));
      if (values.trace && second % 5 === 0)
        console.log(second, ...Object.values(usage).map((figure) => figure.toFixed(1)));
    }
  };
  const serve = async (): Promise<number> => {
    await bot.ready();
    const players = Array.from({ length: PLAYERS }, () => rig.discord.addPlayer(server.general));
    const ready = performance.now();
    const firstBoard = play(players[0]!).then(() => performance.now() - ready);
    await Promise.all([
      setUp(rig.discord.addPlayer(server.general, { admin: true }), server),
      ...players.map((player, index) => firstBoard.then(() => visit(player, `footprint ${index}`))),
    ]);
    if (values.trace) console.log("everybody has left");
    return firstBoard;
  };

  try {
    const [firstBoardMs] = await Promise.all([serve(), watch()]);
    const [ours, theirs] = [figuresOf(readings.bot), figuresOf(readings.bare)];
    const times = Number.parseFloat(ours.idle) / Number.parseFloat(theirs.idle);
    printColumns(`a first start, ${PLAYERS} players, ${values.seconds} s`, {
      bot: { ...ours, idle: `${ours.idle} (${times.toFixed(2)} times)` },
      "bare client": theirs,
      aim: { peak: "220 MB", idle: "2.5 times", CPU: "30 s in 240 s" },
    });
    const dailies = bot.lines.filter((line) => line.includes("made a daily")).length;
    console.log(
      `The first board came ${firstBoardMs.toFixed(0)} ms after "ready". Dailies made: ${dailies}.`,
    );
  } finally {
    bare.kill();
    await Promise.all([rig.close(), elsewhere.close()]);
  }
}
