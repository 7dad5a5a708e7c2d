// Fetches the wasm, with an error that tells a missing file from a blocked one.

/** @param {URL} url */
export async function fetchWasm(url) {
  const response = await fetch(url).catch(() => {
    throw new Error(`the browser could not fetch ${url}. Check its CORS headers, and this page's connect-src`);
  });
  // A development server answers any address with its front page.
  if (response.ok && !response.headers.get("content-type")?.includes("html")) return response;
  throw new Error(`there is no such file as ${url}. It must stand beside the script that asks for it`);
}
