// The fixtures that every browser test uses: a host for the built site, and a page that must stay clean.
import { test as base, expect } from "@playwright/test";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../scripts/static-server.mjs";

export { expect };
export const ROTATION = "#r=N<rho>(1-rho)&number=753";

/** The app in a page or a frame, as a person finds things in it. */
export function within(scope) {
  const button = (name) => scope.getByRole("button", { name, exact: true });
  return {
    button,
    tap: async (...names) => {
      for (const name of names) await button(name).click();
    },
    headline: scope.locator(".headline h2"),
    number: scope.getByLabel("Your number"),
    rows: scope.locator("#cells tr[data-carries]"),
    stage: scope.locator(".stage"),
    dialog: scope.getByRole("dialog"),
  };
}

export const test = base.extend({
  /** A copy of the site in a sub-folder of a host that sends wasm with the wrong type. */
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), "number-tricks-"));
    const folder = join(root, "maths club", "tricks");
    cpSync("dist", folder, { recursive: true });
    const server = await serve(root, { types: { ".wasm": "text/plain", ".lzma": "text/plain" } });
    await use({ root, folder, server, url: `${server.url}maths%20club/tricks/` });
    server.close();
    rmSync(root, { recursive: true });
  },

  /** The errors that a test expects. Any other fails it, as does a request to another site. */
  expectedErrors: [/$^/, { option: true }],

  app: async ({ page, site, expectedErrors }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!localhost|127\.0\.0\.1)/.test(request.url()) && errors.push(request.url()),
    );
    const open = async (link = "") => {
      await page.goto("about:blank");
      await page.goto(site.url + link);
      await page.waitForSelector("#app");
    };
    await use({ ...within(page), open });
    expect(errors.filter((error) => !expectedErrors.test(error))).toEqual([]);
  },
});

/** The text of the file that an action downloads, or its bytes. */
export async function downloaded(page, action, encoding = "utf8") {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  return encoding ? bytes.toString(encoding) : bytes;
}

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}
