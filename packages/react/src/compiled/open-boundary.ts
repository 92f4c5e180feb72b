"use client";

export { StatefulIcon } from "./stateful-open-icon.js";
