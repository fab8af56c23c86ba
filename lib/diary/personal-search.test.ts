import { expect, test } from "vitest";
import { food, item, meal } from "@/tests/fixtures/diary";
import { loadCatalogue } from "../foods/load-catalogue";
import { habitsIn } from "./habits";
import { personalSearch } from "./personal-search";

const catalogue = await loadCatalogue({ usda: false });
const client = {
  search: async (...asked) => ({ foods: catalogue.search(...asked), complete: true }),
};
const named = (id, name) => food(id, 250, { names: { en: name } });

async function found(query, { own = [], eaten = [] }) {
  const habits = habitsIn([
    meal(
      "m",
      "2026-05-01",
      eaten.map((each) => item(each)),
    ),
  ]);
  return (await personalSearch(client, { locale: "en", own, habits })(query)).foods;
}

test.each([
  ["milk", "milk"],
  ["egg", "boiled-egg"],
  ["apple", "apple"],
  ["rice", "white-rice"],
])("%s gives the plain food first, whatever lookalikes were eaten", async (query, id) => {
  const eaten = [
    ...["milk-chocolate", "eggplant", "apple-pie", "rice-pudding"].map((each) =>
      catalogue.get(each),
    ),
    named("packaged:1", "Milk chocolate egg with apple and rice"),
  ];
  const foods = await found(query, { eaten });
  expect(foods.slice(0, 2).map((each) => each.id)).toEqual([id, "packaged:1"]);
});

test("the user's own food comes first, whole, and then the kind that they drink", async () => {
  const own = [named("own:1", "Farm milk")];
  const [first, second] = await found("milk", { own, eaten: [catalogue.get("oat-milk")] });
  expect(first).toBe(own[0]);
  expect(second.id).toBe("oat-milk");
});

test("a product eaten before is found with no download", async () => {
  const foods = await found("zorb cru", { eaten: [named("packaged:1", "Crunchy Zorbs")] });
  expect(foods[0].id).toBe("packaged:1");
});
