// parseSvg beside SVGO's parser on real files, and how its time grows with a file.
import { readdirSync, readFileSync } from "node:fs";
import { parseSvg, SvgError, toSvg } from "@iconlayer/svg";
import { optimize } from "svgo";
import { median } from "../median.js";
import { awkwardFiles } from "../parser/awkward-files.js";

/** Milliseconds of processor time, which other work on the machine disturbs less than the clock. */
function time(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The best of three for each piece of work, taken in turns. */
function fastest(...works: (() => void)[]): number[] {
  const rounds = Array.from({ length: 3 }, () => works.map(time));
  return works.map((_, at) => Math.min(...rounds.map((round) => round[at]!)));
}

function measureLibraries() {
  const files = ["flag-icons/flags", "devicon/icons"].flatMap((path) => {
    const folder = new URL(`../../node_modules/${path}/`, import.meta.url);
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".svg"))
      .map((name) => readFileSync(new URL(name, folder), "utf8"));
  });
  const [parse = 0, both = 0, peer = 0] = fastest(
    () => files.forEach((file) => parseSvg(file)),
    () => files.forEach((file) => toSvg(parseSvg(file))),
    () => files.forEach((file) => optimize(file, { plugins: [] })),
  );
  return [
    {
      name: "parseSvg, milliseconds a file",
      value: parse / files.length,
      note: `${files.length} files, ${(files.join("").length / parse / 1000).toFixed(1)} MB/s`,
    },
    {
      name: "parseSvg and toSvg, time / SVGO's with no plugins",
      value: both / peer,
      note: `${both.toFixed(0)} ms and ${peer.toFixed(0)} ms`,
    },
  ];
}

function measureGrowth() {
  const parse = (bytes: Buffer, count: number) => () => {
    for (let round = 0; round < count; round++) {
      try {
        parseSvg(bytes);
      } catch (error) {
        if (!(error instanceof SvgError)) throw error;
      }
    }
  };
  const rows = Object.entries(awkwardFiles).map(([name, make]) => {
    const [small, large] = [Buffer.from(make(200_000)), Buffer.from(make(2_000_000))];
    const [tenSmall = 0, oneLarge = 0] = fastest(parse(small, 10), parse(large, 1));
    return { name, growth: (10 * oneLarge) / tenSmall, oneLarge };
  });
  const slowest = rows.toSorted((a, b) => b.oneLarge - a.oneLarge)[0]!;
  const worst = rows.toSorted((a, b) => b.growth - a.growth)[0]!;
  return [
    {
      name: "ten times the file, median time ratio",
      value: median(rows.map(({ growth }) => growth)),
    },
    // Quadratic would be 100.
    {
      name: "ten times the file, worst time ratio",
      value: worst.growth,
      max: 30,
      note: worst.name,
    },
    {
      name: "slowest awkward 2 MB file, milliseconds",
      value: Math.round(slowest.oneLarge),
      note: slowest.name,
    },
  ];
}

export default () => [...measureLibraries(), ...measureGrowth()];
