import { afterEach, beforeEach, expect, test, vi } from "vitest";

vi.stubGlobal("LARGE_FILES", {});
const { download } = await import("./download");

const model = { url: "/model", bytes: 5 };
let kept: Map<string, Response>;
let cache: object;

beforeEach(() => {
  kept = new Map();
  cache = {
    match: async (url) => kept.get(url)?.clone(),
    put: async (url, response) => kept.set(url, response),
    delete: async (url) => kept.delete(url),
  };
  vi.stubGlobal("caches", { open: async () => cache });
  vi.stubGlobal(
    "fetch",
    vi.fn(async () => new Response("model")),
  );
});
afterEach(() => vi.useRealTimers());

test("a file is fetched once for callers together and callers later", async () => {
  const progress = vi.fn();
  await Promise.all([download(model), download(model, progress)]);
  expect(await (await download(model)).text()).toBe("model");
  expect(fetch).toHaveBeenCalledOnce();
  expect(progress).toHaveBeenLastCalledWith(5);
});

test("a Wi-Fi sign-in page is not kept as the model", async () => {
  fetch.mockResolvedValueOnce(new Response("<html>Please sign in</html>"));
  await expect(download(model)).rejects.toThrow("27 bytes of 5");
  expect(await (await download(model)).text()).toBe("model");
});

test("a cached copy that was cut short is replaced", async () => {
  kept.set(model.url, new Response("mo"));
  expect(await (await download(model)).text()).toBe("model");
});

test("a full disk costs only the cache", async () => {
  cache.put = () => Promise.reject(new DOMException("Full", "QuotaExceededError"));
  expect(await (await download(model)).text()).toBe("model");
});

test("a connection that goes silent is given up", async () => {
  vi.useFakeTimers();
  fetch.mockImplementation(
    (_url, { signal }) =>
      new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
  );
  const outcome = expect(download(model)).rejects.toMatchObject({ name: "AbortError" });
  await vi.advanceTimersByTimeAsync(30_000);
  await outcome;
});
