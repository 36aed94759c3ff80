import { downloaded, expect, test, within } from "./app.js";
import { expectAccessible } from "./checks.js";

test("the pocket card has the show's steps, keeps a title's secret, and prints and saves alone", async ({
  app,
  page,
}) => {
  await app.open("#plus=925&title=Always%202014&view=build");
  await app.tap("Share", "Make a pocket card");
  const card = app.dialog.getByRole("article");
  await expect(card.getByRole("heading")).toHaveText("My number trick");
  await expect(card).toContainText("the first digit is bigger than the last");
  await expect(card.getByRole("listitem")).toHaveText([/backwards/, /backwards/, /Add up the boxes/, /Add 925/]);
  await expect(card).toContainText("Keep any 0 in front");
  await expect(card.getByRole("img", { name: "Under the fold: You got 2014!" })).toBeVisible();
  await expectAccessible(page);
  const picture = await downloaded(page, () => app.tap("Save as a picture"), null);
  expect(picture.subarray(1, 4).toString()).toBe("PNG");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article")).toHaveCount(1);
  await expect(page.getByRole("button")).toHaveCount(0);
});

test.describe("in a sandbox", () => {
  test.use({ expectedErrors: /Ignored call to 'print\(\)'|sandboxed/ });

  test("Print says that it is blocked, and offers the link", async ({ app, page, site }) => {
    await app.open("#view=teach");
    await page.setContent(
      `<iframe sandbox="allow-scripts allow-same-origin" src="${site.url}?framed#plus=925" width=1200 height=700>`,
    );
    const frame = within(page.frameLocator("iframe"));
    await frame.tap("Share", "Make a pocket card", "Print");
    await expect(frame.dialog.getByLabel("This frame blocks printing")).toHaveValue(/plus=925/);
  });
});
