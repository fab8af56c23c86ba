import { type Edition, PACKAGED_FOLDER } from "./edition";
import type { ReadPiece } from "./packaged-products";

const CACHE_PREFIX = "packaged-";
const PATIENCE_MS = 15_000;

/** Fetches each piece from the app once, and keeps it on the device. */
export function keptPieces({ id }: Edition, origin: string): ReadPiece {
  // A full disk or a private window costs only the keeping.
  const opening = openCache(CACHE_PREFIX + id).catch(() => undefined);

  return async (name, keptOnly) => {
    const url = new URL(`/${PACKAGED_FOLDER}/${id}/${name}`, origin);
    const cache = await opening;
    const kept = await cache
      ?.match(url)
      .then(async (response) => response && unzip(await response.blob()))
      .catch(() => undefined);
    if (kept) return kept;
    if (keptOnly) throw new Error(`${name} is not on this device.`);

    const response = await fetch(url, {
      cache: "no-store",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
    const file = await response.blob();
    // First, since its checksum refuses a cut download or a Wi-Fi sign-in page.
    const text = await unzip(file);
    await cache?.put(url, new Response(file)).catch(() => undefined);
    return text;
  };
}

async function openCache(name: string): Promise<Cache> {
  const older = (await caches.keys()).filter((key) => key.startsWith(CACHE_PREFIX) && key !== name);
  await Promise.all(older.map((key) => caches.delete(key)));
  return caches.open(name);
}

function unzip(file: Blob): Promise<string> {
  return new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
