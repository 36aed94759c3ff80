// Keeps one whole release for use offline. The build fills in the next line.
const RELEASE = { version: "", files: [""] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
// The folder is in the name, so that the host's caches and other copies of the app are left alone.
const prefix = `number-tricks ${folder} `;
const cacheName = prefix + RELEASE.version;
/** How long a visit waits for a slow network before it takes the offline copy. */
const PATIENCE_MS = 4000;

/** @type {(address: string) => Promise<Response | undefined>} */
async function ourPage(address) {
  const response = await fetch(address, { cache: "no-cache" });
  const text = await response.clone().text();
  return RELEASE.files.some((file) => file.includes(".wasm") && text.includes(file)) ? response : undefined;
}

worker.addEventListener("install", (event) => {
  const fill = async () => {
    const cache = await caches.open(cacheName);
    // The wasm is named by its hash, so the copy that the page has just downloaded will do.
    const others = RELEASE.files.filter((file) => file !== "index.html");
    await cache.addAll(others.map((file) => new Request(file, { cache: "force-cache" })));
    // Most visits are to the folder, which then costs no second download. While files are being
    // deployed, neither address may have this release's page, and the install waits for another visit.
    const page = (await ourPage("./")) ?? (await ourPage("index.html"));
    if (!page) throw new Error("The page belongs to another release.");
    await cache.put("index.html", page);
    // An open page has loaded all it needs, so taking over does not disturb it.
    await worker.skipWaiting();
  };
  event.waitUntil(fill());
});

worker.addEventListener("activate", (event) => {
  const dropOthers = async () => {
    const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
    await Promise.all(old.map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(dropOthers());
});

// The page comes from the network when it can, and names its wasm by a hash.
// So a visit gets the newest release, or the stored one, and never a mix.
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0] ?? "";
  const file = address.slice(folder.length) || "index.html";
  if (event.request.method !== "GET" || !address.startsWith(folder) || !RELEASE.files.includes(file)) return;
  const stored = caches.match(file, { cacheName });
  if (file !== "index.html") {
    event.respondWith(stored.then((response) => response ?? fetch(event.request)));
    return;
  }
  const fresh = fetch(address, { cache: "no-cache", redirect: "manual" });
  const fallback = () => stored.then((response) => (response ? new Response(response.body, response) : fresh));
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)).then(fallback);
  event.respondWith(
    Promise.race([fresh.then((response) => (response.status < 500 ? response : fallback()), fallback), late]),
  );
});
