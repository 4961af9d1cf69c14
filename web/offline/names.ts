export const SERVICE_WORKER = "service-worker.js";

/** A copy of index.html. That itself will not do, since `flyback FILE` serves it with the user's program inside. */
export const KEPT_PAGE = "offline.html";
