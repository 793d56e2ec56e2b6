import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../../bench/page/pageServer.js";
import { launchChromium } from "../../bench/support/chromium.js";
import { scratchFolder } from "../support/database.js";

// Each of the three engines needs another driver. This is the little that all of them can do.

export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Gives the value of an expression in the page. */
  read(expression: string): Promise<unknown>;
  tap(x: number, y: number): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}

const PHONE = { width: 390, height: 760 };

/** With no name looked up, Firefox can reach nothing but the test's own address. */
const QUIET_FIREFOX = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
};

function tabOf(page): Tab {
  return {
    goto: (url) => page.goto(url),
    read: (expression) => page.evaluate(expression),
    tap: (x, y) => page.touchscreen.tap(x, y),
    screenshot: () => page.screenshot(),
  };
}

async function chromium(): Promise<Tab> {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return tabOf(await browser.newPage({ viewport: PHONE, hasTouch: true }));
}

async function firefox(): Promise<Tab> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr",
    extraPrefsFirefox: QUIET_FIREFOX,
    networkEnabled: false,
    defaultViewport: PHONE,
    timeout: 120_000,
  });
  onTestFinished(() => browser.close());
  return tabOf(await browser.newPage());
}

/** It ends with the test. */
function start(command: string, args: string[], env = {}) {
  const child = spawn(command, args, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return child;
}

/** WebKitGTK has no traffic of its own. It needs a display, and takes a tap as a click. */
async function webkit(): Promise<Tab> {
  const screen = start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1000x1000x24"]);
  const [display] = await once(createInterface(screen.stdout), "line");
  const port = await freePort();
  start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    DISPLAY: `:${display}`,
    HOME: scratchFolder(),
    NO_AT_BRIDGE: "1",
    // Or it would start a desktop's services, which outlive the test.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  });
  async function ask(path: string, body?: object, method = body ? "POST" : "GET") {
    const request = { method, body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      ...request,
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  await expect.poll(() => ask("status"), { timeout: 60_000 }).toMatchObject({ ready: true });
  const session = `session/${(await ask("session", { capabilities: {} })).sessionId}`;
  onTestFinished(() => ask(session, undefined, "DELETE"));
  await ask(`${session}/window/rect`, { width: PHONE.width, height: PHONE.height + 40 });
  return {
    goto: (url) => ask(`${session}/url`, { url }),
    read: (expression) => ask(`${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
    tap(x, y) {
      const actions = [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      return ask(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), "base64"),
  };
}

export const ENGINES = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
