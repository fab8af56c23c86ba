import type { Food } from "../food";
import { type Amount, amountsAt, type ReadAmount } from "./amounts";
import type { Role } from "./languages/wording";
import type { Named } from "./naming";
import { addedFractionsAt } from "./numbers";
import { after, type Passage } from "./passage";

/** A food, with whatever was said about it. */
export interface Mention {
  readonly food: Food;
  readonly amount: Amount;
  /** The amount is a bare number after the food, which may mean grams: "rice 200". */
  readonly numberLast?: boolean;
  /** The kinds of word around its name: "raw", "prepared". */
  readonly said: readonly Role[];
  readonly guessed: boolean;
  readonly next: number;
  readonly cost: number;
}

const COST = {
  food: 10,
  noNumber: 2,
  part: 0.1,
  mayBeInName: 1,
  amountLast: 1,
  aside: 0.6,
  prepared: 4,
} as const;
const MOST_ASIDES = 4;

interface Asides {
  readonly next: number;
  readonly cost: number;
  readonly said: readonly Role[];
}

/** For each position, the likeliest mention that runs from there to each later position. */
export function mentionsIn(passage: Passage, names: readonly Named[][]): Mention[][] {
  const amounts = passage.tokens.map((_, at) => amountsAt(passage, at));
  const asides = [...passage.tokens.keys(), passage.tokens.length].map((at) =>
    asidesAt(passage, at),
  );

  return passage.tokens.map((_, at) => {
    const best = new Map<number, Mention>();
    const openings = [{ amount: {}, next: at, parts: 0 }, ...(amounts[at] ?? [])];
    for (const opening of openings) {
      for (const before of asides[opening.next] ?? []) {
        for (const name of names[before.next] ?? []) {
          for (const behind of asides[name.next] ?? []) {
            for (const ending of endings(passage, amounts, opening, behind.next)) {
              const cost =
                COST.food +
                before.cost +
                name.cost +
                behind.cost +
                ending.cost +
                costOf(ending.amount);
              if (cost >= (best.get(ending.next)?.cost ?? Number.POSITIVE_INFINITY)) continue;
              const said = [...before.said, ...behind.said];
              const guessed = name.guessed || said.includes("prepared");
              best.set(ending.next, { ...ending, food: name.food, cost, guessed, said });
            }
          }
        }
      }
    }
    return [...best.values()];
  });
}

/** "Petit pain" and "油条" are names before they are a size or a measure of something. */
function costOf({ count, exact, size, measure }: Amount): number {
  const numbered = count !== undefined || exact;
  return (numbered ? 0 : COST.noNumber) + (size || measure ? COST.mayBeInName : 0);
}

/** Runs of words such as "ripe" and "fried", starting with the empty run. */
function asidesAt(passage: Passage, at: number): Asides[] {
  let runs: Asides[] = [{ next: at, cost: 0, said: [] }];
  const found = [...runs];
  for (let length = 0; length < MOST_ASIDES; length++) {
    runs = runs.flatMap((run) =>
      (["filler", "prepared", "raw", "unsweetened"] as const).flatMap((role) =>
        after(passage, run.next, role).map((next) => ({
          next,
          cost: run.cost + (role === "prepared" ? COST.prepared : COST.aside),
          said: [...run.said, role],
        })),
      ),
    );
    found.push(...runs);
  }
  return found;
}

type Ending = Pick<Mention, "amount" | "numberLast" | "next" | "cost">;

/** The ways in which what follows a food may complete the amount before it. */
function endings(
  passage: Passage,
  amounts: readonly ReadAmount[][],
  opening: ReadAmount,
  at: number,
) {
  const { tokens } = passage;
  const first = opening.amount;
  const cost = opening.parts * COST.part;
  const found: Ending[] = [{ amount: first, next: at, cost }];
  const lastCost = cost + COST.amountLast;

  if (Number.isInteger(first.count) && !first.exact) {
    for (const { meaning, next } of addedFractionsAt(passage, at)) {
      found.push({
        amount: { ...first, count: (first.count ?? 0) + meaning },
        next,
        cost: lastCost,
      });
    }
  }
  const linked = after(passage, at - 1, "of").includes(at);
  const afterComma = tokens[at]?.word === "," && opening.parts === 0;
  for (const from of afterComma ? [at + 1] : [at]) {
    for (const { amount: last, next, parts } of amounts[from] ?? []) {
      if (next === from + 1 && ["a", "an", "un", "une", "una"].includes(tokens[from]?.word ?? ""))
        continue;
      if (Object.keys(last).some((part) => part in first)) continue;
      const multiplies = after(passage, from, "times").length > 0;
      if (first.exact && last.count !== undefined && !multiplies) continue;
      const apiece = after(passage, next, "apiece")[0];
      // "2 eggs (100 g)" weigh that together; "2 steaks of 150 g" weigh it each.
      const total = last.exact && !linked && apiece === undefined;
      found.push({
        amount: total ? { ...first, count: undefined, ...last } : { ...first, ...last },
        numberLast: opening.parts === 0 && parts === 1 && last.count !== undefined,
        next: apiece ?? next,
        cost: lastCost + parts * COST.part + (linked ? -COST.part : 0),
      });
    }
  }
  return found;
}
