import type { Node, SourceFile } from "@iconlayer/scan";

/** A place in the source. Something that an option asks for has none. */
export interface At {
  file?: string | undefined;
  line?: number | undefined;
}

/** Why a weight, a name or a part of the runtime is kept. */
export interface Reason extends At {
  because: string;
}

type Where = { file: SourceFile; node?: Node | undefined };

export const placeOf = ({ file, node }: Where): At => ({
  file: file.path,
  line: node && file.locate(node.start).line,
});

export const because = (text: string, at: At = {}): Reason => ({
  because: text,
  file: at.file,
  line: at.line,
});

export const becauseAt = (text: string, where: Where): Reason => because(text, placeOf(where));
