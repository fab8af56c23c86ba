import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FOOD_LOCALES } from "../food";
import { loadCatalogue, readCataloguePart } from "../load-catalogue";

const catalogue = await loadCatalogue();
const everyday = await readCataloguePart("everyday");

const idsFor = (query, options = {}) =>
  catalogue.search(query, { locale: "en", ...options }).map((food) => food.id);

/** "query: id, query: id" keeps a few hundred cases readable. */
function firstResults(locale, cases) {
  const pairs = cases.split(/,\s+/).map((pair) => pair.trim().split(": "));
  test.each(pairs)(`${locale}: "%s" finds %s first`, (query, id) => {
    expect(idsFor(query, { locale })[0]).toBe(id);
  });
}

describe("a plain word gives the plain food", () => {
  firstResults(
    "en",
    `milk: milk, egg: boiled-egg, apple: apple, rice: white-rice, chicken: chicken-breast,
    bread: white-bread, cheese: cheddar, coffee: coffee, tea: tea, fish: white-fish, beef: steak,
    pepper: bell-pepper, corn: corn, butter: butter, orange: orange, salad: green-salad,
    fries: french-fries, eggplant: eggplant, coke: cola, ham: ham, pea: peas, oil: cooking-oil`,
  );
  firstResults(
    "fr",
    `lait: milk, œuf: boiled-egg, pomme: apple, riz: white-rice, poulet: chicken-breast,
    pomme de terre: potato, raisin: grapes, prune: plum, pâtes: pasta, pâté: pate, thé: tea,
    eau: water, jambon: ham, glace: ice-cream, chou: cabbage, huile d'olive: olive-oil`,
  );
  firstResults(
    "es",
    `leche: milk, huevo: boiled-egg, manzana: apple, arroz: white-rice, pollo: chicken-breast,
    pan: white-bread, papa: potato, patata: potato, palta: avocado, té: tea, sal: salt, agua: water,
    tortilla: spanish-omelette, jugo de naranja: orange-juice, frijoles: pinto-beans`,
  );
  firstResults(
    "zh",
    `牛奶: milk, 鸡蛋: boiled-egg, 苹果: apple, 米饭: white-rice, 鸡肉: chicken-breast, 茶: tea,
    西红柿: tomato, 土豆: potato, 豆腐: tofu, 面: noodles, 饺子: dumplings, 水: water`,
  );

  test.each([
    ["milk", "whole-milk", "milk-chocolate"],
    ["egg", "fried-egg", "eggplant"],
    ["rice", "brown-rice", "rice-pudding"],
  ])("%s gives %s before %s", (query, kind, namesake) => {
    const ids = idsFor(query, { limit: 500 }).filter((id) => id === kind || id === namesake);
    expect(ids).toEqual([kind, namesake]);
  });

  test.each(FOOD_LOCALES)("every everyday food is first for its own name in %s", (locale) => {
    const lost = everyday.filter((food) => idsFor(food.names[locale], { locale })[0] !== food.id);
    expect(lost.map((food) => food.names[locale])).toEqual([]);
  });
});

describe("typos are forgiven", () => {
  firstResults(
    "en",
    `chiken: chicken-breast, bananna: banana, brocolli: broccoli, mlik: milk, rcie: white-rice,
    spagetti: pasta, avacado: avocado, ceasar salad: caesar-salad, white rise: white-rice,
    capuccino: cappuccino, sandwhich: sandwich, lasange: lasagna, strawbery: strawberries,
    chiken curry: chicken-curry, quinao: quinoa, guacam: guacamole, guakam: guacamole`,
  );
  firstResults("fr", "yahourt: yogurt, courgete: zucchini, poullet: chicken-breast");
  firstResults("es", "uevo: boiled-egg, zanaoria: carrot, arros: white-rice, serveza: beer");
  firstResults("zh", "宫爆鸡丁: kung-pao-chicken, 西篮花: broccoli");
});

describe("accents, plurals, case, spacing and word order do not matter", () => {
  firstResults(
    "en",
    `EGGS: boiled-egg, tomatoes: tomato, cherry: cherries, blueberry: blueberries, peaches: peach,
    creme brulee: creme-brulee, jalapeno: jalapeno, icecream: ice-cream, cheese cake: cheesecake,
    mac & cheese: macaroni-and-cheese, chicken breast raw: raw-chicken-breast`,
  );
  firstResults(
    "fr",
    `oeufs: boiled-egg, the: tea, pates: pasta, peche: peach, choux: cabbage, poireaux: leek,
    epinard: spinach, huile d’olive: olive-oil, cafe au lait: coffee-with-milk`,
  );
  firstResults(
    "es",
    "platanos: banana, pina: pineapple, nuez: walnuts, limones: lemon, atun: tuna",
  );
});

describe("an unfinished word is enough", () => {
  firstResults("en", "ban: banana, app: apple, chick: chicken-breast, scrambled e: scrambled-eggs");
  firstResults("fr", "pom: apple, pomme de t: potato");
});

describe("a food is found among other words", () => {
  firstResults(
    "en",
    `big ripe banana: banana, 2 eggs: boiled-egg, grilled chicken breast: chicken-breast,
    homemade lasagna: lasagna, black tea with milk: tea-with-milk`,
  );
  firstResults(
    "zh",
    `一碗米饭: white-rice, 红烧牛肉面: beef-noodle-soup, 猪肉白菜饺子: dumplings,
    西红柿炒蛋: tomato-and-egg, 两个鸡蛋: boiled-egg`,
  );
});

describe("a name in another language is understood", () => {
  firstResults("zh", "pizza: pizza");
  firstResults("fr", "peanut butter: peanut-butter");
  firstResults("en", "豆腐: tofu, courgette: zucchini, raisin: raisins");
});

test.each(["big mac", "cheerios", "abalone"])("%s is found among USDA's foods", (query) => {
  const [first] = catalogue.search(query, { locale: "en" });
  expect(first.names.en.toLowerCase()).toContain(query);
});

describe("the user's foods", () => {
  const own = (name) => ({
    ...catalogue.get("milk"),
    id: `own:${name}`,
    names: { en: name },
    synonyms: {},
  });

  test("come first, followed by the plain food", () => {
    const ids = idsFor("milk", { own: [own("Farm milk"), own("Granola")] });
    expect(ids.slice(0, 2)).toEqual(["own:Farm milk", "milk"]);
  });

  test("are found in any language, and despite a typo", () => {
    const foods = [own("Gratin de mamie"), own("妈妈的红烧肉")];
    expect(idsFor("gratin mamei", { locale: "fr", own: foods })[0]).toBe("own:Gratin de mamie");
    expect(idsFor("红烧肉", { locale: "zh", own: foods })[0]).toBe("own:妈妈的红烧肉");
  });

  test("do not displace the plain food by merely starting like it", () => {
    expect(idsFor("egg", { own: [own("Eggplant bake")] })[0]).toBe("boiled-egg");
  });

  test("that are often logged lead when they are the kind of food asked for", () => {
    const familiar = ["milk-chocolate", "oat-milk", "sr:01077"];
    const ids = idsFor("milk", { familiar });
    expect(ids.slice(0, 3).sort()).toEqual(["milk", "oat-milk", "sr:01077"]);
    expect(ids[2]).toBe("milk");
  });
});

test.each(["", "   ", "?!", "zzqxv", "🍕"])('"%s" finds nothing', (query) => {
  expect(idsFor(query)).toEqual([]);
});

test("a pasted page is searched by its opening", () => {
  expect(idsFor(`banana${" ".repeat(200)}${"cheese ".repeat(100_000)}`)[0]).toBe("banana");
});

test("any text gives distinct foods within the limit", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary" })), (query) => {
      const ids = idsFor(query, { limit: 7 });
      expect(ids.length).toBeLessThanOrEqual(7);
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { seed: 1 },
  );
});
