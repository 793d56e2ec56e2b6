import { expect, onTestFinished, test } from "vitest";
import { startPlayground } from "../../src/playground/playground.js";
import { logIn } from "../playground/harness.js";
import { DESKTOP, openPage, overflowsSideways, PHONE } from "./browser.js";

test.each([
  ["a desktop", DESKTOP, ["Puzzlers nobody", "Champion nobody", "Managers Admin"]],
  ["a phone", PHONE, ["Managers Admin"]],
])(
  "on %s, the sidebar follows a role that moves without any message",
  async (_, device, atFirst) => {
    const playground = await startPlayground({ port: 0 });
    onTestFinished(() => playground.close());
    const { discord } = playground;
    const guild = (await logIn(discord)).guilds.cache.first();
    const role = guild.roles.cache.find(({ name }) => name === "Champion");
    const page = await openPage(playground.url, device);
    const { users } = await (await page.request.get(`${playground.url}/view`)).json();
    const rows = page.getByRole("region", { name: "Roles" }).locator("dl > div:visible");
    const shown = () =>
      expect.poll(async () => (await rows.allInnerTexts()).map((text) => text.replace("\n", " ")));
    await shown().toEqual(atFirst);

    for (const { id } of users) await guild.members.addRole({ user: id, role });
    await shown().toContain("Champion Otter, Heron, Lynx, Admin");
    expect(await overflowsSideways(page)).toBe(false);
    for (const { id } of users.slice(1)) await guild.members.removeRole({ user: id, role });
    await shown().toContain("Champion Otter");
    await guild.members.removeRole({ user: users[0].id, role });
    await shown().toEqual(atFirst);
  },
  120_000,
);
