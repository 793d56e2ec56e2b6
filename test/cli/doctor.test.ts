import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkDiscord } from "../../src/cli/doctor/discordChecks.js";
import { endOfLifeWarning } from "../../src/cli/doctor/nodeReleases.js";
import { StandIn } from "../../src/playground/standIn.js";
import { hexasort } from "../support/cli.js";
import { scratchFolder } from "../support/database.js";
import { seeded } from "../support/steadyBot.js";

async function standIn() {
  const discord = await StandIn.start();
  onTestFinished(() => discord.close());
  return discord;
}

/** What doctor says of Discord, a finding a line. */
async function findings(discord, { token = discord.token, clientSecret = undefined } = {}) {
  const web = { publicUrl: "https://example.org/game", host: "127.0.0.1", port: 8080, clientSecret };
  const lines = [];
  for await (const finding of checkDiscord({ token, apiUrl: discord.apiUrl }, web))
    lines.push(finding.join(" "));
  return lines.join("\n");
}

test("doctor prints both install links, says where the page is not, and writes nothing", async () => {
  const discord = await standIn();
  const folder = scratchFolder();
  // As Notepad saves it.
  writeFileSync(
    join(folder, ".env"),
    `\ufeffDISCORD_TOKEN="${discord.token}"\r\nDISCORD_API_URL=${discord.apiUrl}/\r\nPUBLIC_URL=${discord.apiUrl}\r\n`,
    "utf16le",
  );
  const { code, stdout } = await hexasort(folder, ["doctor"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /oauth2\/authorize\?client_id=\d+&scope=bot\+applications.commands&permissions=274878024704/,
  );
  expect(stdout).toMatch(/oauth2\/authorize\?client_id=\d+&integration_type=1&scope=applications.commands/);
  expect(stdout).toMatch(/note Page: \S+ does not show the board \(another page/);
  expect(stdout).not.toContain(discord.token);

  const wrong = await hexasort(folder, ["doctor"], { DISCORD_TOKEN: "wrong" });
  expect(wrong).toMatchObject({ code: 1, stdout: expect.stringContaining("does not accept DISCORD_TOKEN") });
  expect(readdirSync(folder)).toEqual([".env"]);
});

test("doctor names each switch of the Developer Portal that is in the way", async () => {
  const discord = await standIn();
  expect(await findings(discord)).not.toMatch(/^(note|FAIL)/m);
  const installs = (scopes, permissions) => ({
    integration_types_config: { 0: { oauth2_install_params: { scopes, permissions } }, 1: {} },
  });
  const cases = [
    [installs(["applications.commands"], "0"), /^note .*Default Install Settings.*add the scope bot/m],
    [installs(["bot"], "3072"), /^note .*add Embed Links, Attach Files, Read Message History$/m],
    [{ integration_types_config: { 0: {} } }, /^FAIL .*tick User Install/m],
    [{ integration_types_config: { 1: {} } }, /^FAIL .*tick Guild Install/m],
    [{ bot_public: false }, /^note Public Bot is off/m],
    [{ bot_require_code_grant: true }, /^FAIL .*Requires OAuth2 Code Grant/m],
    [{ interactions_endpoint_url: "https://example.org" }, /^FAIL .*Interactions Endpoint URL/m],
    [{ approximate_guild_count: 80 }, /^note .*80 servers.*verification/m],
  ];
  for (const [change, expected] of cases) {
    Object.assign(discord.application, change);
    expect(await findings(discord)).toMatch(expected);
  }
  Object.assign(discord.application, { bot: { ...discord.application.bot, public_flags: 2 ** 16 } });
  expect(await findings(discord)).not.toContain("verification");
});

test("doctor follows the Activity's set-up step by step", async () => {
  const discord = await standIn();
  const { clientSecret } = discord;
  expect(await findings(discord, { clientSecret })).toMatch(/^FAIL .*tick Enable Activities/m);
  discord.enableActivities();
  discord.application.redirect_uris = [];
  expect(await findings(discord)).toMatch(/^note .*needs PUBLIC_URL and DISCORD_CLIENT_SECRET/m);
  expect(await findings(discord, { clientSecret: "other" })).toMatch(
    /^FAIL .*not accept DISCORD_CLIENT_SECRET/m,
  );
  const ready = await findings(discord, { clientSecret });
  expect(ready).toMatch(
    /needs a redirect.*\nok .*from \/ to example.org\/game\. It is untried.*\nnote .*only for its team/,
  );
});

test.each([
  ["123456789012345678", "looks like the Application ID"],
  ["ab".repeat(32), "looks like the Public Key"],
  ["Ab_-".repeat(8), "looks like the Client Secret"],
])("%s in the token's place is recognised", async (token, words) => {
  await expect(findings(await standIn(), { token })).rejects.toThrow(words);
});

test.each([
  ["20.19.0", "2026-04-30"],
  ["21.7.3", "2024-06-01"],
  ["22.12.0", "2027-04-30"],
  ["23.11.1", "2025-06-01"],
  ["24.0.0", "2028-04-30"],
  ["25.2.1", "2026-06-01"],
  ["26.1.0", "2029-04-30"],
  ["27.0.0-alpha.1", "2030-04-30"],
  ["28.3.0", "2031-04-30"],
  ["31.0.0", "2034-04-30"],
])("Node %s is maintained until the end of %s", (version, lastDay) => {
  const lastMoment = Date.parse(`${lastDay}T23:59:59.999Z`);
  expect(endOfLifeWarning(version, lastMoment)).toBeUndefined();
  expect(endOfLifeWarning(version, lastMoment + 1)).toMatch(new RegExp(`no longer maintained.*${lastDay}`));
});

test("doctor warns of a Node that is no longer maintained, and still passes", async () => {
  const doctorOn = (date) =>
    hexasort(scratchFolder(), ["doctor"], {
      ...seeded(),
      CLOCK_SHIFT_MS: String(Date.parse(date) - Date.now()),
    });
  const [early, late] = await Promise.all([doctorOn("2024-01-01"), doctorOn("2099-01-01")]);
  expect([early.code, late.code]).toEqual([0, 0]);
  expect(early.stdout).not.toContain("note Node");
  expect(late.stdout).toMatch(/^ok +Node: v.*\nnote Node: version \d+ is no longer maintained/m);
});
