import type { MessageComponentInteraction } from "discord.js";
import type { Game } from "../services/play/games.js";
import { DIFFICULTIES } from "../services/play/practiceStock.js";
import { Refusal } from "../services/refusal.js";
import { type Request, serverOf } from "./command.js";
import { type Meaning, parseCustomId } from "./customId.js";
import type { Audience, Plan, Reply } from "./reply.js";
import { boardReply, giveUpQuestion, hintReply } from "./views/board.js";
import { leaderboardReply } from "./views/leaderboard.js";
import { reviewPage, reviewReply } from "./views/review.js";
import { shareReply } from "./views/share.js";

interface Press extends Request {
  readonly args: readonly string[];
  /** What was chosen in a select. */
  readonly picked: string | undefined;
}

type Handler = (press: Press) => Plan;

function unknownButton(): Refusal {
  return new Refusal("That button no longer works. Use /play to open your board.");
}

function answer(audience: Audience, run: (press: Press) => Promise<Reply>): Handler {
  return (press) => ({ audience, run: () => run(press) });
}

function opening(open: (press: Press) => Promise<Game>): Handler {
  return answer("private", async (press) => boardReply(press.services, await open(press)));
}

/** A press on a board: it acts only if that board is the player's own, and current. */
function onBoard(act: (game: Game, press: Press) => Promise<Reply>): Handler {
  return answer("update", async (press) => {
    const [gameId = "", revision] = press.args;
    return act(
      await press.services.moves.shownGame(press.player, { gameId, revision: Number(revision) }),
      press,
    );
  });
}

function move(act: (game: Game, press: Press) => Promise<Game>): Handler {
  return onBoard(async (game, press) => boardReply(press.services, await act(game, press)));
}

const HANDLERS: Record<Meaning, Handler> = {
  play: opening(({ services, player }) => services.lobby.today(player)),
  practice: opening(({ services, player, args }) => {
    const difficulty = DIFFICULTIES.find((known) => known === args[0]);
    if (!difficulty) throw unknownButton();
    return services.lobby.practice(player, difficulty);
  }),
  lesson: opening(({ services, player, args: [kind, key = ""] }) =>
    services.lobby.lesson(player, kind === "classic" ? kind : "tutorial", key),
  ),

  place: move((game, { services, args }) => services.moves.place(game, Number(args[2]))),
  pick: move((game, { services, picked }) => services.moves.place(game, Number(picked))),
  undo: move((game, { services }) => services.moves.undo(game)),
  rewind: move((game, { services }) => services.moves.rewind(game)),
  giveup: move((game, { services }) => services.moves.giveUp(game)),
  hint: onBoard(async (game, { services }) => hintReply(services, await services.moves.hint(game))),
  quit: onBoard(async (game) => giveUpQuestion(game)),
  show: answer("update", async ({ services, player, args: [gameId = ""] }) =>
    boardReply(services, await services.games.owned(player, gameId)),
  ),

  share: answer("public", async ({ services, player, args: [gameId = ""] }) =>
    shareReply(await services.games.owned(player, gameId)),
  ),
  review: answer("private", ({ services, player, args: [gameId = ""] }) =>
    reviewReply(services, player, gameId),
  ),
  reviewPage: answer("update", ({ services, player, args: [gameId = "", page] }) =>
    reviewPage(services, player, gameId, Number(page) || 0),
  ),

  // A leaderboard is public and shows its asker's row, so anybody else who turns a page gets a copy.
  board: ({ services, player, args: [board = "", page, askerId] }) => ({
    audience: askerId === player.userId ? "update" : "private",
    run: () =>
      leaderboardReply(services, {
        guildId: serverOf(player),
        userId: player.userId,
        board,
        page: Number(page) || 0,
      }),
  }),

  forget: answer("update", async ({ services, player, args: [userId] }) => {
    if (userId !== player.userId)
      throw new Refusal("That is someone else's button. Use /privacy for your own data.");
    await services.privacy.delete(userId);
    return { content: "Your games, scores, streak and reminder are deleted." };
  }),
  keep: answer("update", async () => ({ content: "Nothing was deleted." })),
};

export function planPress(interaction: MessageComponentInteraction, request: Request): Plan {
  const { meaning, args } = parseCustomId(interaction.customId);
  if (!Object.hasOwn(HANDLERS, meaning)) throw unknownButton();
  const picked = interaction.isStringSelectMenu() ? interaction.values[0] : undefined;
  return HANDLERS[meaning as Meaning]({ ...request, args, picked });
}
