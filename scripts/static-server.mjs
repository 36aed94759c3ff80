// A static host on this computer, for `make run`, the tests and the benchmarks.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

/**
 * Serves a folder. Port 0 takes any free port.
 * @param {string} folder
 * @param {{ port?: number, types?: Record<string, string> }} [options]
 * @returns {Promise<{ url: string, close: () => void, bytesSent: () => number }>}
 */
export function serve(folder, { port = 0, types = {} } = {}) {
  let sent = 0;
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
      const file = join(folder, path, path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      const gzip = request.headers["accept-encoding"]?.includes("gzip");
      response.setHeader("Content-Type", { ...TYPES, ...types }[extname(file)] ?? "application/octet-stream");
      response.setHeader("Cache-Control", "no-cache");
      response.setHeader("ETag", `"${createHash("sha256").update(body).digest("hex")}"`);
      if (request.headers["if-none-match"] === response.getHeader("ETag")) return void response.writeHead(304).end();
      if (gzip) response.setHeader("Content-Encoding", "gzip");
      const content = gzip ? gzipSync(body) : body;
      sent += content.length;
      response.end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${address.port}/`, close, bytesSent: () => sent });
    });
  });
}
