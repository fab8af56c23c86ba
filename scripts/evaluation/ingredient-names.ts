const CHICKEN = ["chicken-breast", "roast-chicken", "chicken-thigh", "chicken-stir-fry"];
const BEEF = ["steak", "roast-beef", "filet-mignon", "prime-rib", "beef-stir-fry"];
const LEAVES = ["green-salad", "mixed-greens", "lettuce", "arugula"];
const COOKED_GREENS = ["stir-fried-greens", "chard", "kale", "bok-choy"];
const PIZZA = ["pizza", "pepperoni-pizza"];

/**
 * Nutrition5k's ingredient names, and the catalogue foods that count as naming them
 * (model-labelled). The first is the one that is learned. A name that is not listed is its own id.
 */
const FOOD_IDS: Readonly<Record<string, readonly string[]>> = {
  arugula: LEAVES,
  bagels: ["bagel"],
  beef: BEEF,
  "bell peppers": ["bell-pepper"],
  berries: ["mixed-berries", "strawberries", "blueberries", "raspberries", "blackberries"],
  "bok choy": COOKED_GREENS,
  brownies: ["brownie"],
  chard: COOKED_GREENS,
  "chayote squash": ["zucchini"],
  "cheese pizza": PIZZA,
  "cherry tomatoes": ["cherry-tomatoes", "tomato"],
  chicken: CHICKEN,
  "chicken apple sausage": ["sausage"],
  "chicken breast": CHICKEN,
  "chicken thighs": CHICKEN,
  "corn on the cob": ["corn-on-the-cob", "corn"],
  "country rice": ["brown-rice", "white-rice"],
  cucumbers: ["cucumber"],
  "egg whites": ["egg-white", "scrambled-eggs"],
  eggs: ["boiled-egg", "fried-egg", "scrambled-eggs", "omelette"],
  fish: ["white-fish", "grilled-fish", "grilled-salmon"],
  "garden salad": LEAVES,
  "greek yogurt": ["yogurt", "greek-yogurt"],
  "honeydew melons": ["honeydew"],
  kale: ["kale", "stir-fried-greens"],
  lettuce: LEAVES,
  "mandarin oranges": ["mandarin", "orange"],
  "mixed greens": LEAVES,
  "mozzarella cheese": ["mozzarella"],
  mushroom: ["mushrooms"],
  "mustard greens": COOKED_GREENS,
  onions: ["onion"],
  parsnips: ["parsnip"],
  pasta: ["pasta", "pasta-with-tomato-sauce", "pasta-salad"],
  pears: ["pear"],
  "pepperoni pizza": PIZZA,
  pizza: PIZZA,
  pork: ["pork-tenderloin", "pork-chop", "pulled-pork", "pork"],
  potatoes: ["potato", "roast-potatoes"],
  "roasted potatoes": ["roast-potatoes", "potato"],
  salmon: ["grilled-salmon", "salmon"],
  "spinach (raw)": ["raw-spinach"],
  squash: ["zucchini", "butternut-squash"],
  steak: BEEF,
  tatsoi: COOKED_GREENS,
  tomatoes: ["tomato", "cherry-tomatoes"],
  "turkey bacon": ["bacon"],
  turnips: ["turnip"],
  "wheat berry": ["barley", "bulgur"],
  yam: ["sweet-potato", "yam"],
};

export function foodIdsOf(ingredient: string): readonly string[] {
  return FOOD_IDS[ingredient] ?? [ingredient.replaceAll(" ", "-")];
}
