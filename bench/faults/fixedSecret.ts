// Given to a process with --import, this makes a new installation's secret from SECRET_SEED, and so fixes its dailies.
// All other random bytes stay random, since ids must differ between processes and restarts.
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

const { randomBytes } = crypto;
const fixed = crypto.createHash("sha256").update(String(process.env.SECRET_SEED)).digest();

Reflect.set(crypto, "randomBytes", (size: number, ...rest: []) =>
  new Error().stack?.includes("loadInstallation") ? fixed.subarray(0, size) : randomBytes(size, ...rest),
);
syncBuiltinESMExports();
