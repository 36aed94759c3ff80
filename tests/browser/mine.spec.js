import { downloaded, expect, test, within } from "./app.js";
import { expectPlain } from "./checks.js";

const LADDER = "#view=discover&way=challenges";
const MINE = "#view=discover&way=mine";
const PHONE = { width: 390, height: 700 };
/** As the first release stored it. */
const RELEASED = JSON.stringify({
  format: 1,
  tricks: [{ name: "Åse’s", link: "#r=%281+mu3%29%281-mu3%29&n=3&base=10&number=724&view=build" }],
  challenges: ["cancel", "get-990", "turn", "add-first", "get-2178", "square", "two-parts", "two-parts-square"],
});

const card = (scope, text) => scope.getByRole("link", { name: text }).first();
const stored = (page) => page.evaluate(() => localStorage.getItem("number-tricks"));
const store = (page, text) =>
  page.addInitScript((text) => location.host && localStorage.setItem("number-tricks", text), text);

test.use({ viewport: PHONE });

async function save(page, name) {
  await within(page).tap("Save");
  await expect(page.getByLabel("Its name")).toBeFocused();
  await page.getByLabel("Its name").fill(name);
  await within(page).tap("Save it");
}

async function keep(page, name) {
  await save(page, name);
  await within(page).tap("See my tricks");
}

test("tricks are kept from two tabs, deleted, restored, exported and merged", async ({ app, page, context, site }) => {
  await app.open("#plus=925&below=swap");
  const other = await context.newPage();
  await other.goto(`${site.url}#r=N<rho>(1-rho)`);
  await keep(page, "<b>Mine</b>");
  await keep(other, "Theirs");
  await expect(page.locator(".kept")).toHaveText([/Theirs/, /<b>Mine<\/b>.*Gives 2014/]);
  await expect(card(page, "Mine")).toHaveAttribute("href", /below=swap&plus=925&title=%3Cb%3EMine/);
  await app.tap("Delete Theirs");
  await expectPlain(page, ".discover");
  await app.tap("Undo");
  const file = await downloaded(page, () => app.tap("Export to a file"));
  await app.tap("Delete Theirs");
  const importing = (buffer) =>
    page.getByLabel("Import a file").setInputFiles({ name: "tricks.json", mimeType: "text/plain", buffer });
  await importing(Buffer.from(file.slice(0, 60)));
  await expect(page.getByText(/It is damaged.*Nothing was changed/)).toBeVisible();
  await importing(Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(page.getByText("Imported 1 new trick.")).toBeVisible();
  expect(JSON.parse(await stored(page))).toMatchObject(JSON.parse(file));
  await card(page, "Theirs").click();
  await expect(page).toHaveTitle(/^Theirs/);
});

test("a released list opens whole", async ({ app, page }) => {
  await store(page, RELEASED);
  await app.open(LADDER);
  await expect(page.getByText(/24 of \d+ stars/)).toBeVisible();
  await app.open(MINE);
  await expect(page.locator(".kept")).toHaveText([/Åse’s.*Gives 990.*Swap the first two digits/]);
});

test("a damaged trick in the store is named, and the others open", async ({ app, page }) => {
  await store(page, RELEASED.replace("[{", '[{"name":"Broken","link":"#r=(1+"},{'));
  await app.open(MINE);
  await expect(page.locator(".kept")).toHaveText([/Gives 990/, /Broken.*is damaged/]);
});

for (const [name, prepare, message] of [
  ["newer", () => localStorage.setItem("number-tricks", '{"format":2}'), "newer version"],
  ["full", () => localStorage.setItem("other", "x".repeat(5 * 2 ** 20 - 10)), "Storage is full"],
]) {
  test(`a store that is ${name} gets a message and is left alone`, async ({ app, page }) => {
    await app.open("#view=build");
    await page.evaluate(prepare);
    const before = await stored(page);
    await save(page, "Mine");
    await expect(app.dialog).toContainText("It is not saved");
    await app.tap("See my tricks");
    await expect(page.locator("main")).toContainText(message);
    await expect(page.locator(".kept")).toHaveCount(1);
    expect(await stored(page)).toBe(before);
  });
}

test("a damaged store is put aside as a file, its tricks and stars stay, and saving goes on", async ({ app, page }) => {
  const damaged = RELEASED.slice(0, -1);
  await app.open("#view=build");
  await page.evaluate((text) => localStorage.setItem("number-tricks", text), damaged);
  await keep(page, "Mine");
  await app.open(LADDER);
  await expect(page.getByText(/24 of \d+ stars/)).toBeVisible();
  await expect(page.getByText("was damaged")).toBeVisible();
  await app.tap("My tricks");
  await expect(page.locator(".kept")).toHaveText([/Mine/, /Åse’s/]);
  expect(await downloaded(page, () => app.tap("Save the damaged text as a file"))).toBe(damaged);
  await app.tap("Throw it away");
  await expect(page.getByText("was damaged")).toHaveCount(0);
});

test("an import restores the tricks that open, and names the other", async ({ app, page }) => {
  await app.open(MINE);
  const buffer = Buffer.from(RELEASED.replace("[{", '[{"name":"Broken","link":"#r=(1+"},{'));
  await page.getByLabel("Import a file").setInputFiles({ name: "tricks.json", mimeType: "text/plain", buffer });
  await expect(page.getByText("Imported 1 new trick. “Broken” is damaged, and was left out.")).toBeVisible();
});

test("a trick survives a tab that wrote without having seen it", async ({ app, page, context, site }) => {
  await app.open("#view=build");
  const other = await context.newPage();
  await other.goto(site.url + MINE);
  await save(page, "Mine");
  await other.evaluate((text) => localStorage.setItem("number-tricks", text), RELEASED);
  await expect(other.locator(".kept")).toHaveText([/Mine/, /Åse’s/]);
});

test("a trick saved twice has one card, and offers its name", async ({ app, page }) => {
  await store(page, RELEASED);
  await app.open("#trip=bac,bac&number=853");
  await app.tap("Save");
  await expect(page.getByLabel("Its name")).toHaveValue("Åse’s");
  await page.getByLabel("Its name").fill("Mine");
  await app.tap("Save it", "See my tricks");
  await expect(page.locator(".kept")).toHaveText([/Mine/]);
});

test("a trick has a card for each answer, and a double tap on Delete removes one", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab&number=853");
  await keep(page, "Falling");
  await page.evaluate(() => (location.hash = "trip=cab,cab,cab&number=593"));
  await keep(page, "Other");
  await expect(page.locator(".kept")).toHaveText([/Other.*Gives 999/, /Falling.*Gives 1998/]);
  await app.button("Delete Other").dblclick();
  await expect(page.locator(".kept")).toHaveText([/Falling/]);
  await app.button("Delete Falling").dblclick();
  await app.tap("Undo", "Undo");
  await card(page, "Other").click();
  await expect(app.headline).toContainText("Always 999");
});

test("in a frame, Save offers the link and promises nothing", async ({ app, page, site }) => {
  await app.open(MINE);
  await page.setContent(`<iframe src="${site.url}#plus=925" width="380" height="680"></iframe>`);
  const frame = within(page.frameLocator("iframe"));
  await frame.tap("Save");
  await expect(frame.dialog.getByLabel("The link to your trick")).toHaveValue(/plus=925/);
  await expect(frame.button("Save it")).toHaveCount(0);
});
