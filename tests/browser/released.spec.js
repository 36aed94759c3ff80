// Links as the releases wrote and documented them. They must keep opening the same things.
import { expect, inThePaper, tableOf, test } from "./app.js";

const TRICKS = [
  ["#r=%281+rho+rho2%29%281-rho%29&n=3&base=10&number=753&view=build", "rotation", "753"],
  ["#r=(1+rho+rho^2)(1-rho)&number=7%205", "rotation", "075"],
  ["#r=%281+mu2%29%281-mu2%29&amp;number=593&amp;embed=1&amp;view=build", "1089", "593"],
  ["#r=1-sigma+tau(mu-tau)&number=7531&square=rows&unknown=1", "square, two parts", "7531"],
  ["#number=018", "1089", "018"],
];

test("a trick's link opens its cells and its number, with no welcome", async ({ app, page }) => {
  for (const [link, system, number] of TRICKS) {
    await app.open(link);
    expect(await tableOf(app), link).toEqual(inThePaper(system));
    await expect(app.number).toHaveValue(number);
    await expect(app.headline).toBeInViewport();
    await expect(page.getByRole("alert")).toBeEmpty();
  }
});

test("every key and value is still taken, and kept in the address", { tag: "@slow" }, async ({ app, page }) => {
  const challenges = [
    ..."cancel get-990 turn add-first get-2178 square two-parts two-parts-square".split(" "),
    ..."balance third-move last-tile work-back".split(" "),
  ];
  await app.open("#view=build");
  for (const keys of [
    ...challenges.map((key) => `challenge=${key}`),
    ...["table", "subgroup", "answer", "challenges", "mine", "repeat"].map((way) => `view=discover&way=${way}`),
    "n=4&base=16&number=00FF&square=edge",
    "embed=1&picker=0&theme=dark",
    "view=perform&theme=light",
  ]) {
    await page.evaluate((link) => (location.hash = link), keys);
    await expect(page).toHaveURL(/#(r|trip)=/);
    expect(new URL(page.url()).hash.split("&"), keys).toEqual(expect.arrayContaining(keys.split("&")));
    await expect(page.getByRole("alert").first()).toBeEmpty();
  }
});

test("Discover's links open the table, or the search with its results", async ({ app, page }) => {
  await app.open("#view=discover");
  await expect(page).toHaveURL(/way=table/);
  await app.open("#view=discover&answer=1998");
  await page.locator("#found a").first().click();
  await expect(app.headline).toContainText("1998");
});
