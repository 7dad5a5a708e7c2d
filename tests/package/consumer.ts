// A user's code, which must compile against the installed package.

import init, { Board, fire, type InputError, reduce_cnf, solve, step } from "lasertank";
import { LaserTankElement } from "lasertank/element";

await init();
const board: Board = reduce_cnf([[1, 2, -3]], { layout: "paper", freeTank: true });
const { moves, assignment } = solve(board);
export const value: boolean | undefined = assignment?.["1"];
export const row: number | undefined = fire(board).pushed?.to.row;
export const place = (error: InputError): number => error.line + error.column;

// @ts-expect-error There may be no moves.
step(board, moves);
// @ts-expect-error There is no such layout.
reduce_cnf("A", { layout: "open" });
// @ts-expect-error There is no such ending.
export const lost = fire(board).ending === "lost";

const tank: LaserTankElement = document.createElement("laser-tank");
tank.mirrorsOnly = tank instanceof LaserTankElement;
tank.addEventListener("win", (event) => event.detail.moves.split(" "));
tank.addEventListener("error", (event) => event.detail.line.toFixed());
tank.addEventListener("click", (event) => tank.cellAt(event.clientX, event.clientY));

tank.addEventListener("step", (event) => event.detail.shot?.ending.length);

// @ts-expect-error Only a win carries moves.
tank.addEventListener("step", (event) => event.detail.moves);
// @ts-expect-error A step is a number.
tank.seek("3");
