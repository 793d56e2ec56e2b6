import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { boardView } from "../src/features/play/pictures.js";
import { renderBoard } from "../src/render/board.js";
import type { Progress } from "../src/rules/log.js";
import { english } from "../src/text/english.js";
import { Arena, PLAYERS, sundayDaily } from "./load/arena.js";
import { type Figures, percentile, printColumns } from "./support/figures.js";
import { atRate } from "./support/pace.js";

const IDLE_MOVES = 200;
const IDLE_PAUSE_MS = 40;
const SATURATION_SECONDS = 10;
const PICTURES_ALONE = 2000;
const PICTURES_A_BATCH = 100;

async function idle(arena: Arena): Promise<Figures> {
  const times: number[] = [];
  for (let move = 0; move < IDLE_MOVES; move++) {
    await sleep(IDLE_PAUSE_MS);
    const began = performance.now();
    times.push((await arena.move()).finishedAt - began);
  }
  return { "idle: median of a move": `${percentile(times, 0.5).toFixed(1)} ms` };
}

/** Moves come at a fixed rate whatever the bot does, and are timed from when they were due. */
async function sustained(arena: Arena, rate: number, seconds: number): Promise<Figures> {
  const times: number[] = [];
  const shown: Progress[] = [];
  const failures: string[] = [];
  const samples: ReturnType<Arena["usage"]>[] = [];
  let slowestAck = 0;
  const began = performance.now();
  await atRate(rate * seconds, rate, (due, move) => {
    if (move % rate === 0) samples.push(arena.usage());
    const moving = arena.move().then(({ progress, finishedAt, ackMs }) => {
      times.push(finishedAt - due);
      slowestAck = Math.max(slowestAck, ackMs);
      if (shown.length < PICTURES_ALONE) shown.push(progress);
    });
    return moving.catch((error: Error) => void failures.push(error.message));
  });
  const elapsed = (performance.now() - began) / 1000;
  const usage = await Promise.all([...samples, arena.usage()]);
  for (const message of new Set(failures)) console.error(message);
  if (failures.length > 0) process.exitCode = 1;

  const resident = usage.map(({ residentMb }) => residentMb);
  const quarter = Math.ceil(resident.length / 4);
  const quarters = [0, 1, 2, 3].map((part) =>
    percentile(resident.slice(part * quarter, (part + 1) * quarter), 0.5),
  );
  const moveMs = (usage.at(-1)!.cpuMs - usage[0]!.cpuMs) / times.length;
  const pictureMs = await pictureAlone(shown, rate);
  return {
    [`sustained for ${seconds} s: moves a second`]: (times.length / elapsed).toFixed(1),
    "median, p99": `${percentile(times, 0.5).toFixed(1)} ms, ${percentile(times, 0.99).toFixed(0)} ms`,
    "slowest acknowledgement; missed or wrong answers": `${slowestAck.toFixed(0)} ms; ${failures.length}`,
    "resident: median of each quarter; peak": `${quarters.map(Math.round).join(", ")}; ${Math.round(Math.max(...resident))} MB`,
    "CPU: a whole move; its picture alone": `${moveMs.toFixed(2)} ms; ${pictureMs.toFixed(2)} ms (${(moveMs / pictureMs).toFixed(2)} times)`,
  };
}

/**
 * CPU time to draw and encode the pictures that the bot has just sent, at the same pace, in this process.
 * It warms up and takes the median batch, since cold sprites or the stand-in's garbage would flatter the ratio.
 */
async function pictureAlone(shown: readonly Progress[], rate: number): Promise<number> {
  for (const progress of shown) await renderBoard(boardView(progress), english());
  const batches: number[] = [];
  for (let first = 0; first < shown.length; first += PICTURES_A_BATCH) {
    const views = shown.slice(first, first + PICTURES_A_BATCH).map(boardView);
    const before = process.cpuUsage();
    for (const view of views) await Promise.all([renderBoard(view, english()), sleep(1000 / rate)]);
    const { user, system } = process.cpuUsage(before);
    batches.push((user + system) / 1000 / views.length);
  }
  return percentile(batches, 0.5);
}

/** `--seconds 60 --rate 110`, `--caches on|off` for one column, `--node=FLAG` to profile the bot. */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      seconds: { type: "string", default: "60" },
      rate: { type: "string", default: "110" },
      caches: { type: "string", multiple: true, default: ["on", "off"] },
      node: { type: "string", multiple: true, default: [] },
    },
  });
  const daily = sundayDaily();
  const columns: Record<string, Figures> = {};
  for (const caches of values.caches) {
    const arena = await Arena.open(daily, {
      players: PLAYERS,
      caches: caches !== "off",
      nodeArguments: values.node,
    });
    try {
      columns[`caches ${caches}`] = {
        ...(await idle(arena)),
        ...(await sustained(arena, Number(values.rate), Number(values.seconds))),
        "at most: moves a second": (await arena.bestRate(SATURATION_SECONDS)).toFixed(0),
      };
    } finally {
      await arena.close();
    }
  }
  const { board, stacks } = daily.puzzle;
  console.log(
    `${PLAYERS} players of a Sunday's daily: ${board.neighbours.length} cells, ${stacks.length} stacks.\n`,
  );
  printColumns("what", columns);
}
