import { parseArgs } from "node:util";
import sharp from "sharp";
import { parseLabel } from "../../lib/foods/labels/reading/parse-label";
import { cleanPages } from "../../lib/foods/labels/reading/picture/clean-page";
import { readLabel } from "../../lib/foods/labels/reading/read-label";
import { CONDITIONS, KINDS, madeLabel } from "../photos/made-labels";
import { openInstalledReader, pixelsIn } from "../photos/read-in-node";

// Seeds below 2000 were looked at while writing the reader, so figures come from those above.
const { values } = parseArgs({
  options: { seed: { type: "string", default: "2000" }, labels: { type: "string", default: "12" } },
});
const reader = await openInstalledReader();

const METHODS = {
  async "Food Magic"(photo) {
    const pageOf = cleanPages(await pixelsIn(photo));
    return pageOf && readLabel((view) => reader.read(pageOf(view)));
  },
  async "Photo as it is, read once"(photo) {
    const inverted = sharp(photo).greyscale().negate().raw();
    const { data, info } = await inverted.toBuffer({ resolveWithObject: true });
    return parseLabel(await reader.read({ ...info, amounts: data }));
  },
};

/** Each field's fate. A number is right only if it is exact, in the right unit and column. */
function fieldsOf(reading, truth) {
  const { label, doubtful = [] } = reading ?? {};
  const wanted = { ...truth.figures, ...(truth.serving && { serving: truth.serving }) };
  if (label?.energyUnit === "kJ") wanted.energy = truth.kJ;
  return Object.entries(wanted).map(([field, amount]) => {
    const read = field === "serving" ? label?.serving : label?.figures[field];
    const inUnit = label?.per === truth.per && (field !== "salt" || label.saltAs === truth.saltAs);
    const marked = doubtful.includes(field);
    if (read === undefined) return "blank";
    if (inUnit && read === amount) return marked ? "right, marked" : "right";
    return marked ? "wrong, marked" : "wrong";
  });
}

const report = [];
let seed = Number(values.seed);
for (const condition of Object.keys(CONDITIONS)) {
  const labels = [];
  for (let count = 0; count < Number(values.labels); count++) {
    labels.push(await madeLabel(KINDS[count % KINDS.length], condition, seed++));
  }
  for (const [method, read] of Object.entries(METHODS)) {
    const started = process.cpuUsage();
    const results = [];
    for (const { photo, truth } of labels) results.push(fieldsOf(await read(photo), truth));
    const fields = results.flat();
    const share = (fate) =>
      `${((100 * fields.filter((f) => fate.test(f)).length) / fields.length).toFixed(1)}%`;
    report.push({
      condition,
      method,
      fields: fields.length,
      right: share(/^right/),
      blank: share(/^blank/),
      "wrong, marked": share(/^wrong, marked/),
      "wrong, unmarked": share(/^wrong$/),
      "right, marked": share(/^right, marked/),
      "whole labels": results.filter((all) => all.every((fate) => /^right/.test(fate))).length,
      "CPU s": (process.cpuUsage(started).user / 1e6 / labels.length).toFixed(1),
    });
  }
}
console.table(report);
await reader.close();
