// Trunk runs this after each build. For a release it packs the wasm, puts the script in the page,
// writes the whole app as one file, and tells the service worker which files make up the release.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unpack } from "../src/ui/browser/unpack.js";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(folder, file));
/** @type {(file: string, content: string | Buffer) => void} */
const write = (file, content) => writeFileSync(join(folder, file), content);
/** @type {(content: Buffer) => string} */
const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/** @type {(text: string, pattern: RegExp, replacement: string) => string} */
function replace(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`The build has nothing that matches ${pattern}`);
  return text.replace(pattern, () => replacement);
}

/** Source without its indents and whole-line comments. @type {(source: string) => string} */
const bare = (source) => source.replace(/^\s*(\/\/ .*|\/\*.*\*\/|<!--.*-->)?/gm, "").replace(/\n+/g, "\n");

/** Removes one of Trunk's two outputs, and returns what it held. @type {(ending: string) => Buffer} */
function take(ending) {
  const file = readdirSync(folder).find((file) => file.startsWith("number-tricks-") && file.endsWith(ending)) ?? ending;
  const content = read(file);
  rmSync(join(folder, file));
  return content;
}

/**
 * Each name that the script and the wasm share ends in a hash, which no compressor can shorten.
 * This puts a serial number of the same length in its place, in both.
 * @type {(files: Buffer[]) => Buffer[]}
 */
function renumbered(files) {
  const texts = files.map((file) => file.toString("latin1"));
  const ending = /(?<=__wbg_\w+_)[0-9a-f]{16}/g;
  const hashes = [...new Set(texts[0].match(ending))];
  /** @type {(hash: string) => string} */
  const serial = (hash) => (hashes.includes(hash) ? String(hashes.indexOf(hash)).padStart(16, "0") : hash);
  return texts.map((text) => Buffer.from(text.replace(ending, serial), "latin1"));
}

if (process.env.TRUNK_PROFILE === "debug") {
  rmSync(join(folder, "service-worker.js"));
  process.exit();
}

const [bindings, wasm] = renumbered([take(".js"), take(".wasm")]);
const packed = execFileSync("xz", ["--format=lzma", "--lzma1=preset=9e,dict=2MiB,lc=4,lp=0,pb=0"], { input: wasm });
if (!wasm.equals(await unpack(new Response(new Uint8Array(packed)), wasm.length)))
  throw new Error("The wasm does not unpack to itself");
const packedFile = `number-tricks-${hash(packed)}.wasm.lzma`;
write(packedFile, packed);

/** The page, given an expression that fetches the packed wasm. It starts unless start.js has objected. @type {(page: string, response: string) => string} */
const started = (page, response) =>
  replace(
    page,
    /<script type="module">[\s\S]*?<\/script>/,
    `<script type="module">
${bare(`${bindings}\n${unpack}`)}
if (document.querySelector("#loading[role=status]")) Promise.resolve(${response})
  .then((response) => __wbg_init({ module_or_path: unpack(response, ${wasm.length}) }))
  .then(() => dispatchEvent(new Event("TrunkApplicationStarted")));
</script>`,
  );

const page = replace(bare(read("index.html").toString()), /<link rel="(modulepreload|preload)"[^>]*>/g, "");
const preloaded = replace(
  page,
  /<title>/,
  `<link rel="preload" href="${packedFile}" as="fetch" crossorigin />\n<title>`,
);
write("index.html", started(preloaded, `fetch("${packedFile}")`));

let alone = replace(page, /<link rel="(manifest|apple-touch-icon)"[^>]*>|<meta property="og:image"[^>]*>/g, "");
alone = replace(alone, /href="icon\.svg"/, `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`);
write(
  "number-tricks.html",
  started(alone, `new Response(Uint8Array.from(atob("${packed.toString("base64")}"), (byte) => byte.charCodeAt(0)))`),
);

const files = ["index.html", packedFile, "icon.svg", "manifest.webmanifest"];
const release = JSON.stringify({ version: hash(Buffer.concat(files.map(read))), files });
write(
  "service-worker.js",
  replace(read("service-worker.js").toString(), /const RELEASE = .*/, `const RELEASE = ${release};`),
);
