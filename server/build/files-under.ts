import { readdirSync, statSync } from "node:fs";
import path from "node:path";

/** The visible files at or below `place`, sorted, as paths from `root` with forward slashes. */
export function filesUnder(root: string, place: string): string[] {
  const found = statSync(path.join(root, place), { throwIfNoEntry: false });
  if (!found) return [];
  if (!found.isDirectory()) return [place];
  return readdirSync(path.join(root, place))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(root, `${place}/${name}`));
}
