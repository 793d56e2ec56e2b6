import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Events } from "discord.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { optionValue, parseLine } from "../../src/playground/browser/commandLine.js";
import { suggest } from "../../src/playground/browser/suggestions.js";
import { runnables } from "../../src/playground/discord/commands.js";
import { startPlayground } from "../../src/playground/playground.js";
import { COMMANDS, logIn } from "./harness.js";

async function open(options = {}) {
  const playground = await startPlayground({ port: 0, ...options });
  onTestFinished(() => playground.close());
  const view = async (query = "") => (await fetch(`${playground.url}/view?${query}`)).json();
  const act = (action) => fetch(`${playground.url}/act`, { method: "POST", body: JSON.stringify(action) });
  return { ...playground, view, act };
}

async function statusOf(url, options = {}) {
  const [response] = await once(request(url, options).end(), "response");
  return response.resume().statusCode;
}

describe("the server", () => {
  test("page, REST and gateway refuse a foreign Origin or Host", async () => {
    const { url, apiUrl, token } = await open();
    const foreign = [
      { origin: "http://example.test" },
      { origin: "http://127.0.0.1:1" },
      { origin: "null" },
      { host: "example.test" },
      { host: "localhost.example.test" },
    ];
    for (const target of [url, `${url}/view`, `${apiUrl}/v10/users/@me`]) {
      const status = (headers) =>
        statusOf(target, { headers: { authorization: `Bot ${token}`, ...headers } });
      expect(await status({ origin: new URL(target).origin })).toBe(200);
      for (const headers of foreign) expect(await status(headers)).toBe(403);
    }
    for (const headers of foreign) {
      await expect(once(new WebSocket(new URL(apiUrl).origin, { headers }), "open")).rejects.toThrow("403");
    }
  });

  test("it serves the page's files and no others", async () => {
    const { url } = await open();
    const [, script] = /<script type="module" src="\.([^"]+)"/.exec(await (await fetch(url)).text());
    expect(await statusOf(url, { path: script })).toBe(200);
    expect(await statusOf(url, { path: "/../../package.json" })).toBe(404);
  });

  test("a port that was asked for and is taken gets a clear error", async () => {
    const { url } = await open();
    await expect(startPlayground({ port: Number(new URL(url).port) })).rejects.toThrow(/port \d+ is taken/);
  });

  test("without a port, a second playground takes a free one", async () => {
    const first = await open({ port: undefined });
    expect((await open({ port: undefined })).url).not.toBe(first.url);
  });

  test("ids are the same after a restart", async () => {
    const ids = async () => {
      const { users, channels, roles, bot } = await (await open()).view();
      return { users, channels, roles, bot };
    };
    expect(await ids()).toEqual(await ids());
  });

  test("a skipped day outlives a restart", async () => {
    const folder = mkdtempSync(join(tmpdir(), "hexasort-clock-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const clockFile = join(folder, "data", "clock");
    const { act, clock } = await open({ clockFile });
    await Promise.all([once(clock, "skipped"), act({ type: "skipDay" })]);
    const { now } = await (await open({ clockFile })).view();
    expect((now - Date.now()) / 86_400_000).toBeCloseTo(1);
  });

  test("a private reply reaches its player alone, and bad actions are refused", async () => {
    const playground = await open();
    const { url, view, act } = playground;
    const client = await logIn(playground);
    const files = [{ attachment: Buffer.from("picture"), name: "a.png" }];
    client.on(Events.InteractionCreate, (interaction) => interaction.reply({ files, flags: 64 }));
    await act({ type: "command", player: "Heron", name: "play", values: {} });

    const [message] = (await view("player=Heron")).messages;
    expect(await (await fetch(url + message.files[0].path)).text()).toBe("picture");
    expect((await view("player=Lynx")).messages).toEqual([]);
    expect((await view("player=Heron&place=dm")).messages).toEqual([]);
    expect((await act({ type: "dismiss", player: "Lynx", messageId: message.id })).status).toBe(422);
    expect((await act({ type: "dance" })).status).toBe(400);
    await act({ type: "dismiss", player: "Heron", messageId: message.id });
    expect((await view("player=Heron")).messages).toEqual([]);
  });
});

describe("the command line", () => {
  const view = { commands: runnables(COMMANDS), channels: [{ id: "1", name: "daily" }], roles: [] };
  const read = (line) => {
    const { command, entries } = parseLine(line, view.commands);
    return [
      command.name,
      Object.fromEntries(entries.map((entry) => [entry.option.name, optionValue(entry, view, new Map())])),
    ];
  };

  test.each([
    ["/place cell:C", "place", { cell: "C" }],
    [" /PLACE  c ", "place", { cell: "c" }],
    ["/place Cell: a b:c", "place", { cell: "a b:c" }],
    ["/puzzle  list", "puzzle list", {}],
    [
      "/setup daily level:very easy hour:7 recap:false",
      "setup",
      { channel: "1", level: "easy", hour: 7, recap: false },
    ],
  ])("%s", (line, ...expected) => expect(read(line)).toEqual(expected));

  test("what cannot be read says why", () => {
    expect(parseLine("/placement", view.commands)).toBeUndefined();
    expect(parseLine("/play now", view.commands).stray).toBe("now");
    expect(() => read("/setup hour:soon")).toThrow("whole number");
    expect(() => read("/setup #nowhere")).toThrow("one of: #daily");
    expect(() => read("/puzzle upload a.json")).toThrow("Choose a file");
  });

  test.each([
    ["/pla", ["/play ", "/place cell:"]],
    ["/setup hour:7 re", ["/setup hour:7 recap:"]],
    ["/setup level:ea", ["/setup level:Very easy "]],
    ["/place x", ["/place X "]],
  ])("suggestions for %s", async (line, expected) => {
    const { items } = await suggest(line, view, new Map(), async ({ typed }) => [
      { name: typed.toUpperCase() },
    ]);
    expect(items.map((item) => item.line)).toEqual(expected);
  });
});
