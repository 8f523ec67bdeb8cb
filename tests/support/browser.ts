import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** Starts the Chromium on the PATH. `open` gives a page, with all that it asked for and threw. */
export async function launchBrowser() {
  const executablePath = Deno.env.get("PATH").split(delimiter)
    .map((folder) => join(folder, "chromium")).find(existsSync);
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath, args });
  return {
    async open(path, options = {}) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
      const [requests, faults] = [[], []];
      page.on("request", (request) => requests.push(request.url()));
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("dialog", (dialog) => faults.push("a dialog opened") && dialog.dismiss());
      await page.goto(pathToFileURL(path).href);
      return { page, requests, faults };
    },
    [Symbol.asyncDispose]: () => browser.close(),
  };
}
