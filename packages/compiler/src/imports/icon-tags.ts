import { isIcon, keyOf, unwrap } from "@iconlayer/scan";
import type { Place, Tracer, Value } from "@iconlayer/scan";
import { type Flow, type Invocation } from "../plan/flow.js";

/** Props with which a component of a package renders another in its place, with the rest. */
const POLYMORPHIC_PROP = /^(as|component|icon)$/;

/** Tells the elements whose tag is certainly no library's icon from the others. */
export class IconTags {
  constructor(
    private readonly flow: Flow,
    private readonly tracer: Tracer,
  ) {}

  /** Whether an element's props may land on a library's icon, unseen by anything in the project. */
  mayBeIcon({ file, head, props }: Invocation): boolean {
    if (head.type === "JSXIdentifier" && /^[a-z]/.test(head.name)) return false;
    if (keyOf(head) === "Provider") return false;
    const tag = { file, node: head };
    if (!this.#isFromPackage(tag)) return this.#mayHoldIcon(tag);
    return props.some(
      ({ key, node }) =>
        POLYMORPHIC_PROP.test(String(key)) && !!node && this.#mayHoldIcon({ file, node }),
    );
  }

  /** The library icons that an element's own tag may be. Undefined if it may be any. */
  iconsOf({ file, head }: Invocation): Place[] | undefined {
    if (this.#isFromPackage({ file, node: head })) return undefined;
    const icons: Place[] = [];
    for (const value of this.tracer.values.of(file, head)) {
      if (this.#isOtherComponent(value)) continue;
      if (value.kind !== "expression") return undefined;
      if (!isIcon(this.flow.origins.of(value.file, value.node))) return undefined;
      icons.push(value);
    }
    return icons;
  }

  #mayHoldIcon({ file, node }: Place): boolean {
    if (this.#isFromPackage({ file, node })) return false;
    return !this.tracer.values.of(file, node).every((value) => this.#isOtherComponent(value));
  }

  #isFromPackage({ file, node }: Place): boolean {
    const inner = unwrap(node);
    const kind = this.flow.origins.of(file, inner)?.kind;
    if (kind === "package" || kind === "layer") return true;
    return "object" in inner && this.#isFromPackage({ file, node: inner.object });
  }

  #isOtherComponent(value: Value): boolean {
    if (value.kind === "absent" || value.kind === "constant") return true;
    if (this.#isFromPackage(value)) return true;
    if (value.kind === "hidden") return false;
    const { file, node } = value;
    if (node.type !== "CallExpression") return /Function|Class/.test(node.type);
    const wrapper = this.flow.reactCall(file, node);
    if (wrapper === "forwardRef" || wrapper === "createContext") return true;
    const [wrapped] = node.arguments;
    return wrapper === "memo" && !!wrapped && !this.#mayHoldIcon({ file, node: wrapped });
  }
}
