// The element as one classic script.

import { defineElement } from "./element.js";
import { load, packedWorker } from "./packed.js";

defineElement(load, [packedWorker]);
