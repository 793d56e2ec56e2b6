ALTER TABLE "ChampionRole" ADD COLUMN "madeRoleId" TEXT;

-- Each role is checked again, and taken back if a hidden channel might give it rights.
UPDATE "ChampionRole" SET "dueAt" = '1970-01-01T00:00:00.000+00:00' WHERE "roleId" IS NOT NULL;
