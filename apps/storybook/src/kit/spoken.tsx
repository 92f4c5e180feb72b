import { Icon } from "@iconlayer/react";
import { SpeakerHighIcon } from "@phosphor-icons/react";
import { computeAccessibleName, getRole } from "dom-accessibility-api";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";

function announce(element: Element): string {
  const role = getRole(element);
  const pressed = element.ariaPressed && (element.ariaPressed === "true" ? "on" : "off");
  const plainKind = role === "img" ? "image" : role;
  const kind = pressed ? "toggle button" : plainKind;
  return [computeAccessibleName(element), kind, pressed].filter(Boolean).join(", ");
}

/** Shows what a screen reader gets from the button or image inside, which the eye cannot tell. */
export function Spoken({ children }: { children: ReactNode }): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const [words, setWords] = useState("");
  useEffect(() => {
    const element = root.current!.querySelector("button, [role=img]")!;
    const read = (): void => setWords(announce(element));
    const observer = new MutationObserver(read);
    observer.observe(element, { attributes: true });
    read();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={root} className="spoken">
      {children}
      <p className="inline muted" dir="ltr">
        <Icon icon={SpeakerHighIcon} size="sm" /> <q data-testid="spoken">{words}</q>
      </p>
    </div>
  );
}
