// Measures the growth table and the cube, on a page and the address of the built site.

/** @typedef {import("@playwright/test").Page} Page */

const FAMILIES = { reversal: "(1+σ)(1-σ)", rotation: "N<ρ>(1-ρ)" };
const TURNING_MS = 2000;

/** Opens a link in a page that has settled. @type {(page: Page, address: string) => Promise<void>} */
async function open(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await page.waitForSelector("#app");
  await page.waitForTimeout(300);
}

/**
 * The milliseconds from a link to the paint of all 19 rows, for each family, and the longest task of either.
 * The browser only reports tasks over 50 ms, so without one the longest is 0.
 * @type {(page: Page, address: string) => Promise<{ reversal: number, rotation: number, longest: number }>}
 */
export async function growthTimes(page, address) {
  /** @type {(family: string) => Promise<{ ms: number, longest: number }>} */
  const time = async (family) => {
    await open(page, `${address}#view=discover`);
    return page.evaluate(async (family) => {
      let longest = 0;
      new PerformanceObserver((list) =>
        list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))),
      ).observe({ type: "longtask" });
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const start = performance.now();
      location.hash = `family=${encodeURIComponent(family)}&way=growth&view=discover`;
      do await painted();
      while (!document.querySelector('#growth[aria-busy="false"]'));
      const ms = performance.now() - start;
      if (document.querySelectorAll("#growth [data-answers]").length !== 19) throw new Error("A row passed a limit.");
      await painted();
      return { ms, longest };
    }, family);
  };
  const [reversal, rotation] = [await time(FAMILIES.reversal), await time(FAMILIES.rotation)];
  return { reversal: reversal.ms, rotation: rotation.ms, longest: Math.max(reversal.longest, rotation.longest) };
}

/**
 * The pictures a second while the rotation trick's cube turns: whole, pulled apart, and that in base 16.
 * @type {(page: Page, address: string) => Promise<{ whole: number, apart: number, apartInBase16: number }>}
 */
export async function cubeFrameRates(page, address) {
  /** @type {(base: number, buttons: string[]) => Promise<number>} */
  const rate = async (base, buttons) => {
    await open(page, `${address}#r=${encodeURIComponent(FAMILIES.rotation)}&base=${base}&view=cells`);
    for (const name of buttons) await page.getByRole("button", { name, exact: true }).click();
    await page.locator("#cube").scrollIntoViewIfNeeded();
    return page.locator("#cube").evaluate(async (canvas, duration) => {
      // Each picture begins by sizing the canvas, so this counts pictures, and not empty frames.
      let pictures = 0;
      new MutationObserver(() => pictures++).observe(canvas, { attributeFilter: ["width"] });
      const start = performance.now();
      while (performance.now() - start < duration) {
        canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
      return (1000 * pictures) / (performance.now() - start);
    }, TURNING_MS);
  };
  return {
    whole: await rate(10, ["Cube"]),
    apart: await rate(10, ["Cube", "Pull apart"]),
    apartInBase16: await rate(16, ["Cube", "Pull apart"]),
  };
}
