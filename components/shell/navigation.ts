import {
  Activity,
  ArrowLeft,
  Bell,
  Building2,
  ChartLine,
  CirclePlay,
  ClipboardCheck,
  Cpu,
  FileSearch,
  FileText,
  GitCompareArrows,
  History,
  Lightbulb,
  Link2,
  ListChecks,
  type LucideIcon,
  MessageSquareText,
  ScrollText,
  Search,
  Settings2,
  Shapes,
  ShieldCheck,
  Swords,
  Table2,
  Telescope,
  Unlink,
  Users,
} from "lucide-react";

export interface NavigationItem {
  path: string;
  label: string;
  icon: LucideIcon;
  /** Sits under the filter bar. Links between such pages keep the filters. */
  isReport?: true;
}

/** Paths are below `/sites/{id}`. */
export const SITE_GROUPS: { title?: string; items: NavigationItem[] }[] = [
  {
    items: [
      { path: "", label: "Overview", icon: ChartLine, isReport: true },
      { path: "/changes", label: "Changes", icon: GitCompareArrows, isReport: true },
      { path: "/queries", label: "Queries", icon: Table2, isReport: true },
      { path: "/topics", label: "Topics", icon: Shapes, isReport: true },
      { path: "/competitors", label: "Competitors", icon: Swords, isReport: true },
      { path: "/sources", label: "Sources", icon: Link2, isReport: true },
      { path: "/answers", label: "Answers", icon: MessageSquareText, isReport: true },
      { path: "/models", label: "Models", icon: History, isReport: true },
      { path: "/report", label: "Client report", icon: FileText, isReport: true },
    ],
  },
  {
    title: "Improve",
    items: [
      { path: "/opportunities", label: "Opportunities", icon: Lightbulb, isReport: true },
      { path: "/gaps", label: "Gaps", icon: Unlink, isReport: true },
      { path: "/audits", label: "Audits", icon: ClipboardCheck },
    ],
  },
  {
    title: "Set-up",
    items: [
      { path: "/keywords", label: "Keywords", icon: Search },
      { path: "/discover", label: "Find keywords", icon: Telescope },
      { path: "/runs", label: "Runs", icon: CirclePlay },
      { path: "/settings", label: "Site settings", icon: Settings2 },
    ],
  },
];

export const SITE_PAGES = SITE_GROUPS.flatMap(({ items }) => items);

export const WORKSPACE_PAGES: NavigationItem[] = [
  { path: "/alerts", label: "Alerts", icon: Bell },
  { path: "/settings", label: "Workspace", icon: Building2 },
];

export const SETTINGS_TABS: Pick<NavigationItem, "path" | "label">[] = [
  { path: "/settings", label: "General" },
  { path: "/settings/members", label: "Members" },
  { path: "/settings/alerts", label: "Alerts" },
  { path: "/settings/tokens", label: "API tokens" },
  { path: "/settings/account", label: "Your account" },
];

/** The admin's pages take the place of the site's, since a laptop's screen cannot hold both lists. */
export const ADMIN_ENTRY: NavigationItem = { path: "/admin/engines", label: "Admin", icon: ShieldCheck };
export const DASHBOARD_ENTRY = { label: "Back to the dashboard", icon: ArrowLeft };

export const ADMIN_PAGES: NavigationItem[] = [
  { path: "/admin/engines", label: "Engines", icon: Cpu },
  { path: "/admin/health", label: "Health", icon: Activity },
  { path: "/admin/evidence", label: "Evidence", icon: FileSearch },
  { path: "/admin/review", label: "Review queue", icon: ListChecks },
  { path: "/admin/activity", label: "Activity", icon: ScrollText },
  { path: "/admin/users", label: "Users", icon: Users },
  { path: "/admin/settings", label: "Access and budgets", icon: ShieldCheck },
];
