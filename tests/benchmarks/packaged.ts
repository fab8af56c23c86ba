import { gunzipSync } from "node:zlib";
import { shelfName } from "../../lib/foods/packaged/edition";
import { edition, productsOnDevice, shippedPiece } from "../fixtures/packaged";

const shelves = Array.from({ length: Math.ceil(edition.products / edition.shelfSize) }, (_, at) =>
  shippedPiece(shelfName(at)),
);
const names = shelves.flatMap((shelf) => JSON.parse(gunzipSync(shelf).toString()).name);
// The first two words of names from all through the list.
const queries = names
  .filter((_, at) => at % 2000 === 0)
  .map(
    (name) =>
      name
        .toLowerCase()
        .match(/\p{L}{3,}/gu)
        ?.slice(0, 2) ?? [],
  );

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const measures = {
  "First search, kB": [],
  "First search, ms": [],
  "Again, ms": [],
  "Scan, ms": [],
};
const lowered = names.map((name) => name.toLowerCase());
for (const words of queries) {
  const { products, device } = productsOnDevice();
  const search = () => products.search(words.join(" "));
  measures["First search, ms"].push(await timed(search));
  measures["Again, ms"].push(await timed(search));
  measures["First search, kB"].push(Buffer.concat([...device.kept.values()]).length / 1000);
  measures["Scan, ms"].push(
    await timed(() => lowered.filter((name) => words.every((word) => name.includes(word)))),
  );
}

const megabytes = (Buffer.concat(shelves).length / 1e6).toFixed(1);
console.log(
  `${queries.length} queries, ${names.length} products. A scan needs all ${megabytes} MB.`,
);
console.table(
  Object.entries(measures).map(([measure, values]) => {
    const at = (share) =>
      Number(values.sort((a, b) => a - b)[Math.floor(share * values.length)].toFixed(1));
    return { measure, median: at(0.5), "95th percentile": at(0.95) };
  }),
);
