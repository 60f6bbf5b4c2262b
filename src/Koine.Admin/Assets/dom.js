/**
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function all(parent, selector) {
  return [...parent.querySelectorAll(selector)].filter((element) => element instanceof HTMLElement);
}

/**
 * An element that the server is known to have rendered.
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function one(parent, selector) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * An ancestor that the server is known to have rendered.
 * @param {Element} element
 * @param {string} selector
 */
export function above(element, selector) {
  return /** @type {HTMLElement} */ (element.closest(selector));
}

/**
 * Listens on the whole page, so that elements which arrive later are served too.
 * @template {keyof DocumentEventMap} Name
 * @param {Name} name
 * @param {string} selector
 * @param {(element: HTMLElement, event: DocumentEventMap[Name]) => unknown} handle
 */
export function on(name, selector, handle) {
  document.addEventListener(name, (event) => {
    const element = event.target instanceof Element ? event.target.closest(selector) : null;
    if (element instanceof HTMLElement) {
      handle(element, event);
    }
  });
}

/**
 * Makes a function that does only the last of the jobs which it is given in quick succession.
 * @param {number} milliseconds
 * @returns {(job: () => unknown) => void}
 */
export function afterPause(milliseconds) {
  let timer = 0;
  return (job) => {
    clearTimeout(timer);
    timer = setTimeout(job, milliseconds);
  };
}
