import { readFile } from "node:fs/promises";
import { readCataloguePart } from "../../foods/load-catalogue";
import { parseManifest } from "../manifest";
import { createRecogniser } from "../recogniser";
import type { ModelRuntime } from "../runtime";
import { startNodeRuntime } from "./node-runtime";

interface Sources {
  /** Paths to another model and manifest than the shipped ones. */
  readonly model?: string | URL;
  readonly manifest?: string | URL;
  /** Takes the place of `model` on WASM. */
  readonly runtime?: ModelRuntime;
}

const shipped = (name: string) => new URL(`../../../models/${name}`, import.meta.url);

/** The pipeline as the app runs it, in Node. */
export async function loadRecogniser(sources: Sources = {}) {
  const [runtime, manifestText, everyday] = await Promise.all([
    sources.runtime ?? readFile(sources.model ?? shipped("food.onnx")).then(startNodeRuntime),
    readFile(sources.manifest ?? shipped("food.json"), "utf8"),
    readCataloguePart("everyday"),
  ]);
  const manifest = parseManifest(JSON.parse(manifestText));
  const byId = new Map(everyday.map((food) => [food.id, food]));
  const foods = (id: string) => byId.get(id);
  return { recogniser: createRecogniser({ runtime, manifest, foods }), foods, manifest, runtime };
}
