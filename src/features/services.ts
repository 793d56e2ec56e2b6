import type { Context } from "../runtime/context.js";
import { Limits } from "../runtime/limits.js";
import { Challenges } from "./challenge/challenges.js";
import { ChampionRoles } from "./champion/championRoles.js";
import { Dailies } from "./daily/dailies.js";
import { type Installation, loadInstallation } from "./daily/installation.js";
import { Posts } from "./daily/posts.js";
import { Pregenerator } from "./daily/pregenerate.js";
import { ServerDays } from "./daily/serverDays.js";
import { Languages } from "./languages.js";
import { Leaderboards } from "./leaderboard/leaderboards.js";
import { Lessons } from "./lessons/lessons.js";
import { LiveMessages } from "./liveMessages/liveMessages.js";
import { Members } from "./members/members.js";
import { Notices } from "./notices.js";
import { GameOpener } from "./play/gameOpener.js";
import { Games } from "./play/games.js";
import { Moves } from "./play/moves.js";
import { Pictures } from "./play/pictures.js";
import { PuzzleStore } from "./play/puzzleStore.js";
import { SolverClient } from "./play/solverClient.js";
import { SpoilerGuard } from "./play/spoilerGuard.js";
import { PracticePuzzles } from "./practice/practicePuzzles.js";
import { Privacy } from "./privacy/privacy.js";
import { Reminders } from "./reminders/reminders.js";
import { Reviews } from "./review/reviews.js";
import { Servers } from "./servers/servers.js";
import { Tokens } from "./tokens.js";
import { Drafts } from "./uploads/drafts.js";
import { Library } from "./uploads/library.js";
import { Uploads } from "./uploads/uploads.js";
import { Workers } from "./workers/workers.js";

export interface ServiceOptions {
  /** For pictures. At 0, players share no picture and no verdict. */
  readonly cacheBytes: number;
  readonly apiUrl?: string | undefined;
  /** Where players reach the web page, if there is one. */
  readonly publicUrl?: string | undefined;
}

export interface Services {
  readonly context: Context;
  readonly installation: Installation;
  readonly challenges: Challenges;
  readonly championRoles: ChampionRoles;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly drafts: Drafts;
  readonly games: Games;
  readonly languages: Languages;
  readonly leaderboards: Leaderboards;
  readonly library: Library;
  readonly limits: Limits;
  readonly liveMessages: LiveMessages;
  readonly gameOpener: GameOpener;
  readonly moves: Moves;
  readonly members: Members;
  readonly notices: Notices;
  readonly spoilerGuard: SpoilerGuard;
  readonly tokens: Tokens;
  readonly pictures: Pictures;
  readonly posts: Posts;
  readonly practice: PracticePuzzles;
  readonly privacy: Privacy;
  readonly reminders: Reminders;
  readonly reviews: Reviews;
  readonly servers: Servers;
  readonly puzzleStore: PuzzleStore;
  readonly uploads: Uploads;
  readonly workers: Workers;
  readonly pregenerator: Pregenerator;
}

export async function createServices(
  context: Context,
  { cacheBytes, apiUrl, publicUrl }: ServiceOptions,
): Promise<Services> {
  const installation = await loadInstallation(context);
  const workers = new Workers(context.log, context.patience);
  const puzzleStore = new PuzzleStore(context);
  const days = new ServerDays(context, installation);
  await days.hostClock.keepUp();
  const tokens = new Tokens(context, installation, publicUrl);
  const languages = new Languages(context);
  const championRoles = new ChampionRoles(context);
  const games = new Games(context, installation, puzzleStore);
  const servers = new Servers(context, days);
  const parts = {
    context,
    installation,
    apiUrl,
    championRoles,
    days,
    games,
    languages,
    tokens,
    servers,
    puzzleStore,
    workers,
    dailies: new Dailies(context, installation, puzzleStore, workers),
    drafts: new Drafts(context),
    leaderboards: new Leaderboards(context.db, days, context.now),
    lessons: new Lessons(puzzleStore, workers),
    library: new Library(context, days, servers, puzzleStore),
    limits: new Limits(context.now, context.patience),
    liveMessages: new LiveMessages(context),
    members: new Members(context, days),
    notices: new Notices(context, games),
    solverClient: new SolverClient(workers, context.log, cacheBytes > 0),
    pictures: new Pictures(cacheBytes),
    practice: new PracticePuzzles(context),
    privacy: new Privacy(context, installation, tokens, languages),
    spoilerGuard: new SpoilerGuard(context, days, games, puzzleStore),
  };
  const gameOpener = new GameOpener(parts);
  const reminders = new Reminders(parts);
  await parts.notices.load();
  return {
    ...parts,
    challenges: new Challenges(parts),
    gameOpener,
    moves: new Moves(games, gameOpener, parts.solverClient, parts.spoilerGuard),
    posts: new Posts(parts),
    reminders,
    reviews: new Reviews(parts),
    uploads: new Uploads(parts),
    pregenerator: new Pregenerator(context, parts.dailies, parts.limits.queue),
  };
}
