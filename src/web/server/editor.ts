import { z } from "zod";
import { type Appraised, appraisalSentences } from "../../features/uploads/appraisal.js";
import { puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import { english } from "../../text/english.js";
import type { Appraisal, Route } from "../api.js";
import { refusal } from "./guards.js";
import { type Handlers, ID, taking, type Visit } from "./route.js";
import { layoutFor } from "./sentGame.js";

/** What the editor draws is read as any uploaded file is, with the same checks and the same messages. */
const DRAWN = z.object({
  file: z.unknown().transform((file) => Buffer.from(JSON.stringify(file ?? null))),
});

const VERDICTS = { solvable: "winnable", unsolvable: "lost", unknown: "undecided" } as const;

/** The server of an admin's pass. */
export function editedServer({ mayEdit, player: { guildId } }: Pick<Visit, "mayEdit" | "player">): string {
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

function read(visit: Visit, bytes: Uint8Array) {
  return visit.services.uploads.read(visit.player.userId, editedServer(visit), bytes);
}

export const EDITOR: Handlers<Extract<Route, `editor/${string}`>> = {
  async "editor/list"(visit) {
    const listings = await visit.services.library.list(editedServer(visit));
    return { puzzles: listings.map(({ id, title }) => ({ id, title })) };
  },
  "editor/open": taking(z.object({ id: ID }), async (visit, { id }) => ({
    file: puzzleToFile(await visit.services.uploads.open(editedServer(visit), id)),
  })),
  "editor/read": taking(z.object({ base64: z.base64() }), async (visit, { base64 }) => ({
    file: puzzleToFile(await read(visit, Buffer.from(base64, "base64"))),
  })),
  "editor/layout": taking(DRAWN, async (visit, { file }) => layoutFor((await read(visit, file)).board)),
  "editor/check": taking(DRAWN, async (visit, { file }) =>
    appraisal(await visit.services.uploads.appraise(visit.player.userId, editedServer(visit), file)),
  ),
  "editor/save": taking(
    DRAWN.extend({ replace: z.boolean().default(false) }),
    async (visit, { file, replace }) => {
      const result = await visit.services.uploads.save(visit.player.userId, editedServer(visit), file, {
        replace,
      });
      return { ...appraisal(result), title: result.title, outcome: result.outcome };
    },
  ),
};
