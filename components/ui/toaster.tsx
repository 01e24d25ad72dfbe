"use client";

import { CircleAlert, CircleCheck } from "lucide-react";
import { Toaster as Sonner } from "sonner";

/** Above the bars that stick to the foot of a page, whose buttons it would cover. */
const OFFSET = { bottom: "5.5rem" };

/** Shows what is passed to sonner's `toast`. */
export function Toaster() {
  return (
    <Sonner
      offset={OFFSET}
      mobileOffset={OFFSET}
      icons={{ success: <CircleCheck className="text-good" />, error: <CircleAlert className="text-bad" /> }}
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            "flex w-full items-center gap-2.5 rounded-lg border bg-surface px-3.5 py-3 font-sans text-[13px] text-ink shadow-overlay dark:border-line-strong",
          content: "wrap-anywhere min-w-0 flex-1",
          title: "font-medium",
          description: "text-muted",
          actionButton: "link shrink-0 font-medium",
        },
      }}
    />
  );
}
