import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { ENGINE_SETTING } from "../../../lib/vision/host/engine";
import { findBrowser } from "../../../scripts/setup/find-browser";
import { QUIET, untilReadyOffline } from "../../browser/fixtures";
import { button } from "../../browser/fixtures/diary-steps";
import { fakeCameraFlags, writeFilm } from "../../browser/fixtures/fake-camera";

/** These come first, untimed: they load the model, and are saved so that there is a memory. */
const SAVED_MEALS = 3;
const MEMORY_SAMPLES = 4;

/** Takes photos with the app's own camera screen, in one page that is never reloaded. */
export async function timeShutter(url: string, photos: Buffer[], count: number, threads: number) {
  const folder = await mkdtemp(path.join(tmpdir(), "food-magic-camera-"));
  const film = path.join(folder, "camera.mjpeg");
  await writeFilm(film);
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [...QUIET, ...fakeCameraFlags(film), "--enable-blink-features=ForceEagerMeasureMemory"],
  });
  try {
    const page = await browser.newPage({
      viewport: { width: 390, height: 844 },
      permissions: ["camera"],
    });
    page.setDefaultTimeout(120_000);
    await page.addInitScript({ path: fileURLToPath(new URL("stopwatch.js", import.meta.url)) });
    await page.addInitScript(`localStorage["${ENGINE_SETTING}"] = "wasm:${threads}"`);
    await page.goto(`${url}/en`);
    await untilReadyOffline(page);

    async function shoot(index: number, keep: boolean) {
      await writeFilm(film, photos[index % photos.length]);
      await page.getByRole("link", { name: "Add a meal" }).click();
      await button(page, "Take photo").click();
      const shot = await page.evaluate("window.shot");
      const saves = keep && (await button(page, "Save").isEnabled());
      await button(page, saves ? "Save" : "Discard").click();
      await page.getByRole("link", { name: "Add a meal" }).waitFor();
      return shot;
    }

    for (let index = 0; index < SAVED_MEALS; index++) await shoot(index, true);
    const engine = await page.evaluate("window.engine");
    if (engine.threads !== threads)
      throw new Error(`The model ran on ${engine.threads} threads, not ${threads}.`);

    const shots = [];
    const memory = [];
    async function sampleMemory() {
      // A measurement waits for every worker, and the model's extra threads may never answer.
      if (threads === 1) memory.push({ taken: shots.length, bytes: await memoryOf(page) });
    }
    await sampleMemory();
    while (shots.length < count) {
      shots.push(await shoot(shots.length, false));
      const taken = shots.length;
      console.error(
        `WASM × ${threads}, photo ${taken} of ${count}: ${Math.round(shots.at(-1).total)} ms`,
      );
      if (taken === count || taken % Math.ceil(count / MEMORY_SAMPLES) === 0) {
        await sampleMemory();
      }
    }
    return { shots, memory, version: browser.version() };
  } finally {
    await browser.close();
    await rm(folder, { recursive: true, force: true });
  }
}

/** After a garbage collection, and with the workers' heaps and WASM memory. */
function memoryOf(page: Page): Promise<number> {
  return page.evaluate("performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)");
}
