import { expect } from "vitest";
import { NO_COLOUR } from "../../src/render/palette.js";

function unpack(data, length) {
  const [CLEAR, END] = [256, 257];
  const out = Buffer.alloc(length);
  // Each entry of the table is a stretch of what has been written.
  let [table, size, bit, written, previous] = [[], 9, 0, 0, undefined];
  for (;;) {
    const code = (data.readUInt32LE(bit >> 3) >>> (bit & 7)) & ((1 << size) - 1);
    bit += size;
    if (code === END) return out;
    if (code === CLEAR) {
      [table, size, previous] = [[], 9, undefined];
      continue;
    }
    if (previous !== undefined) table.push([previous, written - previous + 1]);
    if (END + 1 + table.length === 1 << size && size < 12) size++;
    previous = written;
    if (code < CLEAR) out[written++] = code;
    else {
      const [from, count] = table[code - END - 1];
      for (let at = 0; at < count; at++) out[written++] = out[from + at];
    }
  }
}

/** Reads a GIF to its trailer as a viewer does: each frame's delay in ms, and the whole picture that then shows. */
export function playGif(gif, { decodes = true } = {}) {
  const width = gif.readUInt16LE(6);
  const differ = Buffer.alloc(width * gif.readUInt16LE(8));
  const frames = [];
  let [at, delay, loops] = [13 + 3 * 256, 0, false];
  while (gif[at] !== 0x3b) {
    const block = gif.subarray(at);
    expect([0x21, 0x2c]).toContain(block[0]);
    const parts = [];
    for (at += block[0] === 0x21 ? 2 : 11; gif[at] > 0; at += gif[at] + 1)
      parts.push(gif.subarray(at + 1, at + 1 + gif[at]));
    at++;
    if (block[0] === 0x21) {
      if (block[1] === 0xf9) delay = block.readUInt16LE(4) * 10;
      if (block[1] === 0xff) loops = true;
      continue;
    }
    const [left, top, wide, high] = [1, 3, 5, 7].map((offset) => block.readUInt16LE(offset));
    const pixels = decodes ? unpack(Buffer.concat([...parts, Buffer.alloc(4)]), wide * high) : [];
    for (let index = 0; index < pixels.length; index++) {
      if (pixels[index] !== NO_COLOUR)
        differ[(top + Math.floor(index / wide)) * width + left + (index % wide)] = pixels[index];
    }
    frames.push({ delay, pixels: decodes ? Buffer.from(differ) : undefined });
  }
  expect(at).toBe(gif.length - 1);
  return { frames, loops };
}
