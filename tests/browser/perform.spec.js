import { ROTATION, expect, randomTrick, seeded, test } from "./app.js";
import { expectAccessible } from "./checks.js";
import { follow } from "./follow.js";

const BY_COLUMN = "A column at a time";

async function press(page, key, times = 1) {
  for (let time = 0; time < times; time++) await page.keyboard.press(key);
}

const title = (app) => app.stage.getByRole("heading");
const recapItems = (app) => app.stage.getByRole("list", { name: "All the steps" }).getByRole("listitem");
const recap = (app) => recapItems(app).locator(".equation");
const field = (app) => app.stage.getByLabel("The number");

/** Goes through the steps, and returns what each said to do. */
async function workThrough(app, page) {
  const said = [];
  while (!(await recap(app).count())) {
    const [step, sentence] = await app.stage.locator(".above, h2").allTextContents();
    if (step) said[step.match(/\d+/)[0] - 1] = sentence;
    await press(page, "PageDown");
  }
  return said;
}

test("the prediction is sealed until a press, and Build never flashes", async ({ app, page }) => {
  await page.addInitScript(() => {
    const look = () => (window.leaked ||= /1089|Start again/.test(document.getElementById("app")?.textContent ?? ""));
    new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await app.open("#view=perform");
  await expect(title(app)).toContainText("the first digit is bigger than the last");
  await page.keyboard.type("645");
  for (const [key, said, written] of [
    ["PageDown", "Write your starting number backwards.", ""],
    ["PageDown", "645", "645 → 546; 645 − 546 = 099"],
    [" ", "Write your last answer backwards.", ""],
    ["ArrowUp", "in front: 099", "645 → 546; 645 − 546 = 099"],
    ["ArrowRight", "Step 2 of 3", ""],
    ["ArrowDown", "Step 2 of 3", "099 → 990"],
  ]) {
    await press(page, key);
    await expect(app.stage).toContainText(said);
    await expect(app.stage.locator(".patter .unseen")).toHaveText(written);
  }
  await expect(app.stage.getByRole("list", { name: "The boxes so far" }).getByRole("listitem")).toHaveText([
    "099",
    "990",
  ]);
  expect(await page.evaluate(() => window.leaked)).toBe(false);
  await press(page, "PageDown", 3);
  await expect(page.locator(".prediction")).toBeEmpty();
  await app.tap("Open the envelope");
  await expect(page.locator(".prediction")).toHaveText("1089");
});

test("a subtraction is written either way, and the choice is kept unless a link fixes it", async ({ app, page }) => {
  const [marks, crossed] = [".marks:not(.below)", ".crossed"].map((it) => page.locator(`.column-sum ${it}`));
  await app.open("#n=4&number=7302&view=perform");
  await app.tap(BY_COLUMN);
  await press(page, "PageDown", 3);
  await expect(app.stage).toContainText("borrow from further left.12 − 7 = 5");
  await expect(marks).toHaveText(["", "2", "910", "12"]);
  await expect(crossed).toHaveText(["3", "10", "0", "2"]);
  await expect(page.locator(".column-sum .total")).toHaveText(["", "?", "?", "?", "5"]);
  await app.tap("More", "Subtract by equal additions", "Next");
  await expect(app.stage).toContainText("10 − (3 + 1) = 6");
  await expect(marks).toHaveText(["", "", "+10", "+10"]);
  await expect(page.locator(".column-sum .below")).toHaveText(["", "", "+1", "+1", ""]);
  await expect(crossed).toHaveCount(0);
  for (const [key, ones] of [
    ["", "+10"],
    ["&subtract=regroup", "13"],
  ]) {
    await app.open(`#number=593&view=perform${key}`);
    await app.tap("Next", "Next");
    await expect(marks.last()).toHaveText(ones);
  }
});

test("each press of a clicker is undone by the other button, from Build to Why?", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const screen = () =>
    page.evaluate(
      () =>
        (document.querySelector("dialog[open]") && "dialog") ??
        document.querySelector(".stage")?.textContent ??
        "Build",
    );
  for (const [number, screens] of [
    ["593", 11],
    ["345", 7],
  ]) {
    await app.open(`#number=${number}&view=build`);
    const seen = [await screen()];
    while (seen.at(-1) !== "dialog") {
      await press(page, "PageDown");
      await expect.poll(screen).not.toBe(seen.at(-1));
      seen.push(await screen());
    }
    expect(seen.length).toBe(screens);
    for (const earlier of seen.reverse().slice(1)) {
      await press(page, "PageUp");
      await expect.poll(screen).toBe(earlier);
    }
  }
});

test("Page Up leaves a dialog, and the show stays where it was", async ({ app, page }) => {
  await app.open("#view=perform");
  await app.tap("Next", "More", "I got something else");
  await press(page, "PageUp");
  await expect(app.dialog).toHaveCount(0);
  await expect(app.stage).toContainText("Step 1 of 3");
});

test("a clicker's other keys, a reload and the class wall lose nothing", async ({ app, page }) => {
  await app.open("#base=16&view=perform");
  await page.keyboard.type("9b3");
  await press(page, "PageDown", 4);
  await expect(app.stage).toContainText("5FA → AF5");
  const before = await app.stage.textContent();
  for (const key of ["F5", "Escape", ".", "b"]) await press(page, key);
  await expect(app.stage).toHaveText(before);
  await app.reload();
  await expect(app.stage).toHaveText(before);
  await app.tap("Class wall", "Close");
  await expect(app.stage).toHaveText(before);
  await app.open("#base=16&number=9B3&view=perform");
  await expect(field(app)).toHaveValue("9B3");
});

test("in a lesson, one click too many and Page Up come back to the envelope, with the class's number", async ({
  app,
  page,
}) => {
  await app.open("#lesson=1&view=teach");
  await press(page, "PageDown");
  await expect(field(app)).toBeVisible();
  await page.keyboard.type("731");
  await press(page, "PageDown", 9);
  await expect(page).toHaveURL(/activity=2/);
  await press(page, "PageUp");
  await expect(app.stage).toContainText(/We started with 731.*The envelope knew!/);
  await page.evaluate(() => (location.hash = "lesson=1&view=teach"));
  await page.getByRole("link", { name: /^Start/ }).click();
  await expect(field(app)).not.toHaveValue("731");
});

test("the field takes neither a clicker's keys nor a digit too many", async ({ app, page }) => {
  await app.open("#view=perform");
  await page.keyboard.type("5934 ");
  await expect(app.stage.locator(".problem")).toContainText("too long");
  await press(page, "Backspace");
  await field(app).press("b");
  await field(app).press(".");
  await expect(field(app)).toHaveValue("593");
  await page.evaluate(() => (location.hash = "number=721&view=perform"));
  await expect(field(app)).toHaveValue("721");
});

for (const [name, link, steps] of [
  [
    "the paper's 321 example",
    "#r=1-mu2+rho(mu3-rho^2)&number=321",
    ["321 → 123; 321 − 123 = 198", "321 → 231", "321 → 213; 231 − 213 = 018", "018 → 801", "198 + 801 = 999"],
  ],
  [
    "a trick with a last step, taking the smaller from the larger",
    "#number=345&below=swap&plus=925",
    ["345 → 543; 543 − 345 = 198", "198 → 891", "198 + 891 = 1089", "1089 + 925 = 2014"],
  ],
]) {
  test(`${name} takes two presses for each step, and its recap has them all`, async ({ app, page }) => {
    await app.open(`${link}&view=perform`);
    for (const sums of steps) {
      await app.tap("Next", "Next");
      await expect(app.stage.locator(".patter .unseen")).toHaveText(sums);
    }
    await app.tap("Next", "Open the envelope");
    await expect(recapItems(app)).toHaveCount(steps.length);
    await expect(recap(app)).toHaveText(steps.flatMap((sums) => sums.split("; ")));
    await expect(page.locator(".prediction")).toHaveText(steps.at(-1).split(" ").at(-1));
  });
}

test("a pattern's total is not chopped, and its multiple is in the envelope", async ({ app, page }) => {
  await app.open("#r=ab%2Bba&number=75&view=perform");
  await app.tap("Next", "Next", "Next");
  await expect(recap(app)).toHaveText(["75 → 57", "75 + 57 = 132"]);
  await expect(page.locator("[data-multiple]")).toHaveCount(0);
  await app.tap("Open the envelope");
  await expect(page.locator(".envelope")).toHaveAttribute("data-multiple", "11");
  await expect(app.stage).toContainText("132 = 11 × 12");
});

test("in Arabic, a subtraction that goes below 0 reads from left to right, and is the last", async ({ app, page }) => {
  await app.open("#lang=ar&number=345&view=perform");
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  await expect(app.stage.getByRole("textbox")).toHaveValue("345");
  await press(page, "PageDown", 4);
  const sums = page.locator(".recap .equation");
  await expect(sums).toHaveText(["345 → 543", "345 − 543 = −198"]);
  await expect(sums.first()).toHaveCSS("direction", "ltr");
});

test("another answer is offered, not asked for, and shown only at a peek", async ({ app, page }) => {
  await app.open(`${ROTATION}&view=perform`);
  await expect(title(app)).toContainText("Think of");
  await app.tap("Predict another answer");
  await expect(page.locator("#app")).not.toContainText(/999|1998|either/);
  await app.tap("Peek at the answers", /\D999$/, "Pick one for me");
  await expect(page.locator("#app")).not.toContainText(/999|1998/);
  await app.reload();
  await expect(field(app)).not.toHaveValue("");
  await press(page, " ", 10);
  await expect(page.locator(".prediction")).toHaveText("999");
});

test("a number that goes below zero is explained, and the smaller from the larger is offered", async ({
  app,
  page,
}) => {
  await app.open("#number=345&view=perform");
  await press(page, "PageDown");
  await expect(title(app)).toHaveText("345 breaks the rule.");
  await workThrough(app, page);
  await expect(app.stage).toContainText(/345 goes below 0 in step 1.*gives −1089/);
  await app.tap("Why?");
  await expect(app.dialog).toContainText(/3\s*4\s*5/);
  await app.tap("Close", "I got something else");
  await expect(page.getByRole("dialog", { name: "I got something else" })).toBeVisible();
  await app.tap("Close", "Subtract the smaller from the larger");
  await expect(field(app)).toHaveValue("345");
  expect((await workThrough(app, page))[0]).toContain("the smaller from the larger.");
  await expect(title(app)).toContainText("We got 1089");
  await expect(page).toHaveURL(/below=swap/);
});

test("a number with another answer leaves the prediction sealed everywhere", async ({ app, page }) => {
  await app.open(`${ROTATION}&view=perform`);
  await page.keyboard.type("573");
  await workThrough(app, page);
  await app.reload();
  await expect(title(app)).toHaveText("573 gives 999. That is not my prediction.");
  await press(page, "PageDown");
  await expect(app.dialog).toContainText(/5\s*7\s*3/);

  await app.tap("Close", "I got something else");
  await app.dialog.getByRole("textbox", { name: "I got" }).fill("999");
  await expect(app.dialog).toContainText("573 breaks the rule.");
  await app.dialog.getByLabel("I started with").fill("753");
  await app.dialog.getByRole("textbox", { name: "I got" }).fill("1998");
  await expect(app.dialog).toContainText("No mistake");
  await expect(app.dialog).not.toContainText("rule");

  await app.tap("Close", "More", "Worksheet", "Answer key");
  await expect(app.dialog).toContainText("gives 1998");
  await app.tap("Close", "Class wall");
  await expect(page.locator("#app")).toContainText("biggest first");
  await expect(page).toHaveURL(/(number|for)=753/);
});

test("an overflow ends the steps, and a non-trick leads back to Build", async ({ app, page }) => {
  await app.open("#r=(1-tau)(1+tau)&number=958&view=perform");
  await expect(field(app)).toBeVisible();
  await press(page, "PageDown", 4);
  await expect(title(app)).toHaveText("958 gets too long in step 1.");
  await app.open("#r=(1%2Brho)(1-rho)&view=perform");
  await expect(app.stage).toContainText("These steps are not a trick yet");
  await app.tap("Open it in Build");
  await expect(app.stage).toHaveCount(0);
  await expect(page).not.toHaveURL(/view=perform/);
});

test("the show still predicts where the cells are too many", { tag: "@slow" }, async ({ app, page }) => {
  await app.open("#r=N<rho>(1-rho)&n=18&view=perform");
  await expect(field(app)).toBeVisible();
  await workThrough(app, page);
  const [got] = (await title(app).textContent()).match(/\d+/);
  await app.tap("Open the envelope");
  await expect(page.locator(".prediction")).toHaveText(got);
  expect(BigInt(got) % BigInt("1".repeat(18))).toBe(0n);
});

test("for random tricks, the steps as worded reach the prediction", { tag: "@slow" }, async ({ app, page }) => {
  const random = seeded(5);
  let followed = 0;
  await app.open("#view=perform");
  for (let round = 0; round < 12; round++) {
    const { relation, n, base } = randomTrick(random, round);
    await page.evaluate(
      (link) => (location.hash = link),
      `view=perform&r=${relation}&n=${n}&base=${base}&plus=${round}`,
    );
    await expect(page).toHaveURL(/view=perform$/);
    await expect(title(app)).toHaveText(/^Think|found no number|not finished/);
    if (!(await field(app).count())) continue;
    await app.tap("Pick one for me");
    const start = await field(app).inputValue();
    const answer = follow(await workThrough(app, page), start, base);
    await press(page, "PageDown");
    const predicted = await page.locator(".prediction").textContent();
    expect(parseInt(predicted.replace("−", "-"), base), relation).toBe(answer);
    followed++;
  }
  expect(followed).toBeGreaterThan(6);
});

test("Perform is light or dark as the chosen theme is, whatever the system's", async ({ app, page }) => {
  for (const [theme, colorScheme] of [
    ["light", "dark"],
    ["dark", "light"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await app.open(`#theme=${theme}&view=perform`);
    const [red] = await title(app).evaluate((it) => getComputedStyle(it).color.match(/\d+/));
    expect(red < 128 ? "light" : "dark").toBe(theme);
  }
});

test("every kind of slide fits a projector, and passes axe", { tag: "@slow" }, async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const check = async () => {
    const overflow = (boxes) =>
      boxes.map((box) => box.scrollHeight - box.clientHeight + box.scrollWidth - box.clientWidth);
    await expect.poll(() => page.locator("html, .stage").evaluateAll(overflow)).toEqual([0, 0]);
    await expectAccessible(page);
  };
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("#n=4&number=7302&view=perform");
  await app.tap("Predict another answer", "More");
  await check();
  await press(page, "PageDown");
  expect((await page.locator(".column-sum").boundingBox()).height).toBeGreaterThan(250);
  await check();
  await workThrough(app, page);
  await check();
  await press(page, "PageDown");
  await check();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.keyboard.type("1234");
  await check();
  await workThrough(app, page);
  await check();
});
