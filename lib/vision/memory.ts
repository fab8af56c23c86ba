import type { Food } from "../foods/food";

/** How a picture looks to one version of the model. Looks of different versions never compare. */
export interface Look {
  readonly model: string;
  /** A direction, stored as whole numbers from -127 to 127. */
  readonly vector: readonly number[];
}

/** What tells one plate from another. It owes nothing to the model, so it outlives an update. */
export interface PlateLook {
  readonly shape: "round" | "square";
  /** The mean red, green and blue of its bare surface. */
  readonly colour: readonly [number, number, number];
}

/** All that the pipeline needs to know of a food. */
export type FoodFacts = Pick<Food, "id" | "usualGrams" | "per100g" | "ingredients">;

/** What a user has taught their device. */
export interface Memory {
  readonly lessons?: readonly { readonly foodId: string; readonly look: Look }[];
  /** Taught foods that are not everyday ones. */
  readonly foods?: readonly FoodFacts[];
  readonly meals?: readonly { readonly id: string; readonly look: Look }[];
  /** For each food, the weights that the user gave over the weights that the photo gave. */
  readonly portions?: Readonly<Record<string, readonly number[]>>;
  /** Most recently used first. */
  readonly plates?: readonly {
    readonly id: string;
    readonly kind: "plate" | "bowl";
    readonly look: PlateLook;
    readonly widthCm: number;
  }[];
}
