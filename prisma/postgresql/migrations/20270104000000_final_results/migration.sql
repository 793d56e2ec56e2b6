ALTER TABLE "Member" ADD COLUMN "hasLeft" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Entry" ADD COLUMN "hasLeft" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Standing" ADD COLUMN "hasLeft" BOOLEAN NOT NULL DEFAULT false;
DROP INDEX "Entry_guildId_board_state_score_hints_seconds_userId_idx";
DROP INDEX "Standing_guildId_board_points_wins_userId_idx";
CREATE INDEX "Entry_ranking_idx" ON "Entry"("guildId", "board", "hasLeft", "state", "score", "hints", "seconds", "userId");
CREATE INDEX "Standing_guildId_board_hasLeft_points_wins_userId_idx" ON "Standing"("guildId", "board", "hasLeft", "points" DESC, "wins" DESC, "userId");

ALTER TABLE "StreakDay" ADD COLUMN "excused" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "StreakDay" ADD COLUMN "hasAnonymousWin" BOOLEAN NOT NULL DEFAULT false;
UPDATE "StreakDay" SET "excused" = true WHERE NOT "won";

ALTER TABLE "Server" ADD COLUMN "earlierEnds" TEXT;
ALTER TABLE "Server" ADD COLUMN "postUnsureIn" TEXT;
ALTER TABLE "Server" ADD COLUMN "setupCount" INTEGER NOT NULL DEFAULT 0;
UPDATE "Server" SET "postUnsureIn" = "channelId" WHERE "postUnsureAt" IS NOT NULL;

ALTER TABLE "Post" ADD COLUMN "roleId" TEXT;
ALTER TABLE "Post" ADD COLUMN "language" TEXT;
ALTER TABLE "Post" ADD COLUMN "setupCount" INTEGER NOT NULL DEFAULT 0;
UPDATE "Post" SET
    "roleId" = (SELECT "roleId" FROM "Server" WHERE "id" = "Post"."guildId"),
    "language" = (SELECT "language" FROM "Server" WHERE "id" = "Post"."guildId")
WHERE "day" = (SELECT "postedDay" FROM "Server" WHERE "id" = "Post"."guildId");

ALTER TABLE "LiveMessage" DROP COLUMN "paused";
ALTER TABLE "LiveMessage" ADD COLUMN "shown" TEXT;
CREATE INDEX "LiveMessage_guildId_idx" ON "LiveMessage"("guildId");

-- A post's key now names its day. Each post gets one edit, which also finds out when it next changes.
DELETE FROM "LiveMessage" WHERE "key" LIKE 'post:%' AND "guildId" NOT IN (SELECT "id" FROM "Server");
UPDATE "LiveMessage" SET
    "key" = "key" || ':' || (SELECT "postedDay" FROM "Server" WHERE "id" = "LiveMessage"."guildId"),
    "until" = "until" + interval '34 days'
WHERE "key" LIKE 'post:%';
DELETE FROM "Job" WHERE "kind" = 'edit' AND "key" LIKE 'post:%';
INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'edit', "key", "guildId", TIMESTAMP '1970-01-01', TIMESTAMP '1970-01-01', false, 0, TIMESTAMP '1970-01-01'
FROM "LiveMessage" WHERE "key" LIKE 'post:%';

-- A crown is now read from the month's standings, and the job that checks a server's members moves the role.
DROP TABLE "Crown";
ALTER TABLE "ChampionRole" ADD COLUMN "checkedMonth" INTEGER;
ALTER TABLE "RoleGrant" ADD COLUMN "byBot" BOOLEAN NOT NULL DEFAULT true;
DELETE FROM "Job" WHERE "kind" = 'championRole';
INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
SELECT 'members', "id", "id", TIMESTAMP '1970-01-01', TIMESTAMP '1970-01-01', false, 0, TIMESTAMP '1970-01-01'
FROM "Server";

CREATE TABLE "Notice" (
    "userId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "guildId" TEXT,
    CONSTRAINT "Notice_pkey" PRIMARY KEY ("userId", "key")
);
INSERT INTO "Notice" ("userId", "key") SELECT "userId", 'reminder-ended' FROM "EndedReminder";
DROP TABLE "EndedReminder";

CREATE TABLE "PuzzleAuthor" (
    "puzzleId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    CONSTRAINT "PuzzleAuthor_pkey" PRIMARY KEY ("puzzleId", "userId"),
    CONSTRAINT "PuzzleAuthor_puzzleId_fkey" FOREIGN KEY ("puzzleId") REFERENCES "Puzzle" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "PuzzleAuthor_userId_idx" ON "PuzzleAuthor"("userId");

ALTER TABLE "Challenge" ADD COLUMN "message" TEXT NOT NULL DEFAULT 'posted';

CREATE TABLE "AnonymousResult" (
    "id" TEXT NOT NULL,
    "challengeId" TEXT NOT NULL,
    "score" INTEGER NOT NULL,
    "hints" INTEGER NOT NULL,
    "seconds" INTEGER NOT NULL,
    CONSTRAINT "AnonymousResult_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "AnonymousResult_challengeId_fkey" FOREIGN KEY ("challengeId") REFERENCES "Challenge" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "AnonymousResult_challengeId_idx" ON "AnonymousResult"("challengeId");
