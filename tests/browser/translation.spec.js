// A page that the browser translates must say, at every step, what an untouched one says.
import { expect, test } from "./app.js";

/** Runs in the page. As Chrome does, it puts two font elements in place of each run of texts. */
function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const first of texts) {
    const isSkipped = !first.isConnected || first.parentElement.closest("font, script, textarea, svg, [translate=no]");
    if (isSkipped || !first.data.trim()) continue;
    const run = [first];
    while (run.at(-1).nextSibling instanceof Text) run.push(run.at(-1).nextSibling);
    const [outer, inner] = [0, 1].map(() => document.createElement("font"));
    outer.appendChild(inner).textContent = run.map((text) => text.data).join("");
    first.before(outer);
    for (const text of run) text.remove();
  }
}

/** Runs in the page, as "Show original" may. */
function showOriginal() {
  for (const font of document.querySelectorAll(":not(font) > font")) font.replaceWith(font.textContent);
}

const said = (page) =>
  page.evaluate(() => [...document.querySelectorAll("body > :not(script)")].map((it) => it.textContent));
const key = (name) => (page) => page.keyboard.press(name);
const [on, back] = [key("PageDown"), key("PageUp")];
const move = (word) => (page) => page.locator(`button[data-move=${word}]`).click();
const paste = (text) => (page) => page.locator("#entries").fill(text);
const follow = (link) => (page) => page.evaluate((link) => (location.hash = link), link);

const JOURNEYS = {
  "a show": ["#view=magic", on, on, back, on, on, on, on, follow("#r=N<rho>(1-rho)&view=magic"), on],
  Perform: ["#number=852&view=perform", on, on, on, back, on, on, on, on, on, on],
  "Why?": ["#number=852&open=why", on, on, on, back, on, on],
  "the trip": ["#trip=", move("cab"), move("bac"), follow("#trip=cba,cba"), follow("#trip=badc")],
  "the sums": ["#builder=sums", follow("#r=N<rho>(1-rho)&builder=sums"), follow("#r=1-tau&n=4"), follow("#lang=fr")],
  "the wall": ["#view=class", paste("Seat 1: 852\nSeat 2: 345"), on, back, paste("Seat 3: 731 = 1089"), on],
};

for (const [name, [link, ...steps]] of Object.entries(JOURNEYS)) {
  test(`a translation keeps up with ${name}`, { tag: "@slow" }, async ({ app, page, browser, site }) => {
    const plain = await browser.newPage();
    for (const each of [page, plain]) {
      await each.emulateMedia({ reducedMotion: "reduce" });
      await each.addInitScript(() => (Math.random = () => 0.5));
    }
    await Promise.all([app.open(link), plain.goto(site.url + link)]);
    const agree = () =>
      expect(async () => expect(await said(page)).toEqual(await said(plain))).toPass({ timeout: 20_000 });
    await agree();
    for (const step of steps) {
      await page.evaluate(translate);
      await expect(page.locator("font").first()).toBeAttached();
      const before = await said(plain);
      await Promise.all([step(page), step(plain)]);
      await expect.poll(() => said(plain), "each step changes the page").not.toEqual(before);
      await agree();
      const numbers = await page
        .locator("font font")
        .filter({ hasText: /^[\d\s+−×=]*\d\d\d[\d\s+−×=]*$/ })
        .allTextContents();
      expect.soft(numbers, "numbers that are not marked translate=no").toEqual([]);
    }
    await page.evaluate(showOriginal);
    await agree();
    await Promise.all([page, plain].map(follow("#r=1-rho&view=magic")));
    await agree();
    await plain.close();
  });
}
