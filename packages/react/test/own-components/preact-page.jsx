import { defineIcon, Icon } from "@iconlayer/react";
import Circle from "lucide-react/dist/esm/icons/circle.mjs";
import { createContext, render, useContext, useEffect, useRef } from "preact/compat";
import { act } from "preact/test-utils";

const Radius = createContext(0);
const Defined = defineIcon(Circle);
const measured = [];

function Own(props) {
  const ref = useRef();
  useEffect(() => void measured.push(ref.current?.tagName), []);
  return (
    <svg viewBox="0 0 24 24" {...props}>
      <circle ref={ref} r={useContext(Radius)} />
    </svg>
  );
}

function Plain(props) {
  return (
    <svg viewBox="0 0 24 24" {...props}>
      <circle r={useContext(Radius)} />
    </svg>
  );
}

/** Renders under a radius, and gives what is seen of each icon. */
export function show(radius) {
  const container = document.getElementById("root");
  act(() =>
    render(
      <Radius.Provider value={radius}>
        <Icon icon={Plain} size={20} />
        <Icon icon={Own} size={20} />
        <Icon icon={Circle} size={20} color="red" />
        <Icon icon={Defined} size={20} variant="emphasis" />
      </Radius.Provider>,
      container,
    ),
  );
  const [plain, own, library, defined] = [...container.querySelectorAll("svg")].map((svg) => {
    const circle = svg.querySelector("circle");
    const { stroke, strokeWidth } = getComputedStyle(circle);
    return { width: svg.clientWidth, radius: circle.getAttribute("r"), stroke, strokeWidth };
  });
  return { plain, own, library, defined, measured };
}
