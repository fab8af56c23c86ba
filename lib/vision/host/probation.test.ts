import { expect, test } from "vitest";
import { webgpuProbation } from "./probation";

function emptyStorage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, v) => items.set(key, v) };
}

test("WebGPU is proven by an attempt that finishes", async () => {
  const probation = webgpuProbation(emptyStorage(), "1");
  expect(probation.standing()).toBe("untried");
  await probation.attempt(async () => undefined);
  expect(probation.standing()).toBe("proven");
});

test("a wrong answer bars it", async () => {
  const probation = webgpuProbation(emptyStorage(), "1");
  await expect(probation.attempt(() => Promise.reject(new Error("wrong")))).rejects.toThrow();
  expect(probation.standing()).toBe("barred");
});

test("a tab that dies during an attempt finds it barred at the next launch", () => {
  const storage = emptyStorage();
  void webgpuProbation(storage, "1").attempt(() => new Promise(() => undefined));
  expect(webgpuProbation(storage, "1").standing()).toBe("barred");
});

test("a new model or runtime has to prove itself again", async () => {
  const storage = emptyStorage();
  await webgpuProbation(storage, "1").attempt(async () => undefined);
  expect(webgpuProbation(storage, "2").standing()).toBe("untried");
});
