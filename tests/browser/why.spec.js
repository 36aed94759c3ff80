import { expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";
import { caption, click, line, overflowing } from "./scene.js";

const card = (page, name) => page.getByRole("button", { name, exact: true });

/** The boxes, the cards that are not crossed out, and the rows of gold. */
const inView = (page) =>
  page.locator("#why").evaluate((why) => {
    const values = (hook) => [...why.querySelectorAll(`[data-${hook}]`)].map((each) => Number(each.dataset[hook]));
    return { boxes: values("box"), cards: values("card"), gold: values("gold") };
  });

const sum = (values) => values.reduce((total, value) => total + value, 0);
const expectBeat = (page, beat) => expect(page.locator("#why")).toHaveAttribute("data-beat", String(beat));

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("a trip is followed move by move, until only gold is left", async ({ app, page }) => {
  await app.open("#trip=cab,bac,acb&number=853&open=why");
  await expect(page.locator(".why .coin")).toHaveText(["−1", "+9", "+10"]);
  await expect(page.locator(".why-marks .why-column")).toHaveText(["7", "14", "13"]);
  await app.tap("I subtract another way");
  await expect(page.locator(".why-marks .why-column")).toHaveText(["", "15", "13"]);
  await expect(page.locator(".why .coin")).toHaveText(["−1", "+9", "+10"]);
  await click(page, 2);
  await expect(caption(page)).toContainText("9 tens became 900");
  await expect(page.locator(".why-trail [aria-current]")).toContainText("swap first two");
  await click(page);
  await line(page, /385\s−\s835/).click();
  await expect(app.dialog.getByText("Those are the numbers on the shape")).toBeVisible();
  await line(page, /853\s−\s583/).click();
  await expectBeat(page, 5);
  await line(page, /how\?/).click();
  await expect(page.locator(".why .coin")).toHaveText(["−1", "+10", "0"]);
  await app.tap("Back to the cards", "+853, your number", "−835, on the shape");
  await expect(app.dialog.getByText("Look for the same number twice")).toBeVisible();
  await app.tap("−583, yours, moved", "+583, yours, moved");
  await expectBeat(page, 6);
  expect(await inView(page)).toEqual({ boxes: [648, 270], cards: [-835, 853], gold: [900, 0] });
  await click(page);
  await app.tap("+853, your number", "−853, on the shape");
  await expect(card(page, "+853, your number")).toBeDisabled();
  await expectAccessible(page);
  await click(page, 2);
  await expectBeat(page, 9);
  expect(await inView(page)).toEqual({ boxes: [684, 207, 18], cards: [], gold: [999, -90, 0] });
  await click(page);
  await expect(caption(page)).toContainText("you get 909 whenever each digit is smaller");
  await expect(page.locator(".why-sample .tag")).toHaveText([
    "follows the rule",
    "follows the rule",
    "breaks the rule",
  ]);
  await expectAccessible(page);
  const second = page.locator(".why-sample .digits").nth(1);
  const shown = await second.textContent();
  await app.tap("Other numbers");
  await expect(second).not.toHaveText(shown);
  await app.dialog.getByRole("link", { name: "See all numbers" }).click();
  await expect(page).toHaveURL(/view=cells/);
  await expect(app.dialog).toBeHidden();
});

for (const labels of ["words", "symbols"]) {
  test(`four moves on the square balance, and need no scrolling: ${labels}`, async ({ app, page }) => {
    await app.open(`#trip=cadb,badc,dbca,dcba&number=8531&open=why&labels=${labels}`);
    await expect(caption(page)).toContainText(/Why \d+\?/);
    const beats = Number(await page.locator("#why").getAttribute("data-beats"));
    for (let beat = 1; beat <= beats; beat++) {
      await expectBeat(page, beat);
      const { boxes, cards, gold } = await inView(page);
      expect(sum(boxes)).toBe(sum(cards) + sum(gold));
      for (const [width, height] of [
        [390, 700],
        [1024, 768],
      ]) {
        await page.setViewportSize({ width, height });
        expect(await overflowing(page), `beat ${beat} at ${width}`).toEqual([]);
      }
      await click(page);
    }
    await expect(app.dialog).toBeHidden();
  });
}

test("another number is followed for one that goes below 0, and offered for one that hides a move", async ({
  app,
  page,
}) => {
  await app.open("#number=297&open=why");
  await expect(app.dialog).toContainText(/297\s−\s792\W goes below 0, so we follow \d{3}/);
  await expect(app.dialog).not.toContainText("505");
  await app.open("#trip=cab,bac,acb&number=953&open=why");
  await line(page, "A clearer one").click();
  await expect(page.locator(".why-trail li").first()).not.toContainText("953");
});

test("a trip that is not home keeps two cards", async ({ app, page }) => {
  await app.open("#trip=cab,cab&number=853&open=why");
  await expectBeat(page, 1);
  await click(page, 5);
  await expect(caption(page)).toContainText("two cards stay");
  expect((await inView(page)).cards).toEqual([853, -538]);
});

test("a pattern is shown by place value", async ({ app, page }) => {
  await app.open("#r=ab%2Bba&n=2&number=75&open=why");
  await expect(page.locator(".why-equations p")).toHaveText(["75 = 7 × 10 + 5 × 1", "57 = 5 × 10 + 7 × 1"]);
  await click(page, 2);
  await expect(page.locator(".why-equations p")).toHaveText("75 + 57 = 7 × 11 + 5 × 11 = 11 × (7 + 5) = 132");
});
