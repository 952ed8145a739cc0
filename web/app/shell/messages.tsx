import { useEffect, useMemo, useState } from "preact/hooks";
import type { Actions } from "../state/actions.ts";

const toastTime = 2500;
/** A screen reader hears the answer once the typing pauses, and not at each key. */
const announcementDelay = 500;

type Channels = Pick<Actions, "notify" | "announce">;

function Messages({ channels }: { channels: Channels }) {
  const [toast, setToast] = useState<{ text: string } | null>(null);
  const [pending, setPending] = useState("");
  const [announced, setAnnounced] = useState("");
  channels.notify = (text) => setToast({ text });
  channels.announce = setPending;
  useEffect(() => {
    const timer = setTimeout(setToast, toastTime, null);
    return () => clearTimeout(timer);
  }, [toast]);
  useEffect(() => {
    const timer = setTimeout(setAnnounced, announcementDelay, pending);
    return () => clearTimeout(timer);
  }, [pending]);
  return (
    <>
      <div class="unseen" role="status" id="announcer">
        {announced}
      </div>
      <div class="toasts" aria-live="polite">
        {toast && <p class="toast">{toast.text}</p>}
      </div>
    </>
  );
}

/** The two live regions. Their state is their own, so a message redraws nothing else. */
export function useMessages() {
  return useMemo(() => {
    const channels: Channels = { notify() {}, announce() {} };
    return {
      notify: (text: string) => channels.notify(text),
      announce: (text: string) => channels.announce(text),
      messages: <Messages channels={channels} />,
    };
  }, []);
}
