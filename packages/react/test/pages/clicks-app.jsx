// Bundled for the browser by clicks.sampled.test.js.
import { defineIcon, Icon } from "@iconlayer/react";
import { lazyIcon } from "@iconlayer/react/lazy";
import { Icon as StaticIcon } from "@iconlayer/react/static";
import { Mail } from "lucide-react";
import { useId, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

// Each has a shape at its centre, and no element that another could keep.
const square = <rect width={24} height={24} />;
const disc = <circle cx={12} cy={12} r={12} />;
const Square = defineIcon({ regular: square, fill: disc });
const Disc = defineIcon(disc, { directional: true });
const [LazySquare, LazyDisc] = [Square, Disc].map((icon) => lazyIcon(async () => icon));
await Promise.all([LazySquare.preload(), LazyDisc.preload()]);

const withHook = (shape) =>
  function Hooked(props) {
    return (
      <svg viewBox="0 0 24 24" {...props} id={useId()}>
        {shape}
      </svg>
    );
  };
const Hooked = withHook(square);
const HookedPair = defineIcon({ regular: Hooked, fill: withHook(disc) });
const hear = (what) => () => globalThis.heard.push(what);

/** Each draws an icon that changes when `on` does. */
const EXAMPLES = {
  duotone: (on) => <Icon icon={Mail} variant={on ? "featured" : "default"} viewBox="10 11 4 4" />,
  fill: (on) => <Icon icon={Mail} variant={on ? "default" : "active"} viewBox="4 14 4 4" />,
  static: (on) => <StaticIcon icon={Square} variant={on ? "active" : "default"} />,
  icon: (on) => <Icon icon={on ? Disc : Square} />,
  lazy: (on) => <Icon icon={on ? LazyDisc : LazySquare} />,
  title: (on) => <Icon icon={Square} title={on ? "Unmute" : undefined} />,
  states: (on) => <Icon icon={Square} states={on ? {} : { selected: "active" }} />,
  slash: (on) => <Icon icon={Square} slashed={!on} />,
  badge: (on) => <Icon icon={Square} badge={!on} />,
  children: (on) => (
    <Icon icon={Square} slashed={on}>
      {disc}
    </Icon>
  ),
  componentSlash: (on) => <Icon icon={Hooked} slashed={on} />,
  componentPair: (on) => <Icon icon={HookedPair} variant={on ? "active" : "default"} />,
};

const HANDLERS = {
  own: <Icon icon={Square} onClick={hear("own")} />,
  ownOnPair: <Icon icon={HookedPair} onClick={hear("ownOnPair")} />,
  child: (
    <Icon icon={Square}>
      <circle cx={12} cy={12} r={6} onClick={hear("child")} />
    </Icon>
  ),
  placed: (
    <svg width={16} height={16}>
      <Icon icon={Square} x={0} y={0} size={16} onClick={hear("placed")} />
    </svg>
  ),
  nested: (
    <svg width={16} height={16}>
      <Icon icon={Square} size={16} onClick={hear("nested")} />
    </svg>
  ),
};

function Toggle({ name, event }) {
  const [isOn, setOn] = useState(false);
  return (
    <button id={`${name}-${event}`} {...{ [event]: () => setOn(true) }} data-on={isOn}>
      {EXAMPLES[name](isOn)}
    </button>
  );
}

const panel = document.querySelector("main");
globalThis.heard = [];
document.addEventListener("click", ({ target }) =>
  hear(panel.contains(target) ? "inside" : "outside")(),
);

flushSync(() =>
  createRoot(panel).render(
    <>
      {Object.keys(EXAMPLES).flatMap((name) =>
        ["onPointerDown", "onClick"].map((event) => (
          <Toggle key={name + event} name={name} event={event} />
        )),
      )}
      {Object.entries(HANDLERS).map(([name, icon]) => (
        <p key={name} id={name} style={{ display: "flex", width: 16 }}>
          {icon}
        </p>
      ))}
      <Icon id="titled" icon={Square} title="Hint" />
    </>,
  ),
);
