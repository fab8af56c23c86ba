import { expect, test } from "vitest";
import { readCataloguePart } from "../foods/load-catalogue";
import { nutrientsIn } from "../nutrition/nutrients";
import { referenceIntakes } from "../nutrition/reference-intakes";
import { FILLER_FOOD_IDS } from "./filler-foods";
import { fillersFor, gapsIn } from "./gaps";

const foods = (await readCataloguePart("everyday")).filter(({ id }) =>
  FILLER_FOOD_IDS.includes(id),
);
const intakes = referenceIntakes({ ageYears: 30, gender: "female" });
const yardsticks = { goal: { kcal: 2000, protein: 100, carbs: 250, fat: 67 }, intakes };

function suggestions(nutrient, amounts) {
  const total = { amounts: { [nutrient]: 0, ...amounts }, partial: [] };
  const gap = gapsIn(total, yardsticks).find((each) => each.nutrient === nutrient);
  return fillersFor(gap, foods, total, yardsticks);
}

test("every food that may be suggested is in the catalogue, cooked, with a household portion", () => {
  const usable = foods.filter((food) => food.portions.length > 0 && !food.cautions.includes("raw"));
  expect(usable.map(({ id }) => id).sort()).toEqual(FILLER_FOOD_IDS.toSorted());
});

test("low nutrients are gaps, sure ones first; unknown ones and sodium never are", () => {
  const amounts = { kcal: 100, sodium: 10, iron: 9, calcium: 100, zinc: 0, vitaminC: 70 };
  expect(gapsIn({ amounts, partial: ["zinc"] }, yardsticks)).toEqual([
    { nutrient: "calcium", missing: 900, percent: 10, uncertain: false },
    { nutrient: "iron", missing: 9, percent: 50, uncertain: false },
    { nutrient: "zinc", missing: 8, percent: 0, uncertain: true },
  ]);
});

test("a gap in vitamin D is met with fish, and one in calcium with dairy", () => {
  expect(suggestions("vitaminD", { kcal: 1500 })[0].food.group).toBe("seafood");
  expect(suggestions("calcium", { kcal: 1500 }).map(({ food }) => food.group)).toContain("dairy");
});

test.each(Object.keys(intakes).filter((nutrient) => !["carbs", "sodium"].includes(nutrient)))(
  "foods for %s come from different groups, in portions that fit the 250 kcal left",
  (nutrient) => {
    const fillers = suggestions(nutrient, { kcal: 1750 });
    expect(fillers.length).toBeGreaterThan(0);
    expect(new Set(fillers.map(({ food }) => food.group)).size).toBe(fillers.length);
    for (const { food, grams, count, portion } of fillers) {
      expect(grams).toBe(count * portion.grams);
      expect(Math.round(nutrientsIn(food, grams).kcal)).toBeLessThanOrEqual(250);
    }
  },
);

test("nothing is suggested once the day's calories are eaten", () => {
  expect(suggestions("iron", { kcal: 2100 })).toEqual([]);
});

test("no suggestion takes sodium past its limit", () => {
  const sodiumOf = (fillers) =>
    Math.max(...fillers.map(({ food, grams }) => nutrientsIn(food, grams).sodium));
  expect(sodiumOf(suggestions("vitaminB12", { kcal: 1000 }))).toBeGreaterThan(70);
  expect(sodiumOf(suggestions("vitaminB12", { kcal: 1000, sodium: 2230 }))).toBeLessThanOrEqual(70);
});
