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

/** In parts, so that the data is copied only once, into the file. */
function chunk(type: string, data: Uint8Array): Uint8Array[] {
  const head = Buffer.from(`\0\0\0\0${type}`, "latin1");
  head.writeUInt32BE(data.length);
  const checksum = Buffer.allocUnsafe(4);
  checksum.writeUInt32BE(data.length > 0 ? crc32(data, crc32(type)) : crc32(type));
  return [head, data, checksum];
}

/** Compresses off the main thread, then releases the raster. */
export async function finishAsPng(raster: Raster): Promise<Buffer> {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, BITS_A_PIXEL, INDEXED_COLOUR, 0, 0, 0]);
  header.writeUInt32BE(raster.width, 0);
  header.writeUInt32BE(raster.height, 4);
  const pixels = await compress(raster.bytes, COMPRESSION);
  raster.release();
  return Buffer.concat(
    [SIGNATURE, chunk("IHDR", header), PALETTE_CHUNK, chunk("IDAT", pixels), END_CHUNK].flat(),
  );
}
