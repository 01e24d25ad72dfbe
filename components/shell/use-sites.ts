import { useQuery } from "@tanstack/react-query";
import { usePathname, useSearchParams } from "next/navigation";
import { useEffect } from "react";
import { fromLayout } from "@/components/api/from-layout";
import { getAllPages } from "@/components/api/get-all-pages";
import { useStoredState } from "@/components/use-stored-state";
import type { Site } from "@/lib/sites/site-schema";

export const SITES_QUERY = { queryKey: ["sites", "switcher"], queryFn: () => getAllPages<Site>("/sites") };

/** The workspace's sites, and the one in the address or else the one visited last. */
export function useSites(initialSites: Site[]): { sites: Site[]; current: Site | undefined } {
  const { data: sites } = useQuery({ ...SITES_QUERY, ...fromLayout(initialSites) });
  // The steps that set up a new site name it in a parameter.
  const named = [usePathname().match(/^\/sites\/([^/]+)/)?.[1], useSearchParams().get("site")];
  const visited = sites.find(({ id }) => named.includes(id));
  const [lastId, setLastId] = useStoredState<string>("sessionStorage", "last-site");

  useEffect(() => {
    if (visited && visited.id !== lastId) setLastId(visited.id);
  });

  return { sites, current: visited ?? sites.find(({ id }) => id === lastId) ?? sites[0] };
}
