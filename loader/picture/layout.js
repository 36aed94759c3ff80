// An element as SVG, from where the browser has laid out its boxes and its lines of text.
// So a picture has the page's own look, and its own order of words in any script.
import { BELOW_MIDDLE, escaped, place, tag } from "./svg.js";

/** What the style sheets may set on the parts of an inline SVG. */
const PAINTED = `display visibility opacity color fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray
  stroke-linecap stroke-linejoin paint-order font-family font-size font-weight font-style direction text-anchor
  dominant-baseline transform transform-origin transform-box`.split(/\s+/);

/** @type {(colour: string) => boolean} */
export const isClear = (colour) => /^rgba\(.*, 0\)$/.test(colour);

/** @type {(box: DOMRect, style: CSSStyleDeclaration) => string} */
function background({ x, y, width, height }, style) {
  const radius = parseFloat(style.borderTopLeftRadius) * (style.borderTopLeftRadius.endsWith("%") ? width / 100 : 1);
  const rx = Math.min(radius, width / 2, height / 2) || "";
  const [top, right, bottom, left] = ["top", "right", "bottom", "left"].map((side) => ({
    thickness: parseFloat(style.getPropertyValue(`border-${side}-width`)),
    colour: style.getPropertyValue(`border-${side}-color`),
  }));
  const isRing = [right, bottom, left].every((side) => side.thickness && side.colour === top.colour) && top.thickness;
  const inset = top.thickness / 2;
  const ring = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset, rx };
  const sides = [
    { x, y, width, height: top.thickness, fill: top.colour },
    { x: x + width - right.thickness, y, width: right.thickness, height, fill: right.colour },
    { x, y: y + height - bottom.thickness, width, height: bottom.thickness, fill: bottom.colour },
    { x, y, width: left.thickness, height, fill: left.colour },
  ];
  const filled = [{ x, y, width, height, rx, fill: style.backgroundColor }, ...(isRing ? [] : sides)];
  const shown = filled.filter((each) => each.width && each.height && !isClear(each.fill));
  const dashes = style.borderTopStyle === "solid" ? "" : 2 * top.thickness;
  const line = { fill: "none", stroke: top.colour, "stroke-width": top.thickness, "stroke-dasharray": dashes };
  const border = isRing ? [{ ...ring, ...line }] : [];
  return [...shown, ...border].map((attributes) => tag("rect", attributes)).join("");
}

/** Characters that follow each other one way along a line. @typedef {{ text: string, first: DOMRect, last: DOMRect, direction?: string }} Run */

/** Which way a character goes on from a run, if it does. `gap` is the most room between them. @type {(run: Run, box: DOMRect, gap: number) => string | undefined} */
function onward({ last, direction }, box, gap) {
  if (Math.abs(box.top - last.top) > last.height / 2) return undefined;
  const gaps = Object.entries({ ltr: box.left - last.right, rtl: last.left - box.right });
  return gaps.find(([way, between]) => way === (direction ?? way) && between > -2 && between < gap)?.[0];
}

/** @type {(node: Text, em: number) => Run[]} */
function runsOf(node, em) {
  /** @type {Run[]} */
  const runs = [];
  const range = document.createRange();
  for (const { 0: spaced, 1: character, index = 0 } of node.data.matchAll(/\s*(\S\p{M}*)/gu)) {
    range.setStart(node, index + spaced.length - character.length);
    range.setEnd(node, index + spaced.length);
    const [box, run] = [[...range.getClientRects()].pop(), runs[runs.length - 1]];
    if (!box?.width) continue;
    const direction = run && onward(run, box, spaced === character ? 2 : em / 2);
    if (direction) Object.assign(run, { text: run.text + spaced, last: box, direction });
    else runs.push({ text: character, first: box, last: box });
  }
  return runs;
}

/** @type {(node: Text, style: CSSStyleDeclaration) => string} */
function writing(node, { color, direction: usual, fontFamily, fontSize, fontStyle, fontWeight }) {
  const [em, font] = [parseFloat(fontSize), `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`];
  const texts = runsOf(node, em).map(({ text, first, last, direction = usual }) => {
    const x = (Math.min(first.left, last.left) + Math.max(first.right, last.right)) / 2;
    const y = first.top + first.height / 2 + BELOW_MIDDLE * em;
    const style = `font:${font};direction:${direction};unicode-bidi:bidi-override`;
    return tag("text", { x, y, "text-anchor": "middle", fill: color, style }, escaped(text));
  });
  return texts.join("");
}

/** A stroke that ignores its drawing's scale would stay thin in an enlarged picture. @type {(part: Element, style: CSSStyleDeclaration, copy: SVGElement) => void} */
function scaleStroke(part, style, copy) {
  const matrix = part instanceof SVGGraphicsElement && style.vectorEffect !== "none" && part.getScreenCTM();
  if (!matrix) return;
  const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  for (const name of ["stroke-width", "stroke-dasharray"]) {
    copy.style.setProperty(
      name,
      style.getPropertyValue(name).replace(/[\d.]+/g, (length) => `${Number(length) / scale}`),
    );
  }
}

/** A copy that needs no style sheet. @type {(svg: SVGSVGElement, box: DOMRect) => string} */
function standalone(svg, box) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  const copies = /** @type {SVGElement[]} */ ([copy, ...copy.querySelectorAll("*")]);
  [svg, ...svg.querySelectorAll("*")].forEach((part, index) => {
    const style = getComputedStyle(part);
    const set = PAINTED.filter((name) => !name.startsWith("transform") || (index > 0 && style.transform !== "none"));
    copies[index].style.cssText = set.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
    scaleStroke(part, style, copies[index]);
  });
  for (const [name, value] of Object.entries({ ...place(box), overflow: "visible" }))
    copy.setAttribute(name, `${value}`);
  return new XMLSerializer().serializeToString(copy);
}

/** @type {(canvas: HTMLCanvasElement, box: DOMRect, shapes?: string) => string} */
const drawing = (canvas, box, shapes) =>
  shapes
    ? tag("svg", { ...place(box), viewBox: `0 0 ${canvas.width} ${canvas.height}` }, shapes)
    : tag("image", { ...place(box), href: canvas.toDataURL() });

/** @type {(element: Element) => boolean} */
const isCut = (element) =>
  getComputedStyle(element).overflowY !== "visible" && element.scrollHeight > element.clientHeight + 1;

/** Whether a row is partly hidden by the edge of a list that scrolls, or by its heading. @type {(row: Element, list: Element) => boolean} */
function isPartlyHidden(row, list) {
  const [{ top, bottom }, edges] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  const heading = list.querySelector("thead th")?.getBoundingClientRect().bottom ?? edges.top;
  return top < Math.max(edges.top, heading) - 1 || bottom > edges.bottom + 1;
}

/**
 * `traces` has what is drawn on each canvas. `list` is the nearest ancestor that shows only a part of its content.
 * @type {(element: Element, traces: Map<Element, string>, list?: Element) => string}
 */
export function painted(element, traces, list) {
  const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
  if (style.display === "none" || style.visibility === "hidden" || element.matches(".unseen")) return "";
  if (list && element.matches("tbody > tr, li, p") && isPartlyHidden(element, list)) return "";
  if (element instanceof SVGSVGElement) return standalone(element, box);
  if (element instanceof HTMLCanvasElement) return drawing(element, box, traces.get(element));
  const nearest = isCut(element) ? element : list;
  const children = [...element.childNodes].map((node) =>
    node instanceof Text ? writing(node, style) : node instanceof Element ? painted(node, traces, nearest) : "",
  );
  const opening = { ...place(box), viewBox: Object.values(place(box)).join(" ") };
  const inside = nearest === element ? tag("svg", opening, children.join("")) : children.join("");
  const content = background(box, style) + inside;
  return style.opacity === "1" ? content : tag("g", { opacity: style.opacity }, content);
}

/** What `::before` and `::after` show cannot be measured, so real elements stand in for them. @type {(root: Element) => () => void} */
export function replaceGenerated(root) {
  const generated = [...root.querySelectorAll(":not(svg, svg *)")].flatMap((element) =>
    ["::before", "::after"].map((pseudo) => ({ element, pseudo, style: getComputedStyle(element, pseudo) })),
  );
  const standIns = generated
    .filter(({ style }) => style.content.startsWith('"'))
    .map(({ element, pseudo, style }) => {
      const standIn = document.createElement("span");
      for (const name of style) standIn.style.setProperty(name, style.getPropertyValue(name));
      standIn.textContent = style.content.split('"')[1];
      return { element, pseudo, standIn };
    });
  for (const { element, pseudo, standIn } of standIns) {
    element.insertAdjacentElement(pseudo === "::before" ? "afterbegin" : "beforeend", standIn);
  }
  root.setAttribute("data-pictured", "plain");
  return () => standIns.forEach(({ standIn }) => standIn.remove());
}
