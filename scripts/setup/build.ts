import { ensureBuild } from "../../server/build/ensure-build";
import { reportFailure } from "../../server/command-error";

await ensureBuild().catch(reportFailure);
