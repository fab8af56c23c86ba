// Runs before anything is installed, so it is plain JavaScript and imports only from Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

function packagesIn(lockFile) {
  const file = path.join(root, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** npm writes its own list of what it installed last, so an interrupted install shows here too. */
function isUpToDate() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([place, { version, optional, devOptional }]) =>
      place === "" ||
      (installed[place] ? installed[place].version === version : optional || devOptional),
  );
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 9)) {
  console.error(`Food Magic needs Node 20.9 or newer, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!isUpToDate()) {
  console.log("Installing packages. This takes a minute or two, and only after they change.");
  // The build needs the development packages, whatever NODE_ENV says. Windows needs the shell.
  const { status } = spawnSync("npm install --no-save --include=dev", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) {
    console.error("The packages could not be installed; npm's output above says why.");
    process.exit(1);
  }
}
