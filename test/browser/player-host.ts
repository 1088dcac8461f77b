// A page under a strict content security policy, in which `simmatch/svg` and svg.js are the global `lib`.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import type { BrowserContextOptions, Page } from "@playwright/test";
import { build } from "esbuild";
import { launchChromium } from "./chromium.ts";

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'";

/** Collects a page's console errors, exceptions and dialogs. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("dialog", (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  return problems;
}

export async function startHost() {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "./src/entries/svg.ts"; export { SVG } from "@svgdotjs/svg.js";',
      resolveDir: fileURLToPath(new URL("../..", import.meta.url)),
    },
    bundle: true,
    globalName: "lib",
    write: false,
  });
  const files: Record<string, [string, string]> = {
    "/": [
      "text/html",
      '<!doctype html><link rel="stylesheet" href="a.css"><main></main><script src="a.js"></script>',
    ],
    "/a.css": ["text/css", "html, body, main { height: 100%; margin: 0 }"],
    "/a.js": ["text/javascript", outputFiles[0].text],
  };
  const server = createServer((request, response) => {
    const [type, body] = files[request.url!] ?? ["text/plain", ""];
    response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Content-Security-Policy": POLICY });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launchChromium();
  return {
    browser,
    async open(options: BrowserContextOptions = {}) {
      const page = await browser.newPage({ viewport: { width: 900, height: 600 }, ...options });
      const problems = watchProblems(page);
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return { page, problems };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
