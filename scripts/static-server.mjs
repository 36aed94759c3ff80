// A static host on this computer, for `make run`, the tests and the benchmarks.
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join, normalize } from "node:path";

/** @typedef {import("node:http").IncomingMessage} Request */
/** @typedef {import("node:http").ServerResponse} Response */

/** The built site that scripts and tests use. */
export const DIST = process.env.DIST || "dist";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

/** The smallest copy of a file that the browser accepts. @type {(file: string, request: Request) => { path: string, encoding?: string }} */
function smallestCopy(file, request) {
  const accepted = String(request.headers["accept-encoding"]).split(/ *, */);
  for (const [encoding, ending] of Object.entries({ br: ".br", gzip: ".gz" })) {
    if (accepted.includes(encoding) && existsSync(file + ending)) return { path: file + ending, encoding };
  }
  return { path: file };
}

/** Answers from a folder, and returns the size of the body. @type {(folder: string, request: Request, response: Response) => Promise<number>} */
async function answer(folder, request, response) {
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  const file = join(folder, normalize(decodeURIComponent(pathname)), pathname.endsWith("/") ? "index.html" : "");
  if ((await stat(file)).isDirectory()) {
    response.writeHead(301, { Location: `./${basename(pathname)}/${search}` }).end();
    return 0;
  }
  const { path, encoding } = smallestCopy(file, request);
  const { size, mtimeMs } = await stat(path);
  const tag = `"${size}-${mtimeMs}"`;
  response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
  if (!response.hasHeader("Cache-Control")) response.setHeader("Cache-Control", "no-cache");
  response.setHeader("Vary", "Accept-Encoding").setHeader("ETag", tag);
  if (request.headers["if-none-match"] === tag) {
    response.writeHead(304).end();
    return 0;
  }
  const body = await readFile(path);
  if (encoding) response.setHeader("Content-Encoding", encoding);
  response.end(body);
  return body.length;
}

/**
 * Serves a folder.
 * @param {string} folder
 * @param {object} [options]
 * @param {number} [options.port] 0 takes any that is free
 * @param {string} [options.host] the address to listen on
 * @param {(request: Request, response: Response) => unknown} [options.before] may change a request, add headers, or answer
 * @returns {Promise<{ url: string, port: number, close: () => void, bytesSent: (path?: RegExp) => number }>}
 */
export function serve(folder, { port = 0, host = "127.0.0.1", before } = {}) {
  /** The bytes of the bodies sent, by path. @type {Map<string, number>} */
  const sent = new Map();
  const server = createServer(async (request, response) => {
    try {
      await before?.(request, response);
      if (response.writableEnded || response.destroyed) return;
      const bytes = await answer(folder, request, response);
      const [path] = String(request.url).split("?");
      sent.set(path, (sent.get(path) ?? 0) + bytes);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  const bytesSent = (only = /./) => [...sent].reduce((sum, [path, bytes]) => sum + (only.test(path) ? bytes : 0), 0);
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, host, () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${port}/`, port, close, bytesSent });
    });
  });
}
