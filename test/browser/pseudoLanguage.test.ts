import { expect, test } from "vitest";
import { middleOf, waitOutTapGuard } from "../../bench/page/pageServer.js";
import { cellOf, pickOf } from "../../src/rules/move.js";
import { legalMoves, place } from "../../src/rules/position.js";
import { Solver } from "../../src/solver/solver.js";
import { addLanguage, sayIn } from "../../src/text/languages.js";
import { PLAYERS, pseudoSource, realDaily, strayWords } from "../support/pseudoLanguage.js";
import { linkOn, startSite } from "../web/site.js";
import { atRest, cell, SLOW, SMALL_PHONE, sharedBrowser } from "./board.js";

addLanguage(PLAYERS.locale, () => pseudoSource(PLAYERS));
addLanguage("bg", () => pseudoSource(PLAYERS).replace(/^(game-hint|page-menu) =.*/gm, ""));

const say = sayIn(PLAYERS.locale);
const open = sharedBrowser();

/** Runs in the page, and keeps every text that is shown, read out or painted, however briefly. */
function gatherTexts() {
  const texts = new Set();
  window.texts = texts;
  new MutationObserver(() => {
    // What the page would say if it could not start is in the browser's language, as the link is then never read.
    for (const element of document.querySelectorAll("body *:not(script, style, noscript, .unable)")) {
      for (const node of element.childNodes) if (node instanceof Text) texts.add(node.data);
      for (const { name, value } of element.attributes)
        if (/^(aria-(label|.*description|valuetext)|title|alt|placeholder)$/.test(name)) texts.add(value);
    }
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    texts.add(text);
    fillText.call(this, text, ...place);
  };
}

/** The browser is English: the language comes from the player's link. */
async function visit(link) {
  const page = await open("about:blank", { ...SMALL_PHONE, reducedMotion: "reduce" });
  await page.addInitScript(gatherTexts);
  await page.goto(link);
  const texts = () => page.evaluate(() => [...window.texts]);
  return {
    page,
    texts,
    strays: async () => (await texts()).filter((text) => strayWords(text, PLAYERS).length > 0),
    /** Taps the last button of each name in turn, which is a dialog's if one is open. */
    async tap(...names) {
      for (const name of names) {
        const button = page.getByRole("button", { name }).last();
        await button.waitFor();
        await waitOutTapGuard();
        await button.tap();
        await page
          .getByText(say("page-loading"))
          .or(page.getByText(say("page-working")))
          .waitFor({ state: "detached" });
        await atRest(page);
      }
    },
  };
}

test("an untranslated word is found in a button and in a label", SLOW, async () => {
  const { world } = await startSite();
  const { page, strays } = await visit(linkOn(await world.player("1", { locale: "bg" }).command("play")));
  await page.locator(".board").waitFor();
  expect((await strays()).sort()).toEqual(["Hint −1", "Menu"]);
});

test.each(["solid", "layered"])(
  "a %s daily on the page is all in the player's language",
  SLOW,
  async (stacks) => {
    const daily = realDaily(stacks);
    const { world } = await startSite({ daily });
    for (const name of "234") await world.winToday(world.player(name));
    const me = world.player("1", { locale: PLAYERS.locale });
    const { page, texts, strays, tap } = await visit(linkOn(await me.command("play")));
    const close = say("page-close");
    await page.locator(".board").waitFor();
    await waitOutTapGuard();
    await page.locator(".goal").tap();
    await tap(close, say("game-give-up"), say("game-keep-playing"), say("game-hint"));

    async function play(move) {
      const slots = stacks === "layered" ? [`.hand .slot >> nth=${pickOf(move)}`] : [];
      for (const selector of [...slots, cell(cellOf(move))]) {
        await waitOutTapGuard();
        const { x, y } = await middleOf(page, selector);
        await page.touchscreen.tap(x, y);
      }
    }

    let losses = 0;
    for (const move of daily.line) {
      const { position } = (await world.game(me)).progress.current;
      const solver = new Solver(position.puzzle);
      const losing = legalMoves(position).find(
        (one) => typeof solver.sightOf(place(position, one), {}, position.puzzle.sight) === "number",
      );
      if (losing !== undefined && losses++ < 2) {
        await play(losing);
        await tap(say("game-why"), close, say("game-undo"));
      }
      await play(move);
      await expect
        .poll(async () => (await world.game(me)).progress.current.position.played.length)
        .toBe(position.played.length + 1);
      await atRest(page);
    }

    await tap(say("game-review"));
    await page.getByText(say("page-review-green")).waitFor();
    const next = page.getByRole("button", { name: say("game-next") });
    while (await next.isVisible()) await page.keyboard.press("ArrowRight");
    await tap(close, say("page-leaderboard"));
    await tap(say("page-period-week"), say("page-period-month"), say("page-period-all"), close);
    await tap(say("page-menu"), say("page-stats"), close);

    expect(await strays()).toEqual([]);
    expect(await texts()).toEqual(
      expect.arrayContaining([say("page-hint-head"), say("page-common-mistake")]),
    );
  },
);

test("so are a newcomer's menu, lessons and practice", SLOW, async () => {
  const { world } = await startSite();
  const player = { userId: "1", guildId: world.guild.id, language: PLAYERS.locale };
  const { strays, tap } = await visit(await world.services.tokens.boardLink(player));
  const [close, giveUp] = [say("page-close"), [say("game-give-up"), say("game-give-up-yes")]];
  await tap(say("page-lessons"), say("server-course-layers"), close, say("page-stats"), close);
  await tap(say("page-more"), say("page-shelf-classics"), say("page-shelf-own"), close);
  await tap(say("game-start-tutorial"), ...giveUp, say("server-onward-lesson"), say("page-menu"));
  await tap(say("page-practice-auto"), ...giveUp, say("page-menu"), say("page-stats"));
  expect(await strays()).toEqual([]);
});
