import { runTool } from "./run";

runTool("next", ["dev", "--webpack", "--hostname", "localhost", ...process.argv.slice(2)]);
