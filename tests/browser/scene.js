// What the cards and the school proof share: a caption, buttons, and a clicker.

export const caption = (page) => page.locator(".why-caption");
export const line = (page, words) => page.locator(".why").getByRole("button", { name: words });

export async function click(page, times = 1) {
  for (let press = 0; press < times; press++) await page.keyboard.press("PageDown");
}

/** Everything in Why? that would have to be scrolled. */
export const overflowing = (page) =>
  page
    .locator(".sheet-body, .why-picture, .why-caption, .why-lines, .why-trail")
    .evaluateAll((all) =>
      all
        .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.className),
    );
