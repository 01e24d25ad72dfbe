import { ArrowDown, ArrowUp } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Select } from "@/components/ui/select";
import { Th } from "@/components/ui/table";
import { engineLabel } from "@/lib/engines/catalog";
import { QUERY_SORTS } from "@/lib/insights/vocabulary";

const ORDERS = ["desc", "asc"] as const;

const PARSERS = {
  sort: parseAsStringLiteral(QUERY_SORTS).withDefault("rate"),
  sortEngine: parseAsString,
  order: parseAsStringLiteral(ORDERS).withDefault("desc"),
};

export const useQuerySort = () => useQueryStates(PARSERS);

interface Column {
  sort: (typeof QUERY_SORTS)[number];
  sortEngine: string | null;
}

const isSameColumn = (a: Column, b: Column) => a.sort === b.sort && a.sortEngine === b.sortEngine;

interface SortableThProps {
  column: Column;
  className?: string;
  children: ReactNode;
}

export function SortableTh({ column, className, children }: SortableThProps) {
  const [current, setSort] = useQuerySort();
  const order = isSameColumn(current, column) ? current.order : undefined;
  const next = (order ? order === "desc" : column.sort === "query") ? "asc" : "desc";
  const Arrow = (order ?? next) === "asc" ? ArrowUp : ArrowDown;
  return (
    <Th aria-sort={order && (order === "asc" ? "ascending" : "descending")} className={className}>
      <button
        type="button"
        onClick={() => setSort({ ...column, order: next })}
        className={cn(
          "group inline-flex h-8 max-w-40 items-center gap-1 rounded-sm hover:text-ink",
          order && "text-ink",
        )}
      >
        {children}
        <Arrow
          className={cn(
            "size-3",
            !order && "opacity-0 group-hover:opacity-60 group-focus-visible:opacity-60",
          )}
        />
      </button>
    </Th>
  );
}

/** Takes the place of the column heads on a phone. */
export function SortSelect({ engines }: { engines: readonly string[] }) {
  const [current, setSort] = useQuerySort();
  const byRate = (sortEngine: string | null) => {
    const where = sortEngine ? ` on ${engineLabel(sortEngine)}` : "";
    return { sort: "rate" as const, sortEngine, desc: `Best${where} first`, asc: `Worst${where} first` };
  };
  const options = [
    byRate(null),
    ...engines.map(byRate),
    { sort: "query" as const, sortEngine: null, desc: "Z to A", asc: "A to Z" },
  ].flatMap(({ sort, sortEngine, ...labels }) =>
    ORDERS.map((order) => ({ label: labels[order], params: { sort, sortEngine, order } })),
  );
  return (
    <Select
      size="sm"
      aria-label="Order"
      className="w-32 max-sm:grow md:hidden"
      value={options.findIndex(
        ({ params }) => isSameColumn(params, current) && params.order === current.order,
      )}
      onChange={(event) => setSort(options[Number(event.target.value)]?.params ?? null)}
    >
      {options.map(({ label }, index) => (
        <option key={label} value={index}>
          {label}
        </option>
      ))}
    </Select>
  );
}
