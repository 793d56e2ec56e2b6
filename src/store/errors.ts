/** The database cannot be used as it is. The message tells the operator why. */
export class DatabaseSetupError extends Error {
  constructor(
    message: string,
    /** Whether waiting may be enough: the database is locked, say, or its server is down. */
    readonly mayPass = false,
  ) {
    super(message);
  }
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "P2002";
}

/** Whether the database refused or failed a query: it is locked, full or out of reach. */
export function isDatabaseFailure(error: unknown): boolean {
  return (
    error instanceof Error && /^(PrismaClient(?!Validation)|DriverAdapterError|SqliteError)/.test(error.name)
  );
}

/** Prisma puts the cause on the last line, below a quote of the call. */
export function rootCause(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.trim().split("\n").at(-1) ?? message;
}
