CREATE TABLE "Language" (
    "userId" TEXT NOT NULL,
    "chosen" TEXT,
    "seen" TEXT,
    PRIMARY KEY ("userId")
);
