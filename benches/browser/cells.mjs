// Measures Cells: taps on the plot and the table, and opening a long table.

/** @typedef {import("@playwright/test").Page} Page */

/**
 * The milliseconds from a tap to the next paint: for the first and the fifth square, and then for rows.
 * The first of each also compiles the code that it runs.
 * @type {(page: Page) => Promise<number[]>}
 */
export const cellTaps = (page) =>
  page.evaluate(async () => {
    const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const state = () => [...document.querySelectorAll(".tried, .plot-caption")].map((it) => it.textContent).join();
    /** Taps an element at shares of its width and height. @type {(selector: string, x: number, y: number) => Promise<number>} */
    const tap = async (selector, x, y) => {
      await painted();
      const target = document.querySelector(selector);
      if (!target) throw new Error(`There is no ${selector}.`);
      const { left, top, width, height } = target.getBoundingClientRect();
      const [before, start] = [state(), performance.now()];
      target.dispatchEvent(
        new MouseEvent("click", { bubbles: true, clientX: left + x * width, clientY: top + y * height }),
      );
      await painted();
      if (state() === before) throw new Error(`A tap on ${selector} changed nothing by the next paint.`);
      return performance.now() - start;
    };
    const [squares, rows] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (const step of [0, 1, 2, 3, 4]) squares.push(await tap("#slice", 0.95 - 0.18 * step, 0.85 - 0.09 * step));
    for (const row of [2, 3, 1, 4, 2]) rows.push(await tap(`#cells tbody tr:nth-child(${row})`, 0.5, 0.5));
    return [squares[0], squares[4], rows[0], rows[4]];
  });

/**
 * The longest task from following a link until its table is shown. The browser only reports tasks
 * over 50 ms, so without one it is 0.
 * @type {(page: Page, link: string) => Promise<number>}
 */
export const longestTaskOpening = (page, link) =>
  page.evaluate(async (link) => {
    let longest = 0;
    new PerformanceObserver((list) =>
      list.getEntries().forEach((task) => (longest = Math.max(longest, task.duration))),
    ).observe({ type: "longtask" });
    const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const table = () => document.querySelector("#cells tbody")?.textContent;
    const [before, start] = [table(), performance.now()];
    location.hash = link;
    while (!table() || table() === before) {
      if (performance.now() - start > 60_000) throw new Error(`${link} showed no table.`);
      await painted();
    }
    // A long table's conditions are found in tasks of their own.
    await new Promise((resolve) => setTimeout(resolve, 500));
    return longest;
  }, link);
