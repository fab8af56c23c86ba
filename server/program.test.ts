import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { version } from "@/package.json";
import { foodMagic, scratchFolder } from "@/tests/command-line";

test("--version is the package's, even inside another TypeScript project", async () => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "tsconfig.json"), '{ "extends": "./missing.json" }');
  expect(await foodMagic(["--version"], folder)).toMatchObject({
    status: 0,
    stdout: `${version}\n`,
  });
});

test("--help lists the commands", async () => {
  const { status, stdout } = await foodMagic(["--help"]);
  expect(stdout).toMatch(/serve[\s\S]*recognize/);
  expect(status).toBe(0);
});

test.each([
  [["srve"], "Did you mean serve?"],
  [["recognize"], "missing required argument 'photo'"],
  [["recognize", "--jsn", "a.jpg"], "Did you mean --json?"],
])("%j is a mistake of usage", async (args, advice) => {
  const { status, stdout, stderr } = await foodMagic(args);
  expect(stderr).toContain(advice);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});
