// Measures a first visit to the built site in Chromium: how soon it can be read and used, and what it weighs.
import { chromium } from "@playwright/test";
import { readdirSync } from "node:fs";
import { launchOptions } from "../../scripts/chromium.mjs";
import { DIST, serve } from "../../scripts/static-server.mjs";
import { timed } from "./timed.mjs";

/** 1.6 Mbit/s, in bytes a second. The server sends Brotli. */
const NETWORK = { offline: false, latency: 40, downloadThroughput: 200_000, uploadThroughput: 90_000 };
const viewport = { width: 390, height: 700 };
const browser = await chromium.launch(launchOptions);

/** Runs in the page. Nothing is painted before the welcome's first scene, whose button works at once. @type {() => Promise<number[]>} */
async function milestones() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (!document.getElementById("app")) await frame();
  await frame();
  return [performance.getEntriesByName("first-contentful-paint")[0].startTime, performance.now()];
}

/** The times of the first words and of the app's first paint. @type {(locale: string) => Promise<number[]>} */
async function slowVisit(locale) {
  const site = await serve(DIST);
  const page = await browser.newPage({ viewport, locale, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(site.url, { waitUntil: "commit" });
  const times = await page.evaluate(milestones);
  await page.close();
  site.close();
  return times;
}

/** The bytes of the bodies that a first visit downloads. @type {(locale: string, serviceWorkers: "allow" | "block") => Promise<string>} */
async function weight(locale, serviceWorkers) {
  const site = await serve(DIST);
  const page = await browser.newPage({ viewport, locale, serviceWorkers });
  await page.goto(site.url);
  await page.waitForSelector("#app", { state: "attached" });
  if (serviceWorkers === "allow") await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.close();
  site.close();
  return `${Math.round(site.bytesSent() / 1000)} KB`;
}

// English is in the wasm, so one other language shows what its file adds.
const other = readdirSync("locales").find((code) => code !== "en");

console.log("At 1.6 Mbit/s with the CPU slowed four times. Each time is the fastest run and the median.\n");
console.log("| A first visit | The welcome works | The whole app works | Weight | With the offline copy |");
console.log("| --- | --- | --- | --- | --- |");
for (const locale of other ? ["en", other] : ["en"]) {
  const times = await timed(() => slowVisit(locale));
  console.log(`| ${locale} | ${times} | ${await weight(locale, "block")} | ${await weight(locale, "allow")} |`);
}
console.log("| Target | 600 ms | | | 920 KB |\n");

await browser.close();
