import { create, type ThemeVars } from "storybook/theming";

const shared = {
  brandTitle: `<span style="display:flex;align-items:center;gap:8px;font-size:17px;font-weight:650;letter-spacing:-.02em"><img src="./favicon.svg" alt="" width="24" height="24">Iconlayer</span>`,
  brandUrl: "./",
  brandTarget: "_self",
  fontBase: '"Inter Variable", system-ui, sans-serif',
  fontCode: '"Geist Mono Variable", ui-monospace, monospace',
  appBorderRadius: 8,
  inputBorderRadius: 6,
};

/** Storybook's own interface, in the colours of src/styles/tokens.css. */
export const themes: Record<"light" | "dark", ThemeVars> = {
  light: create({
    ...shared,
    base: "light",
    colorSecondary: "#3451d1",
    barSelectedColor: "#3451d1",
    appBg: "#f6f7f9",
    appBorderColor: "#e2e5ea",
    textColor: "#16181d",
    textMutedColor: "#5a6170",
  }),
  dark: create({
    ...shared,
    base: "dark",
    colorSecondary: "#93a6ff",
    barSelectedColor: "#93a6ff",
    appBg: "#191c23",
    appContentBg: "#111318",
    appPreviewBg: "#111318",
    barBg: "#111318",
    appBorderColor: "#2b303b",
    inputBg: "#191c23",
    textColor: "#eceef2",
    textMutedColor: "#a0a7b5",
  }),
};

export const themeFor = (name: unknown): ThemeVars => themes[name === "dark" ? "dark" : "light"];
