import { afterEach, beforeEach, expect, test } from "vitest";
import { openFoodFactsStandIn } from "@/tests/stand-ins/open-food-facts";
import { openFoodFacts, READS_PER_MINUTE } from "./open-food-facts";
import { openFoodFactsSettings } from "./open-food-facts-settings";

const SPREAD = "0031146262571";
let service: Awaited<ReturnType<typeof openFoodFactsStandIn>>;
let time: number;
let lookUp: ReturnType<typeof openFoodFacts>;

beforeEach(async () => {
  service = await openFoodFactsStandIn();
  time = 1;
  const environment = {
    OPEN_FOOD_FACTS_URL: `${service.url}/`,
    OPEN_FOOD_FACTS_CONTACT: "cook@example.org",
  };
  lookUp = openFoodFacts(openFoodFactsSettings(environment), () => time);
});
afterEach(() => service.close());

test("a read names the app and its contact, and asks only for the fields that we use", async () => {
  expect(await lookUp(SPREAD)).toMatchObject({ outcome: "found", product: { brands: "Hillside" } });
  const [{ url, userAgent }] = service.requests;
  expect(userAgent).toMatch(/^FoodMagic\/\d+\.\d+\.\d+ \(cook@example\.org\)$/);
  expect(url.searchParams.get("fields")).toContain("nutriments");
});

test("a 404 means that the product is unknown", async () => {
  expect(await lookUp("40111490")).toEqual({ outcome: "unknown" });
});

test("a product is read once, however many ask for it, and again the next day", async () => {
  await Promise.all([lookUp(SPREAD), lookUp(SPREAD)]);
  await lookUp(SPREAD);
  expect(service.requests).toHaveLength(1);
  time += 25 * 3_600_000;
  await lookUp(SPREAD);
  expect(service.requests).toHaveLength(2);
});

test("the sixteenth read in a minute is not sent", async () => {
  for (let code = 0; code < READS_PER_MINUTE; code++) await lookUp(String(code));
  expect(await lookUp(SPREAD)).toEqual({ outcome: "busy" });
  expect(service.requests).toHaveLength(15);
  time += 60_001;
  expect((await lookUp(SPREAD)).outcome).toBe("found");
});

test.each([429, 503])("after a %i the service is left alone for a minute", async (status) => {
  service.failure = status;
  expect(await lookUp(SPREAD)).toEqual({ outcome: "busy" });
  service.failure = undefined;
  expect(await lookUp(SPREAD)).toEqual({ outcome: "busy" });
  time += 60_001;
  expect((await lookUp(SPREAD)).outcome).toBe("found");
});

test.each([200, 404, 500])(
  "a web page with status %i is no answer, and is not kept",
  async (status) => {
    service.failure = status;
    expect(await lookUp(SPREAD)).toEqual({ outcome: "unreachable" });
    service.failure = undefined;
    expect((await lookUp(SPREAD)).outcome).toBe("found");
  },
);

test.each([
  ["OPEN_FOOD_FACTS_URL", "products.example"],
  ["OPEN_FOOD_FACTS_CONTACT", "the cook"],
])("a bad %s is refused by name", (name, value) => {
  expect(() => openFoodFactsSettings({ [name]: value })).toThrow(name);
});
