// Kept in Cache Storage because a service worker can read neither localStorage nor, in every
// browser, cookies.
const CACHE = "settings";
const KEY = "/last-locale";

export async function rememberLocale(locale: string): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.put(KEY, new Response(locale));
}

export async function lastLocale(): Promise<string | undefined> {
  const response = await caches.match(KEY, { cacheName: CACHE });
  return response?.text();
}
