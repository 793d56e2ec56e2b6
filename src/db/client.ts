import type { Prisma, PrismaClient } from "./generated/sqlite/client.js";

/** Both clients come from one schema, so the SQLite one's types serve for both. */
export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;
