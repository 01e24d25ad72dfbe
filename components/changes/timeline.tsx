import { useQuery } from "@tanstack/react-query";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { api } from "@/components/api/client";
import { getAllPages } from "@/components/api/get-all-pages";
import { MarkerIcon } from "@/components/charts/marker-icon";
import { type ChartMarker, describeMarker, markerKey } from "@/components/charts/markers";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { CardBody, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Loaded } from "@/components/ui/loaded";
import type { Period } from "@/lib/changes/change-schema";
import type { Note } from "@/lib/changes/history-schema";
import { formatDay, plural } from "@/lib/format";
import { NoteDialog } from "./note-dialog";
import { useMarkers } from "./use-markers";

const MARKERS_SHOWN = 8;

function NoteActions({ note }: { note: Note }) {
  const refresh = useRefreshSite();
  return (
    <span className="-my-1.5 -mr-2 flex print:hidden">
      <NoteDialog
        note={note}
        trigger={
          <Button variant="ghost" size="icon" aria-label={`Edit the note: ${note.text}`}>
            <Pencil className="size-3.5" />
          </Button>
        }
      />
      <ConfirmDialog
        trigger={
          <Button variant="ghost" size="icon" aria-label={`Delete the note: ${note.text}`}>
            <Trash2 className="size-3.5" />
          </Button>
        }
        title="Delete this note?"
        description={note.text}
        confirmLabel="Delete note"
        onConfirm={() => api.delete(`/notes/${note.id}`).then(refresh)}
      />
    </span>
  );
}

function MarkerList({ label, markers }: { label: string; markers: readonly ChartMarker[] }) {
  const { canEdit } = useSite();
  return (
    <ul aria-label={label} className="space-y-2.5">
      {markers.map((marker) => {
        const { title, detail } = describeMarker(marker);
        return (
          <li key={markerKey(marker)} className="flex items-start gap-2.5">
            <MarkerIcon kind={marker.kind} />
            <span className="wrap-anywhere min-w-0 flex-1 gap-x-3 sm:flex">
              <time dateTime={marker.day} className="block w-22 shrink-0 text-muted tabular-nums">
                {formatDay(marker.day)}
              </time>
              <span>
                <span className="mr-2 font-medium">{title}</span>{" "}
                <span className="text-muted max-sm:block">{detail}</span>
              </span>
            </span>
            {canEdit && marker.kind === "note" && <NoteActions note={marker} />}
          </li>
        );
      })}
    </ul>
  );
}

function FoldedList({ label, markers }: { label: string; markers: readonly ChartMarker[] }) {
  if (markers.length === 0) return null;
  return (
    <details className="mt-3">
      <summary className="w-fit cursor-pointer text-muted [details[open]>&]:mb-2.5">{label}</summary>
      <MarkerList label={label} markers={markers} />
    </details>
  );
}

/** The markers of a period as a list, newest first, where notes are also added and edited. It goes in a Card. */
export function Timeline({ period }: { period: Period }) {
  const { site, canEdit } = useSite();
  const { query, markers } = useMarkers(period);
  const { data: notes = [] } = useQuery({
    queryKey: ["sites", site.id, "notes"],
    queryFn: () => getAllPages<Note>(`/sites/${site.id}/notes`),
  });
  const newest = markers.toReversed();
  const earlier = newest.slice(MARKERS_SHOWN);
  const elsewhere = notes
    .filter(({ day }) => day < period.from || day > period.to)
    .sort((a, b) => b.day.localeCompare(a.day))
    .map((note) => ({ ...note, kind: "note" as const }));
  const addButton = (
    <Button size="sm" className="print:hidden">
      <Plus /> Add a note
    </Button>
  );
  return (
    <>
      <CardHeader
        className="items-center pb-3 [&>div]:basis-auto"
        title="What happened"
        actions={canEdit && <NoteDialog trigger={addButton} />}
      />
      <CardBody className="text-[13px]">
        <Loaded query={query} skeleton="h-12">
          {() =>
            newest.length === 0 ? (
              <p className="text-muted">
                No model, prompt or question changed in these days, and there is no note.
              </p>
            ) : (
              <MarkerList label="What happened" markers={newest.slice(0, MARKERS_SHOWN)} />
            )
          }
        </Loaded>
        <FoldedList label={plural(earlier.length, "earlier event")} markers={earlier} />
        <FoldedList label={`${plural(elsewhere.length, "note")} on other days`} markers={elsewhere} />
      </CardBody>
    </>
  );
}
