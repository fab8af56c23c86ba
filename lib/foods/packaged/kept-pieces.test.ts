import { gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { keptPieces } from "./kept-pieces";

afterEach(() => vi.unstubAllGlobals());

/** A device whose requests are answered with `bodies` in turn, and that has an older edition. */
function deviceGiven(...bodies) {
  const kept = new Map();
  const names = new Set(["large-files", "packaged-old"]);
  vi.stubGlobal("fetch", async () => new Response(bodies.shift()));
  vi.stubGlobal("caches", {
    keys: async () => [...names],
    delete: async (name) => names.delete(name),
    open: async () => ({
      match: async (url) => kept.get(url.href)?.clone(),
      put: async (url, response) => kept.set(url.href, response),
    }),
  });
  return { read: keptPieces({ id: "new" }, "http://localhost"), names };
}

test.each([
  ["a sign-in page", "<h1>Welcome</h1>"],
  ["a cut download", gzipSync("[1,2,3]").subarray(0, 15)],
])("%s is refused and not kept, and the real piece then is", async (_fault, body) => {
  const { read, names } = deviceGiven(body, gzipSync("[1,2,3]"));
  await expect(read("shelf-0.json.gz", false)).rejects.toThrow();
  await expect(read("shelf-0.json.gz", true)).rejects.toThrow("not on this device");
  expect(await read("shelf-0.json.gz", false)).toBe("[1,2,3]");
  expect(await read("shelf-0.json.gz", true)).toBe("[1,2,3]");
  expect([...names]).toEqual(["large-files"]);
});
