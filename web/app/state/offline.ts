import { useEffect, useState } from "preact/hooks";

/** Calls back with a new version once all of it is on the device, waiting to take over. */
async function register(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register("./sw.js");
  const offer = () => {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    // A tab that was reloaded with Shift has no controller, and so hears of no change of it.
    waiting.onstatechange = () => {
      if (waiting.state === "activating" && !navigator.serviceWorker.controller) location.reload();
    };
    onWaiting(waiting);
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

/** Every open tab reloads when a new version takes over, because the old version's files are then gone. */
function reloadOnTakeover(): void {
  let controlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) location.reload();
    controlled = true;
  });
}

/**
 * Keeps the page on the device, once `idle` says that this competes with nothing.
 * Returns the function that moves to a new version, when there is one.
 */
export function useOffline(idle: boolean): (() => void) | null {
  const [waiting, setWaiting] = useState<ServiceWorker | null>(null);
  const isPossible = import.meta.env.PROD && "serviceWorker" in navigator;
  // At once: another tab may accept a new version while this one is still solving.
  useEffect(() => void (isPossible && reloadOnTakeover()), []);
  useEffect(() => {
    if (!idle || !isPossible) return;
    // Where service workers are refused, the page still works while there is a network.
    register(setWaiting).catch(() => {});
  }, [idle]);
  return waiting && (() => waiting.postMessage({ type: "SKIP_WAITING" }));
}
