const INHERITED = ["fill", "stroke", "markerStart", "markerMid", "markerEnd"];

/** Whether a drawing's references, children and inherited paints lead in a circle. */
export function hasCycle(drawing) {
  const byId = new Map();
  const valuesOf = new Map();
  const collect = (element, inherited) => {
    const [tag, { style, ...attributes }, ...children] = element;
    const own = { ...attributes, ...style };
    if (own.id && !byId.has(own.id)) byId.set(own.id, element);
    if (/^(animate|set|mpath)/.test(tag)) delete own.href;
    const all = { ...inherited, ...own };
    valuesOf.set(element, /^(pattern|marker|mask)$/.test(tag) ? all : own);
    const passed = Object.fromEntries(INHERITED.map((name) => [name, all[name]]));
    for (const child of children.filter(Array.isArray)) collect(child, passed);
  };
  collect(drawing, {});

  const leadsBack = (element, path) => {
    if (path.includes(element)) return true;
    const ids = Object.values(valuesOf.get(element)).flatMap(
      (value) => `${value}`.match(/(?<=#)\W\w+/g) ?? [],
    );
    const next = [...ids.map((id) => byId.get(id)), ...element.slice(2)].filter(Array.isArray);
    return next.some((other) => leadsBack(other, [...path, element]));
  };
  return leadsBack(drawing, []);
}
