import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { ROTATION, downloaded, expect, test, within } from "./app.js";
import { expectAccessible, scan } from "./checks.js";

const TRACKED = "?fbclid=abc&utm_source=chat";
const RELATION = "#r=%281+rho+rho2%29%281-rho%29&number=753";

test("a friend gets the show, under its title, by a link or a code", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read"]);
  await app.open(`${TRACKED}${ROTATION}&below=swap&plus=16`);
  await app.tap("Share");
  const name = page.getByLabel("Give your trick a name");
  await name.fill("My 2014");
  await expect(app.dialog).toContainText("gives the answer away");
  await name.fill("");
  await name.pressSequentially("<b>A & B</b>");
  await app.tap("Copy the link");
  const link = `${site.url}${RELATION}&below=swap&plus=16&title=%3Cb%3EA%20%26%20B%3C%2Fb%3E&view=magic`;
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect((await scan(page)).text).toBe(link);
  await expect(app.dialog).toContainText("only work on this device");
  await expectAccessible(page);
  await app.tap("Try it on the friend beside me");
  await expect(page.getByText("<b>A & B</b>")).toBeVisible();
  await expect(page).toHaveURL(/view=magic$/);
});

test("a phone's share sheet gets a link whose number works", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.share = async (data) => (window.shared = data)));
  await app.open("#r=N<rho>(1-rho)&number=345&title=Mine");
  await app.tap("Share", "Send it");
  const { title, url } = await page.evaluate(() => window.shared);
  const [, first, last] = url.match(/number=(\d)\d(\d)&.*view=magic$/);
  expect([title, first > last]).toEqual(["Mine", true]);
});

test("the link to this screen is copied, and its QR code scans", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read"]);
  await app.open(TRACKED + ROTATION);
  await app.tap("Share", "Link", "Copy the link");
  const link = `${site.url}${RELATION}`;
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  const { text, width } = await scan(page);
  expect([text, width > 450]).toEqual([link, true]);
  await page.evaluate(() => (document.execCommand = () => false));
  await app.tap("Copy the link");
  await expect(page.getByText("The text is selected")).toBeVisible();
});

test("what is not a trick has a link, but no show", async ({ app }) => {
  await app.open("#r=(1+rho)(1-rho)");
  await app.tap("Share");
  await expect(app.dialog.getByLabel("The link to this screen")).toHaveValue(/#r=%281\+rho%29%281-rho%29&number=\d+$/);
  await expect(app.dialog).not.toContainText("Amaze");
});

test("a copy on a disk says that its links do not work, and has no code", async ({ app, page, site }) => {
  await page.goto(pathToFileURL(join(site.folder, "number-tricks.html")) + ROTATION);
  await app.tap("Share");
  await expect(app.dialog).toContainText("is a file, so its links do not work for others");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
});

test("a trip and a pattern can be sent, but not a trip that is not home", async ({ app, page }) => {
  for (const [link, sent] of [
    ["#trip=cba,cba&number=852", /#r=[^&]+&trip=cba,cba&view=magic$/],
    ["#r=1+tau&n=2&number=75", /#r=[^&]+&n=2&view=magic$/],
  ]) {
    await app.open(link);
    await app.tap("Share");
    await expect(page.getByLabel("The link for your friend")).toHaveValue(sent);
    await app.tap("Try it on the friend beside me");
    await expect(page.getByRole("img", { name: "A sealed envelope" })).toBeVisible();
  }
  await app.open("#trip=cba");
  await app.tap("Share");
  await expect(app.dialog.getByLabel("The link to this screen")).toHaveValue(/#trip=cba/);
  await expect(app.dialog).not.toContainText(/Amaze|Save/);
});

test("keys after a question mark open the show, and a damaged link opens no other", async ({ app, page }) => {
  const envelope = page.getByRole("img", { name: "A sealed envelope" });
  await app.open("?r=N<rho>(1-rho)&title=Wow!&view=magic).");
  await expect(envelope).toBeVisible();
  await expect(page.getByText("Wow!")).toBeVisible();
  await expect(page.getByRole("alert")).toBeEmpty();
  await app.open("#view=magic&r=%281+rho+rho2%29%281-r");
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await expect(envelope).toHaveCount(0);
  await app.tap("Try another trick");
  await expect(envelope).toBeVisible();
});

test("the snippet and its preview follow the blogger's choices", async ({ app, page }) => {
  await app.open(TRACKED + ROTATION);
  await app.tap("Share", "Put it on a web page");
  const entries = await page.evaluate(() => history.length);
  const [snippet, preview] = [page.getByLabel("Paste this"), page.frameLocator("iframe")];
  await app.tap("Let readers change the trick");
  await app.dialog.getByLabel("Theme").selectOption("Dark");
  await expect(snippet).toHaveValue(
    /tricks\/#r=.*picker=0&amp;theme=dark&amp;labels=words&amp;figure=shape" title="Number trick: The shape".*loading="lazy".*iframe>$/,
  );
  await expect(preview.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.tap("The cube");
  await expect(preview.locator("[data-figure=cube] #cube")).toBeVisible();
  await app.tap("Do the trick on my reader");
  await expect(snippet).toHaveValue(/embed=1.*view=magic".*allow="fullscreen".*number-tricks:height/s);
  await app.tap("Fit the height");
  await expect(snippet).toHaveValue(/<\/iframe>$/);
  await expect(preview.getByRole("img", { name: "A sealed envelope" })).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await expectAccessible(page);
});

test("a snippet names its labels, and may have a caption and join a group", async ({ app, page }) => {
  await app.open("#trip=&labels=symbols");
  await app.tap("Share", "Put it on a web page", "The table", "Join the post’s other figures");
  const [snippet, preview] = [page.getByLabel("Paste this"), page.frameLocator("iframe")];
  await expect(snippet).toHaveValue(/group=post&amp;labels=symbols&amp;figure=table/);
  await expect(app.dialog).toContainText("Your trick is not finished yet");
  await app.dialog.getByLabel("Written in").selectOption("Words");
  await app.dialog.getByLabel("Your own caption").pressSequentially("A <b> c");
  await expect(snippet).toHaveValue(/labels=words.*<figcaption>A &lt;b> c<\/figcaption>/s);
  await expect(app.dialog.getByText("A <b> c", { exact: true })).toBeVisible();
  await expect(preview.locator('#cells [data-output="1089"]')).toBeAttached();
});

/** Downloads one of the figures on the screen. */
const saved = (page, figure, kind) =>
  downloaded(page, () => page.getByRole("group", { name: figure }).getByRole("button", { name: kind }).click(), null);

/** An SVG file in a tab of its own. */
async function opened(context, svg) {
  const tab = await context.newPage();
  await tab.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
  return tab;
}

test("the plot is saved with its key, as a sharp PNG and as an SVG of shapes", async ({ app, page, context }) => {
  await app.open(`${ROTATION}&plus=2`);
  await app.tap("Share", "Download");
  const picture = PNG.sync.read(await saved(page, "The plot", "PNG"));
  expect(Math.max(picture.width, picture.height)).toBe(2400);
  const colours = new Set(new Uint32Array(new Uint8Array(picture.data).buffer));
  const file = await opened(context, await saved(page, "The plot", "SVG"));
  for (const text of ["Last to front 3 times", "2000", "1001", "950"]) {
    await expect(file.getByText(text, { exact: true }).first()).toBeInViewport();
  }
  await expect(app.dialog).toContainText("last-to-front-3-times-the-plot.svg");
  const shape = await opened(context, await saved(page, "The shape", "SVG"));
  await expect(shape.locator("svg").first()).toContainText(/The moves: last to front.*2000/);
  await expect(file.locator("image, foreignObject, parsererror")).toHaveCount(0);
  const fill = await page
    .locator("#cells .swatch")
    .first()
    .evaluate((it) => getComputedStyle(it).backgroundColor);
  const [red, green, blue] = fill.match(/\d+/g).map(Number);
  expect(colours.has(new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer)[0])).toBe(true);
});

test("Longer numbers saves the family that it shows, and leaves the open trick alone", async ({
  app,
  page,
  context,
}) => {
  await app.open("#trip=cab,bac,acb&view=discover&way=growth");
  await app.tap("Last to front");
  await page.getByLabel("Base").selectOption("3");
  await expect(page).toHaveURL(/trip=cab,bac,acb&number=\d+&way=growth&grow=N.*&grow-base=3&/);
  await page.reload();
  await expect(page.locator("#growth")).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
  await page.getByRole("slider", { name: "Digits" }).fill("4");
  await expect(page.getByRole("status").filter({ hasText: "Cells" })).toHaveText(/Answers that work 3$/);
  await app.tap("Share", "Download");
  await expect(app.dialog.getByRole("group", { name: "The plot" })).toHaveCount(0);
  const file = await opened(context, await saved(page, "Growth", "SVG"));
  await expect(app.dialog).toContainText("last-to-front-in-base-3-growth.svg");
  for (const text of ["Last to front, in base 3", "Digits"])
    await expect(file.getByText(text, { exact: true })).toBeVisible();
  const csv = within(app.dialog).button("Save as CSV");
  await expect(csv).toBeEnabled({ timeout: 60_000 });
  expect(await downloaded(page, () => csv.click())).toMatch(/^Digits,.*\r\n2,.*,rotation,3,no\r\n/);
  await app.tap("Close", "Build");
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "909");
});

test("from right to left, a picture's formulas keep their order, and a long table is cut between rows", async ({
  app,
  page,
  context,
}) => {
  await app.open("#r=N<rho>(1-rho)&n=9&base=2&labels=symbols&view=cells");
  await app.tap("By answer");
  await expect(app.rows.first()).toBeVisible();
  await app.tap("Share");
  await within(app.dialog).tap("Download");
  await page.evaluate(() => (document.dir = "rtl"));
  const file = await opened(context, await saved(page, "The table", "SVG"));
  const ends = await file
    .getByText(/∘\(1 − ρ\)/)
    .evaluate((text) => [0, text.textContent.length - 1].map((at) => text.getExtentOfChar(at).x));
  expect(ends[0]).toBeLessThan(ends[1]);
  const overhangs = await file
    .locator("svg > svg")
    .last()
    .evaluate((list) => {
      const edge = list.y.baseVal.value + list.height.baseVal.value;
      return [...list.querySelectorAll("text")].map((text) => text.y.baseVal[0].value - edge);
    });
  expect(overhangs.length).toBeGreaterThan(10);
  expect(Math.max(...overhangs)).toBeLessThan(0);
});

test("the cube is saved", async ({ app, page }) => {
  await app.open(`${ROTATION}&view=cells`);
  await app.tap("Cube", "Share");
  await within(app.dialog).tap("Download");
  const { data } = PNG.sync.read(await saved(page, "The cube", "PNG"));
  expect(new Set(new Uint32Array(new Uint8Array(data).buffer)).size).toBeGreaterThan(100);
});

test("a link that is followed wins over an edit in the same moment", async ({ app, page }) => {
  await app.open("#trip=cba,cba");
  // The page pauses between two changes of its address.
  await page.waitForTimeout(500);
  await app.button("New trip").evaluate((button) => ((location.hash = "trip=cab,cab,cab"), button.click()));
  await expect(page.locator("#trip")).toHaveAttribute("data-answer", "1998");
});
