// Keeps one whole release for use offline, in the languages that its reader uses.
/* global RELEASE */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
// The folder is in the name, so that the host's caches and other copies of the app are left alone.
const prefix = `number-tricks ${folder} `;
const cacheName = prefix + RELEASE.version;
const PAGE = "index.html";
/** The page that registers the worker names its language in the address. */
const language = new URLSearchParams(worker.location.search).get("lang");
/** How long a visit waits for a slow network before it takes the offline copy. */
const PATIENCE_MS = 4000;

/** @type {(file: string) => Promise<Response | undefined>} */
const stored = (file) => caches.match(file, { cacheName });

/** A copy of a stored file, since a navigation refuses a response that came by a redirect. @type {(file: string) => Promise<Response | undefined>} */
async function storedCopy(file) {
  const response = await stored(file);
  return response && new Response(response.body, response);
}

/**
 * Uses the copy in the browser's cache, unless its digest is wrong, as for a filter's block page.
 * @type {(file: string) => Promise<Response>}
 */
async function verified(file) {
  /** @type {(cache: RequestCache) => Promise<Response>} */
  const get = (cache) => fetch(file, { cache, integrity: RELEASE.files[file] });
  return get("force-cache").catch(() => get("reload"));
}

/**
 * A host may inject markup, so our page is recognised by the files that it names.
 * @type {(address: string) => Promise<Response | undefined>}
 */
async function ourPage(address) {
  const response = await fetch(address, { cache: "no-cache" });
  const text = await response.clone().text();
  return response.ok && RELEASE.named.every((file) => text.includes(file)) ? response : undefined;
}

/** Stores all of the release or none of it. After a failure, the next visit tries again. */
async function install() {
  // Most visits are to the folder, which then costs no second download.
  const page = (await ourPage("./")) ?? (await ourPage(PAGE));
  if (!page) throw new Error("The page belongs to another release.");
  const foreign = Object.entries(RELEASE.words).flatMap(([code, file]) => (code === language ? [] : file));
  const files = Object.keys(RELEASE.files).filter((file) => !foreign.includes(file));
  const responses = await Promise.all(files.map(async (file) => (await stored(file)) ?? verified(file)));
  const cache = await caches.open(cacheName);
  await Promise.all(files.map((file, index) => cache.put(file, responses[index])));
  await cache.put(PAGE, page);
  await Promise.allSettled(RELEASE.extras.map((file) => cache.add(file)));
  // An open page keeps running its own release, so taking over does not disturb it.
  await worker.skipWaiting();
}

async function dropOtherReleases() {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The host cannot serve the page just now. A redirect or a 401 asks for a sign-in, and a 404 is final. @type {(status: number) => boolean} */
const isTrouble = (status) => [403, 408, 429].includes(status) || status >= 500;

/** The addresses whose next visit is left to the browser. */
const locked = new Set();

/**
 * Not every browser asks for a password when a worker fetched the page, so the request is repeated without it.
 * @type {(request: Request) => Response}
 */
function stepAside(request) {
  locked.add(request.url);
  return Response.redirect(request.url);
}

/** The host's page, once all of it has arrived. @type {(request: Request) => Promise<Response>} */
async function freshPage(request) {
  const response = await fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (response.status === 401) return stepAside(request);
  await response.clone().arrayBuffer();
  return response;
}

/**
 * The page comes from the network when it can, and names its files by their hashes.
 * So a visit gets the newest release, or the stored one, and never a mix.
 * @type {(request: Request) => Promise<Response>}
 */
function page(request) {
  const fresh = freshPage(request);
  const fallBack = async () => (await storedCopy(PAGE)) ?? fresh;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)).then(fallBack);
  return Promise.race([fresh.then((response) => (isTrouble(response.status) ? fallBack() : response), fallBack), late]);
}

/** @type {(file: string) => Promise<Response>} */
async function fetchAndKeep(file) {
  const response = await verified(file);
  await (await caches.open(cacheName)).put(file, response.clone());
  return response;
}

/** Another language joins the offline copy when it is first used. @type {(request: Request, file: string) => Promise<Response>} */
const storedFile = async (request, file) => (await stored(file)) ?? fetchAndKeep(file).catch(() => fetch(request));

/** The extras have no digest, so the network's copy comes first. @type {(request: Request, file: string) => Promise<Response>} */
const extra = (request, file) => fetch(request).catch(async () => (await storedCopy(file)) ?? Response.error());

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(folder) || locked.delete(request.url)) return;
  const file = request.url.slice(folder.length).split(/[?#]/)[0] || PAGE;
  if (file === PAGE) event.respondWith(page(request));
  else if (Object.keys(RELEASE.files).includes(file)) event.respondWith(storedFile(request, file));
  else if (RELEASE.extras.includes(file)) event.respondWith(extra(request, file));
});
