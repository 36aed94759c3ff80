import { expect, test } from "./app.js";
import { expectAccessible } from "./checks.js";

/** Presses Page Down to the end of a show, and says that something else came out. */
async function askAtTheEnd(app, page, presses) {
  const ask = app.button("I got something else").first();
  await expect(app.button("I’ve got my number")).toBeVisible();
  for (let press = 0; press < presses; press++) await page.keyboard.press("PageDown");
  await ask.click();
}

const started = (app) => app.dialog.getByLabel("I started with");
const got = (app) => app.dialog.getByRole("textbox", { name: "I got" });

async function tell(app, number, answer) {
  await started(app).fill(number);
  await got(app).fill(answer);
}

test("a slip is shown beside the right working", async ({ app, page }) => {
  await app.open("#number=841&view=perform");
  await app.tap("More", "I got something else");
  await expect(started(app)).toHaveValue("841");
  for (const [number, answer, said] of [
    ["645", "198", /A 0 in front went missing.In step 2, 099 becomes 990.*099 → 990990Look here/],
    ["123", "1089", /123 breaks the rule.*no mistake.*123 goes below 0 in step 1.*123 − 321 = −198(?!.*802)/],
    ["414", "0", /414 breaks the rule.*first digit is bigger than the last.*No mistake/],
    ["593", "1234", /We cannot tell which step went wrong.*593 − 395 = 198.*198 \+ 891 = 1089/],
    ["٥٩٣", "١٠٨٩", "No mistake"],
    ["5931", "1", "it has 4 digits"],
  ]) {
    await tell(app, number, answer);
    await expect(app.dialog).toContainText(said);
  }
  await expectAccessible(page, "dialog");
  await tell(app, "852", "1089");
  await app.tap("Minus sign");
  await expect(app.dialog).toContainText("A subtraction was the wrong way round.");
  await expect(page).toHaveURL(/number=841/);
});

test("a friend never sees the sender's number, and the steps are those of the show", async ({ app, page }) => {
  await app.open("#number=841&below=swap&plus=925&view=magic");
  await askAtTheEnd(app, page, 6);
  await expect(started(app)).toHaveValue("");
  await tell(app, "123", "2014");
  await expect(app.dialog).toContainText(/No mistake.*321 − 123 = 198.*1089 \+ 925 = 2014/);
  await expect(app.dialog).not.toContainText(/841|rule/);
  await tell(app, "123", "1089");
  await expect(app.dialog).toContainText("The work stopped early.");
});

test("after the welcome it is the welcome's trick that is checked, whichever is open", async ({ app, page }) => {
  await app.open("#trip=cab,cab,cab");
  await app.tap("See the magic again");
  await askAtTheEnd(app, page, 5);
  await expect(started(app)).toHaveValue("");
  await tell(app, "414", "0");
  await expect(app.dialog).toContainText("the first digit is bigger than the last");
  await tell(app, "593", "1089");
  await expect(app.dialog).toContainText("No mistake");
  await expect(app.dialog).not.toContainText("rule");
});
