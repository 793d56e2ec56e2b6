import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** A package's binary is not installed, or this system cannot run it. The message says what to do. */
export class MissingBinary extends Error {}

/** Some loaders try several files, and keep each failure as the cause of the next. */
function withCauses(error: unknown): NodeJS.ErrnoException[] {
  return error instanceof Error ? [error, ...withCauses(error.cause)] : [];
}

/** Why a package did not load and what to do about it, on one line. */
export function explainLoadFailure(
  error: unknown,
  { platform, arch }: { platform: string; arch: string } = process,
): string {
  const refusal = withCauses(error).find(({ code }) => code === "ERR_DLOPEN_FAILED");
  if (!refusal) {
    return (
      `no binary for ${platform} ${arch} is installed. Run \`npm ci\` on this machine, without --omit=optional; ` +
      "a node_modules folder from another system will not do."
    );
  }
  const advice =
    platform === "win32"
      ? "Install Microsoft's Visual C++ Redistributable. If you have it, run `npm ci` again."
      : "Run `npm ci` again. If that does not help, the system's C library may be too old.";
  return `${platform} ${arch} cannot run its binary (${refusal.message.replace(/\s+/g, " ").trim()}). ${advice}`;
}

/** Loads a package that has a binary, which npm leaves out without a word if it finds none. Throws `MissingBinary`. */
export function requireNative<Exports>(name: string): Exports {
  try {
    return require(name);
  } catch (error) {
    throw new MissingBinary(`${name} cannot load: ${explainLoadFailure(error)}`, { cause: error });
  }
}
