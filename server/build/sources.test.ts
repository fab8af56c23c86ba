import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { fingerprint } from "./fingerprint";
import { staticRoutes } from "./static-routes";

let root: string;
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), "food-magic-"));
});
afterEach(() => rmSync(root, { recursive: true }));

function write(file, content = "") {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  writeFileSync(path.join(root, file), content);
}

test("every page without a dynamic segment is found, through route groups", () => {
  for (const folder of ["", "/me/goal", "/(diary)/meal", "/share/[token]", "/_drafts/old"]) {
    write(`app/[locale]${folder}/page.tsx`);
  }
  write("app/[locale]/me/layout.tsx");
  expect(staticRoutes(root).sort()).toEqual(["", "/me/goal", "/meal"]);
});

test.each(["lib/a.ts", "messages/fr/a.json", "models/food.onnx", "package-lock.json"])(
  "a change to %s calls for a new build",
  (file) => {
    write(file, "before");
    const before = fingerprint(root);
    write(file, "after");
    expect(fingerprint(root)).not.toBe(before);
  },
);

test("tests, docs and a file saved unchanged do not", () => {
  write("lib/a.ts", "same");
  const before = fingerprint(root);
  for (const file of ["lib/a.ts", "lib/a.test.ts", "lib/.DS_Store", "docs/a.md", "lunch.jpg"]) {
    write(file, "same");
  }
  expect(fingerprint(root)).toBe(before);
});
