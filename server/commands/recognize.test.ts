import { copyFileSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { foodPhoto } from "@/tests/browser/fixtures/food-photos";
import { foodMagic, scratchFolder } from "@/tests/command-line";

const linesOf = (stdout) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("--json gives one line for a photo, in the documented shape", async () => {
  const folder = scratchFolder();
  copyFileSync(foodPhoto("banana"), path.join(folder, "déjeuner 1.jpg"));
  const { status, stdout, stderr } = await foodMagic(
    ["recognize", "--json", "déjeuner 1.jpg"],
    folder,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });

  const [report, ...others] = linesOf(stdout);
  expect(others).toEqual([]);
  expect(Object.keys(report).join()).toBe("file,isFood,grams,kcal,kcalLow,kcalHigh,ms,items");
  expect(report).toMatchObject({ file: "déjeuner 1.jpg", isFood: true });
  expect(report.kcalLow).toBeLessThan(report.kcal);
  expect(report.kcalHigh).toBeGreaterThan(report.kcal);

  const [item] = report.items;
  expect(Object.keys(item).join()).toBe("name,grams,kcal,confidence,alternatives");
  expect(item.name).toMatch(/banana/i);
  expect(new Set([item.name, ...item.alternatives]).size).toBe(5);
});

test("each unreadable file gets its cause, the rest go on, and the status is 1", async () => {
  const folder = scratchFolder();
  const photo = readFileSync(foodPhoto("strawberry"));
  const files = {
    "menu.jpg": "%PDF-1.7",
    "cut.jpg": photo.subarray(0, -500),
    "empty.jpg": "",
    "huge.jpg": photo,
    "good.jpg": photo,
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(folder, name), content);
  truncateSync(path.join(folder, "huge.jpg"), 100 * 1024 * 1024);

  const { status, stdout } = await foodMagic(
    ["recognize", "--json", "missing.jpg", ".", ...Object.keys(files)],
    folder,
  );
  expect(linesOf(stdout)).toEqual([
    { file: "missing.jpg", error: expect.stringContaining("no such file") },
    { file: ".", error: expect.stringContaining("folder") },
    { file: "menu.jpg", error: expect.stringContaining("PDF") },
    { file: "cut.jpg", error: expect.stringContaining("truncated") },
    { file: "empty.jpg", error: expect.stringContaining("empty") },
    { file: "huge.jpg", error: expect.stringContaining("30 MB") },
    expect.objectContaining({ file: "good.jpg", isFood: true }),
  ]);
  expect(status).toBe(1);
});

test("without --json it prints a table, and errors go to standard error", async () => {
  const { status, stdout, stderr } = await foodMagic(["recognize", foodPhoto("banana"), "no.jpg"]);
  expect(stdout).toMatch(/Food +Grams +kcal.*\n +Banana.* +\d+ +\d+ +\d+%[\s\S]*Total/i);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "no.jpg: There is no such file.\n" });
});
