import { type Remote, wrap } from "comlink";
import type { StagedCatalogue } from "./staged-catalogue";

export type { SearchOptions } from "./search/food-index";
export type { SearchAnswer } from "./staged-catalogue";

export type CatalogueClient = Pick<
  StagedCatalogue,
  "get" | "getMany" | "search" | "readSentence" | "whenComplete"
>;

interface Connection {
  readonly catalogue: Remote<StagedCatalogue>;
  /** Rejects if the worker dies, which would otherwise leave its calls waiting for ever. */
  readonly lost: Promise<never>;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL("./catalogue.worker.ts", import.meta.url), { type: "module" });
  const lost = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => {
      worker.terminate();
      connection = undefined;
      reject(new Error(`The food catalogue stopped: ${event.message ?? "it did not load"}.`));
    });
  });
  // With no call waiting there is nobody to tell; the next call starts a new worker.
  lost.catch(() => undefined);
  return { catalogue: wrap<StagedCatalogue>(worker), lost };
}

async function ask<T>(question: (catalogue: Remote<StagedCatalogue>) => Promise<T>): Promise<T> {
  connection ??= connect();
  return Promise.race([question(connection.catalogue), connection.lost]);
}

const client: CatalogueClient = {
  get: (id) => ask((catalogue) => catalogue.get(id)),
  getMany: (ids) => ask((catalogue) => catalogue.getMany(ids)),
  search: (query, options) => ask((catalogue) => catalogue.search(query, options)),
  readSentence: (text, options) => ask((catalogue) => catalogue.readSentence(text, options)),
  whenComplete: () => ask((catalogue) => catalogue.whenComplete()),
};

/** The catalogue in the browser. One worker, started by the first call, holds and searches it. */
export function catalogueClient(): CatalogueClient {
  if (typeof Worker !== "undefined") connection ??= connect();
  return client;
}
