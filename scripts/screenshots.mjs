// Makes every picture in the project from the built site: the docs', the link preview and the icons.
import { chromium } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { launchOptions } from "./chromium.mjs";
import { DIST, serve } from "./static-server.mjs";

const site = await serve(DIST);
const browser = await chromium.launch(launchOptions);

/** @type {(address: string, width: number, height: number, clicks?: number) => Promise<Buffer>} */
async function shoot(address, width, height, clicks = 0) {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: "reduce" });
  await page.goto(site.url + address);
  if (!address.endsWith(".svg")) await page.waitForSelector("#app", { state: "attached" });
  await page.waitForTimeout(300);
  for (let click = 0; click < clicks; click++) await page.keyboard.press("PageDown", { delay: 50 });
  await page.waitForTimeout(300);
  return page.screenshot().finally(() => page.close());
}

/** @type {(pictures: Buffer[]) => Promise<Buffer>} */
async function sideBySide(pictures) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const images = pictures.map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`);
  await page.setContent(`<div style="display:inline-flex;gap:16px;padding:16px;background:#d8d6ce">${images.join("")}`);
  return page.locator("div").screenshot();
}

const rotation = "#trip=cab,cab,cab";
writeFileSync("docs/build.png", await shoot(rotation, 1366, 768));
writeFileSync("docs/cells.png", await shoot(`${rotation}&view=cells`, 1366, 768));
writeFileSync("docs/embed.png", await shoot(`${rotation}&figure=slice`, 700, 500));
writeFileSync("public/preview.png", await shoot(rotation, 1366, 716));
const phones = [
  await shoot("", 390, 700),
  await shoot("#trip=cab,bac", 390, 700),
  await shoot("#number=853&open=why", 390, 700, 1),
];
writeFileSync("docs/phone.png", await sideBySide(phones));
for (const size of [192, 512]) writeFileSync(`public/icon-${size}.png`, await shoot("icon.svg", size, size));

await browser.close();
site.close();
