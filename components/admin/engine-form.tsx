import { ChevronRight } from "lucide-react";
import { type ChangeEvent, useId, useState } from "react";
import { toast } from "sonner";
import { fieldErrors } from "@/components/api/field-errors";
import { Button } from "@/components/ui/button";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import type { EngineSettingsView, EnvironmentField } from "@/lib/engines/settings-schema";
import { DollarInput } from "./dollar-input";
import { changesOf, type EngineDraft, hasOwnPrices, toDraft } from "./engine-draft";
import { EngineSearchSwitch } from "./engine-search-switch";
import { RemoveKeyButton } from "./remove-key-button";
import { useUpdateEngine } from "./use-update-engine";

const KEY_HINTS: Record<EngineSettingsView["keyState"], string | undefined> = {
  missing: "Stored encrypted and never shown again.",
  stored: "A key is stored. Leave this empty to keep it.",
  unreadable: "The stored key cannot be read, because the auth secret has changed. Enter it again.",
  environment: undefined,
};

/** Fields that are always in view. An error in a folded one is shown above the buttons. */
const OPEN_FIELDS = ["apiKey", "model", "baseUrl", "upstreamProvider"] as const;

export function EngineForm({ settings, onSaved }: { settings: EngineSettingsView; onSaved(): void }) {
  const { engine, keyState, defaults, fixedByEnvironment } = settings;
  const [draft, setDraft] = useState(() => toDraft(settings));
  const update = useUpdateEngine(engine);
  const errors = fieldErrors(update.error, OPEN_FIELDS);
  const modelListId = useId();

  const bind = (name: Exclude<keyof EngineDraft, "webSearch">) => ({
    value: draft[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => setDraft({ ...draft, [name]: target.value }),
    disabled: name in fixedByEnvironment,
    autoComplete: "off",
    spellCheck: false,
  });

  function hint(name: EnvironmentField, otherwise?: string) {
    const variable = fixedByEnvironment[name];
    return variable ? (
      <>
        Fixed by <code>{variable}</code> in the environment.
      </>
    ) : (
      otherwise
    );
  }

  function save() {
    update.mutate(changesOf(draft, settings), {
      onSuccess() {
        toast.success(`${settings.label} saved`);
        onSaved();
      },
    });
  }

  return (
    // A browser cannot point at an invalid field that is folded away.
    <Form
      onSubmit={save}
      onInvalid={({ target }) => (target as Element).closest("details")?.setAttribute("open", "")}
      className="space-y-4"
    >
      <Field
        label="API key"
        optional={!settings.needsKey}
        hint={hint("apiKey", KEY_HINTS[keyState])}
        error={errors.apiKey}
      >
        <Input
          {...bind("apiKey")}
          type="password"
          autoFocus
          // "off" does not stop a browser from filling in the sign-in password.
          autoComplete="new-password"
          placeholder={keyState === "stored" || keyState === "environment" ? "••••••••••••" : undefined}
        />
      </Field>
      <Field
        label="Model"
        hint={hint("model", "Any model id that the provider accepts.")}
        error={errors.model}
      >
        <Input {...bind("model")} list={modelListId} placeholder={defaults.model ?? undefined} />
        <datalist id={modelListId}>
          {settings.suggestedModels.map((model) => (
            <option key={model} value={model} />
          ))}
        </datalist>
      </Field>
      {engine === "openrouter" && (
        <Field
          label="Provider"
          optional
          hint={hint(
            "upstreamProvider",
            "Calls go to this provider only, with no fallback. Empty means the model's maker.",
          )}
          error={errors.upstreamProvider}
        >
          <Input {...bind("upstreamProvider")} placeholder={defaults.upstreamProvider ?? undefined} />
        </Field>
      )}
      <Field
        label="Base URL"
        hint={hint("baseUrl", "With the version part, such as /v1.")}
        error={errors.baseUrl}
      >
        <Input
          {...bind("baseUrl")}
          inputMode="url"
          placeholder={defaults.baseUrl ?? "http://localhost:11434/v1"}
        />
      </Field>
      {settings.supportsWebSearch && (
        <EngineSearchSwitch
          engine={engine}
          checked={draft.webSearch}
          onCheckedChange={(webSearch) => setDraft({ ...draft, webSearch })}
        />
      )}

      <details
        className="group border-t pt-3"
        open={(!settings.priceKnown && settings.configured) || settings.prices !== null}
      >
        <summary className="flex w-fit list-none items-center gap-1 rounded-sm py-0.5 font-medium text-[13px] [&::-webkit-details-marker]:hidden">
          <ChevronRight className="text-muted transition-transform group-open:rotate-90" />
          Limits and prices
        </summary>
        <div className="mt-3 grid gap-4 sm:grid-cols-2">
          <Field label="Calls at once" hint={hint("concurrency")}>
            <Input
              {...bind("concurrency")}
              type="number"
              min={1}
              placeholder={String(defaults.concurrency)}
            />
          </Field>
          <Field label="Calls per minute" hint={hint("callsPerMinute")}>
            <Input {...bind("callsPerMinute")} type="number" min={1} placeholder="No limit" />
          </Field>
        </div>
        <div className="mt-4 grid gap-4 sm:grid-cols-3">
          <Field label="Per 1M input tokens">
            <DollarInput {...bind("inputPerMillion")} required={hasOwnPrices(draft)} />
          </Field>
          <Field label="Per 1M output tokens">
            <DollarInput {...bind("outputPerMillion")} required={hasOwnPrices(draft)} />
          </Field>
          {settings.supportsWebSearch && (
            <Field label="Per 1,000 searches">
              <DollarInput {...bind("searchPerThousand")} required={hasOwnPrices(draft) && draft.webSearch} />
            </Field>
          )}
        </div>
        <p className="mt-2 text-muted text-xs leading-normal">
          Your own prices take the place of the built-in list in estimates and budgets. Leave them empty to
          use the list.
        </p>
      </details>

      {errors.rest && <Notice tone="bad">{errors.rest}</Notice>}
      <DialogFooter>
        {(keyState === "stored" || keyState === "unreadable") && <RemoveKeyButton settings={settings} />}
        <DialogClose />
        <Button type="submit" variant="primary" loading={update.isPending}>
          Save
        </Button>
      </DialogFooter>
    </Form>
  );
}
