/** @deprecated These give English. Use src/text/game.ts. */
// These return plain text, which may hold users' words: pass it through `plain` on its way into markdown.
export { effectSum, goalWords, hintWords, scoreWords, stackWords } from "../../game/words.js";
export { gameTitle } from "../../services/play/titles.js";
