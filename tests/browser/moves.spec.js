import { expect, test } from "./app.js";
import { expectPlain } from "./checks.js";

const MOVES = "#view=discover";
const fits = (page) => page.evaluate(() => document.documentElement.scrollHeight <= innerHeight);

test("two moves are guessed as one, and their square opens its trick", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open(MOVES);
  await expect(page.locator(".pose .digits")).toHaveText(["123", "213", "321"]);
  await app.tap("swap last two");
  await expect(page.getByText("“swap last two” makes 132.")).toBeVisible();
  await expectPlain(page, ".discover");
  await app.tap("reverse");
  await expect(page.getByText("That is the same as reverse.")).toBeVisible();
  await page.getByRole("link", { name: "Open the trick" }).click();
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "2079");
  await page.goBack();
  await app.tap("The table");
  await expect(app.button("First swap first two, then last to front: reverse. It makes 2079")).toBeVisible();
  await expect(app.button(/not found yet$/)).toHaveCount(24);
  await app.tap("Square in rows", "Show all");
  await expect(app.button(/It makes \d+$/)).toHaveCount(49);
  await expectPlain(page, ".discover");
});

test("a clicker fills the table with no scrolling, and a reload keeps it", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open(MOVES);
  for (let press = 0; press < 6; press++) {
    expect(await fits(page)).toBe(true);
    await page.keyboard.press("PageDown");
  }
  await expect(page.getByText("3 of 25 found")).toBeVisible();
  expect(await fits(page)).toBe(true);
  await app.reload();
  await app.tap("The table");
  await expect(page.getByText("3 of 25 found")).toBeVisible();
});

test("the paper's recipe is under Symbols", async ({ app, page }) => {
  await app.open(`${MOVES}&labels=symbols`);
  await app.tap("Show");
  await page.getByRole("link", { name: /gives 999$/ }).click();
  await expect(app.headline).toContainText("You always get 999");
});
