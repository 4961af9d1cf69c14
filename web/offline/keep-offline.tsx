/** Starts the service worker, and offers a new version to a tab that has stayed open. */
import { render } from "preact";
import { KEPT_PAGE, SERVICE_WORKER } from "./names.ts";
import "./new-version.css";

/** `untilSaved` resolves when all of the user's work is stored, with whether the browser took it. */
export async function keepOffline(untilSaved: () => Promise<boolean>): Promise<void> {
  // Browsers allow a service worker only on https and on this computer, and some not in a private window.
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  workers?.addEventListener("controllerchange", async () => {
    if (await isOutdated()) offerNewVersion(untilSaved);
  });
  const registration = await workers?.register(SERVICE_WORKER).catch(() => undefined);
  if (!registration) return;

  const lookForNewVersion = () => document.hidden || registration.update().catch(() => undefined);
  addEventListener("online", lookForNewVersion);
  document.addEventListener("visibilitychange", lookForNewVersion);
}

/** A version is known by the names of its scripts and styles, which hold their hashes. */
async function isOutdated(): Promise<boolean> {
  const newest = new DOMParser().parseFromString(await (await fetch(KEPT_PAGE)).text(), "text/html");
  const filesOf = (page: Document) =>
    [...page.querySelectorAll("script[src], link[rel=stylesheet]")].map(
      (element) => element.getAttribute("src") ?? element.getAttribute("href"),
    );
  const own = filesOf(document);
  return filesOf(newest).some((file) => !own.includes(file));
}

const holder = document.createElement("div");

function offerNewVersion(untilSaved: () => Promise<boolean>): void {
  const reload = async () => {
    if ((await untilSaved()) || confirm("This browser has not saved all of your edit. Reload and lose it?"))
      location.reload();
  };
  document.body.append(holder);
  render(
    <aside class="new-version" aria-label="New version">
      <p role="status">A new version of Flyback is ready. Your work is kept.</p>
      <button type="button" onClick={reload}>
        Reload
      </button>
      <button type="button" onClick={() => holder.remove()}>
        Later
      </button>
    </aside>,
    holder,
  );
}
