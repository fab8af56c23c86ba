import { useEffect, useState } from "react";
import { catalogueClient } from "@/lib/foods/catalogue-client";
import type { Food } from "@/lib/foods/food";
import { FILLER_FOOD_IDS } from "@/lib/report/filler-foods";

export function useFillerFoods() {
  const [foods, setFoods] = useState<readonly Food[] | "loading" | "failed">("loading");
  useEffect(() => {
    catalogueClient()
      .getMany(FILLER_FOOD_IDS)
      .then(
        (found) => setFoods([...found.values()]),
        () => setFoods("failed"),
      );
  }, []);
  return foods;
}
