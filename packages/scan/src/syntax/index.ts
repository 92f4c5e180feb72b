export { isWritten, type Binding } from "./bind-names.js";
export { parse, parserOptions } from "./parse.js";
export { SourceFile, type Place } from "./source-file.js";
export { forEachChild, keyOf, nameOf, parentOf, stringOf, unwrap, walk } from "./syntax.js";
export type * as Syntax from "oxc-parser";
