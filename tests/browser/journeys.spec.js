// Whole journeys, as a new user makes them. Each step leaves a screenshot in test-results/.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { downloaded, expect, test, within } from "./app.js";

function camera(page) {
  let step = 0;
  return () => page.screenshot({ path: test.info().outputPath(`${++step}.png`), animations: "disabled" });
}

/** Touches buttons that must be in view already. */
async function touch(scope, shoot, ...names) {
  for (const name of names) {
    const button = within(scope).button(name).first();
    await expect(button).toBeInViewport();
    // A quicker tap would count as the second of a double tap.
    await setTimeout(360);
    await button.tap();
    await shoot();
  }
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test("a pupil alone is amazed, invents a trick, sees why, and sends it", async ({ app, page }) => {
    const shoot = camera(page);
    await app.open();
    await touch(page, shoot, "I’ve got my number", "Done", "Done", "Done", "Open the envelope");
    await expect(page.locator(".prediction")).toHaveText("1089");
    await touch(page, shoot, "Now invent your own", "reverse", "reverse", "Just the answer");
    await expect(app.headline).toContainText("Always 1089");
    await touch(page, shoot, "New trip", ...Array(3).fill("last to front"), "Show me how", "Next", "Just the answer");
    await expect(app.headline).toContainText("Always 1998");
    await expect(app.button("Save")).toBeInViewport({ ratio: 1 });
    await touch(page, shoot, "Why?");
    await touch(app.dialog, shoot, "Next", "Close");
    await touch(page, shoot, "Amaze a friend");
    await page.getByLabel("Give your trick a name").fill("Round and round");
    await expect(page.getByLabel("The link for your friend")).toHaveValue(/title=Round%20and%20round.*view=magic$/);
  });

  test("a friend does the trick from its link alone, and starts one of their own", async ({ app, page }) => {
    const shoot = camera(page);
    await app.open("#r=%281+mu3%29%281-mu3%29&n=3&base=10&number=953&title=Swap%20it&lang=en&view=magic");
    await expect(page.getByText("Swap it")).toBeVisible();
    await touch(page, shoot, "I’ve got my number", "Done", "Done", "Done");
    expect(`${await page.title()} ${await page.locator("body").innerText()}`).not.toMatch(/990|953/);
    await touch(page, shoot, "Open the envelope");
    await expect(page.locator(".prediction")).toHaveText("990");
    await touch(page, shoot, "I got something else");
    await page.getByLabel("I started with").fill("357");
    await page.getByLabel("I got", { exact: true }).fill("100");
    await expect(app.dialog).toContainText("the first digit is bigger than the middle one");
    await touch(page, shoot, "Close", "Invent a trick", "swap last two", "swap last two");
    await expect(page.locator("#trip")).toHaveAttribute("data-answer", "99");
  });
});

test("the pupil's path needs only a keyboard, in Arabic too", async ({ app, page }) => {
  await app.open("#trip=&lang=ar");
  for (const move of ["cab", "bac", "acb"]) await page.locator(`[data-move=${move}]`).press("Enter");
  for (let press = 0; press < 6; press++) {
    await expect(page.locator("#trip .player")).toBeVisible();
    await page.keyboard.press("PageDown");
  }
  await expect(app.headline).toHaveText(/\p{Script=Arabic}.*909/u);
  await camera(page)();
});

test("a reader of the paper types its Klein trick, and downloads the table", async ({ app, page }) => {
  await app.open("#view=build");
  await app.tap("Symbols");
  await app.tap("Type it");
  await page.getByLabel("Relation").fill("(1 − (1 2)(3 4) − (1 3)(2 4) + (1 4)(2 3))∘((1 4)(2 3) − 1)");
  await app.tap("Read it on 4 digits");
  await expect(app.headline).toContainText("1782");
  await camera(page)();
  await app.tap("Cells", "Download");
  const { verdict, cells } = JSON.parse(await downloaded(page, () => app.tap(/^JSON/)));
  expect([verdict, cells.length]).toEqual(["null", await app.rows.count()]);
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`a teacher finds a lesson, and runs its show by clicker at ${viewport.width}`, async ({ app, page }) => {
    const shoot = camera(page);
    const clickUntil = async (shown) => {
      for (let press = 0; press < 30 && !(await app.stage.textContent()).includes(shown); press++)
        await page.keyboard.press("PageDown");
      await expect(app.stage).toContainText(shown);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(viewport.height);
      await shoot();
    };
    await page.setViewportSize(viewport);
    await app.open();
    await app.tap("For teachers");
    await page.getByRole("link", { name: /A mind-reading trick/ }).click();
    await shoot();
    await page.keyboard.press("PageDown");
    await expect(app.stage).toBeVisible();
    await page.keyboard.type("645");
    for (const shown of ["Write your starting number backwards", "645 − 546 = 099", "What is in the envelope?"])
      await clickUntil(shown);
    await clickUntil("The envelope knew!");
    await page.getByRole("link", { name: "Back to lesson 1" }).click();
    await page.locator("a[href*='view=class']").first().click();
    await page.locator("#entries").pressSequentially("721\n645 = 198\n");
    await app.tap("Show the answers");
    await expect(page.locator("[data-number]")).toHaveCount(2);
    await expect(page.getByRole("main")).toContainText("1089");
    await shoot();
    await page.goBack();
    await expect(page).toHaveURL(/lesson=1.*view=teach/);
  });
}

test("a blogger hosts it under a sub-path and writes a post with three figures", async ({ app, page, site }) => {
  const shoot = camera(page);
  await app.open();
  await app.tap("Invent a trick", "Discover", "Examples");
  await page.getByRole("link", { name: /^The turning trick/ }).click();
  await app.tap("Share", "Put it on a web page");
  const post = [`<link rel="icon" href="data:,">`];
  for (const figure of ["The shape", "The plot", "The table"]) {
    await app.tap(figure);
    post.push(await page.getByLabel("Paste this").inputValue());
  }
  await shoot();
  writeFileSync(join(site.root, "post.html"), post.join("<p>A paragraph.</p>"));
  await page.goto(`${site.server.url}post.html`);
  for (const [index, name] of ["shape", "slice", "table"].entries()) {
    const frame = page.locator("iframe").nth(index);
    await frame.scrollIntoViewIfNeeded();
    await expect(frame.contentFrame().locator(`[data-figure=${name}]`).last()).toContainText("1998");
    await shoot();
  }
});
