import type { ZodMiniType } from "zod/mini";

/** A setting kept as JSON text, or undefined if it is missing or damaged. */
export function parseStoredJson<T>(schema: ZodMiniType<T>, stored: string | null): T | undefined {
  try {
    return schema.safeParse(JSON.parse(stored ?? "null")).data;
  } catch {
    return undefined;
  }
}
