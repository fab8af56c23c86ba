import { readFile } from "node:fs/promises";
import { expect, test, vi } from "vitest";
import { CATALOGUE_FILES } from "./catalogue-file";
import { StagedCatalogue } from "./staged-catalogue";

const read = (part) =>
  readFile(new URL(`../../public/${CATALOGUE_FILES[part]}`, import.meta.url), "utf8");
const english = { locale: "en" };

test("everyday foods answer while USDA's are still on their way", async () => {
  let arrive = () => {};
  const arrival = new Promise((resolve) => {
    arrive = resolve;
  });
  const catalogue = new StagedCatalogue((part) =>
    part === "usda" ? arrival.then(() => read(part)) : read(part),
  );
  const early = await catalogue.search("banana", english);
  expect([early.foods[0].id, early.complete]).toEqual(["banana", false]);
  const usdaBanana = catalogue.get("sr:09040");

  arrive();
  await catalogue.whenComplete();
  const late = await catalogue.search("banana", english);
  expect([late.foods[0].id, late.complete]).toEqual(["banana", true]);
  expect(late.foods).toContainEqual(await usdaBanana);
});

test("looking up everyday foods reads the small file once and the large one never", async () => {
  const reads = vi.fn(read);
  const catalogue = new StagedCatalogue(reads);
  const [foods] = await Promise.all([
    catalogue.getMany(["apple", "no-such-food"]),
    catalogue.get("pear"),
  ]);
  expect([...foods.keys()]).toEqual(["apple"]);
  expect(reads.mock.calls).toEqual([["everyday"]]);
});

test("a failed download is reported, and tried again by the next call", async () => {
  const catalogue = new StagedCatalogue(vi.fn(read).mockRejectedValueOnce(new Error("offline")));
  await expect(catalogue.search("apple", english)).rejects.toThrow("offline");
  expect(await catalogue.get("apple")).toMatchObject({ id: "apple" });
});

test("everyday foods can be searched when USDA's cannot be loaded", async () => {
  const catalogue = new StagedCatalogue((part) =>
    part === "usda" ? Promise.reject(new Error("offline")) : read(part),
  );
  await expect(catalogue.whenComplete()).rejects.toThrow("offline");
  const { foods, complete } = await catalogue.search("apple", english);
  expect([foods[0].id, complete]).toEqual(["apple", false]);
});
