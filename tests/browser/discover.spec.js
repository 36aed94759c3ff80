import { downloaded, expect, test, within } from "./app.js";

const card = (page, text) => page.getByRole("link", { name: text }).first();
const stored = (page) => page.evaluate(() => localStorage.getItem("number-tricks"));

test("Finish it gives a hint, then whole solutions", async ({ app }) => {
  await app.open("#r=0(1-rho)");
  await app.tap("Finish it");
  await expect(app.dialog).toContainText("The second box needs 1 (keep), with a plus.");
  await expect(app.dialog).not.toContainText("999");
  await app.tap("Do that", "Finish it", "Show whole solutions");
  await app
    .button(/Gives 999/)
    .first()
    .click();
  await expect(app.headline).toContainText("You always get");
});

test("hints that fill the first box keep to it", async ({ app }) => {
  await app.open("#r=(1+sigma)(0id)&n=4");
  await app.tap("Finish it", "Do that", "Finish it", "Do that");
  await expect(app.headline).toContainText("You always get");
});

test("a finished trick is shown with a number that can perform it", async ({ app }) => {
  await app.open("#r=0(rho+mu3)&number=593");
  await app.tap("Finish it", "Do that", "Finish it", "Do that");
  await expect(app.headline).toContainText("You always get");
});

test("where nothing can finish it, a small change is offered", async ({ app, page }) => {
  await app.open("#r=0(1+rho)");
  await app.tap("Finish it");
  await expect(app.dialog).toContainText("Nothing can cancel this first box");
  await expect(app.dialog).toContainText("make the first box 1 − ρ");
  await app.tap("Make that change", "Show whole solutions");
  await app.button(/Gives/).first().click();
  await expect(page.getByText("Everything cancels")).toBeVisible();
});

test("a further part cancels what is left over", async ({ app }) => {
  await app.open("#r=1-mu2");
  await app.tap("Finish it");
  await app.dialog.getByRole("button", { name: "Add a part" }).click();
  await app.tap("Show whole solutions");
  await app.button(/Gives/).first().click();
  await expect(app.button("Part 2")).toBeVisible();
  await expect(app.headline).toContainText("You always get");
});

test("facts in the multiplication table lead to the paper's tricks", async ({ app, page }) => {
  await app.open();
  await app.tap("Discover", /^First rho, turn; then rho squared/);
  await expect(page.getByText("Use ρ² alone instead")).toBeVisible();
  await app.tap(/^First rho, turn; then 1, keep/);
  await expect(app.button(/^Try .* instead/)).toBeVisible();
  await app.tap(/^First mu 3, swap a and b; then rho, turn/);
  await expect(page.getByText("Then ρ (turn): 953 → 395")).toBeVisible();
  await card(page, "999 when").click();
  await expect(app.headline).toHaveText("Pick abc with a > c. You always get 999");
  await app.tap("Discover", "Square in rows", /^First mu, swap b and c; then tau/);
  await card(page, "10989 when").click();
  await expect(app.headline).toContainText("10989");
});

test("a blank table is filled in and checked", async ({ app, page }) => {
  await app.open("#view=discover");
  await app.tap(
    "Fill it in yourself",
    /^First rho, turn; then rho, turn/,
    "rho squared, 2 turns",
    /^First 1, keep; then 1, keep/,
    "rho, turn",
    "Check",
  );
  await expect(page.getByText("1 right, 1 to look at again, 34 blank.")).toBeVisible();
});

test("the Klein trick is a few taps away", async ({ app, page }) => {
  await app.open();
  await app.tap("Discover", "From a subgroup", "□ 4 digits");
  await expect(page.getByRole("group", { name: "Subgroups" }).getByRole("button")).toHaveCount(30);
  await app.tap(/^Klein four-group/, /minus c d a b.*plus sigma/, "sigma, reverse");
  await card(page, "1782 when").click();
  await expect(app.headline).toHaveText("Pick abcd with a < d, b < c. You always get 1782");
});

test("an answer leads to tricks that give it", async ({ app, page }) => {
  await app.open();
  await app.tap("Discover", "From the answer", "1089");
  await card(page, "1089 when").click();
  await expect(app.headline).toHaveText("Pick abc with a > c. You always get 1089");
  await app.open("#view=discover&answer=2026");
  await expect(page.locator("#found")).toContainText("every answer is a multiple of 9");
  await app.tap("2034");
  await expect(card(page, "2034 when")).toHaveAttribute("href", /^#r=/);
  await card(page, "2034 when").click();
  await expect(app.headline).toContainText("You always get 2034");
  await app.tap("Discover", "From the answer", "Surprise me");
  await page.locator("#found a").first().click();
  await expect(app.headline).toContainText("You always get");
});

test("a challenge stays in view, is judged, and is remembered", async ({ app, page }) => {
  await app.open();
  await app.tap("Discover", "Challenges");
  await card(page, "Make everything cancel").click();
  await app.tap("Hint", "rho, turn", "mu 1, swap b and c");
  await expect(page.locator(".challenge")).toContainText("Solved");
  await app.tap("Next challenge");
  await expect(page).toHaveURL(/challenge=get-990/);
  await app.open("#view=discover&way=challenges");
  await expect(page.getByText("✓ Solved")).toHaveCount(1);
});

async function keep(page, name) {
  await within(page).tap("Keep");
  await page.getByLabel("Its name").fill(name);
  await within(page).tap("Keep it", "See my tricks");
}

test("tricks are kept from two tabs, deleted, restored, exported and merged", async ({ app, page, context, site }) => {
  await app.open();
  const other = await context.newPage();
  await other.goto(`${site.url}#r=N<rho>(1-rho)`);
  await keep(page, "<b>Mine</b>");
  await keep(other, "Theirs");
  await expect(page.locator(".kept")).toHaveText([/<b>Mine<\/b>/, /Theirs/]);
  await app.tap("Delete Theirs", "Undo");
  const file = await downloaded(page, () => app.tap("Export to a file"));
  await app.tap("Delete Theirs");
  const importing = (buffer) =>
    page.getByLabel("Import a file").setInputFiles({ name: "tricks.json", mimeType: "text/plain", buffer });
  await importing(Buffer.from(file.slice(0, 60)));
  await expect(page.getByText(/The file is damaged.*Nothing was changed/)).toBeVisible();
  await importing(Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(page.getByText("Imported 1 new trick.")).toBeVisible();
  expect(await stored(page)).toBe(file);
  await card(page, "Theirs").click();
  await expect(app.rows).toHaveCount(7);
});

for (const [name, prepare, message] of [
  ["newer", () => localStorage.setItem("number-tricks", '{"format":2}'), "newer version"],
  ["damaged", () => localStorage.setItem("number-tricks", '{"form'), "is damaged"],
  ["full", () => localStorage.setItem("other", "x".repeat(5 * 2 ** 20 - 10)), "Storage is full"],
]) {
  test(`a store that is ${name} gets a message and is left alone`, async ({ app, page }) => {
    await app.open();
    await page.evaluate(prepare);
    const before = await stored(page);
    await keep(page, "Mine");
    await expect(page.locator("main")).toContainText(message);
    await expect(page.locator(".kept")).toHaveCount(1);
    expect(await stored(page)).toBe(before);
  });
}
