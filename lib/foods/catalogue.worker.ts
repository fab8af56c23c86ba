import { expose } from "comlink";
import { CATALOGUE_FILES, type CataloguePart } from "./catalogue-file";
import { StagedCatalogue } from "./staged-catalogue";

async function download(part: CataloguePart): Promise<string> {
  // The origin is spelt out because a bundler may start a worker from a blob: address.
  const response = await fetch(new URL(`/${CATALOGUE_FILES[part]}`, self.location.origin));
  if (!response.ok) {
    throw new Error(`The food catalogue did not load: ${response.url} gave ${response.status}.`);
  }
  return response.text();
}

const catalogue = new StagedCatalogue(download);
expose(catalogue);
// Fetches the everyday foods ahead of need. If that fails, the first real call tries again.
catalogue.getMany([]).catch(() => undefined);
