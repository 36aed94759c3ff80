import jsQR from "jsqr";
import { PNG } from "pngjs";
import { ROTATION, downloaded, expect, test } from "./app.js";

test("the link is copied, and its QR code scans", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read"]);
  await app.open(ROTATION);
  await app.tap("Share", "Copy the link");
  const link = `${site.url}#r=%281+rho+rho2%29%281-rho%29&n=3&base=10&number=753&view=build`;
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  const { data, width, height } = PNG.sync.read(await page.getByRole("img", { name: "QR code" }).screenshot());
  expect([jsQR(data, width, height).data, width > 450]).toEqual([link, true]);
  await page.evaluate(() => (document.execCommand = () => false));
  await app.tap("Copy the link");
  await expect(page.getByText("The text is selected")).toBeVisible();
});

test("the snippet and its preview follow the blogger's choices", async ({ app, page }) => {
  await app.open(ROTATION);
  await app.tap("Share", "Embed");
  const entries = await page.evaluate(() => history.length);
  await app.tap("Show the picker", "Fit the height");
  await app.dialog.getByLabel("Theme").selectOption("Dark");
  await expect(page.getByLabel("Paste this")).toHaveValue(
    /embed=1&amp;picker=0&amp;theme=dark&amp;view=build".*allow="fullscreen".*number-tricks:height/s,
  );
  const preview = page.frameLocator("iframe");
  await expect(preview.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(preview.getByRole("group", { name: "Picker" })).toHaveCount(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the table and the plot are exported", async ({ app, page }) => {
  await app.open(ROTATION);
  await app.tap("Share", "Export");
  const file = (name, encoding) => downloaded(page, () => app.tap(name), encoding);
  expect(await file(/^CSV/)).toMatch(/^\ufeffCell,.*\r\nA,"c < b ≤ a",1998,/);
  expect(JSON.parse(await file(/^JSON/)).cells.map((cell) => cell.count)).toEqual([
    "165",
    "165",
    "165",
    "210",
    "120",
    "165",
    "10",
  ]);
  expect(await file(/^LaTeX/)).toContain("$c < b \\le a$");
  const picture = PNG.sync.read(await file(/^PNG/, null));
  const legendColour = picture.data.subarray(4 * (picture.width * 102 + 934)).subarray(0, 3);
  expect([...legendColour]).toEqual([0x00, 0x72, 0xb2]);
});
