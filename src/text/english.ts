import { ENGLISH } from "./generated/english.js";
import { createTranslator, type Say } from "./say.js";

let parsed: Say | undefined;

/** It is compiled in, so that the library and the command line read no file for it. */
export function english(): Say {
  parsed ??= createTranslator("en", ENGLISH);
  return parsed;
}
