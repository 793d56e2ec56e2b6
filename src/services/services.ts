import { Library } from "./admin/library.js";
import { Servers } from "./admin/servers.js";
import { Uploads } from "./admin/uploads.js";
import type { Context } from "./context.js";
import { Dailies } from "./days/dailies.js";
import { type Installation, loadInstallation } from "./days/installation.js";
import { ServerDays } from "./days/serverDays.js";
import { Posts } from "./jobs/posts.js";
import { Reminders } from "./jobs/reminders.js";
import { Limits } from "./limits.js";
import { Pictures } from "./pictures.js";
import { Games } from "./play/games.js";
import { Lessons } from "./play/lessons.js";
import { Lobby } from "./play/lobby.js";
import { Moves } from "./play/moves.js";
import { Oracle } from "./play/oracle.js";
import { PracticeStock } from "./play/practiceStock.js";
import { Reviews } from "./play/reviews.js";
import { Seals } from "./play/seals.js";
import { Privacy } from "./privacy.js";
import { Leaderboards } from "./results/leaderboards.js";
import { Shelf } from "./shelf.js";
import { Workers } from "./workers/workers.js";

export interface ServiceOptions {
  /** For pictures. At 0, players share no picture and no verdict. */
  readonly cacheBytes: number;
  readonly apiUrl?: string | undefined;
}

export interface Services {
  readonly context: Context;
  readonly installation: Installation;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly games: Games;
  readonly leaderboards: Leaderboards;
  readonly library: Library;
  readonly limits: Limits;
  readonly lobby: Lobby;
  readonly moves: Moves;
  readonly pictures: Pictures;
  readonly posts: Posts;
  readonly practice: PracticeStock;
  readonly privacy: Privacy;
  readonly reminders: Reminders;
  readonly reviews: Reviews;
  readonly servers: Servers;
  readonly shelf: Shelf;
  readonly uploads: Uploads;
  readonly workers: Workers;
}

export async function createServices(
  context: Context,
  { cacheBytes, apiUrl }: ServiceOptions,
): Promise<Services> {
  const installation = await loadInstallation(context);
  const workers = new Workers(context.log);
  const shelf = new Shelf(context);
  const days = new ServerDays(context, installation);
  const games = new Games(context, installation, shelf);
  const servers = new Servers(context, days);
  const parts = {
    context,
    installation,
    apiUrl,
    days,
    games,
    servers,
    shelf,
    workers,
    dailies: new Dailies(context, installation, shelf, workers),
    leaderboards: new Leaderboards(context.db),
    lessons: new Lessons(shelf, workers),
    library: new Library(context, days, servers, shelf),
    limits: new Limits(context.now),
    oracle: new Oracle(workers, context.log, cacheBytes > 0),
    pictures: new Pictures(cacheBytes),
    practice: new PracticeStock(context, workers),
    privacy: new Privacy(context, installation),
    seals: new Seals(context, days, games),
  };
  const lobby = new Lobby(parts);
  return {
    ...parts,
    lobby,
    moves: new Moves(games, lobby, parts.oracle, parts.seals),
    posts: new Posts(parts),
    reminders: new Reminders(parts),
    reviews: new Reviews(parts),
    uploads: new Uploads(parts),
  };
}
