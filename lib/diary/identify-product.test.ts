import { expect, test, vi } from "vitest";
import { emptyStore } from "@/tests/fixtures/diary";
import { label } from "@/tests/fixtures/labels";
import { PRODUCTS } from "@/tests/stand-ins/open-food-facts";
import { identifyProduct } from "./identify-product";
import { saveOwnFood } from "./own-foods";

const lookUp = async (barcode) => ({ outcome: "found", product: PRODUCTS[barcode] });

test.each([
  ["0031146262571", "complete", "Almond spread (Hillside)"],
  ["4006381333931", "liquid", "Huile de colza"],
  ["96385074", "incomplete", "Cinnamon"],
])("%s is %s, and in French is named %s", async (barcode, outcome, name) => {
  const identified = await identifyProduct(emptyStore().store, barcode, "fr", lookUp);
  expect(identified).toMatchObject({ outcome, label: { name } });
});

test("the user's corrected copy is used without asking anyone", async () => {
  const { store } = emptyStore();
  const barcode = "0031146262571";
  await saveOwnFood(store, { label: label("My spread", { energy: 470 }), barcode });
  const ask = vi.fn(lookUp);
  const identified = await identifyProduct(store, barcode, "en", ask);
  expect(identified).toMatchObject({ outcome: "kept", food: { per100g: { kcal: 470 } } });
  expect(ask).not.toHaveBeenCalled();
});
