// Measures one embedded figure in Chromium: when it asks for the wasm, and when it can be used.
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.mjs";
import { DIST, serve } from "../../scripts/static-server.mjs";
import { timed } from "./timed.mjs";

/** 1.6 Mbit/s, in bytes a second, from a host that is far away. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
const browser = await chromium.launch(launchOptions);

/** Runs in the page. It drops start.js's request for the wasm, so that the app's script has to make it. */
function waitForScript() {
  Object.defineProperty(HTMLScriptElement.prototype, "begun", { get: () => undefined, set: () => {} });
  const original = fetch;
  window.fetch = (...given) => (document.currentScript ? new Promise(() => {}) : original(...given));
}

/** Runs in the page. @type {() => Promise<number[]>} */
async function milestones() {
  while (!document.querySelector("[data-figure]")) await new Promise((resolve) => setTimeout(resolve, 10));
  const wasm = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".wasm"));
  return [wasm?.startTime ?? NaN, performance.now()];
}

/** @type {(isEarly: boolean) => Promise<number[]>} */
async function visit(isEarly) {
  const site = await serve(DIST);
  const page = await browser.newPage({ viewport: { width: 390, height: 500 }, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  if (!isEarly) await page.addInitScript(waitForScript);
  await page.goto(`${site.url}#figure=shape`, { waitUntil: "commit" });
  const times = await page.evaluate(milestones);
  await page.close();
  site.close();
  return times;
}

console.log("One figure at 1.6 Mbit/s and 150 ms, with the CPU slowed four times: the fastest run and the median.\n");
console.log("| The wasm's download is begun by | It is asked for | The figure works |");
console.log("| --- | --- | --- |");
console.log(`| The first script, as shipped | ${await timed(() => visit(true))} |`);
console.log(`| The app's script, for comparison | ${await timed(() => visit(false))} |\n`);

await browser.close();
