import "./styles/base.css";
import "./parts/translatable.js";
import { render } from "preact";
import { css, THEME } from "../../render/theme.js";
import { Root } from "./app.js";
import "./styles/smallView.css";

// A browser with these features has all that the page needs. Others keep the fallback message in index.html.
if (CSS.supports("aspect-ratio", "1") && "ResizeObserver" in window && "ListFormat" in Intl) {
  for (const [name, colour] of Object.entries(THEME)) {
    document.documentElement.style.setProperty(`--${name}`, css(colour));
  }
  for (const fallback of document.querySelectorAll(".unable")) fallback.remove();
  render(<Root />, document.querySelector(".root") as Element);
}
