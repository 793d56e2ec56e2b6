ALTER TABLE "Game" ADD COLUMN "name" TEXT;

CREATE TABLE "Challenge" (
    "id" TEXT NOT NULL,
    "puzzleId" TEXT NOT NULL,
    "guildId" TEXT,
    "channelId" TEXT NOT NULL,
    "creatorId" TEXT,
    "language" TEXT NOT NULL,
    "closesAt" TIMESTAMP(3) NOT NULL,
    "closed" BOOLEAN NOT NULL,
    "rematchId" TEXT,
    CONSTRAINT "Challenge_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Challenge_closed_closesAt_idx" ON "Challenge"("closed", "closesAt");
