import { useRef, useState } from "preact/hooks";
import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import { layersOf, type Puzzle } from "../../../rules/puzzle.js";
import { StackIcon } from "../board/stackIcon.js";
import type { Colouring } from "../board/stackShapes.js";
import { Button } from "../parts/buttons.js";
import { type DraftLayers, type PuzzleDraft, withItemMoved } from "./draft.js";
import { LayersForm } from "./layersForm.js";
import { layersText, stackIn } from "./palette.js";
import type { EditDraft } from "./useDraft.js";

interface StacksPanelProps {
  readonly draft: PuzzleDraft;
  readonly puzzle: Puzzle;
  readonly palette: Colouring;
  readonly edit: EditDraft;
}

/** "red 10, blue 7": whether a colour can be cleared at all depends on it. */
function tileTotals({ colours, stacks, start = [] }: Puzzle): string {
  const layers = [...stacks, ...start].flatMap((stack) => (stack ? layersOf(stack) : []));
  const total = (colour: number): number =>
    layers.reduce((sum, layer) => sum + (layer.colour === colour ? layer.height : 0), 0);
  return colours.map((name, colour) => `${name} ${total(colour)}`).join(", ");
}

export function StacksPanel({ draft: { stacks, hand }, puzzle, palette, edit }: StacksPanelProps) {
  const [wanted, choose] = useState(0);
  const dragged = useRef<number | undefined>(undefined);
  const chosen = Math.min(wanted, stacks.length - 1);
  const layers = stacks[chosen] as DraftLayers;
  const isFull = stacks.length >= PLAY_LIMITS.stacks;

  function insert(at: number, stack: DraftLayers): void {
    edit({ stacks: stacks.toSpliced(at, 0, stack) });
    choose(at);
  }

  function move(from: number | undefined, to: number): void {
    if (from === undefined || from === to) return;
    edit({ stacks: withItemMoved(stacks, from, to) });
    choose(to);
  }

  const slot = (stack: DraftLayers, index: number) => (
    <label
      key={index}
      class={`option ${index === chosen ? "chosen" : ""}`}
      draggable
      onDragStart={(event) => {
        event.dataTransfer?.setData("text/plain", layersText(stack));
        dragged.current = index;
      }}
      onDragEnd={() => {
        dragged.current = undefined;
      }}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        move(dragged.current, index);
      }}
    >
      <input
        type="radio"
        name="stack"
        aria-label={`Stack ${index + 1}: ${layersText(stack)}`}
        checked={index === chosen}
        onChange={() => choose(index)}
      />
      <StackIcon puzzle={palette} stack={stackIn(palette, stack)} />
      <span aria-hidden="true">#{index + 1}</span>
    </label>
  );

  return (
    <section class="card" aria-labelledby="stacks-heading">
      <h2 id="stacks-heading">Stacks</h2>
      <fieldset>
        <legend class="unseen">The stacks, in the order of play</legend>
        <div class="stack-list">
          {Array.from({ length: Math.ceil(stacks.length / hand) }, (_, group) => (
            <div key={group} class={hand > 1 ? "dealt-hand" : undefined}>
              {stacks
                .slice(group * hand, (group + 1) * hand)
                .map((stack, place) => slot(stack, group * hand + place))}
            </div>
          ))}
        </div>
      </fieldset>
      <p class="muted">
        Tiles in all: {tileTotals(puzzle)}.{isFull && ` A puzzle has at most ${PLAY_LIMITS.stacks} stacks.`}
      </p>
      <div class="controls">
        <Button icon="plus" disabled={isFull} onClick={() => insert(stacks.length, layers.slice(0, 1))}>
          Add stack
        </Button>
      </div>
      <section class="detail" aria-label={`Stack ${chosen + 1}`}>
        <h3>Stack #{chosen + 1}</h3>
        <div class="controls">
          <Button disabled={chosen === 0} onClick={() => move(chosen, chosen - 1)}>
            Earlier
          </Button>
          <Button disabled={chosen === stacks.length - 1} onClick={() => move(chosen, chosen + 1)}>
            Later
          </Button>
          <Button disabled={isFull} onClick={() => insert(chosen + 1, layers)}>
            Copy
          </Button>
          <Button
            disabled={stacks.length === 1}
            onClick={() => edit({ stacks: stacks.toSpliced(chosen, 1) })}
          >
            Remove
          </Button>
        </div>
        <LayersForm
          key={chosen}
          layers={layers}
          palette={palette}
          onChange={(next, part) =>
            edit({ stacks: stacks.with(chosen, next) }, part && `stack ${chosen} ${part}`)
          }
        />
      </section>
    </section>
  );
}
