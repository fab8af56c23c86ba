import { Search } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, useRef, useState } from "react";
import { MAX_NAME_LENGTH } from "@/lib/diary/own-foods";
import type { Food } from "@/lib/foods/food";
import { OwnFoodForm } from "../own-food/own-food-form";
import { Sheet } from "../ui/sheet";
import { SearchResults } from "./search-results";
import { useFoodSearch } from "./use-food-search";

interface Props {
  readonly title: string;
  readonly onPick: (food: Food) => void;
  readonly onClose: () => void;
}

export function FoodSearch({ title, onPick, onClose }: Props) {
  const t = useTranslations("search");
  const [text, setText] = useState("");
  const [creating, setCreating] = useState(false);
  const query = text.trim();
  const found = useFoodSearch(query);
  const panel = useRef<HTMLElement>(null);

  function pickFirstOnEnter(event: KeyboardEvent) {
    // While typing Chinese, Enter belongs to the input method.
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const first = query && found?.query === query ? found.foods[0] : undefined;
    if (first) onPick(first);
  }

  function moveWithArrows(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const stops = [...(panel.current?.querySelectorAll<HTMLElement>("input, button") ?? [])];
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  }

  return (
    <Sheet title={creating ? t("own.title") : title} onClose={onClose}>
      {creating ? (
        <OwnFoodForm name={query} onCreated={onPick} onCancel={() => setCreating(false)} />
      ) : (
        <search ref={panel} onKeyDown={moveWithArrows} className="block">
          <div className="sticky top-0 z-10 bg-page pb-2">
            <Search size={20} className="absolute top-4 left-4 text-muted" />
            <input
              type="search"
              data-autofocus
              aria-label={t("label")}
              placeholder={t("label")}
              autoComplete="off"
              autoCorrect="off"
              maxLength={MAX_NAME_LENGTH}
              value={text}
              onChange={(event) => setText(event.currentTarget.value)}
              onKeyDown={pickFirstOnEnter}
              className="h-13 w-full rounded-full border border-edge/70 bg-card pr-4 pl-12 text-base -outline-offset-2 placeholder:text-muted [&::-webkit-search-cancel-button]:grayscale"
            />
          </div>
          {found && (
            <SearchResults found={found} onPick={onPick} onCreate={() => setCreating(true)} />
          )}
        </search>
      )}
    </Sheet>
  );
}
