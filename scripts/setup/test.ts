import { ensureBuild } from "../../server/build/ensure-build";
import { reportFailure } from "../../server/command-error";
import { ensureBrowser } from "./install-browser";
import { runTool } from "./run";

// The command's tests and the browser's both serve the production build.
await ensureBuild().catch(reportFailure);
const unit = runTool("vitest", ["run"]);
const browser = ensureBrowser() && runTool("playwright", ["test"]);
process.exitCode = unit && browser ? 0 : 1;
