import { afterAll, expect, test, vi } from "vitest";
import { openFoodFactsStandIn } from "@/tests/stand-ins/open-food-facts";
import { answerProductRequest } from "./product-route";

const service = await openFoodFactsStandIn();
vi.stubEnv("OPEN_FOOD_FACTS_URL", service.url);
afterAll(() => service.close());

test("two spellings of a product are one read, and other text is never passed on", async () => {
  const answers = [];
  for (const text of ["031146262571", "0031146262571", "40111490", "soup", "031146262572"]) {
    const response = await answerProductRequest(text);
    answers.push([response.status, (await response.json()).outcome]);
  }
  expect(answers).toEqual([
    [200, "found"],
    [200, "found"],
    [404, "unknown"],
    [400, "invalid"],
    [400, "invalid"],
  ]);
  expect(service.requests.map(({ url }) => url.pathname)).toEqual([
    "/api/v2/product/0031146262571.json",
    "/api/v2/product/40111490.json",
  ]);
});
