import { downloaded, expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";

const GROWTH = "view=discover&way=growth";
const REPEAT = "view=discover&way=repeat";

const row = (page, digits) => page.locator(`#growth tr[data-digits="${digits}"]`);
const counted = (page) => expect(page.locator("#growth")).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
const endings = (page) =>
  page
    .locator("#endings [data-cycle]")
    .evaluateAll((all) => all.map(({ dataset }) => [JSON.parse(dataset.cycle), Number(dataset.count)]));

test.describe("as the digits grow", () => {
  test("the reversal has Fibonacci numbers, and its table is saved", async ({ app, page }) => {
    await app.open(`#${GROWTH}`);
    await counted(page);
    await expect(page.locator("#growth tr[data-answers]")).toHaveCount(19);
    await expect(row(page, 3).getByRole("cell")).toHaveText(["3", "1", "45%", "1089"]);
    await expect(row(page, 10)).toHaveAttribute("data-answers", "88");
    await expect(row(page, 20)).toContainText("17,711");
    await expect(page.getByText("In all 19 rows counted, the number of cells is a Fibonacci number.")).toBeVisible();
    await expect(page.locator("main")).not.toContainText(/[ρστ∘]/);
    expect(await downloaded(page, () => app.tap("Save as CSV"))).toContain("\n3,3,1,450,1000,1089,");
    expect(await downloaded(page, () => app.tap("Save as CSV with semicolons"))).toContain("\n3;3;1;450;1000;1089;");
    await expectAccessible(page);
  });

  test("the rotation has repunits, and a row opens in Build with its family", async ({ app, page }) => {
    await app.open(`#base=3&${GROWTH}`);
    await app.tap("Last to front");
    await expect(row(page, 20)).toHaveAttribute("data-answers", "19", { timeout: 60_000 });
    await expect(page.getByText("repunit 11…1")).toBeVisible();
    await expect(row(page, 4).getByRole("cell").last()).toHaveText("2222");
    await page.getByRole("link", { name: "Open 2 digits in Build" }).click();
    await expect(page).toHaveURL(/n=2&base=3&.*family=N.*view=build/);
    await expect(app.rows).toHaveCount(3);
  });

  test("a typed family follows the reading, and a bad text loses nothing", async ({ app, page }) => {
    await app.open(`#labels=symbols&below=swap&${GROWTH}`);
    const field = page.getByLabel("A family of your own");
    await field.fill("(1+(1 3))(1-(1 3))");
    await field.press("Enter");
    await expect(row(page, 2)).toContainText("Position 3 is beyond 2 digits.");
    await expect(row(page, 3).getByRole("cell")).toHaveText(["3", "1", "90%", "1089"]);
    await field.fill("(1+σ");
    await app.tap("Count");
    await expect(page.getByText("This bracket is not closed.")).toBeVisible();
    await expect(field).toHaveValue("(1+σ");
    await expect(row(page, 3)).toHaveAttribute("data-answers", "1");
    await field.fill("(1+ρ)(1-ρ)");
    await app.tap("Count");
    await expect(row(page, 3)).toContainText("Not a trick");
    await expect(row(page, 2)).toHaveAttribute("data-answers", "1");
  });

  test("a row that passes a limit says so, and the rest go on", async ({ app, page }) => {
    await app.open(`#family=${encodeURIComponent("(100N<ρ>)(N<ρ>)(1-ρ)")}&base=2&${GROWTH}`);
    await counted(page);
    await expect(row(page, 10)).toHaveAttribute("data-answers", "9");
    await expect(row(page, 11)).toContainText("passes the limit");
    await expect(row(page, 20)).toContainText("passes the limit");
    await expect(page.locator("main")).not.toContainText(/[ρστ∘]/);
    expect(await downloaded(page, () => app.tap("Save as CSV"))).toContain("\n11,,,,,,Passes a limit");
  });
});

test.describe("again and again", () => {
  test("the reversal's path and endings follow the number and its digits", async ({ app, page }) => {
    await app.open(`#number=593&${REPEAT}`);
    await expect
      .poll(() => endings(page))
      .toEqual([
        [[0], 100],
        [[99, 891, 693, 297, 495], 900],
      ]);
    await expect(page.locator("#path")).toContainText("593 − 395 = 198");
    await expect(page.locator("#path")).toContainText("693 has come back! These 5 numbers");
    await page.getByLabel("Your number").fill("5x");
    await expect(page.getByText("“x” is not a digit.")).toBeVisible();
    await page.getByLabel("Your number").fill("١٢١");
    await expect(page.locator('#endings [data-cycle="[0]"]')).toContainText("Your number ends here.");
    await page.locator("#slice").press("ArrowRight");
    await expect(page.getByLabel("Your number")).toHaveValue("221");
    await expectAccessible(page);
    await page.getByLabel("Digits").selectOption("4");
    await expect.poll(() => endings(page)).toContainEqual([[2178, 6534], 704]);
  });

  test("Kaprekar's rule is in the link, and beyond a million only the path is followed", async ({ app, page }) => {
    await app.open(`#n=4&number=3524&${REPEAT}`);
    await app.tap("Kaprekar’s steps");
    await expect(page).toHaveURL(/rule=kaprekar/);
    await expect.poll(() => endings(page)).toContainEqual([[6174], 9990]);
    await expect(page.locator("#path")).toContainText("6174 gives itself again");
    await page.getByLabel("Digits").selectOption("7");
    await expect(page.getByText(/at most 1,000,000.*6 digits or fewer/)).toBeVisible();
    await expect(page.locator("#path")).toContainText("has come back");
  });

  test("its choices last through a reload, and leave the open trip as it is", async ({ app, page }) => {
    await app.open(`#trip=bac,bac&number=853&${REPEAT}`);
    await expect(page.locator("#path")).toContainText("853 − 583 = 270");
    await page.getByLabel("Digits").selectOption("4");
    await expect(page).toHaveURL(/start=7531/);
    await page.reload();
    await expect(app.button("Reverse and subtract")).toHaveAttribute("aria-pressed", "true");
    await expect(page.locator("#path")).toContainText("7531 − 1357 = 6174");
    await app.tap("Build");
    await expect(page.locator("#trip")).toHaveAttribute("data-answer", "990");
    await expect(app.number).toHaveValue("853");
  });

  test("long cycles fold, and keep all their numbers in the hook", async ({ app, page }) => {
    await app.open(`#r=0(3id)&number=001&${REPEAT}`);
    const ending = page.locator('#endings [data-cycle^="[1,3,9,27,"]');
    expect(JSON.parse(await ending.getAttribute("data-cycle"))).toHaveLength(100);
    await expect(ending).not.toContainText("667");
    await ending.getByRole("button", { name: "Show more (92 left)" }).click();
    await expect(ending).toContainText("667");
    await expect(page.locator("#path li")).toHaveCount(8);
    await expect(page.locator("#path")).toContainText("2187, kept as 187");
  });
});
