/** Sent with everything, since a worker's script has to be isolated as well as its page. */
export const RESPONSE_HEADERS = {
  // Together these two isolate the page, which WASM threads require.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "same-origin",
};
