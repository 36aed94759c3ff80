import { expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";
import { follow } from "./follow.js";

const TURNING = "#r=N<rho>(1-rho)&number=753&view=magic";
const envelope = (page) => page.locator(".finale .prediction");

/** Presses Page Down until the envelope is open, and gives the page's markup before each press. */
async function watch(page, check = async () => {}) {
  const seen = [];
  while (!(await page.locator(".envelope.open").count())) {
    seen.push(await page.evaluate(() => document.title + document.querySelector("#app").innerHTML));
    await check();
    await page.keyboard.press("PageDown");
    expect(seen.length).toBeLessThan(30);
  }
  return seen;
}

test("nothing gives the answer away before the envelope is opened", async ({ app, page }) => {
  await app.open("#number=593&title=Always%201089&view=magic");
  await expect(page.locator(".rule")).toContainText("the first digit is bigger than the last");
  const seen = await watch(page);
  expect(seen).toHaveLength(5);
  expect(seen.join()).not.toMatch(/1089|593/);
  for (const step of seen.slice(1, 3)) expect(step).toMatch(/Keep any 0 in front/);
  await expect(envelope(page)).toHaveText("1089");
  await expect(page.getByRole("heading", { name: "Always 1089" })).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(envelope(page)).toHaveText("");
});

test("1998 takes six presses, and its steps give it to whoever follows them", async ({ app, page }) => {
  await app.open(TURNING);
  await expect(page.locator(".rule")).toHaveAttribute("data-fits", "120");
  await app.tap("Pick one for me");
  const [picked] = (await page.getByText(/^Use \d{3}\.$/).textContent()).match(/\d+/);
  const steps = [];
  for (const name of ["I’ve got my number", "Done", "Done", "Done", "Done", "Open the envelope"]) {
    steps.push(...(await page.locator(".paper-step h2").allTextContents()));
    await expect(page.getByText("Once more!")).toHaveCount(steps.length === 3 ? 1 : 0);
    await app.tap(name);
  }
  await expect(envelope(page)).toHaveText("1998");
  expect([steps.length, follow(steps, picked, 10)]).toEqual([4, 1998]);
});

test("a double tap, a reload and leaving all keep the place", async ({ app, page }) => {
  const step = page.locator(".progress-line");
  await app.open(TURNING);
  await app.tap("I’ve got my number");
  const place = await app.button("Done").boundingBox();
  await app.button("Done").dblclick();
  await expect(step).toHaveText("Step 2 of 4");
  expect(await app.button("Done").boundingBox()).toEqual(place);
  await app.reload();
  await expect(step).toHaveText("Step 2 of 4");
  await app.tap("Leave the show");
  await expect(page.locator("#app")).not.toContainText("1998");
  await app.tap("Stay", "Leave the show", "Leave, and see the answer");
  await expect(page.locator("#app")).toContainText("1998");
  await page.goBack();
  await expect(step).toHaveText("Step 2 of 4");
});

test("a pattern has its multiple in the envelope", async ({ app, page }) => {
  await app.open("#r=abc%2Bbca%2Bcab&view=magic");
  await expect(page.getByRole("heading", { name: "I already know something about your answer." })).toBeVisible();
  expect((await watch(page)).join()).not.toMatch(/111|data-multiple/);
  await expect(page.locator(".envelope.open")).toHaveAttribute("data-multiple", "111");
  await expect(envelope(page)).toHaveText("a multiple of 111");
});

test("the link's number, reading, last step and title are followed", async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&number=573&title=Twice&view=magic");
  await expect(page.getByRole("heading", { name: "Twice" })).toBeVisible();
  await watch(page);
  await expect(envelope(page)).toHaveText("999");
  await app.open("#r=N<rho>(1-rho)&number=735&below=swap&view=magic");
  expect((await watch(page)).join()).toContain("the smaller from the larger");
  await app.open("#plus=925&view=magic");
  expect((await watch(page)).at(-2)).toMatch(/Add .?925.? to your last answer/);
  await expect(envelope(page)).toHaveText("2014");
});

test("the friend learns why on their own number, and goes on to make a trick", async ({ app, page }) => {
  await app.open(`${TURNING}&embed=1`);
  await expect(app.button("I’ve got my number")).toBeVisible();
  await expect(app.button("Leave the show")).toHaveCount(0);
  await watch(page);
  await app.tap("I got something else");
  await expect(app.dialog).toBeVisible();
  await app.tap("Close", "How did it know?");
  await page.getByLabel("The number you started with").fill("9x1");
  await expect(page.locator(".problem")).toContainText("x");
  await page.getByLabel("The number you started with").fill("961");
  await app.tap("Show me");
  await expect(page.locator(".daylight")).toContainText(/9\s*6\s*1/);
  await expect(page.locator(".daylight")).not.toContainText(/trip|home/i);
  await expect(async () => {
    await page.keyboard.press("PageDown");
    await expect(page).toHaveURL(/trip=.*embed=1/, { timeout: 100 });
  }).toPass({ intervals: [0] });
});

test("after a slip the number is not asked for twice, and the show can start again", async ({ app, page }) => {
  await app.open("#r=(1%2Bmu1)(1-mu1)&number=742&view=magic");
  await expect(page.getByText("A friend has a trick for you.")).toBeVisible();
  await page.locator(".envelope").click();
  await expect(page.getByText("Not yet!")).toBeVisible();
  await watch(page);
  await app.tap("I got something else");
  await page.getByLabel("I started with").fill("583");
  await page.getByRole("textbox", { name: "I got" }).fill("110");
  await expect(app.dialog.locator(".title")).toHaveText(["A borrow was forgotten."]);
  await app.tap("Close", "How did it know?");
  await expect(page.locator(".daylight")).toContainText(/5\s*8\s*3/);
  await app.tap("Back", "Back", "I got something else");
  await page.getByRole("textbox", { name: "I got" }).fill("110");
  await app.tap("Try again");
  await expect(app.button("I’ve got my number")).toBeVisible();
  await watch(page);
  await app.tap("How did it know?");
  await expect(page.getByLabel("The number you started with")).toHaveValue("");
});

test("steps that are no trick get a reason and a way out", async ({ app, page }) => {
  for (const [relation, reason] of [
    ["(1+rho)(1-rho)", "not a trick yet"],
    ["0(1-rho)", "not finished"],
    ["(1-rho)N<rho>", "found no number"],
  ]) {
    await app.open(`#r=${encodeURIComponent(relation)}&base=2&view=magic`);
    await expect(page.getByRole("heading", { name: reason })).toBeVisible();
  }
  await app.tap("Open it in Build");
  await expect(page.locator(".magic")).toHaveCount(0);
});

test("every scene fits a phone either way up, an embed and a projector", { tag: "@slow" }, async ({ app, page }) => {
  const overflow = () =>
    page.evaluate(() => {
      const { scrollHeight, scrollWidth } = document.documentElement;
      return Math.max(scrollHeight - innerHeight, scrollWidth - innerWidth);
    });
  for (const [width, height] of [
    [390, 700],
    [700, 500],
    [358, 500],
    [740, 340],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    await app.open(height === 500 ? `${TURNING}&embed=1` : TURNING);
    await watch(page, async () => expect(await overflow()).toBe(0));
    expect(await overflow()).toBe(0);
  }
});

test("at 400% zoom and on a phone's side, the rule is in view and nothing covers it", async ({ app, page }) => {
  await app.open(TURNING);
  for (const size of [
    { width: 320, height: 200 },
    { width: 740, height: 340 },
  ]) {
    await page.setViewportSize(size);
    const rule = page.locator(".rule");
    await expect(rule).toBeInViewport({ ratio: 1 });
    const [{ y, height }, button] = [await rule.boundingBox(), await app.button("I’ve got my number").boundingBox()];
    expect(button.y).toBeGreaterThanOrEqual(y + height);
  }
});

test("the rule, each step and the open envelope pass axe", { tag: "@slow" }, async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(TURNING);
  await watch(page, () => expectAccessible(page));
  await expectAccessible(page);
});
