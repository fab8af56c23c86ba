import { type Measure, type Size, UNITS, type Unit } from "./measures";
import { addedFractionsAt, afterArticle, numbersAt } from "./numbers";
import { after, type Passage } from "./passage";

/** "Two large 330 ml cans" has all four. */
export interface Amount {
  readonly count?: number;
  readonly size?: Size;
  /** The weight or volume of each. */
  readonly exact?: { readonly value: number; readonly unit: Unit };
  readonly measure?: Measure;
}

export interface ReadAmount {
  readonly amount: Amount;
  readonly next: number;
  /** Of two readings of the same words, the one in fewer parts is the natural one. */
  readonly parts: number;
}

type Step = (passage: Passage, at: number, amount: Amount) => [next: number, adds: Amount][];

const count: Step = (passage, at) =>
  numbersAt(passage, at).map(({ meaning, next }) => [next, { count: meaning }]);

const times: Step = (passage, at) => after(passage, at, "times").map((next) => [next, {}]);

const of: Step = (passage, at, amount) =>
  Object.keys(amount).length === 0 ? [] : after(passage, at, "of").map((next) => [next, {}]);

const article: Step = (passage, at, amount) =>
  isPart(amount.count) ? afterArticle(passage, at).map((next) => [next, {}]) : [];

const size: Step = ({ tokens, language }, at, amount) =>
  amount.size
    ? []
    : language.sizes.at(tokens, at).map((read) => [read.next, { size: read.meaning }]);

const measure: Step = ({ tokens, language }, at) =>
  language.measures.at(tokens, at).map(({ meaning, next }) => [next, { measure: meaning }]);

const andAHalf: Step = (passage, at, amount) =>
  amount.measure
    ? addedFractionsAt(passage, at).map(({ meaning, next }) => [
        next,
        { count: (amount.count ?? 1) + meaning },
      ])
    : [];

/** "200 g", "half a kilo", "un litre et demi", "1 lb 4 oz". */
const exact: Step = (passage, at, amount) => {
  if (amount.exact) return [];
  return quantitiesAt(passage, at).flatMap(({ value, unit, next }) => {
    const ounces = unit === UNITS.pound ? quantitiesAt(passage, next) : [];
    const extras = [
      { meaning: 0, next },
      ...addedFractionsAt(passage, next),
      ...ounces
        .filter((more) => more.unit === UNITS.ounce)
        .map((more) => ({ meaning: more.value / 16, next: more.next })),
    ];
    return extras.map((extra): [number, Amount] => [
      extra.next,
      { exact: { value: value + extra.meaning, unit } },
    ]);
  });
};

/** In the order in which they are said. Any may be missing. */
const STEPS = [
  times,
  count,
  times,
  of,
  article,
  size,
  exact,
  size,
  measure,
  size,
  andAHalf,
  of,
  exact,
];

/** Every amount that may start at `at`. */
export function amountsAt(passage: Passage, at: number): ReadAmount[] {
  const found: ReadAmount[] = [{ amount: {}, next: at, parts: 0 }];
  for (const step of STEPS) {
    for (const { amount, next: from, parts } of [...found]) {
      for (const [next, adds] of step(passage, from, amount)) {
        found.push({ amount: { ...amount, ...adds }, next, parts: parts + 1 });
      }
    }
  }
  return found.filter(({ amount }) => Object.keys(amount).length > 0);
}

function quantitiesAt(passage: Passage, at: number) {
  // "Litro y medio" has no number before its unit.
  const unnumbered = /^(kilo|lit|pound)/.test(passage.tokens[at]?.word ?? "")
    ? [{ meaning: 1, next: at }]
    : [];
  return [...numbersAt(passage, at), ...unnumbered].flatMap(({ meaning: value, next }) => {
    const links = [next, ...after(passage, next, "of")];
    const articles = isPart(value) ? links.flatMap((link) => afterArticle(passage, link)) : [];
    return [...links, ...articles]
      .flatMap((from) => passage.language.units.at(passage.tokens, from))
      .map((unit) => ({ value, unit: unit.meaning, next: unit.next }));
  });
}

function isPart(value: number | undefined): boolean {
  return value !== undefined && value > 0 && value < 1;
}
