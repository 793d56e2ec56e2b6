CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "secret" TEXT NOT NULL,
    "firstDay" INTEGER NOT NULL
);

CREATE TABLE "Puzzle" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "file" TEXT NOT NULL,
    "line" TEXT NOT NULL,
    "difficulty" TEXT,
    "title" TEXT,
    "guildId" TEXT,
    "name" TEXT,
    "createdAt" DATETIME NOT NULL
);

CREATE TABLE "Schedule" (
    "guildId" TEXT NOT NULL,
    "day" INTEGER NOT NULL,
    "puzzleId" TEXT NOT NULL,
    PRIMARY KEY ("guildId", "day"),
    CONSTRAINT "Schedule_puzzleId_fkey" FOREIGN KEY ("puzzleId") REFERENCES "Puzzle" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Game" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "puzzleId" TEXT NOT NULL,
    "guildId" TEXT,
    "attempt" TEXT,
    "ranked" BOOLEAN NOT NULL,
    "day" INTEGER,
    "log" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "state" TEXT NOT NULL,
    "score" INTEGER NOT NULL,
    "hints" INTEGER NOT NULL,
    "startedAt" DATETIME NOT NULL,
    "activeAt" DATETIME NOT NULL,
    "finishedAt" DATETIME,
    CONSTRAINT "Game_puzzleId_fkey" FOREIGN KEY ("puzzleId") REFERENCES "Puzzle" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Entry" (
    "gameId" TEXT NOT NULL,
    "guildId" TEXT NOT NULL,
    "board" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "score" INTEGER NOT NULL,
    "hints" INTEGER NOT NULL,
    "seconds" INTEGER NOT NULL,
    PRIMARY KEY ("gameId", "guildId"),
    CONSTRAINT "Entry_gameId_fkey" FOREIGN KEY ("gameId") REFERENCES "Game" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Standing" (
    "guildId" TEXT NOT NULL,
    "board" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    "wins" INTEGER NOT NULL,
    PRIMARY KEY ("guildId", "board", "userId")
);

CREATE TABLE "StreakDay" (
    "ownerId" TEXT NOT NULL,
    "day" INTEGER NOT NULL,
    "won" BOOLEAN NOT NULL,
    PRIMARY KEY ("ownerId", "day")
);

CREATE TABLE "Server" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "timeZone" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "floorDay" INTEGER NOT NULL,
    "channelId" TEXT,
    "roleId" TEXT,
    "postedDay" INTEGER NOT NULL,
    "nextPostAt" DATETIME,
    "postUnsureAt" DATETIME,
    "postFailures" INTEGER NOT NULL,
    "postProblem" TEXT,
    "removedAt" DATETIME
);

CREATE TABLE "Reminder" (
    "userId" TEXT NOT NULL PRIMARY KEY,
    "guildId" TEXT,
    "hoursLeft" INTEGER NOT NULL,
    "remindedDay" INTEGER NOT NULL,
    "dueAt" DATETIME NOT NULL
);

CREATE TABLE "Claim" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "until" DATETIME NOT NULL
);

CREATE UNIQUE INDEX "Puzzle_guildId_name_key" ON "Puzzle"("guildId", "name");

CREATE INDEX "Schedule_puzzleId_idx" ON "Schedule"("puzzleId");

CREATE UNIQUE INDEX "Game_userId_attempt_key" ON "Game"("userId", "attempt");

CREATE INDEX "Game_userId_activeAt_idx" ON "Game"("userId", "activeAt");

CREATE INDEX "Game_userId_ranked_state_score_day_idx" ON "Game"("userId", "ranked", "state", "score", "day");

CREATE INDEX "Game_puzzleId_userId_idx" ON "Game"("puzzleId", "userId");

CREATE UNIQUE INDEX "Entry_guildId_board_userId_key" ON "Entry"("guildId", "board", "userId");

CREATE INDEX "Entry_guildId_board_state_score_hints_seconds_userId_idx" ON "Entry"("guildId", "board", "state", "score", "hints", "seconds", "userId");

CREATE INDEX "Standing_guildId_board_points_wins_userId_idx" ON "Standing"("guildId", "board", "points" DESC, "wins" DESC, "userId");

CREATE INDEX "Standing_userId_idx" ON "Standing"("userId");

CREATE INDEX "Server_nextPostAt_idx" ON "Server"("nextPostAt");

CREATE INDEX "Server_removedAt_idx" ON "Server"("removedAt");

CREATE INDEX "Server_timeZone_hour_idx" ON "Server"("timeZone", "hour");

CREATE INDEX "Reminder_dueAt_idx" ON "Reminder"("dueAt");
