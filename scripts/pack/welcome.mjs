// Runs the built app in a simulated browser, and records the first scenes of its welcome in each
// language. loader/welcome.js plays them until the app arrives.
import { setTimeout } from "node:timers/promises";
import { languageList } from "./parts.mjs";

/** @typedef {import("./languages.mjs").Language} Language */
/** @typedef {import("happy-dom").Window} Window */

/** The ask and the first subtraction, which take a reader longer than the download does. */
const SCENES = 2;
const PATIENCE_MS = 60_000;

/** @type {(window: Window, what: string, holds: () => unknown) => Promise<void>} */
async function until(window, what, holds) {
  const deadline = Date.now() + PATIENCE_MS;
  do {
    await setTimeout(10);
    if (Date.now() > deadline)
      throw new Error(`The app did not ${what}.\n${window.happyDOM.virtualConsolePrinter.readAsString()}`);
  } while (!holds());
}

/**
 * A Content-Security-Policy may forbid the `style` attribute, so the loader sets each style itself.
 * @type {(welcome: import("happy-dom").Element) => string}
 */
function markup(welcome) {
  const copy = welcome.cloneNode(true);
  for (const element of copy.querySelectorAll("[style]")) {
    element.setAttribute("data-style", element.getAttribute("style") ?? "");
    element.removeAttribute("style");
  }
  return copy.outerHTML.replaceAll("<!---->", "");
}

/**
 * The markup of each scene, by language. `bindings` is a script that defines `bindings`.
 * @type {(bindings: string, wasm: Buffer, languages: Language[]) => Promise<Record<string, string[]>>}
 */
export async function recordWelcome(bindings, wasm, languages) {
  // Only here, so that a quick build does not wait for it to load.
  const { Window } = await import("happy-dom");
  const window = new Window({ url: "http://localhost/" });
  const { document } = window;
  /** @type {(selector: string) => any} */
  const find = (selector) => document.querySelector(`.welcome ${selector}`);
  /** @type {(button: string) => Promise<void>} */
  async function press(button) {
    const before = find("h2").textContent;
    find(button).click();
    await until(window, `answer ${button}`, () => find("h2").textContent !== before);
  }

  // web-sys asks whether the global object is a Window, which from inside happy-dom's it is not.
  window.eval("Window = { [Symbol.hasInstance]: (object) => object === globalThis || object === window }");
  document.documentElement.lang = "en";
  document.head.innerHTML = languageList(
    languages,
    ({ words }) => `data:;base64,${Buffer.from(words).toString("base64")}`,
  );
  /** @type {Record<string, string[]>} */
  const recorded = {};
  try {
    await window.eval(`${bindings}; (wasm) => bindings.default({ module_or_path: wasm })`)(wasm);
    await until(window, "show its welcome", () => find(".next"));
    for (const { code } of languages) {
      Object.assign(find("select"), { value: code }).dispatchEvent(new window.Event("change", { bubbles: true }));
      await until(window, `speak ${code}`, () => document.documentElement.lang === code);
      recorded[code] = [];
      for (let scene = 0; scene < SCENES; scene++) {
        if (scene > 0) await press(".next");
        recorded[code].push(markup(find("")));
      }
      for (let scene = 1; scene < SCENES; scene++) await press(".back");
    }
  } finally {
    await window.happyDOM.close();
  }
  return recorded;
}
