import path from "node:path";
import { fileURLToPath } from "node:url";

/** The project's folder, wherever the command was run from. */
export const ROOT = path.resolve(fileURLToPath(import.meta.url), "../..");

export const BUILD_FOLDER = path.join(ROOT, process.env.FOOD_MAGIC_BUILD || ".next");
