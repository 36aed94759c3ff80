import { ROTATION, expect, seeded, test } from "./app.js";

async function press(page, key, times = 1) {
  for (let time = 0; time < times; time++) await page.keyboard.press(key);
}

test("the prediction is sealed, and Build never flashes", async ({ app, page }) => {
  await page.addInitScript(() => {
    const look = () =>
      (window.leaked ||= /1089|Your number.*Start over/s.test(document.getElementById("app")?.textContent ?? ""));
    new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await app.open("#view=perform");
  await expect(app.stage).toContainText("The first digit must be bigger than the last.");
  await page.keyboard.type("645");
  for (const [key, shown] of [
    ["PageDown", "Reverse your number."],
    [" ", "645 → 546"],
    ["ArrowRight", "???"],
    ["ArrowDown", "Keep the zero in front: 099"],
    ["PageUp", "???"],
    ["PageDown", "645 − 546 = 099"],
  ]) {
    await press(page, key);
    await expect(app.stage).toContainText(shown);
  }
  await expect(page.locator(".marks")).toHaveText("−1−1");
  await press(page, "PageDown", 3);
  await expect(app.stage).toContainText("Add that to your result.");
  expect(await page.evaluate(() => window.leaked)).toBe(false);
  await press(page, "PageDown", 2);
  await expect(page.locator(".prediction")).toHaveText("1089");
});

test("a new link starts the show again with its number", async ({ app, page }) => {
  await app.open("#number=593&view=perform");
  await page.evaluate(() => (location.hash = "number=721&view=perform"));
  await expect(page.getByLabel("The number")).toHaveValue("721");
});

test("a digit too many is pointed out, and loses nothing", async ({ app, page }) => {
  await app.open("#view=perform");
  await page.keyboard.type("5934 ");
  await expect(app.stage).toContainText("too long");
  await page.keyboard.press("Backspace");
  await expect(page.getByLabel("The number")).toHaveValue("593");
});

test("the paper's 321 example, digit for digit", async ({ app, page }) => {
  await app.open("#r=1-mu2+rho(mu3-rho^2)&number=321&view=perform");
  for (const line of [
    "321 → 123",
    "321 − 123 = 198",
    "321 → 231",
    "321 → 213",
    "231 − 213 = 018",
    "018 → 801",
    "198 + 801 = 999",
  ]) {
    await app.tap("Next", "Next");
    await expect(page.locator(".sum .unseen")).toHaveText(line);
  }
});

test("with several answers the teacher chooses by condition", async ({ app, page }) => {
  await app.open(`${ROTATION}&view=perform`);
  await expect(app.stage).toContainText("Which numbers will you ask for?");
  await expect(page.locator("#app")).not.toContainText(/999|1998/);
  await press(page, "ArrowDown");
  await press(page, "PageDown");
  await app.tap("Draw one that fits");
  await press(page, " ", 11);
  await expect(page.locator(".prediction")).toHaveText("999");
});

test("an overflow shows its dropped carry, and a non-trick leads back to Build", async ({ app, page }) => {
  await app.open("#r=(1-tau)(1+tau)&view=perform");
  await page.keyboard.type("958");
  await press(page, "PageDown", 5);
  await expect(app.stage).toContainText("drop the leading carry, 1, and keep 3 digits: 817");
  await app.open("#r=1-tau&view=perform");
  await expect(app.stage).toContainText("Its digits do not cancel");
  await app.tap("Back to Build");
  await expect(app.headline).toContainText("Not a trick yet");
});

/** Follows the worksheet's instructions from their words alone, as a pupil would. */
function follow(instructions, start, base) {
  const n = start.length;
  const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];
  const known = { "your number": parseInt(start, base), zero: 0 };
  const place = (word) => ({ last: n - 1, middle: 1 })[word] ?? ORDINALS.indexOf(word);
  const moved = (name, move) => parseInt(move([...known[name].toString(base).padStart(n, "0")]).join(""), base);
  const turned = (name, k) => moved(name, (digits) => [...digits.slice(-k), ...digits.slice(0, -k)]);
  const swap = (digits, pair) => {
    const [one, other] = pair.split(" and ");
    const [i, j] = { "first two": [0, 1], "last two": [n - 2, n - 1] }[pair] ?? [place(one), place(other)];
    return digits.with(i, digits[j]).with(j, digits[i]);
  };
  const sum = (list) =>
    [...list.matchAll(/your (\w+ )?result|your number|\d+/g)].reduce(
      (total, [name]) => total + (known[name] ?? known[`the number from step ${name}`]),
      0,
    );
  const readings = [
    [/^Reverse (.*)/, (name) => moved(name, (digits) => digits.reverse())],
    [/^Move the last (\d*) ?digits? of (.*) to the front/, (k, name) => turned(name, Number(k || 1))],
    [/^Move the first digit of (.*) to the end/, (name) => turned(name, n - 1)],
    [
      /^In (.*?), (swap .*)/,
      (name, swaps) =>
        moved(name, (digits) =>
          [...swaps.matchAll(/swap the (.*?) digits/g)].map((found) => found[1]).reduce(swap, digits),
        ),
    ],
    [
      /^Write the digits of (.*) in this order: (.*)/,
      (name, order) => moved(name, (digits) => order.split(", ").map((word) => digits[place(word)])),
    ],
    [/^Double (.*)/, (name) => 2 * known[name]],
    [/^Multiply (.*) by (.*)/, (name, by) => known[name] * parseInt(by, base)],
    [/^Take (.*) away from (.*)/, (taken, from) => known[from] - known[taken]],
    [/^Add up (.*)/, sum],
    [/^Add (.*) to (.*)/, (one, other) => known[one] + known[other]],
  ];
  for (const line of instructions) {
    const [, step, sentence, name] = line.match(/^(\d+)\. (.*?)\.(?: Call it (.*)\.)?$/);
    const [pattern, work] = readings.find(([pattern]) => pattern.test(sentence));
    known.that = known[`the number from step ${step}`] = known[name] = work(...sentence.match(pattern).slice(1));
  }
  return known.that;
}

test("for random tricks, the steps as worded reach the cell's answer", async ({ app, page }) => {
  const random = seeded(5);
  let followed = 0;
  await app.open();
  for (let round = 0; round < 30; round++) {
    const [n, base] = [3 + random(3), [10, 10, 7, 12][random(4)]];
    const word = () =>
      [..."abcde".slice(0, n)]
        .reduce((letters, letter) => letters.toSpliced(random(letters.length + 1), 0, letter), [])
        .join("");
    const names = `,p=${word()},q=${word()}`;
    const relation = [`${1 + random(3)}qN<p>(1-p)`, "1-pq+p(q-p^-1)", "N<p>((1-p)q)"][round % 3] + names;
    await page.evaluate((link) => (location.hash = link), `r=${relation}&n=${n}&base=${base}`);
    await expect(page).toHaveURL(/view=build$/);
    const [, answer] = (await app.headline.textContent()).match(/You always get (\w+)/) ?? [];
    if (!answer) continue;
    const start = await app.number.inputValue();
    await app.tap("Perform", "Worksheet");
    const steps = await app.dialog.locator(".page:not(.key) .tries tbody th").allTextContents();
    expect(follow(steps.slice(1), start, base), relation).toBe(parseInt(answer, base));
    followed++;
  }
  expect(followed).toBeGreaterThan(15);
});

test("Why? gives the proof in letters and in the paper's terms", async ({ app, page }) => {
  await app.open();
  await app.tap("Why?");
  await expect(page.locator(".proof .carried td")).toHaveText(["a − c − 1", "9", "10 + c − a"]);
  await expect(page.locator(".proof .total td")).toHaveText(["9", "18", "9"]);
  await expect(page.locator(".proof .struck")).toHaveCount(8);
  await expect(page.locator(".terms")).toContainText("Φ(9, 18, 9) = 1089");
});

test("the whole class is grouped by answer, and nothing is dropped silently", async ({ app, page }) => {
  await app.open("#view=perform");
  await app.tap("Whole class");
  await page.getByLabel("everyone’s numbers").fill("Number\n593\n\n21\n721\t414;5931");
  await expect(app.dialog.getByRole("heading", { level: 3 })).toHaveText([
    "Not used",
    "1089 from 2 numbers",
    "1010 from 1 number",
    "0 from 1 number",
  ]);
  await expect(app.dialog.getByRole("listitem")).toHaveText([/Number.*heading/, /5931.*too long/]);
});

test("a slip is found, and never guessed", async ({ app, page }) => {
  await app.open("#view=perform");
  await app.tap("I got something else");
  for (const [number, got, said] of [
    [
      "645",
      "198",
      "A zero in front was left off.The paths part at step 3: it gives 990 here, where you would have 99.",
    ],
    ["123", "-1089", "The minus sign was kept."],
    ["593", "198", "That is just what step 2 gives"],
    ["414", "0", "No mistake"],
    ["593", "1234", "No slip that we know gives that."],
  ]) {
    await page.getByLabel("I started with").fill(number);
    await page.getByLabel("I got", { exact: true }).last().fill(got);
    await expect(app.dialog).toContainText(said);
  }
});

for (const format of ["A4", "Letter"]) {
  test(`the worksheet prints on two ${format} pages`, async ({ app, page }) => {
    await app.open("#r=1-sigma+tau(mu-tau)&view=perform");
    await app.tap("Worksheet");
    await expect(app.dialog.getByText("Answer key:")).toBeHidden();
    const pdf = await page.pdf({ format });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
}
