import sharp from "sharp";

/** Made-up nutrition labels, drawn and then spoilt as a phone's photo would be. */

export const KINDS = ["us", "canada", "eu-en", "eu-fr", "eu-es", "eu-de"];

const FONTS = [
  "Liberation Sans, Arial",
  "Nimbus Sans, Helvetica",
  "Liberation Sans Narrow, Arial Narrow",
  "DejaVu Sans Condensed, Verdana",
  "URW Gothic, Century Gothic",
  "Liberation Serif, Times New Roman",
];

/** Letter size and blur in pixels, turn in degrees, noise in grey levels; the rest are shares. */
export const CONDITIONS = {
  good: { size: 34, turn: 3, keystone: 0.02, blur: 0.6, noise: 3, shade: 0.15 },
  fair: { size: 26, turn: 8, keystone: 0.06, blur: 1, noise: 7, shade: 0.35 },
  poor: { size: 20, turn: 14, keystone: 0.12, blur: 1.2, noise: 12, shade: 0.5 },
};

const COLOURS = [
  ["#fff", "#111"],
  ["#fff", "#111"],
  ["#f6e7b8", "#4a2410"],
  ["#17407a", "#fff"],
];

const EU_WORDS = {
  en: "Nutrition|Per|Energy|Fat|of which saturates|Carbohydrate|of which sugars|Fibre|Protein|Salt|*Reference intake of an average adult",
  fr: "Valeurs nutritionnelles|Pour|Énergie|Matières grasses|dont acides gras saturés|Glucides|dont sucres|Fibres alimentaires|Protéines|Sel|*Apport de référence pour un adulte-type",
  es: "Información nutricional|Por|Valor energético|Grasas|de las cuales saturadas|Hidratos de carbono|de los cuales azúcares|Fibra alimentaria|Proteínas|Sal|*Ingesta de referencia de un adulto medio",
  de: "Nährwerte|Pro|Brennwert|Fett|davon gesättigte Fettsäuren|Kohlenhydrate|davon Zucker|Ballaststoffe|Eiweiß|Salz|*Referenzmenge für einen Erwachsenen",
};

/** A photo as a JPEG, and what its label says. One seed always gives the same label. */
export async function madeLabel(kind: string, condition: string, seed: number) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const solids = 10 + 80 * random();
  const shares = [random(), 2 * random(), 0.6 * random()];
  const [fat, carbs, protein] = shares.map((s) => (solids * s) / shares.reduce((a, b) => a + b));
  const food = {
    ...{ fat, saturatedFat: fat * 0.6 * random(), carbs, sugars: carbs * 0.7 * random() },
    ...{ fibre: carbs * 0.12 * random(), protein, sodium: 900 * random() },
  };
  const serving = pick([25, 28, 30, 39, 45, 55, 85, 125, 170, 227]);
  const draw = kind.startsWith("eu") ? european : american;
  const { rows, width, truth } = draw(kind, food, serving, random);
  const svg = drawRows(rows, width, pick(FONTS), pick(COLOURS));
  return { photo: await photograph(svg, CONDITIONS[condition], random), truth };
}

function american(kind, food, serving, random) {
  const canadian = kind === "canada";
  const exact = (name) => (food[name] * serving) / 100;
  const to = (step, amount) => Number((Math.round(amount / step) * step).toFixed(1));
  const fatty = (name) => to(exact(name) < 5 ? (canadian ? 0.1 : 0.5) : 1, exact(name));
  const figures = {
    energy: to(10, 9 * exact("fat") + 4 * (exact("carbs") + exact("protein")) - 2 * exact("fibre")),
    ...{ fat: fatty("fat"), saturatedFat: fatty("saturatedFat"), salt: to(5, exact("sodium")) },
    ...Object.fromEntries(["carbs", "fibre", "sugars", "protein"].map((n) => [n, to(1, exact(n))])),
    ...{ cholesterol: to(5, 60 * random()), calcium: to(10, 300 * random()) },
    ...{ iron: to(0.1, 5 * random()), potassium: to(10, 500 * random()) },
    ...(canadian ? {} : { vitaminD: to(1, 4 * random()) }),
  };
  const gap = canadian ? " " : "";
  const row = (name, figure, unit, daily, indent = 0) => ({
    cells: [
      [indent, `${name} ${figures[figure] ?? 0}${gap}${unit}`, indent === 0],
      [-1, daily ? `${Math.round((100 * figures[figure]) / daily)}${gap}%` : ""],
    ],
  });
  const text = (words, size, bold, rule) => ({ cells: [[0, words, bold]], size, rule });
  const rows = canadian
    ? [
        text("Nutrition Facts", 1.8, true, 0),
        text("Valeur nutritive", 1.8, true, 0),
        text(`Per 1 cup (${serving} g)`, 1, false, 0),
        text(`pour 1 tasse (${serving} g)`),
        {
          cells: [
            [0, `Calories ${figures.energy}`, true],
            [-1, "% Daily Value*"],
          ],
          size: 1.2,
          rule: 0,
        },
        { cells: [[-1, "% valeur quotidienne*"]], size: 0.8, rule: 4 },
        row("Fat / Lipides", "fat", "g", 75),
        row("Saturated / saturés", "saturatedFat", "g", 20, 1),
        row("+ Trans / trans", "trans", "g", 0, 1),
        row("Carbohydrate / Glucides", "carbs", "g"),
        row("Fibre / Fibres", "fibre", "g", 28, 1),
        row("Sugars / Sucres", "sugars", "g", 100, 1),
        row("Protein / Protéines", "protein", "g"),
        row("Cholesterol / Cholestérol", "cholesterol", "mg"),
        { ...row("Sodium", "salt", "mg", 2300), rule: 5 },
        row("Potassium", "potassium", "mg", 3400),
        row("Calcium", "calcium", "mg", 1300),
        row("Iron / Fer", "iron", "mg", 18),
        text("*5% or less is a little, 15% or more is a lot", 0.75),
      ]
    : [
        text("Nutrition Facts", 2.4, true),
        text("8 servings per container", 1, false, 0),
        {
          cells: [
            [0, "Serving size", true],
            [-1, `2/3 cup (${serving}g)`, true],
          ],
          rule: 12,
        },
        text("Amount per serving", 0.8, true, 0),
        {
          cells: [
            [0, "Calories", true, 0.75],
            [-1, `${figures.energy}`, true],
          ],
          size: 2.6,
          rule: 6,
        },
        { cells: [[-1, "% Daily Value*", true]], size: 0.8 },
        row("Total Fat", "fat", "g", 78),
        row("Saturated Fat", "saturatedFat", "g", 20, 1),
        row("Trans Fat", "trans", "g", 0, 1),
        row("Cholesterol", "cholesterol", "mg", 300),
        row("Sodium", "salt", "mg", 2300),
        row("Total Carbohydrate", "carbs", "g", 275),
        row("Dietary Fiber", "fibre", "g", 28, 1),
        row("Total Sugars", "sugars", "g", 0, 1),
        {
          cells: [
            [2, "Includes 0g Added Sugars"],
            [-1, "0%"],
          ],
        },
        { ...row("Protein", "protein", "g"), rule: 12 },
        row("Vitamin D", "vitaminD", "mcg", 20),
        row("Calcium", "calcium", "mg", 1300),
        row("Iron", "iron", "mg", 18),
        { ...row("Potassium", "potassium", "mg", 4700), rule: 6 },
        text("2,000 calories a day is used for general nutrition advice.", 0.7),
      ];
  return { rows, width: 21, truth: { per: "serving", saltAs: "sodium", serving, figures } };
}

function european(kind, food, serving, random) {
  const language = kind.slice("eu-".length);
  const [title, per, energy, ...names] = EU_WORDS[language].split("|");
  const gap = random() < 0.6 ? " " : "";
  const columns = [[100], [100, serving], [100, serving], [serving, 100]][Math.floor(4 * random())];
  const shown = (amount, small = 1) => amount.toFixed(amount >= 10 ? 0 : small);
  const amounts = { ...food, salt: food.sodium / 400 };
  const lines = ["fat", "saturatedFat", "carbs", "sugars", "fibre", "protein", "salt"];
  const kcal = 9 * food.fat + 4 * (food.carbs + food.protein) + 2 * food.fibre;
  const kJ = 37 * food.fat + 17 * (food.carbs + food.protein) + 8 * food.fibre;
  const inColumn = (line, size) => shown((amounts[line] * size) / 100, line === "salt" ? 2 : 1);
  const decimal = (text) => (language === "en" ? text : text.replace(".", ","));
  const row = (name, cell, last = "") => ({
    cells: [
      [/^[a-z]/.test(name) ? 1 : 0, name],
      ...columns.map((size, at) => [15.5 + 6.5 * at, cell(size)]),
      [-1, columns.length > 1 ? last : ""],
    ],
  });
  const share = (amount, daily) =>
    daily ? `${Math.round((amount * serving) / daily)}${gap}%` : "";
  const rows = [
    { ...row(title, (size) => `${per} ${size}${gap}g`, "%*"), rule: 3 },
    { ...row(energy, (size) => `${Math.round((kJ * size) / 100)}${gap}kJ`), rule: 0 },
    row("", (size) => `${Math.round((kcal * size) / 100)}${gap}kcal`, share(kcal, 2000)),
    ...lines.map((line, at) =>
      row(
        names[at],
        (size) => `${decimal(inColumn(line, size))}${gap}g`,
        share(amounts[line], [70, 20, 260, 90, 0, 50, 6][at]),
      ),
    ),
    { cells: [[0, `${names.at(-1)} (8400 kJ/2000 kcal)`]], size: 0.72 },
  ];
  const figures = Object.fromEntries(lines.map((line) => [line, Number(inColumn(line, 100))]));
  const truth = {
    ...{ per: "hundred", saltAs: "salt", kJ: Math.round(kJ) },
    serving: columns.length > 1 ? serving : undefined,
    figures: { energy: Math.round(kcal), ...figures },
  };
  return { rows, width: columns.length > 1 ? 32 : 23, truth };
}

const EM = 40;

/** A cell is its distance from the left in ems (-1: flush right), its text, weight and size. */
function drawRows(rows, ems, font, [paper, ink]) {
  const [margin, width] = [2 * EM, ems * EM];
  let y = margin;
  const marks = rows.flatMap(({ cells, size = 1, rule = 1.5 }) => {
    y += size * EM * 1.05;
    const texts = cells.map(([indent, text, bold, scale = 1]) => {
      const x = margin + (indent < 0 ? width : indent * EM);
      const style = `font-size="${size * scale * EM}" font-weight="${bold ? 700 : 400}"`;
      return `<text x="${x}" y="${y}" ${style} text-anchor="${indent < 0 ? "end" : "start"}">${text}</text>`;
    });
    y += 0.3 * EM + 1.5 * rule;
    return [
      ...texts,
      `<rect x="${margin}" y="${y - 1.5 * rule}" width="${width}" height="${1.5 * rule}"/>`,
    ];
  });
  const frame = `x="${margin - 14}" y="${margin - 14}" width="${width + 28}" height="${y - margin + 28}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width + 2 * margin}" height="${y + margin}">
    <rect width="100%" height="100%" fill="${paper}"/>
    <rect ${frame} fill="none" stroke="${ink}" stroke-width="3"/>
    <g fill="${ink}" font-family="${font}, sans-serif">${marks.join("")}</g></svg>`;
}

async function photograph(svg, { size, turn, keystone, blur, noise, shade }, random) {
  const flat = sharp(Buffer.from(svg), { density: (72 * size) / EM }).removeAlpha();
  const { data, info } = await flat.raw().toBuffer({ resolveWithObject: true });
  const either = (most) => most * (2 * random() - 1);
  const [angle, tiltX, tiltY] = [
    (either(turn) * Math.PI) / 180,
    either(keystone),
    either(keystone),
  ];
  const [width, height] = [info.width, info.height].map((side) => Math.round(side * 1.3));
  const table = [150, 110, 80].map((level) => level + either(60));
  const warped = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++) {
    const [dx, dy] = [(at % width) - width / 2, Math.floor(at / width) - height / 2];
    const depth = 1 + (tiltX * dx) / width + (tiltY * dy) / height;
    const x = (dx * Math.cos(angle) + dy * Math.sin(angle)) / depth + info.width / 2;
    const y = (dy * Math.cos(angle) - dx * Math.sin(angle)) / depth + info.height / 2;
    const inside = x >= 0 && y >= 0 && x < info.width - 1 && y < info.height - 1;
    const light = 0.95 - shade * (0.5 + dx / width / 2 + dy / height / 2);
    for (let channel = 0; channel < 3; channel++) {
      const from = (Math.floor(y) * info.width + Math.floor(x)) * 3 + channel;
      const along = (start) => data[start] * (1 - (x % 1)) + data[start + 3] * (x % 1);
      const level = inside
        ? along(from) * (1 - (y % 1)) + along(from + info.width * 3) * (y % 1)
        : table[channel];
      warped[at * 3 + channel] = level * light;
    }
  }
  const raw = { raw: { width, height, channels: 3 } };
  const blurred = await sharp(warped, raw).blur(blur).raw().toBuffer();
  const grainy = Uint8ClampedArray.from(
    blurred,
    (level) => level + either(noise) + either(noise) + either(noise),
  );
  return sharp(grainy, raw).jpeg({ quality: 80 }).toBuffer();
}

/** Mulberry32. */
function randomFrom(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}
