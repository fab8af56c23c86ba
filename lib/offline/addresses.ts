/** Where Next serves the React payload that it loads in place of `page` on a client navigation. */
export function payloadUrl(page: string): string {
  return `${page}?_rsc`;
}

/** The first of `wanted` ("fr-CA", "zh-Hans", …) that is among `offered`, else English. */
export function closestLocale(wanted: readonly string[], offered: (locale: string) => boolean) {
  return wanted.map((tag) => tag.toLowerCase().split("-")[0] ?? "").find(offered) ?? "en";
}
