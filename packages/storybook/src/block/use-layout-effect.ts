import { useEffect, useLayoutEffect as useInBrowser } from "react";

/** React 18's server renderer runs neither, and warns only of a layout effect. */
export const useLayoutEffect = typeof document === "undefined" ? useEffect : useInBrowser;
