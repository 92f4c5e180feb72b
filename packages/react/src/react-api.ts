// What `Icon` takes from React, in one place: a bundler that leaves React out of its output repeats
// the import of each module. Whatever is named here must also exist in a Server Component.
export { createElement, default as React, forwardRef, Fragment, useId } from "react";
export { jsx } from "react/jsx-runtime";
