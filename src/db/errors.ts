/** The database cannot be used as it is. The message tells the operator why. */
export class DatabaseSetupError extends Error {
  constructor(
    message: string,
    /** Whether waiting may be enough: the database is locked, say, or its server is down. */
    readonly isTemporary = false,
  ) {
    super(message);
  }
}

/** The message is printed after the setting's name. It quotes no value from the address, which may hold a password. */
export class BadDatabaseUrl extends Error {}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "P2002";
}

const ERROR_NAMES = /^(PrismaClient(?!Validation)|DriverAdapterError|SqliteError)/;
/** The PostgreSQL driver throws these as plain errors, and Prisma passes them on. */
const LOST_CONNECTION =
  /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable|Query read timeout)/;

/** Whether the database refused or failed a query: it is locked, full or out of reach. */
export function isDatabaseFailure(error: unknown): boolean {
  return error instanceof Error && (ERROR_NAMES.test(error.name) || LOST_CONNECTION.test(error.message));
}

interface PrismaError extends Error {
  readonly meta?: { driverAdapterError?: { cause?: { originalMessage?: string } } };
}

/** The database's own message, if Prisma has kept it. Prisma's can mislead: it calls a locked SQLite file "timed out". */
export function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const original = (error as PrismaError).meta?.driverAdapterError?.cause?.originalMessage;
  // Prisma puts the cause on the last line, below a quote of the call, and wraps it again for a raw query.
  const lastLine = error.message.trim().split("\n").at(-1) ?? "";
  return original ?? lastLine.replace(/^Raw query failed.*Message: `(.*)`$/, "$1");
}
