// WebKitGTK, driven by the WebDriver protocol on a display of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished } from "vitest";

/** The program, and all that it starts, ends with the test. */
async function started(child: ChildProcess): Promise<void> {
  await once(child, "spawn");
  onTestFinished(() => void process.kill(-(child.pid as number)));
}

async function startDisplay(): Promise<string> {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1024x24"], {
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  await started(server);
  const [number] = await once(server.stdout, "data");
  return `:${String(number).trim()}`;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const [display, port] = await Promise.all([startDisplay(), freePort()]);
  const env = { ...process.env, DISPLAY: display, GDK_BACKEND: "x11", LC_ALL: "C.UTF-8", LANGUAGE: "en" };
  await started(spawn("WebKitWebDriver", [`--port=${port}`], { detached: true, stdio: "ignore", env }));

  async function send(path: string, body?: object) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await expect.poll(() => send("/status"), { timeout: 60_000 }).toMatchObject({ ready: true });
  const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  return {
    open: (url: string) => send(`${session}/url`, { url }),
    evaluate: (expression: string) =>
      send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async type(selector: string, text: string) {
      const element = await send(`${session}/element`, { using: "css selector", value: selector });
      await send(`${session}/element/${Object.values(element)[0]}/value`, { text });
    },
  };
}
