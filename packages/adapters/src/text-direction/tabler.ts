import type { TextDirection } from "./text-direction.js";

export const tablerDirection: TextDirection = {
  flips: [
    /^(Circle|Square|SquareRounded)?(Arrow|Chevrons?|Caret)(Left|Right)$/,
    /^Arrow(Narrow|Big|Badge|Bar|BarTo)(Left|Right)(Dashed|Lines?)?$/,
    /^(Arrow(Left|Right)(Circle|Square|Dashed|Tail)|Chevron(Compact)?(Left|Right)(Pipe)?)$/,
    /^(Arrow(Back|Forward)(Up(Double)?)?|Corner(Up|Down)(Left|Right)(Double)?)$/,
    /^(Send2?|Share3|(Mail|Message)Forward)$/,
    /^(Log(in|out)2?|Door(Enter|Exit)|ExternalLink|Backspace)$/,
    /^(Indent(De|In)crease|List(Details|Tree)?|LayoutSidebar(Left|Right)(Collapse|Expand))$/,
  ],
  never: [
    /^(Checks?|Checkbox|(Circle|CircleDashed|Square|SquareRounded|Shield|RosetteDiscount)Check)$/,
    /^(Clock(2|12|24|Hour\d+)?|Alarm|Stopwatch)$/,
    /^(Player(Play|Skip(Back|Forward)|Track(Next|Prev))|CirclePlay|Rewind(Back|For)ward\d+)$/,
    /^(H\d|Bold|Italic|Subscript|Superscript|TextSpellcheck|Abc)$/,
    /^(Circle|Square|SquareRounded|Hexagon)?(Number\d+|Letter[A-Z])(Small)?$/,
    /^(Copyright|Copyleft|Trademark|At|Percentage|Currency\w+|Bluetooth|Brand\w+|FileType\w+)$/,
    /^(Align|Border|Float|Pilcrow)(Left|Right)$/,
  ],
};
