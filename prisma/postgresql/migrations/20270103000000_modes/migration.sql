ALTER TABLE "Game" ADD COLUMN "mode" TEXT NOT NULL DEFAULT 'daily';

UPDATE "Game" SET "mode" = CASE
    WHEN "attempt" LIKE 'challenge:%' THEN 'challenge'
    WHEN "puzzleRating" IS NOT NULL THEN 'rated'
    ELSE (SELECT CASE "kind" WHEN 'tutorial' THEN 'lesson' ELSE "kind" END FROM "Puzzle" WHERE "Puzzle"."id" = "Game"."puzzleId")
END
WHERE "day" IS NULL;
