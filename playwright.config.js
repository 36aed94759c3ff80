import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.mjs";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: true,
  reporter: "list",
  use: { launchOptions, viewport: { width: 1366, height: 768 }, actionTimeout: 10_000 },
});
