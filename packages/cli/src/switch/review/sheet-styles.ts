export const SHEET_STYLES = `
:root { color-scheme: light dark; --line: #8884; --accent: light-dark(#1d4ed8, #93c5fd); }
* { box-sizing: border-box; }
html { scroll-padding-block: 8rem 4rem; }
body { margin: 0; font: 15px/1.4 system-ui, sans-serif; }
header, main { padding-inline: max(1rem, 50% - 38rem); }
header {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem;
  align-items: center; padding-block: 0.6rem; border-bottom: 1px solid var(--line); background: Canvas;
}
header div { flex: 1 0 10rem; }
h1 { margin: 0; font-size: 1.2rem; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.1rem; }
code { white-space: nowrap; }
h3 { margin: 0; font-size: 1rem; }
header p, .old p { margin: 0; font-size: 0.85rem; }
button, .other {
  padding: 0.45rem 0.8rem; border: 1px solid #888; border-radius: 6px;
  background: none; color: inherit; font: inherit;
}
button { cursor: pointer; }
#save { border-color: var(--accent); background: var(--accent); color: Canvas; font-weight: 600; }
.icon {
  display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding-block: 0.6rem; border-top: 1px solid var(--line);
}
.old { display: flex; gap: 0.9rem; align-items: center; width: 17rem; }
.picture { display: block; flex: none; width: 40px; height: 40px; }
.none { color: light-dark(#b91c1c, #fca5a5); }
.likely { color: light-dark(#92400e, #fcd34d); }
.sure { color: light-dark(#166534, #86efac); }
.options { display: flex; flex: 1 1 20rem; flex-wrap: wrap; gap: 0.25rem; }
label {
  position: relative; display: flex; flex-direction: column; gap: 0.25rem; align-items: center;
  width: 6.2rem; padding: 0.5rem 0.1rem 0.3rem; border: 2px solid transparent; border-radius: 8px;
  font-size: 0.72rem; line-height: 1.2; text-align: center; overflow-wrap: anywhere;
}
label:last-child { margin-inline-start: auto; }
label:last-child .picture { opacity: 0.45; }
label input { position: absolute; z-index: 0; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
label:hover { background: #8882; }
label:has(:checked) { border-color: var(--accent); background: #3b82f61a; }
label:has(:focus-visible) { outline: 2px solid; outline-offset: 1px; }
.other { width: 9rem; font-size: 0.85rem; }
.other:invalid { border-color: light-dark(#b91c1c, #fca5a5); }
@media (forced-colors: active) { label:not(:has(:checked)) { border-color: Canvas; } }
`;
