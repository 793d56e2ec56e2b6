ALTER TABLE "Installation" ADD COLUMN "lastDay" INTEGER;

ALTER TABLE "Installation" ADD COLUMN "leftDay" INTEGER;

ALTER TABLE "Installation" ADD COLUMN "formerFirstDay" INTEGER;

ALTER TABLE "Installation" ADD COLUMN "formerLastDay" INTEGER;

ALTER TABLE "Game" ADD COLUMN "unseen" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Reminder" ADD COLUMN "formerDay" INTEGER;

ALTER TABLE "Reminder" ADD COLUMN "channelId" TEXT;

CREATE TABLE "StacksChoice" (
    "guildId" TEXT NOT NULL,
    "fromDay" INTEGER NOT NULL,
    "stacks" TEXT NOT NULL,
    CONSTRAINT "StacksChoice_pkey" PRIMARY KEY ("guildId", "fromDay")
);

CREATE TABLE "Post" (
    "guildId" TEXT NOT NULL,
    "day" INTEGER NOT NULL,
    CONSTRAINT "Post_pkey" PRIMARY KEY ("guildId", "day")
);

CREATE TABLE "Member" (
    "guildId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT,
    "lastDay" INTEGER,
    CONSTRAINT "Member_pkey" PRIMARY KEY ("guildId", "userId")
);

CREATE TABLE "Draft" (
    "id" TEXT NOT NULL,
    "guildId" TEXT NOT NULL,
    "file" TEXT NOT NULL,
    "line" TEXT NOT NULL,
    "difficulty" TEXT,
    "replaces" TEXT NOT NULL,
    "until" TIMESTAMP(3) NOT NULL,
    CONSTRAINT "Draft_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Spare" (
    "id" TEXT NOT NULL,
    "difficulty" TEXT NOT NULL,
    "stacks" TEXT NOT NULL,
    "file" TEXT NOT NULL,
    "line" TEXT NOT NULL,
    CONSTRAINT "Spare_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "EndedReminder" (
    "userId" TEXT NOT NULL,
    CONSTRAINT "EndedReminder_pkey" PRIMARY KEY ("userId")
);

CREATE INDEX "Member_userId_idx" ON "Member"("userId");

INSERT INTO "Member" ("guildId", "userId", "lastDay")
SELECT "Entry"."guildId", "Entry"."userId", MAX("Game"."day")
FROM "Entry" JOIN "Game" ON "Game"."id" = "Entry"."gameId"
GROUP BY "Entry"."guildId", "Entry"."userId";

INSERT INTO "Post" ("guildId", "day") SELECT "id", "postedDay" FROM "Server" WHERE "postedDay" > 0;
