import { describe, expect, test } from "vitest";
import { BOT } from "../../src/playground/discord/world.js";
import { button, COMMANDS, connect, row, startStandIn } from "./harness.js";

const x = (length) => "x".repeat(length);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(String(index)));
const select = (count) => ({
  type: 3,
  custom_id: "s",
  options: times(count, (n) => ({ label: n, value: n })),
});
const file = (bytes) => ({ name: "a.png", data: Buffer.alloc(bytes) });

async function send(discord, method, path, body, files = []) {
  const form = new FormData();
  for (const [index, { name, data }] of files.entries())
    form.append(`files[${index}]`, new Blob([data]), name);
  form.append("payload_json", JSON.stringify(body));
  const headers = { authorization: `Bot ${discord.token}` };
  const response = await fetch(`${discord.apiUrl}/v10${path}`, { method, headers, body: form });
  return { status: response.status, json: await response.json() };
}

async function poster() {
  const discord = await startStandIn();
  const { general } = discord.addGuild();
  return ({ files, ...body }) => send(discord, "POST", `/channels/${general.id}/messages`, body, files);
}

describe("messages", () => {
  test.each([
    ["content", 2000, (n) => ({ content: "🟩".repeat(n) })],
    ["alt text", 1024, (n) => ({ files: [file(1)], attachments: [{ id: 0, description: x(n) }] })],
    ["embeds", 10, (n) => ({ embeds: times(n, (title) => ({ title })) })],
    ["embed total", 6000, (n) => ({ embeds: [{ description: x(4000) }, { footer: { text: x(n - 4000) } }] })],
    ["title", 256, (n) => ({ embeds: [{ title: x(n) }] })],
    ["description", 4096, (n) => ({ embeds: [{ description: x(n) }] })],
    ["fields", 25, (n) => ({ embeds: [{ fields: times(n, (name) => ({ name, value: name })) }] })],
    ["field name", 256, (n) => ({ embeds: [{ fields: [{ name: x(n), value: "v" }] }] })],
    ["field value", 1024, (n) => ({ embeds: [{ fields: [{ name: "n", value: x(n) }] }] })],
    ["rows", 5, (n) => ({ components: times(n, (label) => row(button(label))) })],
    ["buttons in a row", 5, (n) => ({ components: [row(...times(n, button))] })],
    ["select options", 25, (n) => ({ components: [row(select(n))] })],
    ["label", 80, (n) => ({ components: [row(button(x(n)))] })],
    ["custom_id", 100, (n) => ({ components: [row(button("A", { custom_id: x(n) }))] })],
    ["nonce", 25, (n) => ({ content: "x", nonce: x(n) })],
    ["files", 10, (n) => ({ files: times(n, () => file(1)) })],
    ["file size", 10 * 1024 * 1024, (n) => ({ files: [file(n)] }), 40005],
  ])("%s: at most %d", async (_, limit, make, code = 50035) => {
    const post = await poster();
    expect((await post(make(limit))).status).toBe(200);
    expect((await post(make(limit + 1))).json.code).toBe(code);
  });

  test.each([
    ["empty message", { content: " " }],
    ["cannot be duplicated", { components: [row(button("A")), row(button("A"))] }],
    ["between 1 and 100", { components: [row(button("A", { custom_id: "" }))] }],
    ["whole row", { components: [row(select(1), button("A"))] }],
    ["Invalid emoji", { components: [row(button("A", { emoji: { name: "★x" } }))] }],
    ["Components V2", { flags: 1 << 15, components: [{ type: 10, content: "x" }] }],
    [
      "not among the message's files",
      { embeds: [{ image: { url: "attachment://b.png" } }], files: [file(1)] },
    ],
    ["Attachment data not found", { content: "x", attachments: [{ id: "7" }] }],
    ["excludes a list", { content: "x", allowed_mentions: { parse: ["roles"], roles: ["1"] } }],
  ])("refused: %s", async (cause, body) => {
    const { status, json } = await (await poster())(body);
    expect(status).toBe(400);
    expect(JSON.stringify(json)).toContain(cause);
  });

  test("emoji of several code points are accepted", async () => {
    const buttons = ["↩️", "1️⃣", "🇩🇪", "👩🏽‍💻", "💡"].map((name) => button(name, { emoji: { name } }));
    expect((await (await poster())({ components: [row(...buttons)] })).status).toBe(200);
  });
});

describe("command definitions", () => {
  const text = (name, more = {}) => ({ type: 3, name, description: "d", ...more });
  const command = (...options) => [{ name: "a", description: "d", options }];
  const choices = (count) => times(count, (n) => ({ name: x(99) + n[0], value: x(100) }));

  test.each([
    ["lower case", [{ name: "Play", description: "d" }]],
    ["name is invalid", [{ name: "a b", description: "d" }]],
    ["100 or fewer", [{ name: "a", description: x(101) }]],
    ["command names must be unique", [...command(), ...command()]],
    ["Option names must be unique", command(text("b"), text("b"))],
    ["placed before", command(text("b"), text("c", { required: true }))],
    ["excludes choices", command(text("b", { autocomplete: true, choices: choices(1) }))],
    ["<=25", command(text("b", { choices: choices(26) }))],
    ["exclude each other", command(text("b", { type: 1 }), text("c"))],
    ["100 or fewer", command(text("b", { type: 1, options: [text("c", { description: x(101) })] }))],
    ["(8000)", command(text("b", { choices: choices(25) }), text("c", { choices: choices(25) }))],
  ])("refused: %s", async (cause, body) => {
    const { json } = await send(await startStandIn(), "PUT", `/applications/${BOT.id}/commands`, body);
    expect(json.code).toBe(50035);
    expect(JSON.stringify(json)).toContain(cause);
  });

  test("they come back with ids and defaults, and keep their ids", async () => {
    const { discord, client } = await connect();
    const route = `/applications/${BOT.id}/commands`;
    const before = await client.rest.get(route);
    expect(before[1]).toMatchObject({
      type: 1,
      nsfw: false,
      contexts: null,
      default_member_permissions: null,
    });
    expect(before[2].options[0]).toEqual({ type: 7, name: "channel", description: "The channel" });
    const after = await client.application.commands.set(COMMANDS.slice(1));
    expect([...after.keys()]).toEqual(before.slice(1).map(({ id }) => id));
    expect(discord.counts.commandPuts).toBe(2);
  });
});

describe("rates", () => {
  test("too many requests in a second get 429, and discord.js waits it out", async () => {
    const { discord, client } = await connect({ limits: { requestsPerSecond: 4 } });
    for (let sent = 0; sent < 5; sent++) await client.rest.get("/users/@me");
    expect(discord.refusals[0]).toMatchObject({ status: 429, route: "me" });
    expect(discord.requests.filter(({ route, status }) => route === "me" && status === 200)).toHaveLength(5);
  });

  test("interaction routes are exempt", async () => {
    const { discord, player, exchange } = await connect({ limits: { requestsPerSecond: 2 } });
    for (let sent = 0; sent < 5; sent++) await exchange(player.command("play"), (asked) => asked.reply("x"));
    expect(discord.requests.map(({ status }) => status)).toEqual([200, 200, 204, 204, 204, 204, 204]);
  });

  test("too many invalid requests ban the address", async () => {
    const discord = await startStandIn({ limits: { invalidRequestsPerTenMinutes: 2 } });
    const statuses = [];
    for (const token of [discord.token, "wrong", "wrong", discord.token]) {
      const response = await fetch(`${discord.apiUrl}/v10/users/@me`, {
        headers: { authorization: `Bot ${token}` },
      });
      statuses.push(response.status);
    }
    expect(statuses).toEqual([200, 401, 401, 429]);
  });
});
