import { recall, remember } from "../../web/page/storage.js";

const system = matchMedia("(prefers-color-scheme: light)");
const isLight = (): boolean => recall<boolean>("browser", "light") ?? system.matches;

export function showTheme(): void {
  document.documentElement.classList.toggle("light", isLight());
}

export function switchTheme(): void {
  remember("browser", "light", !isLight());
  showTheme();
}

system.addEventListener("change", showTheme);
