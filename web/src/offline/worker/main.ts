// The service worker. It keeps one whole release in one cache and answers only from that cache,
// so a page never sees files of two releases. A new release waits until a page asks for it,
// or until all pages are closed.

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: { version: string; script: string; files: string[] };

// Several copies of the site may share one origin, and with it the cache storage.
const cachePrefix = `staircase ${self.registration.scope} `;
const cacheName = cachePrefix + RELEASE.version;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: "no-cache" })));
  const index = await cache.match("index.html");
  const html = (await index?.text()) ?? "";
  if (!html.includes(RELEASE.script)) {
    throw new Error("index.html belongs to another release");
  }
  // Some hosts redirect index.html to the folder, and a redirected response cannot answer a navigation.
  await cache.put("index.html", new Response(html, { headers: { "content-type": "text/html" } }));
}

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const [address] = request.url.split(/[?#]/);
  const key = address === self.registration.scope ? "index.html" : request;
  return (await caches.match(key, { cacheName, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
self.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(self.skipWaiting());
});

export {};
