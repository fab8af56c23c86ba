import { findBrowser } from "./find-browser";
import { unpackRegistryBrowser } from "./registry-browser";
import { run, runTool } from "./run";

const isRoot = process.getuid?.() === 0;

function fromPlaywright(): boolean {
  const systemLibraries = isRoot ? ["--with-deps"] : [];
  return runTool("playwright", ["install", "--no-shell", ...systemLibraries, "chromium"]);
}

function fromApt(): boolean {
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  return (
    isRoot &&
    run("apt-get", ["update"]) &&
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], env)
  );
}

/** Finds or installs a Chromium. Playwright's download is often blocked where registries are not. */
export function ensureBrowser(): boolean {
  if (findBrowser()) return true;
  console.log("Installing Chromium for the browser tests.");
  if ([fromPlaywright, fromApt, unpackRegistryBrowser].some((way) => way() && findBrowser())) {
    return true;
  }
  console.error("No browser could be installed. Install Chrome or Chromium, or set CHROMIUM_PATH.");
  return false;
}
