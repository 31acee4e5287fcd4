import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.mjs";

// The tests wait for states, never for times, so the limits only have to outlast a loaded machine.
export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 600_000,
  expect: { timeout: process.env.CI ? 180_000 : 60_000 },
  reporter: "list",
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1100, height: 800 },
    // The tests of offline use turn the service worker back on.
    serviceWorkers: "block",
  },
});
