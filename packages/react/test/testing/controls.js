/** A control's markup around `ICON`, and the state that it is in. */
export const CONTROLS = [
  ["<p>ICON</p>", "rest"],
  ["<button>ICON</button>", "rest"],
  ['<button aria-pressed="true"><b>ICON</b></button>', "selected"],
  ['<button aria-pressed="false">ICON</button>', "rest"],
  ['<button aria-pressed="undefined">ICON</button>', "rest"],
  ['<button aria-pressed="true" disabled>ICON</button>', "disabled"],
  ["<fieldset disabled><button>ICON</button></fieldset>", "disabled"],
  ['<a aria-current="page">ICON</a>', "selected"],
  ['<a aria-current="">ICON</a>', "rest"],
  ['<a aria-current="false">ICON</a>', "rest"],
  ['<a aria-disabled="true">ICON</a>', "disabled"],
  ['<div role="row" aria-selected="true"><button>ICON</button></div>', "rest"],
  ['<div role="tab" data-state="active">ICON</div>', "selected"],
  ['<div role="tabpanel" data-state="active">ICON</div>', "rest"],
  ['<a data-active="true">ICON</a>', "selected"],
  ['<a data-active="">ICON</a>', "selected"],
  ['<a data-active="false">ICON</a>', "rest"],
  ['<div role="option" data-active="" aria-selected="false">ICON</div>', "focus"],
  ['<div role="menuitem" data-active="">ICON</div>', "focus"],
  ['<div role="menuitem" data-highlighted="">ICON</div>', "focus"],
  ['<label data-active="" data-state="unchecked">ICON</label>', "rest"],
  ['<div class="MuiButtonBase-root Mui-selected">ICON</div>', "selected"],
  ['<button data-hover="">ICON</button>', "hover"],
  ['<label><input type="checkbox">ICON</label>', "rest"],
  ['<label><input type="checkbox" checked>ICON</label>', "selected"],
  ['<label><input type="checkbox" disabled>ICON</label>', "disabled"],
  ['<input id="a" type="radio" checked><label for="a">ICON</label>', "selected"],
];

/** Each state's variant has the state's name, and a weight of its own. */
export const SYSTEM = {
  variants: { rest: "regular", disabled: "thin", selected: "fill", focus: "bold", hover: "light" },
  defaults: {
    variant: "rest",
    states: { disabled: "disabled", selected: "selected", focus: "focus", hover: "hover" },
  },
};
