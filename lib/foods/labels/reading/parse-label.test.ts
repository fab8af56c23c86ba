import { expect, test } from "vitest";
import { foodFromLabel } from "../label-food";
import { parseLabel } from "./parse-label";
import { merged } from "./read-label";

/** Text as the reader would give it, each word placed where it stands in its line. */
function parse(text) {
  const wordsIn = (line) =>
    [...line.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      text: word,
      confidence: 90,
      x: index,
    }));
  return parseLabel(text.split("\n").map(wordsIn));
}

const AMERICAN = `Nutrition Facts
  8 servings per container
  Serving size 2/3 cup (55g)
  Amount per serving
  Calories 230
  % Daily Value*
  Total Fat 8g 10%
  Saturated Fat 1g 5%
  Trans Fat 0g
  Cholesterol 0mg 0%
  Sodium 160mg 7%
  Total Carbohydrate 37g 13%
  Dietary Fiber 4g 14%
  Total Sugars 12g
  Includes 10g Added Sugars 20%
  Protein 3g
  Vit. D 2mcg 10% • Calcium 260mg 20%
  Vitamin A 10%
  2,000 calories a day is used for general nutrition advice.`;

const AMERICAN_FIGURES = {
  ...{ energy: 230, fat: 8, saturatedFat: 1, cholesterol: 0, salt: 160, carbs: 37, fibre: 4 },
  ...{ sugars: 12, protein: 3, vitaminD: 2, calcium: 260 },
};

const FRENCH = `
  Valeurs nutritionnelles   Pour 30 g   Pour 100 g   %AR*
  Énergie                   554 kJ      1 846 kJ
                            132 kcal    440 kcal     7 %
  Matières grasses          4,8 g       16 g         7 %
  dont acides gras saturés  2,2 g       7,4 g        11 %
  Glucides                  19 g        64 g         7 %
  dont sucres               6,6 g       22 g         7 %
  Fibres alimentaires       1,4 g       4,5 g
  Protéines                 2,3 g       7,8 g        5 %
  Sel                       0,30 g      1,0 g        5 %
  *Apport de référence pour un adulte-type (8400 kJ / 2000 kcal)`;

const FRENCH_FIGURES = {
  ...{ energy: 440, fat: 16, saturatedFat: 7.4, carbs: 64, sugars: 22, fibre: 4.5 },
  ...{ protein: 7.8, salt: 1 },
};

test("a US label is per serving, and a vitamin given only in % stays unknown", () => {
  const { label, doubtful } = parse(AMERICAN);
  expect(label).toMatchObject({ per: "serving", serving: 55, saltAs: "sodium", fibreApart: false });
  expect(label.figures).toEqual(AMERICAN_FIGURES);
  expect(doubtful).toEqual([]);
});

test.each([
  ["Fat 8g", "Fat 89"],
  ["Fat 8g", "Fat 89g"],
  ["Fat 8g", "Fat8g"],
  ["Protein 3g", "Protein 39"],
  ["Cholesterol 0mg", "Cholesterol Omg"],
  ["Saturated Fat 1g", "Saturoted Fat lg"],
  ["Sodium 160mg", "Sodium 16Omg"],
  ["2mcg", "2meg"],
  ["(55g)", "(559)"],
  ["Calories 230", "Calories 230 Calories from Fat 70"],
])("%j misread as %j is repaired", (printed, read) => {
  const { label } = parse(AMERICAN.replace(printed, read));
  expect(label).toMatchObject({ serving: 55, figures: AMERICAN_FIGURES });
});

test.each([
  ["Sodium 160mg", "Sodium 760mg", ["salt"]],
  ["Calories 230", "Calories 530", ["energy", "protein"]],
  ["Protein 3g", "", ["protein"]],
  ["(55g)", "", ["serving"]],
])("%j misread as %j leaves %j in doubt", (printed, read, fields) => {
  expect(parse(AMERICAN.replace(printed, read)).doubtful.toSorted()).toEqual(fields);
});

test("a Canadian drink is per serving in millilitres, with no density assumed", () => {
  const { label, doubtful } = parse(`Nutrition Facts / Valeur nutritive
    Per 1 cup (250 mL)
    pour 1 tasse (250 mL)
    Calories 130 % Daily Value*
    Fat / Lipides 5 g 7 %
    Saturated / saturés 3 g 16 %
    + Trans / trans 0.1 g
    Carbohydrate / Glucides 12 g
    Sugars / Sucres 12 g 12 %
    Protein / Protéines 9 g
    Sodium 1,050 mg 46 %
    Iron / Fer 0.2 mg 1 %`);
  expect(label).toMatchObject({ per: "serving", measure: "ml", serving: 250, density: undefined });
  expect(label.figures).toEqual({
    ...{ energy: 130, fat: 5, saturatedFat: 3, carbs: 12, sugars: 12, protein: 9 },
    ...{ salt: 1050, iron: 0.2 },
  });
  expect(doubtful).toEqual([]);
});

test("an EU label is read from its 100 g column, wherever that stands", () => {
  const { label, doubtful } = parse(FRENCH);
  expect(label).toMatchObject({ per: "hundred", serving: 30, saltAs: "salt", fibreApart: true });
  expect(label.figures).toEqual(FRENCH_FIGURES);
  expect(doubtful).toEqual([]);
});

test.each([
  ["7,4 g", "74 g "],
  ["7,8 g", "7,89 "],
  ["4,5 g", "4,549"],
  ["16 g", "169 "],
])("the other column repairs %j misread as %j", (printed, read) => {
  expect(parse(FRENCH.replace(printed, read)).label.figures).toEqual(FRENCH_FIGURES);
});

test("an unread cell is worked out from the other column, never copied, and is in doubt", () => {
  const { label, doubtful } = parse(FRENCH.replace("22 g", "    "));
  expect(label.figures.sugars).toBeCloseTo(22, 0);
  expect(doubtful).toEqual(["sugars"]);
});

test("with neither heading read, no column is trusted", () => {
  const { doubtful } = parse(FRENCH.replace("Pour 30 g   Pour 100 g", ""));
  expect(doubtful).toEqual(expect.arrayContaining(Object.keys(FRENCH_FIGURES)));
});

test("misread kcal give way to the kJ that the macros agree with", () => {
  const { label } = parse(FRENCH.replace("440 kcal", "140 kcal").replace("132 kcal", "42 kcal "));
  expect(label).toMatchObject({ energyUnit: "kJ", figures: { energy: 1846 } });
});

test("a label with only 1.046 kJ and 1 g of salt gives 250 kcal and 400 mg of sodium", () => {
  const { label } = parse(`Nährwerte pro 100 g
    Brennwert 1.046 kJ
    Fett 10 g
    Kohlenhydrate 30 g
    Eiweiß 10 g
    Salz 1 g`);
  const { per100g } = foodFromLabel("own:a", { ...label, name: "Brot" });
  expect(per100g).toMatchObject({ kcal: expect.closeTo(250), sodium: 400, protein: 10 });
});

test("a small pack's label, run into one paragraph, is read too", () => {
  const { label } = parse(`Información nutricional por 100 ml: Valor energético 192 kJ/46 kcal;
    Grasas 1,6 g, de las cuales saturadas 1,1 g; Hidratos de carbono
    4,7 g, de los cuales azúcares 4,7 g; Proteínas 3,1 g; Sal <0,13 g. Calcio 120 mg (15%)`);
  expect(label.measure).toBe("ml");
  expect(label.figures).toEqual({
    ...{ energy: 46, fat: 1.6, saturatedFat: 1.1, carbs: 4.7, sugars: 4.7, protein: 3.1 },
    ...{ salt: 0.13, calcium: 120 },
  });
});

test("where units stand beside the names, a last 9 is a 9", () => {
  const { label } = parse(`per 100 g
    Energy (kJ/kcal) 1540/368
    Fat (g) 19
    Carbohydrate (g) 39
    Protein (g) 10
    Sodium (g) 0.29`);
  expect(label.figures).toEqual({ energy: 368, fat: 19, carbs: 39, protein: 10, salt: 290 });
});

test("a second reading fills the first one's gaps, and a disagreement is a doubt", () => {
  const first = parse(AMERICAN.replace("Sodium 160mg", ""));
  const second = parse(AMERICAN.replace("Protein 3g", "").replace("Sugars 12g", "Sugars 17g"));
  const { label, doubtful } = merged(first, second);
  expect(label.figures).toMatchObject({ salt: 160, protein: 3 });
  expect(doubtful).toEqual(["sugars"]);
});

test("a mark seen only in the picture counts, unless the other figures say it was a crumb", () => {
  const seen = FRENCH.replace("4,5 g", "4·5 g").replace("16 g", "1·6g").replace("440 ", "44·0");
  expect(parse(seen).label.figures).toEqual(FRENCH_FIGURES);
});
