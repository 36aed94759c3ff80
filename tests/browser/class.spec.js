import { readFileSync } from "node:fs";
import { ROTATION, downloaded, expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";

const WALL = "#view=class";

const entries = (page) => page.locator("textarea#entries");
const region = (page, name) => page.getByRole("region", { name });

async function expectNumbers(scope, numbers) {
  const read = () => scope.locator("[data-number]").evaluateAll((all) => all.map((one) => one.dataset.number));
  await expect.poll(read).toEqual(numbers);
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-write"]);
  await entries(page).click();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

const marks = (page, key) =>
  page
    .locator(`[data-${key}]`)
    .evaluateAll((all, key) => all.map(({ dataset }) => `${dataset[key]} ${dataset.agrees}`), key);

const overflowing = (page) =>
  page.evaluate(
    () => [...document.querySelectorAll("html, section")].filter((it) => it.scrollHeight > it.clientHeight).length,
  );

test("digits always reach the box, and neither a key nor a reload loses a pupil", async ({ app, page }) => {
  const main = page.getByRole("main");
  await app.open(WALL);
  await expect(main).toContainText("the first digit is bigger than the last");
  await page.keyboard.type("b.7b21\n<b>Pupil A</b>: 18\n");
  await expect(main).toContainText("18 was taken as 018.");
  await page.keyboard.type("1212\n");
  await expect(page.getByRole("alert").filter({ hasText: "“1212” was not added" })).toContainText("too long");
  await page.keyboard.type("602\n");
  await app.tap("Undo");
  await expectNumbers(page, ["721", "018"]);
  await app.tap("Redo", "Undo");
  await page.keyboard.type("ben 953b.\n731\n84");
  await page.reload();
  await expectNumbers(page, ["721", "018", "953", "731"]);
  await app.tap("Full screen");
  await page.keyboard.type("1\n");
  await expect(page.locator("[data-number]")).toHaveText(["721", "<b>Pupil A</b> 018", "ben 953", "731", "841"]);
  expect(page.url()).not.toMatch(/721|Pupil/);
  await page.keyboard.press("PageDown");
  await page.keyboard.type("962");
  await page.keyboard.press("PageDown");
  await expect(region(page, "Our numbers")).toContainText("1089 5 of us");
  await app.tap("Clear the wall", "Yes, clear it");
  await expect(page.getByText("Type a number in the box")).toBeVisible();
  expect(await page.evaluate(() => sessionStorage.getItem("number-tricks-class"))).not.toContain("721");
});

test("a teacher pastes, answers a question and mends cards, and no address is shown", async ({ app, page }) => {
  await app.open(WALL);
  await page.keyboard.type("Pupil A 902 1089\n731");
  await paste(page, "Email,Number,Answer\nc@example.org,831,1089\nd@example.org,743,idk\ne@example.org,5931,0");
  await expect(page.getByRole("main")).toContainText(/Seat 1 831.*Added 2 pupils/);
  await page.keyboard.type("852 640\n");
  await expectNumbers(page, ["902", "731", "831", "743", "852", "640"]);
  await expectAccessible(page);
  await app.tap("1 left out");
  await expect(app.dialog).toContainText(/5931.*too long/);
  expect(await page.locator("#app").innerHTML()).not.toContain("example.org");
  await page.keyboard.press("Escape");
  await app.tap("Number and answer", "731", "Remove the card", "Pupil A 902");
  await expect(app.dialog).not.toContainText("1089");
  await app.dialog.getByLabel("Starting number").fill("920");
  await page.keyboard.press("Enter");
  await expect(entries(page)).toBeFocused();
  await page.keyboard.type("\n953");
  await expect(app.button("Show the answers")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(region(page, "Our numbers")).toContainText("1089 3 of us");
  expect(await marks(page, "number")).toEqual(["920 true", "831 true", "953 undefined", "743 false", "852 false"]);
});

test("a text put in all at once shows at once, and its columns can be changed", async ({ app, page }) => {
  await app.open("#plus=925&view=class");
  await entries(page).fill("111\n222");
  await entries(page).fill("Class 7B\nNo.;Name;Try;Spare\n1;Pupil A;593;721\n2;Pupil B;602;841");
  await expectNumbers(page, ["593", "721", "602", "841"]);
  await app.tap("Change columns");
  await app.dialog.getByRole("combobox", { name: "“Try”" }).selectOption("Not used");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await app.tap("2 left out");
  await expect(app.dialog.getByRole("listitem")).toHaveText([/Class 7B.*title/, /Try: 593, 602.*not used/]);
  await page.keyboard.press("Escape");
  await entries(page).focus();
  for (const key of ["Backspace", "Backspace", "ControlOrMeta+A", "PageDown"]) await page.keyboard.press(key);
  await expect(region(page, "Our numbers")).toContainText("2014 2 of us");
  await paste(page, "Pupil A,593\n".repeat(100_000));
  await expect(page.locator("[data-number]")).toHaveCount(200);
  await expect(page.getByRole("main")).toContainText("first 1000 lines and 50,000 characters");
});

test("a released wall opens, and a new trick starts a new wall with the old one a step back", async ({ app, page }) => {
  await app.open("#r=ab%2Bba&view=build");
  const released = readFileSync("src/ui/screens/class/model/store/format-2.json", "utf8");
  await page.evaluate((text) => sessionStorage.setItem("number-tricks-class", text), released);
  await page.evaluate(() => (location.hash = "r=ab%2Bba&view=class"));
  await entries(page).pressSequentially("75 = 132\n");
  await page.keyboard.press("PageDown");
  await expect(region(page, "Our numbers")).toContainText(/a multiple of 11.*75 → 132.*11 × 12/);
  await app.tap("Undo");
  await page.getByRole("link", { name: "Back to the last trick’s wall" }).click();
  await expectNumbers(page, ["731", "852", "640", "841", "762", "762"]);
  await expect(page.getByRole("main")).toContainText("some edits could not be matched");
});

test("one press shows the answers, with each slip and what goes below 0", async ({ app, page }) => {
  await app.open(WALL);
  await paste(page, "Name\tNumber\tAnswer\n=A1\t645\t198\nPupil B\t721\t1089\nPupil C\t343\t0\nPupil D\t258\t");
  await expectNumbers(page, ["645", "721", "343", "258"]);
  expect(await page.locator("#app").innerHTML()).not.toMatch(/1089|198/);
  await page.keyboard.press("PageDown");
  await expect(region(page, "Our numbers")).toContainText("1089 1 of us");
  await expect(region(page, "Worth a look")).toContainText(
    /in front.*645 → 198.*same as the last.*343 → 0.*below 0.*258/,
  );
  await expect(page.locator("#app")).not.toContainText("1010");
  await expectAccessible(page);
  await app.tap("Hide names", "Download");
  expect(await downloaded(page, () => app.tap("Our numbers (CSV)"))).toContain("\r\n'=A1,645,198,1089,no,\r\n");
  await page.keyboard.press("Escape");
  await app.tap("From 645, they got 198");
  await expect(app.dialog).toContainText("645 − 546 = 099");
  expect(await page.locator("#app").innerHTML()).not.toMatch(/Pupil B|=A1/);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await app.tap("Smaller from larger");
  await expectNumbers(region(page, "Our numbers"), ["721", "258"]);
  await page.keyboard.press("PageUp");
  await expect(page.locator("#app")).not.toContainText("1089");
});

test("a clicker reaches every exception that does not fit", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await app.open(WALL);
  await entries(page).fill(Array.from({ length: 80 }, (_, seat) => `Seat ${seat}: ${901 + seat} = 198`).join("\n"));
  const [last, more] = [
    page.locator("[data-agrees=false]").last(),
    region(page, "Worth a look").getByText("More below"),
  ];
  await page.keyboard.press("PageDown");
  await expect(more).toBeVisible();
  await expect(last).not.toBeInViewport();
  for (let press = 0; press < 8; press++) await page.keyboard.press("PageDown");
  await expect(last).toBeInViewport({ ratio: 1 });
  await expect(more).toBeHidden();
  await page.keyboard.press("PageUp");
  await expect(more).toBeVisible();
});

test("thirty pupils fit a projector, however many are exceptions", { tag: "@slow" }, async ({ app, page }) => {
  await app.open(WALL);
  for (const first of [900, 470, 110]) {
    const rows = Array.from({ length: 30 }, (_, seat) => `Seat ${seat + 1},${first + 3 * seat},${seat % 9 ? "" : 198}`);
    await entries(page).fill(["Name,Number,Answer", ...rows].join("\n"));
    for (const width of [1024, 1366]) {
      await page.setViewportSize({ width, height: 768 });
      await app.tap("Show the answers");
      await expect(page.locator("[data-number]")).toHaveCount(30);
      await expect.poll(() => overflowing(page)).toBe(0);
      expect(await page.locator(".wall-answer > b").evaluate((answer) => answer.getClientRects().length)).toBe(1);
      await app.tap("Hide the answers");
      await expect.poll(() => overflowing(page)).toBe(0);
    }
  }
});

test("each number is plotted in a slice of its own cell", async ({ app, page }) => {
  await app.open(`${ROTATION}&view=class`);
  await entries(page).fill("753 593 159");
  await app.tap("Show the answers", "Our numbers on a plot");
  await expect(app.dialog.getByRole("listitem")).toHaveText([/1998.*753/, /below 0.*159/, /999.*593/]);
  await expect(app.dialog.getByRole("application")).toHaveCount(2);
});

test("homework is marked once the answers are shown, and each trick opens its show", async ({ app, page, site }) => {
  const tricks = region(page, "Our tricks");
  await app.open(WALL);
  await page.keyboard.type("721\n");
  await paste(page, `Pupil A: https://example.org/${ROTATION}&title=%3Ci%3ESpin&view=build!\nPupil B: #r=(1+`);
  await paste(page, "Pupil C: reverse, reverse = 1189\nPupil D: cba,cba\nPupil E: cab cab = 0\nPupil F: cab,bca = 999");
  await expect(tricks).toContainText(/Pupil B.*cannot be used.*Pupil C.*Says 1189.*Same trick as Pupil D/);
  expect(await page.locator("#app").innerHTML()).not.toMatch(/1089|data-agrees/);
  await page.keyboard.press("PageDown");
  await expect(tricks).toContainText(/Says 1189 Not right It gives 1089.*Pupil E.*do not come home/);
  const expected = ["cba,cba false", "cba,cba undefined", "cab,cab false", "cab,bca true"];
  expect((await marks(page, "trick")).slice(2)).toEqual(expected);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Remove Pupil F/ }).click();
  await expect(region(page, "Answers that our class has found").locator(".found")).toHaveText(["1089", "1998"]);
  await app.tap("Download");
  expect(await downloaded(page, () => app.tap("Our tricks (CSV with semicolons)"))).toContain(
    "Pupil C;cba,cba;1189;1089;no;Pupil D;",
  );
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: /Pupil A <i>Spin/ }).click();
  await expect(page).toHaveURL(/Spin.*view=magic/);
  expect(page.url()).toContain(site.url);
  await page.goBack();
  await expectNumbers(page, ["721"]);
});
