// A plain script that runs before the page's modules, also in browsers that cannot read those.
import "./polyfills.js";

let messageClass = "too-old";

addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLScriptElement) messageClass = "not-loaded";
  },
  true,
);
// By now the page has started and removed these fallback messages, or it never will.
addEventListener("DOMContentLoaded", () =>
  document.querySelector(`.${messageClass}`)?.classList.add("shown"),
);
