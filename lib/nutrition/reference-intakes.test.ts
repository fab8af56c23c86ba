import { existsSync, readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { referenceIntakes, waterToDrink } from "./reference-intakes";

const woman = { ageYears: 30, gender: "female" };
const man = { ageYears: 30, gender: "male" };

test.each([
  [man, 8],
  [woman, 18],
  [{ ...woman, ageYears: 50 }, 18],
  [{ ...woman, ageYears: 51 }, 8],
  [{ ...woman, ageYears: 14 }, 15],
  [{ ...woman, maternity: "trimester2" }, 27],
  [{ ...woman, maternity: "breastfeeding" }, 9],
  [{ ...woman, ageYears: 13, maternity: "trimester1" }, 27],
])("%j needs %d mg of iron", (person, target) => {
  expect(referenceIntakes(person).iron).toMatchObject({ target, basis: "RDA" });
});

test("another gender takes the higher of the two targets", () => {
  const { iron, zinc } = referenceIntakes({ ...man, gender: "other" });
  expect([iron.target, zinc.target]).toEqual([18, 11]);
});

test("sodium and potassium follow the 2019 revision", () => {
  expect(referenceIntakes(man).potassium).toEqual({ target: 3400, basis: "AI" });
  expect(referenceIntakes(woman).potassium.target).toBe(2600);
  expect(referenceIntakes({ ...man, ageYears: 75 }).sodium).toEqual({
    target: 1500,
    basis: "AI",
    limit: 2300,
  });
});

test.each(["magnesium", "vitaminA", "niacin", "folate", "vitaminE"])(
  "a total of %s from food has no limit to be held against",
  (nutrient) => {
    expect(referenceIntakes(man)[nutrient]).not.toHaveProperty("limit");
    expect(referenceIntakes(man)[nutrient].formLimit.amount).toBeGreaterThan(0);
  },
);

test("water to drink leaves out the water in food", () => {
  expect([waterToDrink(woman), waterToDrink(man)]).toEqual([2200, 3000]);
});

const TABLE = new URL("../../../shared/reference/dietary-reference-intakes.csv", import.meta.url);
const GROUPS = {
  Men: { gender: "male" },
  Women: { gender: "female" },
  "Women (pregnant)": { gender: "female", maternity: "trimester2" },
  "Women (lactating)": { gender: "female", maternity: "breastfeeding" },
};
const OUR_NAMES = { carbohydrates: "carbs", totalfiber: "fibre" };
// That table predates the revision of these two.
const REVISED = ["sodium", "potassium"];

test.skipIf(!existsSync(TABLE))("every figure agrees with the National Academies' tables", () => {
  const { data } = Papa.parse(readFileSync(TABLE, "utf8"), { header: true, skipEmptyLines: true });
  for (const nutrient of Object.keys(referenceIntakes()).filter((n) => !REVISED.includes(n))) {
    const rows = data.filter((row) => {
      const name = row.nutrient.replaceAll(" ", "").toLowerCase();
      const ours = (OUR_NAMES[name] ?? name) === nutrient.toLowerCase();
      return ours && row.value && row.sex_stage in GROUPS && !row.dri_type.includes("EAR");
    });
    expect(rows.length, nutrient).toBeGreaterThanOrEqual(18);

    for (const row of rows) {
      const amount = Number(row.value) / (nutrient === "copper" ? 1000 : 1);
      const ages = row.age_range === ">70 yr" ? [71, 120] : row.age_range.match(/\d+/g).map(Number);
      for (const ageYears of ages) {
        const intake = referenceIntakes({ ...GROUPS[row.sex_stage], ageYears })[nutrient];
        const ours = {
          [intake.basis]: intake.target,
          UL: intake.limit ?? intake.formLimit?.amount,
        };
        const kind = row.dri_type.match(/\((\w+)\)/)[1];
        expect(ours[kind], `${nutrient} ${kind}, ${row.sex_stage} of ${ageYears}`).toBe(amount);
      }
    }
  }
});
