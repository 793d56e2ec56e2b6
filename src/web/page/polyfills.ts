// The ES2022 and ES2023 methods that the pages use and Safari 15 lacks; tsconfig.json allows nothing later. esbuild
// rewrites only syntax, and a polyfill library would not fit in the page's size limit.

type List = unknown[];
type Test = (item: unknown, index: number, list: List) => unknown;

function supply(owner: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

function at(this: ArrayLike<unknown>, index: number): unknown {
  return this[index < 0 ? this.length + index : index];
}

function findLastIndex(this: List, test: Test): number {
  let index = this.length - 1;
  while (index >= 0 && !test(this[index], index, this)) index--;
  return index;
}

function onCopy<Given extends unknown[]>(change: (copy: List, ...given: Given) => unknown) {
  return function (this: List, ...given: Given): List {
    const copy = this.slice();
    change(copy, ...given);
    return copy;
  };
}

for (const owner of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)]) {
  supply(owner, {
    at,
    findLastIndex,
    toReversed: onCopy((copy) => copy.reverse()),
    toSorted: onCopy((copy, compare?: () => number) => copy.sort(compare)),
    toSpliced: onCopy((copy, ...given: [number, number]) => copy.splice(...given)),
    with: onCopy((copy, index: number, item) => {
      copy[index < 0 ? copy.length + index : index] = item;
    }),
  });
}
supply(String.prototype, { at });
