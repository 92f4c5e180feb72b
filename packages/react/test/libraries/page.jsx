import AntLoading from "@ant-design/icons/LoadingOutlined";
import { Icon, IconProvider } from "@iconlayer/react";
import SvgIcon from "@mui/material/SvgIcon";
import { useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { HEARTS } from "./hearts.js";

/** Takes `style` and its name, and no other prop. */
function StyleOnly({ style, role, "aria-label": label }) {
  const [radius] = useState(9);
  return (
    <svg width="24" height="24" viewBox="0 0 24 24" style={style} role={role} aria-label={label}>
      <circle cx="12" cy="12" r={radius} fill="currentColor" />
    </svg>
  );
}

const ICONS = {
  ...HEARTS,
  "Ant loading": AntLoading,
  "around Ant": (props) => <HEARTS.Ant {...props} />,
  "around MUI": (props) => <HEARTS.MUI {...props} />,
  "on SvgIcon": (props) => (
    <SvgIcon {...props}>
      <circle cx="12" cy="12" r="9" />
    </SvgIcon>
  ),
  "style only": StyleOnly,
};

const root = createRoot(document.getElementById("root"));

/** Draws a row for each icon, with a cell for each of the props. */
export const show = (cells, theme) =>
  flushSync(() =>
    root.render(
      <IconProvider {...theme}>
        {Object.entries(ICONS).map(([name, icon]) => (
          <p key={name} data-name={name}>
            {cells.map((props, index) => (
              <Icon key={index} icon={icon} {...props} />
            ))}
            {name}
          </p>
        ))}
      </IconProvider>,
    ),
  );
