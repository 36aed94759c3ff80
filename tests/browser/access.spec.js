import { readFileSync, readdirSync } from "node:fs";
import { ROTATION, expect, test } from "./app.js";
import { violations } from "./checks.js";

/** A link, and the taps that reach a screen or a dialog from it. */
const SUMS = `${ROTATION}&builder=sums`;
const SCREENS = [
  [""],
  ["#trip=cab,bac"],
  ["#trip=dbca,acbd,dcba", "Show me how"],
  ["#trip=cab,bac", "Why must it come home?"],
  [`${ROTATION}&view=cells`, "Cube"],
  ["#view=cells&trip=cab,bac,acb", "Download"],
  ["#r=1-sigma+tau(mu-tau)&number=1357", /^plus my number/],
  ["#r=(1+sigma)(1-sigma)&n=12&base=16&builder=sums"],
  ["#r=(1+rho)(1-rho)&number=123", "Hint"],
  ["#r=0(1-rho)", "More", "Finish it for me"],
  ["#r=ab%2Bba"],
  ["#challenge=three-mirrors", "It cannot be done"],
  ...["Why?", "Save", "Amaze a friend"].map((name) => [ROTATION, name]),
  ...["Put it on a web page", "Download", "Make a pocket card"].map((name) => [ROTATION, "Amaze a friend", name]),
  [`${ROTATION}&embed=1`],
  [`${ROTATION}&view=magic`, "I’ve got my number"],
  [`${ROTATION}&view=perform`, "Next", "Next", "Next"],
  ["#view=perform", "More", "I got something else"],
  ["#view=perform", "More", "Worksheet"],
  ["#view=class"],
  ...["", "&lesson=2"].map((lesson) => [`#view=teach${lesson}`]),
  ["#view=discover", "Show", "The table"],
  ["#view=discover&answer=2014"],
  ...["challenges", "examples", "mine", "growth", "repeat"].map((way) => [`#view=discover&way=${way}`]),
];
const IN_SYMBOLS = [
  ["#view=cells&n=4&labels=symbols&number=1234"],
  [`${SUMS}&labels=symbols`],
  ["#r=(1+tau"],
  ["#view=discover&way=subgroup"],
];

/** A message that is missing shows its key, which starts as some other key does. */
function keyPattern() {
  const words = readdirSync("locales/en").map((file) => readFileSync(`locales/en/${file}`, "utf8"));
  const starts = new Set(words.join("\n").match(/^[a-z]+(?=-[\w-]+ *=)/gm));
  return new RegExp(`(?<![\\w-])(${[...starts].join("|")})-[a-z][\\w-]*`, "g");
}
const KEY = keyPattern();

async function expectOnlyWords(page, screen) {
  const said = await page.locator("body").ariaSnapshot();
  const shown = await page.locator("body").innerText();
  const words = `${shown}\n${said.replace(/^.*(\/url:|https?:).*$/gm, "")}`;
  const symbols = /[\p{Script=Greek}∘]|\b(?!abcd?\b|bad\b|dad\b|add\b)[a-d]{3,4}\b|\{|\beither\b/gu;
  expect.soft(words.match(symbols), screen).toBeNull();
  expect.soft(words.match(KEY), screen).toBeNull();
}

test("a rule that needs letters shows no marks on any screen", { tag: "@slow" }, async ({ app, page }) => {
  for (const keys of ["view=build", "view=magic", "view=perform", "view=class", "open=worksheet", "open=guided"]) {
    await app.open(`#r=N<rho>(1-rho)&n=20&${keys}`);
    await expect(page.locator("body"), keys).toContainText(", for the digits");
    await expect(page.locator("body"), keys).not.toContainText("<m>");
  }
});

const spill = (page) =>
  page
    .locator("html, .sheet-body")
    .evaluateAll((all) => Math.max(...all.map((box) => box.scrollWidth - box.clientWidth)));

// Each screen is held to every check in one visit. 683 px is a projector at 200% zoom.
for (const reached of [...SCREENS, ...IN_SYMBOLS]) {
  const [link, ...taps] = reached;
  const screen = [link || "the welcome", ...taps].join(", ");
  test(
    `plain words, axe in both themes, and no sideways scroll: ${screen}`,
    { tag: "@slow" },
    async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.open(link);
      for (const name of taps) await app.button(name).last().click();
      expect("Tap nav-build or trip-unheard-of.".match(KEY)).toEqual(["nav-build", "trip-unheard-of"]);
      if (SCREENS.includes(reached)) await expectOnlyWords(page, screen);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        expect.soft(await violations(page), colorScheme).toEqual([]);
      }
      for (const width of [683, 320]) {
        await page.setViewportSize({ width, height: 568 });
        await expect.poll(() => spill(page), `${width} px`).toBe(0);
      }
    },
  );
}

test("the keyboard's focus is never lost, and a new verdict is announced", async ({ app, page }) => {
  const enter = async (name) => {
    await app.button(name).first().press("Enter");
    await expect(page.locator(":focus"), String(name)).toBeVisible();
  };
  await app.open("#view=build&builder=sums");
  await enter(/^last to front,/);
  await expect(app.tile("last to front")).toBeFocused();
  await expect(page.getByRole("status").getByText("Not a trick yet")).toBeVisible();
  for (const names of [
    ["Start again", "Undo", "Hint", "Move the shape", "reverse", "reverse", "Show me how", "Just the answer"],
    ["Why?", "Close", "Cells", "Discover", "Moves", "Show", "The table"],
    ["Teach", "Menu", "Perform", "Next", "Next", "Try it on a friend", "I’ve got my number", "Done"],
  ])
    for (const name of names) await enter(name);
});

test("Enter alone leads through the acting out, and on through Why?", async ({ app }) => {
  await app.open("#trip=cab,cab,cab");
  await app.button("Show me how").press("Enter");
  await app.button("Just the answer").press("Enter");
  await expect(app.button("Amaze a friend")).toBeFocused();
  await app.button("Why?").press("Enter");
  await expect(app.button("Next")).toBeFocused();
});
