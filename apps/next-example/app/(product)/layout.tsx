import type { ReactNode } from "react";
import { Logo } from "@/components/logo";
import { Preferences, Switches } from "@/components/preferences";
import { TabBar } from "@/components/tab-bar";
import { Icon, IconProvider } from "@/icons";

export default function ProductLayout({ children }: { children: ReactNode }) {
  return (
    <IconProvider className="icon">
      <Preferences>
        <header className="masthead">
          <strong>
            <Icon icon={Logo} size="xl" color="brand" />
            Trailhead
          </strong>
          <Switches />
        </header>
        <main>{children}</main>
        <TabBar />
      </Preferences>
    </IconProvider>
  );
}
