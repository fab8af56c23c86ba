import { expect, test } from "vitest";
import { BASELINE, enginesFor, WEBGPU } from "./engine";

const phone = { isolated: true, cores: 8, webgpuProven: false, setting: null };
const wasm = (threads) => ({ provider: "wasm", threads });

test("an isolated page tries half its cores, four at most, and then one", () => {
  expect(enginesFor({ ...phone, cores: 6 })).toEqual([wasm(3), BASELINE]);
  expect(enginesFor({ ...phone, cores: 32 })).toEqual([wasm(4), BASELINE]);
});

test("a page that is not isolated has one thread, whatever the setting", () => {
  expect(enginesFor({ ...phone, isolated: false, setting: "wasm:4" })).toEqual([BASELINE]);
});

test("WebGPU comes first once proven, and asking for it is no proof", () => {
  expect(enginesFor({ ...phone, webgpuProven: true })[0]).toBe(WEBGPU);
  expect(enginesFor({ ...phone, setting: "webgpu" })).not.toContain(WEBGPU);
});

test("a benchmark can force one WASM thread", () => {
  expect(enginesFor({ ...phone, webgpuProven: true, setting: "wasm:1" })).toEqual([BASELINE]);
});
