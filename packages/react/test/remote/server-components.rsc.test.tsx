import { expect, test } from "vitest";
import { dot, startServer } from "../../../svg/test/load/svg-server.js";
import { toHtml, toPayload } from "../server/render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const { createIconSystem, Icon, IconProvider } = await import("@iconlayer/react");
const { loadSvg, RemoteIcon, remoteIcon } = await import("@iconlayer/react/remote");

const widths = (html) => [...html.matchAll(/<svg[^>]* width="(\w+)"/g)].map((match) => match[1]);

test("RemoteIcon and remoteIcon render a themed box, and the server fetches nothing", async () => {
  const server = await startServer({ "/a.svg": dot(1) });
  const src = `${server.url}/a.svg`;
  const system = createIconSystem({ icons: { logo: remoteIcon(src) }, sizes: { hero: 64 } });
  const html = await toHtml(
    <IconProvider size={30} icons={{ inline: remoteIcon(dot(2)) }}>
      <RemoteIcon src={src} label="Dot" placeholder={<b>wait</b>} />
      <Icon icon={remoteIcon(src, { fallback: <b>failed</b> })} size={9} />
      <system.Icon name="logo" size="hero" />
      <Icon name="inline" />
    </IconProvider>,
  );
  expect(widths(html)).toEqual(["30", "9", "64", "30"]);
  expect(html).toMatch(/aria-label="Dot".*<b>wait<\/b>/);
  expect(html.match(/ r="\d"/g)).toEqual([' r="2"']);
  expect(server.count("/a.svg")).toBe(0);
});

test("loadSvg puts the icon in the HTML, and sends no loader to the browser", async () => {
  const server = await startServer({ "/a.svg": dot(1) });
  const Loaded = async () => <Icon icon={await loadSvg(`${server.url}/a.svg`)} />;
  const page = (
    <IconProvider size={30}>
      <Loaded />
      <Loaded />
    </IconProvider>
  );
  const html = await toHtml(page);
  expect([widths(html), html.match(/ r="1"/g).length]).toEqual([["30", "30"], 2]);
  expect(await toPayload(<RemoteIcon src="/a.svg" />)).toContain("remote-icon.js");
  expect(await toPayload(page)).not.toMatch(/remote-(icon|content)\.js/);
  expect(server.count("/a.svg")).toBe(1);
});
