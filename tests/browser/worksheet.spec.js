import { ROTATION, expect, randomTrick, seeded, test } from "./app.js";
import { expectAccessible, scan } from "./checks.js";
import { follow } from "./follow.js";

const TWO_PARTS = "#r=1-mu2+rho(mu3-rho2)&number=321";
const pagesOf = async (page, format) =>
  (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("a sheet has the title, the easy ask and a code that opens the show, but not the answer", async ({
  app,
  page,
}) => {
  await app.open("#title=Mirror <b>me</b>&below=swap&open=worksheet");
  await expect(app.dialog.getByRole("heading", { level: 3 })).toHaveText("Mirror <b>me</b>");
  await expect(app.dialog).toContainText("the first digit is different from the last");
  await expect(app.dialog).toContainText("Subtract the smaller from the larger");
  await expect(app.dialog.locator(".axes > span")).toHaveText(["last digit", "first digit"]);
  await expect(app.dialog).not.toContainText(/1089|either/);
  const code = app.dialog.getByRole("figure", { name: "Scan to do this trick" }).getByRole("img");
  await code.evaluate((svg) => (svg.style.width = "400px"));
  expect((await scan(app.dialog)).text).toMatch(/below=swap&title=Mirror.*view=magic$/);

  await app.tap("Answer key");
  await expect(app.dialog).toContainText("Every number that follows the rule gives 1089.");
  await expect(app.dialog.getByRole("cell", { name: "✕" })).toHaveCount(90);
  await app.tap("Close");
  await expect(page).not.toHaveURL(/open=/);

  await app.open("#title=The 2014 trick&plus=925&open=worksheet");
  await expect(app.dialog).toContainText(/4\. Add 925/);
  await expect(app.dialog).not.toContainText("2014");
});

test(
  "the three levels and the shapes each leave the pupil something to do",
  { tag: "@slow" },
  async ({ app, page }) => {
    await app.open("#number=852&open=guided");
    await expect(app.dialog.locator(".column-sum")).toHaveCount(2);
    await expect(app.dialog.locator(".frame")).toHaveCount(4);
    await expectAccessible(page);

    await app.tap("Prove it");
    const total = app.dialog.getByRole("row", { name: /^total/ }).locator(".math");
    await expect(app.dialog).toContainText(/take the case where (a > c|c < a)\./);
    await expect(total).toHaveText(["", "", ""]);
    await expectAccessible(page);
    await app.tap("Answer key");
    await expect(total).toHaveText(["9", "18", "9"]);
    await expect(app.dialog).toContainText("9 × 100 + 18 × 10 + 9 × 1 = 1089");

    await app.tap("Shapes to cut out");
    const slots = app.dialog.locator(".slots li");
    await expect(slots.nth(3)).toHaveText("1089 reverse, then reverse");
    const answers = await slots.count();
    await app.tap("Answer key");
    await expect(slots).toHaveText(Array(answers).fill(""));
    const card = app.dialog.getByRole("img", { name: /8, 5, 3$/ });
    await expect(card.locator("text")).toHaveText([..."853853", "back"]);
    await expect(app.dialog).not.toContainText(/[ρμσ∘]/);
    await expectAccessible(page);
    await app.reload();
    await expect(app.button("Shapes to cut out")).toHaveAttribute("aria-pressed", "true");
  },
);

test("a sheet has the show's steps, for a trip and for a pattern", async ({ app, page }) => {
  for (const [link, answer, proved] of [
    ["#trip=bac,cab,cba", "gives 2079", "always 2079"],
    ["#r=ab+ba", "gives a multiple of 11", "11(a + b)"],
  ]) {
    await app.open(`${link}&picker=0`);
    const steps = await page.locator(".builder .step-list [role=listitem]").allTextContents();
    await app.open(`${link}&open=proof`);
    const rows = app.dialog.locator(".tries tbody th");
    await expect(rows).toHaveText([/number/, ...steps.map((step) => step.trim().replace(" ", ". "))]);
    await expect(app.dialog).toContainText("What have you proved?");
    await expect(app.dialog).not.toContainText(proved);
    await app.tap("Answer key");
    await expect(app.dialog).toContainText(answer);
    await expect(app.dialog).toContainText(proved);
  }
});

test("a key subtracts either way, a sheet copies as text, and a clicker moves it", async ({ app, page }) => {
  await app.open("#open=homework-1");
  await app.tap("As text");
  const text = app.dialog.getByLabel("To paste into your own document");
  await expect(text).toHaveValue(/^Homework 1\n[^]*A\. Follow the steps with 731\.[^]*Going further\. .*base 8/);
  await expect(text).not.toHaveValue(/1089/);
  await app.tap("Answer key", "Copy the text");
  await expect(text).toHaveValue(/731 − 137 = 594[^]*1067/);
  await expect(app.dialog.getByRole("status")).toHaveText("Copied.");
  await expectAccessible(page);

  const sum = app.dialog.locator(".column-sum").first();
  const regrouped = await sum.textContent();
  await app.tap("Subtract by equal additions");
  await expect(sum).not.toHaveText(regrouped);

  const last = app.dialog.locator(".exercise").last();
  await expect(last).not.toBeInViewport();
  for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
  await expect(last).toBeInViewport();
});

test(
  "each lesson's sheet and key takes one page, and its cut-outs another",
  { tag: "@slow" },
  async ({ app, page }) => {
    for (const sheet of ["homework-1", "homework-2", "homework-3", "plots", "problems", "shapes", "invent"]) {
      await app.open(`#open=${sheet}`);
      for (const count of [["shapes", "invent"].includes(sheet) ? 2 : 1, 1]) {
        expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")], sheet).toEqual([count, count]);
        await app.tap("Answer key");
      }
    }
  },
);

test("the shapes to cut out are large enough to hold, and both have their moves named", async ({ app }) => {
  await app.open("#open=invent");
  await expect(app.dialog.locator(".named-moves li")).toHaveCount(5 + 7);
  const PIXELS_IN_A_MM = 96 / 25.4;
  for (const name of [/8, 5, 3$/, /8, 5, 3, 1$/]) {
    const { height } = await app.dialog.getByRole("img", { name }).locator(".shaded").boundingBox();
    expect(height / PIXELS_IN_A_MM).toBeGreaterThan(55);
  }
});

test("on two digits, the boxes of the reversed number stand above the subtraction", async ({ app }) => {
  await app.open("#n=2&number=72&open=guided");
  const cell = app.dialog.locator("td:has(> .boxes + .frame)").first();
  const [moved, frame] = [await cell.locator("> .boxes").boundingBox(), await cell.locator(".frame").boundingBox()];
  expect(moved.y + moved.height).toBeLessThanOrEqual(frame.y + 1);
});

test("a sheet that cannot be made says why", async ({ app }) => {
  for (const [link, reason] of [
    ["#r=(1+rho)(1-rho)&open=worksheet", "not a trick yet"],
    ["#n=12&open=guided", "too long for boxes"],
    ["#n=12&open=proof", "proof is too long"],
  ]) {
    await app.open(link);
    await expect(app.dialog.getByRole("status")).toContainText(reason);
    await expect(app.button("Print")).toHaveCount(0);
  }
});

for (const [name, link, counts] of [
  ["1089", "#number=852", [1, 1, 1]],
  ["the rotation", ROTATION, [1, 1, 2]],
  ["four digits", "#n=4", [1, 1, 1]],
  ["two parts", TWO_PARTS, [1, 1, 2]],
]) {
  test(`the sheets of ${name} and their keys fit A4 and Letter`, { tag: "@slow" }, async ({ app, page }) => {
    const printed = async () => [await pagesOf(page, "A4"), await pagesOf(page, "Letter")];
    await app.open(`${link}&open=shapes`);
    for (const [index, sheet] of ["With help", "Try and colour", "Prove it"].entries()) {
      const count = counts[index];
      await app.tap(sheet);
      await expect(app.dialog.locator(".page")).toHaveCount(count);
      expect(await printed(), sheet).toEqual([count, count]);
      await app.tap("Answer key");
      expect(await printed(), `the key to ${sheet}`).toEqual([1, 1]);
      await app.tap("Answer key");
    }
  });
}

test("for random tricks, the steps as worded reach the key's answers", { tag: "@slow" }, async ({ app, page }) => {
  const random = seeded(5);
  let followed = 0;
  for (let round = 0; round < 30; round++) {
    const { relation, n, base } = randomTrick(random, round);
    const link = `#r=${relation}&n=${n}&base=${base}&below=${["wrap", "swap"][round % 2]}&plus=${random(3) - 1}`;
    if (round === 0) await app.open("#open=worksheet").then(() => app.tap("Answer key"));
    await page.evaluate((link) => (location.hash = link), `${link}&open=worksheet&view=build`);
    await expect(page).toHaveURL(/open=worksheet$/);
    await expect(app.dialog).not.toContainText("Getting the sheet ready");
    const [, answer] = (await app.dialog.textContent()).match(/follows the rule gives (−?\w+)/) ?? [];
    if (!answer) continue;
    const [, ...steps] = await app.dialog.locator(".tries tbody th").allTextContents();
    for (const start of await app.dialog.locator(".tries tbody tr:first-child td").allTextContents()) {
      expect(follow(steps, start, base), link).toBe(parseInt(answer.replace("−", "-"), base));
    }
    followed++;
  }
  expect(followed).toBeGreaterThan(15);
});
