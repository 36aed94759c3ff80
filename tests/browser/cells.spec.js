// Try any number: the plot, its key in words, and the paper's table.
import { ROTATION, expect, inThePaper, tableOf, test } from "./app.js";
import { expectAccessible } from "./checks.js";

const SUMS = `${ROTATION}&builder=sums`;

const column = (page, name) =>
  page.locator("#cells tbody tr").evaluateAll((rows, name) => rows.map((row) => row.dataset[name]).join(" "), name);
const tried = (page) => page.locator(".tried");

/** Taps the square with two digits. With Symbols on, the axes take 0.8 of a square. */
async function tapSquare(page, across, up, gutter = 0) {
  const { width, height } = await page.locator("#slice").boundingBox();
  const position = { x: (width * (gutter + across + 0.5)) / (10 + gutter), y: (height * (9.5 - up)) / (10 + gutter) };
  await page.locator("#slice").click({ position });
}

test("every square answers a tap, and a grey one says why it fails", async ({ app, page }) => {
  await app.open(SUMS);
  for (const [across, up, said] of [
    [9, 1, "951 gives 1998."],
    [3, 1, "351 gives 999."],
    [1, 8, "158 − 815 goes below zero."],
    [5, 5, "With 555, the sums come to 0."],
  ]) {
    await tapSquare(page, across, up);
    await expect(tried(page)).toHaveText(said);
  }
  await page.locator("#slice").press("ArrowRight");
  await app.tap("Decrease: middle digit");
  await expect(page.getByRole("img", { name: "A triangle with the digits 6, 4, 5" })).toBeVisible();
});

test("the numbers that obey the ask are framed", async ({ app, page }) => {
  await app.open(SUMS);
  await expect(page.getByText("Numbers where each digit is smaller than the one before")).toBeVisible();
  const frame = () =>
    page.locator(".plot .frame").evaluate((path) => {
      const { x, y, width, height } = path.getBBox();
      return [x, y, width, height];
    });
  await expect.poll(frame).toEqual([6, 5, 4, 5]);
  await app.tap("Decrease: middle digit");
  await expect.poll(frame).toEqual([5, 6, 5, 4]);
});

test("in words the table is the plot's key, and folded rows keep their data", async ({ app, page }) => {
  await app.open(SUMS);
  await expect(page.locator("#cells .answer")).toHaveText([
    /^999\s*\d{3}, \d{3}, \d{3}\s…\s*330 numbers$/,
    /^1998.*165 numbers$/,
    /^These do not work\s*505 numbers$/,
  ]);
  expect(await tableOf(app)).toEqual(inThePaper("rotation"));
  await expect(app.rows.filter({ visible: true })).toHaveCount(0);
  await app.tap("Answer 999");
  await expect(tried(page)).toContainText("gives 999");
  await expect(app.rows.filter({ visible: true })).toHaveText(Array(2).fill(/^Numbers where .*leave:.*165$/));
  await app.tap("Answer 999", "These do not work");
  await expect(app.rows.filter({ visible: true }).locator(".count p")).toContainText(["below 0", "gives 0"]);
  await expect(page.locator(".numbers")).not.toContainText(/cell|vector/i);
  await expectAccessible(page);
});

test("a show's last step is in the plot and both tables, but not in the released data", async ({ app, page }) => {
  await app.open("#plus=937&number=593&builder=sums");
  await expect(tried(page)).toHaveText("593 gives 2026.");
  await expect(app.button("Answer 2026")).toBeVisible();
  await app.tap("Symbols");
  await expect(app.rows.first().locator(".output")).toHaveText("2026");
  await expect(page.getByText("Each answer includes the last step: add 937.")).toBeVisible();
  expect(await tableOf(app)).toEqual(inThePaper("1089"));
});

test("on a phone, the tapped number's total is in view with the plot", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open(SUMS);
  await page.locator(".numbers").evaluate((panel) => panel.scrollIntoView());
  await tapSquare(page, 8, 0);
  await expect(tried(page)).toHaveText("850 gives 1998.");
  for (const piece of [tried(page), page.locator("#slice")]) await expect(piece).toBeInViewport({ ratio: 1 });
});

test("with Symbols on, table, plot, figure and headline follow one selection", async ({ app, page }) => {
  await app.open(`${ROTATION}&labels=symbols`);
  await expect(page.getByText("Across: first digit. Up: last digit.")).toBeVisible();
  await app.tap("Cell C");
  await expect(app.headline).toContainText("b ≤ c < a");
  await tapSquare(page, 1, 8, 0.8);
  await expect(app.number).toHaveValue("158");
  await expect(page.locator("#cells .selected")).toContainText("a ≤ b ≤ c, a < c");
  await page.locator("#slice").press("ArrowRight");
  await app.tap("More ways to look", "Decrease: last digit", "middle digit: 9", "Close");
  await expect(page.getByRole("img", { name: "A triangle with the digits 2, 9, 7" })).toBeVisible();
});

test("the table sorts, filters and groups", async ({ app, page }) => {
  await app.open(`${ROTATION}&labels=symbols`);
  await expect(page.getByText("2 different answers can be performed, by 495 numbers")).toBeVisible();
  await app.tap("Numbers");
  expect(await column(page, "count")).toBe("10 120 165 165 165 165 210");
  await app.tap("Only what works", "Answer", "Carries c");
  expect(await column(page, "output")).toBe("999 999 1998");
  await expect(app.rows.last()).toContainText("(0, −1, −1)");
  await app.tap("By answer");
  expect(await column(page, "count")).toBe("330 165");
  await expect(page.locator("#cells td.condition div")).toHaveText(["c ≤ a < b", "b ≤ c < a", "c < b ≤ a"]);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });
  test("each square of the plot has its cell's colour", async ({ app, page }) => {
    await app.open("#number=593&labels=symbols");
    await expect(app.rows).toHaveCount(3);
    const [above, below, equal] = await page
      .locator("#cells .swatch")
      .evaluateAll((all) => all.map((swatch) => swatch.style.backgroundColor));
    const squares = () =>
      page.locator("#slice").evaluate((canvas) => {
        const at = (squares, size) => (squares * size) / 10.8;
        const colour = (a, c) =>
          canvas
            .getContext("2d")
            .getImageData(at(1.0 + a, canvas.width), at(9.5 - c, canvas.height), 1, 1)
            .data.slice(0, 3);
        return [
          Math.round(canvas.width / canvas.clientWidth),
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

test("a long table holds the rows in view, and abandoned work never shows", async ({ app, page }) => {
  await app.open("#r=N<rho>((1-rho)(1+(1,4,2)(3,7,5)))&n=8");
  await expect(page.getByRole("progressbar", { name: "Trying every number" })).toBeVisible();
  await expect(app.sum(2)).toContainText("=");
  await page.evaluate(() => (location.hash = "#r=(1+sigma)(1-sigma)&n=20&builder=sums"));
  await expect(page.getByText("17,711 cells cover all 100,000,000,000,000,000,000 numbers")).toBeVisible();
  expect(await app.rows.count()).toBeLessThan(50);
  await expect(page.locator("#cells .selected")).toBeInViewport();
  const [answer, condition] = await Promise.all(
    ["output", "condition"].map((name) => page.locator(`#cells .selected .${name}`).boundingBox()),
  );
  expect(answer.y + answer.height).toBeLessThanOrEqual(condition.y + 1);
  await expect(page.locator(".numbers .names li").first()).toHaveText(/^1\s*[A-Z]+$/);
  await page
    .getByRole("group", { name: "Table of cells" })
    .evaluate((rows) => rows.scrollTo(0, rows.firstElementChild.offsetHeight - 200));
  await expect(app.rows.last()).toHaveAttribute("data-count", "10000000000");
  await expect(app.rows.last()).toBeInViewport();
});

test("where the cells are too many, the table lists the answers", async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&n=20&builder=sums");
  await expect(page.getByText(/100,000 cells.*19 different answers can be performed/)).toBeVisible();
  await app.tap("Only what works");
  const multiples = Array.from({ length: 19 }, (_, k) => BigInt(19 - k) * (10n ** 20n - 1n));
  expect(await column(page, "output")).toBe(multiples.join(" "));
  await expect(app.headline).toContainText("You always get");
});

test("above base ten, no cell is named like a digit", async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&base=16&labels=symbols");
  await expect(page.locator("#cells .swatch")).toHaveText([..."GHIJKLM"]);
});

test("each limit is refused by name", async ({ app, page }) => {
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
    ["r=(1-rho)+(1-sigma)&n=20", "Counting the cells passes the work limit"],
  ]) {
    await page.evaluate((link) => (location.hash = link), link);
    await expect(page.locator("main")).toContainText(cause, { timeout: 30_000 });
  }
});
