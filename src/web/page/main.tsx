import "./styles/base.css";
import { render } from "preact";
import { css, THEME } from "../../render/theme.js";
import { App } from "./app.js";

for (const [name, colour] of Object.entries(THEME)) {
  document.documentElement.style.setProperty(`--${name}`, css(colour));
}

render(<App />, document.querySelector(".root") as Element);
