import { expect, test } from "./app.js";
import { expectPlain } from "./checks.js";

const LADDER = "#view=discover&way=challenges";
const banner = (page) => page.locator(".challenge");
const expectStars = (page, count) => expect(banner(page).getByRole("img")).toHaveAccessibleName(`${count} of 3 stars`);

test.use({ viewport: { width: 390, height: 700 } });

test(
  "the shape's challenges are climbed by taps alone, with the moves in view",
  { tag: "@slow" },
  async ({ app, page }) => {
    await app.open("#view=build");
    await app.tap("Discover");
    await expectPlain(page, ".discover");
    await page.getByRole("link", { name: "One move is made" }).click();
    const rungs = [
      "cba",
      "bac,bac",
      "cab,cab,cab",
      "cab,bac,acb",
      "cba",
      "acb,bca",
      "bac,acb,acb,bac",
      "cab,bac,acb",
      "cab,cab,bca,bca",
      ["It cannot be done", "After three flips, the back is showing."],
      "bac,acb,bac,acb,bac,acb",
      ["It cannot be done", "Every answer is a multiple of 9."],
      "dcba,dcba",
      "badc",
      "dbca,acbd",
    ];
    for (const [index, way] of rungs.entries()) {
      await expect(banner(page)).toContainText(`${index + 1}. `);
      await expect(page.locator("[data-move]").last()).toBeInViewport({ ratio: 1 });
      await (Array.isArray(way) ? app.tap(...way) : app.travel(way));
      await expect(banner(page)).toContainText("all by yourself");
      await app.tap("Next challenge");
    }
    await app.open(LADDER);
    await expect(page.getByText("45 of 51 stars")).toBeVisible();
  },
);

test("help earns fewer stars, a reload keeps it, and the best try counts", async ({ app, page }) => {
  await app.open("#challenge=cancel&r=(1+mu2)(1-mu2)");
  await expectStars(page, 0);
  await app.tap("Try again", "Hint");
  await app.reload();
  await expect(banner(page)).toContainText("reverse a number twice");
  await expectPlain(page, ".challenge");
  await app.travel("cba");
  await expectStars(page, 2);
  await app.tap("Try again", "Hint", "Show me");
  await expectStars(page, 1);
  await app.tap("Next challenge");
  await app.travel("cba,cba");
  await expect(banner(page)).toContainText("That trip gives 1089. Keep looking!");
  const stored = await page.evaluate(() => JSON.parse(localStorage.getItem("number-tricks")));
  expect(stored).toMatchObject({ format: 1, challenges: ["cancel"], stars: { cancel: 2 } });
});

test("a solved challenge stays solved through another trip and a reload", async ({ app, page }) => {
  await app.open(LADDER);
  await page.getByRole("link", { name: "One move is made" }).click();
  await app.travel("cba");
  await app.tap("New trip");
  await app.travel("bac,bac");
  await expectStars(page, 3);
  await app.reload();
  await expectStars(page, 3);
});

test("a new trip in a challenge with given moves says how to get them back", async ({ app, page }) => {
  await app.open("#challenge=third-move");
  await app.travel("cab,cab,bac");
  await expect(banner(page)).toContainText("you need exactly 3 moves");
  await app.tap("New trip");
  await expect(banner(page)).toContainText("The challenge does not start like this. Tap “Try again”.");
  await app.tap("Try again");
  await app.travel("cba");
  await expectStars(page, 3);
});

test("a challenge judges the answer that the heading shows", async ({ app, page }) => {
  await app.open("#challenge=get-909&trip=&number=593");
  await app.travel("cab,cab,cab");
  await app.tap("Just the answer");
  await expect(app.headline).toContainText("Always 999");
  await expect(banner(page)).toContainText("That trip gives 999.");
});

test("a double tap on Hint or on Next challenge costs no more than one tap", async ({ app, page }) => {
  await app.open("#challenge=cancel");
  await app.button("Hint").dblclick();
  await app.travel("cba");
  await expectStars(page, 2);
  await app.button("Next challenge").dblclick();
  await expect(banner(page)).toContainText("2. ");
  await app.travel("bac,bac");
  await expectStars(page, 3);
});

test("with the store full, a solved challenge says that it is not kept", async ({ app, page }) => {
  await app.open("#challenge=cancel");
  await page.evaluate(() => localStorage.setItem("other", "x".repeat(5 * 2 ** 20 - 10)));
  await app.travel("cba");
  await expect(banner(page)).toContainText(/Solved.*Storage is full/);
});

test("a false doubt and a false reason are each answered, and cost a star", async ({ app, page }) => {
  await app.open("#challenge=balance");
  await app.tap("It cannot be done");
  await expect(banner(page)).toContainText("It can be done!");
  await app.open("#challenge=three-mirrors");
  await app.tap("It cannot be done", "Three moves are too few to get home.");
  await expect(banner(page)).toContainText("Three turns come home");
  await expectPlain(page, ".challenge");
  await app.tap("After three flips, the back is showing.");
  await expectStars(page, 2);
});

test("the pupil's own trick is back after challenges and a reload", async ({ app, page }) => {
  await app.open("#trip=");
  await app.travel("cab,bac,acb");
  await app.tap("Discover");
  await page.getByRole("link", { name: "One move is made" }).click();
  await app.travel("cba");
  await app.tap("Next challenge");
  await app.reload();
  await app.tap("Leave the challenge");
  await expect(banner(page)).toHaveCount(0);
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "909");
});
