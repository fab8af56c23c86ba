import { type Connection, connect } from "../../workers/connection";
import type { PackagedAnswer, PackagedProducts } from "./packaged-products";

let connection: Connection<PackagedProducts> | undefined;

/** Searches in a worker. It never rejects: whatever goes wrong makes the answer incomplete. */
export async function searchPackaged(query: string): Promise<PackagedAnswer> {
  if (!connection || connection.closed) {
    connection = connect(new Worker(new URL("./packaged.worker.ts", import.meta.url)));
  }
  return connection
    .call(async (products) => products.search(query))
    .catch(() => ({ foods: [], complete: false }));
}
