/** Search over the whole catalogue, beside MiniSearch as it comes and a plain scan of the names. */
import MiniSearch from "minisearch";
import { Catalogue } from "../../lib/foods/catalogue";
import { FOOD_LOCALES, type Food } from "../../lib/foods/food";
import { readCataloguePart } from "../../lib/foods/load-catalogue";

const everyday = await readCataloguePart("everyday");
const foods = [...everyday, ...(await readCataloguePart("usda"))];

function namesOf(food: Food): string {
  return [...Object.values(food.names), ...Object.values(food.synonyms ?? {}).flat()].join(" ");
}

const contenders = {
  "Food Magic": () => {
    const catalogue = new Catalogue(foods);
    return (query: string, locale: string) => catalogue.search(query, { locale })[0]?.id;
  },
  MiniSearch: () => {
    const index = new MiniSearch({ fields: ["names"] });
    index.addAll(foods.map((food) => ({ id: food.id, names: namesOf(food) })));
    return (query: string) =>
      index.search(query, { prefix: true, fuzzy: 0.2, combineWith: "AND" })[0]?.id;
  },
  "Substring scan": () => {
    const rows = foods.map((food) => ({ id: food.id, names: namesOf(food).toLowerCase() }));
    return (query: string) => rows.filter(({ names }) => names.includes(query))[0]?.id;
  },
};

const names = FOOD_LOCALES.flatMap((locale) =>
  everyday.map((food) => ({ id: food.id, locale, name: food.names[locale]?.toLowerCase() ?? "" })),
);
const keystrokes = names
  .filter((_, at) => at % 20 === 0)
  .flatMap(({ name, locale }) =>
    [...name].map((_, at) => ({ locale, typed: name.slice(0, at + 1) })),
  );
// In turn, the fourth letter is dropped, doubled, or swapped with the fifth.
const misspelt = names
  .filter(({ name }) => /^\p{Script=Latin}{6}/u.test(name))
  .map(({ name, ...rest }, at) => {
    const slip = [name[4], name[3] + name[3] + name[4], name[4] + name[3]][at % 3];
    return { ...rest, name: name.slice(0, 3) + slip + name.slice(5) };
  });

const results = Object.entries(contenders).map(([contender, prepare]) => {
  const started = performance.now();
  const search = prepare();
  const indexing = performance.now() - started;
  const times = keystrokes
    .map(({ typed, locale }) => {
      const before = performance.now();
      search(typed, locale);
      return performance.now() - before;
    })
    .sort((a, b) => a - b);
  const at = (share: number) => Number(times[Math.floor(share * (times.length - 1))].toFixed(2));
  const rightFirst = (cases: typeof names) => {
    const right = cases.filter(({ id, name, locale }) => search(name, locale) === id);
    return `${((100 * right.length) / cases.length).toFixed(1)}%`;
  };
  return {
    contender,
    "index ms": Math.round(indexing),
    "median ms": at(0.5),
    "p99 ms": at(0.99),
    "name first": rightFirst(names),
    "typo first": rightFirst(misspelt),
  };
});

console.log(
  `${foods.length} foods; ${keystrokes.length} keystrokes, ${names.length} names, ${misspelt.length} typos`,
);
console.table(results);
