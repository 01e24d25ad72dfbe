import { and, desc, eq, inArray, lt } from "drizzle-orm";
import { db } from "@/db/client";
import { lockUntilCommit } from "@/db/locks";
import { notes, sites } from "@/db/schema";
import { newId } from "@/db/schema/columns";
import { type Actor, requireEditor } from "@/lib/accounts/actor";
import { AppError, notFound } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { isId } from "@/lib/input";
import { type Page, type PageInput, toPage } from "@/lib/paging";
import { ownedBy, requireEditableSite, requireSite } from "@/lib/sites/require-site";
import type { Note, NoteInput } from "./history-schema";
import { MAX_NOTES } from "./limits";

/** The last written first. */
export async function listNotes(
  actor: Actor,
  siteId: string,
  { limit, cursor }: PageInput,
): Promise<Page<Note>> {
  const site = await requireSite(actor, siteId);
  const rows = await db
    .select()
    .from(notes)
    .where(and(eq(notes.siteId, site.id), cursor ? lt(notes.id, cursor) : undefined))
    .orderBy(desc(notes.id))
    .limit(limit + 1);
  return toPage(rows, limit);
}

export async function addNote(actor: Actor, siteId: string, input: NoteInput): Promise<Note> {
  const site = await requireEditableSite(actor, siteId);
  const note = { id: newId(), ...input };
  await db.transaction(async (tx) => {
    await lockUntilCommit(tx, `notes:${site.id}`);
    if ((await tx.$count(notes, eq(notes.siteId, site.id))) >= MAX_NOTES) {
      const limit = formatCount(MAX_NOTES);
      throw new AppError("conflict", `A site holds at most ${limit} notes. Delete one first.`);
    }
    await tx.insert(notes).values({ ...note, siteId: site.id });
  });
  return note;
}

async function requireEditableNote(actor: Actor, noteId: string): Promise<Note> {
  const ownSites = db.select({ id: sites.id }).from(sites).where(ownedBy(actor));
  const [note] = isId(noteId)
    ? await db
        .select()
        .from(notes)
        .where(and(eq(notes.id, noteId), inArray(notes.siteId, ownSites)))
    : [];
  if (!note) throw notFound("note");
  requireEditor(actor);
  return note;
}

export async function updateNote(actor: Actor, noteId: string, input: Partial<NoteInput>): Promise<Note> {
  const { id, ...note } = await requireEditableNote(actor, noteId);
  const changed = { day: input.day ?? note.day, text: input.text ?? note.text };
  await db.update(notes).set(changed).where(eq(notes.id, id));
  return { id, ...changed };
}

export async function deleteNote(actor: Actor, noteId: string): Promise<void> {
  const { id } = await requireEditableNote(actor, noteId);
  await db.delete(notes).where(eq(notes.id, id));
}
