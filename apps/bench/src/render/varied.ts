import * as phosphor from "@phosphor-icons/react";
import * as tabler from "@tabler/icons-react";
import * as lucide from "lucide-react";
import { scenariosOf, type Component, type Scenario } from "./scenarios.js";

const ICONS = {
  Phosphor: Object.entries(phosphor).flatMap(([name, icon]) =>
    /.Icon$/.test(name) ? [icon as Component] : [],
  ),
  Lucide: Object.values(lucide.icons),
  Tabler: Object.values(tabler.icons),
};

export const varied: Scenario[] = scenariosOf("varied", (library) => ICONS[library]);
