/** One promise for each of the editor's stylesheets, which resolves when it has loaded or failed. */
export const pendingStyles: Promise<unknown>[] = [];

/** scripts/buildPages.js replaces each of the editor's CSS imports with a call of this function. */
export function addStyles(href: string): void {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  pendingStyles.push(new Promise((resolve) => Object.assign(link, { onload: resolve, onerror: resolve })));
  document.head.append(link);
}
