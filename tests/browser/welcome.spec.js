import { expect, test, within } from "./app.js";
import { expectAccessible } from "./checks.js";

test.use({ viewport: { width: 390, height: 700 } });

const region = (page) => page.getByRole("region", { name: "Welcome" });

test("six taps amaze a child and end on an empty trip, and Back returns", async ({ app, page }) => {
  const welcome = region(page);
  const { tap, button } = within(welcome);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await expect(welcome).toContainText("the first digit is bigger than the last");
  await expectAccessible(page, ".welcome");
  const { y } = await button("I’ve got my number").boundingBox();
  for (const name of ["I’ve got my number", "Done", "Done", "Done", "Open the envelope"]) {
    await expect(welcome).not.toContainText("1089");
    expect((await button(name).boundingBox()).y, name).toBe(y);
    await tap(name);
  }
  await expect(welcome.getByRole("img", { name: "1089" })).toBeVisible();
  expect(page.url()).not.toContain("#");
  await tap("Now invent your own");
  await expect(welcome).toHaveCount(0);
  await expect(page).toHaveURL(/#trip=(&|$)/);
  await page.goBack();
  await expect(welcome.getByRole("img", { name: "1089" })).toBeVisible();
});

test("Build's hooks are in the page, but no gesture brings them into sight", async ({ app, page }) => {
  await app.open();
  await expect(page.locator('#cells tr[data-output="1089"]')).toBeAttached();
  await page.mouse.move(200, 400);
  await page.mouse.wheel(0, 2000);
  for (const key of ["End", ...Array(8).fill("Tab"), "PageDown"]) await page.keyboard.press(key);
  await expect(region(page)).toContainText("Step 1 of 3");
  await expect(page.locator("#app")).not.toBeInViewport({ ratio: 0.001 });
  await expect(page.locator("#app button:visible"), "nothing takes the focus, even without inert").toHaveCount(0);
  await page.reload();
  await expect(region(page)).toContainText("Step 1 of 3");
});

test("a door leaves at once, and a returning visitor is not welcomed again", async ({ app, page }) => {
  await app.open();
  await app.open();
  await within(region(page)).tap("Invent a trick");
  await expect(region(page)).toHaveCount(0);
  await expect(page).toHaveURL(/#trip=(&|$)/);
  await app.open();
  await expect(region(page)).toHaveCount(0);
  await app.tap("Menu", "See the magic again", "For teachers");
  await expect(page).toHaveURL(/view=teach/);
});

test("Back from the teachers' page returns to the welcome", async ({ app, page }) => {
  await app.open();
  await app.tap("For teachers");
  await expect(page).toHaveURL(/view=teach/);
  await page.goBack();
  await expect(region(page)).toBeVisible();
  await app.open("#trip=bac,cab,cba&title=Mine");
  await app.tap("Menu", "See the magic again", "For teachers", "Build");
  await expect(page.locator("#trip")).toContainText(/Mine.*Always 2079/);
});
