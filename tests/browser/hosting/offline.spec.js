// The service worker: what it stores, when it answers, and how it is replaced.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../../scripts/static-server.mjs";
import { blockPage, expect, expectApp, expectLanguage, install, sendHalf, test, visit } from "./host.js";
import { LANGUAGES, packStandIn } from "./stand-in.js";

const cacheNames = (page) => page.evaluate(() => caches.keys());
const isPage = ({ url }) => url.split("?")[0] === "/tricks/";

async function expectNoWorker(page) {
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  expect(await cacheNames(page)).toEqual([]);
}

async function expectOffline(page, host) {
  host.server.close();
  await visit(page, host.url);
  await expectApp(page);
}

test("one visit downloads each file once, and then the app works offline", async ({ page, host }) => {
  await install(page, host.url);
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  expect(host.server.bytesSent(/\.wasm$/)).toBe(readFileSync(join(host.folder, host.file(/\.wasm\.br$/))).length);
  expect(host.requests.filter((url) => url.includes("words-"))).toEqual([]);

  await expectOffline(page, host);
  expect(
    await page.evaluate(async () => (await Promise.all([...document.fonts].map((font) => font.load()))).length),
  ).toBeGreaterThan(0);
  await expect(page.evaluate(() => fetch("sample-post.html"))).rejects.toThrow("Failed to fetch");
});

test("the offline copy has the languages that were used, and fetches no other", async ({ page, host }) => {
  const [arabic, spanish] = [
    { code: "ar", direction: "rtl" },
    { code: "es", direction: "ltr" },
  ];
  await install(page, `${host.url}#lang=ar`);
  await page.evaluate((file) => fetch(file), host.file(/^words-es.*txt$/));
  expect(new Set(host.requests.flatMap((url) => /words-(.*)-/.exec(url)?.[1] ?? []))).toEqual(new Set(["ar", "es"]));
  host.server.close();
  for (const language of [arabic, spanish]) {
    await visit(page, `${host.url}#lang=${language.code}`);
    await expectLanguage(page, language);
  }
  await visit(page, `${host.url}#lang=nb`);
  await expect(page.getByText("Norsk could not be loaded")).toBeVisible();
});

test("the article and its figures open offline", async ({ page, host }) => {
  packStandIn(host.folder, {});
  await install(page, host.url);
  host.server.close();
  await page.goto(`${host.url}article.html`);
  expect(await page.evaluate(() => document.styleSheets[0].cssRules.length)).toBeGreaterThan(0);
  await page.locator("iframe").first().scrollIntoViewIfNeeded();
  await expect(page.frameLocator("iframe").first().locator("#app")).toBeAttached();
});

test("an embed installs nothing", async ({ page, host }) => {
  writeFileSync(join(host.folder, "post.html"), '<iframe src="./#embed=1" width="700" height="500"></iframe>');
  await page.goto(`${host.url}post.html`, { waitUntil: "networkidle" });
  await expect(page.frameLocator("iframe").locator("#app")).toBeAttached();
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});

test("a host that refuses the manifest still works offline", async ({ page, host }) => {
  host.before = ({ url }, response) => url.endsWith(".webmanifest") && response.writeHead(404).end();
  await install(page, host.url);
  await expectOffline(page, host);
});

test("a block page, served once in place of the wasm, is neither used nor stored", async ({ page, host }) => {
  host.before = ({ url }, response) => url.endsWith(".wasm") && ((host.before = () => {}), blockPage(response));
  await install(page, host.url);
  await expectOffline(page, host);
});

test("a block page that only the worker meets is not stored, and the next visit installs", async ({ page, host }) => {
  packStandIn(host.folder, LANGUAGES);
  const asked = () => host.requests.filter((url) => url.endsWith(".wasm")).length;
  host.before = ({ url }, response) => {
    response.setHeader("Cache-Control", "no-store");
    if (url.endsWith(".wasm") && asked() > 1) blockPage(response);
  };
  await visit(page, host.url);
  await expect.poll(asked).toBe(3);
  await expectNoWorker(page);

  host.before = () => {};
  await install(page, host.url);
  await expectOffline(page, host);
});

test("a page left over from another release is not stored with this one's files", async ({ page, host }) => {
  packStandIn(host.folder, {});
  const files = readdirSync(host.folder).map((file) => [file, readFileSync(join(host.folder, file))]);
  packStandIn(host.folder, { "style/new.css": ".new { order: 1 }" });
  for (const [file, bytes] of files) if (file !== "service-worker.js") writeFileSync(join(host.folder, file), bytes);
  await visit(page, host.url);
  await expect.poll(() => host.requests).toContain("/tricks/index.html");
  await expectNoWorker(page);
});

test("a sign-in gate that redirects through a query lets the reader in", async ({ page, host }) => {
  await install(page, host.url);
  host.before = (request, response) => {
    if (request.url === "/sign-in") response.writeHead(302, { Location: "/tricks/?token=abc" }).end();
    else if (request.url === "/tricks/") response.writeHead(302, { Location: "/sign-in" }).end();
  };
  await visit(page, `${host.url}#number=753`);
  await expectApp(page);
  expect(host.requests).toContain("/tricks/?token=abc");
  expect(page.url()).toContain("number=753");
});

test("a host with a password gets the browser's own request, for which alone it prompts", async ({ page, host }) => {
  packStandIn(host.folder, {});
  await install(page, host.url);
  host.before = ({ headers }, response) =>
    response.writeHead(401, { "Content-Type": "text/html" }).end(`<h1>${headers["sec-fetch-dest"]}</h1>`);
  for (const link of ["", "?from=chat#number=753"]) {
    await visit(page, host.url + link);
    await expect(page.getByRole("heading")).toHaveText("document");
    expect(page.url()).toBe(host.url + link);
  }
  await expectOffline(page, host);
});

test("the stored app stands in for a host in trouble, but not for a sign-in or a removal", async ({ page, host }) => {
  await install(page, host.url);
  const answerWith = (status) => (request, response) =>
    isPage(request) && response.writeHead(status, { "Content-Type": "text/html" }).end(`<h1>Status ${status}</h1>`);
  for (const status of [403, 408, 429, 500, 503]) {
    host.before = answerWith(status);
    await visit(page, `${host.url}?from=chat`);
    await expectApp(page);
  }
  for (const status of [404, 401]) {
    host.before = answerWith(status);
    await visit(page, host.url);
    await expect(page.getByRole("heading")).toHaveText(`Status ${status}`);
  }
});

for (const [fault, answer] of Object.entries({
  "never answers": () => new Promise(() => {}),
  "sends half of the page and stalls": (response, page) => sendHalf(response, page, "text/html"),
  "sends half of the page and hangs up": (response, page) => {
    sendHalf(response, page, "text/html");
    response.socket.end();
    return new Promise(() => {});
  },
})) {
  test(`the stored app stands in for a host that ${fault}`, async ({ page, host }) => {
    packStandIn(host.folder, {});
    await install(page, host.url);
    const html = readFileSync(join(host.folder, "index.html"));
    host.before = (request, response) => isPage(request) && answer(response, html);
    await visit(page, host.url);
    await expectApp(page);
  });
}

test("a release replaces the last one whole, and leaves an open page and other caches alone", async ({
  page,
  host,
}) => {
  await install(page, host.url);
  const [old] = await cacheNames(page);
  await page.evaluate(() => ((window.lesson = "in progress"), caches.open("the host's own")));
  packStandIn(host.folder, {});
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => cacheNames(page)).toEqual(["the host's own", expect.not.stringContaining(old)]);
  expect(await page.evaluate(() => window.lesson)).toBe("in progress");
  await expectOffline(page, host);
  await expect(page.locator("#app")).toHaveText("English");
});

test("the very next visit after a deployment gets it", async ({ page, host }) => {
  await install(page, host.url);
  packStandIn(host.folder, {});
  await visit(page, host.url);
  await expect(page.locator("#app")).toHaveText("English");
});

test("a browser with the worker of release 66c513f moves to this release by itself", async ({ page, host }) => {
  // That worker, byte for byte, with the least of a site that it will store.
  const worker = readFileSync("tests/browser/hosting/released-worker.txt", "utf8");
  const { version, files } = JSON.parse(/const RELEASE = (.*);/.exec(worker)[1]);
  const released = `<h1>Released</h1><script>navigator.serviceWorker.register("service-worker.js") // ${files}</script>`;
  rmSync(host.folder, { recursive: true });
  mkdirSync(host.folder);
  for (const file of files) writeFileSync(join(host.folder, file), released);
  writeFileSync(join(host.folder, "service-worker.js"), worker);
  await visit(page, host.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  expect(await cacheNames(page)).toEqual([expect.stringContaining(version)]);

  rmSync(host.folder, { recursive: true });
  cpSync(DIST, host.folder, { recursive: true });
  await visit(page, host.url);
  await expectApp(page);
  await expect.poll(() => cacheNames(page)).toEqual([expect.not.stringContaining(version)]);
  await expectOffline(page, host);
});
