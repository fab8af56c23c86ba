/**
 * Asks the browser not to evict the diary when space runs low, and tells whether it agreed.
 * Firefox prompts the user, so call this after they have saved something, not on arrival.
 */
export async function askToPersist(): Promise<boolean> {
  // Safari before 15.2 has no storage manager.
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
