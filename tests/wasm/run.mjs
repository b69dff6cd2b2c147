// Runs the program of src/lib.rs in Node and in headless Chromium, against servers on loopback.
//
// Usage: node run.mjs FOLDER CHROMIUM   (FOLDER has app.js and app_bg.wasm)

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const [folder, chromium] = process.argv.slice(2);

/** A server that any origin may call, and that lists the requests which it gets. */
async function serve(answer) {
  const seen = [];
  const server = createServer(async (request, reply) => {
    reply.setHeader("access-control-allow-origin", "*");
    reply.setHeader("access-control-allow-headers", "authorization, *");
    reply.setHeader("access-control-expose-headers", "retry-after");
    if (request.method === "OPTIONS") return reply.end();
    const { method, url, headers } = request;
    seen.push({ method, url, headers, at: performance.now(), body: await text(request) });
    answer(seen.at(-1), reply, seen);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}

function json(reply, value) {
  reply.writeHead(200, { "content-type": "application/json", "content-encoding": "gzip" });
  reply.end(gzipSync(JSON.stringify(value)));
}

function harbour(elsewhere) {
  let arrivals;
  return ({ method, url, headers, body }, reply, seen) => {
    const isFirst = seen.filter((it) => it.url === url && it.body === body).length === 1;
    if (url === "/token") return json(reply, { access_token: "t", expires_in: 3600 });
    if (headers.authorization !== "Bearer t") return reply.writeHead(401).end();
    if (method === "POST") return isFirst ? reply.writeHead(503).end() : json(reply, JSON.parse(body));
    switch (url) {
      case "/boats":
        return json(reply, { boats: [{ name: "Auk" }, { name: "Brant" }], next_cursor: "2" });
      case "/boats?cursor=2":
        if (isFirst) return reply.writeHead(429, { "retry-after": "1" }).end();
        return json(reply, { boats: [{ name: "Coot" }], next_cursor: "3" });
      case "/boats?cursor=3":
        return json(reply, { boats: [{ name: "Dunlin" }], next_cursor: null });
      case "/arrivals":
        arrivals = reply.writeHead(200, { "content-type": "text/event-stream" });
        return arrivals.write('data: {"name": "Gull"}\n\n');
      case "/boats/Gull":
        arrivals.write('data: {"name": "Heron"}\n\n');
        return json(reply, { name: "Gull" });
      case "/boats/silent":
        return;
      case "/boats/moved":
        return reply.writeHead(302, { location: elsewhere.url }).end();
      default:
        return json(reply, { name: url.slice("/boats/".length) });
    }
  };
}

async function check(platform, run, keyedRedirect) {
  const elsewhere = await serve((_, reply) => json(reply, { name: "Elsewhere" }));
  const api = await serve(harbour(elsewhere));
  assert.deepEqual(await run(api.url), [
    "pages: Auk Brant Coot Dunlin",
    "write: Eider",
    "write: Fulmar",
    "event: Gull",
    "event: Heron",
    "parked: ended",
    "silence: Error::Timeout",
    "redirect: Elsewhere",
    `redirect with a key: ${keyedRedirect}`,
    "mock: Mocked",
  ]);
  const at = (url) => api.seen.filter((it) => it.url === url);
  assert.equal(at("/token").length, 1);
  const [refused, repeated] = at("/boats?cursor=2");
  assert(repeated.at - refused.at >= 990, "Retry-After is obeyed");
  // The request that timed out is left out, as it may have arrived after its place was freed.
  const counted = api.seen.filter((it) => it.url !== "/boats/silent");
  counted.slice(4).forEach((it, index) => assert(it.at - counted[index].at >= 990, "the limit is kept"));
  const keys = api.seen.flatMap((it) => it.headers["idempotency-key"] ?? []);
  assert(keys.length === 4 && keys[0] === keys[1] && keys[1] !== keys[2], "each write has a key of its own");
  assert(elsewhere.seen.every(({ headers }) => !headers.authorization && !headers["x-api-key"]));
  console.log(`${platform}: ${api.seen.length} requests, as expected`);
}

async function inNode(url) {
  const app = await import(pathToFileURL(join(folder, "app.js")));
  await app.default({ module_or_path: readFileSync(join(folder, "app_bg.wasm")) });
  return app.run(url);
}

/** The page is on another origin than the API, so CORS applies. */
async function inChromium(url) {
  const page = `<script type="module">
    import start, { run } from "./app.js";
    const report = (outcome) => fetch("/outcome", { method: "POST", body: JSON.stringify(outcome) });
    onerror = report;
    start({ module_or_path: "app_bg.wasm" }).then(() => run("${url}")).catch(String).then(report);
  </script>`;
  let report;
  const outcome = new Promise((resolve) => (report = resolve));
  const files = { "/app.js": "text/javascript", "/app_bg.wasm": "application/wasm" };
  const site = await serve((request, reply) => {
    if (request.url === "/outcome") report(JSON.parse(request.body));
    reply.writeHead(200, { "content-type": files[request.url] ?? "text/html" });
    reply.end(request.url in files ? readFileSync(join(folder, request.url)) : page);
  });
  const profile = mkdtempSync(join(tmpdir(), "chromium-"));
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update", "--no-proxy-server"],
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${profile}`,
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const browser = spawn(chromium, [...flags, site.url], { stdio: "ignore", timeout: 120_000 });
  const exited = once(browser, "exit");
  try {
    return await Promise.race([outcome, exited.then(() => "Chromium has ended without an outcome")]);
  } finally {
    browser.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

setTimeout(() => assert.fail("it hangs"), 240_000);
await check("Node", inNode, "Elsewhere");
await check("Chromium", inChromium, "Error::Redirect");
process.exit();
