import { readStored, writeStored } from "../../web/page/storage.js";

const system = matchMedia("(prefers-color-scheme: light)");
const isLight = (): boolean => readStored<boolean>("browser", "light") ?? system.matches;

export function showTheme(): void {
  document.documentElement.classList.toggle("light", isLight());
}

export function switchTheme(): void {
  writeStored("browser", "light", !isLight());
  showTheme();
}

system.addEventListener("change", showTheme);
