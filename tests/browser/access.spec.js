import AxeBuilder from "@axe-core/playwright";
import { ROTATION, expect, test } from "./app.js";

const PERFORM = "#number=593&view=perform";
/** A link, and the taps that reach a screen or a dialog from it. */
const SCREENS = [
  [ROTATION],
  ["#r=1-sigma+tau(mu-tau)", "plus 1, keep"],
  ["#r=(1+sigma)(1-sigma)&n=12&base=16"],
  ["#r=(1+tau"],
  ["#challenge=cancel", "Finish it", "Show whole solutions"],
  ...["Examples", "More", "Why?", "Keep", "Share"].map((name) => [ROTATION, name]),
  [ROTATION, "Share", "Embed"],
  [ROTATION, "Share", "Export"],
  [`${ROTATION}&embed=1`],
  [`${ROTATION}&view=perform`],
  ...[0, 4, 9].map((taps) => [PERFORM, ...Array(taps).fill("Next")]),
  [PERFORM, ...Array(9).fill("Next"), "Next: Why?"],
  ...["Whole class", "I got something else", "Worksheet"].map((name) => [PERFORM, name]),
  ["#view=discover", /^First mu 3.*then rho, turn/],
  ["#view=discover", "Fill it in yourself"],
  ["#view=discover&answer=1998", "990"],
  ...["subgroup", "challenges", "mine"].map((way) => [`#view=discover&way=${way}`]),
];

async function* screens(app) {
  for (const [link, ...taps] of SCREENS) {
    await app.open(link);
    for (const name of taps) await app.button(name).first().click();
    yield `${link} ${taps}`;
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for await (const screen of screens(app)) {
      const { violations } = await new AxeBuilder({ page })
        .options({ rules: { "target-size": { enabled: true } } })
        .analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`),
          screen,
        )
        .toEqual([]);
    }
  });
}

// 683 px is a projector at 200% zoom.
for (const width of [320, 683]) {
  test(`nothing scrolls sideways at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 568 });
    for await (const screen of screens(app)) {
      const spill = await page
        .locator("html, .sheet-body")
        .evaluateAll((all) => Math.max(...all.map((box) => box.scrollWidth - box.clientWidth)));
      expect.soft(spill, screen).toBe(0);
    }
  });
}

test("the keyboard's focus is never lost, and a new verdict is announced", async ({ app, page }) => {
  const enter = async (name) => {
    await app.button(name).first().press("Enter");
    await expect(page.locator(":focus"), String(name)).toBeVisible();
  };
  await app.open();
  await enter("rho, turn");
  await expect(app.button("rho, turn")).toBeFocused();
  await expect(page.getByRole("status").getByText("Something is left over")).toBeVisible();
  for (const name of [
    "plus rho, turn",
    "Remove",
    "Add a part",
    "Remove this part",
    "Start over",
    "Undo",
    "Cell B",
    "Try one that works",
    "Examples",
    /^The rotation/,
  ])
    await enter(name);
  for (const name of [
    "mu 1, swap b and c",
    "Finish it",
    "Close",
    "Undo",
    "Discover",
    "Challenges",
    "Perform",
    "Next",
    "Next",
  ])
    await enter(name);
});
