import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { PACKAGED_FOLDER } from "../../lib/foods/packaged/edition";
import { filesUnder } from "./files-under";

const SOURCES = [
  "app",
  "components",
  "i18n",
  "lib",
  "messages",
  "public",
  "server/build",
  "models/food.json",
  "models/food.onnx",
  "middleware.ts",
  "next.config.ts",
  "package-lock.json",
  "postcss.config.mjs",
  "tsconfig.json",
];

/** Changes exactly when something that goes into the build does. Dates would change at a checkout. */
export function fingerprint(root: string): string {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap((place) => filesUnder(root, place))) {
    // Served as they are; lib/foods/packaged/shipped.json changes whenever they do.
    if (file.startsWith(`public/${PACKAGED_FOLDER}/`)) continue;
    if (/\.test\.tsx?$/.test(file)) continue;
    hash.update(`${file}\0`).update(readFileSync(path.join(root, file)));
  }
  return hash.digest("hex");
}
