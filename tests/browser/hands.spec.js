// What holds on every screen: Back, a double tap, a held key, and a link that cannot be used.
import { expect, test, within } from "./app.js";

const TRICK = "#trip=cab,cab,cab&number=853";
const entries = (page) => page.evaluate(() => history.length);
/** Playwright's own goBack waits for a change of address, which a closing dialog need not make. */
const back = (page) => page.evaluate(() => void setTimeout(() => history.back()));

test("Back closes a dialog, the wall and a show in turn, and then leaves", async ({ app, page }) => {
  await app.open(TRICK);
  await app.tap("Perform", "Next", "Class wall");
  await expect(page).toHaveURL(/view=class/);
  await back(page);
  await expect(app.stage).toContainText("Step 1 of 4");
  await app.tap("More", "Why?");
  await expect(app.dialog).toBeVisible();
  await back(page);
  await expect(app.dialog).toHaveCount(0);
  await expect(app.stage).toContainText("Step 1 of 4");
  await back(page);
  await expect(page.locator("#trip")).toBeVisible();
  await expect(page).not.toHaveURL(/view=perform/);
  await back(page);
  await expect(page).toHaveURL("about:blank");
});

test("Back undoes no edit, and passes over what was closed by hand", async ({ app, page }) => {
  await app.open("#trip=");
  await app.tap("Share", "Close");
  const before = await entries(page);
  await app.travel("cba,cba");
  await app.tap("Share", "Close", "Share");
  await back(page);
  await expect(app.dialog).toHaveCount(0);
  await expect(page).toHaveURL(/trip=cba,cba/);
  await app.tap("Share", "Close");
  await expect(app.dialog).toHaveCount(0);
  expect(await entries(page)).toBe(before);
  await back(page);
  await expect(page).toHaveURL("about:blank");
});

test("Back closes the welcome's explanation, and a welcome that was asked for", async ({ app, page }) => {
  const welcome = page.getByRole("region", { name: "Welcome" });
  await app.open(TRICK);
  await app.tap("See the magic again");
  await within(welcome).tap("I’ve got my number", "Done", "Done", "Done", "Open the envelope", "How did it know?");
  await expect(page.getByLabel("The number you started with")).toBeVisible();
  await back(page);
  await expect(welcome.getByRole("img", { name: "1089" })).toBeVisible();
  await back(page);
  await expect(welcome).toHaveCount(0);
  await expect(page).toHaveURL(/trip=cab,cab,cab/);
});

test("what a link opens, and whatever an embed opens, adds nothing to the history", async ({ app, page }) => {
  await app.open(`${TRICK}&open=why`);
  await expect(app.dialog).toBeVisible();
  await back(page);
  await expect(page).toHaveURL("about:blank");
  await app.open(`${TRICK}&embed=1`);
  const before = await entries(page);
  await app.tap("Perform", "More", "Why?");
  await expect(app.dialog).toBeVisible();
  expect(await entries(page)).toBe(before);
});

test.describe("a double tap", () => {
  test.use({ hasTouch: true });

  test("presses nothing that its first half put there, but a move twice", async ({ app, page }) => {
    await app.open("#trip=");
    await page.locator("#trip [data-move=cab]").dblclick();
    await expect(page).toHaveURL(/trip=cab,cab(&|$)/);
    // The second half would land on the dialog's backdrop, and close it.
    await app.tap("Menu");
    await app.button("Share").dblclick();
    await app.tap("Close");
    await app.open("#view=magic");
    await expect(app.button("I’ve got my number")).toBeVisible();
    // As on an iPhone, where each tap counts as a first.
    await page.evaluate(async () => {
      for (const click of [1, 2].map(() => new MouseEvent("click", { detail: 1, bubbles: true }))) {
        const next = document.querySelector(".next");
        next.dispatchEvent(new PointerEvent("pointerdown", { pointerType: "touch", bubbles: true }));
        next.dispatchEvent(click);
        await null;
      }
    });
    await expect(page.locator(".progress-line")).toHaveText("Step 1 of 3");
  });
});

test("a held key counts once, in a show and between a lesson's activities", async ({ app, page }) => {
  const hold = async (key) => {
    for (let repeat = 0; repeat < 12; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
  };
  await app.open("#view=magic");
  await app.button("I’ve got my number").focus();
  await hold("PageDown");
  await hold("Enter");
  await expect(page.locator(".progress-line")).toHaveText("Step 2 of 3");
  await app.open("#lesson=1&activity=4&view=teach");
  await hold("PageUp");
  await expect(page).toHaveURL(/activity=3/);
});

test("a damaged link says so, and opens no dialog about another trick", async ({ app, page }) => {
  await app.open("#view=build");
  for (const open of [
    "why",
    "school-proof",
    "proof-order",
    "proof-mistake",
    "guided",
    "worksheet",
    "proof",
    "shapes",
    "homework-1",
  ]) {
    await page.evaluate((link) => (location.hash = link), `trip=cab,cab,c${open}&open=${open}`);
    await expect(page.getByRole("alert").first()).toContainText(`c${open}`);
    await expect(app.dialog).toHaveCount(0);
  }
});

test("a link of a megabyte is refused, and its text is put in no field", async ({ app, page }) => {
  await app.open("#view=build");
  await page.evaluate(() => (location.hash = `r=${"1+rho".repeat(200_000)}`));
  await expect(page.getByRole("alert").first()).toContainText("limit of 20,000 characters");
  await expect(page.getByLabel("Relation", { exact: true })).toHaveCount(0);
});
