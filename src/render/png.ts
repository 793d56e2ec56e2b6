import { promisify } from "node:util";
import { constants, crc32, deflate } from "node:zlib";
import { PALETTE_BYTES } from "./palette.js";
import type { Raster } from "./raster.js";

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const BITS_A_PIXEL = 8;
const INDEXED_COLOUR = 3;
const PALETTE_CHUNK = chunk("PLTE", PALETTE_BYTES);
const END_CHUNK = chunk("IEND", new Uint8Array());

// A chunk that holds a whole daily saves round trips to the thread pool.
const COMPRESSION = { level: constants.Z_BEST_SPEED, chunkSize: 1 << 16 };
const compress = promisify(deflate);

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, "latin1");
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Compresses off the main thread, then releases the raster. */
export async function finishAsPng(raster: Raster): Promise<Buffer> {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, BITS_A_PIXEL, INDEXED_COLOUR, 0, 0, 0]);
  header.writeUInt32BE(raster.width, 0);
  header.writeUInt32BE(raster.height, 4);
  const pixels = await compress(raster.bytes, COMPRESSION);
  raster.release();
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), PALETTE_CHUNK, chunk("IDAT", pixels), END_CHUNK]);
}
