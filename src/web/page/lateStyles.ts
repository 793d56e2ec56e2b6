/** The stylesheets of parts that load later, until each has come or failed. */
export const lateStyles: Promise<unknown>[] = [];

/** scripts/buildPages.js puts a call of this in place of such a part's import of a stylesheet. */
export function addStyles(href: string): void {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  lateStyles.push(new Promise((resolve) => Object.assign(link, { onload: resolve, onerror: resolve })));
  document.head.append(link);
}
