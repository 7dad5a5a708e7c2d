// The element's attributes, and the properties that stand for them.

import { flagAttributes, textAttributes } from "#inlined";

export const ATTRIBUTES = [...textAttributes, ...flagAttributes];

/** @param {string} attribute */
function propertyName(attribute) {
  return attribute.replace(/-(.)/, (_, letter) => letter.toUpperCase());
}

/** Gives each attribute but `step` its property. @param {object} prototype */
export function reflectAttributes(prototype) {
  for (const name of ATTRIBUTES.filter((name) => name !== "step")) {
    const isFlag = flagAttributes.includes(name);
    Object.defineProperty(prototype, propertyName(name), {
      /** @this {HTMLElement} */
      get() {
        return isFlag ? ![null, "false"].includes(this.getAttribute(name)) : this.getAttribute(name);
      },
      /** @this {HTMLElement} @param {unknown} value */
      set(value) {
        if (value === null || value === undefined || (isFlag && value === false)) this.removeAttribute(name);
        else this.setAttribute(name, isFlag ? "" : String(value));
      },
    });
  }
}

/** A property that was set before the element was defined hides the one of its class. @param {HTMLElement} element */
export function adoptProperties(element) {
  for (const name of ATTRIBUTES.map(propertyName).filter((name) => Object.hasOwn(element, name))) {
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
