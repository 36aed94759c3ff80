// Runs journeys.js in the browser that a command starts. Without a command, it prints an address to open in any browser.
// usage: node tests/engines/run.mjs [COMMAND...]
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { DIST, serve } from "../../scripts/static-server.mjs";

const PATIENCE_MS = 600_000;
const [command, ...given] = process.argv.slice(2);
const page = readFileSync(join(DIST, "index.html"), "utf8") + '<script type="module" src="journeys.js"></script>';
const script = readFileSync(new URL("journeys.js", import.meta.url));

let finish;
const reported = new Promise((resolve) => (finish = resolve));
const server = await serve(DIST, {
  async before(request, response) {
    if (request.url === "/") response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page);
    if (request.url === "/journeys.js") response.writeHead(200, { "Content-Type": "text/javascript" }).end(script);
    if (request.url === "/report") (finish(await json(request)), response.end());
  },
});
const address = `http://127.0.0.1:${server.port}/`;

// In a group of its own, so that the browser's other processes can be ended with it.
const browser = command && spawn(command, [...given, address], { detached: true, stdio: "ignore" });
if (browser) {
  browser.on("error", (error) => finish({ failures: [error.message] }));
  browser.on("exit", () => finish({ failures: [`${command} ended before the journeys did`] }));
} else console.log(`Open ${address} in a private window.`);
setTimeout(finish, PATIENCE_MS, { failures: ["The browser did not report"] }).unref();
process.on("SIGINT", () => finish({ failures: ["Interrupted"] }));

const { browser: name = command, passed = [], failures } = await reported;
console.log([name, ...passed.map((each) => `  ✓ ${each}`), ...failures.map((each) => `  ✘ ${each}`)].join("\n"));
if (browser?.pid && browser.exitCode === null && browser.signalCode === null) process.kill(-browser.pid);
server.close();
process.exitCode = failures.length > 0 ? 1 : 0;
