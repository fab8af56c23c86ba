import { expect, test } from "vitest";
import { productName, servingWords } from "./names";
import { packagedProducts } from "./products";

const HEADER =
  "data_type,foodName,food_category,portion_unit_name,portion_gram_weight,Energy,Protein,Carbohydrate,Total fat,Iron";
const productsOf = (...rows) =>
  packagedProducts([HEADER, ...rows.map((row) => `branded_food,${row}`)].join("\n"));

test.each([
  ["ROMPOPE FROZEN MILK BAR, ROMPOPE", "Rompope Frozen Milk Bar"],
  ["BEN & JERRY'S,  BBQ SAUCE WITH JALAPEÑO", "Ben & Jerry's, BBQ Sauce with Jalapeño"],
  ["1,000 ISLAND DRESSING", "1,000 Island Dressing"],
  ["McVitie's® Digestives", "McVitie's Digestives"],
])("%s is named %s", (raw, name) => expect(productName(raw)).toBe(name));

test.each([
  ["12 OZA", "12 fl oz"],
  ["4 ONZ (112g)", "4 oz"],
  ["11/3 cup", "1 1/3 cup"],
  ["Amount per serving", ""],
])("the serving %j reads %j", (raw, words) => expect(servingWords(raw)).toBe(words));

test.each([
  ["no energy", "BAR,Candy,,40,,5,60,20,1"],
  ["more energy than fat", "BAR,Candy,,40,1900,5,60,20,1"],
  ["over 105 g of macros", "BAR,Candy,,40,500,30,60,20,1"],
  ["fat without its energy", "BAR,Candy,,40,0,5,60,20,1"],
  ["no name", ",Candy,,40,440,5,60,20,1"],
])("a row with %s is dropped", (_fault, row) => expect(productsOf(row)).toEqual([]));

test("an empty cell, or one a thousand times too large, is unknown", () => {
  const [bar] = productsOf("BAR,Candy,,40,440,,60,20,1800");
  expect(bar.nutrients).toStrictEqual({ kcal: 440, carbs: 60, fat: 20 });
});

test("of several rows with one name, the middle one by energy is kept", () => {
  const rows = [100, 480, 450].map((kcal) => `BAR,Candy,,40,${kcal},,,,`);
  expect(productsOf(...rows)).toMatchObject([{ nutrients: { kcal: 450 }, namesakes: 3 }]);
});

test.each([
  ["Soda,1 CAN,355", "ml"],
  ["Milk,1 cup,240", "ml"],
  ["Vegetable & Cooking Oils,1 Tbsp,15", "ml"],
  ["Vegetable & Cooking Oils,1 Tbsp,14", "g"],
  ["Powdered Drinks,1 Tbsp,15", "g"],
  ["Milk,3 Tbsp,23", "g"],
  ["Dips & Salsa,2 Tbsp,30", "g"],
])("%s is per 100 %s", (size, measure) => {
  expect(productsOf(`FOOD,${size},40,,,,`)).toMatchObject([{ measure }]);
});
