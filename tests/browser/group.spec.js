import { expect, test, within } from "./app.js";
import { frame, openPost, publish } from "./post.js";

const title = (figure) => figure.getByRole("heading", { level: 1 });
const linkOf = (figure) => figure.getByRole("link", { name: "Full app" });

test("a group follows the reader's changes, and nothing else does", async ({ app, page, context, site }) => {
  const figure = (id, keys) => frame(`${site.url}#${keys}`, `id="${id}" width="660" height="500"`);
  const inner = publish(site, figure("table", "trip=bac,bac&figure=table&group=a&picker=0"), "inner.html");
  await openPost(
    page,
    site,
    figure("shape", "trip=&number=852&figure=shape&group=a") +
      figure("plot", "trip=cba,cba&figure=slice&group=a") +
      frame(inner, 'id="nested" width="700" height="520"') +
      figure("other", "trip=cba,cba&figure=table&group=b") +
      figure("screen", "trip=cba,cba&embed=1&group=a"),
  );
  const [shape, plot, other, screen] = ["#shape", "#plot", "#other", "#screen"].map((id) => page.frameLocator(id));
  const table = page.frameLocator("#nested").frameLocator("#table");
  const tab = await context.newPage();
  await tab.goto(publish(site, figure("same", "trip=cba,cba&figure=table&group=a"), "again.html"));
  const inOtherTab = tab.frameLocator("iframe");
  for (const each of [plot, other, inOtherTab]) await expect(title(each)).toHaveText("Reverse twice");
  await expect(title(table)).toHaveText("Swap first two twice");
  await page.bringToFront();

  await within(shape).tap("last to front");
  await expect(plot.getByText("The shape is not home")).toBeVisible();
  await within(shape).tap("last to front", "last to front");
  for (const each of [plot, table]) await expect(title(each)).toHaveText("Last to front 3 times");
  await expect(table.locator('#cells [data-output="1998"]')).toBeAttached();

  await plot.locator("#slice").press("ArrowRight");
  await expect(within(shape).number).toHaveValue("952");
  await expect(linkOf(table)).toHaveAttribute("href", /number=952/);

  await page.evaluate(
    (html) => document.body.insertAdjacentHTML("afterbegin", html),
    figure("late", "figure=why&group=a"),
  );
  await expect(linkOf(page.frameLocator("#late"))).toHaveAttribute("href", /trip=cab,cab,cab&number=952(?!.*group)/);

  await within(shape).tap("New trip");
  await expect(plot.getByText("There is no trick yet.")).toBeVisible();
  for (const each of [other, inOtherTab]) await expect(title(each)).toHaveText("Reverse twice");
  await expect(screen.locator("#trip")).toHaveAttribute("data-answer", "1089");
  await expect(app.dialog).toHaveCount(0);
});

test("sandboxed figures join, a fixed one shares only its number, and strangers hear no change", async ({
  app,
  page,
  site,
}) => {
  const boxed = (id, keys) =>
    frame(
      `${site.url}number-tricks.html#${keys}&group=a`,
      `id="${id}" sandbox="allow-scripts" width="660" height="500"`,
    );
  const listening = "<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>";
  await openPost(
    page,
    site,
    frame(publish(site, listening, "stranger.html"), 'name="stranger" height="10"') +
      boxed("fixed", "trip=cab,cab,cab&figure=shape&picker=0") +
      boxed("free", "trip=cba,cba&figure=shape"),
  );
  const [fixed, free] = [page.frameLocator("#fixed"), page.frameLocator("#free")];
  const stranger = page.frame("stranger");
  for (const each of [fixed, free]) await expect(title(each)).toBeVisible({ timeout: 30_000 });
  await stranger.evaluate(() => {
    for (const junk of [null, 7, {}, "{", '{"number-tricks:group":"a","change":[]}']) parent[2].postMessage(junk, "*");
  });

  await within(fixed).number.fill("941");
  await expect(within(free).number).toHaveValue("941");
  await expect(title(free)).toHaveText("Reverse twice");
  await within(free).tap("New trip", "last to front", "first to end");
  await expect(fixed.locator("#trip")).toHaveAttribute("data-answer", "999");
  expect((await stranger.evaluate(() => window.heard)).join()).not.toMatch(/941|trip/);
  await expect(app.dialog).toHaveCount(0);
});
