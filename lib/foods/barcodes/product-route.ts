import { parseBarcode } from "./barcode";
import { openFoodFacts } from "./open-food-facts";
import { openFoodFactsSettings } from "./open-food-facts-settings";

const STATUS = { found: 200, unknown: 404, busy: 429, unreachable: 502 } as const;

let lookUp: ReturnType<typeof openFoodFacts> | undefined;

/** Answers `GET /api/products/BARCODE`. Only a checked number ever leaves this server. */
export async function answerProductRequest(text: string): Promise<Response> {
  const parsed = parseBarcode(text);
  if ("problem" in parsed) return Response.json({ outcome: "invalid", ...parsed }, { status: 400 });
  lookUp ??= openFoodFacts(openFoodFactsSettings(process.env));
  const lookup = await lookUp(parsed.barcode);
  return Response.json(lookup, { status: STATUS[lookup.outcome] });
}
