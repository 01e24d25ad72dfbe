import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { showError } from "@/components/ui/show-error";
import type { Inbox, UpdateInboxInput } from "@/lib/alerts/alert-schema";

export const CHANNELS_KEY = ["alerts", "channels"];
const INBOX_KEY = ["alerts", "inbox"];

export function useInbox() {
  return useQuery({
    queryKey: INBOX_KEY,
    queryFn: () => api.get<Inbox>("/alerts/inbox"),
    refetchInterval: 60_000,
  });
}

export function useUpdateInbox() {
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: (changes: UpdateInboxInput) => api.patch<Inbox>("/alerts/inbox", changes),
    onSuccess: (inbox) => queryClient.setQueryData(INBOX_KEY, inbox),
    onError: showError,
  });
}

export function useRefreshChannels() {
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries({ queryKey: CHANNELS_KEY });
}
