// What is shown before the wasm arrives, and in which language.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, expectApp, languagesOf, sendHalf, test, visit } from "./host.js";
import { LANGUAGES, packStandIn } from "./stand-in.js";

const holdWasm = (request) => request.url.endsWith(".wasm") && new Promise(() => {});
const prefer = (page, text) =>
  page.addInitScript((text) => location.host && localStorage.setItem("number-tricks-preferences", text), text);

for (const [who, link, stored] of [
  ["a link", "#view=magic", "{}"],
  ["a link with its keys after ?", "?utm_source=chat&trip=cab", "{}"],
  ["a link with only a number", "?number=753", "{}"],
  ["a reader who has been welcomed", "", '{"format":1,"welcomed":true}'],
]) {
  test(`${who} gets only a loading line`, async ({ page, host }) => {
    host.before = holdWasm;
    await prefer(page, stored);
    await visit(page, host.url + link);
    await expect(page.locator("body")).toHaveText("Loading Number tricks…", { useInnerText: true });
  });
}

test("a download shows its true progress, offers Reload while it stalls, and can still end", async ({ page, host }) => {
  const wasm = readFileSync(join(host.folder, host.file(/\.wasm$/)));
  let stalled;
  host.before = ({ url }, response) =>
    url.endsWith(".wasm") && sendHalf((stalled = response), wasm, "application/wasm");
  await page.clock.install();
  await visit(page, `${host.url}#view=build`);
  const reload = page.getByRole("button", { name: "Reload" });
  for (const recover of [() => reload.click(), () => stalled.end(wasm.subarray(wasm.length / 2))]) {
    await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeCloseTo(0.5);
    await page.clock.fastForward(10_000);
    await expect(page.getByRole("alert")).toContainText("Nothing has arrived for a while");
    await recover();
    await expect(reload).toHaveCount(0);
  }
  await expectApp(page);
});

test("an embed asks for the wasm, once, without waiting for the app's script", async ({ page, host }) => {
  let send;
  const held = new Promise((resolve) => (send = resolve));
  const asked = () => host.requests.filter((url) => url.endsWith(".wasm")).length;
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  host.before = ({ url }) => url.includes("/app-") && held;
  await visit(page, `${host.url}#figure=shape`);
  await expect.poll(asked).toBe(1);
  send();
  await expectApp(page);
  expect(asked()).toBe(1);
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });
  test("the page says so, and nothing else", async ({ page, host }) => {
    await page.goto(host.url);
    expect(await page.locator("body").innerText()).toBe("Number tricks needs JavaScript, which is switched off.");
  });
});

test.describe("the language", () => {
  test.beforeEach(({ host }) => packStandIn(host.folder, LANGUAGES));

  test("follows the link, then the last choice, then the browser", async ({ context, host }) => {
    host.before = ({ url }, response) => url.endsWith(".wasm") && response.destroy();
    for (const [link, stored, browser, expected] of [
      ["#n=3&lang=es", '{"lang":"ar"}', ["nb"], "es ltr"],
      ["#lang=ar&amp;lang=%45S", "{}", ["en"], "es ltr"],
      ["#n=3", '{"format":1,"lang":"ar"}', ["nb"], "ar rtl"],
      ["#lang=xx&slang=es", '{"lang":"yy"}', ["it-IT", "ar-EG", "es"], "ar rtl"],
      ["#lang=%", "not JSON", ["no"], "nb ltr"],
      ["", "null", ["nn-NO"], "nb ltr"],
      ["", "{}", ["pt-br"], "pt-BR ltr"],
      ["", "{}", ["en-GB", "es"], "en ltr"],
      ["", "{}", ["it"], "en ltr"],
      ["#embed=1", '{"lang":"ar"}', ["es"], "en ltr"],
      ["#figure=table", "{}", ["es"], "en ltr"],
      ["#embed=1?id=5", "{}", ["es"], "en ltr"],
      ["#n=3&lang=ar).", "{}", ["en"], "ar rtl"],
      ["?lang=ar#top", "{}", ["en"], "ar rtl"],
      ["?lang=ar#n=3", "{}", ["en"], "en ltr"],
      ["#embed=1&lang=es", "{}", ["en"], "es ltr"],
    ]) {
      const page = await context.newPage();
      await prefer(page, stored);
      await page.addInitScript((value) => Object.defineProperty(navigator, "languages", { value }), browser);
      await page.goto(host.url + link);
      const chosen = await page.locator("html").evaluate((root) => `${root.lang} ${root.dir}`);
      expect(chosen, `${link} ${stored} ${browser}`).toBe(expected);
      await page.close();
    }
  });

  test.describe("of a Spanish browser", () => {
    test.use({ locale: "es-MX", serviceWorkers: "block" });

    test("is in the first words, with English for what it lacks, though storage throws", async ({ page, host }) => {
      host.before = holdWasm;
      await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("") }));
      await visit(page, `${host.url}#n=3`);
      await expect(page).toHaveTitle("Trucos </script> & más");
      await expect(page.getByRole("status")).toHaveText("Loading Number tricks…");
      await expect.poll(() => host.requests.join(), "its file is fetched beside the wasm").toContain("words-es");
    });

    test("is in a failure's message", async ({ page, host }) => {
      await page.addInitScript(() => delete window.HTMLDialogElement);
      await page.goto(host.url);
      await expect(page.getByRole("alert")).toHaveText("Viejo");
    });

    test("is the only one fetched, once, and without its comments", async ({ page, host }) => {
      await page.goto(host.url);
      await expectApp(page);
      expect(await page.locator("#app").textContent()).toMatch(/^language-name = Español\n[^#]*sum = Suma\n {4}# 1\n$/);
      expect(host.requests.filter((url) => url.includes("words-"))).toEqual([expect.stringContaining("words-es-")]);
      expect((await languagesOf(page)).slice(0, 2)).toEqual([
        { code: "en", name: "English", direction: "ltr" },
        { code: "ar", name: "العربية", direction: "rtl", url: expect.stringMatching(/^words-ar-\w+\.txt$/) },
      ]);
    });

    test("is in the one file too", async ({ page, host }) => {
      await page.goto(pathToFileURL(join(host.folder, "number-tricks.html")).href);
      await expect(page.locator("#app")).toContainText("Español");
    });
  });
});

test("the build says what is wrong with a language's folder", ({ host }) => {
  const named = "language-name = Deutsch\nlanguage-direction = ltr\n";
  for (const [file, text, complaint] of [
    ["sums.ftl", "sum = Summe", /de.start\.ftl is missing/],
    ["start.ftl", "language-direction = ltr", /needs the message language-name/],
    ["start.ftl", "language-name = Deutsch\nlanguage-direction = links", /needs language-direction/],
    ["start.ftl", `${named}start-title = { -name }`, /which this is not: start-title/],
    ["start.ftl", `${named}start-title = Eins\n    zwei`, /which this is not: +zwei/],
  ]) {
    expect(() => packStandIn(host.folder, { [`locales/de/${file}`]: text })).toThrow(complaint);
  }
});

test("the link preview's picture gets a full address, where the site's is given", ({ host }) => {
  for (const SITE_URL of ["https://example.org/tricks", "https://example.org/tricks/"]) {
    packStandIn(host.folder, {}, { SITE_URL });
    const html = readFileSync(join(host.folder, "index.html"), "utf8");
    expect(html).toContain('property="og:image" content="https://example.org/tricks/preview.png"');
  }
});

test("a new stylesheet is included, after the tokens and the base", ({ host }) => {
  const sheet = (name) => [`style/${name}.css`, `.added-${name.replace("/", "-")} { --of: ${name} }`];
  packStandIn(host.folder, Object.fromEntries(["zz/deep", "aa", "base", "tokens"].map(sheet)));
  const styles = readFileSync(join(host.folder, host.file(/^styles-.*css$/)), "utf8");
  expect(styles.match(/(?<=\.added-)[\w-]+/g)).toEqual(["tokens", "base", "aa", "zz-deep"]);
});
