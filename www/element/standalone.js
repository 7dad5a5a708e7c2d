// element.js, for a page with no bundler. `runJob` is for the site's own pages.

export { LaserTankElement } from "./module.js";
