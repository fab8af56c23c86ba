import { useSearchParams } from "next/navigation";

/** Changes one part of the address without a request, so it works offline. */
export function setInQuery(name: string, value: string | undefined): void {
  const address = new URL(location.href);
  if (value === undefined) address.searchParams.delete(name);
  else address.searchParams.set(name, value);
  history.replaceState(null, "", address);
}

/** A choice kept in the address, so that reloading and Back keep it. The first is the default. */
export function useQueryChoice<Value extends string>(
  name: string,
  options: readonly [Value, ...Value[]],
) {
  const asked = useSearchParams().get(name);
  const value = options.find((option) => option === asked) ?? options[0];
  const choose = (next: Value) => setInQuery(name, next === options[0] ? undefined : next);
  return [value, choose] as const;
}
