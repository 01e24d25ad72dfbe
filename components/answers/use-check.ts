import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import type { CheckDetail } from "@/lib/checks/check-schema";

export function useCheck(checkId: string) {
  const { site } = useSite();
  return useQuery({
    queryKey: ["sites", site.id, "check", checkId],
    queryFn: () => api.get<CheckDetail>(`/checks/${encodeURIComponent(checkId)}`),
  });
}
