import type { Game } from "../features/play/game.js";
import type { ShownBoard } from "../features/play/moves.js";
import type { GameAction, OpenRequest } from "../features/play/requests.js";
import { playableViewOf, viewOf } from "../features/play/view.js";
import { PRACTICE_LEVELS } from "../features/practice/levels.js";
import type { StackStyle } from "../generate/fair.js";
import { Refusal } from "../runtime/refusal.js";
import { sayIn } from "../text/languages.js";
import { phrase } from "../text/say.js";
import type { Meaning } from "./customId.js";
import type { Audience, Reply } from "./reply.js";
import { type Request, serverOf } from "./request.js";
import { boardReply, chainReply, giveUpQuestion, hintReply, moreReply } from "./views/board.js";
import { challengeReply, newChallengeReply, placeOf } from "./views/challenge.js";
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
  readonly messageId: string;
}

/** The fields are those of `Handler`. */
interface Button {
  readonly audience: Audience | ((args: readonly string[], userId: string) => Audience);
  readonly isMove?: true;
  readonly isRepeatable?: true;
  run(press: Press): Promise<Reply>;
}

function changing(audience: Audience, run: Button["run"]): Button {
  return { audience, run };
}

function showing(audience: Button["audience"], run: Button["run"]): Button {
  return { audience, run, isRepeatable: true };
}

function opening(request: (args: readonly string[]) => OpenRequest): Button {
  return changing("private", async (press) =>
    boardReply(press, await press.services.gameOpener.open(press.player, request(press.args))),
  );
}

function practice(stacks: StackStyle): Button {
  return opening(([wanted]) => {
    const level = PRACTICE_LEVELS.find((known) => known === wanted);
    if (!level) throw new Refusal(phrase("refusal-unknown-button"));
    return { kind: "practice", level, stacks };
  });
}

function boardOf({ args: [gameId = "", revision] }: Press): ShownBoard {
  return { gameId, revision: Number(revision) };
}

/** The button names its board's revision, so a second press finds the board out of date and changes nothing. */
function onBoard(act: (press: Press, game: Game) => Promise<Reply>): Button {
  return {
    audience: "update",
    isMove: true,
    isRepeatable: true,
    run: async (press) => act(press, await press.services.moves.shownGame(press.player, boardOf(press))),
  };
}

function move(action: (press: Press) => GameAction, reply = boardReply): Button {
  return onBoard(async (press, game) =>
    reply(press, await press.services.moves.perform(game, action(press))),
  );
}

async function resumed({ services: { games }, player, args: [gameId = ""] }: Press): Promise<Game> {
  return games.resumeIfOpen(await games.owned(player, gameId));
}

/** The button that launches the Activity is answered in `launch.ts`. */
export const BUTTONS: Record<Exclude<Meaning, "launch">, Button> = {
  play: changing("private", todayReply),
  begin: opening(() => ({ kind: "today" })),
  practice: practice("solid"),
  layered: practice("layered"),
  lesson: opening(([kind, key = ""]) => ({ kind: kind === "classic" ? kind : "lesson", key })),
  rules: showing("update", ({ services, say, args: [stacks] }) =>
    rulesReply(services.pictures, stacks === "layered" ? stacks : "solid", say),
  ),

  place: move(({ args }) => ({ type: "place", move: Number(args[2]) })),
  pick: move(({ picked }) => ({ type: "place", move: Number(picked) })),
  undo: move(() => ({ type: "undo" })),
  rewind: move(() => ({ type: "rewind" })),
  giveup: move(() => ({ type: "give-up" })),
  hint: move(() => ({ type: "hint" }), hintReply),
  hold: onBoard((press, game) => boardReply(press, game, { picked: Number(press.args[2]) })),
  why: onBoard((press, game) => whyReply(press, game, Number(press.args[2]) || 0)),
  quit: onBoard(async ({ services, player }, game) =>
    giveUpQuestion(await playableViewOf(services, game, player)),
  ),
  chain: showing("update", async (press) => {
    const game = await press.services.moves.gameAsShown(press.player, boardOf(press));
    return chainReply(press, game, Number(press.args[2]));
  }),
  show: showing("update", async (press) => boardReply(press, await resumed(press))),
  more: showing("update", async (press) => moreReply(press, await resumed(press))),

  share: showing("public", async ({ services, player, say, args: [gameId = ""] }) =>
    shareReply(player, viewOf(await services.games.owned(player, gameId), say)),
  ),
  review: showing("private", (press) => reviewReply(press, press.args[0] ?? "")),
  reviewPage: showing("update", (press) =>
    reviewPage(press, press.args[0] ?? "", Number(press.args[1]) || 0),
  ),
  others: showing(
    ([, step]) => (step === OPEN_OTHERS ? "private" : "update"),
    (press) => othersReply(press, press.args[0] ?? "", press.args[1] ?? ""),
  ),

  // A leaderboard is public and shows its asker's row, so anybody else who turns a page gets a copy.
  board: showing(
    ([, , askerId], userId) => (askerId === userId ? "update" : "private"),
    ({ services, player, say, args: [board = "", page] }) =>
      leaderboardReply(
        services,
        { ...player, guildId: serverOf(player), board, page: Number(page) || 0 },
        say,
      ),
  ),

  // Where the bot is not in the channel, a press is its only chance to bring the challenge's message up to date.
  join: changing("update", async (press) => {
    const { services, player, messageId } = press;
    const [id = ""] = press.args;
    const game = await services.challenges.join(player, id);
    const race = await services.challenges.race(id);
    const notePosted = (): Promise<void> => services.challenges.notePosted(race, messageId);
    const privately = game
      ? await boardReply(press, game)
      : { content: sayIn(player.language)("chat-challenge-closed") };
    return { ...challengeReply(race), privately, onSent: notePosted, onLost: notePosted };
  }),
  race: showing("update", async ({ services, args: [id = ""] }) =>
    challengeReply(await services.challenges.race(id)),
  ),
  rematch: changing("public", async (press) => {
    const { challenges } = press.services;
    return newChallengeReply(
      challenges,
      await challenges.rematch(press.player, press.args[0] ?? "", await placeOf(press)),
    );
  }),

  draft: changing("update", (press) => draftReply(press, press.args[0] ?? "", press.args[1] ?? "")),
  makeRole: changing("update", makeRoleReply),

  forget: changing("update", async ({ services, player, say, args: [userId] }) => {
    if (userId !== player.userId) throw new Refusal(phrase("refusal-not-your-data"));
    await services.privacy.delete(userId);
    return { content: say("chat-deleted") };
  }),
  keep: showing("update", async ({ say }) => ({ content: say("chat-not-deleted") })),
};
