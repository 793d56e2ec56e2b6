import { z } from "zod";
import type { ReviewStep } from "../api.js";
import { MENU } from "./menu.js";
import { ID, type RouteHandlers, taking } from "./route.js";
import { STANDINGS } from "./standings.js";

export const RESULTS: RouteHandlers<"review" | keyof typeof MENU | keyof typeof STANDINGS> = {
  ...MENU,
  ...STANDINGS,

  review: taking(z.object({ gameId: ID }), async ({ services, player }, { gameId }) => {
    const { summary, steps, hardestTurn, wayToWin } = await services.reviews.of(player, gameId, {
      again: true,
    });
    const own = steps.map(({ played, move, kind, safe, marks, text, others }) => ({
      played,
      move,
      kind,
      safe,
      marks,
      text,
      others,
    }));
    const winning = wayToWin?.steps.map(
      ({ played, move, text }): ReviewStep => ({ played, move, kind: "good", safe: [move], text }),
    );
    return {
      summary: wayToWin ? [...summary, wayToWin.text] : summary,
      hardestTurn,
      steps: [...own, ...(winning ?? [])],
    };
  }),
};
