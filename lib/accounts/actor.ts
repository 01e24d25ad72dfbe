import type { Role } from "@/db/vocabulary";
import { AppError } from "@/lib/errors";

/** Who is asking, and in which workspace. Every function that serves a request takes one first. */
export interface Actor {
  userId: string;
  workspaceId: string;
  role: Role;
  /** Operates the instance. Never true for an API token. */
  isAdmin: boolean;
  /** Set when an API token is asking. */
  tokenId?: string;
  /** Set for a read-only token, which may not change even what a viewer may. */
  isReadOnly?: true;
}

/** For whatever concerns the account or admits to a workspace, so that a leaked token cannot let its holder back in. */
export function requireSignIn(actor: Pick<Actor, "tokenId">): void {
  if (actor.tokenId)
    throw new AppError("forbidden", "An API token cannot do that. Sign in to the dashboard.");
}

export function requireOwner(actor: Actor): void {
  if (actor.role !== "owner") throw new AppError("forbidden", "Only an owner of this workspace can do that.");
}

export function requireEditor(actor: Actor): void {
  if (actor.role === "viewer")
    throw new AppError("forbidden", "You have read-only access to this workspace.");
}

export function requireAdmin(actor: Actor): void {
  if (!actor.isAdmin) throw new AppError("forbidden", "Only an admin of this instance can do that.");
}
