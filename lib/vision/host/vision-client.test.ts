import { expect, test, vi } from "vitest";
import { BASELINE, WEBGPU } from "./engine";
import { visionClient } from "./vision-client";

const photo = { data: new Uint8Array(4), width: 1, height: 1 };

/** Each engine answers with its own name, unless `faults` holds "<step> <engine>". */
function device(faults = new Set()) {
  const log = [];
  function step(name, engine) {
    log.push(`${name} ${engine.provider}`);
    if (faults.has(log.at(-1))) throw new Error(log.at(-1));
  }
  const client = visionClient({
    engines: () => [WEBGPU, BASELINE],
    async fetchKit(engine, onProgress) {
      for (const fraction of [0.5, 0.501, 1]) onProgress(fraction);
      step("fetch", engine);
      return engine;
    },
    async runModel(engine) {
      step("start", engine);
      async function ask() {
        step("read", engine);
        return engine.provider;
      }
      return { engine, ask, stop: () => step("stop", engine) };
    },
  });
  return { client, log };
}

test("the status goes through the download, a percent at a time, to ready", async () => {
  const { client } = device();
  const seen = [];
  client.status.subscribe(() =>
    seen.push(client.status.get().fraction ?? client.status.get().state),
  );
  await client.ask("read", photo);
  expect(seen).toEqual(["starting", 0.5, 1, "starting", "ready"]);
});

test.each(["fetch", "start", "read"])("WASM answers when WebGPU fails to %s", async (step) => {
  const { client } = device(new Set([`${step} webgpu`]));
  expect(await client.ask("read", photo)).toBe("wasm");
  expect(client.status.get()).toEqual({ state: "ready", engine: BASELINE });
});

test("two photos that fail together share one fallback", async () => {
  const { client, log } = device(new Set(["read webgpu"]));
  const answers = await Promise.all([client.ask("read", photo), client.ask("read", photo)]);
  expect(answers).toEqual(["wasm", "wasm"]);
  expect(log.filter((entry) => /start|stop/.test(entry))).toEqual([
    "start webgpu",
    "stop webgpu",
    "start wasm",
  ]);
});

test.each(["fetch", "start", "read"])("a failure to %s anywhere can be retried", async (step) => {
  const faults = new Set([`${step} webgpu`, `${step} wasm`]);
  const { client } = device(faults);
  await expect(client.ask("read", photo)).rejects.toThrow(`${step} wasm`);
  expect(client.status.get()).toEqual({ state: "failed" });
  faults.clear();
  expect(await client.ask("read", photo)).toBe("webgpu");
});

test("warming up twice starts the model and rehearses once", async () => {
  const { client, log } = device();
  client.warmUp();
  client.warmUp();
  await vi.waitFor(() => expect(log).toEqual(["fetch webgpu", "start webgpu", "read webgpu"]));
});

test("a photo that is already waiting does not queue behind a rehearsal", async () => {
  const { client, log } = device();
  client.warmUp();
  await client.ask("read", photo);
  expect(log).toEqual(["fetch webgpu", "start webgpu", "read webgpu"]);
});
