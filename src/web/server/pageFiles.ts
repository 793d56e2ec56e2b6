import { readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { getMimeType } from "hono/utils/mime";
import { packagePath } from "../../packageRoot.js";

export interface PageFile {
  readonly body: Buffer<ArrayBuffer>;
  readonly gzipped: Buffer<ArrayBuffer>;
  readonly type: string;
  readonly cacheControl: string;
}

type Page = "board" | "playground";

const HASHED = /-[A-Z0-9]{8}\.\w+$/;

const pages = new Map<Page, Map<string, PageFile>>();

export function servable(name: string, body: Buffer<ArrayBuffer>): PageFile {
  let gzipped: Buffer<ArrayBuffer> | undefined;
  return {
    body,
    get gzipped() {
      gzipped ??= gzipSync(body, { level: 9 });
      return gzipped;
    },
    type: getMimeType(extname(name)) ?? "application/octet-stream",
    cacheControl: HASHED.test(name) ? "public, max-age=31536000, immutable" : "no-store",
  };
}

/** A file that scripts/buildPages.js made. A page's files are read together, so a later build cannot mix with them. */
export function pageFile(page: Page, name: string): PageFile | undefined {
  const load = (file: string): PageFile =>
    servable(file, readFileSync(packagePath("dist", "pages", page, file)));
  const files =
    pages.get(page) ??
    new Map(readdirSync(packagePath("dist", "pages", page)).map((file) => [file, load(file)]));
  pages.set(page, files);
  return files.get(name);
}
