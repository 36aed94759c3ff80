import { expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";
import { caption, click, line, overflowing } from "./scene.js";

for (const link of ["number=853", "trip=cab,bac,acb&number=853"]) {
  test(`keys run the school proof on a projector, with no scrolling: ${link}`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await app.open(`#${link}&open=school-proof`);
    await expect(caption(page)).toContainText("algebra");
    for (let press = 0; press < 40 && !(await app.button("Another mistake").count()); press++) {
      expect(await overflowing(page), await page.locator(".why").innerText()).toEqual([]);
      const sideDoor = page.locator(".why .player-bar .soft");
      await ((await sideDoor.count()) ? sideDoor.press("Enter") : click(page));
    }
    await expect(caption(page)).toContainText("It should be");
  });
}

test("the school proof comes a line at a time, and is then put in order", async ({ app, page }) => {
  await app.open("#number=852&open=school-proof");
  await expect(page.locator(".line-maths")).toHaveText(["852 = 800 + 50 + 2"]);
  await click(page, 3);
  await expect(page.locator(".latest")).toContainText("99(a − c)");
  await click(page, 3);
  await expectAccessible(page);
  await app.tap("Put it in order");
  await line(page, /Finish the trick/).click();
  await expect(caption(page)).toContainText("have to be listed first");
  for (const words of [/place value/, /a letter for each/, /Move/, /Subtract/, /one of these/, /Finish/, /always/]) {
    await line(page, words).click();
  }
  await expect(caption(page)).toContainText("That is the whole proof");
  await expectAccessible(page);
});

test("just one line is wrong, and every other says why it is right", async ({ app, page }) => {
  await app.open("#number=852&open=proof-mistake");
  await expect(page.locator(".why-line")).toHaveCount(7);
  const wrong = /=\s80\s\+|abc\s=\sa\s\+|cba\s=\s100a|99\(a\s\+\sc\)|=\s989/;
  for (const right of await page.locator(".why-line").filter({ hasNotText: wrong }).all()) {
    await right.click();
    await expect(caption(page)).toContainText("That line is right");
  }
  await line(page, wrong).click();
  await expect(caption(page)).toContainText("It should be");
});
