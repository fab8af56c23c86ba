export const THEMES = ["system", "light", "dark"] as const;

/**
 * Runs before the first paint, so that a dark page never flashes white, and again whenever the
 * preference (see `usePreference`) or the system changes.
 */
export const THEME_SCRIPT = `{
  const system = matchMedia("(prefers-color-scheme: dark)");
  const bar = Object.assign(document.createElement("meta"), { name: "theme-color" });
  const apply = () => {
    const chosen = localStorage.getItem("theme");
    const dark = chosen === "dark" || (chosen !== "light" && system.matches);
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    bar.content = dark ? "#161412" : "#faf7f2";
  };
  apply();
  document.head.append(bar);
  system.addEventListener("change", apply);
  addEventListener("storage", apply);
  addEventListener("preference", apply);
}`;
