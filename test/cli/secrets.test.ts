import { expect, test } from "vitest";
import { createLogger } from "../../src/cli/logger.js";
import { hideArguments } from "../../src/cli/secrets.js";

test.each([
  "the token is given-hunter2",
  'with a quote: given"hunter2',
  "postgresql://me:hunter2@db/games",
  'postgresql://me:a@hunter2#/"\\hunter2@db/games',
  "postgresql://:hunter2@db/games",
  "postgresql://db/games?password=hunter2&sslpassword=hunter2",
  "client_id=1&client_secret=hunter2",
  "https://discord.com/api/v10/webhooks/1/hunter2/messages/@original",
  "a token that was reset: MTIzNDU2Nzg5MDEyMzQ1Njc4.Gabcde.hunter2-hunter2_hunter2hunter2",
])("the log hides the secret in %j, and stays JSON", (text) => {
  const lines = [];
  const log = createLogger("info", ["given-hunter2", 'given"hunter2'], { write: (line) => lines.push(line) });
  log.error({ err: new Error(text), after: "me@example.org" }, text);
  expect(lines[0]).not.toContain("hunter2");
  expect(JSON.parse(lines[0])).toMatchObject({
    msg: expect.stringContaining("[secret]"),
    after: "me@example.org",
  });
});

test("a mistyped address is not repeated, and an ordinary argument is", () => {
  const say = (arg) => hideArguments(`unknown command '${arg}'`, [arg]);
  expect(["postgres//me:hunter2 x@db", "postgresql://me:hunter2", "strat"].map(say)).toEqual([
    "unknown command '[secret]'",
    "unknown command '[secret]'",
    "unknown command 'strat'",
  ]);
});
