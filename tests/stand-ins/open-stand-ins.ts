import { openFoodFactsStandIn } from "./open-food-facts";

/** Runs the stand-ins for as long as the browser tests do. */
export default async function openStandIns({ webServer }) {
  const { port } = new URL(webServer.env.OPEN_FOOD_FACTS_URL);
  return (await openFoodFactsStandIn(Number(port))).close;
}
