import { Fragment, h, options } from "preact";

// A browser's translation puts nodes of its own in place of the text nodes that Preact goes on writing to, so the old
// words would stay. Each text therefore gets an element, which is replaced when the text changes.

const HOLDS_ONLY_TEXT = /^(option|textarea|text|tspan|title|style)$/;

let isWrapping = false;

function wrapped(child: unknown): unknown {
  if (Array.isArray(child)) return child.map(wrapped);
  if (typeof child !== "number" && (typeof child !== "string" || child.trim() === "")) return child;
  isWrapping = true;
  const element = h("span", { key: `text ${child}` }, child);
  isWrapping = false;
  return element;
}

options.vnode = ({ type, props }) => {
  const takesElements = typeof type === "string" ? !HOLDS_ONLY_TEXT.test(type) : type === Fragment;
  if (isWrapping || !takesElements || props.children === undefined) return;
  const { children } = props;
  const isAllText = Array.isArray(children) && children.every((one) => /^(string|number)$/.test(typeof one));
  props.children = wrapped(isAllText ? children.join("") : children) as typeof children;
};
