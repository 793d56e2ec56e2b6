// For `node --require`. Packages whose names match WITHOUT_BINARIES are not found, as if npm had left them out.
const Module = require("node:module");

const missing = new RegExp(process.env.WITHOUT_BINARIES);
const resolve = Module._resolveFilename;
Module._resolveFilename = function (name, ...rest) {
  return resolve.call(this, missing.test(name) ? `${name}-left-out` : name, ...rest);
};
