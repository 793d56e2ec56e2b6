import { parseArgs } from "node:util";
import { Arena, type ArenaOptions, sundayDaily } from "./load/arena.js";
import { overload } from "./rush/overload.js";
import { ping } from "./rush/ping.js";
import { type Figures, printColumns } from "./support/figures.js";

const PINGS = {
  thousand: { title: "1,000 in 2 s", count: 1000, seconds: 2, newcomers: false },
  newcomers: { title: "1,000 newcomers in 2 s", count: 1000, seconds: 2, newcomers: true },
  crush: { title: "3,000 in 5 s", count: 3000, seconds: 5, newcomers: false },
};
/** Enough that some are free to move however many wait. */
const OVERLOAD_PLAYERS = 2000;

/**
 * `--only thousand|newcomers|crush|overload`, `--seconds 60` of overload, `--caches off`, `--making` fair puzzles
 * meanwhile, `--latency MS` of Discord, `--node=FLAG` for the bot.
 */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: "string", multiple: true, default: [...Object.keys(PINGS), "overload"] },
      seconds: { type: "string", default: "60" },
      caches: { type: "string", default: "on" },
      making: { type: "boolean", default: false },
      latency: { type: "string", default: "0" },
      node: { type: "string", multiple: true, default: [] },
    },
  });
  const daily = sundayDaily();
  const onFreshBot = async (
    crowd: Partial<ArenaOptions>,
    measure: (arena: Arena) => Promise<Figures>,
  ): Promise<Figures> => {
    const arena = await Arena.open(daily, {
      ...crowd,
      caches: values.caches !== "off",
      making: values.making,
      latencyMs: Number(values.latency),
      nodeArguments: values.node,
    });
    return measure(arena).finally(() => arena.close());
  };

  const pings: Record<string, Figures> = {};
  for (const [name, { title, count, seconds, newcomers }] of Object.entries(PINGS)) {
    if (values.only.includes(name))
      pings[title] = await onFreshBot({ regulars: newcomers ? 0 : count }, (arena) =>
        ping(arena, count, seconds, newcomers),
      );
  }
  if (Object.keys(pings).length > 0) printColumns("first /play", pings);
  if (values.only.includes("overload")) {
    const figures = await onFreshBot({ players: OVERLOAD_PLAYERS }, (arena) =>
      overload(arena, Number(values.seconds)),
    );
    printColumns("twice too many moves", { [`caches ${values.caches}`]: figures });
  }
}
