import { spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { serve } from "../serve.js";

export interface WebDriver {
  /** Posts a command of the session, and resolves to its value. */
  send(command: string, body: object): Promise<unknown>;
  close(): Promise<void>;
}

const START_ATTEMPTS = 600;

async function request(url: string, method: string, body?: object): Promise<unknown> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: unknown };
  if (!response.ok) throw new Error(`WebDriver refused ${url}: ${JSON.stringify(value)}`);
  return value;
}

async function untilListening(url: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await request(`${url}/status`, "GET");
      return;
    } catch (error) {
      if (attempt === START_ATTEMPTS) throw error;
      await setTimeout(100);
    }
  }
}

/** Starts a WebDriver server on a free loopback port, and opens one session in it. */
export async function startWebDriver(
  command: string,
  env: Record<string, string>,
  capabilities: object,
): Promise<WebDriver> {
  const placeholder = await serve(() => {});
  await placeholder.close();
  const { url } = placeholder;
  const server = spawn(command, [`--port=${new URL(url).port}`], {
    env: { ...process.env, ...env },
    stdio: "ignore",
  });
  try {
    await untilListening(url);
    const { sessionId } = (await request(`${url}/session`, "POST", {
      capabilities: { alwaysMatch: capabilities },
    })) as { sessionId: string };
    const session = `${url}/session/${sessionId}`;
    return {
      send: (name, body) => request(`${session}/${name}`, "POST", body),
      async close() {
        await request(session, "DELETE").finally(() => server.kill());
      },
    };
  } catch (error) {
    server.kill();
    throw error;
  }
}
