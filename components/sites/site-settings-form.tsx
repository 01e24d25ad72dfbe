"use client";

import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { BrandFields, type Locales } from "./brand-fields";
import { CompetitorRows } from "./competitor-rows";
import { MatchingFields } from "./matching-fields";
import { useSite } from "./site-context";
import { type SiteForm, useSiteForm } from "./use-site-form";

/** Stays in view while there is something to save. */
function SaveBar({ form: { isChanged, isSaving, errors, discard } }: { form: SiteForm }) {
  const problem = errors.rest ?? (Object.keys(errors).length > 0 && "Not saved. Check the marked fields.");
  return (
    <Card
      className={cn(
        "flex flex-wrap items-center justify-end gap-2 px-4 py-3 sm:px-5",
        isChanged && "sticky bottom-3 z-10 shadow-overlay",
      )}
    >
      <p
        role="status"
        className={cn("wrap-anywhere mr-auto text-[13px]", problem ? "text-bad" : "text-muted")}
      >
        {problem || (isChanged ? "Unsaved changes" : "Everything is saved")}
      </p>
      {isChanged && (
        <Button size="sm" variant="ghost" onClick={discard}>
          Discard
        </Button>
      )}
      <Button type="submit" size="sm" variant={isChanged ? "primary" : "secondary"} loading={isSaving}>
        Save changes
      </Button>
    </Card>
  );
}

export function SiteSettingsForm({ locales }: { locales: Locales }) {
  const { site, canEdit } = useSite();
  const form = useSiteForm(site, () => toast.success("Site saved"));
  return (
    <form {...form.formProps} className="space-y-5 [&_:is(input,select,button)]:scroll-my-24">
      {!canEdit && <Notice>You have read-only access, so you cannot change these settings.</Notice>}
      <fieldset disabled={!canEdit} className="min-w-0 space-y-5">
        <Card>
          <CardHeader title="Brand" />
          <CardBody className="space-y-4">
            <BrandFields form={form} locales={locales} />
            <Field
              label="Address to audit"
              hint="Where an audit starts, if not at your domain's home page."
              error={form.errors.url}
              optional
            >
              <Input
                value={form.draft.url}
                onChange={({ target }) => form.change({ url: target.value })}
                placeholder={`https://${site.displayDomain}/`}
                inputMode="url"
                autoCapitalize="none"
                spellCheck={false}
              />
            </Field>
          </CardBody>
        </Card>
        <Card>
          <CardHeader title="Recognising your brand" description="What counts as naming you in an answer." />
          <CardBody>
            <MatchingFields
              brand={form.draft}
              errorOf={(field) => form.errors[field]}
              onChange={form.change}
            />
          </CardBody>
        </Card>
        <Card id="competitors">
          <CardHeader
            title="Competitors"
            description="They are looked for in the same answers, so one that you add today has a history at once."
          />
          <CardBody>
            <CompetitorRows form={form} />
          </CardBody>
        </Card>
      </fieldset>
      {canEdit && <SaveBar form={form} />}
    </form>
  );
}
