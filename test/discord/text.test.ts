import { expect, test } from "vitest";
import { plain, shortened } from "../../src/discord/text.js";

test.each([
  ["Narrow bridge, no. 2: easy!", "Narrow bridge, no. 2: easy!"],
  ["**a** _b_ ||c|| `d` ~~e~~", "\\*\\*a\\*\\* \\_b\\_ \\|\\|c\\|\\| \\`d\\` \\~\\~e\\~\\~"],
  ["# big\n> quote", "\\# big \\> quote"],
  ["1. first", "1\\. first"],
  ["@here <@&1> <t:1:R>", "@·here \\<@·&1\\> \\<t:·1:·R\\>"],
  ["[a](https://b.c) discord.gg/x :smile:", "\\[a\\](https:·//b.·c) discord.·gg/x :·smile:"],
  ["end\\", "end\\\\"],
])("%j is shown as it is", (text, escaped) => {
  expect(plain(text).replaceAll("\u200b", "·")).toBe(escaped);
});

test("shortening never splits an emoji", () => {
  expect(shortened("ab🎉cd", 4)).toBe("ab…");
});
