import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PRODUCTS } from "@/tests/stand-ins/open-food-facts";
import { nutrientsIn } from "../../nutrition/nutrients";
import { foodFromLabel } from "../labels/label-food";
import { isComplete } from "../labels/label-problems";
import { productLabel } from "./product-label";

const EUROPEAN = "4006381333931";
const labelOf = (product, barcode = EUROPEAN) =>
  productLabel({ product_name: "Food", ...product }, barcode, "en");
const foodOf = (product, barcode) => foodFromLabel("own:a", labelOf(product, barcode));
const servingOf = (food) => nutrientsIn(food, food.usualGrams);

test("figures per 100 g are scaled to the serving, and grams to each nutrient's unit", () => {
  const spread = foodOf(PRODUCTS["0031146262571"], "0031146262571");
  expect(spread.names.en).toBe("Almond spread (Hillside)");
  expect(Math.round(servingOf(spread).kcal)).toBe(129);
  expect(spread.per100g).toMatchObject({ vitaminD: 5, sodium: 200 });
});

test("plain energy is kJ, salt becomes sodium, and text may have a decimal comma", () => {
  const { per100g } = foodOf({
    nutriments: { energy_100g: "1046", salt_100g: 1, fat_100g: "7,5" },
  });
  expect(per100g).toEqual({ kcal: expect.closeTo(250), sodium: 400, fat: 7.5 });
});

test("an empty, null or negative figure is unknown", () => {
  const nutriments = { "energy-kcal_100g": 0, fat_100g: "", proteins_100g: null, iron_100g: -1 };
  expect(foodOf({ nutriments }).per100g).toStrictEqual({ kcal: 0 });
});

test.each([
  [{ quantity: "75 cl" }, undefined],
  [{ serving_size: "1 can (12 fl oz, 355 ml)", serving_quantity: 355 }, 355],
  [{ nutrition_data_per: "100ml" }, undefined],
])("%j is a liquid, whose density has to be asked for", (size, serving) => {
  const label = labelOf({ ...size, nutriments: { "energy-kcal_100g": 42 } });
  expect(label).toMatchObject({ measure: "ml", serving, density: undefined });
  expect(isComplete(label)).toBe(false);
});

test("a serving in both measures gives the density", () => {
  const size = { serving_size: "15 ml (13,8 g)", serving_quantity: 15 };
  const oil = foodOf({ ...size, nutriments: { "energy-kcal_100g": 800 } });
  expect(Math.round(oil.per100g.kcal)).toBe(870);
});

test("figures given only per serving stay per serving", () => {
  const size = { nutrition_data_per: "serving", serving_size: "1 bar (40 g)" };
  expect(foodOf({ ...size, nutriments: { "energy-kcal_serving": 180 } }).per100g.kcal).toBe(450);
});

test("fibre is added to European carbohydrate only", () => {
  const macros = { fat_100g: 7, proteins_100g: 13, fiber_100g: 10, "energy-kcal_100g": 370 };
  const carbsOf = (carbohydrates_100g, barcode) =>
    foodOf({ nutriments: { ...macros, carbohydrates_100g } }, barcode).per100g.carbs;
  expect([carbsOf(58), carbsOf(68, "0031146262571"), carbsOf(68)]).toEqual([68, 68, 68]);
});

test.each([{}, { nutriments: null }, { nutriments: [], product_name: 7, brands: {} }])(
  "the product %j is incomplete, not an error",
  (product) => expect(isComplete(labelOf(product))).toBe(false),
);

const RECORDED = new URL("../../../../shared/samples/open-food-facts/", import.meta.url);

describe.skipIf(!existsSync(RECORDED))("recorded replies", () => {
  function recorded(name) {
    const reply = JSON.parse(readFileSync(new URL(`${name}.json`, RECORDED), "utf8"));
    const { product, code } = reply.body ?? reply;
    return productLabel(product, code, "en");
  }

  test("a cup of soup is 249 g, not ml, with the figures of its label", () => {
    const soup = foodFromLabel("own:a", recorded("v2-found-us-soup.recorded"));
    expect(soup).toMatchObject({ usualGrams: 249 });
    expect(soup.density).toBeUndefined();
    const label = { kcal: 100, carbs: 17, sodium: 670, cholesterol: 10, potassium: 440, iron: 0.7 };
    for (const [nutrient, amount] of Object.entries(label)) {
      expect(servingOf(soup)[nutrient], nutrient).toBeCloseTo(amount, 1);
    }
  });

  test("kJ alone, as text, becomes kcal", () => {
    expect(foodFromLabel("own:a", recorded("v0-40111490")).per100g.kcal).toBeCloseTo(490, 0);
  });

  test("the label's own kcal win over its kJ", () => {
    const { per100g } = foodFromLabel("own:a", recorded("v0-20633387"));
    expect(per100g).toMatchObject({ kcal: 436, sodium: 32 });
  });

  test("a product with no energy keeps its name and is incomplete", () => {
    const label = recorded("v2-found-no-energy");
    expect(label).toMatchObject({ name: "Canela molida (MERCADONA)", serving: 52, figures: {} });
    expect(isComplete(label)).toBe(false);
  });
});
