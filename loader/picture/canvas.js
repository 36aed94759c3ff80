// Converts a canvas to SVG: asks it to redraw, and records each drawing call.
import { BELOW_MIDDLE, escaped, tag } from "./svg.js";

/** @type {Record<string, number>} */
const BASELINES = { top: 0.5 + BELOW_MIDDLE, middle: BELOW_MIDDLE, bottom: BELOW_MIDDLE - 0.5 };

/** @type {(x: number, y: number, width: number, height: number, radius?: number) => string} */
function rectangle(x, y, width, height, radius = 0) {
  /** @type {(across: number, down: number) => string} */
  const corner = (across, down) => (radius ? `a${radius} ${radius} 0 0 1 ${across * radius} ${down * radius}` : "");
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const sides = `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}`;
  return `M${x + radius} ${y}${sides}z`;
}

/** For each method of a context, what writes the same into `shapes`. @type {(pen: CanvasRenderingContext2D, shapes: string[]) => Record<string, Function>} */
function scribes(pen, shapes) {
  let path = "";
  /** @type {(name: string, attributes: import("./svg.js").Attributes, content?: string) => void} */
  function note(name, attributes, content) {
    const [matrix, alpha] = [pen.getTransform(), pen.globalAlpha];
    const common = { transform: matrix.isIdentity ? "" : String(matrix), opacity: alpha < 1 ? alpha : "" };
    shapes.push(tag(name, { ...attributes, ...common }, content));
  }
  /** @type {(d: string) => void} */
  const fill = (d) => note("path", { d, fill: String(pen.fillStyle) });
  /** @type {(d: string) => void} */
  function stroke(d) {
    const line = { "stroke-width": pen.lineWidth, "stroke-linecap": pen.lineCap, "stroke-linejoin": pen.lineJoin };
    note("path", { d, fill: "none", stroke: String(pen.strokeStyle), ...line });
  }
  /** @typedef {(...numbers: [number, number, number, number, number]) => unknown} Scribe */
  return {
    beginPath: () => (path = ""),
    closePath: () => (path += "z"),
    fill: () => fill(path),
    stroke: () => stroke(path),
    /** @type {Scribe} */
    moveTo: (x, y) => (path += `M${x} ${y}`),
    /** @type {Scribe} */
    lineTo: (x, y) => (path += `${path ? "L" : "M"}${x} ${y}`),
    /** @type {Scribe} */
    rect: (...box) => (path += rectangle(...box)),
    /** @type {Scribe} */
    roundRect: (...box) => (path += rectangle(...box)),
    /** The plots draw only whole circles. @type {Scribe} */
    arc: (x, y, radius) => (path += rectangle(x - radius, y - radius, 2 * radius, 2 * radius, radius)),
    /** @type {Scribe} */
    fillRect: (...box) => fill(rectangle(...box)),
    /** @type {Scribe} */
    strokeRect: (...box) => stroke(rectangle(...box)),
    /** @type {(text: string, x: number, y: number) => void} */
    fillText(text, x, y) {
      const size = Number(/([\d.]+)px/.exec(pen.font)?.[1]);
      const isRtl = (pen.direction === "inherit" ? getComputedStyle(pen.canvas) : pen).direction === "rtl";
      const [left, right] = isRtl ? ["end", "start"] : ["start", "end"];
      const anchor = { left, right, center: "middle", start: "start", end: "end" }[pen.textAlign];
      const style = `font:${pen.font};direction:${isRtl ? "rtl" : "ltr"}`;
      const baseline = y + size * (BASELINES[pen.textBaseline] ?? 0);
      note("text", { x, y: baseline, "text-anchor": anchor, fill: String(pen.fillStyle), style }, escaped(text));
    },
  };
}

/** It is empty for a canvas that does not draw itself again. @type {(canvas: HTMLCanvasElement) => Promise<string>} */
export async function traced(canvas) {
  const pen = /** @type {any} */ (canvas.getContext("2d"));
  /** @type {string[]} */
  const shapes = [];
  const methods = Object.entries(scribes(pen, shapes));
  for (const [name, scribe] of methods) {
    const draw = pen[name];
    pen[name] = (/** @type {unknown[]} */ ...values) => (scribe(...values), draw.apply(pen, values));
  }
  dispatchEvent(new Event("number-tricks:redraw"));
  // A canvas may wait for the next frame to draw.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  for (const [name] of methods) delete pen[name];
  return shapes.join("");
}
