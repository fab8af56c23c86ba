import { useRef } from "react";
import { useWrite } from "./use-write";

/** Like `useWrite`, for a write that a double tap must not make twice. */
export function useSingleWrite(showInPlace?: (problem: string) => void) {
  const write = useWrite(showInPlace);
  const running = useRef(false);
  return async (start: () => Promise<unknown>): Promise<boolean> => {
    if (running.current) return false;
    running.current = true;
    const done = await write(start());
    running.current = false;
    return done;
  };
}
