import { useSearchParams } from "next/navigation";
import { useState } from "react";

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
  // Next reports a new address a moment late, in which a radio button would spring back.
  const [chosen, setChosen] = useState({ asked, value: asked });
  if (chosen.asked !== asked) setChosen({ asked, value: asked });

  function choose(next: Value) {
    setChosen({ asked, value: next });
    setInQuery(name, next === options[0] ? undefined : next);
  }
  return [options.find((option) => option === chosen.value) ?? options[0], choose] as const;
}
