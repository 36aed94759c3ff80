// The real packer and loader around a stand-in for the app, for tests that need other sources.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const EMPTY_WASM = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Like the app, it fetches its language and then mounts. For the build, it has the least of a welcome. */
const BINDINGS = `
function welcome(languages) {
  const options = languages.map(({ code }) => "<option>" + code + "</option>").join("");
  document.body.innerHTML = '<section class="welcome"><select>' + options + '</select><h2></h2><button class="next back">';
  document.querySelector("button").onclick = () => document.querySelector("h2").append(".");
  document.querySelector("select").onchange = ({ target }) => (document.documentElement.lang = target.value);
}
async function mount() {
  const languages = JSON.parse(document.getElementById("languages").textContent);
  if (!document.getElementById("loading")) return welcome(languages);
  const { url } = languages.find(({ code }) => code === document.documentElement.lang);
  const words = url ? await (await fetch(url)).text() : "English";
  document.getElementById("loading").remove();
  document.body.append(Object.assign(document.createElement("pre"), { id: "app", textContent: words }));
}
export { mount as default };`;

/** Replaces a folder by a release that has these source files, and no other language than theirs and English. */
export function packStandIn(folder, sources, settings = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "number-tricks-"));
  for (const part of ["loader", "style", "locales/en"]) cpSync(part, join(cwd, part), { recursive: true });
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
  for (const [file, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  rmSync(folder, { recursive: true, force: true });
  cpSync("public", folder, { recursive: true });
  cpSync("index.html", join(folder, "index.html"));
  writeFileSync(join(folder, "number-tricks.js"), BINDINGS);
  writeFileSync(join(folder, "number-tricks_bg.wasm"), EMPTY_WASM);
  try {
    const env = { TRUNK_STAGING_DIR: folder, ...settings };
    execFileSync(process.execPath, [resolve("scripts/pack.mjs")], { cwd, env, stdio: "pipe" });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const start = (name, direction, more = "") => `language-name = ${name}\nlanguage-direction = ${direction}\n${more}`;

export const LANGUAGES = {
  "locales/es/start.ftl": start("Español", "ltr", "start-title = Trucos </script> & más\nstart-too-old = Viejo\n"),
  "locales/es/sums.ftl": "# A note for translators\nsum = Suma\n    # 1\n",
  "locales/nb/start.ftl": start("Norsk bokmål", "ltr"),
  "locales/ar/start.ftl": start("العربية", "rtl"),
  "locales/pt-BR/start.ftl": start("Português", "ltr"),
};
