// Most of a page load is spent compiling the wasm, which Chromium does again in each new process. So the tests of a
// worker share their browser contexts, and in each an extra tab holds the compiled wasm for the pages that follow.
// A test still has pages of its own, on a port of its own, and finds their storage empty.
import { test as base } from "@playwright/test";
import { readdirSync } from "node:fs";
import { DIST, serve } from "../../scripts/static-server.mjs";

/** Calls that change a context for good, so that it cannot serve another test. */
const LASTING = ["addInitScript", "addCookies", "exposeBinding", "exposeFunction", "route", "setOffline"];
const LASTING_ON_CLOCK = ["install", "setFixedTime", "setSystemTime", "fastForward", "runFor", "pauseAt"];

/** Has each of an object's methods report its calls. */
function watch(object, methods, onCall) {
  for (const name of methods) {
    const method = object[name];
    object[name] = (...given) => (onCall(), method.apply(object, given));
  }
}

/** A context with the running test's options, and the tab that holds the wasm. */
async function warmContext(browser) {
  const [context, server] = [await browser.newContext({ serviceWorkers: "block" }), await serve(DIST)];
  const keeper = await context.newPage();
  await keeper.goto(`${server.url}font-licence.txt`);
  await keeper.evaluate(
    async (file) => void (window.kept = await WebAssembly.compileStreaming(fetch(file))),
    readdirSync(DIST).find((file) => file.endsWith(".wasm")),
  );
  server.close();
  const warm = { context, keeper, isChanged: false };
  watch(context, LASTING, () => (warm.isChanged = true));
  watch(context.clock, LASTING_ON_CLOCK, () => (warm.isChanged = true));
  return warm;
}

export const test = base.extend({
  /** Set this for a test that measures its whole process, or that needs the service worker. */
  ownProcess: [false, { option: true }],

  /** This worker's warm contexts, by their options. */
  // eslint-disable-next-line no-empty-pattern
  warmContexts: [({}, use) => use(new Map()), { scope: "worker" }],

  /** The options that a context is made with, as text. */
  contextKind: (
    { colorScheme, contextOptions, deviceScaleFactor, hasTouch, isMobile, javaScriptEnabled, locale, viewport },
    use,
  ) =>
    use(
      JSON.stringify([
        [colorScheme, contextOptions, deviceScaleFactor, hasTouch],
        [isMobile, javaScriptEnabled, locale, viewport],
      ]),
    ),

  context: async ({ browser, context: own, contextKind, ownProcess, warmContexts }, use) => {
    if (ownProcess) return use(own);
    const warm = warmContexts.get(contextKind) ?? (await warmContext(browser));
    const { context, keeper } = warm;
    warmContexts.delete(contextKind);
    await use(context);
    if (warm.isChanged) return context.close();
    await Promise.all(context.pages().map((page) => page !== keeper && page.close()));
    await context.clearPermissions();
    warmContexts.set(contextKind, warm);
  },
});
