// The app starts on awkward hosts, and names the true cause where it cannot.
import { readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { blockPage, expect, expectApp, install, test, visit } from "./host.js";

const LINK = "#r=N<rho>(1-rho)&number=753";
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const PARTS = { wasm: /\.wasm$/, script: /app-\w+\.js$/, stylesheet: /styles-\w+\.css$/ };

const underPolicy = (policy) => (_, response) => void response.setHeader("Content-Security-Policy", policy);
const expectMessage = (page, text) => expect(page.getByRole("alert")).toContainText(text, { useInnerText: true });
const reload = (page) => page.getByRole("button", { name: "Reload" }).click();

for (const [type, streams] of [
  ["application/wasm", 1],
  ["application/octet-stream", 0],
]) {
  test(`wasm sent as ${type} is fetched once, and ${streams ? "streamed" : "compiled whole"}`, async ({
    page,
    host,
  }) => {
    const wasm = readFileSync(join(host.folder, host.file(PARTS.wasm)));
    host.before = ({ url }, response) =>
      PARTS.wasm.test(url) && response.writeHead(200, { "Content-Type": type }).end(wasm);
    await page.addInitScript(() => {
      const { compileStreaming } = WebAssembly;
      window.streamed = 0;
      WebAssembly.compileStreaming = (source) => (window.streamed++, compileStreaming(source));
      delete Navigator.prototype.serviceWorker;
    });
    await visit(page, host.url);
    await expectApp(page);
    expect(await page.evaluate(() => window.streamed)).toBe(streams);
    expect(host.requests.filter((url) => PARTS.wasm.test(url))).toHaveLength(1);
  });
}

for (const [part, pattern] of Object.entries(PARTS)) {
  test(`a block page in place of the ${part} is named, and is not kept`, async ({ page, host }) => {
    host.before = ({ url }, response) => pattern.test(url.split("?")[0]) && blockPage(response);
    await visit(page, host.url + LINK);
    await expectMessage(page, "A web filter");
    host.before = () => {};
    await reload(page);
    await expectApp(page);
  });

  test(`a lost connection for the ${part} is named`, async ({ page, host }) => {
    host.before = ({ url }, response) => pattern.test(url) && response.destroy();
    await visit(page, host.url);
    await expectMessage(page, "Check the connection");
  });

  test(`a missing ${part} is named`, async ({ page, host }) => {
    rmSync(join(host.folder, host.file(pattern)));
    await visit(page, host.url);
    await expectMessage(page, "The file is missing");
  });
}

test("a block page that passes for a script is named, and is not kept", async ({ page, host }) => {
  host.before = ({ url }, response) => url.includes("/app-") && blockPage(response, "text/javascript");
  await visit(page, host.url);
  await expectMessage(page, "A web filter");
  host.before = () => {};
  await reload(page);
  await expectApp(page);
});

test("the app starts though the first script is a block page", async ({ page, host }) => {
  host.before = ({ url }, response) => url.includes("/start-") && blockPage(response);
  await visit(page, host.url);
  await expectApp(page);
});

test("a wasm that was cut short in the upload is not blamed on the browser", async ({ page, host }) => {
  const wasm = join(host.folder, host.file(PARTS.wasm));
  truncateSync(wasm, 5000);
  for (const ending of [".br", ".gz"]) rmSync(wasm + ending);
  await visit(page, host.url);
  await expectMessage(page, "damaged");
});

test("a host that refuses unknown types offers the one file, with the link", async ({ page, host }) => {
  host.before = ({ url }, response) => /\.(wasm|webmanifest)$/.test(url) && response.writeHead(403).end();
  await visit(page, host.url + LINK);
  await expectMessage(page, "refuses its type");
  await page.getByRole("link", { name: "Open the one-file version" }).click();
  await expectApp(page);
  expect(page.url()).toMatch(/number-tricks\.html#.*number=753/);
});

test("scripts that the host adds may throw, reject or be missing", async ({ page, host }) => {
  const added = `<script>throw new Error("the host's")</script><script src="/missing.js"></script>
    <script>Promise.reject(new Error("the host's")); setInterval(() => JSON.parse(""), 20)</script><img src="/missing.gif">`;
  host.editPage((html) =>
    html.replace(/<\/head>|<body>|<\/body>/g, (tag) => (tag[1] === "/" ? added + tag : tag + added)),
  );
  await install(page, host.url);
  await expectApp(page);
});

test("a script that the host adds and that never arrives does not hold the app up", async ({ page, host }) => {
  host.editPage((html) => html.replace("</body>", '<script src="/counter.js"></script></body>'));
  host.before = ({ url }) => url === "/counter.js" && new Promise(() => {});
  await visit(page, host.url);
  await expectApp(page);
});

test.describe("a folder without its slash", () => {
  const serveAsFolder = (request) => void (request.url = request.url.replace(/^\/tricks(?=\?|$)/, "/tricks/"));
  const hosts = {
    "serves it as it is": serveAsFolder,
    "strips the slash": (request, response) =>
      request.url.split("?")[0] === "/tricks/"
        ? response.writeHead(308, { Location: request.url.replace("/tricks/", "/tricks") }).end()
        : serveAsFolder(request),
    "answers for any missing file with a page": (request, response) =>
      request.url.startsWith("/tricks") ? serveAsFolder(request) : blockPage(response),
  };
  for (const [habit, before] of Object.entries(hosts)) {
    test(`works, offline too, on a host that ${habit}`, async ({ page, host }) => {
      host.before = before;
      await visit(page, `${host.url.slice(0, -1)}?class=7${LINK}`);
      await expectApp(page);
      expect(page.url()).toMatch(/\/tricks\/(\?class=7)?#.*number=753/);
      const workerState = async () => (await navigator.serviceWorker.getRegistration("./"))?.active?.state;
      await expect.poll(() => page.evaluate(workerState)).toBe("activated");
      host.server.close();
      await visit(page, host.url);
      await expectApp(page);
    });
  }

  test("says what to do, where a policy forbids the mending", async ({ page, host }) => {
    host.before = (request, response) => (serveAsFolder(request), underPolicy(POLICY)(request, response));
    await visit(page, host.url.slice(0, -1));
    await expectMessage(page, "does not end in a slash");
  });
});

test.describe("a Content-Security-Policy", () => {
  test("of 'self' and 'wasm-unsafe-eval' is enough for every view, and offline", async ({ page, host }) => {
    const complaints = [];
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    host.before = underPolicy(POLICY);
    await install(page, host.url);
    host.server.close();
    for (const view of ["build", "perform", "discover", "magic", "class", "teach"]) {
      await visit(page, `${host.url}${LINK}&view=${view}`);
      await expectApp(page);
    }
    expect(complaints.filter((text) => /Content.Security.Policy/.test(text))).toEqual([]);
  });

  test("is named where it refuses to run wasm that it has compiled, as in WebKit", async ({ page, host }) => {
    await page.addInitScript(() => {
      WebAssembly.Instance = WebAssembly.instantiate = function () {
        throw new WebAssembly.CompileError("Refused to create a WebAssembly object");
      };
    });
    await visit(page, host.url);
    await expectMessage(page, "Content-Security-Policy");
  });

  test("that allows inline code is enough for the one file", async ({ page, host }) => {
    host.before = underPolicy(
      "default-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'wasm-unsafe-eval'",
    );
    await visit(page, `${host.url}number-tricks.html`);
    await expectApp(page);
  });

  for (const [file, policy] of [
    ["", "default-src 'self'"],
    ["", "script-src 'none'"],
    ["", `${POLICY}; connect-src 'none'`],
    ["", `${POLICY}; style-src 'none'`],
    ["number-tricks.html", POLICY],
    ["number-tricks.html", "script-src 'unsafe-inline'"],
  ]) {
    test(`of ${policy} is named as the cause at /${file}`, async ({ page, host }) => {
      host.before = underPolicy(policy);
      await page.goto(host.url + file);
      await expectMessage(page, /Content-Security-Policy.*'wasm-unsafe-eval'/);
      await expect(page.getByText("Loading Number tricks")).toBeHidden();
    });
  }
});

test("the folder, opened from a disk, leads to the one file", async ({ page, host }) => {
  await page.goto(pathToFileURL(join(host.folder, "index.html")).href);
  await expectMessage(page, "From a disk");
  await page.getByRole("link", { name: "Open the one-file version" }).click();
  await expectApp(page);
});

test("the folder, in a sandboxed frame, leads to the one file", async ({ page, host }) => {
  await page.setContent(`<iframe sandbox="allow-scripts" src="${host.url}" width="700" height="500"></iframe>`);
  const frame = page.frameLocator("iframe");
  await expectMessage(frame, "sandboxed frame");
  await frame.getByRole("link", { name: "Open the one-file version" }).click();
  await expect(frame.locator("#app")).toBeAttached();
});

test("an old browser gets a message, and no wasm", async ({ page, host }) => {
  await page.addInitScript(() => delete window.HTMLDialogElement);
  await page.goto(host.url, { waitUntil: "networkidle" });
  await expectMessage(page, "too old");
  expect(host.requests.filter((url) => PARTS.wasm.test(url))).toEqual([]);
});

test("a new browser without WebAssembly is told of Lockdown Mode, and not that it is old", async ({ page, host }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(host.url, { waitUntil: "networkidle" });
  await expectMessage(page, "Lockdown Mode");
  expect(host.requests.filter((url) => PARTS.wasm.test(url))).toEqual([]);
});

test("a trap in the wasm is named over the app, and a reload brings the trick back", async ({ page, host }) => {
  await visit(page, host.url + LINK);
  await expectApp(page);
  await page.evaluate(() => void Promise.reject(new WebAssembly.RuntimeError("unreachable")));
  await expect(page.getByText("Number tricks has stopped")).toBeInViewport();
  await reload(page);
  await expectApp(page);
  expect(page.url()).toContain("number=753");
});
