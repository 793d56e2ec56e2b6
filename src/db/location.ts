import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BadDatabaseUrl } from "./errors.js";
import { isComplete, POSTGRES_SCHEME, readPostgresAddress } from "./postgresAddress.js";

export type DatabaseLocation =
  | { readonly provider: "sqlite"; readonly path: string }
  | { readonly provider: "postgresql"; readonly url: string };

export type Provider = DatabaseLocation["provider"];

const EXPECTED = "must be file:PATH or postgresql://USER:PASSWORD@HOST/DATABASE";

/** Whether what was given as a file's name is a server's address, and so may hold a password. */
export function looksLikeAddress(path: string): boolean {
  return /\w\w:\/\/|:[^\\/].*@|password=/is.test(path);
}

function sqlitePath(url: string): string {
  const path = /^file:(?!\/\/(?!\/))([^?]+)/.exec(url)?.[1];
  if (path === undefined || looksLikeAddress(path)) throw new BadDatabaseUrl(EXPECTED);
  if (/[?&](mode=(ro|memory)|immutable=1)\b/.test(url))
    throw new BadDatabaseUrl("has a mode in which nothing could be stored. Take out the part after the ?");
  if (path.startsWith("///")) {
    try {
      return fileURLToPath(url);
    } catch {
      throw new BadDatabaseUrl("is no valid file:/// address. Write file: and then the path as it is");
    }
  }
  // No shell has expanded the ~. Earlier versions took it for a folder's name, so a database there comes first.
  return /^~[\\/]/.test(path) && !existsSync(path) ? join(homedir(), path.slice(2)) : resolve(path);
}

/** Reads a `DATABASE_URL`. A relative path starts at the working directory. Throws `BadDatabaseUrl`. */
export function readDatabaseUrl(url: string): DatabaseLocation {
  if (/\$\{+[\w.]+\}|^(file:)?\$[A-Z]/.test(url))
    throw new BadDatabaseUrl("holds a variable that nothing has filled in. Write its value out");
  if (!POSTGRES_SCHEME.test(url)) return { provider: "sqlite", path: sqlitePath(url) };
  readPostgresAddress(url);
  return { provider: "postgresql", url };
}

/** Names the database in a message, without the password or anything that might be part of it. */
export function describeLocation(location: DatabaseLocation): string {
  if (location.provider === "sqlite") return location.path;
  const unknown = "postgresql://…";
  try {
    const address = readPostgresAddress(location.url);
    if (!isComplete(address)) return unknown;
    const { host, port, database } = address;
    return `postgresql://${host.includes(":") ? `[${host}]` : host}${port && `:${port}`}/${database}`;
  } catch {
    return unknown;
  }
}
