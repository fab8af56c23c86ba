import { expect, test } from "vitest";
import { emptyStore, item, meal } from "@/tests/fixtures/diary";
import { label } from "@/tests/fixtures/labels";
import { barcodeIn } from "../foods/barcodes/barcode";
import { readPhoto } from "../store/photos";
import { mealsOn, saveMeal } from "./meals";
import { ownFoods, ownFoodWith, readOwnFood, saveOwnFood } from "./own-foods";
import { kcalOf } from "./totals";

test("a serving's figures come back for a serving, and blanks stay unknown", async () => {
  const { store } = emptyStore();
  const figures = { energy: 129, protein: undefined };
  await saveOwnFood(store, { label: label(" Spread ", figures, { per: "serving", serving: 28 }) });
  const [spread] = await ownFoods(store);
  expect(spread.names.en).toBe("Spread");
  expect(Object.keys(spread.per100g)).toEqual(["kcal"]);
  expect(kcalOf([item(spread, spread.usualGrams)])).toBe(129);
});

test("editing a food leaves logged days as they were", async () => {
  const { store } = emptyStore();
  const stew = await saveOwnFood(store, { label: label("Stew", { energy: 500 }) });
  await saveMeal(store, meal("lunch", "2026-05-02", [item(stew)]));
  await saveOwnFood(store, { ...stew, label: label("Stew", { energy: 600 }) });
  const [lunch] = await mealsOn(store, "2026-05-02");
  expect(kcalOf(lunch.content.items)).toBe(500);
  expect(await ownFoods(store)).toMatchObject([{ per100g: { kcal: 600 } }]);
});

test("saving a food again and again converts nothing twice", async () => {
  const { store } = emptyStore();
  const style = {
    energyUnit: "kJ",
    saltAs: "salt",
    fibreApart: true,
    measure: "ml",
    density: 1.04,
  };
  const figures = { energy: 180, salt: 0.1, carbs: 9, fibre: 1 };
  const first = await saveOwnFood(store, { label: label("Juice", figures, style) });
  for (let time = 0; time < 10; time++)
    await saveOwnFood(store, await readOwnFood(store, first.id));
  expect(await ownFoods(store)).toEqual([first]);
});

test("an impossible label is not saved", async () => {
  const { store } = emptyStore();
  await expect(saveOwnFood(store, { label: label("Bar", { energy: 1900 }) })).rejects.toThrow(
    "Bar",
  );
  expect(await ownFoods(store)).toEqual([]);
});

test("a product kept under its UPC is found by its EAN, and its id does not name it", async () => {
  const { store } = emptyStore();
  const barcode = barcodeIn("031146262571");
  const { id } = await saveOwnFood(store, { label: label("Noodles", { energy: 440 }), barcode });
  expect((await ownFoodWith(store, barcodeIn("0031146262571"))).id).toBe(id);
  expect(id).not.toContain("31146262571");
});

test("a new picture replaces the old one, which is erased", async () => {
  const { store } = emptyStore();
  const picture = (text) => ({ full: new Blob([text]), thumbnail: new Blob([text]) });
  const draft = { label: label("Stew", { energy: 90 }), newPhoto: picture("old") };
  const before = await saveOwnFood(store, draft);
  const after = await saveOwnFood(store, { ...before, newPhoto: picture("new") });
  expect(await readPhoto(store, before.photoId, "full")).toBeUndefined();
  expect(await (await readPhoto(store, after.photoId, "full")).text()).toBe("new");
});
