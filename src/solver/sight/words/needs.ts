import { needsFact } from "../needs.js";
import { inEnglish } from "./pointer.js";

/** @deprecated Use `needsFact`. */
export const needsWords = inEnglish(needsFact);
