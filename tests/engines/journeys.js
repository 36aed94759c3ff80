// Runs inside the app's page, in any browser, and posts what happened to run.mjs. It needs no driver, so its clicks and
// keys are made by script. It finds things by the documented hooks.

const PATIENCE_MS = 60_000;
const pause = () => new Promise((resolve) => setTimeout(resolve, 100));

/** Waits for an element, and does `meanwhile` between looks. */
async function find(selector, { scope = () => document, meanwhile = () => {} } = {}) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause()) {
    const found = scope()?.querySelector(selector);
    if (found) return found;
    meanwhile();
  }
  throw new Error(`Nothing matches ${selector}`);
}

async function expectText(selector, text, options) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause()) {
    if ((await find(selector, options)).textContent.includes(text)) return;
    options?.meanwhile?.();
  }
  throw new Error(`${selector} never says ${text}`);
}

function pageDown() {
  document.activeElement.dispatchEvent(
    new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true }),
  );
}

async function follow(link) {
  location.hash = link;
  await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
  await pause();
}

const JOURNEYS = {
  async "a pupil is amazed, invents a trick, and sees why"() {
    await find("#app");
    await expectText(".welcome .prediction", "1089", { meanwhile: pageDown });
    await follow("trip=");
    for (let move = 0; move < 3; move++) (await find("#trip button[data-move=cab]")).click();
    await find("#trip[data-answer='1998']");
    await follow("trip=cab,cab,cab&open=why");
    const { beats } = (await find("#why[data-beats]")).dataset;
    await find(`#why[data-beat='${beats}']`, { meanwhile: pageDown });
  },

  async "a teacher performs by clicker, and fills the class wall"() {
    await follow("number=645&view=perform");
    await expectText(".prediction", "1089", { meanwhile: pageDown });
    await follow("trip=cba,cba&view=class");
    Object.assign(await find("#entries"), { value: "721\n645\n" }).dispatchEvent(new Event("input", { bubbles: true }));
    await find("[data-number='645']", { meanwhile: pageDown });
  },

  async "a reader of the paper gets the cells of its Klein trick"() {
    await follow("r=N<-badc,-cdab>(sigma-1)&labels=symbols");
    await find("#cells tr[data-output='1782']");
    const faces = await document.fonts.load("italic 1em Maths", "ρ");
    if (faces.length === 0) throw new Error("The typeface for formulas is missing");
  },

  async "a blogger's figure works in a frame"() {
    const frame = document.body.appendChild(document.createElement("iframe"));
    Object.assign(frame, { src: "index.html#trip=cab,cab,cab&figure=table", width: 700, height: 500 });
    await find("#cells tr[data-output='1998']", { scope: () => frame.contentDocument });
    frame.remove();
  },
};

const failures = [];
addEventListener("error", (event) => failures.push(event.message));
addEventListener("unhandledrejection", (event) => failures.push(String(event.reason)));

async function run() {
  const passed = [];
  for (const [name, journey] of Object.entries(JOURNEYS)) {
    await journey().then(
      () => passed.push(name),
      (error) => failures.push(`${name}: ${error.message}`),
    );
  }
  await fetch("report", { method: "POST", body: JSON.stringify({ browser: navigator.userAgent, passed, failures }) });
}

run();
