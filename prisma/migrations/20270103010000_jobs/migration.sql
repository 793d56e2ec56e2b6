CREATE TABLE "Job" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "guildId" TEXT,
    "dueAt" DATETIME,
    "lockedUntil" DATETIME NOT NULL,
    "lockedBy" TEXT,
    "rescheduled" BOOLEAN NOT NULL,
    "tries" INTEGER NOT NULL,
    "writtenAt" DATETIME NOT NULL,
    PRIMARY KEY ("kind", "key")
);

CREATE INDEX "Job_kind_dueAt_idx" ON "Job"("kind", "dueAt");
CREATE INDEX "Job_writtenAt_idx" ON "Job"("writtenAt");

-- Each "writtenAt" is the due time less the longest wait of its kind, so a time from a wrong clock is still noticed.
INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'post', "id", "id", "nextPostAt", '1970-01-01T00:00:00.000+00:00', false, 0,
    strftime('%Y-%m-%dT%H:%M:%f+00:00', "nextPostAt", '-25 hours')
FROM "Server" WHERE "nextPostAt" IS NOT NULL;

INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'reminder', "userId", NULL, "dueAt", '1970-01-01T00:00:00.000+00:00', false, 0,
    strftime('%Y-%m-%dT%H:%M:%f+00:00', "dueAt", '-25 hours')
FROM "Reminder";

INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'edit', "key", "guildId", "nextEditAt", "nextEditAt", false, "failures",
    strftime('%Y-%m-%dT%H:%M:%f+00:00', "nextEditAt", '-1 hours')
FROM "LiveMessage" WHERE "stale" OR "failures" > 0;

INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'championRole', "guildId", "guildId", "dueAt", '1970-01-01T00:00:00.000+00:00', false, 0,
    strftime('%Y-%m-%dT%H:%M:%f+00:00', "dueAt", '-1 hours')
FROM "ChampionRole" WHERE "dueAt" IS NOT NULL;

INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'closeChallenge', "id", NULL,
    CASE WHEN "closed" THEN strftime('%Y-%m-%dT%H:%M:%f+00:00', "closesAt", '+28 days') ELSE "closesAt" END,
    '1970-01-01T00:00:00.000+00:00', false, 0, '1970-01-01T00:00:00.000+00:00'
FROM "Challenge";

DROP INDEX "Server_nextPostAt_idx";
DROP INDEX "Reminder_dueAt_idx";
DROP INDEX "ChampionRole_dueAt_idx";
DROP INDEX "Challenge_closed_closesAt_idx";
ALTER TABLE "Server" DROP COLUMN "nextPostAt";
ALTER TABLE "Reminder" DROP COLUMN "dueAt";
ALTER TABLE "LiveMessage" DROP COLUMN "stale";
ALTER TABLE "LiveMessage" DROP COLUMN "nextEditAt";
ALTER TABLE "LiveMessage" DROP COLUMN "failures";
ALTER TABLE "ChampionRole" DROP COLUMN "dueAt";
ALTER TABLE "Challenge" DROP COLUMN "closed";

ALTER TABLE "Installation" ADD COLUMN "languageChanges" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "Tombstone" (
    "key" TEXT NOT NULL,
    "until" DATETIME NOT NULL,
    PRIMARY KEY ("key")
);

CREATE TABLE "ShardLease" (
    "holder" TEXT NOT NULL,
    "until" DATETIME NOT NULL,
    PRIMARY KEY ("holder")
);

INSERT INTO "Tombstone" ("key", "until")
SELECT "key", "until" FROM "Claim" WHERE "key" LIKE 'spent:%' OR "key" LIKE 'void:%' OR "key" LIKE 'link:%';

INSERT INTO "ShardLease" ("holder", "until") SELECT substr("key", 6), "until" FROM "Claim" WHERE "key" LIKE 'copy:%';

-- The other rows are locks of the process that has stopped, and reservations of practice puzzles.
DROP TABLE "Claim";

-- Every spare that somebody has played is also in "Puzzle".
DROP TABLE "Spare";
