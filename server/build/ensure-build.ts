import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { CommandError } from "../command-error";
import { BUILD_FOLDER, ROOT } from "../project";
import { fingerprint } from "./fingerprint";
import { precompress } from "./precompress";

const STAMP = path.join(BUILD_FOLDER, "SOURCE_FINGERPRINT");

/** Builds the app, unless the last finished build came from these very sources. */
export async function ensureBuild(signal?: AbortSignal): Promise<void> {
  const sources = fingerprint(ROOT);
  if (sources === (await readFile(STAMP, "utf8").catch(() => undefined))) return;

  console.log("Building Food Magic. This takes a minute or two, and only after a change.\n");
  await rm(STAMP, { force: true });
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  // Workbox is a webpack plugin: the default bundler would leave out the service worker.
  const build = spawn(process.execPath, [next, "build", "--webpack"], {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
    signal,
  });
  const [status] = await once(build, "exit");
  if (status !== 0) throw new CommandError("The build failed; its output above says why.");
  await precompress(BUILD_FOLDER);
  await writeFile(STAMP, sources);
}
