import { ArrowLeft } from "lucide-react";
import { ButtonLink } from "./button";

/** Stands above a PageHeader, and names the list that the page belongs to. */
export function BackLink({ href, children }: { href: string; children: string }) {
  return (
    <ButtonLink variant="ghost" size="sm" className="mb-2 -ml-2.5" href={href}>
      <ArrowLeft /> {children}
    </ButtonLink>
  );
}
