// Finds and makes elements. Text goes in only through textContent.
/* exported byId, typedById, element, contextOf, themeColour, onClick */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function typedById(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page lacks #${id}`);
  }
  return found;
}

/** @param {string} id */
function byId(id) {
  return typedById(id, HTMLElement);
}

/**
 * @param {string} tag
 * @param {string} [text]
 * @param {string} [className]
 */
function element(tag, text = '', className) {
  const made = document.createElement(tag);
  made.textContent = text;
  if (className) {
    made.className = className;
  }
  return made;
}

/** @param {HTMLCanvasElement} canvas */
function contextOf(canvas) {
  const context = canvas.getContext('2d');
  if (!context) {
    throw new Error('this browser cannot draw');
  }
  return context;
}

/** @param {string} name */
function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/**
 * @param {string} id
 * @param {(event: MouseEvent) => void} action
 */
function onClick(id, action) {
  byId(id).addEventListener('click', action);
}
