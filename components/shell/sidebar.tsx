import { LoaderCircle } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import { UnreadCount } from "@/components/alerts/unread-count";
import { useFilterLink } from "@/components/filters/filter-context";
import { cn } from "@/components/ui/cn";
import type { Site } from "@/lib/sites/site-schema";
import { Logo } from "./logo";
import {
  ADMIN_ENTRY,
  ADMIN_PAGES,
  DASHBOARD_ENTRY,
  type NavigationItem,
  SITE_GROUPS,
  SITE_PAGES,
  WORKSPACE_PAGES,
} from "./navigation";
import { SiteSwitcher } from "./site-switcher";
import { ThemeToggle } from "./theme-toggle";
import { UserMenu } from "./user-menu";
import { useWorkspace } from "./workspace-context";
import { WorkspaceSwitcher } from "./workspace-switcher";

/** The item with the longest path that leads to the open page. */
function findOpen(items: NavigationItem[], base: string, pathname: string): NavigationItem | undefined {
  return items
    .filter(({ path }) => `${pathname}/`.startsWith(`${base}${path}/`))
    .sort((a, b) => b.path.length - a.path.length)[0];
}

/** On a short screen the list scrolls, and the open page's link may lie below its edge. */
function reveal(link: HTMLElement | null): void {
  const list = link?.closest("nav");
  if (!link || !list) return;
  const hidden = link.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
  if (hidden > 0) list.scrollTop += hidden + link.offsetHeight;
}

/** Spins while the link's page is on its way. */
function LinkIcon({ icon: Icon }: Pick<NavigationItem, "icon">) {
  return useLinkStatus().pending ? <LoaderCircle className="animate-spin" /> : <Icon strokeWidth={1.75} />;
}

interface LinkGroupProps {
  title?: string;
  items: NavigationItem[];
  base?: string;
  open: NavigationItem | undefined;
}

function LinkGroup({ title, items, base = "", open }: LinkGroupProps) {
  const withFilters = useFilterLink();
  return (
    <div>
      {title && <p className="mb-1 px-2.5 font-medium text-muted text-xs">{title}</p>}
      <ul aria-label={title} className="space-y-px">
        {items.map((item) => (
          <li key={item.path}>
            <Link
              href={open?.isReport && item.isReport ? withFilters(base + item.path) : base + item.path}
              // Every page is rendered on demand, so prefetching costs two requests a link and saves none.
              prefetch={false}
              ref={item === open ? reveal : undefined}
              aria-current={item === open ? "page" : undefined}
              className={cn(
                "flex h-10 items-center gap-2.5 rounded-md px-2.5 font-medium text-[13px] focus-visible:-outline-offset-2 lg:h-7",
                item === open
                  ? "bg-subtle text-ink [&>svg]:text-accent"
                  : "text-muted hover:bg-subtle hover:text-ink",
              )}
            >
              <LinkIcon icon={item.icon} />
              {item.label}
              {item.path === "/alerts" && <UnreadCount />}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}

interface SidebarProps {
  sites: Site[];
  current: Site | undefined;
  onSignOut(): Promise<void>;
}

export function Sidebar({ sites, current, onSignOut }: SidebarProps) {
  const { user, workspace } = useWorkspace();
  const siteBase = `/sites/${current?.id}`;
  const pathname = usePathname();
  const openSitePage = findOpen(SITE_PAGES, siteBase, pathname);
  const openAdminPage = user.isAdmin && findOpen(ADMIN_PAGES, "", pathname);
  return (
    <div className="flex h-full flex-col">
      <div className="flex h-14 shrink-0 items-center px-5 lg:h-12">
        <Link href="/" prefetch={false} className="flex rounded-sm">
          <Logo />
        </Link>
      </div>
      <div className="px-3">
        <WorkspaceSwitcher />
        <SiteSwitcher
          sites={sites}
          current={current}
          pagePath={openSitePage?.path ?? ""}
          canAdd={workspace.role !== "viewer"}
        />
      </div>
      <nav
        aria-label="Main"
        className="flex-1 space-y-3 overflow-y-auto overscroll-contain p-3 [scrollbar-width:thin]"
      >
        {openAdminPage ? (
          <>
            <LinkGroup items={[{ ...DASHBOARD_ENTRY, path: current ? siteBase : "/" }]} open={undefined} />
            <LinkGroup title="Admin" items={ADMIN_PAGES} open={openAdminPage} />
          </>
        ) : (
          <>
            {current &&
              SITE_GROUPS.map((group) => (
                <LinkGroup key={group.title ?? ""} {...group} base={siteBase} open={openSitePage} />
              ))}
            <LinkGroup
              title="Account"
              items={user.isAdmin ? [...WORKSPACE_PAGES, ADMIN_ENTRY] : WORKSPACE_PAGES}
              open={findOpen(WORKSPACE_PAGES, "", pathname)}
            />
          </>
        )}
      </nav>
      <div className="flex items-center gap-1 border-t px-3 py-2">
        <UserMenu onSignOut={onSignOut} />
        <ThemeToggle />
      </div>
    </div>
  );
}
