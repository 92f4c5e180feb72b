"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import { Icon, IconProvider } from "@/icons";

const TABS = [
  { href: "/", name: "explore", text: "Explore" },
  { href: "/saved", name: "saved", text: "Saved" },
  { href: "/gear", name: "gear", text: "Gear" },
  { href: "/cms", name: "journal", text: "Journal" },
  { href: "/static", name: "terms", text: "Rules" },
] as const;

export function TabBar() {
  const path = usePathname();
  return (
    <nav className="tabs" aria-label="Main">
      <IconProvider size="lg" variant="inactive" states={{ selected: "active" }}>
        {TABS.map(({ href, name, text }) => (
          <Link key={href} href={href} aria-current={href === path ? "page" : undefined}>
            <Icon name={name} />
            {text}
          </Link>
        ))}
      </IconProvider>
    </nav>
  );
}
