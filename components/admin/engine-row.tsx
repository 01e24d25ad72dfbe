import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "@/components/api/client";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { EngineLabel } from "@/components/ui/engine-label";
import { ExternalLink } from "@/components/ui/external-link";
import { Notice } from "@/components/ui/notice";
import type { EngineId } from "@/lib/engines/catalog";
import type { EngineSettingsView } from "@/lib/engines/settings-schema";
import type { EngineTest } from "@/lib/evidence/evidence-schema";
import { formatCount, formatDollars } from "@/lib/format";
import { EngineForm } from "./engine-form";

const PROVIDER_NOTES: Record<EngineId, string> = {
  chatgpt: "Uses an OpenAI API key.",
  claude: "Uses an Anthropic API key.",
  perplexity: "Uses a Perplexity API key.",
  gemini: "Uses a Google AI Studio key.",
  openrouter: "One OpenRouter key for a model of any maker.",
  local: "Any OpenAI-compatible server, such as Ollama or vLLM.",
};

const KEY_PAGES: Partial<Record<EngineId, string>> = {
  chatgpt: "https://platform.openai.com/api-keys",
  claude: "https://console.anthropic.com/settings/keys",
  perplexity: "https://www.perplexity.ai/settings/api",
  gemini: "https://aistudio.google.com/apikey",
  openrouter: "https://openrouter.ai/settings/keys",
};

function StateBadge({ settings }: { settings: EngineSettingsView }) {
  if (settings.keyState === "unreadable") return <Badge tone="bad">Enter the key again</Badge>;
  return settings.configured ? <Badge tone="good">Configured</Badge> : <Badge>Not configured</Badge>;
}

function summarize({
  engine,
  configured,
  model,
  webSearch,
  estimatedCallCost,
  keyState,
}: EngineSettingsView): string {
  if (!configured) return PROVIDER_NOTES[engine];
  const facts = [
    model,
    webSearch ? "web search on" : "no web search",
    estimatedCallCost === null ? "price unknown" : `about ${formatDollars(estimatedCallCost)} a call`,
    keyState === "environment" && "key from the environment",
  ];
  return facts.filter(Boolean).join(" · ");
}

function TestResult({ test: { ok, message, latencyMs } }: { test: EngineTest }) {
  return (
    <Notice tone={ok ? "good" : "bad"} className="mt-3">
      {message}
      {latencyMs !== null && ` It took ${formatCount(latencyMs)} ms.`}
    </Notice>
  );
}

export function EngineRow({ settings }: { settings: EngineSettingsView }) {
  const { engine, label, configured } = settings;
  const [isEditing, setIsEditing] = useState(false);
  const test = useMutation({ mutationFn: () => api.post<EngineTest>(`/admin/engines/${engine}/test`) });
  const action = configured ? "Edit" : "Set up";

  function setEditing(editing: boolean) {
    // The result belongs to the settings as they were.
    test.reset();
    setIsEditing(editing);
  }

  return (
    <li className="px-4 py-3.5 sm:px-5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2.5">
        <div className="min-w-0 flex-1 basis-44">
          <div className="flex flex-wrap items-center gap-x-2.5">
            <h2 className="flex font-medium">
              <EngineLabel engine={engine} />
            </h2>
            <StateBadge settings={settings} />
          </div>
          <p className="wrap-anywhere mt-0.5 pl-4 text-[13px] text-muted">{summarize(settings)}</p>
        </div>
        <div className="flex gap-2 pl-4">
          {configured && (
            <Button
              size="sm"
              aria-label={`Test ${label}`}
              className="min-w-16"
              loading={test.isPending}
              onClick={() => test.mutate()}
            >
              Test
            </Button>
          )}
          <Dialog
            title={label}
            description={
              <>
                {PROVIDER_NOTES[engine]}{" "}
                {KEY_PAGES[engine] && <ExternalLink href={KEY_PAGES[engine]}>Get a key</ExternalLink>}
              </>
            }
            trigger={
              <Button size="sm" aria-label={`${action} ${label}`} className="min-w-16">
                {action}
              </Button>
            }
            open={isEditing}
            onOpenChange={setEditing}
          >
            <EngineForm settings={settings} onSaved={() => setEditing(false)} />
          </Dialog>
        </div>
      </div>
      {test.data && <TestResult test={test.data} />}
      {test.error && (
        <Notice tone="bad" className="mt-3">
          {test.error.message}
        </Notice>
      )}
    </li>
  );
}
