import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "./scripts/chromium.mjs";

/** A test with one of these tags is left to `make test-all`, as is all of hosting/. */
const LATER = /@slow|@dist|hosting[\\/]/;

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  // Speed is for the benchmark to judge. These only end a test that hangs.
  timeout: 240_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  projects: [
    { name: "quick", grepInvert: LATER },
    { name: "release", grep: LATER },
  ],
  use: { launchOptions: testLaunchOptions, viewport: { width: 1366, height: 768 }, actionTimeout: 30_000 },
});
