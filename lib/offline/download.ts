import { LARGE_FILE_CACHE, type LargeFile } from "./large-files";

/** A connection that gives nothing for this long is taken for dead. */
const STALL_MS = 30_000;

type OnBytes = (received: number) => void;

const underWay = new Map<string, { content: Promise<Blob>; watchers: Set<OnBytes> }>();

/** The file from the cache, or else from the network. Callers at the same time share one download. */
export function download(file: LargeFile, onBytes?: OnBytes): Promise<Blob> {
  let job = underWay.get(file.url);
  if (!job) {
    const watchers = new Set<OnBytes>();
    const content = cachedOrFetched(file, (received) => {
      for (const watcher of watchers) watcher(received);
    }).finally(() => underWay.delete(file.url));
    job = { content, watchers };
    underWay.set(file.url, job);
  }
  if (onBytes) job.watchers.add(onBytes);
  return job.content;
}

export async function discard(file: LargeFile): Promise<void> {
  await (await caches.open(LARGE_FILE_CACHE)).delete(file.url);
}

async function cachedOrFetched(file: LargeFile, onBytes: OnBytes): Promise<Blob> {
  // A full disk or a private window costs only the cache: the file is still usable this once.
  const cache = await globalThis.caches?.open(LARGE_FILE_CACHE).catch(() => undefined);
  const cached = await cache
    ?.match(file.url)
    .then((response) => response?.blob())
    .catch(() => undefined);
  if (cached?.size === file.bytes) return cached;
  if (cached) await cache?.delete(file.url);

  const { content, headers } = await fetchWhole(file, onBytes);
  await cache?.put(file.url, new Response(content, { headers })).catch(() => undefined);
  return content;
}

async function fetchWhole(file: LargeFile, onBytes: OnBytes) {
  const stall = new AbortController();
  const watchForStall = () => setTimeout(() => stall.abort(), STALL_MS);
  let timer = watchForStall();
  try {
    // Without `no-store` the browser would keep a second copy in its HTTP cache.
    const response = await fetch(file.url, { cache: "no-store", signal: stall.signal });
    if (!response.ok || !response.body) throw new Error(`${file.url}: HTTP ${response.status}`);

    let received = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        clearTimeout(timer);
        timer = watchForStall();
        received += chunk.length;
        onBytes(received);
        output.enqueue(chunk);
      },
    });
    const content = await new Response(response.body.pipeThrough(counter)).blob();
    // A Wi-Fi sign-in page also arrives with status 200, and must not be cached as the model.
    if (content.size !== file.bytes) {
      throw new Error(`${file.url}: got ${content.size} bytes of ${file.bytes}`);
    }
    const headers = new Headers(response.headers);
    headers.delete("Content-Encoding");
    headers.delete("Vary");
    return { content, headers };
  } finally {
    clearTimeout(timer);
  }
}
