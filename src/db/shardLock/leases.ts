// On PostgreSQL a process shows that it is alive by renewing a row of ShardLease, by the server's clock. A session's lock
// would be simpler, but a pooler hands sessions around, and a session outlasts a machine that loses power by hours.
import { createHash, randomBytes } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database, Transaction } from "../client.js";
import { appliedMigrations } from "../migrations.js";
import { anotherCopyError, overlap, type ShardLock, type ShardSet, WAIT_FOR_EXIT_MS } from "./shardSet.js";

interface Holder extends ShardSet {
  readonly host: string;
  readonly pid: number;
  /** Where `pid` means the same process. */
  readonly machine: string;
  readonly run: string;
}

interface Lease {
  /** A `Holder`, as JSON. */
  readonly holder: string;
  readonly until: Date;
}

const RENEW_MS = 2000;
const LEASE_MS = 8000;
const POLL_MS = 250;
/** Any number will do, as long as every process takes the same one. */
const LEASES_LOCK = 72_707_370;
const NOW = "(clock_timestamp() AT TIME ZONE 'utc')";
const END = `${NOW} + interval '${LEASE_MS} milliseconds'`;

/** Where releases up to 0.4.0 kept their leases. */
const OLD_LEASES = `(SELECT substr(key, 6) AS holder, until FROM "Claim" WHERE key LIKE 'copy:%') AS lease`;

const holderOf = ({ holder }: Lease): Holder => JSON.parse(holder);

/** Containers can share a host name, and each has its own process 1. */
function thisMachine(): string {
  const hash = createHash("sha256").update(hostname());
  try {
    hash.update(readFileSync("/proc/sys/kernel/random/boot_id")).update(readlinkSync("/proc/self/ns/pid"));
  } catch {
    // Only Linux has these.
  }
  return hash.digest("hex").slice(0, 16);
}

function hasDied({ machine, pid }: Holder): boolean {
  try {
    if (machine === thisMachine()) process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** The leases of the processes that are running, as far as can be told. `transfer` also asks before migrating. */
export async function liveLeases(db: Transaction): Promise<Lease[]> {
  const isMigrated = (await appliedMigrations(db, "postgresql")).includes("20270103010000_jobs");
  const leases = await db.$queryRawUnsafe<Lease[]>(
    `SELECT holder, until FROM ${isMigrated ? '"ShardLease"' : OLD_LEASES} WHERE until > ${NOW} ORDER BY holder`,
  );
  return leases.filter((lease) => !hasDied(holderOf(lease)));
}

/** Gives the lease that is in the way, if any. */
function tryLease(db: Database, holder: string, shards: ShardSet): Promise<Lease | undefined> {
  return db.$transaction(async (tx) => {
    await tx.$executeRawUnsafe(`SELECT pg_advisory_xact_lock(${LEASES_LOCK})`);
    const others = (await liveLeases(tx)).filter((lease) => lease.holder !== holder);
    const rival = others.find((lease) => overlap(shards, holderOf(lease)));
    if (rival) return rival;
    // A process that was only held up finds its row gone, and asks again.
    await tx.shardLease.deleteMany({ where: { holder: { notIn: others.map((lease) => lease.holder) } } });
    await tx.$executeRawUnsafe(`INSERT INTO "ShardLease" (holder, until) VALUES ($1, ${END})`, holder);
    return undefined;
  });
}

function refusalFor(rival: Lease): Error {
  const { pid, host } = holderOf(rival);
  return anotherCopyError(`process ${pid} on ${host}`);
}

async function waitForLease(db: Database, holder: string, shards: ShardSet): Promise<void> {
  const began = performance.now();
  const first = await tryLease(db, holder, shards);
  for (let rival = first; rival; rival = await tryLease(db, holder, shards)) {
    const waitedMs = performance.now() - began;
    const isRenewed = rival.holder !== first?.holder || rival.until.getTime() !== first.until.getTime();
    if (isRenewed && waitedMs > WAIT_FOR_EXIT_MS) throw refusalFor(rival);
    // It would have run out by now, had the server's clock not gone back.
    if (waitedMs > LEASE_MS) await db.shardLease.deleteMany({ where: rival });
    await sleep(POLL_MS);
  }
}

/** Throws `DatabaseSetupError` if another process has any of the shards. `onLost` is called if one takes them later. */
export async function lockWithLease(
  db: Database,
  shards: ShardSet,
  onLost: (error: Error) => void,
): Promise<ShardLock> {
  const run = randomBytes(6).toString("hex");
  const self: Holder = { ...shards, host: hostname(), pid: process.pid, machine: thisMachine(), run };
  const holder = JSON.stringify(self);
  await waitForLease(db, holder, shards);

  const renew = async (): Promise<void> => {
    if (await db.$executeRawUnsafe(`UPDATE "ShardLease" SET until = ${END} WHERE holder = $1`, holder))
      return;
    const rival = await tryLease(db, holder, shards);
    if (rival) onLost(refusalFor(rival));
  };
  const ended = new AbortController();
  const renewing = (async () => {
    // While the database is away, nobody else can take the lease either.
    while (await sleep(RENEW_MS, true, { signal: ended.signal, ref: false }).catch(() => false))
      await renew().catch(() => {});
  })();
  return {
    async release() {
      ended.abort();
      await renewing;
      await db.shardLease.deleteMany({ where: { holder } });
    },
  };
}
