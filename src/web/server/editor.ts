import { z } from "zod";
import { type Appraised, appraisalSentences } from "../../features/uploads/appraisal.js";
import { puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import { english } from "../../text/english.js";
import type { Appraisal, Route } from "../api.js";
import { refusal } from "./guards.js";
import { ID, type RequestContext, type RouteHandlers, taking } from "./route.js";
import { layoutFor } from "./sentGame.js";

/** What the editor draws is read as any uploaded file is, with the same checks and the same messages. */
const DRAWN = z.object({
  file: z.unknown().transform((file) => Buffer.from(JSON.stringify(file ?? null))),
});

const VERDICTS = { solvable: "winnable", unsolvable: "lost", unknown: "undecided" } as const;

/** The server of an admin's pass. */
export function editedServer({
  mayEdit,
  player: { guildId },
}: Pick<RequestContext, "mayEdit" | "player">): string {
  if (!mayEdit || !guildId) throw refusal(403, "The editor is for admins, who open it with /puzzle create.");
  return guildId;
}

/** It leaves out the winning line, and is in English as the editor is. */
function appraisal(appraised: Appraised): Appraisal {
  const { judgement } = appraised;
  const { rating, luck } = judgement.kind === "solvable" ? judgement : {};
  return {
    verdict: VERDICTS[judgement.kind],
    sentences: appraisalSentences(appraised, english()),
    difficulty: rating?.difficulty,
    luck: luck && { mistakesBySight: luck.bySight, suggestedSight: luck.suggested },
  };
}

function read(request: RequestContext, bytes: Uint8Array) {
  return request.services.uploads.read(request.player.userId, editedServer(request), bytes);
}

export const EDITOR: RouteHandlers<Extract<Route, `editor/${string}`>> = {
  async "editor/list"(request) {
    const listings = await request.services.library.list(editedServer(request));
    return { puzzles: listings.map(({ id, title }) => ({ id, title })) };
  },
  "editor/open": taking(z.object({ id: ID }), async (request, { id }) => ({
    file: puzzleToFile(
      await request.services.uploads.open({ ...request.player, guildId: editedServer(request) }, id),
    ),
  })),
  "editor/read": taking(z.object({ base64: z.base64() }), async (request, { base64 }) => ({
    file: puzzleToFile(await read(request, Buffer.from(base64, "base64"))),
  })),
  "editor/layout": taking(DRAWN, async (request, { file }) => layoutFor((await read(request, file)).board)),
  "editor/check": taking(DRAWN, async (request, { file }) =>
    appraisal(await request.services.uploads.appraise(request.player.userId, editedServer(request), file)),
  ),
  "editor/save": taking(
    DRAWN.extend({ replace: z.boolean().default(false) }),
    async (request, { file, replace }) => {
      const result = await request.services.uploads.save(request.player.userId, editedServer(request), file, {
        replace,
      });
      return { ...appraisal(result), title: result.title, outcome: result.outcome };
    },
  ),
};
