import { type RefObject, useLayoutEffect, useState } from "react";

/**
 * Which of a list's equal rows are in the window. The next row either way counts once it is within
 * half a row of the edge, so that scrolling and tabbing find it drawn.
 */
export function useVisibleRows(list: RefObject<HTMLElement | null>, rows: number) {
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(0);

  useLayoutEffect(() => {
    function measure() {
      if (!list.current) return;
      const { top, height } = list.current.getBoundingClientRect();
      const rowAt = (y: number) => ((y - top) * rows) / height;
      const within = (row: number) => Math.max(0, Math.min(rows - 1, Math.floor(row)));
      setFirst(within(rowAt(0) - 0.5));
      setLast(within(rowAt(innerHeight) + 0.5));
    }
    measure();
    addEventListener("scroll", measure, { passive: true });
    addEventListener("resize", measure);
    return () => {
      removeEventListener("scroll", measure);
      removeEventListener("resize", measure);
    };
  }, [list, rows]);

  return { first, last };
}
