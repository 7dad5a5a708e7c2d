// Unpacks a wasm that a script has inside it.

/**
 * Fetching a data: address would be shorter, but would need a wider content security policy.
 * @param {string} packed Gzipped bytes, in base64.
 */
export function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
