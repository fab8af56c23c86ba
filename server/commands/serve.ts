import { constants, existsSync } from "node:fs";
import { access, mkdir } from "node:fs/promises";
import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { openFoodFactsSettings } from "../../lib/foods/barcodes/open-food-facts-settings";
import { ensureBuild } from "../build/ensure-build";
import { CommandError } from "../command-error";
import { BUILD_FOLDER, ROOT } from "../project";
import { openWebServer } from "../web-server";

interface ServeOptions {
  port: number;
  host: string;
  data: string;
  build: boolean;
}

export const serveCommand = new Command("serve")
  .description("build the app if its sources changed, and serve it")
  .addOption(
    new Option("--port <number>", "port to listen on; 0 takes any free one")
      .env("PORT")
      .default(3000)
      .argParser(parsePort),
  )
  .option("--host <address>", "address to listen on", parseHost, "127.0.0.1")
  .option("--data <folder>", "folder for the server's own data", path.join(ROOT, ".food-magic"))
  .option("--no-build", "serve the last build as it is")
  .action(serve);

async function serve({ port, host, data, build }: ServeOptions): Promise<void> {
  // These come before the build, so that a mistake shows now and not two minutes from now.
  checkSettings();
  await prepareDataFolder(path.resolve(data));
  const server = await openWebServer(host, port);

  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, async () => {
      if (stopping.signal.aborted) return;
      stopping.abort();
      await server.close();
      console.log("Food Magic has stopped.");
      process.exit(0);
    });
  }

  try {
    if (build) await ensureBuild(stopping.signal);
  } catch (error) {
    if (stopping.signal.aborted) return;
    throw error;
  }
  if (!existsSync(path.join(BUILD_FOLDER, "BUILD_ID"))) {
    throw new CommandError(`There is no build in ${BUILD_FOLDER}. Leave out --no-build.`);
  }
  await server.serveApp();

  console.log(`\nFood Magic is ready at ${server.url}\nPress Ctrl+C to stop.`);
  if (!server.isLoopback) {
    console.log("Other devices need HTTPS in front of this port: see docs/command-line.md.");
  }
}

function checkSettings(): void {
  try {
    openFoodFactsSettings(process.env);
  } catch (error) {
    throw new CommandError((error as Error).message);
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function parseHost(text: string): string {
  // Node takes an empty host to mean every interface, which an unset shell variable must not do.
  if (text.trim()) return text.trim();
  throw new InvalidArgumentError("Give an address, such as 127.0.0.1.");
}

async function prepareDataFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      code === "EEXIST" || code === "ENOTDIR" ? "a file is in the way" : "it cannot be written to";
    throw new CommandError(`Cannot keep data in ${folder}: ${cause}. Choose another with --data.`);
  }
}
