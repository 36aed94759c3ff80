// Cells: the plot, N at work and the table, and their preview in Build.
import { ROTATION, downloaded, expect, inThePaper, tableOf, test } from "./app.js";
import { expectAccessible } from "./checks.js";

const CELLS = `${ROTATION}&view=cells`;

const column = (page, name) =>
  page.locator("#cells tbody tr").evaluateAll((rows, name) => rows.map((row) => row.dataset[name]).join(" "), name);
const rows = (page) => page.locator("#cells tbody tr").filter({ visible: true });
const tried = (page) => page.locator(".tried").first();
const caption = (page) => page.locator(".plot-caption");
const number = (page) => page.getByRole("textbox", { name: "Number", exact: true });

/** Taps the square with two digits. The axes take a tenth of the plot, where it has any. */
async function tapSquare(page, across, up, gutter = 0.1) {
  const { width, height } = await page.locator("#slice").boundingBox();
  const unit = (1 - gutter) / 10;
  const position = { x: width * (gutter + unit * (across + 0.5)), y: height * unit * (9.5 - up) };
  await page.locator("#slice").click({ position });
}

/** The red, green, blue and opacity of each square, near its left edge, by its two digits. */
const squares = (page) =>
  page.locator("#slice").evaluate((canvas) => {
    const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const at = (a, c) =>
      4 * (Math.round(height * 0.09 * (9.17 - c)) * width + Math.round(width * (0.1 + 0.09 * (a + 0.2))));
    const square = (a, c) => [`${a}${c}`, [...data.slice(at(a, c), at(a, c) + 4)]];
    return Object.fromEntries(Array.from({ length: 100 }, (_, k) => square(k % 10, Math.floor(k / 10))));
  });
const solid = async (page) => Object.values(await squares(page)).filter((colour) => colour[3] === 255).length;

test("a tap in the plot is worked in columns, and leaves the trick's answer alone", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab&number=753");
  await tapSquare(page, 8, 2, 0);
  await expect(tried(page)).toHaveText("852 gives 1998.");
  expect(await tableOf(app)).toEqual(inThePaper("rotation"));
  await app.tap("See the cells");
  await tapSquare(page, 3, 1);
  await expect(tried(page)).toHaveText("351 gives 999.");
  for (const [name, list] of Object.entries({ sums: [2, 2, -4], digits: [2, 1, 6], vectors: [0, -1, 10] })) {
    await expect(page.locator("#carrying")).toHaveAttribute(`data-${name}`, JSON.stringify([list]));
  }
  await expect(page.locator("#carrying")).toContainText("The gold is worth 900 + 90 + 9 = 999.");
  await page.locator("#slice").press("ArrowLeft");
  await app.tap("middle digit: 1");
  await expect(number(page)).toHaveValue("211");
  await number(page).click();
  await page.keyboard.type("158");
  await expect(tried(page)).toHaveText("158 − 815 goes below 0.");
  await expect(rows(page)).toHaveCount(5);
  expect(await tableOf(app)).toEqual(inThePaper("rotation"));
  await expectAccessible(page);
  await app.tap("Build");
  await expect(app.headline).toContainText("1998");
});

test("a row lights its cell, and the columns' inequalities narrow down to one", async ({ app, page }) => {
  await app.open(CELLS);
  await expect.poll(() => solid(page)).toBe(50);
  await app.tap(/first > last/);
  await expect.poll(() => solid(page)).toBe(45);
  await app.tap(/first ≥ middle/, /middle > last/);
  await expect.poll(() => solid(page)).toBe(25);
  await expect(caption(page)).toContainText("All the columns together leave one cell.");
  await app.tap("middle digit: 9");
  await expect(number(page)).toHaveValue("993");
  // No number with 9 in the middle is in this cell.
  await rows(page).nth(2).click();
  await expect(caption(page)).toContainText(/borrow only in the tens\. This one cell holds 165 in all/);
  await expect(app.button("middle digit: 9")).toHaveAttribute("aria-pressed", "false");
  await expect.poll(() => solid(page)).toBe(Number(await rows(page).nth(2).locator(".here").innerText()));
  await rows(page).nth(2).getByRole("button").press("Enter");
  await expect(caption(page)).toContainText("Each square is a number");
});

test("a clicker steps through the working, column by column, and back", async ({ app, page }) => {
  await app.open(CELLS);
  const coins = page.locator(".columns .gold-coin").filter({ visible: true });
  for (const shown of [[], ["+10"], ["+9", "+10"], ["−1", "+9", "+10"]]) {
    await page.keyboard.press("PageDown");
    await expect(coins).toHaveText(shown);
    await expect(tried(page)).toHaveText("What will 753 give?");
  }
  await page.keyboard.press("PageDown");
  await expect(tried(page)).toHaveText("753 gives 1998.");
  await expect(page.getByText("The digits add up to 0")).toBeHidden();
  await app.tap("Next");
  await expect(page.getByText("The digits add up to 0")).toBeVisible();
  for (let press = 0; press < 4; press++) await page.keyboard.press("PageUp");
  await expect(coins).toHaveText(["+10"]);
});

test("with the colours hidden, only what is tried is shown", async ({ app, page }) => {
  await app.open(`${CELLS}&blank=1&title=Always%201998`);
  await expect(page.locator("main")).not.toContainText(/1998|999|[<>≤≥]/);
  await expect(page.locator("#carrying")).not.toHaveAttribute("data-vectors");
  for (const across of [6, 7, 8, 9]) await tapSquare(page, across, 0);
  await expect.poll(() => solid(page)).toBe(4);
  await expect(rows(page)).toHaveText([/^1998.*650, 750, 850, 950$/]);
  await expect(page.locator("main")).not.toContainText(/165|[<>≤≥]/);
  await expect(caption(page)).toContainText("Does the middle digit matter?");
  await app.tap("middle digit: 2");
  await expect(tried(page)).toHaveText("Try a number.");
  await app.tap("Show all");
  await expect(rows(page)).toHaveCount(5);
  await expect(page).not.toHaveURL(/blank/);
  await expect.poll(() => solid(page)).toBeGreaterThan(40);
  await app.tap("Hide the colours");
  await expect.poll(() => solid(page)).toBe(0);
  await expect(rows(page)).toHaveCount(0);
  await page.locator("#slice").press("Enter");
  await expect(tried(page)).toHaveText("920 gives 1998.");
});

test("on a projector, symbols have the paper's seven rows in view with the plot and the working", async ({
  app,
  page,
}) => {
  await app.open(CELLS);
  for (const labels of ["words", "symbols"]) {
    if (labels === "symbols") await app.tap("Symbols");
    for (const width of [1366, 1024]) {
      await page.setViewportSize({ width, height: 768 });
      const pieces = [page.locator("#slice"), page.locator(".strip"), page.locator("#carrying"), rows(page).first()];
      for (const piece of [...pieces, rows(page).last()]) await expect(piece).toBeInViewport({ ratio: 0.99 });
    }
  }
  await expect(rows(page)).toHaveCount(7);
  await expect(rows(page).first()).toHaveText(/^A1998\(−1, 9, 10\)\(0, −1, −1\)c < b ≤ a✓ yes25165$/);
  await number(page).fill("258");
  await expect(page.locator(".readings")).toContainText(/1110\. Keep the sign: −1998\. Smaller from larger: 1998\./);
  for (const row of await rows(page).all()) await expect(row).toBeInViewport({ ratio: 0.99 });
  await app.tap("Of all 1000");
  expect(await column(page, "count")).toBe("10 120 165 165 165 165 210");
  await app.tap("Only what works", "By answer");
  await expect(rows(page).locator(".count")).toHaveText(["165", "330"]);
  await page.getByRole("link", { name: "Subtract the smaller from the larger" }).click();
  await expect(tried(page)).toHaveText("258 gives 1998.");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });
  test("a tap's answer is in view, the plot stays put, and nothing scrolls sideways", async ({ app, page }) => {
    await app.open("#trip=cab,bac,acb&number=753");
    await expect(app.button("Cells")).toBeInViewport();
    await app.tap("Cells");
    const place = await page.locator("#slice").boundingBox();
    for (const [across, up, said] of [
      [8, 0, "850 gives 909."],
      [1, 8, "158 − 815 goes below 0."],
    ]) {
      await tapSquare(page, across, up);
      await expect(tried(page)).toHaveText(said);
      await expect(tried(page)).toBeInViewport({ ratio: 1 });
      expect(await page.locator("#slice").boundingBox()).toEqual(place);
    }
    await rows(page).first().click();
    await expect(page.locator("#slice")).toBeInViewport({ ratio: 0.99 });
    for (const link of ["trip=cab,bac,acb&labels=symbols", "r=1-sigma+tau(mu-tau)&labels=words", "n=12"]) {
      await page.evaluate((link) => (location.hash = `${link}&view=cells`), link);
      await expect(page).toHaveURL(/r=.*view=cells/);
      await expect(page.locator("#cells .selected")).toBeAttached();
      const wide = () =>
        [...document.querySelectorAll("html, .panel, .rows")].filter((it) => it.scrollWidth > it.clientWidth);
      expect(await page.evaluate(`(${wide})().length`), link).toBe(0);
    }
  });
});

test.describe("on a dense screen in forced colours", () => {
  test.use({ deviceScaleFactor: 2 });
  test("a square keeps the colour of its row, and the walls are in the reader's ink", async ({ app, page }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
    await app.open("#view=cells&plus=937&number=593&theme=light");
    await expect(tried(page)).toHaveText("593 gives 2026.");
    await expect(rows(page).locator(".swatch")).toHaveText(["2026", "937", "below 0"]);
    expect(await tableOf(app)).toEqual(inThePaper("1089"));
    const key = await rows(page)
      .locator(".swatch")
      .first()
      .evaluate((it) => getComputedStyle(it).backgroundColor);
    await expect.poll(async () => `rgb(${(await squares(page))["90"].slice(0, 3).join(", ")})`).toBe(key);
    const [density, wall, ink] = await page.locator("#slice").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(canvas.width * 0.55, canvas.height * 0.495, 1, 1);
      const density = Math.round(canvas.width / canvas.clientWidth);
      return [density, `rgb(${data.slice(0, 3).join(", ")})`, getComputedStyle(document.body).color];
    });
    expect([density, wall]).toEqual([2, ink]);
  });
});

test("four digits have two axes and two strips, and a sum that is no trick has cells but no answers", async ({
  app,
  page,
}) => {
  await app.open("#view=cells&n=4&number=7531");
  await app.tap("second digit: 0", "third digit: 9");
  await expect(number(page)).toHaveValue("7091");
  await page.getByRole("combobox", { name: "Up" }).selectOption("second digit");
  await app.tap("last digit: 4");
  await tapSquare(page, 8, 2);
  await expect(number(page)).toHaveValue("8294");
  await page.evaluate(() => (location.hash = "view=cells&r=acb+bac+bca+cab+cba&number=593"));
  await expect(tried(page)).toHaveText("593 gives 3181.");
  await expect(page.locator("#carrying")).toContainText("no common divisor");
  await expect(page.locator("#cells .selected .output")).toHaveText("–");
});

test("a trick of several parts has its steps one tap away, and a working for each part", async ({ app, page }) => {
  await app.open("#trip=cab,bac,acb&number=853&view=cells");
  const working = page.locator("#carrying .carrying-body");
  await expect(working).toContainText("last to front");
  await app.tap("2");
  await expect(working).toContainText("swap first two");
  await app.tap(/Steps$/);
  await expect(app.dialog).toContainText(/Add up the boxes.*Keep any 0 in front/);
});

test("the cube turns by keys and by drag, pulls apart, and has a key to its letters", async ({ app, page }) => {
  await app.open(CELLS);
  await app.tap("Cube");
  const cube = page.locator("#cube");
  const picture = () => cube.evaluate((canvas) => canvas.toDataURL());
  const changes = async (action) => {
    const before = await picture();
    await action();
    await expect.poll(async () => (await picture()) !== before).toBe(true);
  };
  await expect(cube).toHaveAccessibleName(/1000\. Cells shown: 7\..*753 is in cell A\./);
  await expect(page.locator(".cube-key")).toContainText(/A 1998B 999C 999D below 0/);
  await expect(cube).toHaveCSS("touch-action", "pan-y");
  await changes(() => cube.press("ArrowLeft"));
  await changes(() => cube.dragTo(cube, { sourcePosition: { x: 60, y: 90 }, targetPosition: { x: 140, y: 110 } }));
  for (const name of ["Turn the cube", "middle digit: 1", "Pull apart", "Hide what fails"])
    await changes(() => app.tap(name));
  await expect(cube).toHaveAccessibleName(/495\. Cells shown: 3\./);
  await page.evaluate(() => (location.hash = "figure=cube"));
  await expect(page.locator("[data-figure] .cube")).not.toContainText("slice");
});

test("the table is downloaded with all its rows", async ({ app, page }) => {
  await app.open(CELLS);
  await app.tap("Only what works", "Download");
  await expect(app.dialog).toContainText("all the rows");
  const file = (name) => downloaded(page, () => app.tap(name));
  expect(await file(/^CSV/)).toMatch(/^\ufeffCell,.*\r\nA,"c < b ≤ a",1998,/);
  expect(await file(/^Semicolon/)).toMatch(/^\ufeffCell;.*\r\nA;"c < b ≤ a";1998;/);
  expect(JSON.parse(await file(/^JSON/)).cells).toHaveLength(7);
  expect(await file(/^LaTeX/)).toContain("$c < b \\le a$");
  await expect(app.dialog).toContainText("-cells.tex");
});

test("a long table holds the rows in view, and abandoned work never shows", { tag: "@slow" }, async ({ app, page }) => {
  await app.open("#r=N<rho>((1-rho)(1+(1,4,2)(3,7,5)))&n=8&view=cells");
  await expect(page.locator(".list").getByRole("progressbar", { name: "Trying every number" })).toBeVisible();
  await expect(page.locator("#carrying")).toHaveAttribute("data-vectors");
  await page.evaluate(() => (location.hash = "#r=(1+sigma)(1-sigma)&n=20&view=cells&labels=symbols"));
  await expect(page.getByText("17,711 cells cover all 100,000,000,000,000,000,000 numbers")).toBeAttached();
  await expect(app.button("By answer")).toHaveAttribute("aria-pressed", "true");
  await app.tap("By answer");
  await expect(page.locator("#cells .selected[data-carries]")).toBeInViewport();
  expect(await app.rows.count()).toBeLessThan(50);
  await page
    .getByRole("group", { name: "Table of cells" })
    .evaluate((rows) => rows.scrollTo(0, rows.firstElementChild.offsetHeight - 300));
  await expect(app.rows.last()).toHaveAttribute("data-count", "10000000000");
  for (const piece of [app.rows.last(), page.locator("#cells thead"), app.button("By answer")]) {
    await expect(piece).toBeInViewport();
  }
  await app.tap("Download", /^JSON/);
  await expect(app.dialog.getByRole("alert")).toContainText(/about \d+ MB/);
  await app.tap("Download it anyway");
  await expect(app.dialog.getByLabel("Writing the file")).toBeVisible();
});

test("where the cells are too many, the table lists the answers", { tag: "@slow" }, async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&n=20&view=cells");
  await expect(page.getByText(/100,000 cells.*give 19 different answers/)).toBeAttached({ timeout: 30_000 });
  await app.tap("Only what works");
  const multiples = Array.from({ length: 19 }, (_, k) => BigInt(19 - k) * (10n ** 20n - 1n));
  expect(await column(page, "output")).toBe(multiples.join(" "));
  await app.tap("Download");
  const { answers } = JSON.parse(await downloaded(page, () => app.tap(/^JSON/)));
  expect(answers.filter((answer) => answer.friendly)).toHaveLength(19);
});

test("each limit is refused by name", { tag: "@slow" }, async ({ app, page }) => {
  const seven = "N<(1,2),(1,2,3,4,5,6,7)>";
  await app.open("#builder=sums");
  for (const [link, cause] of [
    ["n=21", "from 2 to 20"],
    ["base=17", "from 2 to 16"],
    [`r=${Array(9).fill("(1-tau)").join("+")}`, "8 parts"],
    ["r=(1+tau)^99", "±1000"],
    ["r=N<rho,(1,2)>(1-rho)&n=20", "5040 different"],
    [`r=${"1+".repeat(10_001)}`, "20,000 characters"],
    [`r=${"(".repeat(33)}tau${")".repeat(33)}`, "32 deep"],
    [`r=${seven}${seven}(1-tau)`, "work limit of 2,000,000"],
    [`r=${seven}N<(7,8),(7,8,9,10,11,12,13)>`, "work limit of 25,401,600"],
    ["r=(1-rho)+(1-sigma)&n=20&view=cells", "Counting the cells passes the work limit"],
  ]) {
    await page.evaluate((link) => (location.hash = link), link);
    await expect(page.locator("main")).toContainText(cause, { timeout: 30_000 });
  }
});
