// A static server on the loopback address.

import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

/**
 * Serves `folder` under the path `prefix`, to any origin unless `cors` is off.
 * Returns its `url`, the `requests` so far, `add(name, body, headers)` for more files, and `close`.
 */
export async function serve(folder, prefix = "/", { cors = true } = {}) {
  const added = new Map();
  const requests = [];

  async function find(pathname) {
    if (!pathname.startsWith(prefix)) return undefined;
    const name = decodeURIComponent(pathname.slice(prefix.length)).replace(/(^|\/)$/, "$1index.html");
    const file = path.join(folder, path.join("/", name));
    const { body, headers } = added.get(name) ?? { body: await fs.readFile(file).catch(() => null) };
    if (body === null) return undefined;
    const type = TYPES[path.extname(name)] ?? "text/plain; charset=utf-8";
    return { body, headers: { "content-type": type, ...(cors && { "access-control-allow-origin": "*" }), ...headers } };
  }

  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    requests.push(pathname);
    const found = await find(pathname);
    if (found) response.writeHead(200, found.headers).end(await found.body);
    else response.writeHead(pathname === "/favicon.ico" ? 204 : 404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}${prefix}`;

  return {
    url,
    requests,
    add(name, body, headers = {}) {
      added.set(name, { body, headers });
      return url + name;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** A port on which a tool's own server can listen. */
export async function freePort() {
  const server = await serve("");
  server.close();
  return new URL(server.url).port;
}
