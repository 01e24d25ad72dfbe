import { useEffect, useRef } from "react";
import { ProgressNotice } from "@/components/ui/progress-notice";
import { formatCount, plural } from "@/lib/format";
import { useRefreshSite, useSite } from "./site-context";

/** Also refreshes the figures when the reading ends. */
export function ReclassifyingNotice() {
  const { reclassifying } = useSite().site;
  const refresh = useRefreshSite();
  const isReading = reclassifying !== null;
  const wasReading = useRef(isReading);
  useEffect(() => {
    if (wasReading.current && !isReading) refresh();
    wasReading.current = isReading;
  }, [isReading, refresh]);

  if (!reclassifying) return null;
  const { done, total } = reclassifying;
  const progress = total > 0 ? `${formatCount(done)} of ${plural(total, "answer")}. ` : "";
  return (
    <ProgressNotice
      title="Updating your figures"
      detail={`${progress}Stored answers are being read again, at no cost.`}
      value={done}
      max={total}
    />
  );
}
