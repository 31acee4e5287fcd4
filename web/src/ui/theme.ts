const storageKey = "staircase.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** The user's choice, if it differs from the system's setting. */
let chosen: string | null = null;

function systemTheme(): string {
  return systemIsDark.matches ? "dark" : "light";
}

function apply(): void {
  document.documentElement.dataset.theme = chosen ?? systemTheme();
}

export function initTheme(): void {
  try {
    chosen = localStorage.getItem(storageKey);
  } catch {
    // With storage blocked the page follows the system.
  }
  systemIsDark.addEventListener("change", apply);
  apply();
}

export function toggleTheme(): void {
  const wanted = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  chosen = wanted === systemTheme() ? null : wanted;
  apply();
  try {
    if (chosen) localStorage.setItem(storageKey, chosen);
    else localStorage.removeItem(storageKey);
  } catch {
    // With storage blocked the choice lasts for this visit.
  }
}
