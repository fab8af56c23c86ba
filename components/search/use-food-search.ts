import { useLiveQuery } from "dexie-react-hooks";
import { useLocale } from "next-intl";
import { useEffect, useState } from "react";
import { familiarFoods } from "@/lib/diary/familiar-foods";
import { ownFoods } from "@/lib/diary/own-foods";
import { catalogueClient } from "@/lib/foods/catalogue-client";
import type { Food } from "@/lib/foods/food";
import { store } from "@/lib/store/store";
import { useToday } from "../ui/use-today";

const LIMIT = 30;

export interface Found {
  /** The words that these foods answer, which lag a moment behind the typing. */
  readonly query: string;
  readonly foods: readonly Food[];
  /** "partial": the larger part of the catalogue is still loading. */
  readonly state: "partial" | "complete" | "failed";
}

/** Foods for `query`; with none, what the user has eaten lately and made themselves. */
export function useFoodSearch(query: string): Found | undefined {
  const locale = useLocale();
  const today = useToday();
  const own = useLiveQuery(() => ownFoods(store), []);
  const familiar = useLiveQuery(() => familiarFoods(store, today), [today]);
  const [found, setFound] = useState<Found>();

  useEffect(() => {
    if (!own || !familiar) return;
    const catalogue = catalogueClient();
    if (!query) {
      const foods = new Map([...familiar, ...own].map((food) => [food.id, food]));
      setFound({ query, foods: [...foods.values()].slice(0, LIMIT), state: "complete" });
      return;
    }

    let current = true;
    let foods: readonly Food[] = [];
    const options = { locale, limit: LIMIT, own, familiar: familiar.map((food) => food.id) };
    async function search(): Promise<boolean> {
      const answer = await catalogue.search(query, options);
      foods = answer.foods;
      if (current) setFound({ query, foods, state: answer.complete ? "complete" : "partial" });
      return answer.complete;
    }
    search()
      .then(async (complete) => {
        if (complete) return;
        await catalogue.whenComplete();
        if (current) await search();
      })
      .catch((error) => {
        console.error("The catalogue could not be loaded.", error);
        if (current) setFound({ query, foods, state: "failed" });
      });
    return () => {
      current = false;
    };
  }, [query, locale, own, familiar]);

  return found;
}
