import { useState } from "preact/hooks";
import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import type { FileLayer } from "../../../puzzle-file/puzzleFile.js";
import { SYMBOL_PATHS } from "../../../render/symbolPaths.js";
import { css } from "../../../render/theme.js";
import { MOST_LAYERS } from "../../../rules/puzzle.js";
import { type Colouring, tileStyleOf } from "../board/stackShapes.js";
import { Button } from "../parts/buttons.js";
import { type DraftLayers, withItemMoved } from "./draft.js";
import { CountField, RadioGroup } from "./fields.js";

interface LayersFormProps {
  readonly layers: DraftLayers;
  readonly palette: Colouring;
  /** `part` names the changed field, so that repeated changes to it are undone together. */
  onChange(layers: DraftLayers, part?: string): void;
}

function Swatch({ palette, name, text }: { palette: Colouring; name: string; text?: number }) {
  const { scheme: paint, symbol } = tileStyleOf(palette, Math.max(0, palette.colours.indexOf(name)));
  return (
    <span class="swatch" style={{ background: css(paint.face), color: css(paint.ink) }} aria-hidden="true">
      <svg viewBox="-1.25 -1.25 2.5 2.5" aria-hidden="true">
        <path d={SYMBOL_PATHS[symbol]} />
      </svg>
      {text}
    </span>
  );
}

/** One stack's layers: choose one, then its colour, its height and its place. */
export function LayersForm({ layers, palette, onChange }: LayersFormProps) {
  const [wanted, choose] = useState(0);
  const index = Math.min(wanted, layers.length - 1);
  const [colour, height] = layers[index] as FileLayer;

  function shift(by: number): void {
    onChange(withItemMoved(layers, index, index + by));
    choose(index + by);
  }

  function addLayer(): void {
    const other = palette.colours.find((name) => name !== layers.at(-1)?.[0]) ?? colour;
    onChange([...layers, [other, height]]);
    choose(layers.length);
  }

  return (
    <>
      <RadioGroup
        legend="Layers, from the top down"
        kind="layer-list"
        value={index}
        options={layers.map(([name, tiles], value) => ({
          value,
          label: `Layer ${value + 1}: ${name} ${tiles}`,
          content: <Swatch palette={palette} name={name} text={tiles} />,
        }))}
        onChoose={choose}
      />
      <RadioGroup
        legend={`Colour: ${colour}`}
        kind="swatches"
        value={colour}
        options={palette.colours.map((name) => ({
          value: name,
          label: name,
          content: <Swatch palette={palette} name={name} />,
        }))}
        onChoose={(name) => onChange(layers.with(index, [name, height]), `colour ${index}`)}
      />
      <CountField
        label="Height"
        value={height}
        most={PLAY_LIMITS.threshold}
        note={height > palette.threshold && `It counts as ${palette.threshold}, the threshold.`}
        onChange={(tiles) => onChange(layers.with(index, [colour, tiles]), `height ${index}`)}
      />
      <div class="controls pairs">
        <Button disabled={layers.length >= MOST_LAYERS} onClick={addLayer}>
          Add layer
        </Button>
        <Button disabled={layers.length === 1} onClick={() => onChange(layers.toSpliced(index, 1))}>
          Remove layer
        </Button>
        <Button disabled={index === 0} onClick={() => shift(-1)}>
          Raise
        </Button>
        <Button disabled={index === layers.length - 1} onClick={() => shift(1)}>
          Lower
        </Button>
      </div>
    </>
  );
}
