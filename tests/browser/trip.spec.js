// A trick is invented by moving the shape.
import { expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";

const trip = (page) => page.locator("#trip");
const shape = (page) => trip(page).getByRole("img");
const claim = (page) => trip(page).locator("[data-fits]");
const sums = (page) => page.getByRole("list", { name: "The steps" }).getByRole("listitem");

test.use({ viewport: { width: 1366, height: 768 } });

test("a beginner finds 1089, then an answer of their own, and keeps both", async ({ app, page }) => {
  await app.open("#trip=");
  await expect(trip(page)).toContainText("find the trip that gives 1089");
  await app.tap("reverse");
  await expect(shape(page)).toHaveAccessibleName(/3, 5, 8/);
  await expect(trip(page)).not.toHaveAttribute("data-answer");
  await expect(page).toHaveURL(/#trip=cba(&|$)/);
  await app.tap("reverse");
  await expect(trip(page)).toHaveAttribute("data-answer", "1089");
  await expect(page).toHaveURL(/#r=.*&trip=cba,cba/);
  await expect(page.locator("main")).not.toContainText("1089", { useInnerText: true });

  await app.tap("Just the answer");
  await expect(claim(page)).toHaveText("New! Always 1089, if the first digit is bigger than the last.");
  await expect(claim(page)).toHaveAttribute("data-fits", "450");
  await expect(trip(page).getByText(/^\d{3} gives 1089$/)).toHaveCount(3);
  await expect(trip(page)).toContainText(/You did it!.*nobody showed you/);
  await app.tap("New trip", "swap last two", "swap last two", "Just the answer");
  await app.reload();
  await expect(claim(page)).toContainText(/^Always 99,/);
  await expect(page.locator(".collection .found")).toHaveText(["99", "1089"]);
  await expect(trip(page)).toContainText("2 of 23");
});

test("the shape acts out every step, with Next in one place", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open("#trip=cab,bac");
  await app.tap("swap last two");
  const next = page.locator(".player-bar .next");
  const place = await next.boundingBox();
  for (const digits of ["3, 8, 5", "6, 8, 4", "5, 8, 3", "2, 0, 7", "8, 3, 5"]) {
    await next.click();
    await expect(shape(page)).toHaveAccessibleName(new RegExp(digits));
    expect(await next.boundingBox()).toEqual(place);
  }
  await expectAccessible(page);
  await next.click();
  await expect(sums(page)).toContainText([/853 − 385 = 468.*684/, /= 270.*207/, /= 018.*018/, "909"]);
  await expect(claim(page)).toContainText("Always 909");
  await expectAccessible(page);
});

test("the card is moved by a touch, a drag, a handle and the keys", async ({ app, page }) => {
  await app.open("#trip=");
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const corner = (index) => centre(shape(page).locator(".ring").nth(index));
  const made = (moves) => expect(page).toHaveURL(new RegExp(`trip=${moves}(&|$)`));
  await page.mouse.click(...(await corner(0)));
  await made("cab");
  await page.mouse.move(...(await corner(0)));
  await page.mouse.down();
  await page.mouse.move(...(await corner(2)), { steps: 5 });
  await page.mouse.up();
  await made("cab,bca");
  await page.mouse.click(...(await centre(shape(page).locator(".handle", { hasText: "reverse" }))));
  await made("cab,bca,cba");
  await expect(shape(page).locator(".face.back")).toBeVisible();
  for (const key of ["Backspace", "ArrowLeft"]) await page.keyboard.press(key);
  await app.button("swap first two").press("Enter");
  await made("cab,bca,cab,bac");
});

test("digits replace the number wherever they are typed, and a new trip starts at its moves", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab");
  await page.keyboard.type("521");
  await expect(page).toHaveURL(/trip=cab,cab,cab&number=521$/);
  await page.keyboard.press("Enter");
  await expect(app.number).not.toBeFocused();
  await page.keyboard.type("941");
  await expect(page).toHaveURL(/number=941$/);
  await app.button("New trip").press("Enter");
  await expect(app.button("last to front")).toBeFocused();
  for (const number of ["742", "631"]) {
    await app.number.click();
    await page.keyboard.type(number);
    await expect(app.number).toHaveValue(number);
  }
});

test("a number that breaks the rule is told so, and is not acted out below zero", async ({ app, page }) => {
  await app.open("#trip=cba,cba");
  await app.number.fill("358");
  await expect(trip(page)).toContainText("358 breaks that rule: a subtraction goes below 0.");
  await expect(sums(page)).toHaveText([/358 − 853 < 0$/]);
  await app.number.fill("35x");
  await expect(trip(page)).toContainText("“x”");
  await app.tap("Show me how");
  await expect(sums(page)).toContainText(["853 − 358 = 495"]);
});

test("a move that repeats has one subtraction, and a last step is part of the trick", async ({ app, page }) => {
  await app.open("#trip=cba,cba&number=693&plus=937");
  await expect(sums(page)).toHaveText([/693 − 396 = 297.*297$/, /^297.*792$/, /1089$/, /1089 \+ 937.*2026$/]);
  await expect(claim(page)).toContainText("Always 2026");
  await expect(trip(page).getByText(/^\d{3} gives 2026$/)).toHaveCount(3);
  await expect(trip(page)).toHaveAttribute("data-answer", "1089");
});

test("the collection takes the answer that is shown", async ({ app, page }) => {
  await app.open("#trip=&number=593");
  await app.travel("cab,cab,cab");
  await app.tap("Just the answer");
  await expect(claim(page)).toContainText("New! Always 999");
  await expect(page.locator(".collection .found")).toHaveText(["999"]);
  await expect(trip(page)).toHaveAttribute("data-answer", "1998");
});

test("a number that is tried leaves the trick its answer, until the pupil takes the other", async ({ app, page }) => {
  await app.open("#trip=bac,cab,cba&number=853");
  await app.number.fill("722");
  await app.reload();
  await expect(trip(page)).toContainText(/Always 2079.*722 breaks that rule, and gives 1089\./);
  await app.tap("Save");
  await expect(app.dialog).toContainText("Gives 2079");
  await app.tap("Save it", "See my tricks");
  await expect(page.locator(".trick-card")).toContainText(/Gives 2079.*Keep any 0 in front/);

  await app.tap("Build", "Make 1089 the answer");
  await expect(claim(page)).toContainText("Always 1089");
  await app.tap("Undo");
  await expect(claim(page)).toContainText("Always 2079");
});

test("a tried number changes no answer by way of Symbols or the acting out", async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&number=753");
  await app.number.fill("735");
  await app.tap("Symbols");
  await expect(app.headline).toContainText("1998");
  await expect(app.number).toHaveValue("735");

  await app.open("#trip=cab,cab,cab&number=735&labels=words");
  await app.number.fill("358");
  await app.tap("Show me how", "Just the answer");
  await expect(claim(page)).toContainText("Always 999");
});

test("a half-typed number changes nothing until Enter", async ({ app, page }) => {
  await app.open("#trip=cba,cba&number=853");
  await page.keyboard.type("91");
  await expect(app.number).toHaveValue("91");
  await expect(sums(page).first()).toContainText("853 − 358");
  await page.keyboard.press("Enter");
  await expect(sums(page).first()).toContainText("091 − 190");
});

test("a trip stops at twelve moves, and keeps its name through an undo", async ({ app, page }) => {
  await app.open(`#trip=${Array(12).fill("cab")}&title=Dizzy`);
  await app.tap("reverse");
  await expect(trip(page)).toContainText("It can have 12 moves at most");
  await expect(trip(page)).toHaveAttribute("data-answer", "7992");
  await app.tap("Undo");
  await expect(page).not.toHaveTitle(/Dizzy/);
  await app.tap("last to front");
  await expect(page).toHaveTitle(/Dizzy/);
});

test("Undo brings back a trip that another shape, a new trip or a link replaced", async ({ app, page }) => {
  await app.open("#trip=cab,bac,acb&title=Mine");
  for (const index of [1, 0]) await page.getByRole("combobox", { name: "Shape" }).selectOption({ index });
  await app.tap("Undo");
  await expect(trip(page)).toHaveAttribute("data-answer", "909");
  await app.tap("New trip");
  await app.travel("cba");
  await expect(page).toHaveURL(/trip=cba&/);
  await app.tap("Undo");
  await expect(page).toHaveURL(/trip=&/);
  await app.tap("Undo");
  await expect(trip(page)).toContainText(/Mine.*Always 909/);
  await page.evaluate(() => (location.hash = "#trip=cba,cba"));
  await expect(claim(page)).toContainText("Always 1089");
  await app.tap("Undo");
  await expect(trip(page)).toContainText(/Mine.*Always 909/);
});

test("a trip that is not home keeps the plot quiet, and Why? says why it must come home", async ({ app, page }) => {
  await app.open("#trip=cab,bac");
  await expect(page.getByText("When your trick is ready")).toBeVisible();
  await app.tap("Why must it come home?");
  await expect(page.locator("#why")).toHaveAttribute("data-beat", "1");
});

test("the sums and the symbols show the same trick, and lead back to the trip", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab&labels=symbols");
  await expect(trip(page)).toContainText(/f = 1 \+ ρ \+ ρ²,\sg = 1 − ρ/);
  await app.tap("Change the calculations, or type them");
  await app.reload();
  await expect(app.headline).toContainText("1998");
  await expect(trip(page)).toHaveCount(0);
  await app.tap("Move the shape");
  await expect(trip(page)).toHaveAttribute("data-answer", "1998");
});

test(
  "any shape, length and base makes a trip, and no two of its moves look alike",
  { tag: "@slow" },
  async ({ app, page }) => {
    const twenty = "tsrqponmlkjihgfedcba";
    for (const [link, moves, answer] of [
      ["dcba,dcba&square=rows", 7, "10890"],
      ["dabc,bcda&square=edge", 7, "9999"],
      ["ba,ba", 1, "99"],
      ["edcba,edcba", 9, "109890"],
      ["cba,cba&base=2", 5, "9"],
      [`${twenty},${twenty}`, 4, /^\d+$/],
    ]) {
      await app.open(`#trip=${link}`);
      await expect(trip(page), link).toHaveAttribute("data-answer", answer);
      const icons = await page.locator("[data-move] svg").evaluateAll((all) => all.map((icon) => icon.innerHTML));
      expect(new Set(icons).size, link).toBe(moves);
      await app.tap("Show me how", "Next");
    }
  },
);

/** What a window shows: its controls, its smallest print and the shape's side. */
const measured = (page) =>
  page.evaluate(() => {
    const inView = (element) => {
      const { top, bottom, width } = element.getBoundingClientRect();
      return width > 1 && top < innerHeight && bottom > 0 && element.checkVisibility({ visibilityProperty: true });
    };
    const all = (selector) => [...document.querySelectorAll(selector)].filter(inView);
    const hasText = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const sizes = all("header *, #trip :not(svg *)")
      .filter(hasText)
      .map((element) => parseFloat(getComputedStyle(element).fontSize));
    const { width, height } = document.querySelector("#trip .figure").getBoundingClientRect();
    return {
      controls: all(":is(a, button, input, select)").length,
      print: Math.min(...sizes),
      side: Math.min(width, height),
      scrolls: document.documentElement.scrollHeight > innerHeight,
    };
  });

for (const [width, height, controls, print, side] of [
  [1366, 768, 19, 15, 300],
  [1024, 768, 19, 15, 240],
  [390, 700, 15, 12, 170],
]) {
  test(`it is calm and legible at ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const link of ["#trip=cab,bac", "#trip=cab,bac,acb", "#trip=dbca,acbd,dcba"]) {
      await app.open(link);
      const found = await measured(page);
      const moves = await page.locator("[data-move]:visible").count();
      // The square has two more moves than the triangle.
      expect(found.controls, link).toBeLessThanOrEqual(controls + Math.max(0, moves - 5));
      expect(found.print, link).toBeGreaterThanOrEqual(print);
      expect(found.side, link).toBeGreaterThanOrEqual(side);
      if (width > 1000) expect(found.scrolls, link).toBe(false);
    }
  });
}

test("on a phone's side, Undo and the moves stay in view when the shape is home", async ({ app, page }) => {
  await page.setViewportSize({ width: 740, height: 340 });
  await app.open("#trip=cab,cab");
  await app.travel("cab");
  await app.tap("Just the answer");
  for (const name of ["Undo", "reverse"]) await expect(app.button(name)).toBeInViewport({ ratio: 1 });
});

test("a number that breaks the rule and works is told apart from those that obey it", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab&number=853");
  const examples = await trip(page)
    .getByText(/^\d{3} gives 1998$/)
    .allTextContents();
  expect(examples.map(([a, b, c]) => a > b && b > c)).toEqual([true, true, true]);
  await app.number.fill("884");
  await expect(trip(page)).toContainText(/884 breaks that rule, but works/);
});
