"use client";

import { ScrollText } from "lucide-react";
import Link from "next/link";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { usePages } from "@/components/api/use-pages";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { Select } from "@/components/ui/select";
import { ShowMore } from "@/components/ui/show-more";
import { ACTION_NAMES, ACTIONS } from "@/lib/activity/actions";
import type { Activity } from "@/lib/activity/activity-schema";
import { formatMoment } from "@/lib/format";

function Entry({ entry: { action, email, siteName, targetId, details, createdAt } }: { entry: Activity }) {
  const { label, linkTo } = ACTIONS[action];
  const facts = Object.entries(details).map(([name, value]) => `${name}: ${value}`);
  return (
    <li className="grid items-baseline gap-x-4 gap-y-0.5 px-4 py-2.5 sm:px-5 md:grid-cols-[1fr_14rem_11rem]">
      <div className="wrap-anywhere min-w-0">
        {linkTo && targetId ? (
          <Link href={linkTo(targetId)} prefetch={false} className="link font-medium">
            {label}
          </Link>
        ) : (
          <span className="font-medium">{label}</span>
        )}
        <p className="text-muted text-xs">{[siteName, ...facts].filter(Boolean).join(" · ")}</p>
      </div>
      <span className="wrap-anywhere">{email}</span>
      <time dateTime={createdAt} className="text-muted text-xs tabular-nums md:text-right">
        {formatMoment(createdAt)}
      </time>
    </li>
  );
}

export function ActivityLog() {
  const [action, setAction] = useQueryState("action", parseAsStringLiteral(ACTION_NAMES));
  const pages = usePages<Activity>(["admin", "activity"], "/admin/activity", { action }, { staleTime: 0 });
  return (
    <>
      <Select
        size="sm"
        aria-label="Action"
        className="mb-4 w-56"
        value={action ?? ""}
        onChange={({ target }) => setAction(ACTION_NAMES.find((name) => name === target.value) ?? null)}
      >
        <option value="">Any action</option>
        {ACTION_NAMES.map((name) => (
          <option key={name} value={name}>
            {ACTIONS[name].label}
          </option>
        ))}
      </Select>
      <Loaded query={pages} skeleton="h-96">
        {(entries) => (
          <Card className="overflow-hidden">
            {entries.length === 0 ? (
              <EmptyState
                icon={ScrollText}
                title={action ? "No such activity yet" : "No activity yet"}
                description="Changes to members, tokens, budgets and engines are recorded here, as are deletions and reviews."
              />
            ) : (
              <ul aria-label="Activity" className="divide-y text-[13px]">
                {entries.map((entry) => (
                  <Entry key={entry.id} entry={entry} />
                ))}
              </ul>
            )}
            <ShowMore pages={pages} />
          </Card>
        )}
      </Loaded>
    </>
  );
}
