// Formulas are drawn in the typeface that the site ships, so that they take the same room on every machine.
import { expect, test } from "./app.js";

/** The machine's own fonts that draw some part of a formula, each with that formula. */
async function borrowedFonts(page) {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector: ".math, .math *" });
  const borrowed = async (nodeId) => {
    const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
    const { outerHTML } = await session.send("DOM.getOuterHTML", { nodeId });
    return fonts.filter((font) => !font.isCustomFont).map((font) => `${font.familyName}: ${outerHTML}`);
  };
  return (await Promise.all(nodeIds.map(borrowed))).flat();
}

test("the typeface for formulas is not fetched for the welcome, and draws all of each formula", async ({
  app,
  page,
  site,
}) => {
  await app.open();
  expect(site.server.bytesSent(/stix-maths/)).toBe(0);
  for (const link of [
    "#trip=cab,bac,acb&labels=symbols",
    "#r=N<rho>(1-rho)&builder=sums&labels=symbols",
    "#r=1-sigma+tau(mu-tau)&labels=symbols",
    "#view=discover&way=subgroup",
  ]) {
    await app.open(link);
    await expect(page.locator(".math:visible").first(), link).toBeVisible();
    await expect.poll(() => borrowedFonts(page), link).toEqual([]);
  }
});
