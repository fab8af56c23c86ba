import { Command } from "commander";
import { photoTable } from "../recognition/photo-table";

export const recognizeCommand = new Command("recognize")
  .alias("recognise")
  .description("name and weigh the foods in photos")
  .argument("<photo...>", "JPEG, PNG, WebP, HEIC or AVIF files")
  .option("--json", "print one line of JSON for each photo")
  .action(recognize);

async function recognize(files: string[], { json }: { json?: boolean }): Promise<void> {
  // Loaded here, so that --help and serve do not wait for the runtime and the decoders.
  const { photoReporter } = await import("../recognition/photo-reporter");
  const reportOn = photoReporter();
  for (const [index, file] of files.entries()) {
    const report = await reportOn(file);
    if ("error" in report) process.exitCode = 1;
    if (json) console.log(JSON.stringify(report));
    else if ("error" in report) console.error(`${file}: ${report.error}`);
    else console.log(`${index > 0 ? "\n" : ""}${photoTable(report)}`);
  }
}
