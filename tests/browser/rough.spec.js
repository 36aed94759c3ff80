// Random taps, keys and links. ROUGH_STEPS=20000 makes it a long run.
import { expect, inThePaper, seeded, tableOf, test } from "./app.js";

const STEPS = Number(process.env.ROUGH_STEPS ?? 500);
const KEYS = ["PageDown", "PageDown", "PageUp", "ArrowRight", "ArrowUp", "Escape", "5", "0", "Backspace", "Tab"];
const TEXTS = [
  "",
  "593",
  "1 8",
  "99999",
  "-9",
  "2034",
  "N<rho>(1-rho)",
  "(1+",
  "τ\t1,2;x",
  "<b>$*",
  "٥٩٣",
  "Pupil A: 645 = 198\n#r=1-rho&title=x",
];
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
  "view=magic&below=swap&plus=-925&title=<i>1089",
  "r=1-sigma+tau(mu-tau)&view=magic&below=swap&labels=symbols",
  "view=class&plus=999999999999999999999999999999",
  "view=teach&lesson=2&labels=words",
  "view=discover&way=growth&family=N<rho>(1-rho)&n=2",
  "view=discover&way=repeat&rule=kaprekar&n=4",
  "view=discover&way=repeat&n=7&family=(",
  "challenge=work-back&open=why",
  "challenge=get-1000",
  "trip=",
  "trip=cab,bac",
  "trip=dbca,acbd,dcba&open=school-proof&subtract=add",
  "trip=cab,cab,cab,cab,cab,cab,cab,cab,cab,cab,cab&base=2",
  "trip=cab,xyz&builder=sums",
  "trip=bac,cab,cba&view=class",
  "r=ab%2Bba&view=magic",
  "trip=cba,cba&figure=shape",
];

for (const [seed, language] of ["en", "ar"].entries()) {
  test(`rough use in ${language} breaks nothing`, { tag: "@slow" }, async ({ app, page }) => {
    test.setTimeout(240_000 + 200 * STEPS);
    const random = seeded(Number(process.env.ROUGH_SEED ?? 1) + 1000 * seed);
    const any = (items) => items[random(items.length)];
    await page.addInitScript(() => (window.print = Element.prototype.requestFullscreen = () => {}));
    await app.open(`#lang=${language}`);
    for (let step = 0; step < STEPS; step++) {
      const kind = random(30);
      if (kind === 0) await page.evaluate((link) => (location.hash = link), `${any(LINKS)}&lang=${language}`);
      else if (kind < 6) await page.keyboard.press(any(KEYS));
      else await page.evaluate(poke, [random(1e6), any(TEXTS)]);
    }
    // The same page, with no reload, still makes a trick and counts its cells.
    await page.evaluate(() => (location.hash = "trip=cab,cab&number=753&labels=words&lang=en"));
    await app.tap("last to front", "Just the answer");
    await expect(app.headline).toContainText("Always 1998");
    expect(await tableOf(app)).toEqual(inThePaper("rotation"));
  });
}

function poke([choice, text]) {
  const marked = document.body.textContent.match(/.{0,60}<\/[mb]>/);
  if (marked) throw new Error(`A message shows its marks: ${marked}`);
  const controls = (document.querySelector("dialog[open]") ?? document).querySelectorAll(
    "button, a[href^='#'], select, input[type=text], textarea:not([readonly])",
  );
  const control = controls[choice % controls.length];
  if (!control) return;
  if (control.matches("button, a")) return control.click();
  if (control.matches("select")) control.selectedIndex = choice % control.length;
  else control.value = text;
  control.dispatchEvent(new Event(control.matches("select") ? "change" : "input", { bubbles: true }));
}

/** Links, and between them the starts of buttons' names. */
const TOUR = [
  ["#trip=&number=853&lang=en", "reverse", "reverse", "Show me how", "Just the answer", "Why?", "Next", "Close"],
  ["Cells", "Cube", "Build", "Change the calculations", "last to front,", "Hint", "Undo", "Share", "Close"],
  [
    "#view=perform",
    "Next",
    "#view=magic",
    "I’ve",
    "Back",
    "#view=class",
    "#view=teach&lesson=1",
    "#view=discover&lang=ar",
  ],
  ["#view=discover&way=repeat&lang=en", "Challenges", "#view=discover&way=growth", "#challenge=turn", "Hint"],
  ["#view=build", "See the magic again", "Invent a trick"],
].flat();

test.describe(() => {
  test.use({ ownProcess: true, serviceWorkers: "block" });

  test("memory does not grow with use", { tag: "@slow" }, async ({ app, page }) => {
    test.setTimeout(240_000 + 200 * STEPS);
    await page.addInitScript(() => {
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = (...given) =>
        instantiate(...given).then((made) => ((window.wasm = made.exports), made));
    });
    await app.open("#view=build");
    const session = await page.context().newCDPSession(page);
    const use = async (steps) => {
      // The page's listeners are freed only by the collector.
      for (let done = 0; done < steps; done += TOUR.length) {
        await page.evaluate(tour, TOUR);
        await session.send("HeapProfiler.collectGarbage");
      }
      await page.waitForTimeout(2500);
      await session.send("HeapProfiler.collectGarbage");
      const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
      return { nodes, jsEventListeners, wasm: await page.evaluate(bytesInUse) };
    };
    const [warm, later] = [await use(300), await use(STEPS)];
    // Undo is still filling its list, and Leptos keeps a few bytes for each row that a list has dropped.
    expect((later.wasm - warm.wasm) / STEPS).toBeLessThanOrEqual(200);
    expect(later.nodes).toBeLessThanOrEqual(warm.nodes + 50);
    expect(later.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners + 10);
  });
});

/** The memory's size shows only its peak, which depends on timing. So this fills each gap, and counts what fitted. */
function bytesInUse() {
  const { memory, __wbindgen_malloc, __wbindgen_export } = window.wasm;
  // A wasm that was built without names has only the second.
  const malloc = __wbindgen_malloc ?? __wbindgen_export;
  const [size, leastBlock] = [memory.buffer.byteLength, 16];
  for (window.filled ??= 0; memory.buffer.byteLength === size; window.filled += leastBlock) malloc(1, 1);
  return size - window.filled;
}

async function tour(steps) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const find = (name) =>
    [...(document.querySelector("dialog[open]") ?? document).querySelectorAll("button")].find((button) =>
      (button.ariaLabel ?? button.textContent).startsWith(name),
    );
  for (const step of steps) {
    if (step.startsWith("#")) location.replace(step);
    else {
      for (let frames = 0; !find(step); frames++) {
        if (frames > 1000) throw new Error(`There is no button “${step}”.`);
        await frame();
      }
      find(step).click();
    }
    await frame();
    await frame();
  }
}
