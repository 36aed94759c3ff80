// `make run` and its server. Nothing here listens beyond loopback.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../scripts/static-server.mjs";

const root = mkdtempSync(join(tmpdir(), "number-tricks-"));
const site = join(root, "site");
mkdirSync(join(site, "folder"), { recursive: true });
for (const file of ["site/a.wasm", "site/a.wasm.br", "site/a.wasm.gz", "private"])
  writeFileSync(join(root, file), file);
after(() => rmSync(root, { recursive: true }));

/** What serve.mjs prints on a computer with these addresses. It is held to loopback, and its wish is printed. */
async function announcement(addresses, ...flags) {
  const mock = `import os from "node:os"; import { Server } from "node:net";
    os.networkInterfaces = () => ({ mock: ${JSON.stringify(addresses)} });
    const { listen } = Server.prototype;
    Server.prototype.listen = function (port, host, ready) {
      console.log("listens on " + host);
      return listen.call(this, port, "127.0.0.1", () => (ready(), setImmediate(() => this.close())));
    };`;
  const preload = `data:text/javascript,${encodeURIComponent(mock)}`;
  const server = spawn(process.execPath, ["--import", preload, "scripts/serve.mjs", "0", ...flags]);
  return (await server.stdout.toArray()).join("");
}

const LOOPBACK = { address: "127.0.0.1", family: "IPv4", internal: true };
const ROOM = [LOOPBACK, { address: "192.0.2.7", family: "IPv4" }, { address: "2001:db8::7", family: "IPv6" }];

test("only LAN=1 serves the room", async () => {
  const recipe = (...settings) =>
    execFileSync("make", ["--dry-run", "run", ...settings], { env: { PATH: process.env.PATH } });
  assert.match(String(recipe("LAN=1")), /serve\.mjs 8080 --lan/);
  assert.doesNotMatch(`${recipe()}${recipe("LAN=0")}`, /--lan/);
  assert.match(await announcement(ROOM), /^listens on 127\.0\.0\.1\n.*http:\/\/localhost:\d+\/.*\n$/);
});

test("the room is told the address that it can reach, or that there is none", async () => {
  assert.match(await announcement(ROOM, "--lan"), /^listens on 0\.0\.0\.0\n.*\n.*\n {2}http:\/\/192\.0\.2\.7:\d+\/\n$/);
  assert.match(await announcement([LOOPBACK], "--lan"), /on no network/);
});

test("the server sends the smallest copy that is accepted, and only from its folder", async (context) => {
  const { port, close } = await serve(site);
  context.after(close);
  const ask = async (path, encodings = "") => {
    const options = { host: "127.0.0.1", port, path, headers: { "Accept-Encoding": encodings } };
    const response = await new Promise((resolve) => get(options, resolve));
    const { "content-encoding": encoding, location } = response.headers;
    return [response.statusCode, encoding ?? location, (await response.toArray()).join("")];
  };
  assert.deepEqual(await ask("/a.wasm", "gzip, deflate, br"), [200, "br", "site/a.wasm.br"]);
  assert.deepEqual(await ask("/a.wasm", "gzip, deflate"), [200, "gzip", "site/a.wasm.gz"]);
  assert.deepEqual(await ask("/a.wasm"), [200, undefined, "site/a.wasm"]);
  assert.deepEqual(await ask("/folder?a=1"), [301, "./folder/?a=1", ""]);
  for (const path of ["/../private", "/..%2fprivate", "/%"]) assert.equal((await ask(path))[0], 404);
});
