// Measures the built site in Chromium: its taps and its long work.
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { launchOptions } from "../../scripts/chromium.mjs";
import { DIST, serve } from "../../scripts/static-server.mjs";
import { cubeFrameRates, growthTimes } from "./beyond.mjs";
import { cellTaps, longestTaskOpening } from "./cells.mjs";
import { timed } from "./timed.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const site = await serve(DIST);
const browser = await chromium.launch(launchOptions);
const viewport = { width: 1366, height: 768 };

/** Uses a fresh page that has settled. @type {<T>(link: string, use: (page: Page) => Promise<T>) => Promise<T>} */
async function visit(link, use) {
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  await page.goto(site.url + link);
  await page.waitForSelector("#app", { state: "attached" });
  await page.waitForTimeout(300);
  return use(page).finally(() => page.close());
}

/**
 * Follows a link, or taps a button, and times the first paint and the paint at which a selector matches.
 * The browser only reports tasks over 50 ms, so without one the longest is 0.
 * @type {(page: Page, action: string, until: string) => Promise<{ first: number, ms: number, longest: number }>}
 */
const time = (page, action, until) =>
  page.evaluate(
    async ([action, until]) => {
      let longest = 0;
      new PerformanceObserver((list) =>
        list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))),
      ).observe({ type: "longtask" });
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      await painted();
      const button = [...document.querySelectorAll("button")].find((button) =>
        (button.ariaLabel ?? button.innerText).startsWith(action),
      );
      // Asked for before the tap, this ends before any work that the page leaves until after its first frame.
      const firstPaint = painted();
      const start = performance.now();
      if (action.startsWith("#")) location.hash = action;
      else if (button) button.click();
      else throw new Error(`There is no button “${action}”.`);
      await firstPaint;
      const first = performance.now() - start;
      while (!document.querySelector(until)) {
        if (performance.now() - start > 60_000) throw new Error(`“${action}” did not lead to ${until}.`);
        await painted();
      }
      const ms = performance.now() - start;
      await painted();
      return { first, ms, longest };
    },
    [action, until],
  );

console.log(
  "| In Chromium | Table shown | Longest task | With conditions and export | Target |\n| --- | --- | --- | --- | --- |",
);
for (const work of JSON.parse(readFileSync("benches/workloads.json", "utf8"))) {
  const times = await timed(() =>
    visit("#view=build", async (page) => {
      const table = await time(
        page,
        `#r=${encodeURIComponent(work.relation)}&n=${work.digits}&view=cells`,
        "#cells.whole .selected",
      );
      await time(page, "Download", "dialog .cards");
      // The export counts the cells again, as the native benchmark does.
      const saved = "dialog [role=status] p";
      const asked = await time(page, "JSON", `${saved}, dialog .waiting`);
      const json = (await page.locator(saved).count()) ? asked : await time(page, "Download it anyway", saved);
      return [table.ms, Math.max(table.longest, json.longest), json.ms];
    }),
  );
  console.log(`| ${work.name} | ${times} | ${3 * work.target_ms} ms |`);
}

console.log(
  "\n| A round trip | Processor | First move: first frame | Last move: first frame | All current | Just the answer | Longest task |",
);
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const [name, link, moves] of /** @type {[string, string, string[]][]} */ ([
  ["Triangle", "#trip=", ["last to front", "swap first two", "swap last two"]],
  ["Square", "#trip=&n=4", ["swap ends", "swap middle", "reverse"]],
])) {
  for (const rate of [1, 4]) {
    const times = await timed(() =>
      visit(link, async (page) => {
        await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
        const taps = [];
        for (const move of moves) {
          taps.push(await time(page, move, `.trip-trail li:nth-child(${taps.length + 2})`));
          await page.waitForTimeout(700);
        }
        const [first, last] = [taps[0], taps[moves.length - 1]];
        const told = await time(page, "Just the answer", "#trip [data-fits]");
        return [first.first, last.first, last.ms, told.ms, Math.max(...[...taps, told].map((tap) => tap.longest))];
      }),
    );
    console.log(`| ${name} | ${rate > 1 ? `${rate} times slower` : "As it is"} | ${times} |`);
  }
}
console.log("| Target | As it is | 16 ms | 16 ms | 100 ms | 100 ms | 50 ms |");

// The first tap on a page also compiles the code that it runs. Each later one takes the tile out or puts it back.
console.log("\n| A tile | First tap | Fifth tap | Target |\n| --- | --- | --- | --- |");
for (const [name, link, tile] of [
  ["Triangle", "#r=N<rho>(1-rho)&builder=sums", "swap last two,"],
  ["Square", "#r=(1+sigma)(1-sigma)&n=4&builder=sums", "swap middle,"],
  ["Triangle, two parts", "#r=1-mu2+rho(mu3-rho2)", "last to front,"],
  ["Square, two parts", "#r=1-sigma+tau(mu-tau)", "swap middle,"],
]) {
  const times = await timed(() =>
    visit(link, async (page) => {
      const taps = [];
      while (taps.length < 5) taps.push((await time(page, tile, ".boxes")).first);
      return [taps[0], taps[4]];
    }),
  );
  console.log(`| ${name} | ${times} | 33 ms |`);
}

console.log("\n| In Cells | First square | Fifth square | First row | Fifth row | Target |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const [name, link] of [
  ["Triangle", "#trip=cab,cab,cab"],
  ["Triangle, three parts", "#trip=cab,bac,acb"],
  ["Square", "#r=(1+sigma)(1-sigma)&n=4"],
  ["Square, two parts", "#r=1-sigma+tau(mu-tau)"],
]) {
  console.log(`| ${name} | ${await timed(() => visit(`${link}&view=cells`, cellTaps))} | 50 ms |`);
}

console.log("\n| A long table’s link, from the welcome | Longest task: Build | Longest task: Cells | Target |");
console.log("| --- | --- | --- | --- |");
for (const work of JSON.parse(readFileSync("benches/workloads.json", "utf8"))) {
  const link = `#r=${encodeURIComponent(work.relation)}&n=${work.digits}`;
  const times = await timed(async () => [
    await visit("", (page) => longestTaskOpening(page, link)),
    await visit("", (page) => longestTaskOpening(page, `${link}&view=cells`)),
  ]);
  console.log(`| ${work.name} | ${times} | 100 ms |`);
}

console.log("\n| From a tap | First paint | Complete | Target |\n| --- | --- | --- | --- |");
for (const [name, link, action, until, target] of [
  ["A hint on the triangle", "#r=0(1-rho)", "Hint", ".hinted", "100"],
  ["A hint on the square", "#r=0(1-sigma)&n=4", "Hint", ".hinted", "100"],
  ["Search by answer, to its first results", "#view=build", "#view=discover&answer=1998", "#found a", "1000"],
]) {
  const times = await timed(() =>
    visit(link, (page) => time(page, action, until).then(({ first, ms }) => [first, ms])),
  );
  console.log(`| ${name} | ${times} | ${target} ms |`);
}

const growth = await timed(() =>
  visit("", (page) => growthTimes(page, site.url).then((it) => [it.reversal, it.rotation, it.longest])),
);
console.log("\n| Growth table | Reversal | Rotation | Longest task | Target |\n| --- | --- | --- | --- | --- |");
console.log(`| 2 to 20 digits | ${growth} | 2000 ms |`);

const rates = Object.values(await visit("", (page) => cubeFrameRates(page, site.url))).map(Math.round);
console.log("\n| Cube | Whole | Pulled apart | That in base 16 | Target |\n| --- | --- | --- | --- | --- |");
console.log(`| Frames a second | ${rates.join(" | ")} | 30 |`);

await browser.close();
site.close();
