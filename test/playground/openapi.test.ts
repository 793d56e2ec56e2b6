import { describe, expect, test } from "vitest";
import { hasOpenApi, openApiProblems } from "../support/openapi.js";
import { button, connect, row } from "./harness.js";

describe.skipIf(!hasOpenApi)("requests against Discord's OpenAPI description", () => {
  test("what discord.js sends passes", async () => {
    const { discord, guild, player, client, exchange } = await connect();
    const files = [{ attachment: Buffer.from("1"), name: "a.png", description: "alt" }];
    const message = {
      embeds: [{ image: { url: "attachment://a.png" } }],
      components: [row(button("A"))],
      files,
    };
    const { reply } = await exchange(player.command("play"), async (interaction) => {
      await interaction.deferReply({ flags: 64 });
      await interaction.editReply(message);
    });
    await exchange(player.press(reply, "A"), (interaction) => interaction.update(message));
    await exchange(player.autocomplete("place", "cell"), (asked) =>
      asked.respond([{ name: "A", value: "A" }]),
    );
    await client.channels.cache.get(guild.general.id).send({ ...message, nonce: "n", enforceNonce: true });
    await client.users.send(player.user.id, "hello");
    expect(discord.requests).toHaveLength(9);
    expect(openApiProblems(discord.requests)).toEqual([]);
  });

  const callback = "/interactions/1/token/callback";
  test.each([
    ["GET", "/nowhere", undefined, "no such route"],
    ["POST", "/channels/undefined/messages", { content: "x" }, "no such route"],
    ["PUT", "/gateway/bot", undefined, "does not take this method"],
    ["POST", callback, undefined, "needs a body"],
    ["POST", callback, { type: 99 }, "body/type"],
    [
      "POST",
      callback,
      { type: 4, data: { content: "x".repeat(2001) } },
      "content must NOT have more than 2000",
    ],
    ["POST", callback, { type: 7, data: { components: [row(button("x".repeat(81)))] } }, "more than 80"],
    ["PATCH", "/webhooks/1/token/messages/@original", { attachments: [{}] }, "required property 'id'"],
    ["PUT", "/applications/1/commands", [{ name: "a", default_member_permissions: "all" }], "permissions"],
  ])("%s %s is caught (%#)", (method, path, body, cause) => {
    expect(openApiProblems([{ method, path, body }])).toEqual([expect.stringContaining(cause)]);
  });
});
