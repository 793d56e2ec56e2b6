import "./styles/base.css";
import "./parts/translatable.js";
import { render } from "preact";
import { css, THEME } from "../../render/theme.js";
import { App } from "./app.js";
import "./styles/small.css";

// A browser with these has all else that the page needs. Any other is left with index.html's message.
if (CSS.supports("aspect-ratio", "1") && "ResizeObserver" in window && "ListFormat" in Intl) {
  for (const [name, colour] of Object.entries(THEME)) {
    document.documentElement.style.setProperty(`--${name}`, css(colour));
  }
  for (const excuse of document.querySelectorAll(".unable")) excuse.remove();
  render(<App />, document.querySelector(".root") as Element);
}
