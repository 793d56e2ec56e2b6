import { type Guild, type MessageComponentInteraction, PermissionFlagsBits } from "discord.js";
import type { SmallChange } from "../features/asker.js";
import type { Game } from "../features/play/games.js";
import type { ShownBoard } from "../features/play/moves.js";
import { PRACTICE_LEVELS } from "../features/practice/levels.js";
import { Refusal } from "../features/refusal.js";
import type { StackStyle } from "../generate/fair.js";
import { sayIn } from "../text/languages.js";
import { phrase } from "../text/say.js";
import { type Request, serverOf } from "./command.js";
import { type Meaning, parseCustomId } from "./customId.js";
import type { Audience, Plan, Reply } from "./reply.js";
import { boardReply, chainReply, giveUpQuestion, hintReply, moreReply } from "./views/board.js";
import { challengeReply } from "./views/challenge.js";
import { makeRoleReply } from "./views/championRole.js";
import { leaderboardReply } from "./views/leaderboard.js";
import { reviewPage, reviewReply } from "./views/review.js";
import { OPEN_OTHERS, othersReply } from "./views/reviewOthers.js";
import { rulesReply } from "./views/rules.js";
import { shareReply } from "./views/share.js";
import { draftReply } from "./views/upload.js";
import { todayReply } from "./views/welcome.js";
import { whyReply } from "./views/why.js";

interface Press extends Request {
  readonly args: readonly string[];
  /** What was chosen in a select. */
  readonly picked: string | undefined;
  readonly isAdmin: boolean;
  readonly guild: Guild | undefined;
  readonly messageId: string;
}

/** The router itself answers the button that launches the Activity. */
type Handled = Exclude<Meaning, "launch">;

type Handler = (press: Press) => Plan;

function unknownButton(): Refusal {
  return new Refusal(phrase("refusal-unknown-button"));
}

function answer(audience: Audience, run: (press: Press) => Promise<Reply>, changes?: SmallChange): Handler {
  return (press) => ({ audience, changes, run: () => run(press) });
}

function showing(audience: Audience, run: (press: Press) => Promise<Reply>): Handler {
  return answer(audience, run, "nothing");
}

function opening(open: (press: Press) => Promise<Game>): Handler {
  return answer("private", async (press) => boardReply(press.services, await open(press)));
}

/** A press on a board: it acts only if that board is the player's own, and current. */
function onBoard(act: (game: Game, press: Press) => Promise<Reply>): Handler {
  const run = async (press: Press): Promise<Reply> =>
    act(await press.services.moves.shownGame(press.player, boardOf(press)), press);
  return answer("update", run, "a move");
}

function boardOf({ args: [gameId = "", revision] }: Press): ShownBoard {
  return { gameId, revision: Number(revision) };
}

async function gameToShow({ services: { games }, player, args: [gameId = ""] }: Press): Promise<Game> {
  return games.toShow(await games.owned(player, gameId));
}

function move(act: (game: Game, press: Press) => Promise<Game>): Handler {
  return onBoard(async (game, press) => boardReply(press.services, await act(game, press)));
}

function practice(stacks: StackStyle): Handler {
  return opening(({ services, player, args }) => {
    const level = PRACTICE_LEVELS.find((known) => known === args[0]);
    if (!level) throw unknownButton();
    return services.lobby.practice(player, level, stacks);
  });
}

const HANDLERS: Record<Handled, Handler> = {
  play: answer("private", ({ services, player }) => todayReply(services, player)),
  begin: opening(({ services, player }) => services.lobby.today(player)),
  practice: practice("solid"),
  layered: practice("layered"),
  rules: showing("update", ({ services, say, args: [stacks] }) =>
    rulesReply(services.pictures, stacks === "layered" ? stacks : "solid", say),
  ),
  lesson: opening(({ services, player, args: [kind, key = ""] }) =>
    services.lobby.lesson(player, kind === "classic" ? kind : "tutorial", key),
  ),

  place: move((game, { services, args }) => services.moves.place(game, Number(args[2]))),
  pick: move((game, { services, picked }) => services.moves.place(game, Number(picked))),
  hold: onBoard((game, { services, args }) => boardReply(services, game, undefined, Number(args[2]))),
  chain: showing("update", async (press) => {
    const { services, player, args } = press;
    return chainReply(services, await services.moves.gameAsShown(player, boardOf(press)), Number(args[2]));
  }),
  why: onBoard((game, { services, args }) => whyReply(services, game, Number(args[2]) || 0)),
  undo: move((game, { services }) => services.moves.undo(game)),
  rewind: move((game, { services }) => services.moves.rewind(game)),
  giveup: move((game, { services }) => services.moves.giveUp(game)),
  hint: onBoard(async (game, { services }) => hintReply(services, await services.moves.hint(game))),
  quit: onBoard(async (game) => giveUpQuestion(game)),
  show: showing("update", async (press) => boardReply(press.services, await gameToShow(press))),
  more: showing("update", async (press) => moreReply(press.services, await gameToShow(press))),

  share: showing("public", async ({ services, player, say, args: [gameId = ""] }) =>
    shareReply(await services.games.owned(player, gameId), say),
  ),
  review: showing("private", ({ services, player, args: [gameId = ""] }) =>
    reviewReply(services, player, gameId),
  ),
  reviewPage: showing("update", ({ services, player, args: [gameId = "", page] }) =>
    reviewPage(services, player, gameId, Number(page) || 0),
  ),
  others: ({ services, player, args: [gameId = "", step = ""] }) => ({
    audience: step === OPEN_OTHERS ? "private" : "update",
    changes: "nothing",
    run: () => othersReply(services, player, gameId, step),
  }),

  // A leaderboard is public and shows its asker's row, so anybody else who turns a page gets a copy.
  board: ({ services, player, say, args: [board = "", page, askerId] }) => ({
    audience: askerId === player.userId ? "update" : "private",
    changes: "nothing",
    run: () =>
      leaderboardReply(
        services,
        { ...player, guildId: serverOf(player), board, page: Number(page) || 0 },
        say,
      ),
  }),

  // Where the bot is not in the channel, a press is its only chance to bring the challenge's message up to date.
  join: answer("update", async ({ services, player, messageId, args: [id = ""] }) => {
    const game = await services.challenges.join(player, id);
    const race = await services.challenges.race(id);
    await services.challenges.keepLive(race.challenge, messageId);
    const privately = game
      ? await boardReply(services, game)
      : { content: sayIn(player.language)("chat-challenge-closed") };
    return { ...challengeReply(race), privately };
  }),
  race: showing("update", async ({ services, args: [id = ""] }) =>
    challengeReply(await services.challenges.race(id)),
  ),
  rematch: answer("public", async ({ services, player, args: [id = ""] }) =>
    challengeReply(await services.challenges.rematch(player, id)),
  ),

  draft: answer("update", ({ services, player, say, isAdmin, args: [id = "", choice = ""] }) =>
    draftReply(services, { player, isAdmin }, id, choice, say),
  ),

  makeRole: answer("update", (press) => makeRoleReply(press, press.guild, press.isAdmin)),

  forget: answer("update", async ({ services, player, say, args: [userId] }) => {
    if (userId !== player.userId) throw new Refusal(phrase("refusal-not-your-data"));
    await services.privacy.delete(userId);
    return { content: say("chat-deleted") };
  }),
  keep: showing("update", async ({ say }) => ({ content: say("chat-not-deleted") })),
};

export function planPress(interaction: MessageComponentInteraction, request: Request): Plan {
  const { meaning, args } = parseCustomId(interaction.customId);
  if (!Object.hasOwn(HANDLERS, meaning)) throw unknownButton();
  const picked = interaction.isStringSelectMenu() ? interaction.values[0] : undefined;
  const isAdmin = interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
  return HANDLERS[meaning as Handled]({
    ...request,
    args,
    picked,
    isAdmin,
    guild: interaction.guild ?? undefined,
    messageId: interaction.message.id,
  });
}
