import * as z from "zod/mini";
import { parseStoredJson } from "./stored-json";

export const PIN_DIGITS = { min: 4, max: 12 } as const;
/** Not zero: choosing a photo leaves the page for a moment, and locking would lose the choice. */
export const AWAY_MINUTES = [1, 5, 15] as const;
export const FREE_TRIES = 5;
export const WAIT_MS = { first: 30_000, longest: 3_600_000 } as const;
export const HASH_ROUNDS = 600_000;

const bytes = z.array(z.number());

const lockSchema = z.object({
  salt: bytes,
  rounds: z.number(),
  hash: bytes,
  awayMinutes: z.number(),
  failures: z.number(),
  /** Milliseconds since 1970. */
  lastTry: z.number(),
});

export type PinLock = z.infer<typeof lockSchema>;

/** Where the lock is kept: on this device only, so it is no record. */
export interface LockKeeper {
  read(): PinLock | undefined;
  write(lock: PinLock): void;
}

export function parseLock(stored: string | null): PinLock | undefined {
  return parseStoredJson(lockSchema, stored);
}

export function isPin(text: string): boolean {
  return new RegExp(`^\\d{${PIN_DIGITS.min},${PIN_DIGITS.max}}$`).test(text.normalize("NFKC"));
}

export async function newLock(pin: string, awayMinutes: number): Promise<PinLock> {
  if (!isPin(pin)) throw new RangeError(`A PIN is ${PIN_DIGITS.min} to ${PIN_DIGITS.max} digits.`);
  const recipe = { salt: [...crypto.getRandomValues(new Uint8Array(16))], rounds: HASH_ROUNDS };
  return { ...recipe, hash: await hashOf(pin, recipe), awayMinutes, failures: 0, lastTry: 0 };
}

/** How long until the next try. It doubles with each wrong one after the free ones. */
export function waitMs({ failures, lastTry }: PinLock, now: number): number {
  if (failures < FREE_TRIES) return 0;
  const wait = Math.min(WAIT_MS.longest, WAIT_MS.first * 2 ** (failures - FREE_TRIES));
  // By distance, so that a clock put right after running fast does not bar the owner for years.
  return Math.max(0, wait - Math.abs(now - lastTry));
}

export async function tryPin(keeper: LockKeeper, pin: string, now: number) {
  const lock = keeper.read();
  if (!lock) return "right";
  if (waitMs(lock, now) > 0) return "wait";
  // Counted before it is checked, so that closing the tab in between saves no try.
  keeper.write({ ...lock, failures: lock.failures + 1, lastTry: now });
  if (String(await hashOf(pin, lock)) !== String(lock.hash)) return "wrong";
  keeper.write({ ...lock, failures: 0, lastTry: now });
  return "right";
}

/** A clock that went back counts as long away. */
export function wasAwayTooLong(awayMinutes: number, leftAt: number, now: number): boolean {
  return now < leftAt || now - leftAt >= awayMinutes * 60_000;
}

async function hashOf(pin: string, { salt, rounds }: Pick<PinLock, "salt" | "rounds">) {
  const digits = new TextEncoder().encode(pin.normalize("NFKC"));
  const key = await crypto.subtle.importKey("raw", digits, "PBKDF2", false, ["deriveBits"]);
  const recipe = {
    name: "PBKDF2",
    hash: "SHA-256",
    salt: new Uint8Array(salt),
    iterations: rounds,
  };
  return [...new Uint8Array(await crypto.subtle.deriveBits(recipe, key, 256))];
}
