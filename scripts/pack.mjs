// Trunk runs this after each build. It turns Trunk's output into the site: the page, its files named
// by their hashes, the whole app as one file and, for a release, compressed copies and the service worker.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzipSync } from "node:zlib";
import { appScript, bindingsScript, earlyScript, serviceWorker, stylesheet } from "./pack/bundle.mjs";
import { readLanguages } from "./pack/languages.mjs";
import { fill, languageList } from "./pack/parts.mjs";
import { escapeHtml } from "./pack/text.mjs";
import { recordWelcome } from "./pack/welcome.mjs";

/** These settings gave the smallest wasm, which has both very distant and very close repeats. */
const BROTLI = {
  [constants.BROTLI_PARAM_LGWIN]: 24,
  [constants.BROTLI_PARAM_LGBLOCK]: 17,
  [constants.BROTLI_PARAM_NPOSTFIX]: 1,
  [constants.BROTLI_PARAM_NDIRECT]: 16,
};

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
const isRelease = process.env.TRUNK_PROFILE !== "debug";
/** Where the site will be, with its last slash, if that is known. Some link previews need a full address. */
const siteUrl = process.env.SITE_URL ? process.env.SITE_URL.replace(/\/*$/, "/") : "";

/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(folder, file));
/** @type {(file: string, content: string | Buffer) => void} */
const write = (file, content) => writeFileSync(join(folder, file), content);
/** @type {(content: string | Buffer) => Buffer} */
const digest = (content) => createHash("sha256").update(content).digest();
/** @type {(content: string | Buffer) => string} */
const hash = (content) => digest(content).toString("hex").slice(0, 16);
/** @type {(type: string, content: string | Buffer) => string} */
const dataUrl = (type, content) => `data:${type};base64,${Buffer.from(content).toString("base64")}`;

/** Removes one of Trunk's outputs, and returns what it held. @type {(file: string) => Buffer} */
function take(file) {
  const content = read(file);
  rmSync(join(folder, file));
  return content;
}

/** The digest of each file that the page needs, by its name. @type {Record<string, string>} */
const files = {};

/** Writes a file that the page needs, and returns its name. @type {(stem: string, ending: string, content: string | Buffer) => string} */
function publish(stem, ending, content) {
  const file = `${stem}-${hash(content)}.${ending}`;
  write(file, content);
  files[file] = `sha256-${digest(content).toString("base64")}`;
  return file;
}

const template = take("index.html").toString();
const wasm = take("number-tricks_bg.wasm");
const languages = readLanguages("locales");
const words = Object.fromEntries(languages.map(({ code, start }) => [code, start]));
const bindings = resolve(folder, "number-tricks.js");
const welcome = isRelease ? await recordWelcome(await bindingsScript(bindings), wasm, languages) : {};
const start = await earlyScript("start.js", { WORDS: words, WELCOME: welcome });
const app = await appScript(bindings);
take("number-tricks.js");

/** English is in the wasm. Each other language has a file. */
const wordFiles = Object.fromEntries(
  languages.slice(1).map(({ code, words }) => [code, publish(`words-${code}`, "txt", words)]),
);

async function hostedPage() {
  const styles = await stylesheet((font) => publish(basename(font, ".woff2"), "woff2", readFileSync(font)));
  const worker = isRelease ? ' data-worker="service-worker.js"' : "";
  return fill(template, languages[0], {
    head: [
      `<meta property="og:image" content="${escapeHtml(siteUrl)}preview.png" />`,
      `<meta name="twitter:card" content="summary_large_image" />`,
      `<link rel="icon" href="icon.svg" />`,
      `<link rel="apple-touch-icon" href="icon-192.png" />`,
      `<link rel="manifest" href="manifest.webmanifest" crossorigin="use-credentials" />`,
      `<link rel="stylesheet" id="start-styles" href="${publish("styles", "css", styles)}" />`,
      languageList(languages, ({ code }) => wordFiles[code]),
      `<script type="text/plain" id="start-wasm" data-url="${publish("number-tricks", "wasm", wasm)}" data-size="${wasm.length}"></script>`,
    ],
    start: [
      `<script id="start-words" src="${publish("start", "js", start)}"></script>`,
      `<script>${await earlyScript("slash.js")}</script>`,
    ],
    app: [`<script type="module" async id="start-app" src="${publish("app", "js", app)}"${worker}></script>`],
  });
}

async function oneFile() {
  const styles = await stylesheet((font) => dataUrl("font/woff2", readFileSync(font)));
  return fill(template, languages[0], {
    head: [
      `<link rel="icon" href="${dataUrl("image/svg+xml", read("icon.svg"))}" />`,
      `<style>${styles}</style>`,
      languageList(languages, ({ words }) => dataUrl("text/plain;charset=utf-8", words)),
    ],
    start: [`<script>${start}</script>`],
    app: [
      `<script type="text/plain" id="start-wasm">${wasm.toString("base64")}</script>`,
      `<script type="module" async id="start-app">${app}</script>`,
    ],
  });
}

/** What loader/service-worker.js keeps. */
function release() {
  const article = readdirSync(folder).filter((file) => file.startsWith("article"));
  const extras = ["icon.svg", "manifest.webmanifest", ...article];
  const version = hash(Buffer.concat(["index.html", ...extras].map(read)));
  const named = Object.keys(files).filter((file) => read("index.html").includes(file));
  return { version, files, named, words: wordFiles, extras };
}

/** @type {(file: string) => Promise<void>} */
async function compress(file) {
  const content = read(file);
  write(`${file}.br`, await promisify(brotliCompress)(content, { params: BROTLI }));
  write(`${file}.gz`, gzipSync(content, { level: 9 }));
}

write("font-licence.txt", readFileSync("style/fonts/OFL.txt"));
write("index.html", await hostedPage());
write("number-tricks.html", await oneFile());
if (isRelease) {
  write("service-worker.js", await serviceWorker(release()));
  // Not index.html, which a publisher may edit: its copies would then be served in place of the edit.
  await Promise.all(
    [...Object.keys(files), "number-tricks.html"].filter((file) => !file.endsWith(".woff2")).map(compress),
  );
}
