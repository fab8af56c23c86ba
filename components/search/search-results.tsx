import { CloudOff, LoaderCircle, Plus, Salad, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Food } from "@/lib/foods/food";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { EmptyState } from "../ui/empty-state";
import { FoodRow } from "./food-row";
import type { Found } from "./use-food-search";

interface Props {
  readonly found: Found;
  readonly onPick: (food: Food) => void;
  readonly onCreate: () => void;
}

export function SearchResults({ found: { query, foods, state }, onPick, onCreate }: Props) {
  const t = useTranslations("search");
  const nothing = foods.length === 0 && state === "complete";
  return (
    <div className="flex flex-col gap-2">
      <p role="status" className="sr-only">
        {query && state === "complete" && t("count", { count: foods.length })}
      </p>
      {state === "failed" && <Callout icon={CloudOff}>{t("failed")}</Callout>}
      {!query && !nothing && (
        <h3 className="mt-2 text-sm font-semibold text-muted">{t("familiar")}</h3>
      )}
      {foods.length > 0 && (
        <ul aria-label={t("results")} className="-mx-2">
          {foods.map((food) => (
            <FoodRow key={food.id} food={food} onPick={() => onPick(food)} />
          ))}
        </ul>
      )}
      {state === "partial" && (
        <p className="flex items-center justify-center gap-2 py-3 text-sm text-muted">
          <LoaderCircle size={16} className="animate-spin" />
          {t("loading")}
        </p>
      )}
      {nothing && (
        <EmptyState
          heading="h3"
          icon={query ? SearchX : Salad}
          title={query ? t("none.title", { query }) : t("start.title")}
          text={t(query ? "none.text" : "start.text")}
        />
      )}
      <Button
        look={nothing && query ? "primary" : "soft"}
        icon={Plus}
        className="max-w-full self-center"
        onClick={onCreate}
      >
        <span className="truncate py-0.5">
          {query ? t("createNamed", { query }) : t("own.title")}
        </span>
      </Button>
    </div>
  );
}
