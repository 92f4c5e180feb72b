import { React } from "../react-api.js";

/** React has no classes in a Server Component, where their modules must still load. */
export const ClientClass = React.Component ?? Object;
