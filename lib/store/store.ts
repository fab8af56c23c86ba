import { observable } from "../workers/observable";
import { type Database, type Device, defineDatabase } from "./database";
import { newDataKey } from "./sealing";

/** iOS drops IndexedDB connections in the background, and reports it under each of these names. */
const LOST_CONNECTION = new Set(["UnknownError", "InvalidStateError", "DatabaseClosedError"]);

/** The connection to one device's database, with the key that seals it. */
export class Store {
  /** The ids of the records that this visit tried to read and could not. */
  readonly damaged = observable<readonly string[]>([]);
  readonly #database: Database;
  #device: Promise<Device> | undefined;

  constructor(
    name: string,
    readonly now: () => number = Date.now,
  ) {
    this.#database = defineDatabase(name);
  }

  /** Runs `work`, and once more on a new connection if the old one turns out to be lost. */
  async run<T>(work: (database: Database) => PromiseLike<T>): Promise<T> {
    try {
      return await work(this.#database);
    } catch (error) {
      if (!(error instanceof Error && LOST_CONNECTION.has(error.name))) throw error;
      this.#database.close({ disableAutoOpen: false });
      return await work(this.#database);
    }
  }

  /** Made by the first write. Reads ask for it only after finding a row, so they never write. */
  device(): Promise<Device> {
    this.#device ??= this.#findOrMakeDevice().catch((error: unknown) => {
      this.#device = undefined;
      throw error;
    });
    // See `unseal` for why this is wrapped.
    return Promise.resolve(this.#device);
  }

  async #findOrMakeDevice(): Promise<Device> {
    const known = await this.run((database) => database.device.get("this"));
    if (known) return known;
    const fresh = { id: crypto.randomUUID().slice(-12), key: await newDataKey() };
    return this.run((database) =>
      database.transaction("rw", database.device, async () => {
        // Another tab may have made a key meanwhile, and sealed records with it.
        const rival = await database.device.get("this");
        if (!rival) await database.device.add(fresh, "this");
        return rival ?? fresh;
      }),
    );
  }
}

/** The app's store. It opens on first use, so importing it on the server is harmless. */
export const store = new Store("food-magic");
