import { expect, test } from "./app.js";
import { expectAccessible, scan } from "./checks.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });
/** The page and any part of it that could only be seen whole by scrolling. */
const scrollers = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("html, #app *")]
      .filter((part) => part.matches("html") || /auto|scroll/.test(getComputedStyle(part).overflowY))
      .filter((part) => part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1)
      .map((part) => `${part.tagName}.${part.className}`),
  );

/** Presses a key, and waits until the page has changed. */
async function click(page, key) {
  const state = () => page.evaluate(() => location.hash + document.querySelector("#app").innerHTML);
  const before = await state();
  await page.keyboard.press(key);
  await expect.poll(state, { intervals: [30] }).not.toBe(before);
}

test.use({ viewport: { width: 1024, height: 768 }, contextOptions: { reducedMotion: "reduce" } });

test("the overview says what a teacher needs, and has symbols only on request", async ({ app, page, site }) => {
  await app.open("#view=teach");
  const main = page.getByRole("main");
  await expect(main).toContainText(/ages 10 to 14.*Nothing leaves the device.*Håkon Kolderup/);
  await expect(page.getByRole("link", { name: /A symmetry approach/ })).toHaveAttribute("href", /2509\.04487$/);
  await expect(main).toContainText(/this device/);
  expect((await scan(main)).text).toBe(site.url);
  await expect(main).not.toContainText(/[α-ωΣΦ∘]/);
  await expectAccessible(page);
  await app.tap("Symbols");
  await expect(page.getByRole("row", { name: /^trick/ })).toContainText("f∘g = 0");
});

for (const [lesson, activities, sights] of [
  [1, 7, ["The envelope knew!", "645 − 546 = 099", "Only gold is left", "Home in 2 moves!"]],
  [2, 7, ["583 swap first two", "3 of 25 found", "Always 2079", "So it is not a trick", "2 moves 99 990 999 1089"]],
  [3, 8, ["11(a + b)", "That is the wrong line", "99(a − c)", "270 + 720 = 990", "That is the whole proof"]],
  [4, 8, ["950 gives 1089", "has 3 cells", "−594 + (−495) = −1089", "has 7 cells"]],
  [5, 9, ["ρ∘μ₃ = μ₂", "N(g·v) = (3, 7, 8)", "Theorem.", "which is impossible", "450 numbers give 999"]],
]) {
  const name = `lesson ${lesson} runs by Page Down alone, with no scrolling and no notes`;
  test(name, { tag: lesson === 4 ? [] : "@slow" }, async ({ app, page }) => {
    await app.open(`#lesson=${lesson}&view=teach`);
    const notes = await page.locator(".activities .for-teacher p:last-child").allTextContents();
    expect(notes).toHaveLength(activities);
    let [seen, presses] = ["", 0];
    // Next is only ever disabled at the very end.
    while (!(await page.locator(".player-bar > .next[aria-disabled]").count())) {
      await click(page, "PageDown");
      expect(await scrollers(page), page.url()).toEqual([]);
      seen += (await page.locator("#app").innerText()).replace(/\s+/g, " ");
      expect(++presses).toBeLessThan(70);
    }
    await expect(page.getByRole("banner")).toContainText(`${activities} of ${activities}`);
    for (const sight of sights) expect(seen).toContain(sight);
    for (const note of notes) expect(seen).not.toContain(note);
    await expectAccessible(page);
    if (lesson === 4) return;

    const start = link(page, "Start the lesson");
    for (let press = 0; press <= presses && !(await start.isVisible()); press++) await click(page, "PageUp");
    await expect(start).toBeVisible();
  });
}

test("the class's numbers colour lesson 4's plot, and the next class is offered a clear one", async ({ app, page }) => {
  const key = page.locator("#cells");
  await app.open("#lesson=4&view=teach");
  await link(page, "Colour the plot").click();
  await expect(page.getByRole("main")).not.toContainText("1089");
  await page.keyboard.type("751\n258");
  await expect(key).toContainText("1089");
  await expect(page.getByRole("main")).toContainText("751 gives 1089");
  // Page Down first enters the number that is left in the box.
  await click(page, "PageDown");
  await expect(key).toContainText("below 0");
  await expectAccessible(page);
  await click(page, "PageDown");
  await expect(page.getByRole("main")).toContainText("what will 950 do?");
  await expect(key).toContainText("1089");

  await link(page, "Back to lesson 4").click();
  await expect(page.getByText("still has 2 entries")).toBeVisible();
  await app.tap("Clear it for a new class");
  await expect(page.getByText("still has")).toBeHidden();
  await link(page, "Colour the plot").click();
  await expect(page.locator("#slice")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("1089");
});

test("lesson 2 asks its notes' questions each time, and tells of no trick before its trip", async ({ app, page }) => {
  await app.open("#lesson=2&view=teach");
  for (let classes = 0; classes < 2; classes++) {
    await link(page, "Two moves make one").click();
    await expect(page.locator(".pose .digits")).toHaveText(["123", "213", "321"]);
    for (let press = 0; press < 6; press++) {
      await click(page, "PageDown");
      await expect(page.getByRole("main")).not.toContainText(/2079|trick/);
    }
    await expect(page.getByText("3 of 25 found")).toBeVisible();
    await link(page, "Back to lesson 2").click();
  }
});

test("Page Down starts a lesson whose notes are open, and counts once while it is held", async ({ app, page }) => {
  await app.open("#lesson=1&view=teach");
  await app.tap("Teacher’s notes");
  await click(page, "PageDown");
  await link(page, "Next activity").click();
  await link(page, "Next activity").click();
  for (let repeat = 0; repeat < 6; repeat++) await page.keyboard.down("PageDown");
  await page.keyboard.up("PageDown");
  await expect(page.getByRole("banner")).toContainText("4 of 7");
});

test("a click too many is undone by one click back", { tag: "@slow" }, async ({ app, page }) => {
  await app.open("#lesson=2&view=teach");
  await link(page, "Exit question").click();
  await click(page, "PageUp");
  await expect(page.locator(".collection .found")).toHaveCount(23);
  for (const [lesson, activity, end] of [
    [1, "The trick is a round trip", "Same borrowing, same answer"],
    [2, "A round trip is a trick", "3 of 25 found"],
    [2, "Invent your own", "So it is not a trick"],
    [3, "Prove another", "So the answer is always 1089"],
    [3, "Exit question", "That is the whole proof"],
  ]) {
    await app.open(`#lesson=${lesson}&view=teach`);
    await link(page, activity).click();
    await click(page, "PageUp");
    await expect(page.getByRole("main")).toContainText(end);
  }
});

test(
  "a reload in a trip or in Why? keeps the place, and the answer's secret",
  { tag: "@slow" },
  async ({ app, page }) => {
    for (const [lesson, activity, presses, slide, place, secret] of [
      [2, "A round trip is a trick", 6, 4, "Your trick, step 3", "2079"],
      [2, "Two moves make one", 6, 7, "3 of 25 found", "Which one move does the same?"],
      [1, "Follow the gold", 1, 2, "Look inside the box", "1089"],
    ]) {
      await app.open(`#lesson=${lesson}&view=teach`);
      await link(page, activity).click();
      for (let press = 0; press < presses; press++) await click(page, "PageDown");
      await expect(page).toHaveURL(new RegExp(`slide=${slide}`));
      await page.reload();
      await expect(page.getByRole("main")).toContainText(place);
      await expect(page.getByRole("main")).not.toContainText(secret, { useInnerText: true });
    }
  },
);

test("Page Up after the envelope returns to it, with the class's own number", async ({ app, page }) => {
  await app.open("#lesson=1&activity=1&view=perform");
  await page.getByRole("textbox").fill("731");
  for (let press = 0; press < 12 && !page.url().includes("activity=2"); press++) await click(page, "PageDown");
  await click(page, "PageUp");
  await expect(page.getByRole("main")).toContainText(/The envelope knew!/);
  await expect(page.getByRole("main")).toContainText("731");
});

test("a link to another slide of the running activity is followed", async ({ app, page, site }) => {
  const at = (slide) => `#lesson=2&activity=3&slide=${slide}&trip=bac,cab,cba&number=853&view=teach`;
  await app.open(at(2));
  await expect(page.getByRole("main")).toContainText("Your trick, step 1");
  await page.goto(site.url + at(4));
  await expect(page.getByRole("main")).toContainText("Your trick, step 3");
});

test("a reload keeps the activity and its place, and the bar leads on and back", async ({ app, page }) => {
  await app.open("#lesson=1&view=teach");
  await link(page, "Everyone tries").click();
  await click(page, "PageDown");
  await click(page, "PageDown");
  await expect(page).toHaveURL(/slide=3/);
  await page.reload();
  await expect(page.getByText("645 − 546 = 099")).toBeVisible();
  await expect(page.getByText("099 → 990")).toBeHidden();
  await expectAccessible(page);

  await link(page, "Next activity").click();
  await page.locator("#entries").pressSequentially("645 = 198\n");
  await click(page, "PageDown");
  await expect(page.getByRole("main")).toContainText("A 0 in front went missing");
  await click(page, "PageDown");
  await expect(page.getByRole("heading", { name: "Talk in pairs" })).toBeVisible();
  await link(page, "Back to lesson 1").click();
  await expect(link(page, "Start the lesson")).toBeVisible();
  expect(await page.locator("#app").innerText()).not.toContain("1089");
});

test("a shown trip goes back by clicker, and finds its way home from a class's own move", async ({ app, page }) => {
  await app.open("#lesson=2&view=teach");
  await link(page, "A round trip is a trick").click();
  await click(page, "PageDown");
  await expect(page).toHaveURL(/trip=bac&/);
  await click(page, "PageUp");
  await app.tap("reverse");
  await expect(page).toHaveURL(/trip=cba&/);
  await click(page, "PageDown");
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "1089");
  await expectAccessible(page);
  await link(page, "Next activity").click();
  await link(page, "Next activity").click();
  expect((await scan(page.getByRole("main"))).text).toMatch(/#trip=&lang=en$/);
});

test("the notes open on request, and each of their links leads back", { tag: "@slow" }, async ({ app, page }) => {
  for (const lesson of [1, 2, 3, 4, 5]) {
    await app.open(`#lesson=${lesson}&view=teach`);
    for (const name of [
      ["Class sheet", "Problems"][lesson - 4] ?? "Homework",
      "Open the easier task",
      "Open the harder task",
    ]) {
      if (!(await link(page, name).isVisible())) await app.tap("Teacher’s notes");
      const isDialog = (await link(page, name).getAttribute("href")).includes("open=");
      await link(page, name).click();
      if (isDialog) await expect(app.dialog.locator(".page").first()).toBeVisible();
      await app.tap(isDialog ? "Close" : `Back to lesson ${lesson}`);
      await expect(link(page, `Lesson ${lesson}`)).toHaveAttribute("aria-current", "page");
    }
  }
  await app.tap("Teacher’s notes");
  await expectAccessible(page);
});

test(
  "reading the lessons keeps the open trick, and the notes print on one page",
  { tag: "@slow" },
  async ({ app, page }) => {
    await app.open("#n=5&view=teach");
    for (const name of ["Overview", "Lesson 1", "Lesson 2", "Lesson 3", "Lesson 4", "Lesson 5"]) {
      await link(page, name).click();
      for (const format of ["A4", "Letter"]) {
        const pdf = (await page.pdf({ format })).toString("latin1");
        expect(pdf.match(/\/Type \/Page\b/g), `${name} on ${format}`).toHaveLength(1);
      }
    }
    await expect(page).toHaveURL(/&n=5&/);
    const mistakes = page.getByRole("heading", { name: "The usual mistakes" });
    await expect(mistakes).toBeHidden();
    await page.emulateMedia({ media: "print" });
    await expect(mistakes).toBeVisible();
  },
);

test("on a phone, the way back to the lesson leaves the title room for its words", async ({ app, page }) => {
  for (const view of ["magic", "build"]) {
    await app.open(`#lesson=1&view=${view}`);
    for (const width of [320, 390, 500]) {
      await page.setViewportSize({ width, height: 700 });
      const lines = await page.locator("#app h1").evaluate((title) => {
        const range = document.createRange();
        range.selectNodeContents(title);
        return range.getClientRects().length;
      });
      expect(lines, `${view} at ${width}`).toBeLessThanOrEqual(2);
    }
  }
});
