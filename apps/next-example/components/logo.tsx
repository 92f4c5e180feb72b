import { useId, type SVGProps } from "react";

/** A team's own SVG component, which only the server ever loads. */
export function Logo(props: SVGProps<SVGSVGElement>) {
  const sky = useId();
  return (
    <svg viewBox="0 0 32 32" data-testid="logo" {...props}>
      <linearGradient id={sky} x2="0" y2="1">
        <stop stopColor="currentColor" stopOpacity="0.55" />
        <stop offset="1" stopColor="currentColor" />
      </linearGradient>
      <rect width="32" height="32" rx="9" fill={`url(#${sky})`} />
      <path d="M5 24 13 9l5 9 3-4 6 10z" fill="white" />
    </svg>
  );
}
