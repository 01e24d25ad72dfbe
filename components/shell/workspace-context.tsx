"use client";

import { useQuery } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useEffect } from "react";
import { fromLayout } from "@/components/api/from-layout";
import { getAllPages } from "@/components/api/get-all-pages";
import type { SignedInUser } from "@/lib/accounts/actor-from-session";
import type { MyWorkspace } from "@/lib/teams/team-schema";
import { WORKSPACE_COOKIE } from "@/lib/teams/workspace-choice";

const YEAR_SECONDS = 365 * 24 * 60 * 60;
/** One of these comes before any link that a person follows in this tab, and before a reload. */
const ATTENTION_EVENTS = ["focus", "pointerdown", "keydown", "click"];

type ShellUser = SignedInUser & { seesPublicReports: boolean };

interface OpenWorkspace {
  user: ShellUser;
  workspace: MyWorkspace;
  workspaces: MyWorkspace[];
}

const WorkspaceContext = createContext<OpenWorkspace | null>(null);

/** Tabs share the cookie, so the tab in use keeps claiming it. */
function useRememberedWorkspace(workspaceId: string): void {
  useEffect(() => {
    const pair = `${WORKSPACE_COOKIE}=${workspaceId}`;
    function remember() {
      if (document.cookie.includes(pair)) return;
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is asynchronous, and needs HTTPS
      document.cookie = `${pair}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
    }
    remember();
    const listening = new AbortController();
    for (const name of ATTENTION_EVENTS)
      addEventListener(name, remember, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [workspaceId]);
}

interface WorkspaceProviderProps {
  user: ShellUser;
  workspaceId: string;
  initialWorkspaces: MyWorkspace[];
  children: ReactNode;
}

export function WorkspaceProvider({
  user,
  workspaceId,
  initialWorkspaces,
  children,
}: WorkspaceProviderProps) {
  useRememberedWorkspace(workspaceId);
  const { data: workspaces } = useQuery({
    queryKey: ["account", "workspaces"],
    queryFn: () => getAllPages<MyWorkspace>("/account/workspaces"),
    ...fromLayout(initialWorkspaces),
  });
  const workspace = workspaces.find(({ id }) => id === workspaceId);
  if (!workspace) return <Reload />;
  return (
    <WorkspaceContext value={{ user, workspace, workspaces }}>
      {/* The API client reads this, so a request concerns the workspace that is on screen. */}
      <div data-workspace-id={workspaceId}>{children}</div>
    </WorkspaceContext>
  );
}

/** Who is signed in, the workspace that this tab shows, and all of theirs. */
export function useWorkspace(): OpenWorkspace {
  const value = use(WorkspaceContext);
  if (!value) throw new Error("useWorkspace needs a WorkspaceProvider above it.");
  return value;
}

function Reload() {
  useEffect(() => location.reload(), []);
  return null;
}

/** Next keeps the shell from page to page. A page of another workspace needs a new one. */
export function InWorkspace({ id, children }: { id: string; children: ReactNode }) {
  return useWorkspace().workspace.id === id ? children : <Reload />;
}
