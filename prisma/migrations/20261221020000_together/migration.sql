ALTER TABLE "Installation" ADD COLUMN "upAt" DATETIME;

ALTER TABLE "Installation" ADD COLUMN "freezesFrom" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Server" ADD COLUMN "language" TEXT;

ALTER TABLE "Server" ADD COLUMN "live" BOOLEAN NOT NULL DEFAULT true;

CREATE TABLE "Outage" (
    "firstDay" INTEGER NOT NULL,
    "lastDay" INTEGER NOT NULL,
    PRIMARY KEY ("firstDay")
);

CREATE TABLE "LiveMessage" (
    "key" TEXT NOT NULL,
    "guildId" TEXT NOT NULL,
    "channelId" TEXT NOT NULL,
    "messageId" TEXT NOT NULL,
    "stale" BOOLEAN NOT NULL,
    "paused" BOOLEAN NOT NULL,
    "nextEditAt" DATETIME NOT NULL,
    "failures" INTEGER NOT NULL,
    "until" DATETIME NOT NULL,
    PRIMARY KEY ("key")
);

CREATE TABLE "Crown" (
    "guildId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "month" INTEGER NOT NULL,
    PRIMARY KEY ("guildId", "userId")
);

CREATE TABLE "ChampionRole" (
    "guildId" TEXT NOT NULL,
    "roleId" TEXT,
    "adminId" TEXT,
    "dueAt" DATETIME,
    "problem" TEXT,
    PRIMARY KEY ("guildId")
);

CREATE TABLE "RoleGrant" (
    "guildId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "roleId" TEXT NOT NULL,
    PRIMARY KEY ("guildId", "userId", "roleId")
);

CREATE INDEX "Crown_userId_idx" ON "Crown"("userId");

CREATE INDEX "ChampionRole_dueAt_idx" ON "ChampionRole"("dueAt");

CREATE INDEX "RoleGrant_userId_idx" ON "RoleGrant"("userId");

UPDATE "Installation" SET "freezesFrom" = COALESCE("lastDay", (SELECT MAX("day") FROM "StreakDay"), 0);

INSERT INTO "Standing" ("guildId", "board", "userId", "points", "wins")
SELECT "guildId", 'month:' || "month", "userId", SUM("points"), COUNT(*)
FROM (
    SELECT "Entry"."guildId", "Entry"."userId",
        "Game"."day" + 1 - CAST(strftime('%d', "Game"."day" * 86400, 'unixepoch') AS INTEGER) AS "month",
        CASE WHEN "Game"."score" < 9 THEN 10 - "Game"."score" ELSE 1 END AS "points"
    FROM "Entry" JOIN "Game" ON "Game"."id" = "Entry"."gameId"
    WHERE "Game"."state" = 'won' AND "Game"."day" IS NOT NULL
) AS "wins"
GROUP BY "guildId", "month", "userId";
