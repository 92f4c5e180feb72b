export { isWritten, type Binding } from "./bind-names.js";
export {
  branchesOf,
  childrenOf,
  elementNamedBy,
  hostTag,
  isNothing,
  isWithin,
  propsOf,
  wrapped,
  type Attribute,
  type Element,
  type Props,
} from "./jsx.js";
export { parse, parserOptions } from "./parse.js";
export { SourceFile, type Mention, type Place } from "./source-file.js";
export { forEachChild, keyOf, nameOf, parentOf, stringOf, unwrap, walk } from "./syntax.js";
export { isWrapper, lastName, unitOf } from "./syntax.js";
export type { Node } from "oxc-parser";
export type * as Syntax from "oxc-parser";
