import { Tent } from "lucide-react";
import type { ReactNode } from "react";
import { IconProvider } from "@/icons";

/** This section swaps the icon behind a name, with a library's component, from the server. */
export default function GearLayout({ children }: { children: ReactNode }) {
  return (
    <IconProvider icons={{ gear: Tent }} size="xl" color="muted">
      {children}
    </IconProvider>
  );
}
