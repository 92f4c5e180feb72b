import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";

export interface Display {
  /** The value for `DISPLAY`. */
  name: string;
  capture(): PNG;
  close(): void;
}

/** Where an XWD file's header has these big-endian numbers. A colour table follows the header. */
const XWD = { headerSize: 0, width: 16, height: 20, bytesPerLine: 48, colorCount: 76 };
const XWD_COLOR_SIZE = 12;

function readXwd(file: Buffer): PNG {
  const field = (name: keyof typeof XWD): number => file.readUInt32BE(XWD[name]);
  const image = new PNG({ width: field("width"), height: field("height") });
  const start = field("headerSize") + field("colorCount") * XWD_COLOR_SIZE;
  const bytesPerLine = field("bytesPerLine");
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const rgb = file.readUIntLE(start + y * bytesPerLine + x * 4, 3);
      image.data.writeUInt32BE(rgb * 0x100 + 0xff, (y * image.width + x) * 4);
    }
  }
  return image;
}

/** Starts an X server with no screen, whose picture is kept in a file. */
export async function startDisplay(width: number, height: number): Promise<Display> {
  const folder = mkdtempSync(join(tmpdir(), "iconlayer-display-"));
  const screen = ["-screen", "0", `${width}x${height}x24`, "-fbdir", folder];
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-nocursor", ...screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(server, "spawn");
  const [number] = await once(server.stdout, "data");
  return {
    name: `:${String(number).trim()}`,
    capture: () => readXwd(readFileSync(join(folder, "Xvfb_screen0"))),
    close() {
      server.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
