import { Stat } from "@/components/figures/stat";
import { useFiltered } from "@/components/filters/filter-context";
import { Card } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { formatPercent, formatRange } from "@/lib/format";
import type { SourceShare } from "@/lib/insights/insight-schema";

const LABELS: Record<SourceShare["owner"], { label: string; meaning: string }> = {
  any: { label: "Cite any source", meaning: "The share of answers that cite at least one site." },
  own: {
    label: "Cite your site",
    meaning: "The share of answers that cite your domain or a subdomain of it.",
  },
  competitor: {
    label: "Cite a competitor",
    meaning:
      "The share of answers that cite a competitor's domain. A competitor without one counts as a third party.",
  },
  third_party: {
    label: "Cite a third party",
    meaning: "The share of answers that cite any other site. One answer can cite all three kinds.",
  },
};

export function SourceShares() {
  const query = useFiltered<{ data: SourceShare[] }>("/sources/shares");
  return (
    <Loaded query={query} skeleton="h-52 sm:h-27">
      {({ data }) => (
        <Card className="grid grid-cols-2 gap-x-3 gap-y-5 p-4 sm:grid-cols-4 sm:px-5">
          {data.map((share) => (
            <Stat
              key={share.owner}
              {...LABELS[share.owner]}
              basis={share}
              value={formatPercent(share.rate)}
              range={formatRange(share)}
            />
          ))}
        </Card>
      )}
    </Loaded>
  );
}
