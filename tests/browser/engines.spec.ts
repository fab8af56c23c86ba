import type { Page } from "@playwright/test";
import { expect, foodPhoto, test, untilReadyOffline } from "./fixtures";
import { enginesStarted, watchWorkers } from "./fixtures/worker-traffic";

// A graphics card in software, so that WebGPU really runs on any computer.
test.use({
  browserFlags: [
    ["--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader"],
    { scope: "worker" },
  ],
});
// These run last, in a browser of their own, and would otherwise leave the other cores idle.
test.describe.configure({ mode: "parallel" });
test.beforeEach(({ page }) => watchWorkers(page));

const choose = (page: Page, engine: string) =>
  page.addInitScript((value) => localStorage.setItem("food-magic:engine", value), engine);

const webgpuStanding = (page: Page) =>
  page.evaluate(() => localStorage.getItem("food-magic:webgpu")?.split(" ")[0]);

async function bringBanana(page: Page) {
  await page.goto("/en/meal");
  await page.locator("input[type=file]").setInputFiles(foodPhoto("banana"));
}

const expectBanana = (page: Page) =>
  expect(
    page
      .getByRole("list", { name: "Foods" })
      .getByText(/Banana/)
      .first(),
  ).toBeVisible({ timeout: 150_000 });

for (const threads of [1, 2]) {
  test(`a first photo is read offline on ${threads} WASM thread(s)`, async ({ page, network }) => {
    await choose(page, `wasm:${threads}`);
    await page.goto("/en");
    await network.goOffline();
    await bringBanana(page);
    await expectBanana(page);
    expect(await enginesStarted(page)).toEqual([{ provider: "wasm", threads }]);
  });
}

test("a model that failed to load is tried again when asked", async ({ page, relay }) => {
  relay.block(/food\.onnx$/);
  await bringBanana(page);
  await expect(page.getByText("Food recognition could not run")).toBeVisible();
  relay.restore();
  await page.getByRole("button", { name: "Try again" }).click();
  await expectBanana(page);
});

test("WebGPU is chosen once it has matched the known answer", async ({ page }) => {
  test.slow();
  await choose(page, "webgpu");
  await page.goto("/en");
  await expect.poll(() => webgpuStanding(page), { timeout: 480_000 }).toBe("proven");
  // No further than the start: a whole photo takes a graphics card in software minutes.
  await page.goto("/en/meal");
  await expect.poll(() => enginesStarted(page)).toEqual([{ provider: "webgpu", threads: 1 }]);
});

test("a tab that dies during WebGPU's trial does not hold another", async ({
  page,
  context,
  relay,
}) => {
  // A build that never finishes loading holds the trial open. Its length must stay the same.
  const hang = "await new Promise(() => {});";
  relay.edit(/webgpu\.bundle/, (body) => hang.padEnd(body.length));
  await choose(page, "webgpu");
  await page.goto("/en");
  await untilReadyOffline(page);
  await expect.poll(() => webgpuStanding(page), { timeout: 120_000 }).toBe("barred");
  await page.close();

  const relaunched = await context.newPage();
  await watchWorkers(relaunched);
  await bringBanana(relaunched);
  await expectBanana(relaunched);
  expect(await enginesStarted(relaunched)).toMatchObject([{ provider: "wasm" }]);
  expect(await webgpuStanding(relaunched)).toBe("barred");
});
