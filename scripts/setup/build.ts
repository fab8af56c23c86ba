import { ensureBuild } from "../../server/build/ensure-build";

await ensureBuild();
