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
  type Node,
} from "@iconlayer/scan";
