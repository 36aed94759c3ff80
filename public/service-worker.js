// Keeps one whole release for use offline. The build fills in the next line.
const RELEASE = { version: "", files: [""] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
// The folder is in the name, so that the host's caches and other copies of the app are left alone.
const prefix = `number-tricks ${folder} `;
const cacheName = prefix + RELEASE.version;
/** How long a visit waits for a slow network before it takes the offline copy. */
const PATIENCE_MS = 4000;

worker.addEventListener("install", (event) => {
  const requests = RELEASE.files.map((file) => new Request(file, { cache: "no-cache" }));
  const fill = async () => {
    const cache = await caches.open(cacheName);
    await cache.addAll(requests);
    // While files are being deployed, the page may belong to another release than this worker.
    const page = await (await cache.match("index.html"))?.text();
    if (!RELEASE.files.some((file) => file.endsWith(".wasm") && page?.includes(file))) throw new Error("mixed release");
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

// The page comes from the network when it can, and names its script and wasm by their hashes.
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
  event.respondWith(Promise.race([fresh.then((response) => (response.status < 500 ? response : fallback()), fallback), late]));
});
