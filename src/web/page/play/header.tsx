import { useRef, useState } from "preact/hooks";
import { duration } from "../../../game/grammar.js";
import type { Puzzle } from "../../../game/puzzle.js";
import { scoreOf } from "../../../game/score.js";
import { scoreWords, sightWords } from "../../../game/words.js";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { css } from "../../../render/theme.js";
import { GOAL_WORDS } from "../../../render/wording.js";
import { lookOf } from "../board/figures.js";
import { useSecondsSince } from "../parts/hooks.js";
import { IconButton } from "../parts/icons.js";
import { setSound, soundIsOn } from "../sound.js";
import type { LiveGame } from "./liveGame.js";

/** Answers come late and in whole seconds. Following each would make the clock step back. */
const CLOCK_SLACK_MS = 3000;

function Clock({ game: { sent, heardAt, stored } }: { game: LiveGame }) {
  const told = heardAt - 1000 * sent.seconds;
  const start = useRef(told);
  if (Math.abs(told - start.current) > CLOCK_SLACK_MS) start.current = told;
  const running = useSecondsSince(start.current);
  const time = duration(stored.state === "open" ? running : sent.seconds);
  return (
    <span class="clock" style={`--letters:${time.length}`}>
      <span role="timer">{time}</span>
    </span>
  );
}

function SoundSwitch() {
  const [on, setOn] = useState(soundIsOn);
  const flip = (): void => {
    setSound(!on);
    setOn(!on);
  };
  return <IconButton icon={on ? "sound" : "silence"} label="Sound" pressed={on} onClick={flip} />;
}

/** Explanations call colours by the puzzle's names, which need not say how they look. */
function Legend({ puzzle }: { puzzle: Puzzle }) {
  const looks = puzzle.colours.map((_, colour) => lookOf(puzzle, colour));
  if (looks.every(({ evident }) => evident)) return null;
  return (
    <ul class="legend" aria-hidden="true">
      {looks.map(
        ({ paint, symbol, evident }, colour) =>
          evident || (
            <li key={colour}>
              <svg viewBox="-1.6 -1.6 3.2 3.2" style={{ background: css(paint.face) }} aria-hidden="true">
                <path d={SYMBOL_PATHS[symbol]} fill={css(paint.ink)} />
              </svg>
              <bdi>{puzzle.colours[colour]}</bdi>
            </li>
          ),
      )}
    </ul>
  );
}

export function GameHeader({ game, onHome }: { game: LiveGame; onHome(): void }) {
  const { sent, stored } = game;
  const { puzzle } = stored.current.position;
  const score = scoreOf(stored);
  return (
    <header class="top">
      <IconButton icon="back" label="Menu" onClick={onHome} />
      <div>
        <h1 title={sent.title}>{sent.title}</h1>
        <p class="muted">
          <span key={score} class={score > 0 ? "score charged" : "score"} title={scoreWords(stored)}>
            Score {score}
          </span>
          {" · "}
          {sent.ranked ? <Clock game={game} /> : "unranked"}
        </p>
      </div>
      <SoundSwitch />
      <p class="goal">
        {GOAL_WORDS[puzzle.goal]}. <b>{puzzle.threshold.toLocaleString("en")}</b> or more vanish.{" "}
        {sightWords(puzzle)}
      </p>
      <Legend puzzle={puzzle} />
    </header>
  );
}
