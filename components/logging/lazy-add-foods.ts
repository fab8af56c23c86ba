import dynamic from "next/dynamic";

export const AddFoods = dynamic(async () => (await import("./add-foods")).AddFoods, {
  loading: () => null,
});
