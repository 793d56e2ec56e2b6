/** Makes an element. Strings become text nodes, so nothing that a user wrote is ever read as HTML. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function byId(id) {
  return document.getElementById(id);
}
