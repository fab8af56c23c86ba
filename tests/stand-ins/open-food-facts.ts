import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Made-up products, in the shape of the service's replies. */
export const PRODUCTS: Record<string, Record<string, unknown>> = {
  "0031146262571": {
    product_name: "Almond spread",
    brands: "Hillside",
    serving_size: "2 tbsp (28 g)",
    serving_quantity: 28,
    nutriments: {
      "energy-kcal_100g": 462,
      fat_100g: 30,
      carbohydrates_100g: 38,
      proteins_100g: 10,
      sodium_100g: 0.2,
      "vitamin-d_100g": 0.000005,
    },
  },
  "4006381333931": {
    product_name: "Rapeseed oil",
    product_name_fr: "Huile de colza",
    quantity: "75 cl",
    nutriments: { "energy-kcal_100g": 800, fat_100g: 89, carbohydrates_100g: 0, proteins_100g: 0 },
  },
  "96385074": { product_name: "Cinnamon", nutriments: {} },
};

/** Its address beside the app's. 1000 above the default would be 4190, which `fetch` refuses. */
export const standInUrl = (appPort: number) => `http://127.0.0.1:${appPort + 1001}`;

/** Answers as version 2 of the API does. Setting `failure` makes it answer with that instead. */
export async function openFoodFactsStandIn(port = 0) {
  const requests: { url: URL; userAgent?: string }[] = [];
  const standIn = { url: "", requests, failure: undefined as number | undefined, close };
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? "/", standIn.url);
    standIn.requests.push({ url, userAgent: request.headers["user-agent"] });
    if (standIn.failure) return void response.writeHead(standIn.failure).end("<h1>Sorry</h1>");

    const code = url.pathname.match(/^\/api\/v2\/product\/(\d+)\.json$/)?.[1] ?? "";
    const fields = url.searchParams.get("fields")?.split(",") ?? [];
    const known = Object.entries(PRODUCTS[code] ?? {}).filter(([field]) => fields.includes(field));
    const body = PRODUCTS[code]
      ? { code, status: 1, status_verbose: "product found", product: Object.fromEntries(known) }
      : { code, status: 0, status_verbose: "product not found" };
    response.writeHead(body.status ? 200 : 404, { "Content-Type": "application/json" });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  standIn.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function close() {
    server.close();
    server.closeAllConnections();
  }
  return standIn;
}
