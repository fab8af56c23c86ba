import { type Calibration, type ModelManifest, type Shape, UNCALIBRATED } from "./manifest";
import type { FoodFacts, Look, Memory } from "./memory";

/** What turns an observation into a reading: the model's tables, the catalogue and the user. */
export interface Knowledge {
  readonly version: string;
  readonly labels: readonly string[];
  readonly calibration: Calibration;
  readonly memory: Memory;
  food(id: string): FoodFacts | undefined;
  shapeOf(foodId: string): Shape & { readonly name: string };
}

const ORDINARY_SHAPE = "dishes";

export function knowledgeOf(
  manifest: ModelManifest,
  foods: (id: string) => FoodFacts | undefined,
  memory: Memory = {},
): Knowledge {
  const shapes = Object.entries(manifest.shapes).map(([name, shape]) => ({ ...shape, name }));
  const shapeByFood = new Map(
    shapes.flatMap((shape) => shape.foods.map((id) => [id, shape] as const)),
  );
  const ordinary = shapes.find((shape) => shape.name === ORDINARY_SHAPE);
  if (!ordinary) throw new Error(`The model's manifest has no shape named "${ORDINARY_SHAPE}".`);
  const own = new Map(memory.foods?.map((food) => [food.id, food]));
  const current = ({ look }: { look: Look }) => look.model === manifest.version;
  return {
    version: manifest.version,
    labels: manifest.labels,
    calibration: manifest.calibration ?? UNCALIBRATED,
    memory: {
      ...memory,
      lessons: memory.lessons?.filter(current),
      meals: memory.meals?.filter(current),
    },
    food: (id) => own.get(id) ?? foods(id),
    shapeOf: (id) => shapeByFood.get(id) ?? ordinary,
  };
}
