import { expect, onTestFinished, test } from "vitest";
import { activitySignIn } from "../../src/web/activity/signIn.js";
import { WebServer } from "../../src/web/server/server.js";
import { PATIENCE } from "../support/patience.js";
import { startWorld } from "../support/world.js";
import { client } from "../web/site.js";

const LAUNCH = "Open in Discord";
const labels = (message) => message.buttons.map(({ label }) => label);

/** A world whose app has an Activity, and the door to it. */
async function withActivity({ entryPoint = {}, limits = {} } = {}) {
  const world = await startWorld({ app: { publicUrl: "http://127.0.0.1", clientSecret: "set" }, limits });
  const { discord } = world;
  const before = await world.player().command("play");
  discord.enableActivities(entryPoint);
  await world.restart();

  async function startSignIn(clientSecret = discord.clientSecret) {
    const { token, apiUrl } = discord;
    const signInMethods = [
      activitySignIn({ token, apiUrl, clientSecret, patience: PATIENCE }, world.services.context.log),
    ];
    const server = new WebServer(world.services, { signInMethods });
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${await server.listen("127.0.0.1", 0)}`;
    const { post } = client(url);
    return Object.assign((body, headers) => post("enter/activity", body, undefined, headers), { url });
  }
  const codeOf = (player) => discord.activities.authorize(player.user);
  return { world, discord, before, startSignIn, codeOf };
}

test("the user and the server come from Discord, whatever the page says", async () => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const ada = world.player("Ada");
  const claims = { userId: world.admin().user.id, guildId: discord.addGuild().id };
  const withoutBot = discord.addGuild({ hasBot: false }).general;
  for (const [there, guildId] of [
    [ada, world.guild.id],
    [ada.inDm(), undefined],
    [ada.in(withoutBot), undefined],
  ]) {
    const { instanceId } = await there.launch();
    const { body } = await enter({ code: codeOf(ada), instanceId, ...claims });
    const pass = await world.services.tokens.read("session", body.token);
    expect([pass.player.userId, pass.player.guildId, pass.mayEdit]).toEqual([ada.user.id, guildId, false]);
    expect(discord.activities.userOf(body.extra.accessToken)).toBe(ada.user);
  }
});

test("a sign-in that Discord does not vouch for is refused, and no secret is logged", async () => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const [ada, bob] = [world.player("Ada"), world.player("Bob")];
  const { instanceId } = await ada.launch();
  const good = () => ({ code: codeOf(ada), instanceId });
  const refused = async (asking, status, words) => {
    const answer = await asking;
    expect([answer.status, answer.body]).toEqual([status, { error: expect.stringMatching(words) }]);
  };

  const used = good();
  const origin = `https://${discord.commands[0].application_id}.discordsays.com`;
  expect((await enter(used, { origin })).status).toBe(200);
  await refused(enter(used), 422, /did not accept the sign-in/);
  await refused(enter({ code: "made-up", instanceId }), 422, /did not accept the sign-in/);
  await refused(enter({ code: codeOf(bob), instanceId }), 422, /does not see you/);
  await refused(enter({ ...good(), instanceId: "i-1" }), 422, /does not see you/);
  await refused(enter({ ...good(), instanceId: "../commands" }), 400, /instanceId/);
  await refused(enter({}), 400, /code/);
  await refused(enter(good(), { origin: "https://1.discordsays.com" }), 403, /own page/);
  for (const route of ["oauthToken", "me", "activityInstance", "member"]) {
    discord.injectFault({ route, answer: 500, times: Infinity });
    await refused(enter(good()), 503, /try again/);
    discord.clearFaults();
  }
  await refused((await startSignIn("an-old-secret"))(good()), 422, /operator/);
  discord.activities.leave(ada);
  await refused(enter(good()), 422, /does not see you/);

  expect(world.logs.join()).toContain("DISCORD_CLIENT_SECRET");
  expect(world.logs.join()).not.toMatch(
    new RegExp(`${discord.clientSecret}|an-old-secret|access-[0-9a-f]{8}`),
  );
});

const requestsTo = (discord, route) => discord.requests.filter((request) => request.route === route);

test("bad sign-ins from the proxy's address lock nobody out, and few of them reach Discord", async () => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const ada = world.player("Ada");
  const { instanceId } = await ada.launch();
  const { body: session } = await enter({ code: codeOf(ada), instanceId });
  const { post } = client(enter.url);
  for (let sent = 0; sent < 70; sent++)
    await Promise.all([enter({}), enter({ code: "made-up", instanceId }), post("home", {}, "forged")]);
  expect(requestsTo(discord, "oauthToken")).toHaveLength(2);
  expect((await enter({ code: codeOf(ada), instanceId })).status).toBe(200);

  // Only a 401 makes the page renew its session.
  world.clock.now += session.msLeft + 1000;
  await Promise.all(Array.from({ length: 70 }, () => post("home", {}, "forged")));
  expect((await post("home", {}, session.token)).status).toBe(401);
});

test("a ticket renews a session, for its user in its Activity alone", async () => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const ada = world.player("Ada", { locale: "de" });
  const { instanceId } = await ada.launch();
  const { ticket } = (await enter({ code: codeOf(ada), instanceId })).body.extra;

  const { body } = await (await startSignIn())({ ticket, instanceId });
  expect((await world.services.tokens.read("session", body.token)).player).toMatchObject({
    userId: ada.user.id,
    guildId: world.guild.id,
    language: "de",
  });
  const elsewhere = (await ada.inDm().launch()).instanceId;
  expect((await enter({ ticket, instanceId: elsewhere })).status).toBe(422);
  expect((await enter({ ticket: ticket.slice(0, -4), instanceId })).status).toBe(422);
  discord.activities.leave(ada);
  expect((await enter({ ticket, instanceId })).status).toBe(422);
});

test.each(["oauthToken", "activityInstance", "member"])("a 429 on %s is waited out", async (route) => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const ada = world.player("Ada");
  const { instanceId } = await ada.launch();
  const signIn = async () => (await enter({ code: codeOf(ada), instanceId })).status;
  discord.injectFault({ route, answer: 429, retryAfterMs: 30 });
  expect(await signIn()).toBe(200);

  discord.injectFault({ route, answer: 429, retryAfterMs: 600_000 });
  expect([await signIn(), await signIn(), await signIn()]).toEqual([503, 503, 503]);
  expect(requestsTo(discord, route).map(({ status }) => status)).toEqual([429, 200, 429]);
});

test.each([
  ["in one Activity", 1],
  ["each on a server of their own", 60],
])("60 sign-ins at once, %s, keep to a limit of 10 a second and all get in", async (_, servers) => {
  const limits = { signInRequestsPerSecond: 10 };
  const { discord, startSignIn, codeOf } = await withActivity({ limits });
  const enter = await startSignIn();
  const channels = Array.from({ length: servers }, () => discord.addGuild().general);
  const signIns = Array.from({ length: 60 }, (_, index) => {
    const player = discord.addPlayer(channels[index % servers]);
    const { instanceId } = discord.activities.launch(player.user, player.channel);
    return { code: codeOf(player), instanceId };
  });
  // Discord's answers overtake each other.
  discord.injectFault({ delayMs: 150, share: 0.3 });

  const answers = await Promise.all(signIns.map((body) => enter(body)));
  expect(discord.requests.filter(({ status }) => status === 429).map(({ path }) => path)).toEqual([]);
  expect(answers.map(({ status }) => status)).toEqual(Array(60).fill(200));
});

test("a crowd tries a wrong secret only once", async () => {
  const { world, discord, startSignIn } = await withActivity();
  const enter = await startSignIn("an-old-secret");
  const { instanceId } = await world.player().launch();
  await Promise.all(Array.from({ length: 20 }, (_, index) => enter({ code: `code-${index}`, instanceId })));
  expect(requestsTo(discord, "oauthToken").map(({ status }) => status)).toEqual([401]);
});

test.each([
  ["me", 422],
  ["activityInstance", 503],
])("a 401 on %s fails that sign-in alone, and logs no token", async (route, status) => {
  const { world, discord, startSignIn, codeOf } = await withActivity();
  const enter = await startSignIn();
  const ada = world.player("Ada");
  const { instanceId } = await ada.launch();
  const signIn = async () => (await enter({ code: codeOf(ada), instanceId })).status;
  discord.injectFault({ route, answer: 50001, status: 401 });
  expect([await signIn(), await signIn()]).toEqual([status, 200]);
  expect(world.logs.join()).not.toMatch(/access-[0-9a-f]{8}/);
  expect(world.logs.join()).not.toContain(discord.token);
});

test("any client may frame the Activity, and nobody the page of a link", async () => {
  const { url } = await (await withActivity()).startSignIn();
  const policyOf = async (query) => (await fetch(`${url}/${query}`)).headers.get("content-security-policy");
  expect(await policyOf("?frame_id=1")).toMatch(/^default-src 'self'(?!.*frame-ancestors)/);
  expect(await policyOf("")).toContain("frame-ancestors 'none'");
});

test("a board and the daily post launch their own game, once Activities are enabled", async () => {
  const { world, discord, before } = await withActivity({ entryPoint: { handler: 1 } });
  expect(labels(before)).not.toContain(LAUNCH);
  const ada = world.player("Ada");
  const daily = await ada.command("play");
  expect(labels(daily).slice(-2)).toEqual(["Open board", LAUNCH]);
  const lesson = await ada.press(await ada.command("rules"), "Start the tutorial");

  await world.admin().command("setup", { channel: world.guild.general });
  await world.tick();
  const [post] = discord.messagesIn(world.guild.general);
  for (const [message, kind] of [
    [post, "daily"],
    [lesson, "tutorial"],
    [daily, "daily"],
  ]) {
    expect(await ada.press(message, LAUNCH)).toMatchObject({ kind: "launch" });
    await world.app.bot.router.inHand.finished();
    expect((await world.game(ada)).stored.kind).toBe(kind);
  }
  expect(await ada.launch()).toMatchObject({ kind: "launch" });

  discord.commands.pop();
  await world.restart();
  expect(await ada.launch()).toMatchObject({ kind: "launch" });

  discord.application.flags = 0;
  await world.restart();
  expect(await ada.press(daily, LAUNCH)).toMatchObject({
    ephemeral: true,
    text: expect.stringContaining("/play"),
  });
});
