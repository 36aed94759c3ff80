import { ROTATION, expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";
import { fingers, frame, openPost } from "./post.js";

/** Each figure, with something that only it has. */
const FIGURES = {
  shape: "#trip",
  table: "#cells",
  slice: "#slice",
  cube: "#cube",
  carrying: "#carrying",
  moves: ".two-moves",
  why: "#why",
  growth: "[data-picture=growth] canvas",
};

/** Runs in the page: whatever scrolls, and every control that lies outside the window. */
function overflowing() {
  const scrolls = (box) =>
    (box === document.documentElement || /auto|scroll/.test(getComputedStyle(box).overflow)) &&
    (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1);
  const isOutside = (box) => {
    const { left, right, bottom } = box.getBoundingClientRect();
    return box.matches("a, button") && (left < -1 || right > innerWidth + 1 || bottom > innerHeight + 1);
  };
  const all = [...document.querySelectorAll("*")];
  return all.filter((box) => scrolls(box) || isOutside(box)).map((box) => box.cloneNode().outerHTML);
}

for (const [name, part] of Object.entries(FIGURES)) {
  test(`the figure ${name} stands alone, and fits each frame`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open(`${ROTATION}&figure=${name}`);
    for (const width of [700, 640, 360]) {
      await page.setViewportSize({ width, height: 500 });
      await expect(page.locator(`[data-figure=${name}] ${part}`)).toBeInViewport();
      await expect.poll(() => page.evaluate(overflowing)).toEqual([]);
    }
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name === "moves" ? "The moves" : /^Last to front/);
    await expect(page.getByRole("navigation")).toHaveCount(0);
    expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
    await expect(page.getByRole("link", { name: "Full app" })).toHaveAttribute("href", /#r=(?!.*(figure|embed)=)/);
    await expectAccessible(page);
  });
}

test(
  "every figure takes a long trick, a pattern, a trip that is not home and what is no trick",
  { tag: "@slow" },
  async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 500 });
    await app.open("#embed=1");
    for (const trick of ["r=N<rho>(1-rho)&n=7&base=12", "r=1+tau&n=2", "trip=badc", "r=(1+rho)(1-rho)"]) {
      for (const name of Object.keys(FIGURES)) {
        await page.evaluate((link) => (location.hash = link), `${trick}&figure=${name}`);
        await expect(page.locator(`[data-figure=${name}]`).getByRole("link", { name: "Full app" })).toBeInViewport();
        expect(await page.evaluate(() => document.documentElement.scrollHeight), `${trick} ${name}`).toBe(500);
      }
    }
  },
);

test("a reader makes a trip, which is not kept, and takes it to the full app", async ({ app, page, context }) => {
  await app.open("#trip=&figure=shape");
  await app.tap("reverse", "reverse");
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "1089");
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
  await page.getByText("Steps", { exact: true }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "backwards" }).first()).toBeVisible();
  const [tab] = await Promise.all([context.waitForEvent("page"), page.getByRole("link", { name: "Full app" }).click()]);
  await expect(tab).toHaveURL(/#r=.*&trip=cba,cba(&number=\d+)?$/);
});

test("the figure why is stepped through to its rule", async ({ app, page }) => {
  await app.open("#trip=cba,cba&number=852&figure=why");
  const beats = Number(await page.locator("#why").getAttribute("data-beats"));
  for (let beat = 1; beat < beats; beat++) await page.keyboard.press("PageDown");
  await expect(page.locator("#why")).toContainText("you get 1089 whenever the first digit is bigger than the last");
});

test("a fixed figure has nothing that changes its trick", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab&picker=0&figure=shape");
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "1998");
  await expect(page.locator("[data-move]:visible")).toHaveCount(0);
  for (const [picker, families] of [
    ["1", 1],
    ["0", 0],
  ]) {
    await app.open(`${ROTATION}&picker=${picker}&figure=growth`);
    await expect(page.getByRole("heading", { name: "Last to front, in base 10" })).toBeVisible();
    await expect(page.locator(".families")).toHaveCount(families);
  }
});

test("in a small frame, the shape shows its steps, and warns of a number that breaks the rule", async ({
  app,
  page,
}) => {
  await app.open("#trip=cab,bac&figure=shape");
  await app.tap("swap last two");
  const steps = page.locator("#trip").getByRole("list").filter({ hasText: "add up the boxes" });
  await expect(steps).toContainText(/684.*207.*018.*909/);
  for (const width of [640, 360]) {
    await page.setViewportSize({ width, height: 500 });
    await expect(steps).toBeInViewport({ ratio: 1 });
  }
  await app.number.fill("258");
  await expect(page.getByText("258 breaks")).toBeInViewport({ ratio: 1 });
  await expect(app.button("reverse")).toBeInViewport({ ratio: 1 });
});

test("under forced colours, a themed figure is drawn for the system's background", async ({ app, page }) => {
  await app.open("#trip=cab&theme=dark&figure=shape");
  const arrow = page.locator("#trip [data-move=cab] .mark");
  await expect(arrow).toHaveCSS("stroke", "rgb(243, 244, 255)");
  await page.emulateMedia({ forcedColors: "active", colorScheme: "light" });
  await expect(arrow).toHaveCSS("stroke", "rgb(29, 33, 80)");
});

test.describe("under fingers", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

  /** The point at some angle and distance from the middle of the shape. */
  async function around(scope) {
    const { x, y, width, height } = await scope.getByRole("img", { name: /^A triangle/ }).boundingBox();
    const [across, down] = [x + width / 2, y + height / 2 + 0.06 * Math.min(width, height)];
    return (degrees, radius) => {
      const angle = (degrees * Math.PI) / 180;
      return [across + radius * Math.cos(angle), down + radius * Math.sin(angle)];
    };
  }

  test("the shape follows one finger, and a pinch makes no move", async ({ app, page }) => {
    await app.open("#trip=&number=853");
    const [at, hand, thumb] = [await around(page), await fingers(page), [2, 690]];
    const drag = async (way, others) => {
      await hand.press({ ...others, 1: at(270, 28) });
      for (const angle of [40, 80, 120]) await hand.move({ ...others, 1: at(270 + way * angle, 28) });
    };
    await hand.press({ 0: at(180, 10), 1: at(0, 10) });
    for (const radius of [30, 60]) await hand.move({ 0: at(180 + radius, radius), 1: at(radius, radius) });
    await hand.lift({});

    await hand.press({ 0: thumb });
    await drag(1, { 0: thumb });
    await hand.lift({});
    await expect(page).toHaveURL(/#trip=bca&/);

    await drag(1, {});
    await hand.press({ 1: at(30, 28), 2: at(200, 20) });
    await hand.lift({ 2: at(200, 20) });
    for (const angle of [-30, -90, -150, -210]) await hand.move({ 1: at(angle, 28) });
    await hand.lift({});
    await expect(page).toHaveURL(/trip=bca,cab&/);
  });

  test("in a post, a swipe up the shape scrolls, and a tap turns it", async ({ app, page, site }) => {
    const figure = frame(`${site.url}#trip=&number=853&figure=shape`, 'width="370" height="600"');
    await openPost(page, site, `<p style="height:100px"></p>${figure}<p style="height:2000px"></p>`);
    const [inner, hand] = [page.frameLocator("iframe"), await fingers(page)];
    await page.touchscreen.tap(...(await around(inner))(0, 5));
    await expect(inner.getByRole("link", { name: "Full app" })).toHaveAttribute("href", /#trip=cab&/);
    const [x, y] = (await around(inner))(0, 20);
    await hand.press({ 0: [x, y] });
    for (const up of [20, 50, 90]) await hand.move({ 0: [x, y - up] });
    await hand.lift({});
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(inner.getByRole("link", { name: "Full app" })).toHaveAttribute("href", /#trip=cab&/);
    await expect(app.dialog).toHaveCount(0);
  });
});
