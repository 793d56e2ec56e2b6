import { useEffect, useState } from "preact/hooks";
import type { Cell } from "../../../game/board.js";
import type { Marks, WhyStep } from "../../../game/explanation.js";
import { cellOf, pickOf } from "../../../game/move.js";
import { type Position, playAll, positionAfter } from "../../../game/position.js";
import type { Puzzle } from "../../../game/puzzle.js";
import type { Framed } from "../../../render/layout/geometry.js";
import type { Review, ReviewStep } from "../../api.js";
import { Table } from "../board/table.js";
import { useAnswer, useFocusOnArrival } from "../parts/hooks.js";
import { Button, IconButton } from "../parts/icons.js";
import { Say, type Saying } from "./verdict.js";

/** One position of a walk, and what is said of it. */
export interface Stop extends Saying {
  readonly position: Position;
  readonly marks?: Marks | undefined;
  readonly safe?: readonly Cell[];
}

interface WalkProps {
  readonly title: string;
  readonly layout: Framed;
  /** Shown until the stops have come. */
  readonly from: Position;
  load(): Promise<Stop[]>;
  onClose(): void;
}

export function whyStops(lost: Position, steps: readonly WhyStep[]): Stop[] {
  return steps.map(({ moves, text, marks }) => ({
    position: playAll(lost, moves),
    tone: "plain",
    head: "",
    text,
    marks,
  }));
}

const KINDS: Record<ReviewStep["kind"], Saying> = {
  good: { tone: "good", icon: "tick", head: "Safe." },
  hinted: { tone: "gold", icon: "bulb", head: "Hinted." },
  mistake: { tone: "bad", icon: "close", head: "A mistake." },
  unlucky: { tone: "plain", icon: "query", head: "Lost, for free." },
  undecided: { tone: "plain", icon: "query", head: "Not decided." },
};

export function reviewStops(puzzle: Puzzle, { summary, steps }: Review): Stop[] {
  return [
    {
      position: positionAfter(puzzle, []),
      tone: "plain",
      head: "",
      text: `${summary.join(" ")} At each step, the green cells were safe.`,
    },
    ...steps.map(({ played, move, kind, safe, text, marks }) => ({
      ...KINDS[kind],
      position: positionAfter(puzzle, [...played, move]),
      safe: safe.filter((other) => pickOf(other) === pickOf(move)).map(cellOf),
      text,
      marks,
    })),
  ];
}

/** Steps through positions, each with its words: the "Why?" of a loss, or a review. */
export function Walk({ title, layout, from, load, onClose }: WalkProps) {
  const heading = useFocusOnArrival<HTMLHeadingElement>();
  const { value: stops = [], problem } = useAnswer(load);
  const [at, setAt] = useState(0);
  const stop = stops[at];
  const go = (by: number): void => setAt((now) => Math.max(0, Math.min(stops.length - 1, now + by)));

  useEffect(() => {
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === "Escape") onClose();
      if ((target as Element).closest(".board")) return;
      if (key === "ArrowLeft" || key === "ArrowRight") go(key === "ArrowLeft" ? -1 : 1);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });

  const isLast = at >= stops.length - 1;
  return (
    <>
      <Table position={stop?.position ?? from} layout={layout} marks={stop?.marks} safe={stop?.safe} />
      <section class="verdict walk" aria-labelledby="walk">
        <header>
          <h2 id="walk" ref={heading} tabIndex={-1}>
            {title} {stop && <span class="muted">{`${at + 1} of ${stops.length}`}</span>}
          </h2>
          <IconButton icon="close" label="Close" onClick={onClose} />
        </header>
        <div role="status">
          {stop ? <Say {...stop} /> : <Say tone="plain" head="" text={problem ?? "Working it out…"} />}
        </div>
      </section>
      <div class="controls">
        <Button icon="back" off={at === 0} onClick={() => go(-1)}>
          Back
        </Button>
        <Button
          icon={isLast ? "tick" : "next"}
          tone="primary"
          off={!stop && !problem}
          onClick={isLast ? onClose : () => go(1)}
        >
          {isLast ? "Done" : "Next"}
        </Button>
      </div>
    </>
  );
}
