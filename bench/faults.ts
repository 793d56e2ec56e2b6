import { crownRun } from "./faults/crownRun.js";
import { measureFloods } from "./faults/floods.js";
import { type KillReport, killRun } from "./faults/killRun.js";
import { measureStops } from "./faults/stops.js";
import { percentile, printTable } from "./support/figures.js";

const LONGEST_STOP_MS = 10_000;
const KILLS_A_MONTH = 25;

function printKills({ kills, migrationsCut, cutOff, sightings, posts, violations }: KillReport): void {
  const deeds = (type: string): number => sightings.filter(({ deed }) => deed?.type === type).length;
  const games = (state?: string): number =>
    new Set(sightings.filter((seen) => !state || seen.state === state).map(({ gameId }) => gameId)).size;
  printTable(
    ["SIGKILL", "count"],
    [
      ["kills at the migration (before its commit)", `${kills.migrating} (${migrationsCut})`],
      ["kills in start-up", kills.starting],
      ["kills just as posts have landed", kills.posting],
      ["kills in play", kills.playing],
      ["interactions cut off", cutOff],
      ["boards shown, each checked after every later kill", sightings.length],
      ["moves, undos, hints", ["place", "undo", "hint"].map(deeds).join(", ")],
      ["games begun, won, given up", [games(), games("won"), games("gave-up")].join(", ")],
      ["daily posts", posts.posts],
      ["posts that landed without the bot hearing of it", posts.landedUnheard],
      ["of those, found in the channel", posts.foundBySearch],
      ["of those, sent again and dropped for their nonce", posts.droppedByNonce],
      ["**violations**", violations.length],
    ],
  );
}

/** Prints its table, and returns the violations. */
async function floods(seed: string): Promise<string[]> {
  const results = await measureFloods(seed);
  printTable(
    ["one user's flood", "sent", "ignored", "others' moves", "median ms", "p99 ms", "others' failures"],
    results.map(({ name, sent, ignored, moveMs, failures }) => {
      const at = (share: number): string => percentile(moveMs, share).toFixed(0);
      return [name, sent, ignored, moveMs.length, at(0.5), at(0.99), failures.length];
    }),
  );
  return results.flatMap(({ name, failures }) => failures.map((failure) => `flood of ${name}: ${failure}`));
}

/** Prints its table, and returns the violations. */
async function stops(seed: string): Promise<string[]> {
  const results = await measureStops(seed);
  printTable(
    ["SIGTERM during", "exit code", "seconds"],
    results.map(({ name, code, ms }) => [name, String(code), (ms / 1000).toFixed(2)]),
  );
  return results
    .filter(({ code, ms }) => code !== 0 || ms > LONGEST_STOP_MS)
    .map(({ name }) => `SIGTERM during ${name}: no exit with code 0 within ${LONGEST_STOP_MS} ms`);
}

/** Prints its table, and returns the violations. */
async function crowns(months: number, seed: string): Promise<readonly string[]> {
  const { crowns, kills, violations } = await crownRun(months, seed);
  printTable(
    ["months", "kills while crowning", "crowns posted", "violations"],
    [[months, kills, crowns, violations.length]],
  );
  return violations;
}

/** With 0 kills, only the floods and SIGTERM are measured. */
export async function run([kills = "100", seed = "hexasort"]: string[]): Promise<void> {
  if (!/^\d+$/.test(kills)) {
    console.error("Usage: npm run bench -- faults [kills] [seed]");
    process.exitCode = 2;
    return;
  }
  const report = Number(kills) > 0 ? await killRun(Number(kills), seed) : undefined;
  if (report) printKills(report);
  const crowning = report ? await crowns(Math.ceil(Number(kills) / KILLS_A_MONTH), seed) : [];
  const violations = [
    ...(report?.violations ?? []),
    ...crowning,
    ...(await floods(seed)),
    ...(await stops(seed)),
  ];
  for (const violation of violations) console.error(violation);
  if (violations.length > 0) process.exitCode = 1;
}
