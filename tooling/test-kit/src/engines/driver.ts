export type Engine = "chromium" | "firefox" | "webkit";

export type Key = "Tab" | "Enter" | "Space" | "ArrowLeft" | "ArrowRight" | "ArrowDown" | "Escape";

export interface EngineOptions {
  /** Turns on forced colours, which WebKit does not have. */
  forcedColors?: boolean;
  /** Asks for reduced motion. Not in WebKit. */
  reducedMotion?: boolean;
  /** Reports a touch screen as the only pointer. Not in WebKit. */
  touch?: boolean;
}

/** The little that each way of steering a browser has to provide. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Resolves to the expression's awaited value, which must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  /** The viewport, as a PNG. */
  screenshot(): Promise<Buffer>;
  moveMouse(x: number, y: number): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** Presses or releases the main button, where the mouse is. */
  mouse(action: "down" | "up"): Promise<unknown>;
  press(key: Key): Promise<unknown>;
  close(): Promise<unknown>;
}

export const VIEWPORT = { width: 1280, height: 900 };
