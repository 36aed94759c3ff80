// Random taps, keys and links. ROUGH_STEPS=20000 makes it a long run.
import { expect, seeded, test } from "./app.js";

const STEPS = Number(process.env.ROUGH_STEPS ?? 700);
const KEYS = ["PageDown", "PageDown", "PageUp", "ArrowRight", "ArrowUp", "Escape", "5", "0", "Backspace", "Tab"];
const TEXTS = ["", "593", "1 8", "99999", "-9", "2034", "N<rho>(1-rho)", "(1+", "τ\t1,2;x", "<b>$*"];
const LINKS = [
  "",
  "r=N<rho>(1-rho)&view=perform",
  "r=10&n=2&base=2",
  "r=1-sigma+tau(mu-tau)",
  "r=(1+sigma)(1-sigma)&n=13&base=3",
  "r=%",
  "challenge=turn",
  "view=discover&answer=1782",
  "embed=1&picker=0",
  "r=1000N<rho>(1000-1000rho)&n=20&base=16",
];

test.use({ serviceWorkers: "block" });

test("rough use breaks nothing", async ({ app, page }) => {
  test.setTimeout(240_000 + 200 * STEPS);
  const random = seeded(Number(process.env.ROUGH_SEED ?? 1));
  const any = (items) => items[random(items.length)];
  await page.addInitScript(() => (window.print = Element.prototype.requestFullscreen = () => {}));
  await app.open();
  for (let step = 0; step < STEPS; step++) {
    const kind = random(40);
    if (kind === 0) await page.evaluate((link) => (location.hash = link), any(LINKS));
    else if (kind < 8) await page.keyboard.press(any(KEYS));
    else await page.evaluate(poke, [random(1e6), any(TEXTS)]);
  }
  await app.open();
  await expect(app.headline).toContainText("1089");
});

function poke([choice, text]) {
  const controls = (document.querySelector("dialog[open]") ?? document).querySelectorAll(
    "button, a[href^='#'], select, input[type=text], textarea:not([readonly])",
  );
  const control = controls[choice % controls.length];
  if (control.matches("button, a")) return control.click();
  if (control.matches("select")) control.selectedIndex = choice % control.length;
  else control.value = text;
  control.dispatchEvent(new Event(control.matches("select") ? "change" : "input", { bubbles: true }));
}

test("memory does not grow with use", async ({ app, page }) => {
  test.setTimeout(240_000 + 200 * STEPS);
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = (...given) =>
      instantiate(...given).then((made) => ((window.wasm = made.instance.exports), made));
  });
  await app.open();
  const session = await page.context().newCDPSession(page);
  const edit = async (edits) => {
    const names = [
      "rho, turn",
      "Why?",
      "Close",
      "mu 1",
      "Undo",
      "Undo",
      "Perform",
      "Next",
      "Build",
      "Cell B",
      "□ 4",
      "△ 3",
    ];
    await page.evaluate(
      async ([names, edits]) => {
        for (let edit = 0; edit < edits; edit++) {
          [...document.querySelectorAll("button")]
            .find((button) => (button.ariaLabel ?? button.textContent).startsWith(names[edit % names.length]))
            .click();
          await new Promise((resolve) => requestAnimationFrame(resolve));
        }
        await new Promise((resolve) => setTimeout(resolve, 2500));
      },
      [names, names.length * Math.ceil(edits / names.length)],
    );
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { nodes, jsEventListeners, wasm: await page.evaluate(() => window.wasm.memory.buffer.byteLength) };
  };
  const [warm, later] = [await edit(600), await edit(STEPS)];
  expect(later.wasm - warm.wasm).toBeLessThanOrEqual(256 * 1024);
  expect(later.nodes).toBeLessThanOrEqual(warm.nodes + 50);
  expect(later.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners + 10);
});
