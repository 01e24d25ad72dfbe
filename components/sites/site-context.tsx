"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useCallback } from "react";
import { api } from "@/components/api/client";
import { fromLayout } from "@/components/api/from-layout";
import type { Site } from "@/lib/sites/site-schema";

const PROGRESS_POLL_MS = 1000;

interface Rights {
  canEdit: boolean;
  /** May set up engines and change budgets. */
  isAdmin: boolean;
}

const SiteContext = createContext<({ site: Site } & Rights) | null>(null);

interface SiteProviderProps extends Rights {
  initialSite: Site;
  children: ReactNode;
}

export function SiteProvider({ initialSite, children, ...rights }: SiteProviderProps) {
  const { data: site } = useQuery({
    queryKey: ["sites", initialSite.id],
    queryFn: () => api.get<Site>(`/sites/${initialSite.id}`),
    ...fromLayout(initialSite),
    refetchInterval: ({ state }) => (state.data?.reclassifying ? PROGRESS_POLL_MS : false),
  });
  return <SiteContext value={{ site, ...rights }}>{children}</SiteContext>;
}

/** The site in the address, and whether this person may change it. */
export function useSite(): { site: Site } & Rights {
  const value = use(SiteContext);
  if (!value) throw new Error("useSite needs a SiteProvider above it.");
  return value;
}

/** Every query about a site has a key that starts `["sites", id]`, so this refetches all that is on screen. */
export function useRefreshSite(): () => Promise<void> {
  const queryClient = useQueryClient();
  return useCallback(() => queryClient.invalidateQueries({ queryKey: ["sites"] }), [queryClient]);
}
