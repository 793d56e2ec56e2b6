import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export type DatabaseLocation =
  | { readonly provider: "sqlite"; readonly path: string }
  | { readonly provider: "postgresql"; readonly url: string };

export type Provider = DatabaseLocation["provider"];

/** Reads a `DATABASE_URL`. A relative path starts at the working directory. */
export function parseDatabaseUrl(url: string): DatabaseLocation | undefined {
  if (/^postgres(ql)?:\/\//.test(url)) return { provider: "postgresql", url };
  if (url.startsWith("file:///")) return { provider: "sqlite", path: fileURLToPath(url) };
  const path = /^file:(?!\/\/)([^?]+)/.exec(url)?.[1];
  return path === undefined ? undefined : { provider: "sqlite", path: resolve(path) };
}

/** For messages: it leaves out the password. */
export function describeLocation(location: DatabaseLocation): string {
  if (location.provider === "sqlite") return location.path;
  return location.url.replace(/\/\/.*@/, "//").replace(/\?.*/, "");
}
