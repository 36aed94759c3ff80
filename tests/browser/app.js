// The fixtures that every browser test uses: a host for the built site, and a page that must stay clean.
import { expect } from "@playwright/test";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { DIST, serve } from "../../scripts/static-server.mjs";
import { test as base } from "./warm.js";

export { expect };
export const ROTATION = "#r=N<rho>(1-rho)&number=753";

/** The app in a page or a frame, as a person finds things in it. */
export function within(scope) {
  const button = (name) => scope.getByRole("button", { name, exact: true });
  const tile = (name) =>
    scope.getByRole("group", { name: "Moves" }).getByRole("button", { name: new RegExp(`^${name},`) });
  const sum = (number) =>
    scope.getByRole("group", { name: /^(First|Second|Pair \d, \w+) calculation$/ }).nth(number - 1);
  /** Opens the menu, if that is where the button is. */
  const reach = async (name) => {
    const folded = scope.locator(".menu:not(.open)").getByRole("button", { name, exact: true, includeHidden: true });
    await button(name).or(folded).first().waitFor({ state: "attached" });
    if ((await button(name).count()) === 0 && (await folded.count()) > 0) await scope.locator(".menu-button").click();
    return button(name);
  };
  return {
    button,
    tap: async (...names) => {
      for (const name of names) await (await reach(name)).click();
    },
    /** Makes a trip's moves, written as in a link. */
    travel: async (trip) => {
      for (const move of trip.split(",")) await scope.locator(`#trip [data-move=${move}]`).click();
    },
    /** Chooses a language, by its code, in the menu. */
    speak: async (code) => {
      await scope.locator(".menu-button").click();
      await scope.locator(".menu .language").selectOption(code);
      await scope.locator(".menu-button").click();
    },
    /** Taps tiles by their names, and sums by their numbers. */
    build: async (...names) => {
      for (const name of names) await (typeof name === "number" ? sum(name) : tile(name)).click();
    },
    tile,
    sum,
    verdict: scope.locator(".verdict"),
    headline: scope.locator(".headline h2, .outcome h2"),
    number: scope.getByLabel("My number", { exact: true }),
    rows: scope.locator("#cells tr[data-carries]"),
    stage: scope.locator(".stage"),
    dialog: scope.getByRole("dialog"),
  };
}

/** The ports that this worker's tests have had. A browser keeps storage by port, so none is used twice. */
const usedPorts = new Set();

async function serveOnNewPort(root) {
  const server = await serve(root);
  if (usedPorts.has(server.port)) return (server.close(), serveOnNewPort(root));
  usedPorts.add(server.port);
  return server;
}

export const test = base.extend({
  /** The site in a sub-folder of a host. A test may add files to `root`, but `folder` is a link to the build itself. */
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), "number-tricks-"));
    const folder = join(root, "maths club", "tricks");
    mkdirSync(dirname(folder));
    symlinkSync(resolve(DIST), folder);
    const server = await serveOnNewPort(root);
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
      // A new link alone would not load the page again.
      if (page.url() !== "about:blank") await page.goto("about:blank");
      await page.goto(site.url + link);
      await page.waitForSelector("#app", { state: "attached", timeout: 60_000 });
      await page.evaluate(() => document.fonts.ready.then(() => {}));
    };
    // The page leaves 350 ms between changes of its address, and its timer ends before this one.
    const reload = async () => {
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
      await page.reload();
    };
    await use({ ...within(page), open, reload });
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

/** A null relation with random moves, of each of three kinds in turn. */
export function randomTrick(random, round) {
  const [n, base] = [3 + random(3), [10, 10, 7, 12][random(4)]];
  const word = () =>
    [..."abcde".slice(0, n)]
      .reduce((letters, letter) => letters.toSpliced(random(letters.length + 1), 0, letter), [])
      .join("");
  const names = `,p=${word()},q=${word()}`;
  const relation = [`${1 + random(3)}(q)N<p>(1-p)`, "1-p(q)+p(q-p^-1)", "N<p>((1-p)q)"][round % 3] + names;
  return { relation, n, base };
}

/** The table's rows, in a form that compares with `inThePaper`. */
export async function tableOf(app) {
  await expect(app.rows.first()).toBeAttached();
  return app.rows.evaluateAll((rows) =>
    rows.map(({ dataset }) => `${dataset.carries} ${dataset.count} ${dataset.output}`).sort(),
  );
}

export const inThePaper = (name) =>
  JSON.parse(readFileSync("tests/library/cases/paper.json", "utf8"))
    .find((system) => system.name === name)
    .cells.map((cell) => `${JSON.stringify(cell.carries)} ${cell.count} ${cell.output}`)
    .sort();
