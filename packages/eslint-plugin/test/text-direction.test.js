import { openIconSet } from "@iconlayer/scan";
import { PACKAGE } from "@iconlayer/test-kit/project";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directionOfName } from "../src/system/direction-of.js";

const SETS = [
  "lucide-react",
  "@phosphor-icons/react",
  "@tabler/icons-react",
  "@heroicons/react/24/outline",
].map((specifier) => openIconSet(specifier, PACKAGE));

/** Whether Fluent mirrors each of its icons: by its flag, or by a drawing for each direction. */
function readFluent() {
  const folder = join(PACKAGE, "node_modules/@fluentui/react-icons/lib/atoms/svg");
  const mirrors = new Map();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
    for (const line of readFileSync(join(folder, file), "utf8").split("export const ")) {
      const [, name, side] = /^(\w+?)(Ltr|Rtl)?\d*Regular\b/.exec(line) ?? [];
      if (name) mirrors.set(name, mirrors.get(name) || !!side || line.includes("flipInRtl"));
    }
  }
  return mirrors;
}

/** Fluent's name, and the names of the same picture here. Any other is matched by an equal name. */
const SAME_PICTURE = {
  ArrowUndo: ["Undo", "ArrowUUpLeft", "ArrowBackUp", "ArrowUturnLeft"],
  ArrowRedo: ["Redo", "ArrowUUpRight", "ArrowForwardUp", "ArrowUturnRight"],
  ArrowReply: ["Reply", "ArrowBendUpLeft", "CornerUpLeft"],
  ArrowReplyAll: ["ReplyAll", "ArrowBendDoubleUpLeft", "CornerUpLeftDouble"],
  ArrowForward: ["ArrowBendUpRight", "CornerUpRight"],
  ArrowPrevious: ["ChevronFirst", "CaretLineLeft", "ChevronLeftPipe"],
  ArrowNext: ["ChevronLast", "CaretLineRight", "ChevronRightPipe"],
  ArrowImport: ["ArrowRightToLine", "ArrowLineRight", "ArrowBarToRight"],
  ArrowExport: ["ArrowRightFromLine", "ArrowBarRight"],
  Send: ["SendHorizontal", "PaperPlaneRight", "Send2", "PaperAirplane"],
  TextIndentIncrease: ["ListIndentIncrease", "TextIndent", "IndentIncrease"],
  TextIndentDecrease: ["ListIndentDecrease", "TextOutdent", "IndentDecrease"],
  TextBulletList: ["ListBullets", "ListBullet"],
  Checkmark: ["Check"],
  CheckmarkCircle: ["CircleCheck", "CheckCircle"],
  ShieldCheckmark: ["ShieldCheck"],
  ClockAlarm: ["AlarmClock", "Alarm"],
  Play: ["PlayerPlay"],
  TextBold: ["Bold", "TextB"],
  Mention: ["AtSign", "At", "AtSymbol"],
};

test.each(SETS)(
  "every pattern of $specifier matches an icon, and no icon is in both lists",
  (set) => {
    const names = set.icons.map(({ name }) => set.bareName(name));
    const { flips, never } = set.library.textDirection;
    const idle = [...flips, ...never].filter(
      (pattern) => !names.some((name) => pattern.test(name)),
    );
    const matches = (patterns, name) => patterns.some((pattern) => pattern.test(name));
    expect(idle).toEqual([]);
    expect(names.filter((name) => matches(flips, name) && matches(never, name))).toEqual([]);
  },
);

test("the lists agree with the flags in Fluent's package", () => {
  const fluent = readFluent();
  const fluentNameOf = (name) =>
    Object.keys(SAME_PICTURE).find((key) => SAME_PICTURE[key].includes(name)) ?? name;
  const compared = SETS.flatMap((set) =>
    set.icons.flatMap(({ name }) => {
      const [ours, theirs] = [directionOfName(set.library, name), fluentNameOf(set.bareName(name))];
      // Fluent's is a bin, and Lucide's a backspace key.
      const isCompared = ours !== "depends" && fluent.has(theirs) && theirs !== "Delete";
      return isCompared ? { theirs, flips: ours === "flips", isFlagged: fluent.get(theirs) } : [];
    }),
  );
  const differing = compared.filter(({ flips, isFlagged }) => flips !== isFlagged);
  expect(compared.length - differing.length).toBeGreaterThan(100);
  expect(differing.filter(({ flips }) => !flips)).toEqual([]);
  // Fluent flags no arrow that is named for its side. The rule is as silent where a system's name is.
  const others = differing.filter(
    ({ theirs }) => !/^(Arrow|Caret|Chevron).*(Left|Right)$/.test(theirs),
  );
  expect([...new Set(others.map(({ theirs }) => theirs))].sort()).toEqual(["Backspace", "SignOut"]);
});
