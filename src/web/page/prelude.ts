// A plain script that runs before the page's modules, also in browsers that cannot read those.
import "./polyfills.js";

let excuse = "too-old";

addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLScriptElement) excuse = "not-loaded";
  },
  true,
);
// By now the page has started and has removed its excuses, or it never will.
addEventListener("DOMContentLoaded", () => document.querySelector(`.${excuse}`)?.classList.add("shown"));
