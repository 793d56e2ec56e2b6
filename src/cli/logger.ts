import { type DestinationStream, type Logger, pino } from "pino";
import { isDatabaseFailure, rootCause } from "../db/errors.js";
import { hideSecrets } from "./secrets.js";

/** Discord's errors include the whole request with its token, so only these fields are logged. */
function errorFields(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code, status } = error as Error & { code?: unknown; status?: unknown };
  return { name, message: isDatabaseFailure(error) ? rootCause(error) : message, code, status, stack };
}

/** One JSON object a line. No line holds the given secrets, an interaction's token or a password. */
export function createLogger(
  level: string,
  secrets: string | readonly string[] = [],
  destination: DestinationStream = process.stdout,
): Logger {
  const hidden = [secrets].flat();
  return pino(
    {
      level,
      serializers: { err: errorFields },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      hooks: { streamWrite: (line) => hideSecrets(line, hidden) },
    },
    destination,
  );
}
