"use client";

import { useQueryClient } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { usePages } from "@/components/api/use-pages";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { ListRow } from "@/components/ui/list-row";
import { QueryState } from "@/components/ui/query-state";
import { ShowMore } from "@/components/ui/show-more";
import { Skeleton } from "@/components/ui/skeleton";
import type { ApiToken } from "@/lib/accounts/token-schema";
import { formatDay, formatMoment } from "@/lib/format";
import { NewTokenDialog, SCOPE_WORDS } from "./new-token-dialog";

const TOKENS_KEY = ["account", "tokens"];

function TokenRow({ token: { id, name, scope, email, createdAt, lastUsedAt } }: { token: ApiToken }) {
  const queryClient = useQueryClient();

  async function revoke() {
    await api.delete(`/account/tokens/${id}`);
    toast.success("Token revoked");
    await queryClient.invalidateQueries({ queryKey: TOKENS_KEY });
  }

  return (
    <ListRow
      title={
        <>
          {name}{" "}
          <Badge tone={scope === "read_write" ? "accent" : "neutral"}>{SCOPE_WORDS[scope].label}</Badge>
        </>
      }
      detail={`${lastUsedAt ? `Last used ${formatMoment(lastUsedAt)}` : "Never used"} · made by ${email} on ${formatDay(createdAt)}`}
    >
      <ConfirmDialog
        trigger={
          <Button size="sm" aria-label={`Revoke ${name}`}>
            Revoke
          </Button>
        }
        title={`Revoke ${name}?`}
        description="Whatever uses this token stops working at once."
        confirmLabel="Revoke token"
        onConfirm={revoke}
      />
    </ListRow>
  );
}

export function Tokens() {
  const tokens = usePages<ApiToken>(TOKENS_KEY, "/account/tokens", {}, { staleTime: 0 });
  return (
    <Card>
      <CardHeader
        title="API tokens"
        description={
          <>
            A token lets a program use this workspace. It can never do more than the member who made it.{" "}
            <a href="/docs/api" className="link whitespace-nowrap">
              API reference
            </a>
          </>
        }
        actions={<NewTokenDialog />}
      />
      <QueryState query={tokens} loading={<Skeleton className="mx-5 mb-5 h-20" />}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState
              icon={KeyRound}
              title="No tokens yet"
              description="Make one to bring your figures into a script or an AI assistant."
              className="border-t"
            />
          ) : (
            <ul aria-label="API tokens">
              {rows.map((token) => (
                <TokenRow key={token.id} token={token} />
              ))}
            </ul>
          )
        }
      </QueryState>
      <ShowMore pages={tokens} />
    </Card>
  );
}
