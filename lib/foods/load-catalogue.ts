import { readFile } from "node:fs/promises";
import { Catalogue } from "./catalogue";
import { CATALOGUE_FILES, type CataloguePart, parseCatalogueFile } from "./catalogue-file";
import type { Food } from "./food";

/** Reads one of the package's own catalogue files, whatever the working directory. Node only. */
export async function readCataloguePart(part: CataloguePart): Promise<Food[]> {
  const file = new URL(`../../public/${CATALOGUE_FILES[part]}`, import.meta.url);
  return parseCatalogueFile(await readFile(file, "utf8"));
}

/** Recognition names only everyday foods, so it can spare the time that USDA's take to load. */
export async function loadCatalogue({ usda = true } = {}): Promise<Catalogue> {
  const catalogue = new Catalogue(await readCataloguePart("everyday"));
  if (usda) catalogue.add(await readCataloguePart("usda"));
  return catalogue;
}
