/** Every amount of food is stored in grams and converted only for display. */
export type Grams = number & { readonly unit: "g" };

export function grams(amount: number): Grams {
  return amount as Grams;
}
