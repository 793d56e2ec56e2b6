import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { download } from "../../src/features/uploads/download.js";
import { closeServer, listenOnLoopback } from "../../src/playground/loopback.js";

async function serving(handler) {
  const paths = [];
  const server = createServer((request, response) => {
    paths.push(request.url);
    handler(response);
  });
  const origin = await listenOnLoopback(server, 0);
  onTestFinished(() => closeServer(server));
  return {
    paths,
    api: `${origin}/api`,
    file: { name: "a.json", size: 2, url: `${origin}/attachments/a.json` },
  };
}

test("a file comes from the API's origin, and from no other", async () => {
  const [ours, other] = [
    await serving((response) => response.end("{}")),
    await serving((response) => response.end()),
  ];
  expect(Buffer.from(await download(ours.file, ours.api)).toString()).toBe("{}");
  await expect(download(other.file, ours.api)).rejects.toThrow("not stored on Discord");
  const redirecting = await serving((response) =>
    response.writeHead(302, { location: other.file.url }).end(),
  );
  await expect(download(redirecting.file, redirecting.api)).rejects.toThrow("could not fetch");
  expect(other.paths).toEqual([]);
});

test("a file past the limit is refused unread, or as soon as it proves larger than it claimed", async () => {
  const { file, api, paths } = await serving((response) => response.write(Buffer.alloc(300_000)));
  await expect(download({ ...file, size: 300_000 }, api)).rejects.toThrow("256 KiB");
  expect(paths).toEqual([]);
  await expect(download(file, api)).rejects.toThrow("256 KiB");
});

test("a download that stalls is given up", async () => {
  const { file, api } = await serving((response) => response.write("{"));
  await expect(download(file, api, 100)).rejects.toThrow("could not fetch");
});
