// `tsc` fails here if the element's published types drift from its source.

import type { LaserTankElement as Actual } from "../../www/element/element.js";
import type { LaserTankElement as Published, Reflected } from "../../www/element/public.js";

type Own<T> = Exclude<keyof T, keyof HTMLElement | keyof Reflected | `${string}Callback`>;

declare const actual: Actual;
export const allThatIsPublishedExists: Pick<Published, Own<Published>> = actual;

declare const member: Own<Actual>;
export const allThatExistsIsPublished: Own<Published> = member;
