import { readStored, writeStored } from "./storage.js";

// Every sound is a few oscillators, so the page loads none.

/** A pentatonic scale, in semitones: any of its notes go together. */
const SCALE = [0, 2, 4, 7, 9];
const LOWEST_HZ = 392;

let isOn = readStored<boolean>("browser", "sound") ?? false;
let audio: AudioContext | undefined;

export function soundIsOn(): boolean {
  return isOn;
}

export function setSound(on: boolean): void {
  isOn = on;
  writeStored("browser", "sound", on);
  sounds.land(4);
}

function note(degree: number): number {
  return LOWEST_HZ * 2 ** (Math.floor(degree / SCALE.length) + (SCALE[degree % SCALE.length] ?? 0) / 12);
}

function tone(hertz: number, seconds: number, { delay = 0, slide = 1, loudness = 0.12 } = {}): void {
  // Some privacy settings take sound away from pages.
  if (!isOn || !globalThis.AudioContext) return;
  audio ??= new AudioContext();
  if (audio.state !== "running") audio.resume().catch(() => {});
  const start = audio.currentTime + delay;
  const wave = new OscillatorNode(audio, { type: "triangle" });
  const volume = new GainNode(audio, { gain: 0 });
  wave.frequency.setValueAtTime(hertz, start).exponentialRampToValueAtTime(hertz * slide, start + seconds);
  volume.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(loudness, start + 0.006)
    .exponentialRampToValueAtTime(0.001, start + seconds);
  wave.connect(volume).connect(audio.destination);
  wave.start(start);
  wave.stop(start + seconds);
}

function run(degrees: readonly number[], gap: number, seconds: number): void {
  for (const [index, degree] of degrees.entries()) tone(note(degree), seconds, { delay: index * gap });
}

export const sounds = {
  drop: () => tone(220, 0.12, { slide: 0.5, loudness: 0.25, delay: 0.07 }),
  /** Each tile of a merge is a step higher. */
  land: (nth: number) => tone(note(Math.min(nth, 12)), 0.09),
  burst: (nth: number) =>
    run(
      [5, 7, 8, 10].map((degree) => degree + Math.min(nth, 4)),
      0.045,
      0.35,
    ),
  win: () => run([0, 2, 3, 5, 3, 5, 7, 10], 0.1, 0.5),
  loss: () => tone(247, 0.4, { slide: 0.7 }),
};
