/**
 * Keeps a whole copy of the page, for when there is no network.
 *
 * The page itself is asked of the server first, so a visit with a network gets the newest version. A new worker takes
 * over as soon as it has all its files. Those of older versions stay until no tab is open, because a tab that still
 * runs one fetches its instruments only as they are opened.
 */
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";
import { KEPT_PAGE } from "./names.ts";

declare const KEPT_FILES: PrecacheEntry[];

/** TypeScript's types for workers clash with those for the page, so the few that are needed stand here. */
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** A network that neither answers nor fails, as a poor wireless one does, is given this long. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
const cacheName = `flyback ${scope}`;
const kept = new PrecacheController({ cacheName });
kept.addToCacheList(KEPT_FILES);

self.addEventListener("install", (event) =>
  event.waitUntil(kept.install(event).then(() => self.skipWaiting())),
);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (path.startsWith("assets/")) event.respondWith(asset(request));
  else if (path === KEPT_PAGE) event.respondWith(keptPage());
  else if (path === "" || path === "index.html") {
    event.respondWith(newestPage(request));
    event.waitUntil(dropOlderVersions(event));
  }
});

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

async function keptPage(): Promise<Response> {
  return (await kept.matchPrecache(KEPT_PAGE)) ?? fetch(KEPT_PAGE);
}

async function newestPage(request: Request): Promise<Response> {
  const asked = fetch(request);
  const givenUp = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([asked, givenUp]).catch(() => undefined);
  if (answer && answer.status < 500) return answer;
  return (await kept.matchPrecache(KEPT_PAGE)) ?? asked;
}

async function dropOlderVersions(event: WorkerEvent): Promise<void> {
  const isAnyTabOpen = (await self.clients.matchAll()).length > 0;
  // A newer worker fills the same cache, and this one would take its files for old ones.
  const { installing, waiting } = self.registration;
  if (!isAnyTabOpen && !installing && !waiting) await kept.activate(event);
}
