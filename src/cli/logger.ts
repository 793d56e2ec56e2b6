import { type DestinationStream, type Logger, pino } from "pino";
import { isDatabaseFailure, rootCause } from "../store/errors.js";

/** In an interaction's or a webhook's address, and in a database's. */
const SECRETS_IN_ADDRESSES =
  /(?<=\/(?:interactions|webhooks)\/\d+\/)[^/\s"\\?]+|(?<=:\/\/[^:/\s"]+:)[^@\s"]+(?=@)/g;

/** Discord's errors carry the request, token and all, so only these fields are logged. */
function errorFields(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code, status } = error as Error & { code?: unknown; status?: unknown };
  return { name, message: isDatabaseFailure(error) ? rootCause(error) : message, code, status, stack };
}

/** One JSON object a line. No line holds the bot's token, an interaction's, or a password. */
export function createLogger(
  level: string,
  token?: string,
  destination: DestinationStream = process.stdout,
): Logger {
  const scrub = (line: string): string =>
    (token ? line.replaceAll(token, "[secret]") : line).replace(SECRETS_IN_ADDRESSES, "[secret]");
  return pino(
    {
      level,
      serializers: { err: errorFields },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      hooks: { streamWrite: scrub },
    },
    destination,
  );
}
