import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import type { QueryCount } from "@/lib/keywords/keyword-schema";

/** How many questions a run would ask. */
export function useQueryCount() {
  const { site } = useSite();
  return useQuery({
    queryKey: ["sites", site.id, "keywords", "query-count"],
    queryFn: () => api.get<QueryCount>(`/sites/${site.id}/queries/count`),
  });
}
