// Fetches, compiles and starts the wasm, and then installs the offline copy. When it cannot, it
// tells start.js the cause.
import init from "bindings";
import { keepUpWithTranslation } from "./translation.js";

/** Its message is the key of one in start.ftl, without `start-`. */
class Cause extends Error {}

const root = document.documentElement;
/** The addresses that a Content-Security-Policy has kept from the page. */
const forbidden = new Set();

/** @type {(event: string, detail: unknown) => void} */
const tell = (event, detail) => void dispatchEvent(new CustomEvent(`number-tricks:${event}`, { detail }));

/** Tells start.js what share of a body has arrived. @type {(response: Response, size: number) => Promise<void>} */
async function reportProgress(response, size) {
  const reader = response.clone().body?.getReader();
  for (let arrived = 0, piece; (piece = (await reader?.read())?.value);) {
    arrived += piece.length;
    tell("progress", arrived / size);
  }
}

/** Fetches past the cache, replacing any cached block page. @type {(url: string) => Promise<ArrayBuffer>} */
async function download(url) {
  const response = await fetch(url, { cache: "reload" }).catch(() => undefined);
  if (response && !response.ok && response.status !== 429 && response.status < 500) throw new Cause("refused");
  const bytes = response?.ok && (await response.arrayBuffer().catch(() => undefined));
  if (bytes) return bytes;
  // Waits for the `securitypolicyviolation` event, which is fired in a later task.
  await new Promise((resolve) => setTimeout(resolve, 100));
  throw new Cause(forbidden.has(url) ? "policy" : "connection");
}

const isStyled = () => getComputedStyle(root).getPropertyValue("--styled") !== "";

async function ensureStyles() {
  if (isStyled()) return;
  const link = document.getElementById("start-styles");
  if (!(link instanceof HTMLLinkElement)) throw new Cause("policy");
  await download(link.href);
  // Uses a new URL, since the page has cached the response for the old one.
  await new Promise((resolve) =>
    Object.assign(link, { onload: resolve, onerror: resolve, href: `${link.href}?again=${Date.now()}` }),
  );
  if (isStyled()) return;
  await new Promise((resolve) => setTimeout(resolve, 100));
  throw new Cause(forbidden.has(link.href) ? "policy" : "replaced");
}

/** Even the empty module is refused under a policy without 'wasm-unsafe-eval', in WebKit only once it is run. */
function ensureWasmIsAllowed() {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)));
  } catch {
    throw new Cause("policy");
  }
}

/** @type {(bytes: BufferSource) => Promise<WebAssembly.Module>} */
const compileWhole = (bytes) => WebAssembly.compile(bytes).catch(() => Promise.reject(new Cause("too-old")));

/** @type {(url: string, size: number, begun?: Promise<Response>) => Promise<WebAssembly.Module>} */
async function compileHosted(url, size, begun) {
  try {
    const response = await (begun ?? fetch(url));
    reportProgress(response, size).catch(() => {});
    const canStream = response.headers.get("Content-Type") === "application/wasm";
    return await (canStream
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch {
    const bytes = await download(url);
    if (bytes.byteLength !== size) throw new Cause("replaced");
    return compileWhole(bytes);
  }
}

/** The element holds the wasm in base64, or else its address and size. */
function compile() {
  const { dataset, textContent, begun } = /** @type {WasmElement} */ (document.getElementById("start-wasm"));
  if (dataset.url) return compileHosted(new URL(dataset.url, location.href).href, Number(dataset.size), begun);
  const text = atob(textContent ?? "");
  return compileWhole(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
}

/** A press would be lost if its button were replaced before it ends. */
async function pressEnds() {
  while (document.querySelector("#recording button:active")) await new Promise((resolve) => setTimeout(resolve, 50));
}

/** Resolves once the app has mounted, which it does after its language has loaded. @type {() => Promise<void>} */
const mounted = () =>
  new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      if (!document.getElementById("app")) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.body, { childList: true, subtree: true });
    check();
  });

/** An embed installs nothing in its reader's browser. */
async function installOfflineCopy() {
  const worker = document.getElementById("start-app")?.dataset.worker;
  if (!worker || window !== window.top) return;
  await mounted();
  await navigator.serviceWorker?.register(`${worker}?lang=${root.lang}`);
}

/** Marks an embed that has scrolled out of its host's window, so that its animations pause. */
function markSight() {
  const observer = new IntersectionObserver((entries) => {
    root.dataset.sight = entries[entries.length - 1].isIntersecting ? "in" : "out";
  });
  observer.observe(root);
}

async function run() {
  addEventListener(
    "securitypolicyviolation",
    (event) => event.disposition !== "report" && forbidden.add(event.blockedURI),
  );
  try {
    ensureWasmIsAllowed();
    const [module] = await Promise.all([compile(), ensureStyles()]);
    await pressEnds();
    keepUpWithTranslation();
    markSight();
    await init({ module_or_path: module });
  } catch (error) {
    if (!(error instanceof Cause)) console.error(error);
    tell("failed", error instanceof Cause ? error.message : "stopped");
    return;
  }
  // The app works without its offline copy, which some browsers and hosts forbid.
  await installOfflineCopy().catch(() => {});
}

if (!root.dataset.cause) run();
