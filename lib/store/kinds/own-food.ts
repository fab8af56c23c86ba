import type { Food } from "../../foods/food";
import { foodSchema } from "../../foods/food-schema";
import type { UndatedKind } from "../record-kind";

/** A food that the user made. The record's id is the food's. */
export const ownFoodKind: UndatedKind<Food> = {
  name: "own-food",
  dated: false,
  schema: foodSchema,
  upgrades: [],
};
