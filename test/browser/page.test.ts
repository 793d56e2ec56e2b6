import { Events, MessageFlags } from "discord.js";
import { expect, onTestFinished, test } from "vitest";
import { startPlayground } from "../../src/playground/playground.js";
import { button, logIn, row } from "../playground/harness.js";
import {
  answered,
  choose,
  DESKTOP,
  lastMessage,
  openPage,
  overflowsSideways,
  PHONE,
  run,
} from "./browser.js";

/** The page over a bot that says what it was sent, or for /play, the given message. */
async function openEcho(device, message = {}) {
  const playground = await startPlayground({ port: 0 });
  onTestFinished(() => playground.close());
  const client = await logIn(playground);
  client.on(Events.InteractionCreate, async (interaction) => {
    if (interaction.isAutocomplete()) return interaction.respond([{ name: "C · red 4 + 3 → 7", value: "C" }]);
    if (interaction.isMessageComponent())
      return interaction.update(`${interaction.customId} ${interaction.values ?? ""}`);
    if (interaction.commandName === "play")
      return interaction.reply({ ...message, flags: MessageFlags.Ephemeral });
    const file = interaction.options.getAttachment("file");
    const given = interaction.options.data.map(({ name, value, channel }) => `${name}=${channel ?? value}`);
    return interaction.reply(file ? await (await fetch(file.url)).text() : given.join(" "));
  });
  const page = await openPage(playground.url, device);
  return { page, client, said: () => lastMessage(page).locator(".markdown").first().innerText() };
}

test("commands are typed, picked and completed", async () => {
  const { page, said } = await openEcho(DESKTOP);
  await run(page, "/place c");
  expect(await said()).toBe("cell=c");

  await page.keyboard.type("/pl");
  await page.getByRole("option", { name: "/place" }).click();
  await page.getByRole("option", { name: "red 4 + 3" }).waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await answered(page, () => page.keyboard.press("Enter"));
  expect(await said()).toBe("cell=C");

  await page.locator("#line").fill("/setup hour:3");
  await page.keyboard.press("Enter");
  await page.getByText("only for Admin").waitFor();
  await choose(page, "Admin");
  await run(page, "/setup channel:#daily hour:3");
  expect(await said()).toBe("channel=#daily hour=3");

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByLabel("Attach a file").click(),
  ]);
  await chooser.setFiles({
    name: "my puzzle.json",
    mimeType: "application/json",
    buffer: Buffer.from("größe"),
  });
  await answered(page, () => page.getByRole("button", { name: "Send" }).click());
  expect(await said()).toBe("größe");
});

test("on a phone: text stays text, controls work, and private messages and DMs stay private", async () => {
  const html = `<img src=x onerror="throw 1"><b>${"x".repeat(40)}</b>`;
  const options = [{ label: html, value: "v" }];
  const { page, client, said } = await openEcho(PHONE, {
    content: `${html} **bold** <t:0:D>`,
    embeds: [
      { title: html, description: html, fields: [{ name: html, value: html }], footer: { text: html } },
    ],
    components: [row(button(html, { custom_id: "b" })), row({ type: 3, custom_id: "s", options })],
  });
  await answered(page, () => page.getByRole("button", { name: "Play today's puzzle" }).tap());
  expect(await said()).toMatch(/^<img .*<\/b> bold .*19(69|70)$/);
  expect(await page.locator(".body :is(img, b)").count()).toBe(0);
  expect(await overflowsSideways(page)).toBe(false);

  await answered(page, () => lastMessage(page).getByRole("button", { name: "onerror" }).tap());
  expect(await said()).toBe("b");
  await answered(page, () => lastMessage(page).getByRole("combobox").selectOption("v"));
  expect(await said()).toBe("s v");
  expect(await page.getByText("Only you can see this").count()).toBe(1);

  await choose(page, "Heron");
  expect(await page.locator("article").count()).toBe(0);
  await client.users.send("1300000000000000102", "A reminder");
  await page.locator(".unread", { hasText: "DM" }).waitFor();
  await choose(page, "@ DM");
  expect(await said()).toBe("A reminder");
});

test("markdown is drawn as Discord draws it, and only a web address becomes a link", async () => {
  const forms = {
    "## a": "<h2>a</h2>",
    "-# b": '<div class="subtext">b</div>',
    "> c": "<blockquote>c\n</blockquote>",
    "**a *b* \\*\\*** ~~c~~ __d__ `**e**`":
      "<strong>a <em>b</em> **</strong> <s>c</s> <u>d</u> <code>**e**</code>\n",
    "||a||": '<span class="spoiler" tabindex="0">a</span>\n',
    "2 * 3 * 4 snake_case_name \\<@1> 🟩 1️⃣ #1\n": "2 * 3 * 4 snake_case_name &lt;@1&gt; 🟩 1️⃣ #1\n\n",
    "<@1300000000000000102>": '<span class="mention">@Heron</span>\n',
    "</puzzle create:1300000000000000001>": '<span class="mention">/puzzle create</span>\n',
    "[a](<https://example.test/#a_b_c>) [b](javascript:c)":
      '<a href="https://example.test/#a_b_c" target="_blank" rel="noreferrer">a</a> b\n',
    "```json\n{}\n```": "<pre>{}</pre>",
  };
  const { page } = await openEcho(DESKTOP, { content: Object.keys(forms).join("\n") });
  await run(page, "/play");
  expect(await lastMessage(page).locator(".markdown").innerHTML()).toBe(Object.values(forms).join(""));
});
