import { Calendar } from "./calendar.js";

/** The test's own record of what people did, and when. Nothing in it is read from the bot's tables of results. */
export class Model {
  /** Each has `name`, `shownAs`, `actor`, `isAdmin`, `isMember`, `isBanned` and `isForgotten`. */
  players = [];
  /**
   * Each has `player`, `startedAt`, `hints`, `state` and `finishedAt`, and may be `isDeleted`.
   * A daily has `day`, `isRanked` and `isStruck`. A game in a challenge has `challenge`.
   */
  games = [];
  /** Each has `id`, `place`, `closesAt`, and perhaps a `rematch`. */
  challenges = [];
  /** By day: the `title` of the server's own puzzle, and the `authors` who have handled it. */
  scheduled = new Map();
  settings = { place: undefined, isLive: true, ping: undefined, champion: undefined };
  /** Every role that has been chosen for champions, and still exists. */
  championRoles = [];
  /** Each has `player` and `role`. It `isKnown` once the bot has seen it, and `isInDoubt` if a restart came first. */
  givenByHand = [];
  /** By message id: the `day`, the `placeId` and the `mention` with which each post arrived. */
  posts = new Map();
  /** The last day whose post a moderator deleted since `/setup`. It `mayReturn` if that `/setup` was still at work. */
  deletedPost = undefined;

  constructor(readonly clock) {
    this.calendar = new Calendar(clock);
  }

  get members() {
    return this.players.filter(({ isMember }) => isMember);
  }

  gamesIn(challenge) {
    return this.games.filter((game) => game.challenge === challenge);
  }

  forget(player) {
    for (const game of this.games) if (game.player === player) game.isDeleted = true;
    for (const gift of this.givenByHand) if (gift.player === player) gift.isKnown = false;
    player.isForgotten = true;
  }

  /** Discord takes the roles and the nickname of whoever leaves. */
  depart(player) {
    Object.assign(player, { isMember: false, shownAs: player.name });
    this.givenByHand = this.givenByHand.filter((gift) => gift.player !== player);
  }
}
