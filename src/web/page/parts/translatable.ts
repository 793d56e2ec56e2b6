import { Fragment, h, options } from "preact";

// Browser translation replaces text nodes with its own, while Preact keeps updating the detached originals. So each
// text is wrapped in a keyed element, which is replaced whenever the text changes.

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
