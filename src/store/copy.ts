import type { Database, Transaction } from "./database.js";
import { DatabaseSetupError } from "./errors.js";
import type { Prisma } from "./generated/sqlite/client.js";
import type { Provider } from "./location.js";

type Model = Uncapitalize<Prisma.ModelName>;
type AnyRow = Record<string, unknown>;

/** Each model's primary key, parents before children. A model that is missing here does not compile. */
const KEYS: Record<Model, readonly [string, ...string[]]> = {
  installation: ["id"],
  outage: ["firstDay"],
  server: ["id"],
  puzzle: ["id"],
  schedule: ["guildId", "day"],
  game: ["id"],
  entry: ["gameId", "guildId"],
  standing: ["guildId", "board", "userId"],
  streakDay: ["ownerId", "day"],
  stacksChoice: ["guildId", "fromDay"],
  post: ["guildId", "day"],
  liveMessage: ["key"],
  crown: ["guildId", "userId"],
  championRole: ["guildId"],
  roleGrant: ["guildId", "userId", "roleId"],
  member: ["guildId", "userId"],
  draft: ["id"],
  spare: ["id"],
  reminder: ["userId"],
  endedReminder: ["userId"],
  language: ["userId"],
  challenge: ["id"],
  claim: ["key"],
};

export const MODELS = Object.keys(KEYS) as Model[];

const ROWS_AT_A_TIME = 2000;
const DAY_LONG = { timeout: 86_400_000 };

/** What the delegates of all models have in common. */
interface Table {
  count(): Promise<number>;
  findMany(query: object): Promise<AnyRow[]>;
  createMany(query: { data: AnyRow[] }): Promise<unknown>;
}

function tableOf(tx: Transaction, model: Model): Table {
  return tx[model] as unknown as Table;
}

async function* batches(table: Table, key: readonly [string, ...string[]]): AsyncGenerator<AnyRow[]> {
  const query = { take: ROWS_AT_A_TIME, orderBy: key.map((field) => ({ [field]: "asc" })) };
  let rows = await table.findMany(query);
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    const values = Object.entries(last).filter(([field]) => key.includes(field));
    const cursor =
      key.length === 1 ? Object.fromEntries(values) : { [key.join("_")]: Object.fromEntries(values) };
    // The bound on the first field lets the index find the cursor.
    rows = await table.findMany({ ...query, cursor, skip: 1, where: { [key[0]]: { gte: last[key[0]] } } });
  }
}

/** Copies one consistent snapshot into an empty database, wholly or not at all. Returns the number of rows. */
export function copyDatabase(from: Database, fromProvider: Provider, to: Database): Promise<number> {
  return from.$transaction(async (source) => {
    if (fromProvider === "postgresql") {
      await source.$executeRaw`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY`;
    }
    return to.$transaction(async (target) => {
      let copied = 0;
      for (const model of MODELS)
        copied += await copyTable(model, tableOf(source, model), tableOf(target, model));
      return copied;
    }, DAY_LONG);
  }, DAY_LONG);
}

async function copyTable(model: Model, source: Table, target: Table): Promise<number> {
  if ((await target.count()) > 0) {
    throw new DatabaseSetupError(
      "The target database holds data already. Nothing was copied: give an empty one.",
    );
  }
  for await (const data of batches(source, KEYS[model])) await target.createMany({ data });
  const [expected, copied] = [await source.count(), await target.count()];
  if (copied !== expected) throw new Error(`${copied} of ${expected} rows of ${model} arrived`);
  return copied;
}
