import { SettingError } from "./environment.js";

const CAUSES: Partial<Record<string, string>> = {
  EADDRINUSE: "the port is in use",
  EACCES: "this user may not open that port",
  EADDRNOTAVAIL: "the address is not one of this machine's",
  ENOTFOUND: "there is no such host",
};

/** Names the settings if a port cannot be opened. Node's own message would repeat whatever was given as the host. */
export function explainListenError<T>(server: "WEB" | "HEALTH", opening: Promise<T>): Promise<T> {
  return opening.catch(({ code = "unknown" }: NodeJS.ErrnoException) => {
    throw new SettingError(
      `Cannot listen on ${server}_HOST and ${server}_PORT: ${CAUSES[code] ?? "it failed"} (${code}).`,
    );
  });
}
