import type { Place } from "@iconlayer/scan";

export interface Line {
  path: string;
  line: number;
}

export const lineOf = ({ file, node }: Place): Line => ({
  path: file.path,
  line: file.locate(node.start).line,
});
