// Change the calculations: tiles, boxes, the verdict and hints.
import { ROTATION, expect, inThePaper, tableOf, test } from "./app.js";

const BUILD = "#view=build&builder=sums";

test("it opens on 1089 in words, and fits a projector", async ({ app, page }) => {
  await app.open(BUILD);
  await expect(app.headline).toHaveText(/first digit is bigger than the last\. You always get 1089/);
  await expect(app.sum(1)).toContainText(/Step 1.*my number\s*593−reverse\s*395= 198/);
  await expect(app.sum(2)).toContainText(/Steps 2–3\s*Now use 198.*198\+reverse\s*891= 1089/);
  await expect(app.headline).toHaveAttribute("data-fits", "450");
  expect(await tableOf(app)).toEqual(inThePaper("1089"));
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("Symbols shows the paper's notation, and is kept in the link and remembered", async ({ app, page }) => {
  await app.open(BUILD);
  await expect(app.button("Type it")).toHaveCount(0);
  await app.tap("Symbols");
  await expect(app.headline).toHaveText("Pick abc with a > c. You always get 1089.");
  await expect(app.tile("mu 2, reverse")).toBeVisible();
  await expect(page).toHaveURL(/labels=symbols/);
  await app.open(BUILD);
  await expect(app.button("Type it")).toBeVisible();
  await app.open(`${BUILD}&labels=words`);
  await expect(app.tile("reverse")).toBeVisible();
});

test("the paper's 1089 and rotation tricks are tapped out on the triangle", async ({ app, page }) => {
  await app.open(`${BUILD}&number=593`);
  await app.tap("Start again");
  await app.build("reverse", 2, "as it is", "reverse");
  await expect(app.headline).toContainText("You always get 1089");
  expect(await tableOf(app)).toEqual(inThePaper("1089"));
  await app.tap("Start again");
  await app.build("last to front");
  await expect(app.sum(1)).toContainText("359= 234");
  await app.build(2, "as it is", "last to front");
  await expect(page.getByRole("img", { name: "A triangle with the digits 2, 3, 4" })).toBeVisible();
  await expect(app.verdict).toContainText(/Not a trick yet.\s*593 gives 657, but starting from \d+ gives \d+/);
  await expect(app.verdict.locator(".struck")).toHaveText(["+359", "−359"], { useInnerText: true });
  await expect(app.rows.first()).toHaveAttribute("data-output", "");
  await app.build("first to end");
  await expect(app.verdict.getByRole("listitem")).toHaveText(Array(3).fill(/^\d{3} gives 999$/));
  expect(await tableOf(app)).toEqual(inThePaper("rotation"));
});

test("the paper's Klein trick is tapped out on the square, numbered as on paper", async ({ app, page }) => {
  await app.open(BUILD);
  await app.tap("3 digits", "Square in rows");
  await expect(page.getByText(/Your number is now \d{4}/)).toBeVisible();
  await app.tap("Start again");
  await app.build("reverse", 2, "as it is");
  await app.tap("More", "Add two more calculations");
  await app.build("swap middle", "swap ends", 4, "swap ends");
  await expect(app.headline).toContainText("You always get 10989");
  await expect(page.locator(".boxes .badge:visible")).toHaveText(["Step 1", "Steps 2–3", "Step 4", "Step 5"]);
  expect(await tableOf(app)).toEqual(inThePaper("square, two parts"));
  await app.tap("Remove these two calculations");
  await expect(app.headline).toContainText("Always a multiple of 9");
});

test("a number that is offered can be done on paper, and obeys the ask", async ({ app, page }) => {
  await app.open("#r=0(id)&number=593");
  await app.build("swap first two");
  await expect(app.sum(1)).toContainText(/593−swap first two\s*953= −360/);
  await app.tap("Try 935");
  await app.build(2, "as it is", "swap first two");
  await expect(app.headline).toContainText(/first digit is bigger than the middle.*990/);
  await app.number.fill("127");
  await app.tap("Try 721");
  await expect(app.sum(2)).toContainText("= 990");
  await expect(page).toHaveURL(/number=721/);
});

test("multiples change, and everything can be undone", async ({ app, page }) => {
  await app.open(BUILD);
  await app.tap("Second calculation");
  await expect(app.tile("reverse")).toHaveAccessibleName("reverse, 891");
  await app.tap("First calculation", "minus reverse, 395", "One more");
  await expect(app.button("minus 2 times reverse, 395")).toBeVisible();
  await app.build("reverse");
  await expect(app.sum(1)).not.toContainText("reverse");
  await app.tap("3 digits", "Square in rows", "Undo", "Undo", "Undo");
  await expect(app.headline).toContainText("1089");
  await expect(app.button("Undo")).toBeDisabled();
  await app.tap("More", "Redo");
  await expect(page).toHaveURL(/1-2mu2/);
});

test("hints light a tile in place, count down, and end in a trick", async ({ app, page }) => {
  await app.open("#r=0(1-rho)&number=593");
  for (const [button, tile] of [
    ["Hint", "as it is"],
    ["Hint: 2 moves to go", "last to front"],
    ["Hint: 1 move to go", "first to end"],
  ]) {
    await app.tap(button);
    await expect(app.tile(tile)).toHaveClass(/hinted/);
    await expect(app.dialog).toHaveCount(0);
    await app.build(tile);
    await expect(page.locator(".hinted")).toHaveCount(0);
  }
  await expect(app.headline).toContainText("999");
});

test("a whole way to finish is offered with its steps, or the reason why there is none", async ({ app }) => {
  await app.open("#r=0(1-mu3)&number=953");
  await app.tap("More", "Finish it for me");
  await app.dialog
    .getByRole("button", { name: /990.*steps/ })
    .first()
    .click();
  await expect(app.headline).toContainText("You always get 990");
  await app.open("#r=0(2-mu3)");
  await app.tap("More", "Finish it for me");
  await expect(app.dialog).toContainText("Nothing can cancel the first calculation");
  await app.tap("Make a small change to the first calculation");
  await expect(app.dialog.locator(".card").first()).toBeVisible();
});

test("a number of another length is never changed without a word", async ({ app, page }) => {
  await app.open(`${ROTATION}&builder=sums`);
  await app.number.fill("1 8");
  await expect(page).toHaveURL(/number=018/);
  await expect(page.getByText("With zeros in front, that is 018")).toBeVisible();
  await expect(app.button("Use 2 digits")).toBeVisible();
  await app.number.fill("٤٣٢١");
  await expect(page.getByText("too long: it has 4 digits")).toBeVisible();
  await app.tap("Use 4 digits");
  await expect(app.number).toHaveValue("4321");
  await expect(app.rows).toHaveCount(15);
  await app.number.fill("21");
  await app.tap("Use 2 digits", "2 digits", "Triangle");
  expect(await tableOf(app)).toEqual(inThePaper("rotation"));
});

test("below zero is explained, and the smaller can be taken from the larger where that works", async ({
  app,
  page,
}) => {
  await app.open(`${BUILD}&number=345`);
  await expect(app.sum(1)).toContainText(/= −198\s*That goes below 0/);
  await expect(page.locator("main")).not.toContainText(/802 |1010/);
  await app.sum(1).getByRole("button", { name: "Smaller from larger" }).click();
  await expect(app.sum(2)).toContainText("= 1089");
  await expect(app.headline).toHaveAttribute("data-fits", "900");
  await app.open("#trip=cab,bac,acb&below=swap&view=cells");
  await expect(page.getByText("would stop the digits cancelling")).toBeAttached();
});

test("digits that cancel without their symmetries are called just that", async ({ app }) => {
  await app.open("#r=(1+rho+rho^2)(1-mu2)&labels=symbols");
  await expect(app.verdict).toContainText("These do not pair off, but their digits cancel");
  await expect(app.headline).toContainText("1998");
});

test("a pattern leads, and its total is whole", async ({ app, page }) => {
  await app.open("#r=ab%2Bba&number=75");
  await expect(app.headline).toHaveText("Always a multiple of 11: it is 11 times the sum of the digits.");
  await expect(app.sum(2)).toContainText("= 132");
  await expect(page.locator(".boxes")).not.toContainText(/\b32\b/);
  for (const name of ["Why?", "Perform it", "Amaze a friend"]) await expect(app.button(name)).toBeVisible();
  await app.tap("Symbols");
  await expect(app.sum(1)).toContainText(/= 132\s*The output of N is 32\./);
  await app.open("#r=abc%2Bbca&labels=words");
  await expect(app.headline).toContainText("no common divisor");
  await expect(app.button("Amaze a friend")).toHaveCount(0);
});

test("a relation past a limit is refused for that alone", async ({ app, page }) => {
  await app.open("#r=N<(1,2),(1,2,3,4,5,6,7,8)>(1-rho)");
  await expect(page.locator(".relation .problem")).toContainText("5040");
  await expect(page.locator("main")).not.toContainText("is beyond");
});

test("links are followed and kept current without adding history", async ({ app, page }) => {
  await app.open("#r=(1+sigma)(1-sigma)&base=16&unknown=1&builder=sums");
  await expect(app.headline).toContainText(/base 16.*10EF/);
  const entries = await page.evaluate(() => history.length);
  await app.build("last to front");
  await expect(page).toHaveURL(/#r=%281\+mu2%29%281-mu2\+rho%29&.*base=16&number=\w+/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.evaluate(() => (location.hash = "#r=(1+tau)(1-<b>&base=99"));
  await expect(page.getByRole("alert")).toContainText("“base=99” cannot be used");
  await expect(page.getByLabel("Relation", { exact: true })).toHaveValue("(1+tau)(1-<b>");
  await expect(app.rows).toHaveCount(3);
});

test("quick taps change the address less often than Safari allows", async ({ app, page }) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    window.changes = [];
    history.replaceState = (state, title, address) => {
      // Opening a link marks its entry once, with no address.
      if (address) window.changes.push(performance.now());
      replace(state, title, address);
    };
  });
  await app.open(BUILD);
  for (let number = 900; number <= 920; number++) await app.number.fill(String(number));
  await expect(page).toHaveURL(/number=920/);
  const gaps = await page.evaluate(() => window.changes.slice(1).map((time, k) => time - window.changes[k]));
  expect(Math.min(...gaps)).toBeGreaterThan(30_000 / 100);
});

test("typed text and the picker stay in step", async ({ app, page }) => {
  await app.open("#labels=symbols");
  await app.tap("Type it");
  const field = page.getByLabel("Relation", { exact: true });
  await expect(field).toHaveValue("(1 + μ₂)∘(1 − μ₂)");
  await field.fill("(1+(1,3))*(1-(1,2,3)*(1,2))");
  await expect(page.getByText("GAP and Sage multiply the other way")).toBeVisible();
  await app.tap("Use their order");
  await expect(field).toHaveValue("(1 − μ₁)∘(1 + μ₂)");
  await field.fill("(1+t)(1-(1 2))");
  await app.tap(/^It is null with t = \(1 2\)/);
  await expect(app.headline).toContainText("990");
  await field.fill("(1/2+1/2 tau)(1-tau)");
  await app.tap("Clear the denominators");
  await expect(app.headline).toContainText("1089");
  await field.fill("(1+(14))(1-(14))");
  await expect(page.locator("mark")).toHaveText("14");
  await expect(app.headline).toContainText("1089");
  await app.tap("Read it on 4 digits");
  await expect(field).toHaveValue("(1+(14))(1-(14))");
  await app.build("mu, swap middle");
  await expect(field).toHaveValue("(1 + τ)∘(1 − τ + μ)");
});

test("more digits, other bases and tiles of one's own", async ({ app, page }) => {
  await app.open(BUILD);
  await app.tap("3 digits");
  await app.dialog.getByRole("combobox", { name: "Digits" }).selectOption("5");
  await app.dialog.getByRole("combobox", { name: "Base" }).selectOption("8");
  await expect(app.rows).toHaveCount(8);
  for (const place of [0, 1]) await app.dialog.locator(".places button").nth(place).click();
  await app.tap("Put it in the calculation");
  await expect(page).toHaveURL(/1-sigma\+%281,2%29%29&n=5&base=8/);
  await app.tap("Undo");
  await expect(app.tile("swap first two")).toBeVisible();
});

for (const [width, height, print, shape] of [
  [1366, 768, 15, 300],
  [1024, 768, 15, 240],
  [390, 700, 12, 170],
]) {
  test(`at ${width}×${height} the print and the shape are large, and in view with the trick`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    const isProjector = width > 1000;
    for (const link of [`${ROTATION}&builder=sums`, ...(isProjector ? ["#r=1-sigma+tau(mu-tau)"] : [])]) {
      await app.open(link);
      await expect(app.headline).toContainText("You always get");
      const figure = page.locator(".in-hand .figure");
      const numbers = isProjector ? [page.locator("#slice"), page.locator("#cells .answer").first()] : [];
      for (const piece of [figure, app.tile("reverse"), app.sum(2), app.headline, ...numbers])
        await expect(piece).toBeInViewport({ ratio: 1 });
      const box = await figure.boundingBox();
      expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(shape);
      const sizes = await page
        .locator("#app :not(svg *, .unseen, .unseen *)")
        .evaluateAll((all) => all.map((it) => parseFloat(getComputedStyle(it).fontSize)));
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(print);
    }
  });
}

test("with nothing built, typing starts from an empty field with examples that work", async ({ app, page }) => {
  await app.open("#trip=&labels=symbols");
  await app.tap("Change the calculations, or type them", "Type it");
  const [field, examples] = [page.getByLabel("Relation", { exact: true }), page.locator(".relation .math")];
  await expect(field).toHaveValue("");
  await expect(examples).toHaveCount(2);
  const [one, other] = await examples.allTextContents();
  await field.fill(one);
  await expect(app.headline).toContainText("1998");
  await field.fill(other);
  await expect(app.headline).toContainText("990");
});

test("a half-typed relation waits for Enter, and one Undo takes a typed trick back", async ({ app, page }) => {
  await app.open("#labels=symbols&number=853");
  await app.tap("Type it");
  const field = page.getByLabel("Relation", { exact: true });
  await field.fill("");
  await field.pressSequentially("(1+rho+rho^2)");
  await expect(app.button("Use this relation")).toBeVisible();
  await expect(app.headline).toContainText("1089");
  await field.pressSequentially("(1-rho)");
  await expect(app.headline).toContainText("1998");
  await app.tap("Undo");
  await expect(app.headline).toContainText("1089");
  await expect(app.button("Undo")).toBeDisabled();
  await field.fill("");
  await field.pressSequentially("1+tau\n");
  await expect(page).toHaveURL(/#r=%281\+mu2%29&/);
});

test("a move has one name in the formula and on its tile, and an empty sum is a question mark", async ({
  app,
  page,
}) => {
  await app.open("#r=(1+(12)(34))(1-(12)(34))&labels=symbols");
  await expect(page.locator(".relation-line .math")).toHaveText("(1 + badc)∘(1 − badc)");
  await expect(app.tile("b a d c")).toContainText("badc");
  await app.tap("Start again");
  await expect(page.locator(".relation-line .math")).toHaveText("?∘1");
});
