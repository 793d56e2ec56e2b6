import { readFileSync } from "node:fs";
import { afterAll, expect, vi } from "vitest";

// Test files share their modules. One that changes a module for good gets its own, and leaves none behind.
const CHANGES_A_MODULE = /addLanguage|vi\.mock\(/;

if (CHANGES_A_MODULE.test(readFileSync(expect.getState().testPath, "utf8"))) {
  vi.resetModules();
  afterAll(() => void vi.resetModules());
}
