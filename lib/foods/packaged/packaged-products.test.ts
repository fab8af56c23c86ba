import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { edition, productsOnDevice, shippedPiece } from "@/tests/fixtures/packaged";
import { nutrientsIn } from "../../nutrition/nutrients";
import { foodSchema } from "../food-schema";
import { shelfName } from "./edition";
import { liquidDensity } from "./liquid-density";
import { foodOnShelf } from "./shelf";

const { products } = productsOnDevice();
const namesFor = async (query) => (await products.search(query)).foods.map((food) => food.names.en);

test("over 200,000 products ship, each with its own id and with energy", () => {
  const ids = new Set();
  for (let number = 0; number * edition.shelfSize < edition.products; number++) {
    const shelf = JSON.parse(gunzipSync(shippedPiece(shelfName(number))).toString());
    const foods = shelf.name.map((_, place) => foodOnShelf(shelf, place));
    expect(shelf.nutrients.kcal.filter((kcal) => kcal === null || kcal > 902)).toEqual([]);
    expect(foodSchema.parse(foods[0])).toEqual(foods[0]);
    for (const { id } of foods) ids.add(id);
  }
  expect(ids.size).toBe(edition.products);
  expect(ids.size).toBeGreaterThan(200_000);
});

test.each([
  ["cheerios", "Cheerios Cereal"],
  ["COLA coca", "Coca-Cola"],
  ["greek yog", "Greek Yogurt"],
  ["cheerios q", "Cheerios Cereal"],
  ["2% milk", "2% Milk"],
])("%j finds %s first", async (query, name) => {
  expect((await namesFor(query))[0]).toBe(name);
});

test.each(["", "ab", "米饭面条", "%%%"])("%j fetches nothing", async (query) => {
  const { products, device } = productsOnDevice();
  expect(await products.search(query)).toEqual({ foods: [], complete: true });
  expect(device.kept.size).toBe(0);
});

test("a drink is per 100 ml, so a can weighs more than its volume and keeps its calories", async () => {
  const [cola] = (await products.search("coca cola")).foods;
  expect(cola.usualGrams / cola.density).toBeCloseTo(355, 0);
  expect(cola.usualGrams).toBeGreaterThan(365);
  expect(nutrientsIn(cola, cola.usualGrams).kcal).toBeCloseTo(140, -1);
  expect(cola.per100g.vitaminK).toBeUndefined();
});

test("olive oil at 800 kcal per 100 ml has 870 in 100 g", async () => {
  const [oil] = (await products.search("olive oil")).foods;
  expect(Math.round(oil.per100g.kcal)).toBe(870);
});

test.each([
  [{}, 1],
  [{ protein: 3.3, carbs: 4.9, fat: 3.4, sodium: 44 }, 1.03],
  [{ carbs: 88 }, 1.33],
])("100 ml with %j has a density near %d", (nutrients, density) => {
  expect(Math.abs(liquidDensity(nutrients) - density)).toBeLessThan(0.015);
});

test("offline, an earlier search still works and a new one says that it is incomplete", async () => {
  const { products: before, device } = productsOnDevice();
  const online = await before.search("chocolate");
  expect(device.kept.size).toBeLessThan(25);

  device.online = false;
  const { products: after } = productsOnDevice(device);
  expect(await after.search("chocolate")).toEqual(online);
  expect(await after.search("tuna")).toEqual({ foods: [], complete: false });

  device.online = true;
  expect(await after.search("tuna")).toMatchObject({ complete: true, foods: { length: 20 } });
});

test("with only some shelves kept, the best of those are given", async () => {
  const { products: before, device } = productsOnDevice();
  await before.search("chocolate", 1);
  device.online = false;
  const answer = await productsOnDevice(device).products.search("chocolate");
  expect(answer).toMatchObject({ complete: false, foods: { length: 20 } });
});

test("a lone letter counts where names have it", async () => {
  expect((await namesFor("special k"))[0]).toContain("Special K");
});
