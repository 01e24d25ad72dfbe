import { useMutation } from "@tanstack/react-query";
import { Plus, X } from "lucide-react";
import Link from "next/link";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useFiltered, useReportLink } from "@/components/filters/filter-context";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { showError } from "@/components/ui/show-error";
import { formatCount, plural } from "@/lib/format";
import type { Suggestions as Suggested, Suggestion } from "@/lib/insights/insight-schema";

function Actions({ suggestion: { name, domain } }: { suggestion: Suggestion }) {
  const path = `/sites/${useSite().site.id}/competitors`;
  const refresh = useRefreshSite();
  const setDismissed = (dismissed: boolean) =>
    api.patch(`${path}/suggestions`, { name, dismissed }).then(refresh);
  const add = useMutation({
    mutationFn: () => api.post(path, { name, domain }).then(refresh),
    onSuccess: () => toast.success(`Tracking ${name}`),
    onError: showError,
  });
  const dismiss = useMutation({
    mutationFn: () => setDismissed(true),
    onSuccess: () =>
      toast(`${name} will not be suggested again`, {
        action: { label: "Undo", onClick: () => setDismissed(false).catch(showError) },
      }),
    onError: showError,
  });
  return (
    <span className="flex items-center gap-1">
      <Button size="sm" aria-label={`Track ${name}`} loading={add.isPending} onClick={() => add.mutate()}>
        <Plus /> Track
      </Button>
      <Button
        variant="ghost"
        size="icon"
        aria-label={`Dismiss ${name}`}
        title="Dismiss"
        loading={dismiss.isPending}
        onClick={() => dismiss.mutate()}
      >
        <X />
      </Button>
    </span>
  );
}

function Item({ suggestion, answersRead }: { suggestion: Suggestion; answersRead: number }) {
  const link = useReportLink();
  const { canEdit } = useSite();
  const { name, domain, answers, example, exampleCheckId } = suggestion;
  return (
    <li className="grid grid-cols-[1fr_auto] items-center gap-x-4 gap-y-1 px-4 py-2.5 text-[13px] sm:px-5 md:grid-cols-[16rem_1fr_auto]">
      <span className="wrap-anywhere min-w-0">
        <span className="font-medium">{name}</span> <span className="ml-1 text-muted text-xs">{domain}</span>
        <span className="block text-muted text-xs">
          Listed in {formatCount(answers)} of {plural(answersRead, "answer")}
        </span>
      </span>
      <Link
        href={link(`/answers/${exampleCheckId}`)}
        prefetch={false}
        className="wrap-anywhere line-clamp-2 text-muted hover:underline max-md:order-last max-md:col-span-2"
      >
        “{example}”
      </Link>
      {canEdit && <Actions suggestion={suggestion} />}
    </li>
  );
}

export function Suggestions() {
  const query = useFiltered<Suggested>("/competitors/suggestions");
  return (
    <Loaded query={query} skeleton="h-36">
      {({ data, answersRead }) => (
        <Card role="region" aria-label="Brands that you do not track">
          <CardHeader
            title="Brands that you do not track"
            description={
              data.length > 0
                ? `The latest ${plural(answersRead, "answer")} keep listing these. Track one, and past answers are read again for it at no cost.`
                : `No other brand keeps coming up in the latest ${plural(answersRead, "answer")}. Any that does will be suggested here.`
            }
          />
          {data.length > 0 && (
            <ul className="divide-y border-t">
              {data.map((suggestion) => (
                <Item key={suggestion.name} suggestion={suggestion} answersRead={answersRead} />
              ))}
            </ul>
          )}
        </Card>
      )}
    </Loaded>
  );
}
