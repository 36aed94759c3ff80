// The bar, the menu and the look that every screen shares.
import { expect, test } from "./app.js";

test("the bar has what its width allows, and the menu the rest", async ({ app, page }) => {
  const buttons = page.getByRole("banner").getByRole("button");
  await app.open("#view=build");
  await expect(buttons).toHaveText(["Build", "Cells", "Discover", "Teach", "Menu"]);
  await page.setViewportSize({ width: 390, height: 700 });
  await expect(buttons).toHaveText(["Build", "Cells", "Discover", "Menu"]);
  await app.tap("Menu");
  for (const name of ["Teach", "Share", "Perform", "Symbols"])
    await expect(page.locator(".menu").getByRole("button", { name })).toBeInViewport({ ratio: 1 });
  await app.button("Symbols").press("Escape");
  await expect(app.button("Menu")).toBeFocused();
  await expect(buttons).toHaveCount(4);
});

test("the typeface is the site's own, and the print grows with the window", async ({ app, page }) => {
  await app.open("#view=build");
  const faces = () => page.evaluate(() => [...document.fonts].map((face) => `${face.family} ${face.status}`));
  await expect.poll(faces).toEqual(["Nunito loaded", "Nunito loaded", "Maths loaded"]);
  const print = () => page.evaluate(() => Math.round(parseFloat(getComputedStyle(document.body).fontSize)));
  for (const [width, height, size] of [
    [390, 700, 16],
    [1024, 768, 18],
    [3840, 2160, 53],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(print).toBe(size);
  }
});

test("a field leaves Enter to an input method that is composing", async ({ app, page }) => {
  await app.open("#labels=symbols&view=discover&way=growth");
  const field = page.getByLabel("A family of your own");
  const isTaken = (how) =>
    field.evaluate((input, how) => {
      const event = new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true, ...how });
      return !input.dispatchEvent(event);
    }, how);
  expect([await isTaken({ isComposing: true }), await isTaken({ keyCode: 229 })]).toEqual([false, false]);
  expect(await isTaken({})).toBe(true);
});
