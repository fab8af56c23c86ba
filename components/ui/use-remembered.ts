import { useEffect } from "react";

const remembered = new Map<string, unknown>();

/**
 * `value`, or while it is being read, what it was when last on screen. Each page mounts afresh, and
 * some things must not start from nothing.
 */
export function useRemembered<Value>(name: string, value: Value | undefined): Value | undefined {
  useEffect(() => {
    if (value !== undefined) remembered.set(name, value);
  }, [name, value]);
  return value ?? (remembered.get(name) as Value | undefined);
}
