"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { Site } from "@/lib/sites/site-schema";
import { Drawer } from "./drawer";
import { Logo } from "./logo";
import { Sidebar } from "./sidebar";
import { useSites } from "./use-sites";

interface AppShellProps {
  initialSites: Site[];
  onSignOut(): Promise<void>;
  children: ReactNode;
}

export function AppShell({ initialSites, onSignOut, children }: AppShellProps) {
  const { sites, current } = useSites(initialSites);
  const isSitePage = usePathname().startsWith(`/sites/${current?.id}`);
  const sidebar = <Sidebar sites={sites} current={current} onSignOut={onSignOut} />;
  return (
    <div className="lg:pl-60 print:pl-0">
      <a
        href="#content"
        className="fixed top-2 left-2 z-50 -translate-y-16 rounded-md bg-accent-solid px-3 py-2 font-medium text-white focus:translate-y-0 print:hidden"
      >
        Skip to content
      </a>
      <aside
        aria-label="Sidebar"
        className="fixed inset-y-0 left-0 hidden w-60 border-r bg-surface lg:block print:hidden"
      >
        {sidebar}
      </aside>
      <header className="sticky top-0 z-30 flex h-12 items-center gap-1 border-b bg-surface px-1.5 lg:hidden print:hidden">
        <Drawer>{sidebar}</Drawer>
        <Logo />
        <span className="ml-auto truncate px-2.5 text-[13px] text-muted">{isSitePage && current?.name}</span>
      </header>
      <main
        id="content"
        tabIndex={-1}
        className="mx-auto max-w-7xl px-4 pt-5 pb-16 outline-none sm:px-6 lg:px-8 lg:pt-7"
      >
        {children}
      </main>
    </div>
  );
}
