CREATE TABLE "Language" (
    "userId" TEXT NOT NULL,
    "chosen" TEXT,
    "seen" TEXT,
    CONSTRAINT "Language_pkey" PRIMARY KEY ("userId")
);
