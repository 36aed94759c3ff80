import { expect, test } from "./app.js";
import { expectPlain } from "./checks.js";

const LADDER = "#view=discover&way=challenges";
const PHONE = { width: 390, height: 700 };
const card = (scope, text) => scope.getByRole("link", { name: text }).first();

test.use({ viewport: PHONE });

test("subgroups are under Symbols, and the Klein trick is a few taps away", async ({ app, page }) => {
  await app.open(LADDER);
  await app.tap("More");
  await expect(app.button("Again and again")).toBeVisible();
  await expect(app.button("Subgroups")).toHaveCount(0);
  await app.open("#view=discover&way=subgroup");
  await app.tap("4 digits");
  await expect(page.getByRole("group", { name: "Subgroups" }).getByRole("button")).toHaveCount(30);
  await app.tap(/^Klein four-group/, /minus c d a b.*plus sigma/, "sigma, reverse");
  await expect(card(page, "Gives 1782")).toBeVisible();
  await expectPlain(page, ".discover");
  await card(page, "Gives 1782").click();
  await expect(app.headline).toHaveText("Pick abcd with a < d, b < c. You always get 1782.");
  await page.goBack();
  await expect(app.button(/^Klein four-group/)).toHaveAttribute("aria-pressed", "true");
  await expect(card(page, "Gives 1782")).toBeVisible();
});

test("an answer leads to tricks that give it, and any year has a short one", async ({ app, page }) => {
  const [found, wanted] = [page.locator("#found"), page.getByLabel("The answer you want")];
  await app.open("#view=discover&answer=2014");
  await expect(found).toContainText("every answer is a multiple of 9", { timeout: 30_000 });
  await expect(card(found, /Gives 2014 4 steps.*Add 925/)).toHaveAttribute("href", /^#r=.*&plus=925(&|$)/);
  await page.getByText("All the answers of simple tricks").click();
  await expectPlain(page, ".discover");
  await wanted.fill("1000001");
  await expect(found).toContainText("past the limit of 1,000,000");
  await wanted.fill("20x4");
  await expect(found).toContainText("“x” is not a digit");
  await wanted.fill("2034");
  await expect(found.getByRole("link")).toHaveText([/Gives 2034.*Add 945/, /Gives 2034/, /Gives 2034/]);
  await found.getByRole("link").nth(1).click();
  await expect(app.headline).toContainText("You always get 2034");
  await page.goBack();
  await page.getByText("All the answers of simple tricks").click();
  await app.tap("1089");
  await expect(found.getByRole("heading").first()).toHaveText("Round trips");
  await expect(found.getByRole("link").first()).toContainText("Gives 1089 3 steps on paper");
  await app.tap("Surprise me");
  const answer = await wanted.inputValue();
  await card(found, `Gives ${answer} `).click();
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", answer);
});

test("a trick with a last step opens on the answer that was searched for", async ({ app, page }) => {
  await app.open("#view=discover&answer=2026");
  await card(page.locator("#found"), "Gives 2026").click();
  await expect(app.headline).toContainText("2026");
  await expect(page.getByRole("main")).not.toContainText(/(Always|gives) 1089/);
});

test("the sums that schools set are among the examples", async ({ app, page }) => {
  await app.open("#view=discover&way=examples");
  await card(page, /^Add all three turns/).click();
  await expect(app.headline).toContainText("Always a multiple of 111");
});

test("a minus from the key beside the field stays when the field is entered again", async ({ app, page }) => {
  await app.open("#view=discover&way=answer");
  const field = page.getByLabel("The answer you want");
  await field.fill("");
  await page.getByText("±").click();
  await field.click();
  await page.keyboard.type("99");
  await expect(field).toHaveValue("−99");
});
