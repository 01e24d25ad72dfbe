import { Badge } from "@/components/ui/badge";
import { InfoPopover } from "@/components/ui/info-popover";

export function WeakPinBadge() {
  return (
    <InfoPopover trigger={<Badge tone="warn">Weak pin</Badge>}>
      This id has no date, or is an alias, so the provider can change the model behind it without notice.
    </InfoPopover>
  );
}
