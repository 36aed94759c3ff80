// A part of the page as a picture. src/ui/browser/picture.rs calls these.
import { traced } from "./canvas.js";
import { isClear, painted, replaceGenerated } from "./layout.js";
import { escaped, place, tag } from "./svg.js";

const MARGIN = 16;
/** The longer side of a PNG, unless a long key would then be blurred. */
const PIXELS = 2400;
const LEAST_SCALE = 2;
/** Safari allows no larger canvas. */
const MOST_PIXELS = 16_000_000;

/** @type {(blob: Blob) => Promise<string>} */
const dataUrl = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    Object.assign(reader, { onload: () => resolve(String(reader.result)), onerror: reject }).readAsDataURL(blob);
  });

/** @type {(face: CSSRule) => Promise<string>} */
async function withItsFile(face) {
  const [, address] = /url\("?(.*?)"?\)/.exec(face.cssText) ?? [];
  if (address.startsWith("data:")) return face.cssText;
  const file = await fetch(new URL(address, face.parentStyleSheet?.href ?? location.href));
  return face.cssText.replace(address, await dataUrl(await file.blob()));
}

/** The page's typeface, since a picture can load nothing. @type {() => Promise<string>} */
async function typeface() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const faces = rules.filter((rule) => rule instanceof CSSFontFaceRule);
  return (await Promise.all(faces.map(withItsFile))).join("");
}

/** @type {(element: Element | null) => string} */
function colourBehind(element) {
  if (!element) return "white";
  const colour = getComputedStyle(element).backgroundColor;
  return isClear(colour) ? colourBehind(element.parentElement) : colour;
}

/**
 * Lines of text above or below a box, and as wide as it. The browser wraps them, so they are in the page for a moment.
 * @type {(lines: string[], box: DOMRect, side: "above" | "below") => { svg: string, height: number }}
 */
function beside(lines, box, side) {
  const block = Object.assign(document.createElement("div"), { className: `picture-words ${side}` });
  block.append(...lines.map((textContent) => Object.assign(document.createElement("p"), { textContent, dir: "auto" })));
  Object.assign(block.style, { left: `${box.left}px`, width: `${box.width}px` });
  document.body.append(block);
  const height = block.offsetHeight;
  block.style.top = `${side === "above" ? box.top - height : box.bottom}px`;
  const svg = painted(block, new Map());
  block.remove();
  return { svg, height };
}

/** @type {(element: Element, heading: string, notes: string[], content: string) => string} */
function framed(element, heading, notes, content) {
  const box = element.getBoundingClientRect();
  const [above, below] = [beside([heading], box, "above"), beside(notes, box, "below")];
  const width = Math.ceil(box.width + 2 * MARGIN);
  const height = Math.ceil(above.height + box.height + below.height + 2 * MARGIN);
  const whole = { x: box.x - MARGIN, y: box.y - above.height - MARGIN, width, height };
  return tag(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: Object.values(whole).join(" ") },
    tag("rect", { ...place(whole), fill: colourBehind(element) }) + above.svg + content + below.svg,
  );
}

/**
 * While an element has `data-pictured`, the style sheets hide its controls and show all of its key.
 * The first line of `words` stands above it, and each other line is a paragraph below it.
 * @type {(element: Element, words: string) => Promise<string>}
 */
export async function svgOf(element, words) {
  const [heading, ...notes] = words.split("\n");
  const face = tag("style", {}, escaped(await typeface().catch(() => "")));
  element.setAttribute("data-pictured", "");
  try {
    // A canvas that now has another size draws itself first.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const traces = new Map();
    for (const canvas of element.querySelectorAll("canvas")) traces.set(canvas, await traced(canvas));
    const restore = replaceGenerated(element);
    const svg = framed(element, heading, notes, face + painted(element, traces));
    restore();
    return svg;
  } finally {
    element.removeAttribute("data-pictured");
  }
}

/** @type {(svg: string) => Promise<HTMLCanvasElement>} */
export async function canvasOf(svg) {
  const [image, canvas] = [new Image(), document.createElement("canvas")];
  image.src = await dataUrl(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  const sharp = Math.max(PIXELS / Math.max(image.width, image.height), LEAST_SCALE);
  const scale = Math.min(sharp, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  [canvas.width, canvas.height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}
