import type { ComponentChildren } from "preact";
import type { Stack } from "../../../game/puzzle.js";
import { Pile } from "../board/pile.js";

const COLOURING = { colours: ["red", "blue", "yellow"], threshold: 10 };
const PILES: [string, Stack][] = [
  ["translate(0 -34)", { colour: 2, height: 5 }],
  ["translate(-43 26)", { colour: 0, height: 3 }],
  ["translate(43 26)", { colour: 1, height: 2 }],
];

export function Logo() {
  return (
    <h1 class="logo">
      <svg viewBox="-86 -96 172 162" aria-hidden="true">
        {PILES.map(([place, stack]) => (
          <g key={place} transform={place}>
            <Pile puzzle={COLOURING} stack={stack} />
          </g>
        ))}
      </svg>
      Hexasort
    </h1>
  );
}

/** A whole screen for waiting, or for saying why there is nothing to wait for. */
export function Notice({
  problem,
  children,
}: {
  problem?: string | undefined;
  children?: ComponentChildren;
}) {
  return (
    <main class={problem ? "notice" : "notice waiting"}>
      <Logo />
      <p role="alert">{problem ?? "Loading…"}</p>
      {children}
    </main>
  );
}
