import fc from "fast-check";
import { expect, test } from "vitest";
import { tick } from "./clock";

test("each reading is later than the last, whatever the wall clock and the device", () => {
  const event = fc.tuple(fc.integer({ min: 0, max: 2 ** 45 }), fc.constantFrom("aa", "zz"));
  fc.assert(
    fc.property(fc.array(event), (events) => {
      let latest = tick(undefined, 1000, "mm");
      for (const [now, device] of events) {
        const next = tick(latest, now, device);
        expect(next > latest).toBe(true);
        latest = next;
      }
    }),
    { seed: 1 },
  );
});

test("a full counter carries into the milliseconds", () => {
  expect(tick("000000000010-ffff-zz", 16, "aa")).toBe("000000000011-0000-aa");
});
