// Bundles the web pages into dist/pages. A file's name holds a hash of its content, so it can be cached for good.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = { board: "src/web/page", playground: "src/playground/browser" };

const BROWSERS = ["chrome90", "firefox90", "safari15"];

/** Emits the editor's styles as separate files. esbuild would add them to the stylesheet that every player loads. */
const editorStyles = {
  name: "editor-styles",
  setup({ onLoad }) {
    onLoad({ filter: /editor[\\/]\w+\.css$/ }, async ({ path, suffix }) => {
      if (!suffix) {
        const href = JSON.stringify(`./${basename(path)}?file`);
        return {
          contents: `import href from ${href}; import { addStyles } from "../editorStyles.js"; addStyles(href);`,
        };
      }
      const { code } = await transform(readFileSync(path), { loader: "css", target: BROWSERS, minify: true });
      return { contents: code, loader: "file" };
    });
  },
};

/** Marks the mock and the price helpers of Discord's SDK as free of side effects, so that esbuild leaves them out. */
const leanSdk = {
  name: "lean-sdk",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/(mock|utils\/PriceUtils)\.mjs$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
  },
};

/** The HTML tags for the entry's styles and for the scripts that it imports statically. */
function tagsFor(outputs, entry) {
  const [script, { cssBundle, imports }] = Object.entries(outputs).find(
    ([, file]) => file.entryPoint === entry,
  );
  const needed = imports.filter(({ kind }) => kind === "import-statement");
  return [
    ...(cssBundle ? [`<link rel="stylesheet" href="./${basename(cssBundle)}">`] : []),
    ...needed.map(({ path }) => `<link rel="modulepreload" href="./${basename(path)}">`),
    `<script type="module" src="./${basename(script)}"></script>`,
  ].join("\n");
}

/** The script that both pages run first. */
async function buildPrelude() {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["src/web/page/prelude.ts"],
    outdir: "dist/pages",
    entryNames: "[name]-[hash]",
    target: "es2015",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0];
}

async function buildPage(name, source, prelude) {
  const entry = `${source}/main.tsx`;
  const outdir = join(ROOT, "dist/pages", name);
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir,
    entryNames: "[name]-[hash]",
    tsconfig: "src/web/page/tsconfig.json",
    loader: { ".ttf": "file", ".svg": "file" },
    target: BROWSERS,
    plugins: [editorStyles, leanSdk],
    format: "esm",
    // Chrome then compiles the script while it loads, and not during the first move.
    banner: { js: "//# allFunctionsCalledOnLoad" },
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });

  const tags = `<script defer src="./${basename(prelude.path)}"></script>\n${tagsFor(metafile.outputs, entry)}`;
  // The entry's stylesheet already has the styles that it shares with the parts that are loaded later.
  const redundant = Object.values(metafile.outputs).flatMap(({ cssBundle, entryPoint }) =>
    cssBundle && entryPoint !== entry ? basename(cssBundle) : [],
  );
  const wanted = [prelude, ...outputFiles].filter(({ path }) => !redundant.includes(basename(path)));
  const page = readFileSync(join(ROOT, source, "index.html"), "utf8").replace("<!-- bundle -->", tags);
  const files = new Map(wanted.map(({ path, contents }) => [basename(path), contents])).set(
    "index.html",
    page,
  );

  mkdirSync(outdir, { recursive: true });
  for (const [file, contents] of files) writeFileSync(join(outdir, file), contents);
  for (const file of readdirSync(outdir)) if (!files.has(file)) rmSync(join(outdir, file));
  copyFileSync(join(ROOT, source, "icon.svg"), join(outdir, "icon.svg"));
}

export async function buildPages() {
  const prelude = await buildPrelude();
  await Promise.all(Object.entries(PAGES).map(([name, source]) => buildPage(name, source, prelude)));
}
