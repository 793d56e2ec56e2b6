import { z } from "zod";
import { MENU } from "./menu.js";
import { ID, type RouteHandlers, taking } from "./route.js";
import { STANDINGS } from "./standings.js";

export const RESULTS: RouteHandlers<"review" | keyof typeof MENU | keyof typeof STANDINGS> = {
  ...MENU,
  ...STANDINGS,

  review: taking(z.object({ gameId: ID }), async ({ services, player }, { gameId }) => {
    const { summary, steps, hardestTurn } = await services.reviews.of(player, gameId, { again: true });
    return {
      summary,
      hardestTurn,
      steps: steps.map(({ played, move, kind, safe, marks, text, others }) => ({
        played,
        move,
        kind,
        safe,
        marks,
        text,
        others,
      })),
    };
  }),
};
