import type { ComponentChildren } from "preact";
import { Shapes } from "../board/stackIcon.js";
import { stackShapes, translated } from "../board/stackShapes.js";
import { say } from "../say.js";

const COLOURING = { colours: ["red", "blue", "yellow"], threshold: 10 };
const PILES = [
  ...translated(stackShapes(COLOURING, { colour: 2, height: 5 }), 0, -34),
  ...translated(stackShapes(COLOURING, { colour: 0, height: 3 }), -43, 26),
  ...translated(stackShapes(COLOURING, { colour: 1, height: 2 }), 43, 26),
];

export function Logo() {
  return (
    <h1 class="logo">
      <svg viewBox="-86 -96 172 162" aria-hidden="true">
        <Shapes shapes={PILES} />
      </svg>
      Hexasort
    </h1>
  );
}

/** A full screen that shows "loading" or an error. */
export function NoticeScreen({
  problem,
  children,
}: {
  problem?: string | undefined;
  children?: ComponentChildren;
}) {
  return (
    <main class={problem ? "notice" : "notice waiting"}>
      <Logo />
      <p role="alert">{problem ?? say("page-loading")}</p>
      {children}
    </main>
  );
}
