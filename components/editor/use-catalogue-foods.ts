import { useEffect, useState } from "react";
import type { FoodsById } from "@/lib/diary/meal-item";
import { namedFoods } from "@/lib/diary/recognise-photo";

/** Catalogue and taught foods by id. Empty until they arrive, or if they cannot: the meal needs none of them. */
export function useCatalogueFoods(ids: readonly string[]): FoodsById {
  const [foods, setFoods] = useState<FoodsById>(new Map());
  const wanted = ids.join("\n");

  useEffect(() => {
    if (!wanted) return;
    let current = true;
    namedFoods(wanted.split("\n")).then(
      (found) => current && setFoods(found),
      (error) => console.error("The catalogue could not be loaded.", error),
    );
    return () => {
      current = false;
    };
  }, [wanted]);

  return foods;
}
