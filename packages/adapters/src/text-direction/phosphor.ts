import type { TextDirection } from "./text-direction.js";

export const phosphorDirection: TextDirection = {
  flips: [
    /^Arrow(Circle|Square|Line|Fat|FatLines?)?(Left|Right)$/,
    /^Caret(Circle|Double|CircleDouble|Line)?(Left|Right)$/,
    /^Arrow(Bend(Double)?|U|Elbow)(Up|Down)(Left|Right)$/,
    /^(ArrowArc(Left|Right)|PaperPlane(Right|Tilt)|ShareFat)$/,
    /^(SignIn|SignOut|ArrowSquareOut|Backspace)$/,
    /^(Text(In|Out)dent|List(Bullets|Dashes)|TreeView)$/,
  ],
  never: [
    /^(Checks?|Check(Circle|Fat|Square|SquareOffset)|(Seal|Shield)Check)$/,
    /^(Clock(Afternoon|Countdown)?|Alarm|Timer|Watch)$/,
    /^((Play|FastForward|Rewind|Skip(Back|Forward))(Circle)?|PlayPause|MonitorPlay)$/,
    /^(Text(B|Italic|Aa|Subscript|Superscript|H(One|Two|Three|Four|Five|Six)))$/,
    /^Number(Circle|Square)?(Zero|One|Two|Three|Four|Five|Six|Seven|Eight|Nine)$/,
    /^(Copyright|Copyleft|Trademark|At|Percent|Currency\w+|Bluetooth|GlobeHemisphere\w+|\w+Logo)$/,
    /^(TextAlign(Left|Right)|Mouse(Left|Right)Click)$/,
  ],
};
