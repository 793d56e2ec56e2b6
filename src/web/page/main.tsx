import { render } from "preact";
import { css, THEME } from "../../render/theme.js";
import { type Call, messageOf, post } from "./call.js";
import { enter } from "./entry.js";
import "./styles/base.css";

for (const [name, colour] of Object.entries(THEME))
  document.documentElement.style.setProperty(`--${name}`, css(colour));

async function start(): Promise<void> {
  const { session, endsAt } = await enter();
  const call: Call = (route, request) => post(route, request, session.token);
  if (!session.mayEdit) return render(<main data-signed-in>Hexasort</main>, document.body);
  const { Editor } = await import("./editor/editor.js");
  render(<Editor call={call} endsAt={endsAt} />, document.body);
}

start().catch((error: unknown) => render(<p role="alert">{messageOf(error)}</p>, document.body));
