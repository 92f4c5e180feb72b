import React from "react";

/** React has no classes in a Server Component, where their modules must still load. */
export const ClientClass = React.Component ?? Object;
