import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // These are slow, or need Chromium, PostgreSQL or the npm registry; .ci/run sets FULL_SUITE.
    exclude: process.env.FULL_SUITE
      ? []
      : ["test/browser/**", "test/postgres/**", "test/installed/**", "**/*.slow.test.ts"],
    globalSetup: "test/support/build.ts",
    setupFiles: ["test/support/sharedModules.ts", "test/support/patience.ts"],
    sequence: { setupFiles: "list" },
    // canvas crashes when it is loaded in several threads of one process.
    pool: "forks",
    // Loading and compiling the bot would take each file of the quick tests three seconds.
    isolate: Boolean(process.env.FULL_SUITE),
    restoreMocks: true,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 40_000, interval: 20 } },
  },
});
