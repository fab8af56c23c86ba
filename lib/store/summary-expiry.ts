import type { DBCore, DBCoreMutateRequest, DBCoreTable, Middleware } from "dexie";

export function summaryId({ kind, day }: { readonly kind: string; readonly day: string }): string {
  return `${kind}/${day}`;
}

/**
 * Works like an SQL trigger: any write to `records` drops the summaries of the days that it leaves
 * and enters, in the same transaction. It sits below every Dexie call, so no writer can forget it.
 */
export const summaryExpiry: Middleware<DBCore> = {
  stack: "dbcore",
  name: "summaryExpiry",
  create: (core) => ({
    ...core,
    transaction(tables, mode, options) {
      const writesRecords = mode === "readwrite" && tables.includes("records");
      const needed = writesRecords ? [...new Set([...tables, "summaries"])] : tables;
      return core.transaction(needed, mode, options);
    },
    table(name) {
      const table = core.table(name);
      if (name !== "records") return table;
      return {
        ...table,
        mutate: (write) =>
          expire(table, core.table("summaries"), write).then(() => table.mutate(write)),
      };
    },
  }),
};

function expire(records: DBCoreTable, summaries: DBCoreTable, write: DBCoreMutateRequest) {
  const { trans } = write;
  if (write.type === "deleteRange") {
    // Range type 3 is DBCore's "any key".
    const range = { type: 3, lower: "", upper: "\uffff" };
    return summaries.mutate({ type: "deleteRange", trans, range });
  }
  const entering = write.type === "delete" ? [] : write.values;
  const keys = write.type === "delete" ? write.keys : entering.map((row) => row.id);
  return records.getMany({ trans, keys }).then((leaving) => {
    const ids = new Set([...leaving, ...entering].filter(Boolean).map(summaryId));
    return summaries.mutate({ type: "delete", trans, keys: [...ids] });
  });
}
