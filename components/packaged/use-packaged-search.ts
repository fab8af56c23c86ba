import { useEffect, useState } from "react";
import type { Food } from "@/lib/foods/food";
import type { PackagedAnswer } from "@/lib/foods/packaged/packaged-products";
import { queryWords } from "@/lib/foods/packaged/query-words";
import { searchPackaged } from "@/lib/foods/packaged/search-packaged";

/** Each search may download, so it waits for a pause in the typing. */
const PAUSE_MS = 300;

export interface PackagedSearch {
  readonly foods: readonly Food[];
  /** "idle" is a query too short to search for; "offline" may still have some foods. */
  readonly state: "idle" | "loading" | "done" | "offline";
  retry(): void;
}

export function usePackagedSearch(query: string): PackagedSearch {
  const words = queryWords(query).join(" ");
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<PackagedAnswer & { words: string; attempt: number }>();
  const retry = () => setAttempt((count) => count + 1);

  useEffect(() => {
    if (!words) return;
    let wanted = true;
    const search = () =>
      searchPackaged(words).then((answer) => wanted && setLast({ ...answer, words, attempt }));
    const timer = setTimeout(search, PAUSE_MS);
    addEventListener("online", search);
    return () => {
      wanted = false;
      clearTimeout(timer);
      removeEventListener("online", search);
    };
  }, [words, attempt]);

  if (last?.words !== words || last.attempt !== attempt) {
    return { foods: [], state: words ? "loading" : "idle", retry };
  }
  return { foods: last.foods, state: last.complete ? "done" : "offline", retry };
}
