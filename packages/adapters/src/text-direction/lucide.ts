import type { TextDirection } from "./text-direction.js";

export const lucideDirection: TextDirection = {
  flips: [
    /^(Circle|Square)?(Arrow|Chevrons?)(Left|Right)$/,
    /^Arrow(Big(Left|Right)(Dash)?|(Left|Right)(From|To)Line)$/,
    /^(Move(Left|Right)|Chevron(First|Last)|Corner(Up|Down)(Left|Right))$/,
    /^(Undo|Redo)(2|Dot)?$/,
    /^(Reply|ReplyAll|Forward|Send|SendHorizontal|Message(Circle|Square)Reply)$/,
    /^(LogIn|LogOut|ExternalLink|SquareArrow(Left|Right)(Enter|Exit)|Delete)$/,
    /^List(Indent(De|In)crease|Tree|Collapse)?$/,
    /^Panel(Left|Right)(Open|Close)$/,
  ],
  never: [
    /^(Check(Check|Line)?|(Circle|Square)Check(Big)?|(CircleDashed|Badge|Shield)Check)$/,
    /^(Clock(\d+|Fading)?|AlarmClock(Check|Minus|Off|Plus)?|Timer|Watch)$/,
    /^((Circle|Square|Monitor|TvMinimal)?Play|FastForward|Rewind|(Skip|Step)(Back|Forward))$/,
    /^(Heading\d|Bold|Italic|Subscript|Superscript|Case(Lower|Upper|Sensitive)|SpellCheck2?)$/,
    /^(Copyright|Copyleft|AtSign|(Circle|Badge)?(Percent|DollarSign)|Euro|PoundSterling)$/,
    /^(Bluetooth|Earth|Github|Gitlab|Facebook|Linkedin|Twitter|Youtube|Figma|Slack)$/,
    /^(Mouse|Pilcrow|Margin)(Left|Right)$/,
  ],
};
