import { readFileSync } from "node:fs";
import { ROTATION, expect, test } from "./app.js";

const table = (app) =>
  app.rows.evaluateAll((rows) =>
    rows.map(({ dataset }) => `${dataset.carries} ${dataset.count} ${dataset.output}`).sort(),
  );
const inThePaper = (name) =>
  JSON.parse(readFileSync("tests/library/cases/paper.json", "utf8"))
    .find((system) => system.name === name)
    .cells.map((cell) => `${JSON.stringify(cell.carries)} ${cell.count} ${cell.output}`)
    .sort();
const SECOND_BOX = /^Then do this/;

test("it opens on 1089, and fits a projector", async ({ app, page }) => {
  await app.open();
  await expect(app.headline).toHaveText("Pick abc with a > c. You always get 1089");
  await expect(page.getByText("593 − 395 = 198, then 198 + 891 = 1089")).toBeVisible();
  expect(await table(app)).toEqual(inThePaper("1089"));
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("the rotation trick is tapped out on the triangle", async ({ app, page }) => {
  await app.open();
  await app.tap("Start over", "1, keep");
  await page.locator(".figure .turn .target").click({ force: true });
  await expect(page.getByText("turn → 359")).toBeVisible();
  await expect(page.locator(".disc.moving")).toHaveCount(3);
  await app.tap("Change the sign of rho, turn", SECOND_BOX, "1, keep", "rho, turn");
  await expect(page.getByText("Something is left over")).toBeVisible();
  await expect(page.getByText(/have the same carries, but give/)).toBeVisible();
  await expect(app.rows.first()).toHaveAttribute("data-output", "");
  await app.tap("rho squared, 2 turns");
  await expect(page.getByText("Everything cancels")).toBeVisible();
  await expect(page.locator(".balance .struck")).toHaveCount(6);
  expect(await table(app)).toEqual(inThePaper("rotation"));
});

test("the 10989 trick is tapped out on the square", async ({ app }) => {
  await app.open();
  await app.tap(
    "□ 4 digits",
    "Start over",
    "1, keep",
    "sigma, reverse",
    "Change the sign of sigma, reverse",
    SECOND_BOX,
    "1, keep",
  );
  await app.tap(
    "Add a part",
    "mu, swap b and c",
    "tau, swap a and d",
    "Change the sign of tau, swap a and d",
    SECOND_BOX,
    "tau, swap a and d",
  );
  await expect(app.headline).toHaveText("Pick abcd with a > d, b ≥ c. You always get 10989");
  expect(await table(app)).toEqual(inThePaper("square, two parts"));
  await app.tap("Label round the edge");
  await expect(app.button("rho, turn")).toBeVisible();
  await app.tap("Remove this part");
  await expect(app.headline).toContainText("Not a trick");
});

test("multiples change, and everything can be undone", async ({ app, page }) => {
  await app.open();
  await app.tap("minus mu 2, swap a and c", "More of it");
  await expect(app.button("minus 2 times mu 2, swap a and c")).toBeVisible();
  await app.tap("Remove", "□ 4 digits", "Undo", "Undo", "Undo");
  await expect(app.headline).toContainText("1089");
  await expect(app.button("Undo")).toBeDisabled();
  await app.tap("Redo");
  await expect(page).toHaveURL(/1-2mu2/);
});

test("digits that cancel without their symmetries are called just that", async ({ app, page }) => {
  await app.open("#r=(1+rho+rho^2)(1-mu2)");
  await expect(page.getByText("The symmetries do not cancel, but the digits do")).toBeVisible();
  await expect(app.headline).toContainText("1998");
});

test("table, plot, figure and headline follow one selection", async ({ app, page }) => {
  await app.open(ROTATION);
  await app.tap("Cell C");
  await expect(app.headline).toContainText("b ≤ c < a");
  const plot = page.locator("#slice");
  const { width } = await plot.boundingBox();
  await plot.click({ position: { x: (width * 2.3) / 10.8, y: (width * 1.5) / 10.8 } });
  await expect(app.number).toHaveValue("158");
  await expect(page.locator("#cells .selected")).toContainText("a ≤ b ≤ c, a < c");
  await plot.press("ArrowRight");
  await app.tap("Decrease c", "b = 9");
  await expect(page.getByRole("img", { name: "A triangle: a is 2, b is 9, c is 7" })).toBeVisible();
  await app.number.fill("1 8");
  await expect(page).toHaveURL(/number=018/);
  await app.number.fill("1234");
  await expect(page.getByText("too long: it has 4 digits")).toBeVisible();
  await expect(app.number).toHaveValue("1234");
});

test("the table sorts, filters and groups", async ({ app, page }) => {
  await app.open(ROTATION);
  const column = (name) =>
    page.locator("#cells tbody tr").evaluateAll((rows, name) => rows.map((row) => row.dataset[name]).join(" "), name);
  await app.tap("Numbers");
  expect(await column("count")).toBe("10 120 165 165 165 165 210");
  await app.tap("Can be performed", "Answer", "Carries c");
  expect(await column("output")).toBe("999 999 1998");
  await expect(app.rows.last()).toContainText("(0, −1, −1)");
  await app.tap("By answer");
  expect(await column("count")).toBe("330 165");
  await expect(page.locator("#cells")).toContainText("c ≤ a < b or b ≤ c < a");
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });
  test("each square of the plot has its cell's colour", async ({ app, page }) => {
    await app.open("#number=593");
    const [above, below, equal] = await page
      .locator("#cells .swatch")
      .evaluateAll((all) => all.map((swatch) => swatch.style.backgroundColor));
    const squares = () =>
      page.locator("#slice").evaluate((canvas) => {
        const at = (squares) => (squares * canvas.width) / 10.8;
        const colour = (a, c) =>
          canvas
            .getContext("2d")
            .getImageData(at(1.04 + a), at(9.24 - c), 1, 1)
            .data.slice(0, 3);
        return [
          canvas.width / canvas.clientWidth,
          ...Array.from({ length: 100 }, (_, k) => `rgb(${colour(k % 10, Math.floor(k / 10)).join(", ")})`),
        ];
      });
    const expected = Array.from(
      { length: 100 },
      (_, k) => [below, equal, above][Math.sign((k % 10) - Math.floor(k / 10)) + 1],
    );
    await expect.poll(squares).toEqual([2, ...expected]);
  });
});

test("links are followed and kept current without adding history", async ({ app, page }) => {
  await app.open("#r=(1+sigma)(1-sigma)&base=16&unknown=1");
  await expect(app.headline).toContainText("10EF in base 16");
  const entries = await page.evaluate(() => history.length);
  await app.tap("rho, turn");
  await expect(page).toHaveURL(/#r=%281\+mu2%29%281-mu2\+rho%29&n=3&base=16&number=\w+&view=build$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.evaluate(() => (location.hash = "#r=(1+tau)(1-<b>&base=99"));
  await expect(page.getByRole("alert")).toContainText("“base=99” cannot be used");
  await expect(page.getByLabel("Relation", { exact: true })).toHaveValue("(1+tau)(1-<b>");
  await expect(app.rows).toHaveCount(3);
});

test("every example loads into the picker", async ({ app, page }) => {
  await app.open();
  for (const [name, cells] of [
    ["Klein trick: reverse", 8],
    ["A longer rotation", 15],
    ["1089 in reverse", 5],
  ]) {
    await app.tap("Examples", new RegExp(`^${name}`));
    await expect(app.rows).toHaveCount(cells);
  }
  await app.tap("Examples", /^A warning/);
  await expect(page.getByText("1000 cells cover all 1000 numbers; 0 can be performed.")).toBeVisible();
});

test("typed text and the picker stay in step", async ({ app, page }) => {
  await app.open();
  await app.tap("Type it");
  const field = page.getByLabel("Relation", { exact: true });
  await expect(field).toHaveValue("(1 + μ2)∘(1 − μ2)");
  await field.fill("(1+(1,3))*(1-(1,2,3)*(1,2))");
  await expect(page.getByText("GAP and Sage multiply the other way")).toBeVisible();
  await app.tap("Use their order");
  await expect(field).toHaveValue("(1 − μ1)∘(1 + μ2)");
  await field.fill("(1+t)(1-t), t=(12)");
  await expect(app.headline).toContainText("990");
  await field.fill("(1+(14))(1-(14))");
  await expect(page.locator("mark")).toHaveText("14");
  await expect(app.headline).toContainText("990");
  await app.tap("Read it on 4 digits");
  await expect(field).toHaveValue("(1+(14))(1-(14))");
  await app.tap("mu, swap b and c");
  await expect(field).toHaveValue("(1 + τ)∘(1 − τ + μ)");
});

test("more digits, other bases and tiles of one's own", async ({ app, page }) => {
  await app.open();
  await app.tap("More");
  await app.dialog.getByRole("combobox", { name: "Digits" }).selectOption("5");
  await app.dialog.getByRole("combobox", { name: "Base" }).selectOption("8");
  await expect(app.rows).toHaveCount(8);
  await app.tap("a", "b", "Add it to the first box");
  await expect(page).toHaveURL(/1-sigma\+%281,2%29%29&n=5&base=8/);
  await expect(app.button("b a c d e, swap a and b")).toBeVisible();
});

test("a long table holds the rows in view, and abandoned work never shows", async ({ app, page }) => {
  await app.open("#r=N<rho>((1-rho)(1+(1,4,2)(3,7,5)))&n=8");
  await expect(page.getByRole("progressbar", { name: "Counting the cells" })).toBeVisible();
  await expect(page.locator(".working")).toContainText("then");
  await page.evaluate(() => (location.hash = "#r=(1+sigma)(1-sigma)&n=20"));
  await expect(page.getByText("17,711 cells cover all 100,000,000,000,000,000,000 numbers")).toBeVisible();
  expect(await app.rows.count()).toBeLessThan(50);
  await expect(page.locator("#cells .selected")).toBeInViewport();
  await page.getByRole("group", { name: "Table of cells" }).evaluate((rows) => rows.scrollTo(0, 1e7));
  await expect(app.rows.last()).toHaveAttribute("data-count", "10000000000");
  await expect(app.rows.last()).toBeInViewport();
});

test("each limit is refused by name", async ({ app, page }) => {
  const seven = "N<(1,2),(1,2,3,4,5,6,7)>";
  await app.open();
  for (const [link, cause] of [
    ["n=21", "from 2 to 20"],
    ["base=17", "from 2 to 16"],
    [`r=${Array(9).fill("(1-tau)").join("+")}`, "8 parts"],
    ["r=(1+tau)^99", "±1,000"],
    ["r=N<rho,(1,2)>(1-rho)&n=20", "5,040 different"],
    [`r=${"1+".repeat(10_001)}`, "20,000 characters"],
    [`r=${"(".repeat(33)}tau${")".repeat(33)}`, "32 deep"],
    [`r=${seven}${seven}(1-tau)`, "work limit of 2,000,000"],
    [`r=${seven}N<(7,8),(7,8,9,10,11,12,13)>`, "work limit of 25,401,600"],
    ["r=(1-rho)+(1-sigma)&n=20", "Counting the cells passes the work limit"],
    ["r=N<rho>(1-rho)&n=20", "100,000 cells"],
  ]) {
    await page.evaluate((link) => (location.hash = link), link);
    await expect(page.locator("main")).toContainText(cause, { timeout: 30_000 });
  }
  await expect(page.getByText("Everything cancels")).toBeVisible();
  await expect(app.headline).toContainText("gives");
});

test.describe("when the wasm is slow or missing", () => {
  test.use({ expectedErrors: /Failed to (load|fetch)/, serviceWorkers: "block" });
  test("the page says so", async ({ app, page, site }) => {
    const requested = new Promise((resolve) => page.route(/\.wasm/, resolve));
    await page.goto(site.url, { waitUntil: "commit" });
    await expect(page.getByText("Loading Number tricks")).toBeVisible();
    await (await requested).abort();
    await page.route(/\.wasm/, (route) => route.abort());
    await expect(page.getByRole("alert")).toContainText("could not load");
    await expect(app.button("Reload")).toBeVisible();
  });
});
