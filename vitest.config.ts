import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", ".*/**"],
    // The default keeps a core free, which on two is half of them.
    maxWorkers: availableParallelism(),
    // A guard against hangs, not a measure of speed: some tests run the real model.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
