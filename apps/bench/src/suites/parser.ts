// parseSvg beside SVGO's parser on real files, and how its time grows with a file.
import { readdirSync, readFileSync } from "node:fs";
import { parseSvg, SvgError, toSvg } from "@iconlayer/svg";
import { optimize } from "svgo";
import { awkwardFiles } from "../parser/awkward-files.js";

/** Milliseconds of processor time, which other work on the machine disturbs less than the clock. */
function time(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The best of three for each piece of work, taken in turns. */
function fastest(...works) {
  const rounds = Array.from({ length: 3 }, () => works.map(time));
  return works.map((_, at) => Math.min(...rounds.map((round) => round[at])));
}

function measureLibraries() {
  const files = ["flag-icons/flags", "devicon/icons"].flatMap((path) => {
    const folder = new URL(`../../node_modules/${path}/`, import.meta.url);
    return readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".svg"))
      .map((name) => readFileSync(new URL(name, folder), "utf8"));
  });
  const [parse, both, peer] = fastest(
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
  const parse = (bytes, count) => () => {
    for (let left = count; left--;) {
      try {
        parseSvg(bytes);
      } catch (error) {
        if (!(error instanceof SvgError)) throw error;
      }
    }
  };
  const rows = Object.entries(awkwardFiles).map(([name, make]) => {
    const [small, large] = [2e5, 2e6].map((size) => Buffer.from(make(size)));
    const [tenSmall, oneLarge] = fastest(parse(small, 10), parse(large, 1));
    return { name, growth: (10 * oneLarge) / tenSmall, oneLarge };
  });
  const slowest = rows.toSorted((a, b) => b.oneLarge - a.oneLarge)[0];
  rows.sort((a, b) => a.growth - b.growth);
  return [
    { name: "ten times the file, median time ratio", value: rows[rows.length >> 1].growth },
    // Quadratic would be 100.
    {
      name: "ten times the file, worst time ratio",
      value: rows.at(-1).growth,
      max: 30,
      note: rows.at(-1).name,
    },
    {
      name: "slowest awkward 2 MB file, milliseconds",
      value: Math.round(slowest.oneLarge),
      note: slowest.name,
    },
  ];
}

export default () => [...measureLibraries(), ...measureGrowth()];
