// The page for an iframe or an exercise: it shows the link in its address.

const viewer = /** @type {import("lasertank/element").LaserTankElement} */ (document.querySelector("laser-tank"));
const openLink = () => location.hash.length > 1 && viewer.open(location.hash);

// In a frame, the wheel and the keys are left to the page.
if (window !== top) viewer.immersive = false;
addEventListener("hashchange", openLink);
openLink();
