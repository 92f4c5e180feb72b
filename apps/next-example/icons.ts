// One module for Server and Client Components alike.
import { createIconSystem, defineIcon } from "@iconlayer/react";
import {
  BackpackIcon,
  BookmarkSimpleIcon,
  CompassIcon,
  FileTextIcon,
  HeartIcon,
  MoonIcon,
  QuestionIcon,
  TranslateIcon,
  NewspaperIcon,
} from "@phosphor-icons/react/ssr";
import { ArrowRight } from "lucide-react";

export const { Icon, IconProvider } = createIconSystem({
  icons: {
    explore: CompassIcon,
    saved: BookmarkSimpleIcon,
    gear: BackpackIcon,
    journal: NewspaperIcon,
    terms: FileTextIcon,
    like: HeartIcon,
    dark: MoonIcon,
    direction: TranslateIcon,
    next: defineIcon(ArrowRight, { directional: true }),
  },
  fallback: QuestionIcon,
  sizes: { hero: 72 },
  colors: {
    brand: "var(--brand)",
    muted: "var(--muted)",
    like: "var(--like)",
    gold: "var(--gold)",
  },
  defaults: { size: "md" },
});
