// Trunk runs this after each build. It tells the service worker which files make up the release,
// and writes the whole app as one file.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(folder, file));

/** @type {(text: string, pattern: RegExp, replacement: string) => string} */
function replace(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`The build has nothing that matches ${pattern}`);
  return text.replace(pattern, () => replacement);
}

const built = readdirSync(folder).filter((file) => file.startsWith("number-tricks-"));
const [script = "", wasm = ""] = [".js", ".wasm"].map((ending) => built.find((file) => file.endsWith(ending)));

const files = ["index.html", script, wasm, "icon.svg", "manifest.webmanifest"];
const version = createHash("sha256").update(Buffer.concat(files.map(read))).digest("hex").slice(0, 16);
const worker = replace(read("service-worker.js").toString(), /const RELEASE = .*/, `const RELEASE = ${JSON.stringify({ version, files })};`);
writeFileSync(join(folder, "service-worker.js"), worker);

const start = `<script type="module">
${read(script)}
const text = atob("${read(wasm).toString("base64")}");
const bytes = new Uint8Array(text.length);
for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
__wbg_init({ module_or_path: bytes });
</script>`;
let page = read("index.html").toString();
page = replace(page, /<link rel="(modulepreload|preload|manifest|apple-touch-icon)"[^>]*>|<meta property="og:image"[^>]*>/g, "");
page = replace(page, /href="icon\.svg"/, `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`);
page = replace(page, /<script type="module">[\s\S]*?<\/script>/, start);
writeFileSync(join(folder, "number-tricks.html"), page);
