import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROTATION, expect, test, within } from "./app.js";
import { frame, openPost } from "./post.js";

test(
  "the article's six figures show the reader's trick, and leave the page alone",
  { tag: "@slow" },
  async ({ app, page, site }) => {
    page.setDefaultTimeout(30_000);
    await page.setViewportSize({ width: 390, height: 700 });
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("blocked");
        },
      }),
    );
    await page.goto(`${site.url}sample-post.html`);
    await expect(page).toHaveURL(/article\.html$/);
    const frames = page.locator("iframe");
    await expect(frames).toHaveCount(6);
    const reader = () => page.evaluate(() => [document.activeElement.tagName, scrollY, history.length]);
    const [, , entries] = await reader();
    for (const frame of await frames.all()) {
      // Only its top edge shows, so a figure that scrolled itself into view would move the page.
      const top = await frame.evaluate(
        (it) => (scrollBy(0, it.getBoundingClientRect().top - innerHeight + 50), scrollY),
      );
      await frame.contentFrame().locator("[data-figure]").waitFor();
      await expect(frame.contentFrame().locator("html")).toHaveAttribute("data-sight", "in");
      expect(await reader()).toEqual(["BODY", top, entries]);
    }
    await expect(frames.first().contentFrame().locator("html")).toHaveAttribute("data-sight", "out");

    await within(frames.first().contentFrame()).tap("last to front", "last to front", "last to front");
    for (const heading of (await frames.all()).map((frame) => frame.contentFrame().getByRole("heading", { level: 1 })))
      await expect(heading).toContainText("Last to front");
    await frames.nth(3).contentFrame().locator("#slice").hover();
    const [, before] = await reader();
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    expect(await page.evaluate(() => [history.length, document.documentElement.scrollWidth])).toEqual([entries, 390]);
    await expect(app.dialog).toHaveCount(0);
  },
);

test("the article's six figures fetch the wasm once", async ({ playwright, launchOptions, site }) => {
  // A profile on disk, since a private window's cache is too small for a large file.
  const context = await playwright.chromium.launchPersistentContext("", launchOptions);
  const [page] = context.pages();
  await page.goto(`${site.url}article.html`);
  for (const frame of await page.locator("iframe").all()) {
    await frame.scrollIntoViewIfNeeded();
    await expect(frame.contentFrame().locator("[data-figure]")).toBeVisible();
  }
  await context.close();
  const copies = readdirSync(site.folder).filter((file) => file.includes(".wasm"));
  expect(copies.map((file) => statSync(join(site.folder, file)).size)).toContain(site.server.bytesSent(/\.wasm$/));
});

test("on a phone, a frame fits its screen whatever height a theme sets, and tells Canvas too", async ({
  app,
  page,
  site,
}) => {
  await app.open(ROTATION);
  await app.tap("Share", "Put it on a web page");
  await within(app.dialog).tap("Build");
  const snippet = await page.getByLabel("Paste this").inputValue();
  await page.setViewportSize({ width: 390, height: 700 });
  const theme = `<script>
    Object.assign(document.querySelector("iframe").style, { height: "267px", maxHeight: "267px" });
    addEventListener("message", ({ data }) => data.subject === "lti.frameResize" && (window.asked = data.height));
  </script>`;
  await openPost(page, site, snippet + theme);
  const embed = within(page.frameLocator("iframe"));
  const height = () => page.locator("iframe").evaluate((frame) => frame.offsetHeight);
  await expect.poll(height).toBeGreaterThan(800);
  await expect.poll(async () => (await page.evaluate(() => window.asked)) - (await height())).toBe(0);
  const entries = await page.evaluate(() => history.length);
  await embed.tap("Why?");
  await expect.poll(height).toBeLessThan(700);
  await embed.tap("Close");
  await expect.poll(height).toBeGreaterThan(800);
  await embed.tap("Perform");
  await expect.poll(height).toBeLessThan(700);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a frame with a border and padding keeps its room, whoever sets its height", async ({ app, page, site }) => {
  await app.open(ROTATION);
  await app.tap("Share", "Put it on a web page");
  await within(app.dialog).tap("Build");
  const snippet = await page.getByLabel("Paste this").inputValue();
  await page.setViewportSize({ width: 420, height: 700 });
  const canvas = `<script>addEventListener("message", ({ data, source }) => {
    const frame = document.querySelector("#lti");
    if (source === frame.contentWindow && data?.subject === "lti.frameResize") frame.height = data.height;
  })</script>`;
  const theme = "<style>* { box-sizing: border-box } iframe { border: 3px solid !important; padding: 7px }</style>";
  const noise = `<iframe srcdoc="<script>parent.postMessage(null, '*')</script>"></iframe>`;
  const figure = frame(`${site.url}#figure=slice`, 'id="lti" width="400" height="500"');
  await openPost(page, site, theme + canvas + snippet + figure + noise);
  const [screen, plot] = [page.frameLocator("iframe >> nth=0"), page.frameLocator("#lti")];
  await expect(plot.locator("#slice")).toBeVisible();
  await expect(screen.locator("#trip")).toBeVisible();
  const heights = (inner) => inner.locator("body").evaluate((body) => [innerHeight, body.offsetHeight]);
  await expect.poll(async () => (await heights(screen)).reduce((frame, body) => frame - body)).toBe(0);
  expect((await heights(screen))[0]).toBeGreaterThan(500);
  // The figure never shrinks: it has 480 px inside its border, or the 500 that it asks the snippet's script for.
  expect(["480,480", "500,500"]).toContain(String(await heights(plot)));
});

test("in a tall embed, what the reader opens comes into view", async ({ app, page, site }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  const tall = (keys) => `${frame(`${site.url}#embed=1&${keys}`, 'width="370" height="2600"')}<p style="height:900px">`;
  const top = () => page.locator("iframe").evaluate((it) => Math.round(it.getBoundingClientRect().top));
  const inner = page.frameLocator("iframe");
  for (const [keys, control] of [
    ["trip=cab,cab,cab", within(inner).button("Why?")],
    ["view=discover&way=challenges", inner.getByRole("link").last()],
  ]) {
    await openPost(page, site, tall(keys));
    await control.evaluate((it) => it.scrollIntoView({ block: "start" }));
    expect(await top()).toBeLessThan(-200);
    await control.click();
    await expect.poll(top).toBeGreaterThanOrEqual(0);
  }
  await expect(app.dialog).toHaveCount(0);
});

test("a trick that readers may not change is told, and nothing leads to another", async ({ app, page }) => {
  for (const [trick, told] of [
    [ROTATION, /to the front/],
    ["#r=(1-sigma)(1+sigma)", /backwards/],
  ]) {
    await app.open(`${trick}&embed=1&picker=0`);
    await expect(page.getByRole("listitem").filter({ hasText: told }).first()).toBeVisible();
    await app.tap("Menu");
    await expect(app.button(/^(Discover|Examples|Undo|New trip|Change the calculations|Save)$/)).toHaveCount(0);
    await expect(page.locator("[data-move]")).toHaveCount(0);
  }
});

test("a fixed Build grows to show the last step of a long trick", async ({ app, page }) => {
  await page.setViewportSize({ width: 700, height: 500 });
  await app.open("#trip=bacd,acbd,abdc,cbad,adcb,dbca,dbca,adcb,cbad,abdc,acbd,bacd&plus=5&embed=1&picker=0");
  const { y, height } = await page.getByRole("listitem").filter({ hasText: "Add 5" }).boundingBox();
  expect(y).toBeGreaterThan(500);
  expect(await page.evaluate(() => document.body.offsetHeight)).toBeGreaterThan(y + height);
});

for (const keys of ["", "&picker=0", "&view=perform", "&view=magic"]) {
  test(`an embed${keys} is complete at 700×500 and usable at 320 px`, async ({ app, page }) => {
    await page.setViewportSize({ width: 700, height: 500 });
    await app.open(`${ROTATION}&embed=1${keys}`);
    const scrolling = () =>
      page
        .locator("html, .panel, .rows")
        .evaluateAll((all) =>
          all
            .filter((box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
            .map((box) => box.className),
        );
    await expect.poll(scrolling).toEqual([]);
    await page.setViewportSize({ width: 320, height: 500 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

for (const width of [700, 340]) {
  test(`a tap's effect is in view in an embed ${width} px wide`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 500 });
    await app.open("#trip=&number=852&embed=1");
    await app.tap("reverse");
    await expect(page.locator("#trip .reading")).toHaveText("258");
    for (const piece of [page.locator("#trip .reading"), app.button("reverse"), app.button("Undo")])
      await expect(piece).toBeInViewport({ ratio: 1 });
  });
}

test("the one file works from a disk, and says where its link does not", async ({ app, page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(site.folder, "number-tricks.html")) + ROTATION);
  await expect(app.headline).toContainText("1998");
  await app.tap("Share");
  await expect(app.dialog).toContainText("its links do not work for others");
  expect(requests).toHaveLength(1);
});

test.describe("in a sandbox", () => {
  test.use({ expectedErrors: /sandbox/ });
  test("an embed that may not open a tab offers its link as text", async ({ app, page, site }) => {
    await openPost(
      page,
      site,
      frame(`${site.url}#embed=1`, 'sandbox="allow-scripts allow-same-origin" width="700" height="500"'),
    );
    const inner = page.frameLocator("iframe");
    await within(inner).tap("Menu");
    await inner.getByRole("link", { name: "Full app" }).click();
    await expect(within(inner).dialog).toContainText("This frame blocks new tabs");
    await expect(app.dialog).toHaveCount(0);
  });

  test("a link that may not open a tab is offered as the one that was tapped", async ({ app, page, site }) => {
    const sandbox = 'sandbox="allow-scripts allow-same-origin" width="700" height="500"';
    await openPost(page, site, frame(`${site.url}#r=N<rho>(1-rho)&figure=moves`, sandbox));
    const inner = page.frameLocator("iframe");
    await inner
      .locator("main")
      .evaluate((main) => main.insertAdjacentHTML("afterbegin", '<a href="#trip=cab,bca">Open</a>'));
    await inner.getByRole("link", { name: "Open", exact: true }).click();
    await expect(within(inner).dialog.getByRole("textbox")).toHaveValue(`${site.url}#trip=cab,bca`);
    await expect(app.dialog).toHaveCount(0);
  });

  test("the one file builds, discovers and performs, and offers text for what is blocked", async ({
    app,
    page,
    site,
  }) => {
    await openPost(
      page,
      site,
      frame(
        `${site.url}number-tricks.html#r=(1+sigma)(1-sigma)&n=16`,
        'sandbox="allow-scripts" width="1300" height="740"',
      ),
    );
    const inner = page.frameLocator("iframe");
    const { tap, headline, dialog } = within(inner);
    await tap("Cells");
    await expect(inner.getByText("2584 cells cover")).toBeVisible();
    await expect(app.headline).toHaveCount(0);
    await tap("Discover", "Search");
    await inner.getByLabel("The answer you want").fill("1089");
    await inner.locator("#found a").first().click();
    await expect(headline).toContainText("1089");
    await tap("Save");
    await expect(dialog).toContainText("Keep its link");
    await tap("Close", "Cells", "Download", /^CSV/);
    await expect(inner.getByLabel("may block downloads")).toHaveValue(/a > c/);
    await tap("Close", "Perform");
    await expect(within(inner).button("Full screen")).toHaveCount(0);
    await tap("More", "Worksheet");
    await expect(inner.getByLabel("may block printing")).toHaveValue(/backwards/);
    await tap("Close", "Try it on a friend");
    await expect(async () => {
      await page.keyboard.press("PageDown");
      await expect(inner.locator(".envelope.open")).toBeVisible({ timeout: 300 });
    }).toPass();
    await expect(inner.locator(".prediction")).toHaveText("1089");
  });
});

test.describe("after a trap", () => {
  test.use({ expectedErrors: /unreachable/ });
  test("the page says so, and a reload keeps the trick", async ({ app, page }) => {
    await app.open(ROTATION);
    await app.tap("Share");
    await page.evaluate(() =>
      setTimeout(() => {
        throw new WebAssembly.RuntimeError("unreachable");
      }),
    );
    await expect(page.getByText("has stopped")).toBeVisible();
    await Promise.all([page.waitForEvent("load"), app.tap("Reload")]);
    await expect(app.headline).toContainText("1998");
  });
});
