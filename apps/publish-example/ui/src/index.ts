export { Alert, type AlertProps } from "./alert.js";
export { Button, type ButtonProps } from "./button.js";
export { NavLink, type NavLinkProps } from "./nav-link.js";
export { Toggle, type ToggleProps } from "./toggle.js";
