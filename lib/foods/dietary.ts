/** The 14 allergens that EU law makes a caterer declare. */
export const ALLERGENS = [
  "gluten",
  "crustaceans",
  "eggs",
  "fish",
  "peanuts",
  "soy",
  "milk",
  "tree-nuts",
  "celery",
  "mustard",
  "sesame",
  "sulphites",
  "lupin",
  "molluscs",
] as const;
export type Allergen = (typeof ALLERGENS)[number];

export const DIETS = ["vegan", "vegetarian", "pescatarian"] as const;
export type Diet = (typeof DIETS)[number];

/** What people avoid for faith or in pregnancy. "raw" is raw or rare meat, seafood or egg. */
export const CAUTIONS = ["pork", "alcohol", "caffeine", "raw"] as const;
export type Caution = (typeof CAUTIONS)[number];
