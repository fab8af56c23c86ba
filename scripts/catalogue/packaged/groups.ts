import type { FoodGroup } from "../../../lib/foods/food";

/** USDA's categories by their words. The first that fits counts. */
const GROUPS: readonly (readonly [FoodGroup, RegExp])[] = [
  ["drinks", /drink|beverage|soda|water|juice,|\btea\b|coffee|alcohol|plant based milk/],
  ["soups", /soup|chili/],
  ["fats", /\boils?\b|^butter/],
  ["condiments", /sauce|dressing|season|spices|pickles|dips|jam|syrup|honey|sugar|condiment|gravy/],
  ["nuts", /\bnuts?\b/],
  ["snacks", /chips|popcorn|cracker|bars|^(other |wholesome )?snacks/],
  [
    "desserts",
    /candy|chocolate|cookie|cakes?\b|ice cream|dessert|pudding|pastr|confection|gum|sweet/,
  ],
  ["dairy", /cheese|yogurt|milk|cream/],
  ["eggs", /\beggs?\b/],
  ["sandwiches", /sandwich|wraps/],
  ["salads", /salad/],
  ["dishes", /dinner|entree|pizza|meals|appetizer|sushi|dishes|cooked &|deli|sides/],
  ["bread", /bread|dough|bakery/],
  ["grains", /cereal|pasta|rice|noodle|flour|grain/],
  ["seafood", /fish|seafood|tuna/],
  ["meat", /meat|sausage|salami|poultry|bacon|burger/],
  ["legumes", /beans|lentil/],
  ["vegetables", /vegetable|tomato|potato/],
  ["fruit", /fruit/],
];

export function groupOf(category: string): FoodGroup {
  return GROUPS.find(([, words]) => words.test(category.toLowerCase()))?.[0] ?? "other";
}
