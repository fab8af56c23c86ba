import { expect, test } from "vitest";
import { foodMagic } from "@/tests/command-line";

const SLOW = 60_000;

test(
  "--json prints English names, grams, calories and what was not understood",
  async () => {
    const text = "2 œufs, 200 ml de lait et un zorglub";
    const { status, stdout } = await foodMagic(["lookup", "--locale", "fr", "--json", text]);
    expect(JSON.parse(stdout)).toEqual({
      items: [
        { name: "Boiled egg", grams: 100, kcal: 155 },
        { name: "Milk", grams: 206, kcal: 103 },
      ],
      unmatched: ["un zorglub"],
    });
    expect(status).toBe(0);
  },
  SLOW,
);

test(
  "the table totals its rows and says why a part is missing; the words need no quotes",
  async () => {
    const { stdout } = await foodMagic([
      "lookup",
      ..."2 eggs, 100 g banana, 90 kg rice".split(" "),
    ]);
    expect(stdout).toMatch(/Boiled egg +100 +155\nBanana +100 +89\nTotal +200 +244\n/);
    expect(stdout).toMatch(/Not a plausible amount.*: 90 kg rice/);
  },
  SLOW,
);

test.each([
  [[" "], /text is empty/],
  [["a".repeat(1001)], /limit is 1000/],
  [["--locale", "de", "Brot"], /en, fr, es, zh/],
])(
  "a wrong argument is refused with its cause and status 2 (%#)",
  async (args, cause) => {
    const { status, stdout, stderr } = await foodMagic(["lookup", "--json", ...args]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
  },
  SLOW,
);
