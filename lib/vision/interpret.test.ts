import { describe, expect, test } from "vitest";
import { knowing, observation, patch, WHITE_PLATE } from "../../tests/fixtures/vision";
import { interpret } from "./interpret";
import { withSecondView } from "./second-view";
import { onPlateOf } from "./weighing";

const read = (seen, memory) => interpret(seen, knowing(memory));
const names = (reading) => reading.foods.map((food) => food.foodId);
const rice = patch({ rice: 9 });
const plated = (plate = {}, dish = rice) =>
  observation(dish, { plate: { ...WHITE_PLATE, ...plate } });
const gramsOf = (seen, memory) => read(seen, memory).foods[0].grams;

describe("naming", () => {
  test("a sure name is asserted, with four other names behind it", () => {
    const [food] = read(observation(rice)).foods;
    expect(food).toMatchObject({ foodId: "rice", unsure: false, learned: false });
    expect(food.alternatives).toHaveLength(4);
    expect(food.alternatives.map((guess) => guess.foodId)).not.toContain("not-food");
  });

  test("three equally likely names make a question", () => {
    expect(read(observation(patch({ rice: 5, chicken: 5, fries: 5 }))).foods[0].unsure).toBe(true);
  });

  test("a photo of something else has no foods", () => {
    expect(read(observation(patch({ "not-food": 9 })))).toMatchObject({ isFood: false, foods: [] });
  });

  test("separate foods are listed heaviest first, and one food in two regions once", () => {
    const parts = [
      patch({ chicken: 9 }, { from: 10, to: 16 }),
      patch({ rice: 9 }, { from: 16, to: 22 }),
      patch({ rice: 9 }, { from: 22, to: 30 }),
    ];
    expect(names(read({ ...plated(), parts, several: 3 }))).toEqual(["rice", "chicken"]);
  });

  test("a doubtful food on a mixed plate takes the name that keeps the calories likely", () => {
    const kcal = { chicken: 500, lettuce: 15, fries: 150, rice: 150 };
    const knowledge = knowing();
    const food = (id) =>
      knowledge.food(id) && { ...knowledge.food(id), per100g: { kcal: kcal[id] ?? 150 } };
    const parts = [
      patch({ chicken: 6.1, lettuce: 6, fries: 6 }, { from: 10, to: 24 }),
      patch({ rice: 12 }, { from: 24, to: 30 }),
    ];
    const reading = interpret({ ...plated(), parts, several: 3 }, { ...knowledge, food });
    expect(names(reading)).toEqual(["fries", "rice"]);
    expect(reading.foods[0].unsure).toBe(true);
    expect(reading.foods[0].alternatives[0].foodId).toBe("chicken");
  });

  test("fries beside a burger are a side, and the lettuce in it is not", () => {
    const parts = [
      patch({ chicken: 2 }, { from: 10, to: 20 }),
      patch({ lettuce: 9 }, { from: 20, to: 24 }),
      patch({ fries: 9 }, { from: 24, to: 30 }),
    ];
    expect(names(read({ ...plated({}, patch({ burger: 9 })), parts }))).toEqual([
      "burger",
      "fries",
    ]);
  });
});

describe("weighing", () => {
  test("with no plate in view the portion is the usual one, in a wider range", () => {
    const reading = read(observation(rice));
    expect(reading.plate).toBeUndefined();
    expect(reading.foods[0]).toMatchObject({ grams: 200, scaling: 0 });
    expect(reading.range.high).toBeGreaterThan(read(plated()).range.high);
  });

  test("the meal's size follows from a 25 cm plate, tilt included", () => {
    // The plate is 32 cells wide, and the food 20 by 12.
    expect(read(plated()).plate.meal.widthCm).toBeCloseTo((25 * 20) / 32);
    expect(read(plated()).plate.meal.heightCm).toBeCloseTo((25 * 12) / 32);
    expect(read(plated({ squash: 0.5 })).plate).toMatchObject({
      tilt: 60,
      meal: { heightCm: expect.closeTo((25 * 24) / 32) },
    });
  });

  test("the same meal from twice as far weighs the same, and half of it weighs less", () => {
    const half = patch({ rice: 9 }, { from: 10, to: 20 });
    const quarterArea = patch({ rice: 9 }, { from: 10, to: 15 });
    expect(gramsOf(plated({ span: 0.4 }, quarterArea))).toBe(gramsOf(plated()));
    expect(gramsOf(plated({}, half))).toBeLessThan(0.65 * gramsOf(plated()));
  });

  test("a rim that is hardly seen leaves the weight nearer the usual portion", () => {
    const away = (sureness) => Math.abs(gramsOf(plated({ span: 0.4, sureness })) - 200);
    expect(away(0.4)).toBeLessThan(away(1) / 2);
  });

  test("soup is taken to be in a bowl", () => {
    expect(read(plated({}, patch({ soup: 9 }))).plate).toMatchObject({ kind: "bowl", widthCm: 16 });
  });

  test("correcting the plate's width gives what a remembered plate of that width gives", () => {
    const plates = [
      { id: "blue", kind: "plate", widthCm: 18, look: { shape: "round", colour: [60, 90, 200] } },
      {
        id: "white",
        kind: "plate",
        widthCm: 32,
        look: { shape: "round", colour: [180, 182, 180] },
      },
    ];
    const [first] = read(plated()).foods;
    const remembered = read(plated(), { plates });
    expect(remembered.plate).toMatchObject({ plateId: "white", widthCm: 32 });
    expect(onPlateOf(first.grams, first.scaling, 25, 32) / remembered.foods[0].grams).toBeCloseTo(
      1,
      1,
    );
  });
});

describe("learning", () => {
  const congee = { id: "own:congee", usualGrams: 300, per100g: { kcal: 50 } };
  const taught = (model = "v1") => ({
    foods: [congee],
    lessons: [{ foodId: congee.id, look: { model, vector: [127, 5, 0] } }],
  });

  test("one lesson names the next photo of that food, even against a sure model", () => {
    expect(read(observation(rice), taught()).foods[0]).toMatchObject({
      foodId: congee.id,
      learned: true,
      grams: 300,
    });
  });

  test("a lesson leaves other foods as they were", () => {
    const chicken = observation(patch({ chicken: 4 }, { look: [0, 1, 0] }));
    expect(read(chicken, taught()).foods[0]).toMatchObject({
      foodId: "chicken",
      learned: false,
      confidence: expect.closeTo(read(chicken).foods[0].confidence, 2),
    });
  });

  test("a taught food is food, whatever the model thinks", () => {
    expect(names(read(observation(patch({ "not-food": 9 })), taught()))).toEqual([congee.id]);
  });

  test("a look from another version of the model is never compared", () => {
    expect(names(read(observation(rice), taught("v0")))).toEqual(["rice"]);
  });

  test("a habit of larger portions raises the estimate, more as it repeats, for that food alone", () => {
    const habitual = (portions) => gramsOf(observation(rice), { portions });
    expect(habitual({ rice: [1.5] })).toBe(235);
    expect(habitual({ rice: [1.5, 1.5, 1.5, 1.5, 1.5] })).toBe(275);
    expect(habitual({ chicken: [1.5] })).toBe(200);
  });

  test("a saved meal is offered for the same look and for no other", () => {
    const meals = [{ id: "monday", look: read(observation(rice)).look }];
    expect(read(observation(rice), { meals }).repeats).toBe("monday");
    expect(
      read(observation(patch({ rice: 9 }, { look: [1, 1, 1] })), { meals }).repeats,
    ).toBeUndefined();
  });
});

describe("a second photo", () => {
  test("settles a doubtful name", () => {
    const first = read(observation(patch({ rice: 5.2, chicken: 5, fries: 5 })));
    const [food] = withSecondView(first, read(observation(patch({ chicken: 9 })))).foods;
    expect(food).toMatchObject({
      foodId: "chicken",
      unsure: false,
      outlines: first.foods[0].outlines,
    });
  });

  test("that shows the plate outweighs one that does not", () => {
    const second = read(plated({ span: 0.4 }));
    const both = withSecondView(read(observation(rice)), second);
    expect(both.foods[0].grams).toBeGreaterThan((200 + second.foods[0].grams) / 2);
    expect(both.range).toEqual(second.range);
  });

  test("adds a food that the first hid, with no outline on the first", () => {
    const parts = [patch({ rice: 9 }, { to: 22 }), patch({ chicken: 9 }, { from: 22 })];
    const both = withSecondView(read(plated()), read({ ...plated(), parts, several: 3 }));
    expect(names(both)).toEqual(["rice", "chicken"]);
    expect(both.foods[1].outlines).toEqual([]);
  });

  test("of something else changes nothing", () => {
    const first = read(plated());
    expect(withSecondView(first, read(observation(patch({ "not-food": 9 }))))).toBe(first);
  });
});
