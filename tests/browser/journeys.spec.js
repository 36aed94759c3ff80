// Whole journeys, as a new user makes them. Each step leaves a screenshot in test-results/.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, within } from "./app.js";

function camera(page) {
  let step = 0;
  return () => page.screenshot({ path: test.info().outputPath(`${++step}.png`), animations: "disabled" });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  test("a student invents a trick, tries it and shares it", async ({ app, page }) => {
    const shoot = camera(page);
    await app.open();
    for (const name of [
      "Start over",
      "rho, turn",
      "mu 2, swap a and c",
      "Change the sign of mu 2, swap a and c",
      "Finish it",
      "Show whole solutions",
      /Gives/,
    ]) {
      await app.button(name).first().tap();
      await shoot();
    }
    await expect(page.locator(".in-view")).toContainText("always gives");
    await app.number.fill("281");
    await app.button("See cells ↓").tap();
    await expect(app.headline).toBeInViewport();
    await shoot();
    const headline = await app.headline.textContent();
    await app.button("Share").tap();
    await shoot();
    await app.open(new URL(await page.getByLabel("The link to this trick").inputValue()).hash);
    await expect(app.headline).toHaveText(headline);
  });
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`a teacher runs a lesson by clicker at ${viewport.width}`, async ({ app, page }) => {
    const shoot = camera(page);
    const click = async (times, shown) => {
      for (let time = 0; time < times; time++) await page.keyboard.press("PageDown");
      await expect(page.locator("#app")).toContainText(shown);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(viewport.height);
      await shoot();
    };
    await page.setViewportSize(viewport);
    await page.addInitScript(() => (window.print = () => (window.printed = true)));
    await app.open();
    await click(1, "Think of a number with 3 digits.");
    await page.keyboard.type("123");
    await click(1, "The first digit is smaller than the last. Numbers like that make up cell B.");
    await click(4, "wrap around: add 1000, which leaves 802");
    await click(5, /1010.*−1089.*1089/);
    await page.keyboard.type("593");
    await click(8, "198 + 891 = 1089");
    await click(1, "Open the envelope!");
    await click(1, "Every letter cancels");
    await click(1, "The answer key is printed on a page of its own");
    await page.keyboard.press("PageDown");
    expect(await page.evaluate(() => window.printed)).toBe(true);
  });
}

test("a blogger hosts it under a sub-path and embeds a trick", async ({ app, page, site }) => {
  const shoot = camera(page);
  await app.open();
  await app.tap("Examples", /^The rotation trick/, "Share", "Embed");
  await shoot();
  writeFileSync(
    join(site.root, "post.html"),
    `<link rel="icon" href="data:,">${await page.getByLabel("Paste this").inputValue()}`,
  );
  await page.goto(`${site.server.url}post.html`);
  await expect(within(page.frameLocator("iframe")).headline).toContainText("1998");
  await shoot();
});
