import { useLiveQuery } from "dexie-react-hooks";
import { CircleAlert } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { Activity, useState } from "react";
import { helpingOf } from "@/lib/diary/habits";
import { copyItems, type Servings } from "@/lib/diary/meal-copies";
import { answers } from "@/lib/diary/personal-search";
import { savedMeals } from "@/lib/diary/saved-meals";
import type { MealItem, Slot } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { SearchPanel } from "../search/search-panel";
import { useFamiliar } from "../search/use-familiar";
import { Callout } from "../ui/callout";
import { Sheet } from "../ui/sheet";
import { useSingleWrite } from "../ui/use-single-write";
import { BasketBar } from "./basket-bar";
import { QuickPanel } from "./quick-panel";
import { SavedList } from "./saved-list";
import { SavedPanel } from "./saved-panel";
import { SentencePanel } from "./sentence-panel";
import { WayBar } from "./way-bar";
import { WAYS, type Way } from "./ways";

const BarcodeScanner = dynamic(
  async () => (await import("../scanner/barcode-scanner")).BarcodeScanner,
  { loading: () => null },
);

const SAVED_IN_RESULTS = 3;

interface Props {
  readonly way?: Way;
  /** The meal being put together, which decides what is suggested. */
  readonly slot?: Slot;
  /** `named` is the meal that a sentence spoke of. */
  readonly onAdd: (items: MealItem[], named?: Slot) => unknown;
  /** Given where a saved meal or a quick add can go straight into the diary. */
  readonly onLog?: (servings: Servings) => Promise<unknown>;
  readonly onClose: () => void;
}

/** Every way to log but the camera, in one sheet. */
export function AddFoods({ way: firstWay = "search", slot, onAdd, onLog, onClose }: Props) {
  const t = useTranslations("logging");
  const [way, setWay] = useState(firstWay);
  const [ticked, setTicked] = useState<MealItem[]>([]);
  const [failure, setFailure] = useState<string>();
  const write = useSingleWrite(setFailure);
  const familiar = useFamiliar();
  const saved = useLiveQuery(() => savedMeals(store), []);
  // Ticked foods go with whatever is added next, and then need the editor's review.
  const log = ticked.length === 0 ? onLog : undefined;

  const add = (items: MealItem[], named?: Slot) =>
    write(async () => onAdd([...ticked, ...copyItems(items)], named));
  const serve = (servings: Servings) => (log ? write(() => log(servings)) : add(servings.items));

  function toggle(item: MealItem) {
    const others = ticked.filter(({ food }) => food.id !== item.food.id);
    setTicked(others.length < ticked.length ? others : [...ticked, item]);
  }

  function savedFor(query: string) {
    const meals = saved?.filter(({ name }) => answers(name, query)).slice(0, SAVED_IN_RESULTS);
    return <SavedList meals={meals ?? []} logs={false} onPick={({ items }) => add(items)} />;
  }

  const shownIf = (shown: Way) => (way === shown ? "visible" : "hidden");
  return (
    <Sheet title={t("title", { slot: slot ?? "" })} onClose={onClose}>
      <div className="flex min-h-full flex-col gap-3">
        <WayBar ways={WAYS} current={way} ticked={ticked.length} onChoose={setWay} />
        {failure && (
          <Callout role="alert" icon={CircleAlert}>
            {failure}
          </Callout>
        )}
        <Activity mode={shownIf("search")}>
          <SearchPanel
            familiar={familiar}
            slot={slot}
            basket={{ items: ticked, toggle }}
            above={savedFor}
            onPick={(item) => add([item])}
          />
          <BasketBar items={ticked} onRemove={toggle} onAdd={() => add([])} />
        </Activity>
        <Activity mode={shownIf("sentence")}>
          <SentencePanel familiar={familiar} onAdd={add} />
        </Activity>
        <Activity mode={shownIf("quick")}>
          <QuickPanel logs={!!log} onAdd={(item) => serve({ items: [item] })} />
        </Activity>
        {way === "saved" && saved && <SavedPanel meals={saved} logs={!!log} onPick={serve} />}
        {way === "barcode" && (
          <BarcodeScanner
            onFood={(food) => add([helpingOf(food, familiar?.habits)])}
            onCancel={() => setWay("search")}
          />
        )}
      </div>
    </Sheet>
  );
}
