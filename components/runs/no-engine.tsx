import { KeyRound } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { withParams } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export function NoEngine({ otherAction }: { otherAction?: ReactNode }) {
  const { isAdmin } = useSite();
  const here = withParams(usePathname(), Object.fromEntries(useSearchParams()));
  const fix = isAdmin ? "Add one" : "Ask your admin to add one";
  return (
    <EmptyState
      icon={KeyRound}
      title="No engine is set up yet"
      description={`Asking ChatGPT, Claude, Perplexity or Gemini takes an API key. ${fix}, or import answers collected elsewhere.`}
      className="py-8"
      actions={
        (isAdmin || otherAction) && (
          <>
            {isAdmin && (
              <ButtonLink href={withParams("/admin/engines", { next: here })} variant="primary">
                Set up an engine
              </ButtonLink>
            )}
            {otherAction}
          </>
        )
      }
    />
  );
}
