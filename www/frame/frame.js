// The page for an iframe: it shows the link in its address.

const viewer = /** @type {import("lasertank/element").LaserTankElement} */ (document.querySelector("laser-tank"));
const openLink = () => location.hash.length > 1 && viewer.open(location.hash);

addEventListener("hashchange", openLink);
openLink();
