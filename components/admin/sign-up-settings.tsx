"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { SaveFooter } from "@/components/ui/save-footer";
import { Skeleton } from "@/components/ui/skeleton";
import { Switch } from "@/components/ui/switch";
import type { InstanceSettings } from "@/lib/accounts/account-schema";
import { DollarInput } from "./dollar-input";
import { SETTINGS_KEY, useInstanceSettings } from "./use-instance-settings";

function SignUpForm({ saved }: { saved: InstanceSettings }) {
  const queryClient = useQueryClient();
  const [openSignUp, setOpenSignUp] = useState(saved.openSignUp);
  const [budget, setBudget] = useState(String(saved.signUpBudgetUsd));
  const save = useMutation({
    mutationFn: () =>
      api.patch<InstanceSettings>("/admin/settings", { openSignUp, signUpBudgetUsd: Number(budget) }),
    onSuccess(settings) {
      queryClient.setQueryData(SETTINGS_KEY, settings);
      toast.success(settings.openSignUp ? "Saved. Sign-up is open." : "Saved. Sign-up is closed.");
    },
  });
  const errors = fieldErrors(save.error, ["signUpBudgetUsd"]);
  const isChanged = openSignUp !== saved.openSignUp || Number(budget) !== saved.signUpBudgetUsd;

  return (
    <Form onSubmit={() => save.mutate()}>
      <CardBody className="space-y-4 pt-0">
        <Switch
          label="Open sign-up"
          hint="Anyone who can reach this Citegauge can make an account, and their runs are paid with your keys."
          checked={openSignUp}
          onCheckedChange={setOpenSignUp}
        />
        <Field
          label="Monthly budget for a new account"
          hint="Applies to those who sign up from now on."
          error={errors.signUpBudgetUsd}
          className="max-w-72"
        >
          <DollarInput value={budget} onChange={({ target }) => setBudget(target.value)} required />
        </Field>
        {errors.rest && <Notice tone="bad">{errors.rest}</Notice>}
      </CardBody>
      <SaveFooter isChanged={isChanged} isSaving={save.isPending} />
    </Form>
  );
}

export function SignUpSettings() {
  const settings = useInstanceSettings();
  return (
    <Card>
      <CardHeader
        title="Sign-up"
        description={
          <>
            While it is closed, people join by an invitation to a workspace, or you add them with{" "}
            <code className="whitespace-nowrap text-xs">citegauge user add</code>.
          </>
        }
      />
      <QueryState query={settings} loading={<Skeleton className="mx-5 mb-5 h-48" />}>
        {(saved) => <SignUpForm saved={saved} />}
      </QueryState>
    </Card>
  );
}
